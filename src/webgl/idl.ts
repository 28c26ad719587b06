/**
 * Web IDL's conversions of arguments. Those of plain numbers are JavaScript's own operators, written where they apply:
 * `x >>> 0` for `GLenum` and `GLuint`, `x | 0` for `GLint` and `GLsizei`, `+x` for `GLfloat`, `!!x` for `GLboolean`.
 * @module
 */
import { BadArgument } from "../gl/arguments.ts";

/** Web IDL's `any`: what the getters return depends on the `pname`. */
// deno-lint-ignore no-explicit-any
export type Any = any;

/** A list of numbers: the typed array of its element type, or any other iterable. */
export type NumberList = Iterable<number>;

/** What the binding throws as a `TypeError` that names the method. */
export function wrongType(argument: string, expected: string): BadArgument {
  return new BadArgument(TypeError, `${argument} must be ${expected}`);
}

/** What the binding throws when a method has no overload with so many arguments. */
export function noOverload(count: number): BadArgument {
  return new BadArgument(TypeError, `no form of it takes ${count} arguments`);
}

/** `long long`, as `GLintptr` and `GLsizeiptr` are. */
export function toInt64(value: number): number {
  const number = +value;
  if ((number | 0) === number) return number | 0;
  return Number.isFinite(number) ? Number(BigInt.asIntN(64, BigInt(Math.trunc(number)))) : 0;
}

/** `unsigned long long`. */
export function toUint64(value: number): number {
  const number = toInt64(value);
  return number < 0 ? number + 2 ** 64 : number;
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && typeof (value as Iterable<unknown> | null)?.[Symbol.iterator] === "function";
}

/** `sequence<T>`. */
function toSequence<T>(argument: string, value: Iterable<T>, convert: (item: T) => T): T[] {
  if (!isIterable(value)) throw wrongType(argument, "an array");
  return Array.from(value, (item) => convert(item));
}

/** `sequence<GLenum>` and `sequence<GLuint>`. */
export function toEnums(argument: string, value: NumberList): number[] {
  return toSequence(argument, value, (item) => item >>> 0);
}

/** `sequence<DOMString>`. */
export function toStrings(argument: string, value: Iterable<string>): string[] {
  return toSequence(argument, value, (item) => `${item}`);
}

/** `ArrayBufferView`. */
export function toView(argument: string, value: unknown): ArrayBufferView {
  if (!ArrayBuffer.isView(value)) throw wrongType(argument, "a typed array or a DataView");
  return value;
}

/** `AllowSharedBufferSource`, or undefined for a value of another type. */
export function asBufferSource(value: unknown): ArrayBufferView | undefined {
  if (ArrayBuffer.isView(value)) return value;
  // By its tag, as the buffer may be shared or of another realm.
  if (!/ArrayBuffer\]$/.test(Object.prototype.toString.call(value))) return undefined;
  const buffer = value as ArrayBuffer;
  return buffer.byteLength === 0 ? new Uint8Array() : new Uint8Array(buffer);
}

/** `Float32List` and its like, without a copy: storing an element converts it. */
export function toList(argument: string, value: NumberList): ArrayLike<number> {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) return value as ArrayLike<number>;
  return toSequence(argument, value, (item) => +item);
}
