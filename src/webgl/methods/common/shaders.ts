/**
 * The methods of shader objects.
 * @module
 */
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import type { Any } from "../../idl.ts";
import { construct, type WebGLShader, WebGLShaderPrecisionFormat } from "../../interfaces.ts";
import { SHADER } from "../../kinds.ts";

export function createShader(face: Face, type: number): WebGLShader | null {
  return face.objects.create(SHADER, (gl) => core.createShader(gl, face.known("type", type)));
}

export function deleteShader(face: Face, shader: WebGLShader | null): void {
  face.objects.delete(SHADER, shader, core.deleteShader);
}

export function isShader(face: Face, shader: WebGLShader | null): boolean {
  return face.objects.is(SHADER, shader, core.isShader);
}

export function shaderSource(face: Face, shader: WebGLShader, source: string): void {
  // Not through glShaderSource, for which a NUL would end the text.
  core.requireShader(face.gl, face.objects.existing(SHADER, shader)).source = `${source}`;
}

export function compileShader(face: Face, shader: WebGLShader): void {
  core.compileShader(face.gl, face.objects.existing(SHADER, shader));
}

export function getShaderSource(face: Face, shader: WebGLShader): string | null {
  return core.requireShader(face.gl, face.objects.existing(SHADER, shader)).source as string | null ?? "";
}

export function getShaderParameter(face: Face, shader: WebGLShader, pname: number): Any {
  return core.shaderParameter(face.gl, face.objects.existing(SHADER, shader), face.known("pname", pname));
}

export function getShaderInfoLog(face: Face, shader: WebGLShader): string | null {
  return core.requireShader(face.gl, face.objects.existing(SHADER, shader)).log;
}

export function getShaderPrecisionFormat(
  face: Face,
  shadertype: number,
  precisiontype: number,
): WebGLShaderPrecisionFormat | null {
  const { rangeMin, rangeMax, precision } = core.precisionFormat(
    face.known("shadertype", shadertype),
    precisiontype >>> 0,
  );
  return construct(WebGLShaderPrecisionFormat, rangeMin, rangeMax, precision);
}
