/** What the caller tells the compiler and the linker. */

/** The implementation's limits, which the `gl_Max*` constants show and the linker enforces. */
export interface ShaderLimits {
  readonly maxVertexAttribs: number;
  readonly maxVertexUniformVectors: number;
  readonly maxFragmentUniformVectors: number;
  readonly maxVaryingVectors: number;
  readonly maxVertexOutputVectors: number;
  readonly maxFragmentInputVectors: number;
  readonly maxVertexTextureImageUnits: number;
  readonly maxTextureImageUnits: number;
  readonly maxCombinedTextureImageUnits: number;
  readonly maxDrawBuffers: number;
  readonly maxDualSourceDrawBuffers: number;
  readonly minProgramTexelOffset: number;
  readonly maxProgramTexelOffset: number;
  readonly maxClipDistances: number;
  readonly maxLights: number;
  readonly maxTextureUnits: number;
  readonly maxTextureCoords: number;
  readonly maxUniformLocations: number;
  readonly maxVertexUniformBlocks: number;
  readonly maxFragmentUniformBlocks: number;
  readonly maxCombinedUniformBlocks: number;
  readonly maxUniformBufferBindings: number;
  readonly maxUniformBlockSize: number;
  readonly maxTransformFeedbackInterleavedComponents: number;
  readonly maxTransformFeedbackSeparateAttribs: number;
  readonly maxTransformFeedbackSeparateComponents: number;
}

/** The limits where the caller gives none. */
export const DEFAULT_SHADER_LIMITS: ShaderLimits = {
  maxVertexAttribs: 16,
  maxVertexUniformVectors: 1024,
  maxFragmentUniformVectors: 1024,
  maxVaryingVectors: 15,
  maxVertexOutputVectors: 16,
  maxFragmentInputVectors: 15,
  maxVertexTextureImageUnits: 16,
  maxTextureImageUnits: 16,
  maxCombinedTextureImageUnits: 32,
  maxDrawBuffers: 8,
  maxDualSourceDrawBuffers: 1,
  minProgramTexelOffset: -8,
  maxProgramTexelOffset: 7,
  maxClipDistances: 8,
  maxLights: 8,
  maxTextureUnits: 8,
  maxTextureCoords: 8,
  maxUniformLocations: 16384,
  maxVertexUniformBlocks: 12,
  maxFragmentUniformBlocks: 12,
  maxCombinedUniformBlocks: 24,
  maxUniformBufferBindings: 36,
  maxUniformBlockSize: 65536,
  maxTransformFeedbackInterleavedComponents: 64,
  maxTransformFeedbackSeparateAttribs: 4,
  maxTransformFeedbackSeparateComponents: 4,
};

/** Options of `compileShader`. */
export interface CompileOptions {
  /** `"gl"` (the default) takes desktop and ES shaders, and 1.10 without `#version`; `"gles"` takes ES shaders. */
  readonly api?: "gl" | "gles";
  /** Under `"gl"`, source without `#version` is GLSL ES 1.00. */
  readonly defaultsToES?: boolean;
  /** Applies the stricter rules of WebGL 1 or 2, and implies `api: "gles"`. */
  readonly webgl?: 0 | 1 | 2;
  /**
   * The extensions that a shader may enable, with or without `GL_`; names that do not concern GLSL are ignored.
   * The default is all that the compiler knows, and none under `webgl`.
   */
  readonly extensions?: Iterable<string>;
  readonly limits?: Partial<ShaderLimits>;
  /** How many errors to collect before giving up. The default is 20. */
  readonly maxErrors?: number;
}

/** Options of `linkProgram`. The API and the WebGL rules are those that the shaders were compiled with. */
export interface LinkOptions {
  /** From `glBindAttribLocation`. */
  readonly attributeBindings?: ReadonlyMap<string, number>;
  /** From `glBindFragDataLocation` and `glBindFragDataLocationIndexed`. */
  readonly outputBindings?: ReadonlyMap<string, { readonly location: number; readonly index: number }>;
  /** From `glTransformFeedbackVaryings`. */
  readonly feedbackVaryings?: readonly string[];
  readonly feedbackMode?: "interleaved" | "separate";
  readonly limits?: Partial<ShaderLimits>;
  /** Lets an ES shader link without the other stage, as a desktop shader always may. */
  readonly allowLoneStage?: boolean;
}
