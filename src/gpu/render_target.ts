/**
 * What the image code hands to the draw code: things to draw into, and things to sample.
 * @module
 */
import type { SamplerEmulation } from "../wgsl/variant.ts";

/** The image that one draw buffer writes. */
export interface ColorAttachment {
  readonly view: GPUTextureView;
  /** The slice, where the view is 3D. */
  readonly depthSlice?: number;
  /** The view's format. */
  readonly format: GPUTextureFormat;
  readonly sampleType: "float" | "sint" | "uint";
  /** The channels that GL's format has, as `GPUColorWrite` bits. Wider storage keeps its 0 or 1 in the others. */
  readonly channels: number;
  /** False for integer formats, and for 32-bit floats on a device that cannot blend them. */
  readonly blendable: boolean;
}

/** The depth and stencil image. */
export interface DepthStencilAttachment {
  readonly view: GPUTextureView;
  readonly format: GPUTextureFormat;
  /** The aspects that GL sees. The format may have more. */
  readonly hasDepth: boolean;
  readonly hasStencil: boolean;
}

/** Attachments of one size. Immutable: a pass stays open for as long as draws bring the same object. */
export interface RenderTarget {
  readonly width: number;
  readonly height: number;
  /** 1 or 4. */
  readonly samples: number;
  /** By draw buffer; null for `GL_NONE` and where nothing is attached. A target has at least one attachment. */
  readonly colors: readonly (ColorAttachment | null)[];
  readonly depthStencil: DepthStencilAttachment | null;
  /** Records commands around each pass, for attachments that stand in for other images. */
  beforePass?(encoder: GPUCommandEncoder): void;
  afterPass?(encoder: GPUCommandEncoder): void;
}

/** Whole-attachment clears, done as load operations. An absent value keeps the contents. */
export interface ClearValues {
  /** By draw buffer. */
  colors: (readonly number[] | undefined)[];
  depth?: number;
  stencil?: number;
}

/** What one sampler slot reads. Immutable. */
export interface BoundTexture {
  /** From `nextId()`: equal ids mean the same view and sampler. */
  readonly id: number;
  readonly view: GPUTextureView;
  /** Null where the slot has no sampler binding. */
  readonly sampler: GPUSampler | null;
  /** False where a float slot must be bound as `unfilterable-float`, with a sampler that does not filter. */
  readonly filterable: boolean;
  readonly emulation: SamplerEmulation | null;
}
