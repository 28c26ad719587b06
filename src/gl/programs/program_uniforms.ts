/**
 * `glProgramUniform*`: `glUniform*` for a program that need not be in use.
 * @module
 */
import type { Numbers } from "../arguments.ts";
import type { GLState } from "../state.ts";
import { requireLinked } from "./objects.ts";
import { KIND, signatureOf } from "./uniform_slot.ts";
import { writeArray, writeFloats, writeSpread } from "./uniform_writes.ts";

type ComponentSetter = (
  gl: GLState,
  program: number,
  location: number,
  x: number,
  y?: number,
  z?: number,
  w?: number,
) => void;
type VectorSetter = (gl: GLState, program: number, location: number, count: number, value: Numbers) => void;
type MatrixSetter = (
  gl: GLState,
  program: number,
  location: number,
  count: number,
  transpose: boolean,
  value: Numbers,
) => void;

function floatSetter(rows: number): ComponentSetter {
  const signature = signatureOf(KIND.float, rows);
  return (gl, program, location, x, y = 0, z = 0, w = 0) =>
    writeFloats(gl, requireLinked(gl, program), location, signature, x, y, z, w);
}

function integerSetter(kind: number, rows: number): ComponentSetter {
  const signature = signatureOf(kind, rows);
  return (gl, program, location, x, y = 0, z = 0, w = 0) =>
    writeSpread(gl, requireLinked(gl, program), location, signature, x, y, z, w);
}

function vectorSetter(kind: number, rows: number): VectorSetter {
  const signature = signatureOf(kind, rows);
  return (gl, program, location, count, value) =>
    writeArray(gl, requireLinked(gl, program), location, signature, count, false, value, 0);
}

function matrixSetter(columns: number, rows: number): MatrixSetter {
  const signature = signatureOf(KIND.float, rows, columns);
  return (gl, program, location, count, transpose, value) =>
    writeArray(gl, requireLinked(gl, program), location, signature, count, transpose, value, 0);
}

export const programUniform1f: ComponentSetter = floatSetter(1);
export const programUniform2f: ComponentSetter = floatSetter(2);
export const programUniform3f: ComponentSetter = floatSetter(3);
export const programUniform4f: ComponentSetter = floatSetter(4);
export const programUniform1i: ComponentSetter = integerSetter(KIND.int, 1);
export const programUniform2i: ComponentSetter = integerSetter(KIND.int, 2);
export const programUniform3i: ComponentSetter = integerSetter(KIND.int, 3);
export const programUniform4i: ComponentSetter = integerSetter(KIND.int, 4);
export const programUniform1ui: ComponentSetter = integerSetter(KIND.uint, 1);
export const programUniform2ui: ComponentSetter = integerSetter(KIND.uint, 2);
export const programUniform3ui: ComponentSetter = integerSetter(KIND.uint, 3);
export const programUniform4ui: ComponentSetter = integerSetter(KIND.uint, 4);

export const programUniform1fv: VectorSetter = vectorSetter(KIND.float, 1);
export const programUniform2fv: VectorSetter = vectorSetter(KIND.float, 2);
export const programUniform3fv: VectorSetter = vectorSetter(KIND.float, 3);
export const programUniform4fv: VectorSetter = vectorSetter(KIND.float, 4);
export const programUniform1iv: VectorSetter = vectorSetter(KIND.int, 1);
export const programUniform2iv: VectorSetter = vectorSetter(KIND.int, 2);
export const programUniform3iv: VectorSetter = vectorSetter(KIND.int, 3);
export const programUniform4iv: VectorSetter = vectorSetter(KIND.int, 4);
export const programUniform1uiv: VectorSetter = vectorSetter(KIND.uint, 1);
export const programUniform2uiv: VectorSetter = vectorSetter(KIND.uint, 2);
export const programUniform3uiv: VectorSetter = vectorSetter(KIND.uint, 3);
export const programUniform4uiv: VectorSetter = vectorSetter(KIND.uint, 4);

export const programUniformMatrix2fv: MatrixSetter = matrixSetter(2, 2);
export const programUniformMatrix2x3fv: MatrixSetter = matrixSetter(2, 3);
export const programUniformMatrix2x4fv: MatrixSetter = matrixSetter(2, 4);
export const programUniformMatrix3x2fv: MatrixSetter = matrixSetter(3, 2);
export const programUniformMatrix3fv: MatrixSetter = matrixSetter(3, 3);
export const programUniformMatrix3x4fv: MatrixSetter = matrixSetter(3, 4);
export const programUniformMatrix4x2fv: MatrixSetter = matrixSetter(4, 2);
export const programUniformMatrix4x3fv: MatrixSetter = matrixSetter(4, 3);
export const programUniformMatrix4fv: MatrixSetter = matrixSetter(4, 4);
