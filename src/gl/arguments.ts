/**
 * C's pointers as TypeScript has them, and the checks that stand where C would have undefined behaviour.
 * @module
 */

/** `const T *`. */
export type Numbers = ArrayLike<number>;
/** `T *` that the call writes. */
export type NumberOutput = { [index: number]: number; readonly length: number };
/** `const GLchar *`. */
export type Text = string | Uint8Array;
/** `void *`: client memory, nothing, or a byte offset where a buffer is bound. */
export type Pointer = ArrayBufferView | number | null;

/** Thrown for a bad pointer. The face rethrows it as a `TypeError` or `RangeError` that names the function. */
export class BadArgument {
  readonly kind: TypeErrorConstructor | RangeErrorConstructor;
  readonly reason: string;

  constructor(kind: TypeErrorConstructor | RangeErrorConstructor, reason: string) {
    this.kind = kind;
    this.reason = reason;
  }

  toError(call: string): Error {
    return new this.kind(`${call}: ${this.reason}`);
  }
}

/** Requires an array, typed or plain, of at least `count` numbers. Nothing at all will do for none. */
export function requireArray(name: string, array: unknown, count: number): void {
  const length = typeof array === "object" ? (array as Numbers | null)?.length : undefined;
  if (length === undefined || array instanceof BigInt64Array || array instanceof BigUint64Array) {
    if (count > 0) throw new BadArgument(TypeError, `${name} must be an array of numbers`);
  } else if (!(length >= count)) {
    throw new BadArgument(RangeError, `${name} holds ${length} elements, but the call needs ${count}`);
  }
}

/** As {@linkcode requireArray}, where C allows NULL. */
export function requireOptionalArray(name: string, array: unknown, count: number): void {
  if (array !== null && array !== undefined) requireArray(name, array, count);
}

/** Writes values to an output array, or nothing where it is too short. */
export function writeNumbers(name: string, output: NumberOutput | null, values: Numbers): void {
  requireArray(name, output, values.length);
  for (let i = 0; i < values.length; i++) output![i] = values[i];
}

/** Writes values to a `GLint64 *` or `GLuint64 *`. */
export function writeBigInts(name: string, output: BigInt64Array | BigUint64Array | null, values: Numbers): void {
  if (!(output instanceof BigInt64Array || output instanceof BigUint64Array)) {
    throw new BadArgument(TypeError, `${name} must be a BigInt64Array or a BigUint64Array`);
  }
  if (output.length < values.length) {
    throw new BadArgument(RangeError, `${name} holds ${output.length} elements, but the call needs ${values.length}`);
  }
  for (let i = 0; i < values.length; i++) output[i] = BigInt(Math.round(values[i]));
}

/** The first `size` bytes of client memory; all of it where `size` is left out. */
export function bytesOf(name: string, data: unknown, size?: number): Uint8Array {
  if (!ArrayBuffer.isView(data)) throw new BadArgument(TypeError, `${name} must be a typed array or a DataView`);
  if (size !== undefined && size > data.byteLength) {
    throw new BadArgument(RangeError, `${name} holds ${data.byteLength} bytes, but the call needs ${size}`);
  }
  return data.byteLength === 0
    ? new Uint8Array()
    : new Uint8Array(data.buffer, data.byteOffset, size ?? data.byteLength);
}

/** A pointer as the byte offset that it is while a buffer is bound. */
export function offsetOf(name: string, pointer: unknown): number {
  if (pointer === null || pointer === undefined) return 0;
  if (typeof pointer !== "bigint" && !Number.isInteger(pointer)) {
    throw new BadArgument(TypeError, `${name} must be a byte offset while a buffer is bound`);
  }
  return Number(pointer);
}

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Reads a string: `length` bytes of it, or where that is negative, up to its NUL or its end. */
export function readText(name: string, text: unknown, length = -1): string {
  if (typeof text === "string" && length < 0) {
    const end = text.indexOf("\0");
    return end < 0 ? text : text.slice(0, end);
  }
  if (typeof text !== "string" && !(text instanceof Uint8Array)) {
    throw new BadArgument(TypeError, `${name} must be a string or a Uint8Array`);
  }
  const bytes = typeof text === "string" ? encoder.encode(`${text}\0`) : text;
  const end = length < 0 ? bytes.indexOf(0) : length;
  return decoder.decode(bytesOf(name, bytes, end < 0 ? undefined : end).slice());
}

/** What a `*_LENGTH` query says of a string: its UTF-8 bytes and the NUL, or 0 where it is empty. */
export function lengthWithNul(text: string): number {
  return text ? encoder.encode(text).length + 1 : 0;
}

/** Writes at most `capacity` bytes of a string, NUL included, and their count without the NUL to `length`. */
export function writeText(
  name: string,
  text: Text,
  capacity: number,
  length: NumberOutput | null,
  output: NumberOutput | null,
): void {
  const bytes = (typeof text === "string" ? encoder.encode(text) : text).subarray(0, Math.max(capacity - 1, 0));
  requireOptionalArray("length", length, 1);
  if (capacity > 0) {
    requireArray(name, output, bytes.length + 1);
    writeNumbers(name, output, bytes);
    output![bytes.length] = 0;
  }
  if (length) length[0] = bytes.length;
}
