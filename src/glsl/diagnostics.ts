/** Errors and warnings, and the info log that lists them. */
import { COMPILER_LIMITS, type CompilerLimit, LIMIT_DESCRIPTIONS } from "./compiler_limits.ts";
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

/** Thrown to abandon one directive, statement or declaration; the next is still checked. */
class SourceError {
  /** An empty message stands for a fault that follows from one already reported. */
  constructor(readonly at: Position, readonly message: string) {}
}

/** Thrown to abandon the whole shader or program. */
export class FatalError {
  constructor(readonly at: Position, readonly message: string) {}
}

/** Abandons the construct being read. */
export function fail(at: Position, message: string): never {
  throw new SourceError(at, message);
}

/** Abandons the shader where `amount` is past one of the compiler's limits. */
export function checkLimit(limit: CompilerLimit, amount: number, at: Position): void {
  if (amount <= COMPILER_LIMITS[limit]) return;
  throw new FatalError(at, `${LIMIT_DESCRIPTIONS[limit]} exceeds the compiler's limit of ${COMPILER_LIMITS[limit]}`);
}

const MAX_WARNINGS = 50;
const MAX_MESSAGE_LENGTH = 1000;

/** Collects the diagnostics of one compile or link. */
export class Reporter {
  readonly #diagnostics: Diagnostic[] = [];
  #errors = 0;
  #warnings = 0;

  constructor(readonly maxErrors: number, readonly stage?: Stage) {}

  /** Whether there was an error. */
  get failed(): boolean {
    return this.#errors > 0;
  }

  /** All that was reported, in the order of the source. */
  get diagnostics(): Diagnostic[] {
    return this.#diagnostics.toSorted((a, b) => a.offset - b.offset);
  }

  /** Notes an error and goes on, unless it is one too many. */
  error(at: Position, message: string): void {
    if (this.#errors + 1 >= this.maxErrors) throw new FatalError(at, message);
    this.#add("error", at, message);
  }

  /** Notes a warning. */
  warn(at: Position, message: string): void {
    if (this.#warnings++ < MAX_WARNINGS) this.#add("warning", at, message);
  }

  /** For a `catch`: notes a `SourceError` and throws anything else on. */
  recover(error: unknown): void {
    if (!(error instanceof SourceError)) throw error;
    if (error.message) this.error(error.at, error.message);
  }

  /** Runs a whole compile or link, and turns what ends it early into a diagnostic. */
  run<T>(work: () => T): T | undefined {
    try {
      const result = work();
      return this.failed ? undefined : result;
    } catch (error) {
      if (error instanceof SourceError || error instanceof FatalError) this.#add("error", error.at, error.message);
      else this.#add("error", NOWHERE, `internal compiler error: ${error}`);
    }
  }

  #add(severity: Diagnostic["severity"], { file, line, column, offset }: Position, message: string): void {
    if (severity === "error") this.#errors++;
    if (message.length > MAX_MESSAGE_LENGTH) message = `${message.slice(0, MAX_MESSAGE_LENGTH)}...`;
    this.#diagnostics.push({ severity, stage: this.stage, file, line, column, offset, message });
  }
}
