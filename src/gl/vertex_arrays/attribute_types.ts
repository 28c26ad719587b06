/**
 * The component types of attribute arrays.
 * @module
 */
import * as GL from "../generated/constants.ts";
import type { AttributeArray, ScalarKind } from "./vertex_array.ts";

/** One of GL's component types. */
export interface ComponentType {
  /** Of one component; of all four where the type is packed. */
  readonly bytes: number;
  readonly kind: ScalarKind;
  readonly packed?: boolean;
  /** The component at a byte offset; component `index` of the word there where the type is packed. */
  read(view: DataView, offset: number, index: number): number;
  /** The value that is normalised to 1. */
  max(index: number): number;
}

function plain(bytes: number, kind: ScalarKind, read: (view: DataView, offset: number) => number): ComponentType {
  const max = kind === "float" ? 1 : 2 ** (bytes * 8 - (kind === "int" ? 1 : 0)) - 1;
  return { bytes, kind, read, max: () => max };
}

function packed(kind: ScalarKind): ComponentType {
  const bits = (index: number) => index < 3 ? 10 : 2;
  return {
    bytes: 4,
    kind,
    packed: true,
    read(view, offset, index) {
      const atTop = view.getUint32(offset, true) << 32 - 10 * index - bits(index);
      return kind === "int" ? atTop >> 32 - bits(index) : atTop >>> 32 - bits(index);
    },
    max: (index) => 2 ** (bits(index) - (kind === "int" ? 1 : 0)) - 1,
  };
}

function fromHalf(half: number): number {
  const [sign, exponent, fraction] = [half >> 15 ? -1 : 1, half >> 10 & 31, (half & 1023) / 1024];
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? (1 + fraction) * 2 ** (exponent - 15) : fraction * 2 ** -14);
}

/** By GL's enum. */
export const COMPONENT_TYPES: ReadonlyMap<number, ComponentType> = new Map([
  [GL.GL_BYTE, plain(1, "int", (view, at) => view.getInt8(at))],
  [GL.GL_UNSIGNED_BYTE, plain(1, "uint", (view, at) => view.getUint8(at))],
  [GL.GL_SHORT, plain(2, "int", (view, at) => view.getInt16(at, true))],
  [GL.GL_UNSIGNED_SHORT, plain(2, "uint", (view, at) => view.getUint16(at, true))],
  [GL.GL_INT, plain(4, "int", (view, at) => view.getInt32(at, true))],
  [GL.GL_UNSIGNED_INT, plain(4, "uint", (view, at) => view.getUint32(at, true))],
  [GL.GL_FLOAT, plain(4, "float", (view, at) => view.getFloat32(at, true))],
  [GL.GL_DOUBLE, plain(8, "float", (view, at) => view.getFloat64(at, true))],
  [GL.GL_HALF_FLOAT, plain(2, "float", (view, at) => fromHalf(view.getUint16(at, true)))],
  [GL.GL_FIXED, plain(4, "float", (view, at) => view.getInt32(at, true) / 65536)],
  [GL.GL_INT_2_10_10_10_REV, packed("int")],
  [GL.GL_UNSIGNED_INT_2_10_10_10_REV, packed("uint")],
]);

/** A component as a normalised array gives it. */
export function normalizeComponent(type: ComponentType, value: number, index: number): number {
  return type.kind === "float" ? value : Math.max(value / type.max(index), -1);
}

/** The components of one element. */
export function componentsOf({ size }: AttributeArray): number {
  return size === GL.GL_BGRA ? 4 : size;
}

/** The bytes of one element. */
export function elementBytes(array: AttributeArray): number {
  const { bytes, packed } = COMPONENT_TYPES.get(array.type)!;
  return packed ? bytes : bytes * componentsOf(array);
}
