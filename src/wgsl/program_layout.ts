/**
 * Where a linked program's resources live. All are in bind group 0, and no variant moves them.
 * @module
 */
import type { TableKey } from "./resources/constant_tables.ts";
import type { DriverUniform } from "./variant.ts";

/** The default block: a uniform buffer, or in a merged variant a read-only storage array of them. */
export const DEFAULT_BLOCK_BINDING = 0;

/** Where one of GL's active uniforms is in the default block. Every component is 4 bytes; a `bool` is 0 or 1. */
export interface UniformPlacement {
  readonly offset: number;
  readonly arrayStride: number;
  /** Bytes between columns. */
  readonly matrixStride: number;
}

/** One GL sampler, or one element of an array of them. */
export interface SamplerSlot {
  /** The index of its uniform among the program's flattened uniforms. */
  readonly uniform: number;
  readonly element: number;
  /** The GL texture target that it reads. */
  readonly target: "1d" | "2d" | "3d" | "cube" | "1d-array" | "2d-array" | "rect" | "buffer" | "2d-ms" | "2d-ms-array";
  /** 1D, rectangle and buffer textures are `2d`; 1D arrays and integer cube maps are `2d-array`. */
  readonly viewDimension: GPUTextureViewDimension;
  readonly sampleType: "float" | "sint" | "uint" | "depth";
  readonly textureBinding: number;
  /** -1 where no `GPUSampler` is bound: integer, buffer and multisample textures. */
  readonly samplerBinding: number;
  /** `GPUShaderStage` bits: 1 vertex, 2 fragment. */
  readonly visibility: number;
}

/** One uniform block, or one element of an array of them, that a stage reads. */
export interface BlockSlot {
  /** GL's index of the block. */
  readonly block: number;
  readonly binding: number;
  /** Bytes to bind: the block's std140 size, a multiple of 16. */
  readonly size: number;
  readonly visibility: number;
}

/** The conventions of WGSL that runs on plain WebGPU, with no driver to adapt it. */
export interface Standalone {
  /** Clip y is negated, so that row 0 of the target is GL's bottom row. */
  readonly flipY: boolean;
  /** Clip z goes from GL's -w..w to WebGPU's 0..w. */
  readonly remapDepth: boolean;
}

/** The memory and bindings of a linked program. */
export interface ProgramLayout {
  /** Absent at run time. A standalone default block ends with the few driver uniforms that it needs. */
  readonly standalone?: Standalone;
  /** The byte offsets of the driver's uniforms. */
  readonly driverOffsets: Readonly<Partial<Record<DriverUniform, number>>>;
  /** Parallel to the program's `uniformVariables`: each one's byte offset, or -1 where it takes no memory. */
  readonly variableOffsets: readonly number[];
  /** Bytes in the default block, the driver's uniforms included; a multiple of 16, and a merged variant's stride. */
  readonly defaultBlockSize: number;
  /** What a new default block holds, and its owner copies: zeros, and the program's constant tables. */
  readonly initialBlock: ArrayBuffer;
  /** The byte offset of each constant table in the default block. */
  readonly tableOffsets: ReadonlyMap<TableKey, number>;
  /** Parallel to the program's flattened uniforms; null for samplers, block members and `gl_DepthRange`. */
  readonly uniforms: readonly (UniformPlacement | null)[];
  /** Where the default block holds 8 eye-space clip planes (`vec4`), or -1 where the program never reads them. */
  readonly clipPlaneOffset: number;
  readonly samplers: readonly SamplerSlot[];
  /** In the order of their bindings. */
  readonly blocks: readonly BlockSlot[];

  /** Inter-stage locations in use, before a variant adds its own. */
  readonly varyingLocations: number;
}
