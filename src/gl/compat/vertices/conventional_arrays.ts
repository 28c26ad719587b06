/**
 * The arrays of the conventional attributes: `glVertexPointer` and its kind, their switches and their queries.
 * @module
 */
import { bytesOf, offsetOf, type Pointer, requireArray } from "../../arguments.ts";
import { DIRTY_VERTEX_ARRAY } from "../../dirty.ts";
import { invalidOperation, invalidValue, requireNonNegative, unknownEnum } from "../../errors.ts";
import * as GL from "../../generated/constants.ts";
import type { GLState } from "../../state.ts";
import type { Capability, StateVariable } from "../../state_table.ts";
import { COMPONENT_TYPES } from "../../vertex_arrays/attribute_types.ts";
import { specifyArray } from "../../vertex_arrays/pointers.ts";
import type { AttributeArray } from "../../vertex_arrays/vertex_array.ts";
import { compatOf } from "../access.ts";
import { COLOR, EDGE_FLAG, FIRST_TEX_COORD, FOG_COORD, NORMAL, POSITION, SECONDARY_COLOR } from "./slots.ts";
import { texCoordSlot } from "./vertex_calls.ts";

const FLOATS = [GL.GL_HALF_FLOAT, GL.GL_FLOAT, GL.GL_DOUBLE];
const COORDINATES = [...FLOATS, GL.GL_SHORT, GL.GL_INT, GL.GL_INT_2_10_10_10_REV, GL.GL_UNSIGNED_INT_2_10_10_10_REV];
const COLORS = [...COORDINATES, GL.GL_BYTE, GL.GL_UNSIGNED_BYTE, GL.GL_UNSIGNED_SHORT, GL.GL_UNSIGNED_INT];

interface ConventionalArray {
  readonly slot: number;
  /** The first is the initial one. */
  readonly sizes: readonly number[];
  readonly types: readonly number[];
  readonly normalized?: boolean;
}

/** By the stem of their enums: `GL_VERTEX_ARRAY`, `GL_VERTEX_ARRAY_SIZE` and so on. */
const ARRAYS = {
  VERTEX: { slot: POSITION, sizes: [4, 2, 3], types: COORDINATES },
  NORMAL: { slot: NORMAL, sizes: [3], types: [...COORDINATES, GL.GL_BYTE], normalized: true },
  COLOR: { slot: COLOR, sizes: [4, 3, GL.GL_BGRA], types: COLORS, normalized: true },
  SECONDARY_COLOR: { slot: SECONDARY_COLOR, sizes: [3, 4, GL.GL_BGRA], types: COLORS, normalized: true },
  FOG_COORD: { slot: FOG_COORD, sizes: [1], types: FLOATS },
  EDGE_FLAG: { slot: EDGE_FLAG, sizes: [1], types: [GL.GL_UNSIGNED_BYTE] },
  TEXTURE_COORD: { slot: FIRST_TEX_COORD, sizes: [4, 1, 2, 3], types: COORDINATES },
} as const satisfies Record<string, ConventionalArray>;

type Stem = keyof typeof ARRAYS;

const STEMS = Object.keys(ARRAYS) as Stem[];

function enumOf(stem: Stem, suffix = ""): number | undefined {
  return (GL as Record<string, unknown>)[`GL_${stem}_ARRAY${suffix}`] as number | undefined;
}

function slotOf(gl: GLState, stem: Stem): number {
  return ARRAYS[stem].slot + (stem === "TEXTURE_COORD" ? compatOf(gl).clientActiveUnit : 0);
}

function arrayOf(gl: GLState, stem: Stem): AttributeArray {
  return gl.vertexArrays.bound.arrays[slotOf(gl, stem)];
}

function specify(gl: GLState, stem: Stem, size: number, type: number, stride: number, pointer: Pointer): void {
  const { sizes, types, normalized = false }: ConventionalArray = ARRAYS[stem];
  if (!types.includes(type)) throw unknownEnum("type for this array", type);
  if (!sizes.includes(size)) throw invalidValue(`this array cannot have size ${size}`);
  const { packed } = COMPONENT_TYPES.get(type)!;
  if (packed && size < 4 && stem !== "NORMAL") throw invalidOperation("a packed type has four components");
  if (size === GL.GL_BGRA && !packed && type !== GL.GL_UNSIGNED_BYTE) {
    throw invalidOperation("BGRA needs unsigned bytes or a packed type");
  }
  specifyArray(gl, slotOf(gl, stem), packed ? Math.max(size, 4) : size, type, normalized, false, stride, pointer);
}

type SizedPointer = (gl: GLState, size: number, type: number, stride: number, pointer: Pointer) => void;
type TypedPointer = (gl: GLState, type: number, stride: number, pointer: Pointer) => void;

export const vertexPointer: SizedPointer = (gl, ...layout) => specify(gl, "VERTEX", ...layout);
export const colorPointer: SizedPointer = (gl, ...layout) => specify(gl, "COLOR", ...layout);
export const secondaryColorPointer: SizedPointer = (gl, ...layout) => specify(gl, "SECONDARY_COLOR", ...layout);
export const texCoordPointer: SizedPointer = (gl, ...layout) => specify(gl, "TEXTURE_COORD", ...layout);
export const normalPointer: TypedPointer = (gl, ...layout) => specify(gl, "NORMAL", 3, ...layout);
export const fogCoordPointer: TypedPointer = (gl, ...layout) => specify(gl, "FOG_COORD", 1, ...layout);

