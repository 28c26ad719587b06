/**
 * Records draws into the open pass, leaving out state that is already set and merging neighbours.
 *
 * The latest draw is held back as a run. The next one joins it where only the uniforms differ (the run becomes one
 * instanced draw, each instance with its own uniforms) or where only the range continues (one longer draw). Any other
 * change records the run first.
 * @module
 */
import type { CommandStream, PassClient } from "../command_stream.ts";
import type { Gpu } from "../gpu.ts";
import type { BufferSlice, GpuBuffer } from "../gpu_buffer.ts";
import type { RenderTarget } from "../render_target.ts";
import { MERGE_WINDOW } from "../upload_ring.ts";
import type { Bindings } from "./bind_groups.ts";
import type { DefaultBlock } from "./default_block.ts";
import type { Pipeline } from "./gpu_program.ts";
import { OcclusionSlots, type SampleCounter } from "./occlusion.ts";
import { type PulledInput, VertexPuller } from "./vertex_puller.ts";

/** What WebGPU sets on a pass, not in a pipeline. */
export class PassState {
  /** x, y, width, height, least depth, greatest depth. */
  readonly viewport: number[] = [0, 0, 0, 0, 0, 0];
  readonly scissor: number[] = [0, 0, 0, 0];
  readonly blendConstant: number[] = [0, 0, 0, 0];
  blendsWithConstant = false;
  stencilReference = 0;

  /** Becomes what a `fresh` pass starts with; for a pass that another has used, something that equals no state. */
  reset({ width, height }: RenderTarget, fresh: boolean): void {
    const zero = this.stencilReference = fresh ? 0 : NaN;
    this.viewport.fill(zero);
    this.scissor.fill(zero);
    // The standard starts a pass with zeros, but Deno wants the constant set before a pipeline uses it.
    this.blendConstant.fill(NaN);
    this.viewport[2] = this.scissor[2] = width;
    this.viewport[3] = this.scissor[3] = height;
    this.viewport[5] = 1;
  }
}

/** The arguments of a WebGPU draw. */
export class DrawRange {
  indexed = false;
  first = 0;
  count = 0;
  baseVertex = 0;
  instances = 1;
  /** The draw may be one instance of a merged draw. */
  mergesByUniforms = false;
  /** The draw is a list of whole primitives, so another may continue it. */
  mergesByRange = false;
}

/** Dynamic offsets of group 0 at the most: the default block's, then the uniform blocks'. */
const MOST_OFFSETS = 64;

/** One for each device. */
export class DrawRecorder implements PassClient {
  /** Whose state is set on the open pass. Null once the pass has ended or another has used it. */
  owner: object | null = null;
  readonly #gpu: Gpu;
  readonly #stream: CommandStream;
  #pass: GPURenderPassEncoder | null = null;

  #pipeline: Pipeline | null = null;
  #bindings: Bindings | null = null;
  readonly #offsets = new Uint32Array(MOST_OFFSETS);
  #offsetCount = 1;
  #counter: SampleCounter | null = null;

  #setPipeline: GPURenderPipeline | null = null;
  #setGroup: GPUBindGroup | null = null;
  readonly #setPassState = new PassState();
  readonly #setVertexBuffers: (GpuBuffer | null)[] = [];
  readonly #setVertexOffsets: number[] = [];
  #setIndexBuffer: GpuBuffer | null = null;
  #setIndexFormat: GPUIndexFormat = "uint16";
  #counting = false;

