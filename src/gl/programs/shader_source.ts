/**
 * The source text of a shader object.
 * @module
 */
import {
  BadArgument,
  bytesOf,
  type NumberOutput,
  type Numbers,
  readText,
  requireArray,
  requireOptionalArray,
  type Text,
  writeText,
} from "../arguments.ts";
import { requireNonNegative } from "../errors.ts";
import type { GLState } from "../state.ts";
import { requireShader, type Shader } from "./objects.ts";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Requires a `const GLchar **` of at least `count` strings. */
export function requireTexts(name: string, texts: unknown, count: number): void {
  if (count > 0 && !Array.isArray(texts)) throw new BadArgument(TypeError, `${name} must be an array of strings`);
  requireArray(name, texts, count);
}

function untilNul(bytes: Uint8Array): Uint8Array {
  const end = bytes.indexOf(0);
  return end < 0 ? bytes : bytes.subarray(0, end);
}

function readBytes(name: string, text: Text, length: number): Uint8Array {
  if (typeof text !== "string" && !(text instanceof Uint8Array)) {
    throw new BadArgument(TypeError, `${name} must be a string or a Uint8Array`);
  }
  const bytes = typeof text === "string" ? encoder.encode(`${text}\0`) : text;
  return length < 0 ? untilNul(bytes) : bytesOf(name, bytes, length);
}

/** Joined as bytes, because a length may end a string in the middle of a character. */
function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((offset, part) => (joined.set(part, offset), offset + part.length), 0);
  return untilNul(joined);
}

/** `glShaderSource`. */
export function shaderSource(
  gl: GLState,
  name: number,
  count: number,
  strings: readonly Text[],
  lengths: Numbers | null,
): void {
  const shader = requireShader(gl, name);
  requireNonNegative("count", count);
  requireTexts("string", strings, count);
  requireOptionalArray("length", lengths, count);
  const parts = Array.from({ length: count }, (_, i) => strings[i]);
  shader.source = !lengths && parts.every((part) => typeof part === "string")
    ? parts.map((part) => readText("string", part)).join("")
    : joinBytes(parts.map((part, i) => readBytes(`string[${i}]`, part, lengths ? lengths[i] | 0 : -1)));
}

/** A shader's source as text; empty where it has none. */
export function sourceText({ source }: Shader): string {
  return source instanceof Uint8Array ? decoder.decode(source) : source ?? "";
}

/** `GL_SHADER_SOURCE_LENGTH`. */
export function sourceLength({ source }: Shader): number {
  if (source === null) return 0;
  return (typeof source === "string" ? encoder.encode(source) : source).length + 1;
}

/** `glGetShaderSource`. */
export function getShaderSource(
  gl: GLState,
  name: number,
  bufSize: number,
  length: NumberOutput | null,
  source: NumberOutput | null,
): void {
  requireNonNegative("bufSize", bufSize);
  writeText("source", requireShader(gl, name).source ?? "", bufSize, length, source);
}
