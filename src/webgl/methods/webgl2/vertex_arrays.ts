/**
 * WebGL 2's methods of vertex arrays and attributes.
 * @module
 */
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import { type NumberList, toInt64 } from "../../idl.ts";
import type { WebGLVertexArrayObject } from "../../interfaces.ts";
import { VERTEX_ARRAY } from "../../kinds.ts";
import { deleteOne, generateOne } from "../../objects.ts";
import { listElements } from "../../ranges.ts";

export function createVertexArray(face: Face): WebGLVertexArrayObject {
  return face.objects.create(VERTEX_ARRAY, generateOne(core.genVertexArrays));
}

export function deleteVertexArray(face: Face, vertexArray: WebGLVertexArrayObject | null): void {
  face.objects.delete(VERTEX_ARRAY, vertexArray, deleteOne(core.deleteVertexArrays));
}

export function isVertexArray(face: Face, vertexArray: WebGLVertexArrayObject | null): boolean {
  return face.objects.is(VERTEX_ARRAY, vertexArray, core.isVertexArray);
}

export function bindVertexArray(face: Face, vertexArray: WebGLVertexArrayObject | null): void {
  core.bindVertexArray(face.gl, face.objects.nameOrZero(VERTEX_ARRAY, vertexArray));
}

export function vertexAttribDivisor(face: Face, index: number, divisor: number): void {
  core.vertexAttribDivisor(face.gl, index >>> 0, divisor >>> 0);
}

export function vertexAttribIPointer(
  face: Face,
  index: number,
  size: number,
  type: number,
  stride: number,
  offset: number,
): void {
  core.vertexAttribIPointer(face.gl, index >>> 0, size | 0, face.known("type", type), stride | 0, toInt64(offset));
}

export function vertexAttribI4i(face: Face, index: number, x: number, y: number, z: number, w: number): void {
  core.vertexAttribI4i(face.gl, index >>> 0, x | 0, y | 0, z | 0, w | 0);
}

export function vertexAttribI4ui(face: Face, index: number, x: number, y: number, z: number, w: number): void {
  core.vertexAttribI4ui(face.gl, index >>> 0, x >>> 0, y >>> 0, z >>> 0, w >>> 0);
}

export function vertexAttribI4iv(face: Face, index: number, values: NumberList): void {
  core.vertexAttribI4iv(face.gl, index >>> 0, listElements(values, 0, 4));
}

export function vertexAttribI4uiv(face: Face, index: number, values: NumberList): void {
  core.vertexAttribI4uiv(face.gl, index >>> 0, listElements(values, 0, 4));
}
