/**
 * `glArrayElement`: one element of each enabled array, as vertex calls.
 * @module
 */
import { BadArgument, bytesOf } from "../../arguments.ts";
import { invalidOperation, requireNonNegative } from "../../errors.ts";
import * as GL from "../../generated/constants.ts";
import type { GLState } from "../../state.ts";
import {
  COMPONENT_TYPES,
  componentsOf,
  elementBytes,
  normalizeComponent,
} from "../../vertex_arrays/attribute_types.ts";
import { type AttributeArray, SLOT_COUNT } from "../../vertex_arrays/vertex_array.ts";
import { compatOf } from "../access.ts";
import { POSITION } from "./slots.ts";

function elementView(array: AttributeArray, index: number): DataView {
  const { buffer, client } = array, size = elementBytes(array);
  if (!buffer && !client) throw invalidOperation("an enabled array has no data");
  if (buffer?.mapping) throw invalidOperation("the buffer of an enabled array is mapped");
  const bytes = buffer ? buffer.store.read() : bytesOf("an enabled array", client);
  const start = array.offset + (array.divisor ? 0 : index) * (array.stride || size);
  if (start >= 0 && start + size <= bytes.length) return new DataView(bytes.buffer, bytes.byteOffset + start, size);
  if (buffer) throw invalidOperation(`the buffer of an enabled array has no element ${index}`);
  throw new BadArgument(RangeError, `an enabled array has no element ${index}`);
}

function emitAttribute(gl: GLState, slot: number, array: AttributeArray, index: number): void {
  const type = COMPONENT_TYPES.get(array.type)!, view = elementView(array, index), value = [0, 0, 0, 1];
  for (let i = 0; i < componentsOf(array); i++) {
    const component = type.read(view, type.packed ? 0 : i * type.bytes, i);
    value[array.size === GL.GL_BGRA && i < 3 ? 2 - i : i] = array.normalized
      ? normalizeComponent(type, component, i)
      : component;
  }
  compatOf(gl).sink.attribute(slot, value[0], value[1], value[2], value[3], array.integer ? type.kind : "float");
}

/** Sets each attribute whose array is enabled. The position comes last, since it makes the vertex. */
export function emitElement(gl: GLState, index: number): void {
  const { arrays } = gl.vertexArrays.bound;
  for (let slot = 1; slot < SLOT_COUNT; slot++) {
    if (slot !== POSITION && arrays[slot].enabled) emitAttribute(gl, slot, arrays[slot], index);
  }
  const position = arrays[0].enabled ? arrays[0] : arrays[POSITION];
  if (position.enabled) emitAttribute(gl, POSITION, position, index);
}

/** `glArrayElement`. */
export function arrayElement(gl: GLState, index: number): void {
  requireNonNegative("i", index);
  emitElement(gl, index);
}
