/**
 * Draws from arrays, as the `glBegin`, `glArrayElement` and `glEnd` that GL defines them by. That is how a display
 * list gets its own copy of their vertices.
 * @module
 */
import { bytesOf, type Numbers, offsetOf, type Pointer, requireArray } from "../../arguments.ts";
import { invalidOperation, invalidValue, outOfMemory, requireNonNegative, unknownEnum } from "../../errors.ts";
import type { Implementation } from "../../profile.ts";
import type { GLState } from "../../state.ts";
import { COMPONENT_TYPES } from "../../vertex_arrays/attribute_types.ts";
import { compatOf } from "../access.ts";
import { emitElement } from "../vertices/array_element.ts";

/** The vertices that one draw may add to a list. Its arrays need not bound them: there may be none. */
const MOST_VERTICES = 1 << 21;

function requireCount(count: number): void {
  requireNonNegative("count", count);
  if (count > MOST_VERTICES) throw outOfMemory(`a draw in a display list may have ${MOST_VERTICES} vertices`);
}

function expandArrays(gl: GLState, mode: number, first: number, count: number): void {
  requireNonNegative("first", first);
  requireCount(count);
  const { sink } = compatOf(gl);
  sink.begin(mode);
  try {
    for (let i = 0; i < count; i++) emitElement(gl, first + i);
  } finally {
    sink.end();
  }
}

function indexBytes(gl: GLState, indices: Pointer, size: number): Uint8Array {
  const buffer = gl.vertexArrays.bound.elementBuffer;
  if (!buffer) return bytesOf("indices", indices, size);
  const offset = offsetOf("indices", indices);
  if (offset < 0 || offset + size > buffer.size) throw invalidOperation("the indices reach past their buffer");
  return buffer.store.read().subarray(offset);
}

function expandElements(gl: GLState, mode: number, count: number, type: number, indices: Pointer, base = 0): void {
  const component = COMPONENT_TYPES.get(type);
  if (component?.kind !== "uint" || component.packed) throw unknownEnum("index type", type);
  requireCount(count);
  if (count === 0) return;
  const bytes = indexBytes(gl, indices, count * component.bytes), view = new DataView(bytes.buffer, bytes.byteOffset);
  const { sink } = compatOf(gl), { primitiveRestart, primitiveRestartFixedIndex, primitiveRestartIndex } = gl.render;
  const restart = primitiveRestartFixedIndex ? component.max(0) : primitiveRestart ? primitiveRestartIndex : -1;
  sink.begin(mode);
  try {
    for (let i = 0; i < count; i++) {
      const index = component.read(view, i * component.bytes, 0);
      if (index !== restart) emitElement(gl, index + base);
      else {
        sink.end();
        sink.begin(mode);
      }
    }
  } finally {
    sink.end();
  }
}

function expandRange(
  gl: GLState,
  mode: number,
  start: number,
  end: number,
  count: number,
  type: number,
  indices: Pointer,
  base = 0,
): void {
  if (end < start) throw invalidValue("the range ends before it starts");
  expandElements(gl, mode, count, type, indices, base);
}

function expandMultiArrays(gl: GLState, mode: number, firsts: Numbers, counts: Numbers, drawCount: number): void {
  requireNonNegative("drawcount", drawCount);
  requireArray("first", firsts, drawCount);
  requireArray("count", counts, drawCount);
  for (let i = 0; i < drawCount; i++) expandArrays(gl, mode, firsts[i], counts[i]);
}

function expandMultiElements(
  gl: GLState,
  mode: number,
  counts: Numbers,
  type: number,
  indices: ArrayLike<Pointer>,
  drawCount: number,
  bases?: Numbers,
): void {
  requireNonNegative("drawcount", drawCount);
  requireArray("count", counts, drawCount);
  requireArray("indices", indices, drawCount);
  if (bases) requireArray("basevertex", bases, drawCount);
  for (let i = 0; i < drawCount; i++) expandElements(gl, mode, counts[i], type, indices[i], bases?.[i]);
}

const EXPANSIONS: Record<string, Implementation> = {
  glDrawArrays: expandArrays,
  glDrawElements: expandElements,
  glDrawElementsBaseVertex: expandElements,
  glDrawRangeElements: expandRange,
  glDrawRangeElementsBaseVertex: expandRange,
  glMultiDrawArrays: expandMultiArrays,
  glMultiDrawElements: expandMultiElements,
  glMultiDrawElementsBaseVertex: expandMultiElements,
};

/** Makes the vertex calls that a draw stands for. */
export function expandDraw(gl: GLState, name: string, args: readonly unknown[]): void {
  if (!(name in EXPANSIONS)) throw invalidOperation("this kind of draw cannot be in a display list");
  EXPANSIONS[name](gl, ...args);
}
