/**
 * Buffer names and binding points.
 * @module
 */
import type { NumberOutput, Numbers } from "../arguments.ts";
import { DIRTY_BUFFERS, DIRTY_VERTEX_ARRAY } from "../dirty.ts";
import { invalidOperation, invalidValue, requireBelow, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { Buffer, type BufferRange } from "./buffer.ts";
import type { BufferState } from "./buffer_state.ts";

type TargetField = { [K in keyof BufferState]: BufferState[K] extends Buffer | null ? K : never }[keyof BufferState];

/** The targets that are a field of `BufferState`. */
const TARGET_FIELDS = new Map<number, TargetField>(
  [
    [GL.GL_ARRAY_BUFFER, "array"],
    [GL.GL_COPY_READ_BUFFER, "copyRead"],
    [GL.GL_COPY_WRITE_BUFFER, "copyWrite"],
    [GL.GL_PIXEL_PACK_BUFFER, "pixelPack"],
    [GL.GL_PIXEL_UNPACK_BUFFER, "pixelUnpack"],
    [GL.GL_TEXTURE_BUFFER, "texture"],
    [GL.GL_TRANSFORM_FEEDBACK_BUFFER, "transformFeedback"],
    [GL.GL_UNIFORM_BUFFER, "uniform"],
  ],
);

function fieldOf(gl: GLState, target: number): TargetField {
  const field = TARGET_FIELDS.get(target);
  if (!field || (field === "texture" && gl.api !== "gl") || (gl.webgl === 1 && field !== "array")) {
    throw unknownEnum("buffer target", target);
  }
  return field;
}

/** What is bound to a target. */
export function bufferAt(gl: GLState, target: number): Buffer | null {
  if (target === GL.GL_ARRAY_BUFFER) return gl.buffers.array;
  return target === GL.GL_ELEMENT_ARRAY_BUFFER ? gl.vertexArrays.bound.elementBuffer : gl.buffers[fieldOf(gl, target)];
}

/** The buffer that a call on `target` acts on. */
export function boundBuffer(gl: GLState, target: number): Buffer {
  const buffer = bufferAt(gl, target);
  if (!buffer) throw invalidOperation("no buffer is bound to the target");
  return buffer;
}

/** Refuses a buffer that the GPU may not touch now: a mapped one, or in WebGL one that is bound twice over. */
export function requireUsable(gl: GLState, buffer: Buffer): void {
  if (buffer.mapping) throw invalidOperation("the buffer is mapped");
  if (gl.webgl === 2 && gl.transformFeedback.bound.holds(buffer) && isBoundForOtherUse(gl, buffer)) {
    throw invalidOperation("the buffer is bound both for transform feedback and for another use");
  }
}

function isBoundForOtherUse(gl: GLState, buffer: Buffer): boolean {
  const { bound } = gl.vertexArrays;
  return [...TARGET_FIELDS.values()].some((field) => field !== "transformFeedback" && gl.buffers[field] === buffer) ||
    gl.buffers.uniformRanges.some((range) => range.buffer === buffer) ||
    bound.elementBuffer === buffer || bound.arrays.some((array) => array.buffer === buffer);
}

/** `glGenBuffers`. */
export function genBuffers(gl: GLState, n: number, buffers: NumberOutput): void {
  gl.buffers.names.generate("buffers", n, buffers);
}

/** `glIsBuffer`. */
export function isBuffer(gl: GLState, buffer: number): boolean {
  return gl.buffers.names.get(buffer) !== null;
}

/** `glDeleteBuffers`. */
export function deleteBuffers(gl: GLState, n: number, buffers: Numbers): void {
  gl.buffers.names.deleteAll("buffers", n, buffers, (buffer) => {
    for (const field of TARGET_FIELDS.values()) if (gl.buffers[field] === buffer) gl.buffers[field] = null;
    const { bound } = gl.vertexArrays;
    if (bound.elementBuffer === buffer) bound.elementBuffer = null;
    for (const array of bound.arrays) if (array.buffer === buffer) array.buffer = null;
    for (const range of [...gl.buffers.uniformRanges, ...gl.transformFeedback.bound.ranges]) {
      if (range.buffer === buffer) setRange(range, null, 0, 0);
    }
    buffer.mapping = null;
    gl.buffers.release(buffer, isHeldByContainer(gl, buffer));
    gl.dirty |= DIRTY_VERTEX_ARRAY | DIRTY_BUFFERS;
  });
}

/** Only what the GPU wrote is lost with its copy, so the search is for such buffers alone. */
function isHeldByContainer(gl: GLState, buffer: Buffer): boolean {
  if (!buffer.store.writtenByGpu) return false;
  const vertexArrays = [gl.vertexArrays.default, ...gl.vertexArrays.names.objects()];
  const feedbacks = [gl.transformFeedback.default, ...gl.transformFeedback.names.objects()];
  return vertexArrays.some((each) =>
    each.elementBuffer === buffer || each.arrays.some((array) => array.buffer === buffer)
  ) ||
    gl.textures.all().some(({ bufferTexels }) => bufferTexels?.buffer === buffer) ||
    feedbacks.some((feedback) => feedback.holds(buffer));
}

/** The object of a name that is about to be bound to `target`, made if this is its first binding. */
function bufferForBinding(gl: GLState, target: number, name: number): Buffer | null {
  if (name === 0) return null;
  const buffer = gl.buffers.names.get(name) ?? gl.buffers.names.set(name, new Buffer(gl.gpu, name));
  if (gl.webgl) {
    const indices = target === GL.GL_ELEMENT_ARRAY_BUFFER;
    const copying = target === GL.GL_COPY_READ_BUFFER || target === GL.GL_COPY_WRITE_BUFFER;
    if ((buffer.holdsIndices ??= indices) !== indices && !copying) {
      throw invalidOperation("a buffer holds either indices or other data, never both");
    }
  }
  return buffer;
}

/** `glBindBuffer`. */
export function bindBuffer(gl: GLState, target: number, buffer: number): void {
  if (target === GL.GL_ELEMENT_ARRAY_BUFFER) gl.vertexArrays.bound.elementBuffer = bufferForBinding(gl, target, buffer);
  else if (target === GL.GL_ARRAY_BUFFER) gl.buffers.array = bufferForBinding(gl, target, buffer);
  else gl.buffers[fieldOf(gl, target)] = bufferForBinding(gl, target, buffer);
}

/** An indexed binding point. */
export function rangeAt(gl: GLState, target: number, index: number): BufferRange {
  const feedback = target === GL.GL_TRANSFORM_FEEDBACK_BUFFER;
  if (!feedback && target !== GL.GL_UNIFORM_BUFFER) throw unknownEnum("indexed buffer target", target);
  const ranges = feedback ? gl.transformFeedback.bound.ranges : gl.buffers.uniformRanges;
  requireBelow("the index", index, ranges.length);
  return ranges[index];
}

/** `glBindBufferBase`. */
export function bindBufferBase(gl: GLState, target: number, index: number, buffer: number): void {
  bindRange(gl, target, rangeAt(gl, target, index), buffer, 0, 0);
}

/** `glBindBufferRange`. */
export function bindBufferRange(
  gl: GLState,
  target: number,
  index: number,
  buffer: number,
  offset: number,
  size: number,
): void {
  const range = rangeAt(gl, target, index);
  if (buffer === 0) return bindRange(gl, target, range, 0, 0, 0);
  requireNonNegative("the offset", offset);
  if (!(size > 0)) throw invalidValue("the size is not positive");
  const uniform = target === GL.GL_UNIFORM_BUFFER;
  const alignment = uniform ? gl.limits.uniformBufferOffsetAlignment : 4;
  if (offset % alignment !== 0) throw invalidValue(`the offset is not a multiple of ${alignment}`);
  if (!uniform && size % 4 !== 0) throw invalidValue("the size is not a multiple of 4");
  bindRange(gl, target, range, buffer, offset, size);
}

function bindRange(gl: GLState, target: number, range: BufferRange, name: number, offset: number, size: number): void {
  if (target === GL.GL_TRANSFORM_FEEDBACK_BUFFER && gl.transformFeedback.bound.active) {
    throw invalidOperation("transform feedback is active");
  }
  setRange(range, gl.buffers[fieldOf(gl, target)] = bufferForBinding(gl, target, name), offset, size);
  gl.dirty |= DIRTY_BUFFERS;
}

function setRange(range: BufferRange, buffer: Buffer | null, offset: number, size: number): void {
  range.buffer = buffer;
  range.offset = offset;
  range.size = size;
}
