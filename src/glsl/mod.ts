/** The GLSL front end: compiles shaders to a typed tree and links them. It knows no GL state and no GPU. */
export { compileShader } from "./compile.ts";
export type { CompiledShader } from "./compiled_shader.ts";
export { COMPILER_LIMITS } from "./compiler_limits.ts";
export { type Diagnostic, formatLog } from "./diagnostics.ts";
export { BUILTIN_ATTRIBUTE_LOCATIONS } from "./link/attributes.ts";
export { linkProgram, type LinkResult } from "./link/link.ts";
export type * from "./linked_program.ts";
export * from "./options.ts";
export { type Std140Layout, std140Layout } from "./std140.ts";
export type * from "./tree.ts";
export * from "./types.ts";
export { forEachChild, rootVariable, walkStatements } from "./walk.ts";