/** `glEdgeFlagPointer`. */
export function edgeFlagPointer(gl: GLState, stride: number, pointer: Pointer): void {
  specify(gl, "EDGE_FLAG", 1, GL.GL_UNSIGNED_BYTE, stride, pointer);
}

function setEnabled(gl: GLState, stem: Stem, enabled: boolean): void {
  arrayOf(gl, stem).enabled = enabled;
  gl.dirty |= DIRTY_VERTEX_ARRAY;
}

const STEMS_BY_SWITCH = new Map(STEMS.map((stem) => [enumOf(stem)!, stem]));

function stemOfSwitch(array: number): Stem {
  const stem = STEMS_BY_SWITCH.get(array);
  if (!stem) throw unknownEnum("client array", array);
  return stem;
}

/** `glEnableClientState`. */
export function enableClientState(gl: GLState, array: number): void {
  setEnabled(gl, stemOfSwitch(array), true);
}

/** `glDisableClientState`. There is no colour-index mode, so its array is always disabled. */
export function disableClientState(gl: GLState, array: number): void {
  if (array !== GL.GL_INDEX_ARRAY) setEnabled(gl, stemOfSwitch(array), false);
}

/** `glClientActiveTexture`. */
export function clientActiveTexture(gl: GLState, texture: number): void {
  compatOf(gl).clientActiveUnit = texCoordSlot(texture) - FIRST_TEX_COORD;
}

/** From `GL_V2F` on: the components of the texture coordinate, colour, normal and vertex. Colour -4 is four bytes. */
const INTERLEAVED_FORMATS = [
  [0, 0, 0, 2],
  [0, 0, 0, 3],
  [0, -4, 0, 2],
  [0, -4, 0, 3],
  [0, 3, 0, 3],
  [0, 0, 3, 3],
  [0, 4, 3, 3],
  [2, 0, 0, 3],
  [4, 0, 0, 4],
  [2, -4, 0, 3],
  [2, 3, 0, 3],
  [2, 0, 3, 3],
  [2, 4, 3, 3],
  [4, 4, 3, 4],
];

/** `glInterleavedArrays`. */
export function interleavedArrays(gl: GLState, format: number, stride: number, pointer: Pointer): void {
  const sizes = INTERLEAVED_FORMATS[format - GL.GL_V2F];
  requireNonNegative("the stride", stride);
  if (!sizes) throw unknownEnum("interleaved format", format);
  const start = gl.buffers.array ? offsetOf("pointer", pointer) : bytesOf("pointer", pointer);
  const bytes = sizes.map((size) => size < 0 ? -size : size * 4);
  let offset = 0;
  (["TEXTURE_COORD", "COLOR", "NORMAL", "VERTEX"] as const).forEach((stem, i) => {
    const part = typeof start === "number" ? start + offset : start.subarray(offset);
    const type = sizes[i] < 0 ? GL.GL_UNSIGNED_BYTE : GL.GL_FLOAT;
    if (sizes[i] !== 0) specify(gl, stem, Math.abs(sizes[i]), type, stride || bytes.reduce((a, b) => a + b), part);
    setEnabled(gl, stem, sizes[i] !== 0);
    offset += bytes[i];
  });
  for (const stem of ["EDGE_FLAG", "SECONDARY_COLOR", "FOG_COORD"] as const) setEnabled(gl, stem, false);
}

/** `glGetPointerv`. */
export function getPointerv(gl: GLState, pname: number, params: Pointer[]): void {
  const stem = gl.api === "gl" && STEMS.find((stem) => enumOf(stem, "_POINTER") === pname);
  if (!stem) throw unknownEnum("pointer", pname);
  requireArray("params", params, 1);
  const { buffer, client, offset } = arrayOf(gl, stem);
  params[0] = buffer ? offset : client;
}

/** The arrays' switches, which `glIsEnabled` and `glGet*` read. Like Mesa, `glEnable` takes them too. */
export function arrayCapabilities(): Record<number, Capability> {
  return Object.fromEntries(STEMS.map((stem): [number, Capability] => [
    enumOf(stem)!,
    { read: (gl) => arrayOf(gl, stem).enabled, write: (gl, enabled) => setEnabled(gl, stem, enabled) },
  ]));
}

/** What `glGet*` says of the arrays. */
export function arrayVariables(): Record<number, StateVariable> {
  const table: Record<number, StateVariable> = {};
  for (const stem of STEMS) {
    const properties: Record<string, (array: AttributeArray) => number> = {
      _SIZE: ({ size, buffer, client }) => buffer || client ? size : ARRAYS[stem].sizes[0],
      _TYPE: ({ type }) => type,
      _STRIDE: ({ stride }) => stride,
      _BUFFER_BINDING: ({ buffer }) => buffer?.name ?? 0,
    };
    for (const [suffix, read] of Object.entries(properties)) {
      const pname = enumOf(stem, suffix);
      if (pname) table[pname] = { read: (gl) => read(arrayOf(gl, stem)) };
    }
  }
  return table;
}
