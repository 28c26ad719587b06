/**
 * WebGL 2's methods of buffer objects.
 * @module
 */
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import { type Any, toInt64, toView } from "../../idl.ts";
import type { WebGLBuffer } from "../../interfaces.ts";
import { BUFFER } from "../../kinds.ts";
import { readIndexedParameter } from "../../parameters.ts";
import { subview } from "../../ranges.ts";

export function bindBufferBase(face: Face, target: number, index: number, buffer: WebGLBuffer | null): void {
  core.bindBufferBase(face.gl, face.known("target", target), index >>> 0, face.objects.nameOrZero(BUFFER, buffer));
}

export function bindBufferRange(
  face: Face,
  target: number,
  index: number,
  buffer: WebGLBuffer | null,
  offset: number,
  size: number,
): void {
  core.bindBufferRange(
    face.gl,
    face.known("target", target),
    index >>> 0,
    face.objects.nameOrZero(BUFFER, buffer),
    toInt64(offset),
    toInt64(size),
  );
}

export function copyBufferSubData(
  face: Face,
  readTarget: number,
  writeTarget: number,
  readOffset: number,
  writeOffset: number,
  size: number,
): void {
  core.copyBufferSubData(
    face.gl,
    face.known("readTarget", readTarget),
    face.known("writeTarget", writeTarget),
    toInt64(readOffset),
    toInt64(writeOffset),
    toInt64(size),
  );
}

export function getBufferSubData(
  face: Face,
  target: number,
  srcByteOffset: number,
  dstBuffer: ArrayBufferView,
  dstOffset = 0,
  length = 0,
): void {
  const view = subview(toView("dstBuffer", dstBuffer), dstOffset, length);
  core.getBufferSubData(face.gl, face.known("target", target), toInt64(srcByteOffset), view.byteLength, view);
}

export function getIndexedParameter(face: Face, target: number, index: number): Any {
  return readIndexedParameter(face, target >>> 0, index >>> 0);
}
