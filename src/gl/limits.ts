/**
 * The limits that a context advertises, derived from its device's.
 * @module
 */
import type { Gpu } from "../gpu/gpu.ts";

/** Implementation-dependent values, named as GL names them. */
export interface Limits {
  readonly maxTextureSize: number;
  readonly max3DTextureSize: number;
  readonly maxArrayTextureLayers: number;
  /** In each stage. */
  readonly maxTextureImageUnits: number;
  readonly maxCombinedTextureImageUnits: number;
  /** Also the number of colour attachments. */
  readonly maxDrawBuffers: number;
  readonly maxDualSourceDrawBuffers: number;
  readonly maxSamples: number;
  readonly maxVertexAttribs: number;
  readonly maxVaryingVectors: number;
  /** In each stage. */
  readonly maxUniformVectors: number;
  /** In each stage. */
  readonly maxUniformBlocks: number;
  /** Also the most blocks in a program. */
  readonly maxUniformBufferBindings: number;
  readonly maxUniformBlockSize: number;
  readonly uniformBufferOffsetAlignment: number;
  readonly maxTransformFeedbackInterleavedComponents: number;
  readonly maxTransformFeedbackSeparateAttribs: number;
  readonly maxTransformFeedbackSeparateComponents: number;
  readonly maxClipDistances: number;
  readonly minProgramTexelOffset: number;
  readonly maxProgramTexelOffset: number;
  readonly maxBufferSize: number;
  readonly maxLineWidth: number;
}

/** Inter-stage variables kept for what shader variants add: the draw's index, the point coordinate, clip distances. */
const RESERVED_VARYINGS = 4;

/** The limits of contexts on a device. */
export function deriveLimits({ limits, features }: Gpu, webgl = 0): Limits {
  // The default block takes one of the device's uniform buffers.
  const maxUniformBlocks = Math.min(limits.maxUniformBuffersPerShaderStage - 1, 12);
  return {
    maxTextureSize: Math.min(limits.maxTextureDimension2D, 16384),
    max3DTextureSize: Math.min(limits.maxTextureDimension3D, 2048),
    maxArrayTextureLayers: Math.min(limits.maxTextureArrayLayers, 2048),
    maxTextureImageUnits: 16,
    maxCombinedTextureImageUnits: 48,
    // WebGPU counts an RGBA8 attachment as 8 bytes.
    maxDrawBuffers: Math.min(limits.maxColorAttachments, limits.maxColorAttachmentBytesPerSample >> 3, 8),
    maxDualSourceDrawBuffers: features.has("dual-source-blending") ? 1 : 0,
    maxSamples: 4,
    maxVertexAttribs: 16,
    maxVaryingVectors: Math.max(15, Math.min((limits.maxInterStageShaderVariables ?? 16) - RESERVED_VARYINGS, 28)),
    maxUniformVectors: 1024,
    maxUniformBlocks,
    maxUniformBufferBindings: 36,
    maxUniformBlockSize: Math.min(limits.maxUniformBufferBindingSize, 65536),
    uniformBufferOffsetAlignment: limits.minUniformBufferOffsetAlignment,
    maxTransformFeedbackInterleavedComponents: 64,
    maxTransformFeedbackSeparateAttribs: 4,
    maxTransformFeedbackSeparateComponents: 4,
    maxClipDistances: 8,
    minProgramTexelOffset: -8,
    maxProgramTexelOffset: 7,
    maxBufferSize: Math.min(limits.maxBufferSize, 1 << 30),
    // Browsers draw every line one pixel wide, and pages that ask for more were made to look right that way.
    maxLineWidth: webgl ? 1 : 255,
  };
}
