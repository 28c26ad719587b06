/**
 * The parts that a render pipeline is made from, in WebGPU's terms.
 * @module
 */
import type { ShaderVariant } from "../../wgsl/mod.ts";

/** Everything between the shaders and the target. Interned, so `id` stands for it in keys. */
export interface FixedState {
  readonly id: number;
  readonly frontFace: GPUFrontFace;
  readonly cullMode: GPUCullMode;
  readonly unclippedDepth: boolean;
  readonly depthStencil: GPUDepthStencilState | undefined;
  readonly multisample: GPUMultisampleState;
  readonly targets: readonly (GPUColorTargetState | null)[];
  readonly dualSource: boolean;
}

/** What rasterises a draw. Sized points and wide lines are `quads`: triangles that are never culled or offset. */
export type Topology = GPUPrimitiveTopology | "quads";

/** All that a pipeline is made from. */
export interface PipelineRecipe {
  readonly fixed: FixedState;
  readonly buffers: readonly GPUVertexBufferLayout[];
  readonly topology: Topology;
  readonly indexFormat: GPUIndexFormat | undefined;
  readonly variant: ShaderVariant;
  /** By sampler slot. */
  readonly filterable: readonly boolean[];
}

/** The recipe as WebGPU wants it, with what it would refuse for this topology or these outputs left out. */
export function describePipeline(
  { fixed, buffers, topology, indexFormat, variant }: PipelineRecipe,
  layout: GPUPipelineLayout,
  vertex: GPUProgrammableStage,
  fragment: GPUProgrammableStage,
): GPURenderPipelineDescriptor {
  const polygons = topology.startsWith("triangle");
  const targets = fixed.targets.map((target, i) =>
    !target || variant.colorOutputs[i] ? target : { format: target.format, writeMask: 0 }
  );
  const noBias = { depthBias: 0, depthBiasSlopeScale: 0, depthBiasClamp: 0 };
  const { alphaToCoverageEnabled } = fixed.multisample;
  return {
    label: "glDraw*",
    layout,
    vertex: { ...vertex, buffers: [...buffers] },
    fragment: { ...fragment, targets },
    primitive: {
      topology: topology === "quads" ? "triangle-list" : topology,
      stripIndexFormat: topology.endsWith("strip") ? indexFormat : undefined,
      frontFace: fixed.frontFace,
      cullMode: polygons ? fixed.cullMode : "none",
      unclippedDepth: fixed.unclippedDepth,
    },
    depthStencil: fixed.depthStencil && (polygons ? fixed.depthStencil : { ...fixed.depthStencil, ...noBias }),
    multisample: { ...fixed.multisample, alphaToCoverageEnabled: alphaToCoverageEnabled && !!variant.colorOutputs[0] },
  };
}
