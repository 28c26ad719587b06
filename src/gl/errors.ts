/**
 * How a GL call is refused. Validation throws before any state changes, and the face that was called catches, so each
 * refused call gives exactly one error and helpers need no failure paths.
 * @module
 */
import * as GL from "./generated/constants.ts";

/** A GL error on its way to the face. Not an `Error`: refusals are ordinary, and a stack trace is dear. */
export class Refusal {
  readonly code: number;
  /** The cause in words, without the call's name: "the buffer is mapped". */
  readonly reason: string;

  constructor(code: number, reason: string) {
    this.code = code;
    this.reason = reason;
  }
}

const ERROR_NAMES: Record<number, string> = {
  [GL.GL_INVALID_ENUM]: "INVALID_ENUM",
  [GL.GL_INVALID_VALUE]: "INVALID_VALUE",
  [GL.GL_INVALID_OPERATION]: "INVALID_OPERATION",
  [GL.GL_STACK_OVERFLOW]: "STACK_OVERFLOW",
  [GL.GL_STACK_UNDERFLOW]: "STACK_UNDERFLOW",
  [GL.GL_OUT_OF_MEMORY]: "OUT_OF_MEMORY",
  [GL.GL_INVALID_FRAMEBUFFER_OPERATION]: "INVALID_FRAMEBUFFER_OPERATION",
  [GL.GL_CONTEXT_LOST]: "CONTEXT_LOST",
};

/** The name of an error code, without `GL_`. */
export function errorName(code: number): string {
  return ERROR_NAMES[code] ?? hex(code);
}

/** An enum as messages show it. */
export function hex(value: number): string {
  return `0x${(value >>> 0).toString(16).padStart(4, "0")}`;
}

/** `GL_INVALID_ENUM`. */
export function invalidEnum(reason: string): Refusal {
  return new Refusal(GL.GL_INVALID_ENUM, reason);
}

/** `GL_INVALID_ENUM`, worded as "0x1234 is not a valid `what`". */
export function unknownEnum(what: string, value: number): Refusal {
  return invalidEnum(`${hex(value)} is not a valid ${what}`);
}

/** `GL_INVALID_VALUE`. */
export function invalidValue(reason: string): Refusal {
  return new Refusal(GL.GL_INVALID_VALUE, reason);
}

/** `GL_INVALID_OPERATION`. */
export function invalidOperation(reason: string): Refusal {
  return new Refusal(GL.GL_INVALID_OPERATION, reason);
}

/** `GL_INVALID_FRAMEBUFFER_OPERATION`. */
export function invalidFramebufferOperation(reason: string): Refusal {
  return new Refusal(GL.GL_INVALID_FRAMEBUFFER_OPERATION, reason);
}

/** `GL_OUT_OF_MEMORY`. */
export function outOfMemory(reason: string): Refusal {
  return new Refusal(GL.GL_OUT_OF_MEMORY, reason);
}

/** Refuses a negative count, size or offset. */
export function requireNonNegative(what: string, value: number): void {
  if (!(value >= 0)) throw invalidValue(`${what} is negative`);
}

/** Refuses an index that is not below its limit. */
export function requireBelow(what: string, index: number, limit: number): void {
  if (!(index >= 0 && index < limit)) throw invalidValue(`${what} ${index} is not below ${limit}`);
}
