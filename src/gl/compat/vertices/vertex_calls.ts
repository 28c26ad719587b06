/**
 * The calls that specify vertices: `glBegin`, `glEnd`, `glRect*`, and every form of each conventional attribute.
 * A setter takes up to four components, so one serves all sizes.
 * @module
 */
import { type Numbers, requireArray } from "../../arguments.ts";
import { unknownEnum } from "../../errors.ts";
import * as GL from "../../generated/constants.ts";
import type { GLState } from "../../state.ts";
import { compatOf } from "../access.ts";
import { MAX_TEXTURE_UNITS } from "../fixed_state.ts";
import { COLOR, EDGE_FLAG, FIRST_TEX_COORD, FOG_COORD, NORMAL, POSITION, SECONDARY_COLOR } from "./slots.ts";

/** A call that takes one to four components. */
export type Setter = (gl: GLState, x: number, y?: number, z?: number, w?: number) => void;
/** Its `v` form. */
export type ArraySetter = (gl: GLState, v: Numbers) => void;
type UnitSetter = (gl: GLState, target: number, s: number, t?: number, r?: number, q?: number) => void;
type UnitArraySetter = (gl: GLState, target: number, v: Numbers) => void;

function plain(slot: number): Setter {
  return (gl, x, y = 0, z = 0, w = 1) => compatOf(gl).sink.attribute(slot, x, y, z, w, "float");
}

/** Maps unsigned integers of this many bits to 0..1. */
function unsigned(slot: number, bits: number): Setter {
  const most = 2 ** bits - 1;
  return (gl, x, y = 0, z = 0, w = most) =>
    compatOf(gl).sink.attribute(slot, x / most, y / most, z / most, w / most, "float");
}

/** Maps signed integers of this many bits to -1..1, by the rule of OpenGL 3.3: (2c + 1) / (2^bits - 1). */
function signed(slot: number, bits: number): Setter {
  const set = unsigned(slot, bits);
  return (gl, x, y = 0, z = 0, w) => set(gl, 2 * x + 1, 2 * y + 1, 2 * z + 1, w === undefined ? w : 2 * w + 1);
}

/** The `v` form of a setter. */
export function fromArray(size: number, set: Setter): ArraySetter {
  return (gl, v) => {
    requireArray("v", v, size);
    set(gl, v[0], size > 1 ? v[1] : undefined, size > 2 ? v[2] : undefined, size > 3 ? v[3] : undefined);
  };
}

/** The slot of the coordinate set that `GL_TEXTUREi` names. */
export function texCoordSlot(target: number): number {
  const set = target - GL.GL_TEXTURE0;
  if (set < 0 || set >= MAX_TEXTURE_UNITS) throw unknownEnum("texture coordinate set", target);
  return FIRST_TEX_COORD + set;
}

const unitTexCoord: UnitSetter = (gl, target, s, t = 0, r = 0, q = 1) =>
  compatOf(gl).sink.attribute(texCoordSlot(target), s, t, r, q, "float");

function unitFromArray(size: number): UnitArraySetter {
  return (gl, target, v) => {
    requireArray("v", v, size);
    unitTexCoord(gl, target, v[0], size > 1 ? v[1] : 0, size > 2 ? v[2] : 0, size > 3 ? v[3] : 1);
  };
}

/** `glBegin`. */
export function begin(gl: GLState, mode: number): void {
  compatOf(gl).sink.begin(mode);
}

/** `glEnd`. */
export function end(gl: GLState): void {
  compatOf(gl).sink.end();
}

/** `glRectf`. */
export function rectf(gl: GLState, x1: number, y1: number, x2: number, y2: number): void {
  begin(gl, GL.GL_QUADS);
  vertex2f(gl, x1, y1);
  vertex2f(gl, x2, y1);
  vertex2f(gl, x2, y2);
  vertex2f(gl, x1, y2);
  end(gl);
}

/** `glRectfv`. */
export function rectfv(gl: GLState, v1: Numbers, v2: Numbers): void {
  requireArray("v1", v1, 2);
  requireArray("v2", v2, 2);
  rectf(gl, v1[0], v1[1], v2[0], v2[1]);
}

/** `glEdgeFlag`. */
export function edgeFlag(gl: GLState, flag: boolean | number): void {
  compatOf(gl).sink.attribute(EDGE_FLAG, flag ? 1 : 0, 0, 0, 1, "float");
}

export const edgeFlagv = fromArray(1, edgeFlag);
export const rectd = rectf;
export const rectdv = rectfv;
export const recti = rectf;
export const rectiv = rectfv;
export const rects = rectf;
export const rectsv = rectfv;

