/**
 * The conventional attributes as 2_10_10_10 words: `glVertexP*`, `glColorP*` and their kind.
 * @module
 */
import { type Numbers, requireArray } from "../../arguments.ts";
import type { GLState } from "../../state.ts";
import { unpackAttribute } from "../../vertex_arrays/current_values.ts";
import { compatOf } from "../access.ts";
import { COLOR, FIRST_TEX_COORD, NORMAL, POSITION, SECONDARY_COLOR } from "./slots.ts";
import { texCoordSlot } from "./vertex_calls.ts";

type PackedSetter<T> = (gl: GLState, type: number, value: T) => void;
type UnitSetter<T> = (gl: GLState, target: number, type: number, value: T) => void;

function packed(slot: number, size: number): PackedSetter<number> {
  const normalized = slot === NORMAL || slot === COLOR || slot === SECONDARY_COLOR;
  return (gl, type, word) => {
    const [x, y = 0, z = 0, w = 1] = unpackAttribute(type, normalized, word).slice(0, size);
    compatOf(gl).sink.attribute(slot, x, y, z, w, "float");
  };
}

function packedArray(slot: number, size: number): PackedSetter<Numbers> {
  return (gl, type, words) => {
    requireArray("value", words, 1);
    packed(slot, size)(gl, type, words[0]);
  };
}

function onUnit<T>(make: (slot: number, size: number) => PackedSetter<T>, size: number): UnitSetter<T> {
  return (gl, target, type, value) => make(texCoordSlot(target), size)(gl, type, value);
}

export const vertexP2ui: PackedSetter<number> = packed(POSITION, 2);
export const vertexP2uiv: PackedSetter<Numbers> = packedArray(POSITION, 2);
export const vertexP3ui: PackedSetter<number> = packed(POSITION, 3);
export const vertexP3uiv: PackedSetter<Numbers> = packedArray(POSITION, 3);
export const vertexP4ui: PackedSetter<number> = packed(POSITION, 4);
export const vertexP4uiv: PackedSetter<Numbers> = packedArray(POSITION, 4);
export const normalP3ui: PackedSetter<number> = packed(NORMAL, 3);
export const normalP3uiv: PackedSetter<Numbers> = packedArray(NORMAL, 3);
export const colorP3ui: PackedSetter<number> = packed(COLOR, 3);
export const colorP3uiv: PackedSetter<Numbers> = packedArray(COLOR, 3);
export const colorP4ui: PackedSetter<number> = packed(COLOR, 4);
export const colorP4uiv: PackedSetter<Numbers> = packedArray(COLOR, 4);
export const secondaryColorP3ui: PackedSetter<number> = packed(SECONDARY_COLOR, 3);
export const secondaryColorP3uiv: PackedSetter<Numbers> = packedArray(SECONDARY_COLOR, 3);
export const texCoordP1ui: PackedSetter<number> = packed(FIRST_TEX_COORD, 1);
export const texCoordP1uiv: PackedSetter<Numbers> = packedArray(FIRST_TEX_COORD, 1);
export const texCoordP2ui: PackedSetter<number> = packed(FIRST_TEX_COORD, 2);
export const texCoordP2uiv: PackedSetter<Numbers> = packedArray(FIRST_TEX_COORD, 2);
export const texCoordP3ui: PackedSetter<number> = packed(FIRST_TEX_COORD, 3);
export const texCoordP3uiv: PackedSetter<Numbers> = packedArray(FIRST_TEX_COORD, 3);
export const texCoordP4ui: PackedSetter<number> = packed(FIRST_TEX_COORD, 4);
export const texCoordP4uiv: PackedSetter<Numbers> = packedArray(FIRST_TEX_COORD, 4);
export const multiTexCoordP1ui: UnitSetter<number> = onUnit(packed, 1);
export const multiTexCoordP1uiv: UnitSetter<Numbers> = onUnit(packedArray, 1);
export const multiTexCoordP2ui: UnitSetter<number> = onUnit(packed, 2);
export const multiTexCoordP2uiv: UnitSetter<Numbers> = onUnit(packedArray, 2);
export const multiTexCoordP3ui: UnitSetter<number> = onUnit(packed, 3);
export const multiTexCoordP3uiv: UnitSetter<Numbers> = onUnit(packedArray, 3);
export const multiTexCoordP4ui: UnitSetter<number> = onUnit(packed, 4);
export const multiTexCoordP4uiv: UnitSetter<Numbers> = onUnit(packedArray, 4);
