/**
 * OpenGL 3.3, OpenGL ES 3.0 and WebGL for Deno, running on WebGPU. Importing this module starts no GPU work and
 * changes no global.
 *
 * @module
 */
export * from "./src/gl/generated/constants.ts";
export * from "./src/gl/generated/c_face.ts";
export type { CArray, CBoolean, CDebugCallback, CPointer, CString, CWideInteger } from "./src/gl/c_types.ts";
export * from "./src/translate/mod.ts";
export { type Context, type ContextOptions, createContext, makeCurrent } from "./src/gl/context.ts";
export * from "./src/webgl/mod.ts";
