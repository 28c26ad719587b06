/**
 * The methods of vertex attributes.
 * @module
 */
import * as GL from "../../../gl/generated/constants.ts";
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import { type Any, type NumberList, toInt64 } from "../../idl.ts";
import { BUFFER } from "../../kinds.ts";
import { listElements } from "../../ranges.ts";

export function disableVertexAttribArray(face: Face, index: number): void {
  core.disableVertexAttribArray(face.gl, index >>> 0);
}

export function enableVertexAttribArray(face: Face, index: number): void {
  core.enableVertexAttribArray(face.gl, index >>> 0);
}

export function vertexAttribPointer(
  face: Face,
  index: number,
  size: number,
  type: number,
  normalized: boolean,
  stride: number,
  offset: number,
): void {
  core.vertexAttribPointer(face.gl, index >>> 0, size | 0, type >>> 0, !!normalized, stride | 0, toInt64(offset));
}

export function vertexAttrib1f(face: Face, index: number, x: number): void {
  core.vertexAttrib1f(face.gl, index >>> 0, +x);
}

export function vertexAttrib2f(face: Face, index: number, x: number, y: number): void {
  core.vertexAttrib2f(face.gl, index >>> 0, +x, +y);
}

export function vertexAttrib3f(face: Face, index: number, x: number, y: number, z: number): void {
  core.vertexAttrib3f(face.gl, index >>> 0, +x, +y, +z);
}

export function vertexAttrib4f(face: Face, index: number, x: number, y: number, z: number, w: number): void {
  core.vertexAttrib4f(face.gl, index >>> 0, +x, +y, +z, +w);
}

export function vertexAttrib1fv(face: Face, index: number, values: NumberList): void {
  core.vertexAttrib1fv(face.gl, index >>> 0, listElements(values, 0, 1));
}

export function vertexAttrib2fv(face: Face, index: number, values: NumberList): void {
  core.vertexAttrib2fv(face.gl, index >>> 0, listElements(values, 0, 2));
}

export function vertexAttrib3fv(face: Face, index: number, values: NumberList): void {
  core.vertexAttrib3fv(face.gl, index >>> 0, listElements(values, 0, 3));
}

export function vertexAttrib4fv(face: Face, index: number, values: NumberList): void {
  core.vertexAttrib4fv(face.gl, index >>> 0, listElements(values, 0, 4));
}

export function getVertexAttrib(face: Face, index: number, pname: number): Any {
  const value = core.readAttributeParameter(face.gl, index >>> 0, face.known("pname", pname));
  if (pname >>> 0 !== GL.GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING) return value;
  return face.objects.holding(BUFFER, core.genericArray(face.gl, index >>> 0).buffer);
}

export function getVertexAttribOffset(face: Face, index: number, pname: number): number {
  const pointer = [0];
  core.getVertexAttribPointerv(face.gl, index >>> 0, pname >>> 0, pointer);
  return pointer[0];
}
