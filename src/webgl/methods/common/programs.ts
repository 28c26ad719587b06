/**
 * The methods of program objects.
 * @module
 */
import { invalidOperation } from "../../../gl/errors.ts";
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import { isReserved, toIdentifier } from "../../identifiers.ts";
import type { Any } from "../../idl.ts";
import type { WebGLActiveInfo, WebGLProgram, WebGLShader } from "../../interfaces.ts";
import { PROGRAM, SHADER } from "../../kinds.ts";
import { readActiveInfo } from "../../outputs.ts";

export function createProgram(face: Face): WebGLProgram {
  return face.objects.create(PROGRAM, core.createProgram);
}

export function deleteProgram(face: Face, program: WebGLProgram | null): void {
  face.objects.delete(PROGRAM, program, core.deleteProgram);
}

export function isProgram(face: Face, program: WebGLProgram | null): boolean {
  return face.objects.is(PROGRAM, program, core.isProgram);
}

export function attachShader(face: Face, program: WebGLProgram, shader: WebGLShader): void {
  core.attachShader(face.gl, face.objects.existing(PROGRAM, program), face.objects.existing(SHADER, shader));
}

export function detachShader(face: Face, program: WebGLProgram, shader: WebGLShader): void {
  core.detachShader(face.gl, face.objects.existing(PROGRAM, program), face.objects.existing(SHADER, shader));
}

export function bindAttribLocation(face: Face, program: WebGLProgram, index: number, name: string): void {
  const programName = face.objects.existing(PROGRAM, program);
  const identifier = toIdentifier(face, name);
  if (isReserved(identifier)) throw invalidOperation(`the name ${identifier} is reserved`);
  core.bindAttribLocation(face.gl, programName, index >>> 0, identifier);
}

export function linkProgram(face: Face, program: WebGLProgram): void {
  core.linkProgram(face.gl, face.objects.existing(PROGRAM, program));
}

export function useProgram(face: Face, program: WebGLProgram | null): void {
  core.useProgram(face.gl, program === null || program === undefined ? 0 : face.objects.existing(PROGRAM, program));
}

export function validateProgram(face: Face, program: WebGLProgram): void {
  core.validateProgram(face.gl, face.objects.existing(PROGRAM, program));
}

export function getProgramParameter(face: Face, program: WebGLProgram, pname: number): Any {
  return core.programParameter(face.gl, face.objects.existing(PROGRAM, program), face.known("pname", pname));
}

export function getProgramInfoLog(face: Face, program: WebGLProgram): string | null {
  return core.requireProgram(face.gl, face.objects.existing(PROGRAM, program)).log;
}

export function getAttachedShaders(face: Face, program: WebGLProgram): WebGLShader[] | null {
  const { shaders } = core.requireProgram(face.gl, face.objects.existing(PROGRAM, program));
  return shaders.map((shader) => face.objects.holding(SHADER, shader)!);
}

export function getActiveAttrib(face: Face, program: WebGLProgram, index: number): WebGLActiveInfo | null {
  return readActiveInfo(face, program, "attributes", index);
}

export function getActiveUniform(face: Face, program: WebGLProgram, index: number): WebGLActiveInfo | null {
  return readActiveInfo(face, program, "uniforms", index);
}

export function getAttribLocation(face: Face, program: WebGLProgram, name: string): number {
  return core.getAttribLocation(face.gl, face.objects.existing(PROGRAM, program), toIdentifier(face, name));
}
