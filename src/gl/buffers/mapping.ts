/**
 * Mapping buffers. A mapping is a copy of the range, written back when it is flushed or unmapped.
 * @module
 */
import { BadArgument } from "../arguments.ts";
import { invalidOperation, invalidValue, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { boundBuffer } from "./bindings.ts";
import type { Buffer, Mapping } from "./buffer.ts";
import { noteBufferChange, requireInside } from "./data.ts";

const WRITE_ONLY_BITS = GL.GL_MAP_INVALIDATE_RANGE_BIT | GL.GL_MAP_INVALIDATE_BUFFER_BIT | GL.GL_MAP_UNSYNCHRONIZED_BIT;
const ACCESS_BITS = GL.GL_MAP_READ_BIT | GL.GL_MAP_WRITE_BIT | GL.GL_MAP_FLUSH_EXPLICIT_BIT | WRITE_ONLY_BITS;

/** `glMapBuffer`'s access policies, as `glMapBufferRange`'s bits. */
export const ACCESS_POLICIES: ReadonlyMap<number, number> = new Map([
  [GL.GL_READ_ONLY, GL.GL_MAP_READ_BIT],
  [GL.GL_WRITE_ONLY, GL.GL_MAP_WRITE_BIT],
  [GL.GL_READ_WRITE, GL.GL_MAP_READ_BIT | GL.GL_MAP_WRITE_BIT],
]);

/** `glMapBuffer`. */
export function mapBuffer(gl: GLState, target: number, access: number): Uint8Array {
  const bits = ACCESS_POLICIES.get(access);
  if (!bits) throw unknownEnum("access policy", access);
  return mapBufferRange(gl, target, 0, boundBuffer(gl, target).size, bits);
}

/** `glMapBufferRange`. */
export function mapBufferRange(
  gl: GLState,
  target: number,
  offset: number,
  length: number,
  access: number,
): Uint8Array {
  const buffer = boundBuffer(gl, target);
  requireInside(buffer, offset, length);
  if (access & ~ACCESS_BITS) throw invalidValue("the access has unknown bits");
  const [reads, writes] = [access & GL.GL_MAP_READ_BIT, access & GL.GL_MAP_WRITE_BIT];
  if (length === 0) throw invalidOperation("the range is empty");
  if (buffer.mapping) throw invalidOperation("the buffer is already mapped");
  if (!reads && !writes) throw invalidOperation("the access is neither for reading nor for writing");
  if (reads && access & WRITE_ONLY_BITS) {
    throw invalidOperation("a range that is read cannot be invalid or unsynchronized");
  }
  if (!writes && access & GL.GL_MAP_FLUSH_EXPLICIT_BIT) throw invalidOperation("only writes can be flushed");
  buffer.mapping = { offset, access, bytes: buffer.store.read().slice(offset, offset + length) };
  noteBufferChange(gl);
  return buffer.mapping.bytes;
}

function mappingOf(buffer: Buffer): Mapping {
  if (!buffer.mapping) throw invalidOperation("the buffer is not mapped");
  return buffer.mapping;
}

function writeBack(buffer: Buffer, { offset, bytes }: Mapping, start: number, end: number): void {
  if (start < end) buffer.store.modify(offset + start, offset + end).set(bytes.subarray(start, end), offset + start);
}

/** `glFlushMappedBufferRange`. */
export function flushMappedBufferRange(gl: GLState, target: number, offset: number, length: number): void {
  const buffer = boundBuffer(gl, target);
  requireNonNegative("the offset", offset);
  requireNonNegative("the length", length);
  const mapping = mappingOf(buffer);
  if (!(mapping.access & GL.GL_MAP_FLUSH_EXPLICIT_BIT)) throw invalidOperation("the mapping is not flushed explicitly");
  if (offset + length > mapping.bytes.length) throw invalidValue("the range is not inside the mapping");
  writeBack(buffer, mapping, offset, offset + length);
}

/** `glUnmapBuffer`. */
export function unmapBuffer(gl: GLState, target: number): boolean {
  const buffer = boundBuffer(gl, target);
  const mapping = mappingOf(buffer);
  const { access, bytes } = mapping;
  if (access & GL.GL_MAP_WRITE_BIT && !(access & GL.GL_MAP_FLUSH_EXPLICIT_BIT)) {
    writeBack(buffer, mapping, 0, bytes.length);
  }
  buffer.mapping = null;
  noteBufferChange(gl);
  return true;
}

/** `glGetBufferPointerv`: the mapping goes into the first element of a plain array. */
export function getBufferPointerv(gl: GLState, target: number, pname: number, params: unknown): void {
  if (pname !== GL.GL_BUFFER_MAP_POINTER) throw unknownEnum("buffer pointer name", pname);
  const { mapping } = boundBuffer(gl, target);
  if (!Array.isArray(params)) throw new BadArgument(TypeError, "params must be a plain array, to receive the pointer");
  params[0] = mapping?.bytes ?? null;
}
