/**
 * The `uniform*v` methods, which differ only in the size and type of what they set. They allocate nothing.
 * @module
 */
import { invalidValue } from "../gl/errors.ts";
import type { GLState } from "../gl/state.ts";
import type { Face } from "./face.ts";
import { type NumberList, toList, toUint64 } from "./idl.ts";
import type { WebGLUniformLocation } from "./interfaces.ts";
import { rangeLength } from "./ranges.ts";
import { locationInUse } from "./uniform_location.ts";

/** `srcOffset` and `srcLength` are WebGL 2's. */
export type VectorSetter = (
  face: Face,
  location: WebGLUniformLocation | null,
  data: NumberList,
  srcOffset?: number,
  srcLength?: number,
) => void;

/** `srcOffset`, `srcLength` and a true `transpose` are WebGL 2's. */
export type MatrixSetter = (
  face: Face,
  location: WebGLUniformLocation | null,
  transpose: boolean,
  data: NumberList,
  srcOffset?: number,
  srcLength?: number,
) => void;

/** How many values of `size` numbers the range holds. */
function countValues(available: number, offset: number, srcLength: number, size: number): number {
  const length = rangeLength(available, offset, srcLength);
  if (length === 0 || length % size !== 0) throw invalidValue(`${length} numbers do not make whole values of ${size}`);
  return length / size;
}

/** The method over a `glUniform*v`. */
export function vectorSetter(
  set: (gl: GLState, location: number, count: number, values: ArrayLike<number>, start: number) => void,
  size: number,
): VectorSetter {
  return (face, location, data, srcOffset = 0, srcLength = 0) => {
    const list = toList("data", data);
    const at = locationInUse(face, location);
    if (at < 0) return;
    const offset = face.version === 2 ? toUint64(srcOffset) : 0;
    const count = countValues(list.length, offset, face.version === 2 ? srcLength >>> 0 : 0, size);
    set(face.gl, at, count, list, offset);
  };
}

/** The method over a `glUniformMatrix*fv`. */
export function matrixSetter(
  set: (
    gl: GLState,
    location: number,
    count: number,
    transpose: boolean,
    values: ArrayLike<number>,
    start: number,
  ) => void,
  size: number,
): MatrixSetter {
  return (face, location, transpose, data, srcOffset = 0, srcLength = 0) => {
    const list = toList("data", data);
    const at = locationInUse(face, location);
    if (at < 0) return;
    if (transpose && face.version === 1) throw invalidValue("WebGL 1 cannot transpose a matrix");
    const offset = face.version === 2 ? toUint64(srcOffset) : 0;
    const count = countValues(list.length, offset, face.version === 2 ? srcLength >>> 0 : 0, size);
    set(face.gl, at, count, !!transpose, list, offset);
  };
}
