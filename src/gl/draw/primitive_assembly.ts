/**
 * GL's primitives as lists of points, lines or triangles: for what WebGPU cannot assemble itself.
 * @module
 */
import * as GL from "../generated/constants.ts";

/** How primitives are to be listed. */
export interface AssemblyStyle {
  /** GL's provoking vertex is the last of each primitive, not the first. */
  lastProvokes: boolean;
  /** Each primitive starts with its provoking vertex, which is where WebGPU takes `flat` values from. */
  provokingFirst: boolean;
  /** `GL_FILL`; or `GL_LINE` or `GL_POINT`, for a polygon's edges or corners. */
  polygonMode: number;
  /** Each edge's or corner's vertex is followed by the three of its triangle, the provoking one first. */
  withFacing: boolean;
}

/** The corners of a triangle; the one that provokes; and bits for which of ab, bc and ca are edges of the polygon. */
type TriangleSink = (a: number, b: number, c: number, provoking: number, edges: number) => void;

/** The vertices in one primitive of the list that a mode becomes. */
export function verticesPerPrimitive(mode: number): 1 | 2 | 3 {
  return mode === GL.GL_POINTS ? 1 : mode <= GL.GL_LINE_STRIP ? 2 : 3;
}

/** The points, lines or triangles that `count` vertices make. */
export function primitiveCount(mode: number, count: number): number {
  switch (mode) {
    case GL.GL_POINTS:
    case GL.GL_LINES:
    case GL.GL_TRIANGLES:
      return Math.floor(count / verticesPerPrimitive(mode));
    case GL.GL_LINE_LOOP:
      return count > 1 ? count : 0;
    case GL.GL_LINE_STRIP:
      return Math.max(count - 1, 0);
    case GL.GL_QUADS:
      return (count >> 2) * 2;
    case GL.GL_QUAD_STRIP:
      return Math.max((count & ~1) - 2, 0);
    default:
      return Math.max(count - 2, 0);
  }
}

/** The points, lines or triangles of a list that one of GL's primitives becomes; 0 for the one `GL_POLYGON`. */
export function piecesPerPrimitive(mode: number, polygonMode: number): number {
  if (mode === GL.GL_POLYGON) return 0;
  if (verticesPerPrimitive(mode) < 3) return 1;
  const corners = mode === GL.GL_QUADS || mode === GL.GL_QUAD_STRIP ? 4 : 3;
  return polygonMode === GL.GL_FILL ? corners - 2 : corners;
}

function forEachTriangle(mode: number, count: number, last: boolean, emit: TriangleSink): void {
  if (mode === GL.GL_TRIANGLES) {
    for (let i = 0; i + 2 < count; i += 3) emit(i, i + 1, i + 2, last ? i + 2 : i, 7);
  } else if (mode === GL.GL_TRIANGLE_STRIP) {
    for (let i = 0; i + 2 < count; i++) emit(i + (i & 1), i + 1 - (i & 1), i + 2, last ? i + 2 : i, 7);
  } else if (mode === GL.GL_TRIANGLE_FAN) {
    for (let i = 1; i + 1 < count; i++) emit(0, i, i + 1, last ? i + 1 : i, 7);
  } else if (mode === GL.GL_POLYGON) {
    for (let i = 1; i + 1 < count; i++) emit(0, i, i + 1, 0, (i === 1 ? 1 : 0) | 2 | (i + 2 === count ? 4 : 0));
  } else {
    // A quad is cut through its provoking vertex, which both halves must have.
    const quad = (provoking: number, b: number, c: number, d: number) => {
      emit(provoking, b, c, provoking, 3);
      emit(provoking, c, d, provoking, 6);
    };
    for (let i = 0; i + 3 < count; i += mode === GL.GL_QUADS ? 4 : 2) {
      if (mode === GL.GL_QUADS) last ? quad(i + 3, i, i + 1, i + 2) : quad(i, i + 1, i + 2, i + 3);
      else last ? quad(i + 3, i + 2, i, i + 1) : quad(i, i + 1, i + 3, i + 2);
    }
  }
}

/** Lists the primitives of one run of vertices, by their places in the run. */
function assembleRun(mode: number, count: number, style: AssemblyStyle, add: (place: number) => void): void {
  const { lastProvokes, provokingFirst, polygonMode, withFacing } = style;
  if (mode === GL.GL_POINTS) {
    for (let i = 0; i < count; i++) add(i);
  } else if (mode <= GL.GL_LINE_STRIP) {
    const reversed = provokingFirst && lastProvokes;
    for (let line = 0, lines = primitiveCount(mode, count); line < lines; line++) {
      const start = mode === GL.GL_LINES ? line * 2 : line;
      const end = (start + 1) % count;
      add(reversed ? end : start);
      add(reversed ? start : end);
    }
  } else if (polygonMode === GL.GL_FILL) {
    forEachTriangle(mode, count, lastProvokes, (a, b, c, provoking) => {
      const turn = !provokingFirst || provoking === a ? 0 : provoking === b ? 1 : 2;
      add(turn === 0 ? a : turn === 1 ? b : c);
      add(turn === 0 ? b : turn === 1 ? c : a);
      add(turn === 0 ? c : turn === 1 ? a : b);
    });
  } else {
    forEachTriangle(mode, count, lastProvokes, (a, b, c, provoking, edges) => {
      const corners = [a, b, c];
      const turn = corners.indexOf(provoking);
      for (let edge = 0; edge < 3; edge++) {
        for (let end = 0; edges >> edge & 1 && end < (polygonMode === GL.GL_LINE ? 2 : 1); end++) {
          add(corners[(edge + end) % 3]);
          for (let i = 0; withFacing && i < 3; i++) add(corners[(turn + i) % 3]);
        }
      }
    });
  }
}

/** The most words that {@linkcode assemble} writes for a draw. */
export function assembledWords(mode: number, count: number, { polygonMode, withFacing }: AssemblyStyle): number {
  const outlined = verticesPerPrimitive(mode) === 3 && polygonMode !== GL.GL_FILL;
  return primitiveCount(mode, count) * verticesPerPrimitive(mode) * (outlined ? 2 : 1) * (withFacing ? 4 : 1);
}

/** The index list of a draw. Without `indices` the vertices are 0, 1, 2...; `restart` is -1 where none restarts. */
export function assemble(
  mode: number,
  count: number,
  indices: ArrayLike<number> | null,
  restart: number,
  style: AssemblyStyle,
): Uint32Array {
  const list = new Uint32Array(assembledWords(mode, count, style));
  let length = 0;
  let start = 0;
  const add = (place: number) => list[length++] = indices ? indices[start + place] : place;
  for (let end = indices && restart >= 0 ? 0 : count; end <= count; end++) {
    if (end < count && indices![end] !== restart) continue;
    assembleRun(mode, end - start, style, add);
    start = end + 1;
  }
  return list.subarray(0, length);
}
