/** How the C face spells C's types in TypeScript. */

/** `GLboolean` on the way in. */
export type CBoolean = number | boolean;

/** A 64-bit or pointer-sized integer on the way in. */
export type CWideInteger = number | bigint;

/** `const GLchar *`: a string, or its UTF-8 bytes. */
export type CString = string | Uint8Array;

/** `const T *`: a typed array or a plain array of numbers. */
export type CArray = ArrayLike<number>;

/** `void *` data: the bytes themselves, NULL, or a byte offset into the bound buffer. */
export type CPointer = ArrayBufferView | number | null;

/** `GLDEBUGPROC`: receives each message of the debug log. */
export type CDebugCallback = (
  source: number,
  type: number,
  id: number,
  severity: number,
  length: number,
  message: string,
  userParam: unknown,
) => void;

/** Converts a pointer-sized integer to a number that arithmetic keeps exact. */
export function toSafeInteger(value: CWideInteger): number {
  const integer = Math.trunc(Number(value)) || 0;
  return Math.max(Number.MIN_SAFE_INTEGER, Math.min(integer, Number.MAX_SAFE_INTEGER));
}
