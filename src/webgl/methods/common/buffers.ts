/**
 * The methods of buffer objects.
 * @module
 */
import { invalidValue } from "../../../gl/errors.ts";
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import { type Any, asBufferSource, toInt64, wrongType } from "../../idl.ts";
import type { WebGLBuffer } from "../../interfaces.ts";
import { BUFFER } from "../../kinds.ts";
import { deleteOne, generateOne } from "../../objects.ts";
import { subview } from "../../ranges.ts";

type BufferData = ArrayBufferLike | ArrayBufferView;

export function createBuffer(face: Face): WebGLBuffer {
  return face.objects.create(BUFFER, generateOne(core.genBuffers));
}

export function deleteBuffer(face: Face, buffer: WebGLBuffer | null): void {
  face.objects.delete(BUFFER, buffer, deleteOne(core.deleteBuffers));
}

export function isBuffer(face: Face, buffer: WebGLBuffer | null): boolean {
  return face.objects.is(BUFFER, buffer, core.isBuffer);
}

export function bindBuffer(face: Face, target: number, buffer: WebGLBuffer | null): void {
  core.bindBuffer(face.gl, face.known("target", target), face.objects.nameOrZero(BUFFER, buffer));
}

/** `srcOffset` and `length` are WebGL 2's. */
export function bufferData(
  face: Face,
  target: number,
  data: number | BufferData | null,
  usage: number,
  srcOffset = 0,
  length = 0,
): void {
  if (data === null || data === undefined) throw invalidValue("the data is null");
  let view = asBufferSource(data);
  if (view && face.version === 2) view = subview(view, srcOffset, length);
  const size = view ? view.byteLength : toInt64(data as number);
  core.bufferData(face.gl, face.known("target", target), size, view ?? null, face.known("usage", usage));
}

/** `srcOffset` and `length` are WebGL 2's. */
export function bufferSubData(
  face: Face,
  target: number,
  offset: number,
  data: BufferData,
  srcOffset = 0,
  length = 0,
): void {
  let view = asBufferSource(data);
  if (!view) throw wrongType("the data", "an ArrayBuffer or a view of one");
  if (face.version === 2) view = subview(view, srcOffset, length);
  core.bufferSubData(face.gl, face.known("target", target), toInt64(offset), view.byteLength, view);
}

export function getBufferParameter(face: Face, target: number, pname: number): Any {
  return core.readBufferParameter(face.gl, face.known("target", target), face.known("pname", pname));
}
