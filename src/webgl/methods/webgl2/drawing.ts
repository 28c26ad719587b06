/**
 * WebGL 2's methods that clear and draw.
 * @module
 */
import * as GL from "../../../gl/generated/constants.ts";
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import { type NumberList, toEnums, toInt64 } from "../../idl.ts";
import { listElements } from "../../ranges.ts";

export function drawArraysInstanced(
  face: Face,
  mode: number,
  first: number,
  count: number,
  instanceCount: number,
): void {
  core.drawArraysInstanced(face.gl, face.known("mode", mode), first | 0, count | 0, instanceCount | 0);
}

export function drawElementsInstanced(
  face: Face,
  mode: number,
  count: number,
  type: number,
  offset: number,
  instanceCount: number,
): void {
  core.drawElementsInstanced(
    face.gl,
    face.known("mode", mode),
    count | 0,
    type >>> 0,
    toInt64(offset),
    instanceCount | 0,
  );
}

export function drawRangeElements(
  face: Face,
  mode: number,
  start: number,
  end: number,
  count: number,
  type: number,
  offset: number,
): void {
  core.drawRangeElements(
    face.gl,
    face.known("mode", mode),
    start >>> 0,
    end >>> 0,
    count | 0,
    face.known("type", type),
    toInt64(offset),
  );
}

export function drawBuffers(face: Face, buffers: NumberList): void {
  const list = toEnums("buffers", buffers);
  core.drawBuffers(face.gl, list.length, list);
}

function clearValues(buffer: number, values: NumberList, srcOffset: number): ArrayLike<number> {
  return listElements(values, srcOffset, buffer >>> 0 === GL.GL_COLOR ? 4 : 1);
}

export function clearBufferfv(face: Face, buffer: number, drawbuffer: number, values: NumberList, srcOffset = 0): void {
  core.clearBufferfv(face.gl, buffer >>> 0, drawbuffer | 0, clearValues(buffer, values, srcOffset));
}

export function clearBufferiv(face: Face, buffer: number, drawbuffer: number, values: NumberList, srcOffset = 0): void {
  core.clearBufferiv(face.gl, buffer >>> 0, drawbuffer | 0, clearValues(buffer, values, srcOffset));
}

export function clearBufferuiv(
  face: Face,
  buffer: number,
  drawbuffer: number,
  values: NumberList,
  srcOffset = 0,
): void {
  core.clearBufferuiv(face.gl, buffer >>> 0, drawbuffer | 0, clearValues(buffer, values, srcOffset));
}

export function clearBufferfi(face: Face, buffer: number, drawbuffer: number, depth: number, stencil: number): void {
  core.clearBufferfi(face.gl, face.known("buffer", buffer), drawbuffer | 0, +depth, stencil | 0);
}
