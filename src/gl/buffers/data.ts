/**
 * Filling, copying and reading buffers.
 * @module
 */
import { MirroredBuffer } from "../../gpu/mirrored_buffer.ts";
import { bytesOf, type Pointer } from "../arguments.ts";
import { DIRTY_BUFFERS, DIRTY_TEXTURES } from "../dirty.ts";
import { invalidOperation, invalidValue, outOfMemory, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { boundBuffer, requireUsable } from "./bindings.ts";
import type { Buffer } from "./buffer.ts";

const DRAW_USAGES = [GL.GL_STREAM_DRAW, GL.GL_STATIC_DRAW, GL.GL_DYNAMIC_DRAW] as number[];
const OTHER_USAGES = [
  ...[GL.GL_STREAM_READ, GL.GL_STATIC_READ, GL.GL_DYNAMIC_READ],
  ...[GL.GL_STREAM_COPY, GL.GL_STATIC_COPY, GL.GL_DYNAMIC_COPY],
] as number[];

/** Tells the next draw that a buffer's contents changed. Desktop GL can sample buffers. */
export function noteBufferChange(gl: GLState): void {
  gl.dirty |= gl.api === "gl" ? DIRTY_BUFFERS | DIRTY_TEXTURES : DIRTY_BUFFERS;
}

/** Refuses a range that is not inside the buffer. */
export function requireInside(buffer: Buffer, offset: number, size: number): void {
  requireNonNegative("the offset", offset);
  requireNonNegative("the size", size);
  if (offset + size > buffer.size) {
    throw invalidValue(`bytes ${offset} to ${offset + size} are not inside the buffer's ${buffer.size}`);
  }
}

/** The `size` bytes at `data`, without a new view where `data` is just that. */
function sourceBytes(data: Pointer, size: number): Uint8Array {
  return data instanceof Uint8Array && data.length === size ? data : bytesOf("data", data, size);
}

/** `glBufferData`. */
export function bufferData(gl: GLState, target: number, size: number, data: Pointer, usage: number): void {
  const buffer = boundBuffer(gl, target);
  requireNonNegative("the size", size);
  if (!DRAW_USAGES.includes(usage) && (gl.webgl === 1 || !OTHER_USAGES.includes(usage))) {
    throw unknownEnum("usage", usage);
  }
  if (gl.webgl === 2) {
    requireUsable(gl, buffer);
    if (gl.transformFeedback.records(buffer)) throw invalidOperation("an active transform feedback holds the buffer");
  }
  if (size > gl.limits.maxBufferSize) throw outOfMemory(`a buffer holds at most ${gl.limits.maxBufferSize} bytes`);
  const bytes = data === null || data === undefined || data === 0 ? null : sourceBytes(data, size);
  if (size !== buffer.size || buffer.store.writtenByGpu) {
    const store = allocate(gl, size);
    buffer.store.destroy();
    buffer.store = store;
  } else if (!bytes) buffer.store.modify(0, size).fill(0);
  if (bytes) buffer.store.modify(0, size).set(bytes);
  buffer.usage = usage;
  buffer.mapping = null;
  noteBufferChange(gl);
}

function allocate(gl: GLState, size: number): MirroredBuffer {
  try {
    return new MirroredBuffer(gl.gpu, size);
  } catch (error) {
    throw error instanceof RangeError ? outOfMemory(`${size} bytes cannot be allocated`) : error;
  }
}

/** `glBufferSubData`. */
export function bufferSubData(gl: GLState, target: number, offset: number, size: number, data: Pointer): void {
  const buffer = boundBuffer(gl, target);
  requireInside(buffer, offset, size);
  requireUsable(gl, buffer);
  if (size === 0) return;
  const bytes = sourceBytes(data, size);
  buffer.store.modify(offset, offset + size).set(bytes, offset);
  noteBufferChange(gl);
}

/** `glGetBufferSubData`. */
export function getBufferSubData(gl: GLState, target: number, offset: number, size: number, data: Pointer): void {
  const buffer = boundBuffer(gl, target);
  requireInside(buffer, offset, size);
  requireUsable(gl, buffer);
  if (gl.webgl && target === GL.GL_TRANSFORM_FEEDBACK_BUFFER && gl.transformFeedback.bound.active) {
    throw invalidOperation("transform feedback is active");
  }
  if (size > 0) bytesOf("data", data, size).set(buffer.store.read().subarray(offset, offset + size));
}

/** `glCopyBufferSubData`. */
export function copyBufferSubData(
  gl: GLState,
  readTarget: number,
  writeTarget: number,
  readOffset: number,
  writeOffset: number,
  size: number,
): void {
  const [source, destination] = [boundBuffer(gl, readTarget), boundBuffer(gl, writeTarget)];
  requireUsable(gl, source);
  requireUsable(gl, destination);
  requireInside(source, readOffset, size);
  requireInside(destination, writeOffset, size);
  if (source === destination && Math.abs(readOffset - writeOffset) < size) throw invalidValue("the ranges overlap");
  if (gl.webgl && source.holdsIndices !== destination.holdsIndices) {
    throw invalidOperation("indices and other data cannot be copied to each other");
  }
  if (size === 0) return;
  if (source.store.writtenByGpu && source !== destination && (readOffset | writeOffset | size) % 4 === 0) {
    gl.gpu.stream.makeRoom();
    destination.store.settle();
    destination.store.copyFrom(source.store.resident(readOffset, readOffset + size), readOffset, writeOffset, size);
  } else {
    const bytes = source.store.read().subarray(readOffset, readOffset + size);
    destination.store.modify(writeOffset, writeOffset + size).set(bytes, writeOffset);
  }
  noteBufferChange(gl);
}
