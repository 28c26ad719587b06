/** The compiler's diagnostics, placed in the user's files. */
import type { Diagnostic, Stage } from "../../glsl/mod.ts";
import type { CompleteSource } from "./complete_source.ts";

/** One diagnostic. `line` and `column` count from 1, and are 0 where the fault has no one place. */
export interface Message {
  readonly file: string;
  readonly stage?: Stage;
  readonly line: number;
  readonly column: number;
  readonly severity: "error" | "warning";
  readonly message: string;
  /** The line that it points at. */
  readonly source?: string;
}

/** Places by offset and not by line, so that neither added lines nor a `#line` in the file lead the reader astray. */
export function locate({ offset, severity, message }: Diagnostic, { file, start }: CompleteSource): Message {
  const whole = { file: file.path, stage: file.stage, line: 0, column: 0, severity, message };
  if (offset < 0) return whole;
  // Before the user's text, only a moved `#version` can be at fault; after it, only the way that the text ends.
  const index = offset < start ? file.code.search(/\S|$/) : Math.min(offset - start, file.text.trimEnd().length);
  const linesBefore = file.text.slice(0, index).split("\n");
  const line = linesBefore.length;
  return { ...whole, line, column: linesBefore[line - 1].length + 1, source: file.text.split("\n")[line - 1] };
}

const WIDEST_EXCERPT = 160;

/** `file:line:column: error: ...`, then the source line and a caret. */
export function formatMessage({ file, line, column, severity, message, source }: Message): string {
  if (source === undefined) return `${file}: ${severity}: ${message}`;
  const from = column > WIDEST_EXCERPT ? column - WIDEST_EXCERPT / 2 : 0;
  const indent = source.slice(from, column - 1).replace(/[^\t]/g, " ");
  return `${file}:${line}:${column}: ${severity}: ${message}\n${source.slice(from, from + WIDEST_EXCERPT)}\n${indent}^`;
}
