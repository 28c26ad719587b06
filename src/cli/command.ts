/** What a command is made of, and the two ways in which one fails. */

/** A flag. It takes a value if `value` names one. */
export interface Flag {
  readonly help: string;
  readonly value?: string;
  readonly short?: string;
  readonly multiple?: true;
}

type FlagValue<F extends Flag> = F extends { multiple: true } ? string[]
  : F extends { value: string } ? string
  : boolean;

/** The flags that were given. */
export type FlagValues<Flags extends Record<string, Flag>> = {
  readonly [Name in keyof Flags]?: FlagValue<Flags[Name]>;
};

/** One command of the command line. */
export interface Command<Flags extends Record<string, Flag> = Record<string, Flag>> {
  readonly usage: string;
  readonly summary: string;
  readonly flags: Flags;
  /** Whatever follows the first operand belongs to it, flags too. */
  readonly passesArguments?: true;
  run(operands: string[], flags: FlagValues<Flags>): void | Promise<void>;
}

/** The command was called wrongly: exit status 2. */
export class UsageError extends Error {}

/** The shader or the script failed: exit status 1. The message is printed as it is, and may be empty. */
export class Failure extends Error {}

/** Prints an error without a stack trace, and returns the exit status that it calls for. */
export function report(error: unknown): number {
  const message = error instanceof Error ? error.message : String(error);
  if (message) console.error(error instanceof Failure ? message : `glissade: ${message}`);
  return error instanceof UsageError ? 2 : 1;
}

/** Checks that a flag's value is one of a few words. */
export function oneOf<T extends string>(flag: string, value: string, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw new UsageError(`--${flag} must be one of ${choices.join(", ")}, not "${value}"`);
}
