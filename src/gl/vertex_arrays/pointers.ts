/**
 * Specifying and enabling attribute arrays.
 * @module
 */
import { bytesOf, offsetOf, type Pointer } from "../arguments.ts";
import { DIRTY_VERTEX_ARRAY } from "../dirty.ts";
import { invalidOperation, invalidValue, requireBelow, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { COMPONENT_TYPES } from "./attribute_types.ts";
import type { AttributeArray } from "./vertex_array.ts";

const WEBGL_MAX_STRIDE = 255;
const WEBGL_1_TYPES = [GL.GL_BYTE, GL.GL_UNSIGNED_BYTE, GL.GL_SHORT, GL.GL_UNSIGNED_SHORT, GL.GL_FLOAT] as number[];

/** A generic attribute's array in the bound vertex array. */
export function genericArray(gl: GLState, index: number): AttributeArray {
  requireBelow("the attribute index", index, gl.limits.maxVertexAttribs);
  return gl.vertexArrays.bound.arrays[index];
}

/** Points a slot at the array buffer or at client memory. The caller has checked the size and the type. */
export function specifyArray(
  gl: GLState,
  slot: number,
  size: number,
  type: number,
  normalized: boolean,
  integer: boolean,
  stride: number,
  pointer: Pointer,
): void {
  requireNonNegative("the stride", stride);
  const buffer = gl.buffers.array;
  const inClientMemory = !buffer && typeof pointer === "object" && pointer !== null;
  if (inClientMemory) bytesOf("pointer", pointer);
  const offset = inClientMemory ? 0 : offsetOf("pointer", pointer);
  requireNonNegative("the offset", offset);
  if (gl.webgl) requireWebGLLayout(type, stride, offset);
  if (!buffer && (inClientMemory || offset !== 0) && (gl.webgl || (gl.api === "gles" && gl.vertexArrays.bound.name))) {
    throw invalidOperation("no buffer is bound to ARRAY_BUFFER");
  }
  const array = gl.vertexArrays.bound.arrays[slot];
  array.size = size;
  array.type = type;
  array.normalized = normalized;
  array.integer = integer;
  array.stride = stride;
  array.buffer = buffer;
  array.offset = offset;
  array.client = inClientMemory ? pointer : null;
  gl.dirty |= DIRTY_VERTEX_ARRAY;
}

function requireWebGLLayout(type: number, stride: number, offset: number): void {
  if (stride > WEBGL_MAX_STRIDE) throw invalidValue(`the stride is over ${WEBGL_MAX_STRIDE}`);
  const { bytes } = COMPONENT_TYPES.get(type)!;
  if (stride % bytes !== 0 || offset % bytes !== 0) {
    throw invalidOperation(`the stride and the offset must be multiples of ${bytes}`);
  }
}

function requireSize(size: number): void {
  if (size < 1 || size > 4) throw invalidValue("the size is not 1, 2, 3 or 4");
}

function hasType(gl: GLState, type: number): boolean {
  if (gl.webgl === 1) return WEBGL_1_TYPES.includes(type);
  if (type === GL.GL_DOUBLE) return gl.api === "gl";
  return type === GL.GL_FIXED ? !gl.webgl : COMPONENT_TYPES.has(type);
}

/** `glVertexAttribPointer`. */
export function vertexAttribPointer(
  gl: GLState,
  index: number,
  size: number,
  type: number,
  normalized: boolean,
  stride: number,
  pointer: Pointer,
): void {
  genericArray(gl, index);
  const bgra = size === GL.GL_BGRA && gl.api === "gl";
  if (!bgra) requireSize(size);
  if (!hasType(gl, type)) throw unknownEnum("attribute type", type);
  const { packed } = COMPONENT_TYPES.get(type)!;
  if (packed && size < 4) throw invalidOperation("a packed type has four components");
  if (bgra && !(normalized && (packed || type === GL.GL_UNSIGNED_BYTE))) {
    throw invalidOperation("BGRA needs normalized unsigned bytes or a normalized packed type");
  }
  specifyArray(gl, index, size, type, normalized, false, stride, pointer);
}

/** `glVertexAttribIPointer`. */
export function vertexAttribIPointer(
  gl: GLState,
  index: number,
  size: number,
  type: number,
  stride: number,
  pointer: Pointer,
): void {
  genericArray(gl, index);
  requireSize(size);
  const component = COMPONENT_TYPES.get(type);
  if (!component || component.kind === "float" || component.packed) throw unknownEnum("integer attribute type", type);
  specifyArray(gl, index, size, type, false, true, stride, pointer);
}

function setEnabled(gl: GLState, index: number, enabled: boolean): void {
  const array = genericArray(gl, index);
  if (array.enabled !== enabled) gl.dirty |= DIRTY_VERTEX_ARRAY;
  array.enabled = enabled;
}

/** `glEnableVertexAttribArray`. */
export function enableVertexAttribArray(gl: GLState, index: number): void {
  setEnabled(gl, index, true);
}

/** `glDisableVertexAttribArray`. */
export function disableVertexAttribArray(gl: GLState, index: number): void {
  setEnabled(gl, index, false);
}

/** `glVertexAttribDivisor`. */
export function vertexAttribDivisor(gl: GLState, index: number, divisor: number): void {
  genericArray(gl, index).divisor = divisor;
  gl.dirty |= DIRTY_VERTEX_ARRAY;
}
