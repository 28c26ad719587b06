/** What the compiler gives, and the linker takes. */
import type { Diagnostic } from "./diagnostics.ts";
import type { Dialect } from "./dialect.ts";
import type { Declaration, ShaderFunction, Stage, Variable } from "./tree.ts";

/** The layout qualifiers of a redeclared `gl_FragCoord`. */
export interface FragCoordLayout {
  readonly originUpperLeft: boolean;
  readonly pixelCenterInteger: boolean;
}

/** The checked contents of one shader. */
export interface ShaderUnit {
  readonly dialect: Dialect;
  /** In the order of declaration; a built-in variable stands where it is first named. */
  readonly globals: readonly Declaration[];
  /** Those without a body are prototypes, for another shader to define. */
  readonly functions: readonly ShaderFunction[];
  /** The globals that any code names, whether or not `main` reaches it: the specification's "static use". */
  readonly used: ReadonlySet<Variable>;
  /** The outputs that any code assigns to. */
  readonly written: ReadonlySet<Variable>;
  readonly fragCoordLayout?: FragCoordLayout;
  /** The members of a redeclared `gl_PerVertex` or `gl_PerFragment`. */
  readonly builtinBlock?: ReadonlySet<string>;
}

/** A shader after `compileShader`. Nothing changes it, so it may be linked into many programs. */
export interface CompiledShader {
  readonly stage: Stage;
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  readonly log: string;
  /** 100, 300, or 110 to 460. */
  readonly version: number;
  readonly es: boolean;
  /** For the linker; present where `ok` is true. */
  readonly unit?: ShaderUnit;
}
