/**
 * Group 1 of the variants that read their vertices from storage buffers, and the capture pass of transform feedback.
 * @module
 */
import { CAPTURE_WORKGROUP_SIZE, PULLING_BINDINGS } from "../../wgsl/mod.ts";
import { BoundedCache, SequenceCache, SequenceKey } from "../bounded_cache.ts";
import { ShaderStage } from "../flags.ts";
import type { Gpu } from "../gpu.ts";
import { GpuBuffer } from "../gpu_buffer.ts";

/** Words in the table that {@linkcode PULLING_BINDINGS} describes. */
const PULLING_TABLE_WORDS = 17 * 4;

const key = new SequenceKey();

/** What a pulling draw reads. The caller fills it in and keeps it. */
export class PulledInput {
  readonly table: Int32Array = new Int32Array(PULLING_TABLE_WORDS);
  readonly sources: GpuBuffer[] = [];
  sourceCount = 0;
}

/** One for each device. */
export class VertexPuller {
  readonly #gpu: Gpu;
  readonly #layouts = new BoundedCache<string, GPUBindGroupLayout>(64);
  readonly #groups = new SequenceCache<GPUBindGroup>(1024);
  #output: GpuBuffer | null = null;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  layout(sourceCount: number, capture: boolean): GPUBindGroupLayout {
    return this.#layouts.obtain(`${sourceCount} ${capture}`, () => {
      const visibility = capture ? ShaderStage.COMPUTE : ShaderStage.VERTEX;
      const entries: GPUBindGroupLayoutEntry[] = [
        { binding: PULLING_BINDINGS.table, visibility, buffer: { hasDynamicOffset: true } },
      ];
      if (capture) entries.push({ binding: PULLING_BINDINGS.output, visibility, buffer: { type: "storage" } });
      for (let i = 0; i < sourceCount; i++) {
        entries.push({ binding: PULLING_BINDINGS.firstSource + i, visibility, buffer: { type: "read-only-storage" } });
      }
      return this.#gpu.device.createBindGroupLayout({ entries });
    });
  }

  /** Sets group 1 of a pass. */
  bind(pass: GPURenderPassEncoder | GPUComputePassEncoder, input: PulledInput, output: GpuBuffer | null): void {
    const { stream: { ring }, limits } = this.#gpu;
    const offset = ring.take(input.table.byteLength, limits.minUniformBufferOffsetAlignment);
    ring.words.set(input.table, offset / 4);
    key.reset().add(output?.id ?? 0);
    for (let i = 0; i < input.sourceCount; i++) key.add(input.sources[i].id);
    const group = this.#groups.get(key) ?? this.#groups.set(key, this.#createGroup(input, output));
    pass.setBindGroup(1, group, [offset]);
  }

  /**
   * Runs the vertex stage for `vertices` vertices, and gives the buffer whose first `bytes` bytes it wrote. Copying
   * from there frees GL's buffers from WebGPU's rules on alignment and on aliasing.
   */
  capture(
    pipeline: GPUComputePipeline,
    group: GPUBindGroup,
    offsets: number[],
    input: PulledInput,
    vertices: number,
    bytes: number,
  ): GpuBuffer {
    const { device, stream, limits } = this.#gpu;
    if (!this.#output || this.#output.size < bytes) {
      if (this.#output) stream.retire(this.#output, this.#output.size);
      const size = Math.min(2 ** Math.ceil(Math.log2(Math.max(bytes, 4096))), limits.maxStorageBufferBindingSize);
      this.#output = new GpuBuffer(device, size);
    }
    const pass = stream.encoder().beginComputePass();
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, group, offsets);
    this.bind(pass, input, this.#output);
    const groups = Math.ceil(vertices / CAPTURE_WORKGROUP_SIZE);
    const columns = Math.min(groups, limits.maxComputeWorkgroupsPerDimension);
    pass.dispatchWorkgroups(columns, Math.ceil(groups / columns));
    pass.end();
    return this.#output;
  }

  #createGroup({ table, sources, sourceCount }: PulledInput, output: GpuBuffer | null): GPUBindGroup {
    const { device, stream, limits } = this.#gpu;
    const entry = (binding: number, { handle, size }: GpuBuffer, most = limits.maxStorageBufferBindingSize) => (
      { binding, resource: { buffer: handle, size: Math.min(size, most) } }
    );
    const entries = [
      entry(PULLING_BINDINGS.table, stream.ring.buffer, table.byteLength),
      ...output ? [entry(PULLING_BINDINGS.output, output)] : [],
      ...sources.slice(0, sourceCount).map((source, i) => entry(PULLING_BINDINGS.firstSource + i, source)),
    ];
    return device.createBindGroup({ layout: this.layout(sourceCount, output !== null), entries });
  }
}
