/**
 * The methods of uniforms in the default block.
 * @module
 */
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import { toIdentifier } from "../../identifiers.ts";
import type { Any } from "../../idl.ts";
import type { WebGLProgram, WebGLUniformLocation } from "../../interfaces.ts";
import { PROGRAM } from "../../kinds.ts";
import { createLocation, locationIn, locationInUse } from "../../uniform_location.ts";
import { type MatrixSetter, matrixSetter, type VectorSetter, vectorSetter } from "../../uniform_setters.ts";

const TYPED_ARRAYS = { float: Float32Array, int: Int32Array, uint: Uint32Array };

export function getUniformLocation(face: Face, program: WebGLProgram, name: string): WebGLUniformLocation | null {
  const programName = face.objects.existing(PROGRAM, program);
  const location = core.getUniformLocation(face.gl, programName, toIdentifier(face, name));
  return location < 0 ? null : createLocation(core.requireLinked(face.gl, programName), location);
}

export function getUniform(face: Face, program: WebGLProgram, location: WebGLUniformLocation): Any {
  const name = face.objects.existing(PROGRAM, program);
  const at = locationIn(core.requireProgram(face.gl, name).executable, location);
  const { type, values } = core.uniformValue(face.gl, name, at);
  if (type.kind === "sampler") return values[0];
  if (type.scalar === "bool") return values.length === 1 ? values[0] !== 0 : values.map(Boolean);
  return values.length === 1 ? values[0] : new TYPED_ARRAYS[type.scalar](values);
}

export function uniform1i(face: Face, location: WebGLUniformLocation | null, x: number): void {
  const at = locationInUse(face, location);
  if (at >= 0) core.uniform1i(face.gl, at, x | 0);
}

export function uniform2i(face: Face, location: WebGLUniformLocation | null, x: number, y: number): void {
  const at = locationInUse(face, location);
  if (at >= 0) core.uniform2i(face.gl, at, x | 0, y | 0);
}

export function uniform3i(face: Face, location: WebGLUniformLocation | null, x: number, y: number, z: number): void {
  const at = locationInUse(face, location);
  if (at >= 0) core.uniform3i(face.gl, at, x | 0, y | 0, z | 0);
}

export function uniform4i(
  face: Face,
  location: WebGLUniformLocation | null,
  x: number,
  y: number,
  z: number,
  w: number,
): void {
  const at = locationInUse(face, location);
  if (at >= 0) core.uniform4i(face.gl, at, x | 0, y | 0, z | 0, w | 0);
}

export const uniform1fv: VectorSetter = vectorSetter(core.uniform1fv, 1);
export const uniform2fv: VectorSetter = vectorSetter(core.uniform2fv, 2);
export const uniform3fv: VectorSetter = vectorSetter(core.uniform3fv, 3);
export const uniform4fv: VectorSetter = vectorSetter(core.uniform4fv, 4);
export const uniform1iv: VectorSetter = vectorSetter(core.uniform1iv, 1);
export const uniform2iv: VectorSetter = vectorSetter(core.uniform2iv, 2);
export const uniform3iv: VectorSetter = vectorSetter(core.uniform3iv, 3);
export const uniform4iv: VectorSetter = vectorSetter(core.uniform4iv, 4);
export const uniformMatrix2fv: MatrixSetter = matrixSetter(core.uniformMatrix2fv, 4);
export const uniformMatrix3fv: MatrixSetter = matrixSetter(core.uniformMatrix3fv, 9);
export const uniformMatrix4fv: MatrixSetter = matrixSetter(core.uniformMatrix4fv, 16);
