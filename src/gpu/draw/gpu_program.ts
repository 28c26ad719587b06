/**
 * A linked program on a device: its shader modules, pipelines and bind groups, all made on demand.
 * @module
 */
import type { LinkedProgram } from "../../glsl/mod.ts";
import {
  CAPTURE_ENTRY_POINT,
  FRAGMENT_ENTRY_POINT,
  type ProgramLayout,
  type ShaderVariant,
  UnsupportedProgramError,
  VERTEX_ENTRY_POINT,
  writeFragmentStage,
  writeVertexStage,
} from "../../wgsl/mod.ts";
import { BoundedCache, SequenceCache } from "../bounded_cache.ts";
import type { Gpu } from "../gpu.ts";
import { collectNativeGarbage } from "../native_garbage.ts";
import { BindGroups } from "./bind_groups.ts";
import { describePipeline, type PipelineRecipe } from "./pipeline_recipe.ts";
import { VertexPuller } from "./vertex_puller.ts";

/** Shorter runs of draws are never merged. */
const SHORTEST_MERGED_RUN = 8;
/** A second pipeline costs about as much as this many draws save, so it is made once that many could have used it. */
const DRAWS_THAT_PAY_FOR_A_PIPELINE = 256;

/** The pipeline of single draws, and its twin for merged ones. */
export class Pipeline {
  readonly #create: (merged: boolean) => GPURenderPipeline;
  #single: GPURenderPipeline | undefined;
  #merged: GPURenderPipeline | undefined;
  #mergeableDraws = 0;

  constructor(create: (merged: boolean) => GPURenderPipeline) {
    this.#create = create;
  }

  get single(): GPURenderPipeline {
    return this.#single ??= this.#create(false);
  }

  /** The pipeline that does a run of this many draws at once, where that pays. */
  mergedFor(draws: number): GPURenderPipeline | undefined {
    if (draws < SHORTEST_MERGED_RUN) return undefined;
    if (!this.#merged && (this.#mergeableDraws += draws) >= DRAWS_THAT_PAY_FOR_A_PIPELINE) {
      this.#createMerged();
    }
    return this.#merged;
  }

  #createMerged(): void {
    try {
      this.#merged = this.#create(true);
    } catch (error) {
      if (!(error instanceof UnsupportedProgramError)) throw error;
      // The program has no varying to spare for the draw's index, so its draws stay single.
      this.#mergeableDraws = -Infinity;
    }
  }
}

class ProgramRegistry extends WeakMap<LinkedProgram, GpuProgram> {
  constructor() {
    super();
  }
}

/** Shared by all contexts of a device that link the same sources. */
export class GpuProgram {
  readonly bindGroups: BindGroups;
  /** The caller keys these by the ids of a recipe's parts. */
  readonly pipelines: SequenceCache<Pipeline> = new SequenceCache(128);
  readonly #gpu: Gpu;
  readonly #linked: LinkedProgram;
  readonly #layout: ProgramLayout;
  readonly #modulesByCode = new BoundedCache<string, GPUShaderModule>(32);
  readonly #modulesByVariant = new BoundedCache<string, GPUShaderModule>(64);
  readonly #capturePipelines = new BoundedCache<string, GPUComputePipeline>(16);

  /** The one `GpuProgram` of a program on a device. */
  static of(gpu: Gpu, linked: LinkedProgram, layout: ProgramLayout): GpuProgram {
    const registry = gpu.service(ProgramRegistry);
    if (!registry.has(linked)) registry.set(linked, new GpuProgram(gpu, linked, layout));
    return registry.get(linked)!;
  }

  private constructor(gpu: Gpu, linked: LinkedProgram, layout: ProgramLayout) {
    this.#gpu = gpu;
    this.#linked = linked;
    this.#layout = layout;
    this.bindGroups = new BindGroups(gpu, layout);
  }

  /** Throws `UnsupportedProgramError` where the variant does not fit the device. */
  createPipeline(recipe: PipelineRecipe): Pipeline {
    // Translated now, so that a failure belongs to the draw and not to whatever later ends its run.
    this.#module(writeVertexStage, recipe.variant);
    this.#module(writeFragmentStage, recipe.variant);
    return new Pipeline((merged) => {
      const variant = merged ? { ...recipe.variant, merged } : recipe.variant;
      collectNativeGarbage("pipeline");
      return this.#gpu.device.createRenderPipeline(describePipeline(
        recipe,
        this.#pipelineLayout(variant, recipe.filterable),
        { module: this.#module(writeVertexStage, variant), entryPoint: VERTEX_ENTRY_POINT },
        { module: this.#module(writeFragmentStage, variant), entryPoint: FRAGMENT_ENTRY_POINT },
      ));
    });
  }

  /** The vertex stage as a compute pipeline, for a variant whose purpose is `capture`. */
  capturePipeline(variant: ShaderVariant, filterable: readonly boolean[]): GPUComputePipeline {
    return this.#capturePipelines.obtain(
      JSON.stringify([variant, filterable]),
      () =>
        this.#gpu.device.createComputePipeline({
          label: "glDraw* with transform feedback",
          layout: this.#pipelineLayout(variant, filterable),
          compute: { module: this.#module(writeVertexStage, variant), entryPoint: CAPTURE_ENTRY_POINT },
        }),
    );
  }

  #pipelineLayout({ merged = false, pulling }: ShaderVariant, filterable: readonly boolean[]): GPUPipelineLayout {
    const bindGroupLayouts = [this.bindGroups.layout(filterable, merged)];
    if (pulling) {
      const capture = pulling.purpose === "capture";
      bindGroupLayouts.push(this.#gpu.service(VertexPuller).layout(pulling.sourceCount, capture));
    }
    return this.#gpu.device.createPipelineLayout({ bindGroupLayouts });
  }

  #module(write: typeof writeVertexStage, variant: ShaderVariant): GPUShaderModule {
    return this.#modulesByVariant.obtain(`${write === writeVertexStage} ${JSON.stringify(variant)}`, () => {
      const code = write(this.#linked, this.#layout, variant);
      return this.#modulesByCode.obtain(
        code,
        () => this.#gpu.device.createShaderModule({ label: "glLinkProgram", code }),
      );
    });
  }
}