export const vertex2f: Setter = plain(POSITION);
export const vertex2fv: ArraySetter = fromArray(2, vertex2f);
export const vertex3f: Setter = vertex2f;
export const vertex3fv: ArraySetter = fromArray(3, vertex3f);
export const vertex4f: Setter = vertex2f;
export const vertex4fv: ArraySetter = fromArray(4, vertex4f);
export const vertex2d: Setter = vertex2f;
export const vertex2dv: ArraySetter = fromArray(2, vertex2d);
export const vertex3d: Setter = vertex2f;
export const vertex3dv: ArraySetter = fromArray(3, vertex3d);
export const vertex4d: Setter = vertex2f;
export const vertex4dv: ArraySetter = fromArray(4, vertex4d);
export const vertex2i: Setter = vertex2f;
export const vertex2iv: ArraySetter = fromArray(2, vertex2i);
export const vertex3i: Setter = vertex2f;
export const vertex3iv: ArraySetter = fromArray(3, vertex3i);
export const vertex4i: Setter = vertex2f;
export const vertex4iv: ArraySetter = fromArray(4, vertex4i);
export const vertex2s: Setter = vertex2f;
export const vertex2sv: ArraySetter = fromArray(2, vertex2s);
export const vertex3s: Setter = vertex2f;
export const vertex3sv: ArraySetter = fromArray(3, vertex3s);
export const vertex4s: Setter = vertex2f;
export const vertex4sv: ArraySetter = fromArray(4, vertex4s);

export const normal3f: Setter = plain(NORMAL);
export const normal3fv: ArraySetter = fromArray(3, normal3f);
export const normal3d: Setter = normal3f;
export const normal3dv: ArraySetter = fromArray(3, normal3d);
export const normal3b: Setter = signed(NORMAL, 8);
export const normal3bv: ArraySetter = fromArray(3, normal3b);
export const normal3s: Setter = signed(NORMAL, 16);
export const normal3sv: ArraySetter = fromArray(3, normal3s);
export const normal3i: Setter = signed(NORMAL, 32);
export const normal3iv: ArraySetter = fromArray(3, normal3i);

export const color3f: Setter = plain(COLOR);
export const color3fv: ArraySetter = fromArray(3, color3f);
export const color4f: Setter = color3f;
export const color4fv: ArraySetter = fromArray(4, color4f);
export const color3d: Setter = color3f;
export const color3dv: ArraySetter = fromArray(3, color3d);
export const color4d: Setter = color3f;
export const color4dv: ArraySetter = fromArray(4, color4d);
export const color3b: Setter = signed(COLOR, 8);
export const color3bv: ArraySetter = fromArray(3, color3b);
export const color4b: Setter = color3b;
export const color4bv: ArraySetter = fromArray(4, color4b);
export const color3s: Setter = signed(COLOR, 16);
export const color3sv: ArraySetter = fromArray(3, color3s);
export const color4s: Setter = color3s;
export const color4sv: ArraySetter = fromArray(4, color4s);
export const color3i: Setter = signed(COLOR, 32);
export const color3iv: ArraySetter = fromArray(3, color3i);
export const color4i: Setter = color3i;
export const color4iv: ArraySetter = fromArray(4, color4i);
export const color3ub: Setter = unsigned(COLOR, 8);
export const color3ubv: ArraySetter = fromArray(3, color3ub);
export const color4ub: Setter = color3ub;
export const color4ubv: ArraySetter = fromArray(4, color4ub);
export const color3us: Setter = unsigned(COLOR, 16);
export const color3usv: ArraySetter = fromArray(3, color3us);
export const color4us: Setter = color3us;
export const color4usv: ArraySetter = fromArray(4, color4us);
export const color3ui: Setter = unsigned(COLOR, 32);
export const color3uiv: ArraySetter = fromArray(3, color3ui);
export const color4ui: Setter = color3ui;
export const color4uiv: ArraySetter = fromArray(4, color4ui);

export const secondaryColor3f: Setter = plain(SECONDARY_COLOR);
export const secondaryColor3fv: ArraySetter = fromArray(3, secondaryColor3f);
export const secondaryColor3d: Setter = secondaryColor3f;
export const secondaryColor3dv: ArraySetter = fromArray(3, secondaryColor3d);
export const secondaryColor3b: Setter = signed(SECONDARY_COLOR, 8);
export const secondaryColor3bv: ArraySetter = fromArray(3, secondaryColor3b);
export const secondaryColor3s: Setter = signed(SECONDARY_COLOR, 16);
export const secondaryColor3sv: ArraySetter = fromArray(3, secondaryColor3s);
export const secondaryColor3i: Setter = signed(SECONDARY_COLOR, 32);
export const secondaryColor3iv: ArraySetter = fromArray(3, secondaryColor3i);
export const secondaryColor3ub: Setter = unsigned(SECONDARY_COLOR, 8);
export const secondaryColor3ubv: ArraySetter = fromArray(3, secondaryColor3ub);
export const secondaryColor3us: Setter = unsigned(SECONDARY_COLOR, 16);
export const secondaryColor3usv: ArraySetter = fromArray(3, secondaryColor3us);
export const secondaryColor3ui: Setter = unsigned(SECONDARY_COLOR, 32);
export const secondaryColor3uiv: ArraySetter = fromArray(3, secondaryColor3ui);

