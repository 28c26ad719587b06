/**
 * The values of attributes whose array is disabled: every form of `glVertexAttrib*`.
 * @module
 */
import { type Numbers, requireArray } from "../arguments.ts";
import { DIRTY_VERTEX_ARRAY } from "../dirty.ts";
import { requireBelow, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { COMPONENT_TYPES, normalizeComponent } from "./attribute_types.ts";
import type { ScalarKind } from "./vertex_array.ts";

type ScalarSetter = (gl: GLState, index: number, x: number, y?: number, z?: number, w?: number) => void;
type ArraySetter = (gl: GLState, index: number, v: Numbers) => void;
type PackedSetter<T> = (gl: GLState, index: number, type: number, normalized: boolean, value: T) => void;

/** Sets the current value of a slot. */
export function setCurrentValue(
  gl: GLState,
  slot: number,
  x: number,
  y: number,
  z: number,
  w: number,
  kind: ScalarKind = "float",
): void {
  const state = gl.vertexArrays;
  const values = kind === "float" ? state.currentFloats : state.currentInts;
  values[slot * 4] = x;
  values[slot * 4 + 1] = y;
  values[slot * 4 + 2] = z;
  values[slot * 4 + 3] = w;
  state.currentKinds[slot] = kind;
  gl.dirty |= DIRTY_VERTEX_ARRAY;
}

/** The four components of a 2_10_10_10 word. */
export function unpackAttribute(type: number, normalized: boolean, word: number): number[] {
  const component = COMPONENT_TYPES.get(type);
  if (!component?.packed) throw unknownEnum("packed attribute type", type);
  const view = new DataView(Uint32Array.of(word).buffer);
  const values = [0, 1, 2, 3].map((i) => component.read(view, 0, i));
  return normalized ? values.map((value, i) => normalizeComponent(component, value, i)) : values;
}

function fromScalars(kind: ScalarKind): ScalarSetter {
  return (gl, index, x, y = 0, z = 0, w = 1) => {
    requireBelow("the attribute index", index, gl.limits.maxVertexAttribs);
    setCurrentValue(gl, index, x, y, z, w, kind);
  };
}

const [floats, ints, uints] = [fromScalars("float"), fromScalars("int"), fromScalars("uint")];

function normalizedFrom(type: number): ScalarSetter {
  const scale = (value: number) => normalizeComponent(COMPONENT_TYPES.get(type)!, value, 0);
  return (gl, index, x, y, z, w) => floats(gl, index, scale(x), scale(y!), scale(z!), scale(w!));
}

function fromArray(size: number, set: ScalarSetter): ArraySetter {
  return (gl, index, v) => {
    requireArray("v", v, size);
    set(gl, index, v[0], size > 1 ? v[1] : 0, size > 2 ? v[2] : 0, size > 3 ? v[3] : 1);
  };
}

function fromPacked(size: number): PackedSetter<number> {
  const set = fromArray(size, floats);
  return (gl, index, type, normalized, value) => set(gl, index, unpackAttribute(type, normalized, value));
}

function fromPackedArray(size: number): PackedSetter<Numbers> {
  const set = fromPacked(size);
  return (gl, index, type, normalized, value) => {
    requireArray("value", value, 1);
    set(gl, index, type, normalized, value[0]);
  };
}

export const vertexAttrib1f: ScalarSetter = floats;
export const vertexAttrib1fv: ArraySetter = fromArray(1, floats);
export const vertexAttrib1d: ScalarSetter = floats;
export const vertexAttrib1dv: ArraySetter = fromArray(1, floats);
export const vertexAttrib1s: ScalarSetter = floats;
export const vertexAttrib1sv: ArraySetter = fromArray(1, floats);
export const vertexAttrib2f: ScalarSetter = floats;
export const vertexAttrib2fv: ArraySetter = fromArray(2, floats);
export const vertexAttrib2d: ScalarSetter = floats;
export const vertexAttrib2dv: ArraySetter = fromArray(2, floats);
export const vertexAttrib2s: ScalarSetter = floats;
export const vertexAttrib2sv: ArraySetter = fromArray(2, floats);
export const vertexAttrib3f: ScalarSetter = floats;
export const vertexAttrib3fv: ArraySetter = fromArray(3, floats);
export const vertexAttrib3d: ScalarSetter = floats;
export const vertexAttrib3dv: ArraySetter = fromArray(3, floats);
export const vertexAttrib3s: ScalarSetter = floats;
export const vertexAttrib3sv: ArraySetter = fromArray(3, floats);
export const vertexAttrib4f: ScalarSetter = floats;
export const vertexAttrib4fv: ArraySetter = fromArray(4, floats);
export const vertexAttrib4d: ScalarSetter = floats;
export const vertexAttrib4dv: ArraySetter = fromArray(4, floats);
export const vertexAttrib4s: ScalarSetter = floats;
export const vertexAttrib4sv: ArraySetter = fromArray(4, floats);
export const vertexAttrib4bv: ArraySetter = fromArray(4, floats);
export const vertexAttrib4iv: ArraySetter = fromArray(4, floats);
export const vertexAttrib4ubv: ArraySetter = fromArray(4, floats);
export const vertexAttrib4usv: ArraySetter = fromArray(4, floats);
export const vertexAttrib4uiv: ArraySetter = fromArray(4, floats);

export const vertexAttrib4Nub: ScalarSetter = normalizedFrom(GL.GL_UNSIGNED_BYTE);
export const vertexAttrib4Nbv: ArraySetter = fromArray(4, normalizedFrom(GL.GL_BYTE));
export const vertexAttrib4Nsv: ArraySetter = fromArray(4, normalizedFrom(GL.GL_SHORT));
export const vertexAttrib4Niv: ArraySetter = fromArray(4, normalizedFrom(GL.GL_INT));
export const vertexAttrib4Nubv: ArraySetter = fromArray(4, normalizedFrom(GL.GL_UNSIGNED_BYTE));
export const vertexAttrib4Nusv: ArraySetter = fromArray(4, normalizedFrom(GL.GL_UNSIGNED_SHORT));
export const vertexAttrib4Nuiv: ArraySetter = fromArray(4, normalizedFrom(GL.GL_UNSIGNED_INT));

export const vertexAttribI1i: ScalarSetter = ints;
export const vertexAttribI1iv: ArraySetter = fromArray(1, ints);
export const vertexAttribI1ui: ScalarSetter = uints;
export const vertexAttribI1uiv: ArraySetter = fromArray(1, uints);
export const vertexAttribI2i: ScalarSetter = ints;
export const vertexAttribI2iv: ArraySetter = fromArray(2, ints);
export const vertexAttribI2ui: ScalarSetter = uints;
export const vertexAttribI2uiv: ArraySetter = fromArray(2, uints);
export const vertexAttribI3i: ScalarSetter = ints;
export const vertexAttribI3iv: ArraySetter = fromArray(3, ints);
export const vertexAttribI3ui: ScalarSetter = uints;
export const vertexAttribI3uiv: ArraySetter = fromArray(3, uints);
export const vertexAttribI4i: ScalarSetter = ints;
export const vertexAttribI4iv: ArraySetter = fromArray(4, ints);
export const vertexAttribI4ui: ScalarSetter = uints;
export const vertexAttribI4uiv: ArraySetter = fromArray(4, uints);
export const vertexAttribI4bv: ArraySetter = fromArray(4, ints);
export const vertexAttribI4sv: ArraySetter = fromArray(4, ints);
export const vertexAttribI4ubv: ArraySetter = fromArray(4, uints);
export const vertexAttribI4usv: ArraySetter = fromArray(4, uints);

export const vertexAttribP1ui: PackedSetter<number> = fromPacked(1);
export const vertexAttribP1uiv: PackedSetter<Numbers> = fromPackedArray(1);
export const vertexAttribP2ui: PackedSetter<number> = fromPacked(2);
export const vertexAttribP2uiv: PackedSetter<Numbers> = fromPackedArray(2);
export const vertexAttribP3ui: PackedSetter<number> = fromPacked(3);
export const vertexAttribP3uiv: PackedSetter<Numbers> = fromPackedArray(3);
export const vertexAttribP4ui: PackedSetter<number> = fromPacked(4);
export const vertexAttribP4uiv: PackedSetter<Numbers> = fromPackedArray(4);
