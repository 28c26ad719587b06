/** How `translate` reports on the GLSL that it is given. */

/** An error or a warning. */
export interface TranslationDiagnostic {
  /** Only errors stop a translation. */
  severity: "error" | "warning";
  /** Absent for a link error that concerns both stages. */
  stage?: "vertex" | "fragment";
  /** Which of the stage's sources it is in; absent where it has no place in one. */
  source?: number;
  /** From 1, as `#line` has renumbered it; 0 where it has no place in the source. */
  line: number;
  /** From 1; 0 where it has no place in the source. */
  column: number;
  /** The index in the source string, whatever `#line` says; -1 where it has no place there. */
  offset: number;
  /** What is wrong. */
  message: string;
}

function describe({ stage, line, column, message }: TranslationDiagnostic): string {
  return `${stage ?? "program"}${line > 0 ? `:${line}:${column}` : ""}: ${message}`;
}

/** The GLSL does not compile or link, or asks for something that WebGPU cannot do. */
export class TranslationError extends Error {
  /** Always `TranslationError`. */
  override readonly name = "TranslationError";
  /** At least one error, with the errors before any warnings. */
  readonly diagnostics: readonly TranslationDiagnostic[];

  /** The message lists the errors among `diagnostics`. */
  constructor(diagnostics: readonly TranslationDiagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    super(`Cannot translate the GLSL:\n${errors.map(describe).join("\n")}`);
    this.diagnostics = [...errors, ...diagnostics.filter(({ severity }) => severity !== "error")];
  }
}
