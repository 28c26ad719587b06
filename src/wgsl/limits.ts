/** What a valid GLSL program may still not ask of WGSL and WebGPU. */

/** The bounds of the back end. Those of the language are the compiler's. */
export const BACKEND_LIMITS = {
  /** Blocks inside each other in one WGSL function. naga stops at 127. */
  blockNesting: 120,
  /** Bytes in the default uniform block: WebGPU's default `maxUniformBufferBindingSize`. */
  defaultBlockSize: 65_536,
  /** Scalars in the variables of one stage, uniforms aside. A software rasteriser keeps them on a thread's stack. */
  variableComponents: 65_536,
} as const;

/** The program is valid GLSL, but past a limit or outside what WebGPU can do. The message suits a link log. */
export class UnsupportedProgramError extends Error {
  override readonly name = "UnsupportedProgramError";
}
