/**
 * The methods of `WEBGL_multi_draw`.
 * @module
 */
import { invalidOperation, requireNonNegative } from "../../gl/errors.ts";
import * as core from "../core.ts";
import type { Face } from "../face.ts";
import { type NumberList, toList, toUint64 } from "../idl.ts";

/** One value for each draw. */
function column(values: NumberList, start: number, drawcount: number): Int32Array {
  const list = toList("each list", values);
  const [offset, count] = [toUint64(start), drawcount | 0];
  requireNonNegative("drawcount", count);
  if (offset + count > list.length) throw invalidOperation("a list is too short for its offset and drawcount");
  return Int32Array.from({ length: count }, (_, i) => list[offset + i]);
}

export function multiDrawArraysWEBGL(
  face: Face,
  mode: number,
  firsts: NumberList,
  firstsOffset: number,
  counts: NumberList,
  countsOffset: number,
  drawcount: number,
): void {
  const draws = [column(firsts, firstsOffset, drawcount), column(counts, countsOffset, drawcount)] as const;
  core.multiDrawArrays(face.gl, face.known("mode", mode), ...draws, drawcount | 0);
}

export function multiDrawElementsWEBGL(
  face: Face,
  mode: number,
  counts: NumberList,
  countsOffset: number,
  type: number,
  offsets: NumberList,
  offsetsOffset: number,
  drawcount: number,
): void {
  const draws = [
    column(counts, countsOffset, drawcount),
    type >>> 0,
    column(offsets, offsetsOffset, drawcount),
  ] as const;
  core.multiDrawElements(face.gl, face.known("mode", mode), ...draws, drawcount | 0);
}

export function multiDrawArraysInstancedWEBGL(
  face: Face,
  mode: number,
  firsts: NumberList,
  firstsOffset: number,
  counts: NumberList,
  countsOffset: number,
  instanceCounts: NumberList,
  instanceCountsOffset: number,
  drawcount: number,
): void {
  const draws = [column(firsts, firstsOffset, drawcount), column(counts, countsOffset, drawcount)] as const;
  const instances = column(instanceCounts, instanceCountsOffset, drawcount);
  core.multiDrawArraysInstanced(face.gl, face.known("mode", mode), ...draws, instances, drawcount | 0);
}

export function multiDrawElementsInstancedWEBGL(
  face: Face,
  mode: number,
  counts: NumberList,
  countsOffset: number,
  type: number,
  offsets: NumberList,
  offsetsOffset: number,
  instanceCounts: NumberList,
  instanceCountsOffset: number,
  drawcount: number,
): void {
  const draws = [
    column(counts, countsOffset, drawcount),
    type >>> 0,
    column(offsets, offsetsOffset, drawcount),
  ] as const;
  const instances = column(instanceCounts, instanceCountsOffset, drawcount);
  core.multiDrawElementsInstanced(face.gl, face.known("mode", mode), ...draws, instances, drawcount | 0);
}
