/**
 * Group 0 of a program: its default block, textures, samplers and uniform blocks.
 * @module
 */
import { DEFAULT_BLOCK_BINDING, type ProgramLayout, type SamplerSlot } from "../../wgsl/mod.ts";
import { BoundedCache, SequenceCache, SequenceKey } from "../bounded_cache.ts";
import { ShaderStage } from "../flags.ts";
import type { Gpu } from "../gpu.ts";
import type { BufferSlice } from "../gpu_buffer.ts";
import { collectNativeGarbage } from "../native_garbage.ts";
import type { BoundTexture } from "../render_target.ts";
import { MERGE_WINDOW } from "../upload_ring.ts";

/** Dynamic offsets that are not a uniform block's: the default block's, and the vertex pulling table's. */
const OWN_DYNAMIC_OFFSETS = 2;

const key = new SequenceKey();

/** One set of resources, as the bind group of single draws and that of merged ones. */
export class Bindings {
  readonly single: GPUBindGroup;
  readonly #create: (merged: boolean) => GPUBindGroup;
  #merged: GPUBindGroup | undefined;

  constructor(create: (merged: boolean) => GPUBindGroup) {
    this.#create = create;
    this.single = create(false);
  }

  get merged(): GPUBindGroup {
    return this.#merged ??= this.#create(true);
  }
}

/** The layouts and bind groups of one program. */
export class BindGroups {
  /** The first so many blocks take a dynamic offset, and the rest have theirs in the bind group. */
  readonly dynamicBlocks: number;
  readonly #gpu: Gpu;
  readonly #program: ProgramLayout;
  readonly #layouts = new BoundedCache<string, GPUBindGroupLayout>(16);
  readonly #groups = new SequenceCache<Bindings>(4096);

  constructor(gpu: Gpu, program: ProgramLayout) {
    this.#gpu = gpu;
    this.#program = program;
    const spare = gpu.limits.maxDynamicUniformBuffersPerPipelineLayout - OWN_DYNAMIC_OFFSETS;
    this.dynamicBlocks = Math.min(program.blocks.length, spare);
  }

  /** The group for these resources, which are by slot. Both arrays may be longer than the program's. */
  bindings(textures: readonly BoundTexture[], blocks: readonly BufferSlice[]): Bindings {
    const program = this.#program;
    key.reset();
    for (let i = 0; i < program.samplers.length; i++) key.add(textures[i].id);
    for (let i = 0; i < program.blocks.length; i++) {
      key.add(blocks[i].buffer.id).add(i < this.dynamicBlocks ? 0 : blocks[i].offset);
    }
    return this.#groups.get(key) ?? this.#groups.set(key, this.#createBindings(textures, blocks));
  }

  layout(filterable: readonly boolean[], merged: boolean): GPUBindGroupLayout {
    return this.#layouts.obtain(`${filterable} ${merged}`, () => {
      const { samplers, blocks } = this.#program;
      return this.#gpu.device.createBindGroupLayout({
        entries: [
          {
            binding: DEFAULT_BLOCK_BINDING,
            visibility: stages(ShaderStage.VERTEX | ShaderStage.FRAGMENT),
            buffer: { type: merged ? "read-only-storage" : "uniform", hasDynamicOffset: true },
          },
          ...samplers.flatMap((slot, i) => samplerLayout(slot, filterable[i])),
          ...blocks.map(({ binding, visibility }, i) => (
            { binding, visibility: stages(visibility), buffer: { hasDynamicOffset: i < this.dynamicBlocks } }
          )),
        ],
      });
    });
  }

  #createBindings(textures: readonly BoundTexture[], slices: readonly BufferSlice[]): Bindings {
    const { samplers, blocks, defaultBlockSize } = this.#program;
    const filterable = samplers.map((_, i) => textures[i].filterable);
    const entries: GPUBindGroupEntry[] = [];
    samplers.forEach(({ textureBinding, samplerBinding }, i) => {
      entries.push({ binding: textureBinding, resource: textures[i].view });
      if (samplerBinding >= 0) entries.push({ binding: samplerBinding, resource: textures[i].sampler! });
    });
    blocks.forEach(({ binding, size }, i) => {
      const offset = i < this.dynamicBlocks ? 0 : slices[i].offset;
      entries.push({ binding, resource: { buffer: slices[i].buffer.handle, offset, size } });
    });
    const { device, stream } = this.#gpu;
    return new Bindings((merged) => {
      const resource = { buffer: stream.ring.buffer.handle, size: merged ? MERGE_WINDOW : defaultBlockSize };
      const layout = this.layout(filterable, merged);
      collectNativeGarbage("bind group");
      return device.createBindGroup({
        label: "glDraw*",
        layout,
        entries: [{ binding: DEFAULT_BLOCK_BINDING, resource }, ...entries],
      });
    });
  }
}

/** Transform feedback runs the vertex stage as a compute pass, with the same bind group. */
function stages(visibility: number): number {
  return visibility & ShaderStage.VERTEX ? visibility | ShaderStage.COMPUTE : visibility;
}

function samplerLayout(slot: SamplerSlot, filterable: boolean): GPUBindGroupLayoutEntry[] {
  const visibility = stages(slot.visibility);
  const multisampled = slot.target === "2d-ms" || slot.target === "2d-ms-array";
  const unfilterable = slot.sampleType === "float" && (!filterable || multisampled);
  const sampleType = unfilterable ? "unfilterable-float" : slot.sampleType;
  const texture = { sampleType, viewDimension: slot.viewDimension, multisampled } as const;
  const entries: GPUBindGroupLayoutEntry[] = [{ binding: slot.textureBinding, visibility, texture }];
  if (slot.samplerBinding >= 0) {
    const type = sampleType === "depth" ? "comparison" : unfilterable ? "non-filtering" : "filtering";
    entries.push({ binding: slot.samplerBinding, visibility, sampler: { type } });
  }
  return entries;
}
