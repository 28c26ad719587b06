/** The GLSL front end: compiles shaders to a typed tree and links them. It knows no GL state and no GPU. */
import type { Diagnostic } from "./diagnostics.ts";
import type { LinkedProgram } from "./linked_program.ts";
import type { CompileOptions, LinkOptions } from "./options.ts";
import type { Stage } from "./tree.ts";

export { COMPILER_LIMITS } from "./compiler_limits.ts";
export { type Diagnostic, formatLog } from "./diagnostics.ts";
export type * from "./linked_program.ts";
export * from "./options.ts";
export type * from "./tree.ts";
export * from "./types.ts";

/** A shader after `compileShader`. Nothing changes it, so it may be linked into many programs. */
export interface CompiledShader {
  readonly stage: Stage;
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  readonly log: string;
  /** 100, 300, or 110 to 460. */
  readonly version: number;
  readonly es: boolean;
}

/** The outcome of `linkProgram`. */
export type LinkResult =
  & { readonly diagnostics: readonly Diagnostic[]; readonly log: string }
  & ({ readonly ok: true; readonly program: LinkedProgram } | { readonly ok: false; readonly program?: undefined });

/** Compiles one shader from its source strings. Bad source gives a log, never an exception. */
export function compileShader(
  _stage: Stage,
  _source: string | readonly string[],
  _options: CompileOptions = {},
): CompiledShader {
  throw new Error("The GLSL compiler is not written yet");
}

/** Links compiled shaders, any number for each stage. */
export function linkProgram(_shaders: readonly CompiledShader[], _options: LinkOptions = {}): LinkResult {
  throw new Error("The GLSL linker is not written yet");
}
export { type Std140Layout, std140Layout } from "./std140.ts";
export { forEachChild, rootVariable, walkStatements } from "./walk.ts";
