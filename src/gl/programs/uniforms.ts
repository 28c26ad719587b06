/**
 * `glUniform*`. The array forms also take the index of their first value, for WebGL 2.
 * @module
 */
import type { Numbers } from "../arguments.ts";
import { invalidOperation } from "../errors.ts";
import type { GLState } from "../state.ts";
import type { Executable } from "./executable.ts";
import { KIND, signatureOf } from "./uniform_slot.ts";
import { writeArray, writeFloats, writeSpread } from "./uniform_writes.ts";

type ComponentSetter = (gl: GLState, location: number, x: number, y?: number, z?: number, w?: number) => void;
type VectorSetter = (gl: GLState, location: number, count: number, value: Numbers, start?: number) => void;
type MatrixSetter = (
  gl: GLState,
  location: number,
  count: number,
  transpose: boolean,
  value: Numbers,
  start?: number,
) => void;

function inUse(gl: GLState): Executable {
  const { executable } = gl.programs;
  if (executable === null) throw invalidOperation("no program is in use");
  return executable;
}

function floatSetter(rows: number): ComponentSetter {
  const signature = signatureOf(KIND.float, rows);
  return (gl, location, x, y = 0, z = 0, w = 0) => writeFloats(gl, inUse(gl), location, signature, x, y, z, w);
}

function integerSetter(kind: number, rows: number): ComponentSetter {
  const signature = signatureOf(kind, rows);
  return (gl, location, x, y = 0, z = 0, w = 0) => writeSpread(gl, inUse(gl), location, signature, x, y, z, w);
}

function vectorSetter(kind: number, rows: number): VectorSetter {
  const signature = signatureOf(kind, rows);
  return (gl, location, count, value, start = 0) =>
    writeArray(gl, inUse(gl), location, signature, count, false, value, start);
}

function matrixSetter(columns: number, rows: number): MatrixSetter {
  const signature = signatureOf(KIND.float, rows, columns);
  return (gl, location, count, transpose, value, start = 0) =>
    writeArray(gl, inUse(gl), location, signature, count, transpose, value, start);
}

export const uniform1f: ComponentSetter = floatSetter(1);
export const uniform2f: ComponentSetter = floatSetter(2);
export const uniform3f: ComponentSetter = floatSetter(3);
export const uniform4f: ComponentSetter = floatSetter(4);
export const uniform1i: ComponentSetter = integerSetter(KIND.int, 1);
export const uniform2i: ComponentSetter = integerSetter(KIND.int, 2);
export const uniform3i: ComponentSetter = integerSetter(KIND.int, 3);
export const uniform4i: ComponentSetter = integerSetter(KIND.int, 4);
export const uniform1ui: ComponentSetter = integerSetter(KIND.uint, 1);
export const uniform2ui: ComponentSetter = integerSetter(KIND.uint, 2);
export const uniform3ui: ComponentSetter = integerSetter(KIND.uint, 3);
export const uniform4ui: ComponentSetter = integerSetter(KIND.uint, 4);

export const uniform1fv: VectorSetter = vectorSetter(KIND.float, 1);
export const uniform2fv: VectorSetter = vectorSetter(KIND.float, 2);
export const uniform3fv: VectorSetter = vectorSetter(KIND.float, 3);
export const uniform4fv: VectorSetter = vectorSetter(KIND.float, 4);
export const uniform1iv: VectorSetter = vectorSetter(KIND.int, 1);
export const uniform2iv: VectorSetter = vectorSetter(KIND.int, 2);
export const uniform3iv: VectorSetter = vectorSetter(KIND.int, 3);
export const uniform4iv: VectorSetter = vectorSetter(KIND.int, 4);
export const uniform1uiv: VectorSetter = vectorSetter(KIND.uint, 1);
export const uniform2uiv: VectorSetter = vectorSetter(KIND.uint, 2);
export const uniform3uiv: VectorSetter = vectorSetter(KIND.uint, 3);
export const uniform4uiv: VectorSetter = vectorSetter(KIND.uint, 4);

export const uniformMatrix2fv: MatrixSetter = matrixSetter(2, 2);
export const uniformMatrix2x3fv: MatrixSetter = matrixSetter(2, 3);
export const uniformMatrix2x4fv: MatrixSetter = matrixSetter(2, 4);
export const uniformMatrix3x2fv: MatrixSetter = matrixSetter(3, 2);
export const uniformMatrix3fv: MatrixSetter = matrixSetter(3, 3);
export const uniformMatrix3x4fv: MatrixSetter = matrixSetter(3, 4);
export const uniformMatrix4x2fv: MatrixSetter = matrixSetter(4, 2);
export const uniformMatrix4x3fv: MatrixSetter = matrixSetter(4, 3);
export const uniformMatrix4fv: MatrixSetter = matrixSetter(4, 4);
