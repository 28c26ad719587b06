import type { ShaderLimits } from "../../glsl/mod.ts";
import { NameTable } from "../names.ts";
import type { GLState } from "../state.ts";
import type { Executable } from "./executable.ts";
import type { Program, Shader } from "./objects.ts";

/** A context's shaders and programs. */
export class ProgramState {
  /** Shaders and programs share one name space. */
  readonly names: NameTable<Shader | Program> = new NameTable();
  current: Program | null = null;
  /** What is in use. After a failed relink it is no longer the current program's. */
  executable: Executable | null = null;
  /** The context's limits, as the compiler names them. */
  readonly limits: Partial<ShaderLimits>;

  constructor({ limits }: GLState) {
    this.limits = {
      maxVertexAttribs: limits.maxVertexAttribs,
      maxVertexUniformVectors: limits.maxUniformVectors,
      maxFragmentUniformVectors: limits.maxUniformVectors,
      maxVaryingVectors: limits.maxVaryingVectors,
      maxVertexOutputVectors: limits.maxVaryingVectors + 1,
      maxFragmentInputVectors: limits.maxVaryingVectors + 1,
      maxVertexTextureImageUnits: limits.maxTextureImageUnits,
      maxTextureImageUnits: limits.maxTextureImageUnits,
      maxCombinedTextureImageUnits: limits.maxCombinedTextureImageUnits,
      maxDrawBuffers: limits.maxDrawBuffers,
      maxDualSourceDrawBuffers: limits.maxDualSourceDrawBuffers,
      minProgramTexelOffset: limits.minProgramTexelOffset,
      maxProgramTexelOffset: limits.maxProgramTexelOffset,
      maxClipDistances: limits.maxClipDistances,
      maxVertexUniformBlocks: limits.maxUniformBlocks,
      maxFragmentUniformBlocks: limits.maxUniformBlocks,
      maxCombinedUniformBlocks: 2 * limits.maxUniformBlocks,
      maxUniformBufferBindings: limits.maxUniformBufferBindings,
      maxUniformBlockSize: limits.maxUniformBlockSize,
      maxTransformFeedbackInterleavedComponents: limits.maxTransformFeedbackInterleavedComponents,
      maxTransformFeedbackSeparateAttribs: limits.maxTransformFeedbackSeparateAttribs,
      maxTransformFeedbackSeparateComponents: limits.maxTransformFeedbackSeparateComponents,
    };
  }
}