  readonly #run = new DrawRange();
  #runLength = 0;
  #runBlockWords = 0;
  /** The first draw's uniforms are in the ring. The others' wait here, until the run's length decides their stride. */
  #runOffset = 0;
  readonly #runUniforms = new Int32Array(MERGE_WINDOW / 4);

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.#stream = gpu.stream;
    gpu.stream.client = this;
  }

  /** Makes sure of a pass on the target. True where nothing is set on it, so the caller must set everything. */
  enter(owner: object, target: RenderTarget): boolean {
    if (this.owner === owner && this.#stream.target === target) return false;
    const fresh = this.#stream.target !== target;
    this.#pass = this.#stream.renderPass(target);
    this.owner = owner;
    this.#setPipeline = this.#setGroup = this.#setIndexBuffer = null;
    this.#setVertexBuffers.fill(null);
    this.#setPassState.reset(target, fresh);
    return true;
  }

  leavePass(): void {
    if (!this.#pass) return;
    this.countSamples(null);
    this.#recordRun();
    this.owner =
      this.#pass =
      this.#pipeline =
      this.#bindings =
        null;
  }

  setPipeline(pipeline: Pipeline): void {
    if (pipeline === this.#pipeline) return;
    this.#recordRun();
    this.#pipeline = pipeline;
  }

  /** The first `dynamicBlocks` of `blocks` give dynamic offsets. */
  setBindings(bindings: Bindings, blocks: readonly BufferSlice[], dynamicBlocks: number): void {
    let same = bindings === this.#bindings;
    for (let i = 0; same && i < dynamicBlocks; i++) same = this.#offsets[i + 1] === blocks[i].offset;
    if (same) return;
    this.#recordRun();
    this.#bindings = bindings;
    this.#setGroup = null;
    this.#offsetCount = dynamicBlocks + 1;
    for (let i = 0; i < dynamicBlocks; i++) this.#offsets[i + 1] = blocks[i].offset;
  }

  setPassState({ viewport: v, scissor: s, blendConstant, blendsWithConstant, stencilReference }: PassState): void {
    const pass = this.#pass!;
    const set = this.#setPassState;
    if (this.#update(set.viewport, v)) pass.setViewport(v[0], v[1], v[2], v[3], v[4], v[5]);
    if (this.#update(set.scissor, s)) pass.setScissorRect(s[0], s[1], s[2], s[3]);
    if (blendsWithConstant && this.#update(set.blendConstant, blendConstant)) pass.setBlendConstant(blendConstant);
    if (set.stencilReference !== stencilReference) {
      this.#recordRun();
      pass.setStencilReference(set.stencilReference = stencilReference);
    }
  }

  setVertexBuffer(slot: number, { buffer, offset }: BufferSlice): void {
    if (this.#setVertexBuffers[slot] === buffer && this.#setVertexOffsets[slot] === offset) return;
    this.#recordRun();
    this.#setVertexBuffers[slot] = buffer;
    this.#setVertexOffsets[slot] = offset;
    this.#pass!.setVertexBuffer(slot, buffer.handle, offset);
  }

  /**
   * As `setVertexBuffer`, but where the slice is a whole number of vertices past what is bound, that stays bound.
   * Returns that number, for the caller to add to its vertex indices.
   */
  reachVertexBuffer(slot: number, slice: BufferSlice, stride: number): number {
    const distance = slice.offset - this.#setVertexOffsets[slot];
    if (this.#setVertexBuffers[slot] === slice.buffer && distance >= 0 && distance % stride === 0) {
      return distance / stride;
    }
    this.setVertexBuffer(slot, slice);
    return 0;
  }

  setIndexBuffer(buffer: GpuBuffer, format: GPUIndexFormat): void {
    if (this.#setIndexBuffer === buffer && this.#setIndexFormat === format) return;
    this.#recordRun();
    this.#setIndexBuffer = buffer;
    this.#setIndexFormat = format;
    this.#pass!.setIndexBuffer(buffer.handle, format);
  }

  setPulledInput(input: PulledInput): void {
    this.#recordRun();
    this.#gpu.service(VertexPuller).bind(this.#pass!, input, null);
  }

  /** Chooses what counts the samples of the draws that follow. */
  countSamples(counter: SampleCounter | null): void {
    if (counter === this.#counter) return;
    this.#recordRun();
    if (this.#counting) this.#pass!.endOcclusionQuery();
    this.#counting = false;
    this.#counter = counter;
  }

  draw(range: DrawRange, uniforms: DefaultBlock): void {
    const run = this.#run;
    this.#stream.work++;
    if (this.#runLength > 0 && run.indexed === range.indexed && run.baseVertex === range.baseVertex) {
      if (
        run.first === range.first && run.count === range.count && run.mergesByUniforms && range.mergesByUniforms &&
        (this.#runLength + 1) * this.#runBlockWords <= this.#runUniforms.length
      ) {
        this.#runUniforms.set(uniforms.words, this.#runLength++ * this.#runBlockWords);
        return;
      }
      if (
        run.first + run.count === range.first && run.mergesByRange && range.mergesByRange && this.#runLength === 1 &&
        uniforms.knownOffset(this.#stream.serial) === this.#runOffset
      ) {
        run.count += range.count;
        return;
      }
    }
    this.#recordRun();
    run.indexed = range.indexed;
    run.first = range.first;
    run.count = range.count;
    run.baseVertex = range.baseVertex;
    run.instances = range.instances;
    run.mergesByUniforms = range.mergesByUniforms;
    run.mergesByRange = range.mergesByRange;
    this.#runOffset = uniforms.place(this.#gpu);
    this.#runBlockWords = uniforms.words.length;
    this.#runLength = 1;
  }

  /** Copies `wanted` over `set`, after recording the run, where they differ. */
  #update(set: number[], wanted: readonly number[]): boolean {
    let same = true;
    for (let i = 0; same && i < set.length; i++) same = set[i] === wanted[i];
    if (same) return false;
    this.#recordRun();
    for (let i = 0; i < set.length; i++) set[i] = wanted[i];
    return true;
  }

  #recordRun(): void {
    const draws = this.#runLength;
    if (draws === 0) return;
    this.#runLength = 0;
    if (this.#counter && !this.#counting) {
      this.#pass!.beginOcclusionQuery(this.#gpu.service(OcclusionSlots).open(this.#counter));
      this.#counting = true;
    }
    const { ring } = this.#stream;
    const { limits } = this.#gpu;
    const words = this.#runBlockWords;
    const merged = this.#pipeline!.mergedFor(draws);
    if (merged) {
      const offset = ring.take(draws * words * 4, limits.minStorageBufferOffsetAlignment);
      ring.words.copyWithin(offset >> 2, this.#runOffset >> 2, (this.#runOffset >> 2) + words);
      ring.words.set(this.#runUniforms.subarray(words, draws * words), (offset >> 2) + words);
      this.#record(merged, this.#bindings!.merged, offset, draws);
      return;
    }
    const pipeline = this.#pipeline!.single;
    this.#record(pipeline, this.#bindings!.single, this.#runOffset, this.#run.instances);
    for (let draw = 1; draw < draws; draw++) {
      const offset = ring.take(words * 4, limits.minUniformBufferOffsetAlignment);
      for (let i = 0; i < words; i++) ring.words[(offset >> 2) + i] = this.#runUniforms[draw * words + i];
      this.#record(pipeline, this.#bindings!.single, offset, 1);
    }
  }

  #record(pipeline: GPURenderPipeline, group: GPUBindGroup, offset: number, instances: number): void {
    const pass = this.#pass!;
    if (pipeline !== this.#setPipeline) pass.setPipeline(this.#setPipeline = pipeline);
    if (group !== this.#setGroup || offset !== this.#offsets[0]) {
      this.#offsets[0] = offset;
      pass.setBindGroup(0, this.#setGroup = group, this.#offsets, 0, this.#offsetCount);
    }
    this.#stream.recordedDraws++;
    const { indexed, count, first, baseVertex } = this.#run;
    if (indexed) pass.drawIndexed(count, instances, first, baseVertex, 0);
    else pass.draw(count, instances, first, 0);
  }
}
