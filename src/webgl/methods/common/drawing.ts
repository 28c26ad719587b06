/**
 * The methods that clear and draw.
 * @module
 */
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import { toInt64 } from "../../idl.ts";

export function clear(face: Face, mask: number): void {
  core.clear(face.gl, mask >>> 0);
}

export function clearColor(face: Face, red: number, green: number, blue: number, alpha: number): void {
  core.clearColor(face.gl, +red, +green, +blue, +alpha);
}

export function clearDepth(face: Face, depth: number): void {
  core.clearDepthf(face.gl, +depth);
}

export function clearStencil(face: Face, s: number): void {
  core.clearStencil(face.gl, s | 0);
}

export function drawArrays(face: Face, mode: number, first: number, count: number): void {
  core.drawArrays(face.gl, face.known("mode", mode), first | 0, count | 0);
}

export function drawElements(face: Face, mode: number, count: number, type: number, offset: number): void {
  core.drawElements(face.gl, face.known("mode", mode), count | 0, type >>> 0, toInt64(offset));
}

export function finish(face: Face): void {
  core.finish(face.gl);
}

export function flush(face: Face): void {
  core.flush(face.gl);
}
