/** Errors and warnings, and the info log that lists them. */
import type { Stage } from "./tree.ts";

/** A place in the source. */
export interface Position {
  /** The source string number: 0 unless `#line` sets it. */
  readonly file: number;
  /** From 1, as `#line` has renumbered it. */
  readonly line: number;
  /** From 1. */
  readonly column: number;
  /** The index in the shader's joined source strings, whatever `#line` says. */
  readonly offset: number;
}

/** One message. Those of the linker have line and column 0 and offset -1. */
export interface Diagnostic extends Position {
  readonly severity: "error" | "warning";
  /** Absent for a link error that concerns the whole program. */
  readonly stage?: Stage;
  readonly message: string;
}

/** The position of what has no place in the source. */
export const NOWHERE: Position = { file: 0, line: 0, column: 0, offset: -1 };

/** The info log: a line such as `ERROR: 0:12: message` for each diagnostic. */
export function formatLog(diagnostics: readonly Diagnostic[]): string {
  return diagnostics.map(({ severity, file, line, offset, message }) =>
    `${severity.toUpperCase()}: ${offset < 0 ? "" : `${file}:${line}: `}${message}\n`
  ).join("");
}