export const fogCoordf: Setter = plain(FOG_COORD);
export const fogCoordfv: ArraySetter = fromArray(1, fogCoordf);
export const fogCoordd: Setter = fogCoordf;
export const fogCoorddv: ArraySetter = fromArray(1, fogCoordd);

export const texCoord1f: Setter = plain(FIRST_TEX_COORD);
export const texCoord1fv: ArraySetter = fromArray(1, texCoord1f);
export const texCoord2f: Setter = texCoord1f;
export const texCoord2fv: ArraySetter = fromArray(2, texCoord2f);
export const texCoord3f: Setter = texCoord1f;
export const texCoord3fv: ArraySetter = fromArray(3, texCoord3f);
export const texCoord4f: Setter = texCoord1f;
export const texCoord4fv: ArraySetter = fromArray(4, texCoord4f);
export const texCoord1d: Setter = texCoord1f;
export const texCoord1dv: ArraySetter = fromArray(1, texCoord1d);
export const texCoord2d: Setter = texCoord1f;
export const texCoord2dv: ArraySetter = fromArray(2, texCoord2d);
export const texCoord3d: Setter = texCoord1f;
export const texCoord3dv: ArraySetter = fromArray(3, texCoord3d);
export const texCoord4d: Setter = texCoord1f;
export const texCoord4dv: ArraySetter = fromArray(4, texCoord4d);
export const texCoord1i: Setter = texCoord1f;
export const texCoord1iv: ArraySetter = fromArray(1, texCoord1i);
export const texCoord2i: Setter = texCoord1f;
export const texCoord2iv: ArraySetter = fromArray(2, texCoord2i);
export const texCoord3i: Setter = texCoord1f;
export const texCoord3iv: ArraySetter = fromArray(3, texCoord3i);
export const texCoord4i: Setter = texCoord1f;
export const texCoord4iv: ArraySetter = fromArray(4, texCoord4i);
export const texCoord1s: Setter = texCoord1f;
export const texCoord1sv: ArraySetter = fromArray(1, texCoord1s);
export const texCoord2s: Setter = texCoord1f;
export const texCoord2sv: ArraySetter = fromArray(2, texCoord2s);
export const texCoord3s: Setter = texCoord1f;
export const texCoord3sv: ArraySetter = fromArray(3, texCoord3s);
export const texCoord4s: Setter = texCoord1f;
export const texCoord4sv: ArraySetter = fromArray(4, texCoord4s);

export const multiTexCoord1f: UnitSetter = unitTexCoord;
export const multiTexCoord1fv: UnitArraySetter = unitFromArray(1);
export const multiTexCoord2f: UnitSetter = unitTexCoord;
export const multiTexCoord2fv: UnitArraySetter = unitFromArray(2);
export const multiTexCoord3f: UnitSetter = unitTexCoord;
export const multiTexCoord3fv: UnitArraySetter = unitFromArray(3);
export const multiTexCoord4f: UnitSetter = unitTexCoord;
export const multiTexCoord4fv: UnitArraySetter = unitFromArray(4);
export const multiTexCoord1d: UnitSetter = unitTexCoord;
export const multiTexCoord1dv: UnitArraySetter = unitFromArray(1);
export const multiTexCoord2d: UnitSetter = unitTexCoord;
export const multiTexCoord2dv: UnitArraySetter = unitFromArray(2);
export const multiTexCoord3d: UnitSetter = unitTexCoord;
export const multiTexCoord3dv: UnitArraySetter = unitFromArray(3);
export const multiTexCoord4d: UnitSetter = unitTexCoord;
export const multiTexCoord4dv: UnitArraySetter = unitFromArray(4);
export const multiTexCoord1i: UnitSetter = unitTexCoord;
export const multiTexCoord1iv: UnitArraySetter = unitFromArray(1);
export const multiTexCoord2i: UnitSetter = unitTexCoord;
export const multiTexCoord2iv: UnitArraySetter = unitFromArray(2);
export const multiTexCoord3i: UnitSetter = unitTexCoord;
export const multiTexCoord3iv: UnitArraySetter = unitFromArray(3);
export const multiTexCoord4i: UnitSetter = unitTexCoord;
export const multiTexCoord4iv: UnitArraySetter = unitFromArray(4);
export const multiTexCoord1s: UnitSetter = unitTexCoord;
export const multiTexCoord1sv: UnitArraySetter = unitFromArray(1);
export const multiTexCoord2s: UnitSetter = unitTexCoord;
export const multiTexCoord2sv: UnitArraySetter = unitFromArray(2);
export const multiTexCoord3s: UnitSetter = unitTexCoord;
export const multiTexCoord3sv: UnitArraySetter = unitFromArray(3);
export const multiTexCoord4s: UnitSetter = unitTexCoord;
export const multiTexCoord4sv: UnitArraySetter = unitFromArray(4);
