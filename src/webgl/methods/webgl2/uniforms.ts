/**
 * WebGL 2's methods of uniforms and uniform blocks.
 * @module
 */
import * as GL from "../../../gl/generated/constants.ts";
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import { toIdentifier } from "../../identifiers.ts";
import { type Any, type NumberList, toEnums, toStrings } from "../../idl.ts";
import type { WebGLProgram, WebGLUniformLocation } from "../../interfaces.ts";
import { PROGRAM } from "../../kinds.ts";
import { locationInUse } from "../../uniform_location.ts";
import { type MatrixSetter, matrixSetter, type VectorSetter, vectorSetter } from "../../uniform_setters.ts";

export function uniform1ui(face: Face, location: WebGLUniformLocation | null, x: number): void {
  const at = locationInUse(face, location);
  if (at >= 0) core.uniform1ui(face.gl, at, x >>> 0);
}

export function uniform2ui(face: Face, location: WebGLUniformLocation | null, x: number, y: number): void {
  const at = locationInUse(face, location);
  if (at >= 0) core.uniform2ui(face.gl, at, x >>> 0, y >>> 0);
}

export function uniform3ui(face: Face, location: WebGLUniformLocation | null, x: number, y: number, z: number): void {
  const at = locationInUse(face, location);
  if (at >= 0) core.uniform3ui(face.gl, at, x >>> 0, y >>> 0, z >>> 0);
}

export function uniform4ui(
  face: Face,
  location: WebGLUniformLocation | null,
  x: number,
  y: number,
  z: number,
  w: number,
): void {
  const at = locationInUse(face, location);
  if (at >= 0) core.uniform4ui(face.gl, at, x >>> 0, y >>> 0, z >>> 0, w >>> 0);
}

export const uniform1uiv: VectorSetter = vectorSetter(core.uniform1uiv, 1);
export const uniform2uiv: VectorSetter = vectorSetter(core.uniform2uiv, 2);
export const uniform3uiv: VectorSetter = vectorSetter(core.uniform3uiv, 3);
export const uniform4uiv: VectorSetter = vectorSetter(core.uniform4uiv, 4);
export const uniformMatrix2x3fv: MatrixSetter = matrixSetter(core.uniformMatrix2x3fv, 6);
export const uniformMatrix2x4fv: MatrixSetter = matrixSetter(core.uniformMatrix2x4fv, 8);
export const uniformMatrix3x2fv: MatrixSetter = matrixSetter(core.uniformMatrix3x2fv, 6);
export const uniformMatrix3x4fv: MatrixSetter = matrixSetter(core.uniformMatrix3x4fv, 12);
export const uniformMatrix4x2fv: MatrixSetter = matrixSetter(core.uniformMatrix4x2fv, 8);
export const uniformMatrix4x3fv: MatrixSetter = matrixSetter(core.uniformMatrix4x3fv, 12);

export function getUniformIndices(face: Face, program: WebGLProgram, uniformNames: Iterable<string>): number[] | null {
  const names = toStrings("uniformNames", uniformNames).map((name) => toIdentifier(face, name));
  return core.uniformIndices(face.gl, face.objects.existing(PROGRAM, program), names);
}

export function getActiveUniforms(face: Face, program: WebGLProgram, uniformIndices: NumberList, pname: number): Any {
  const indices = toEnums("uniformIndices", uniformIndices);
  const values = core.uniformProperties(
    face.gl,
    face.objects.existing(PROGRAM, program),
    indices,
    face.known("pname", pname),
  );
  return pname >>> 0 === GL.GL_UNIFORM_IS_ROW_MAJOR ? values.map(Boolean) : values;
}

export function getUniformBlockIndex(face: Face, program: WebGLProgram, uniformBlockName: string): number {
  const name = face.objects.existing(PROGRAM, program);
  return core.getUniformBlockIndex(face.gl, name, toIdentifier(face, uniformBlockName));
}

/** WebGL tells nothing of the blocks of a program whose link failed. */
function linkedName(face: Face, program: WebGLProgram): number {
  const name = face.objects.existing(PROGRAM, program);
  core.requireLinked(face.gl, name);
  return name;
}

export function getActiveUniformBlockParameter(
  face: Face,
  program: WebGLProgram,
  uniformBlockIndex: number,
  pname: number,
): Any {
  const value = core.uniformBlockParameter(
    face.gl,
    linkedName(face, program),
    uniformBlockIndex >>> 0,
    face.known("pname", pname),
  );
  return typeof value === "object" ? new Uint32Array(value) : value;
}

export function getActiveUniformBlockName(face: Face, program: WebGLProgram, uniformBlockIndex: number): string | null {
  return core.uniformBlockName(face.gl, linkedName(face, program), uniformBlockIndex >>> 0);
}

export function uniformBlockBinding(
  face: Face,
  program: WebGLProgram,
  uniformBlockIndex: number,
  binding: number,
): void {
  core.uniformBlockBinding(face.gl, face.objects.existing(PROGRAM, program), uniformBlockIndex >>> 0, binding >>> 0);
}
