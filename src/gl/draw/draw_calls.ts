/**
 * The draw entry points, and the checks of their arguments.
 * @module
 */
import { BadArgument, bytesOf, type Numbers, offsetOf, type Pointer, requireArray } from "../arguments.ts";
import { requireUsable } from "../buffers/bindings.ts";
import { invalidOperation, invalidValue, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import type { DrawRequest } from "./draw_request.ts";

const MOST_VERTICES = 2 ** 31 - 1;

function requireMode(gl: GLState, mode: number): void {
  if (mode > (gl.api === "gl" ? GL.GL_POLYGON : GL.GL_TRIANGLE_FAN)) throw unknownEnum("primitive mode", mode);
}

function indexBytesOf(gl: GLState, type: number): number {
  if (type === GL.GL_UNSIGNED_SHORT) return 2;
  if (type === GL.GL_UNSIGNED_BYTE) return 1;
  if (type === GL.GL_UNSIGNED_INT && (gl.webgl !== 1 || gl.extensions.has("OES_element_index_uint"))) return 4;
  throw unknownEnum("index type", type);
}

/** `instances` is null for the entry points that are not instanced. */
function beginRequest(gl: GLState, mode: number, count: number, instances: number | null): DrawRequest {
  requireMode(gl, mode);
  requireNonNegative("the count", count);
  requireNonNegative("the instance count", instances ?? 1);
  const { request } = gl.draws;
  request.mode = mode;
  request.count = count;
  request.instances = instances ?? 1;
  request.instanced = instances !== null;
  request.indexBytes = request.baseVertex = request.drawId = 0;
  request.clientIndices = null;
  return request;
}

function requestArrays(gl: GLState, mode: number, first: number, count: number, instances: number | null): void {
  beginRequest(gl, mode, count, instances).first = first;
  requireNonNegative("the first vertex", first);
  if (first + count - 1 > MOST_VERTICES) throw invalidOperation("the last vertex does not fit a 32-bit integer");
}

function requestElements(
  gl: GLState,
  mode: number,
  count: number,
  type: number,
  indices: Pointer,
  instances: number | null,
  baseVertex: number,
): void {
  const request = beginRequest(gl, mode, count, instances);
  const indexBytes = request.indexBytes = indexBytesOf(gl, type);
  const buffer = gl.vertexArrays.bound.elementBuffer;
  request.baseVertex = baseVertex;
  request.first = 0;
  if (!buffer) {
    if (gl.webgl) requireNonNegative("the offset", offsetOf("indices", indices));
    if (gl.webgl || (count > 0 && !ArrayBuffer.isView(indices))) throw invalidOperation("no element buffer is bound");
    if (count > 0) request.clientIndices = bytesOf("indices", indices, count * indexBytes);
    return;
  }
  const offset = request.first = offsetOf("indices", indices);
  requireNonNegative("the offset", offset);
  if (gl.webgl && offset % indexBytes !== 0) throw invalidOperation("the offset is not a multiple of the index size");
  requireUsable(gl, buffer);
  if (count > 0 && request.instances > 0 && offset + count * indexBytes > buffer.size) {
    throw invalidOperation(`the indices end at byte ${offset + count * indexBytes}, past the buffer's ${buffer.size}`);
  }
}

/** `glDrawArrays`. */
export function drawArrays(gl: GLState, mode: number, first: number, count: number): void {
  requestArrays(gl, mode, first, count, null);
  gl.draws.draw();
}

/** `glDrawArraysInstanced`. */
export function drawArraysInstanced(gl: GLState, mode: number, first: number, count: number, instances: number): void {
  requestArrays(gl, mode, first, count, instances);
  gl.draws.draw();
}

/** `glDrawElements`. */
export function drawElements(gl: GLState, mode: number, count: number, type: number, indices: Pointer): void {
  drawElementsBaseVertex(gl, mode, count, type, indices, 0);
}

/** `glDrawElementsBaseVertex`. */
export function drawElementsBaseVertex(
  gl: GLState,
  mode: number,
  count: number,
  type: number,
  indices: Pointer,
  baseVertex: number,
): void {
  requestElements(gl, mode, count, type, indices, null, baseVertex);
  gl.draws.draw();
}

/** `glDrawElementsInstanced`. */
export function drawElementsInstanced(
  gl: GLState,
  mode: number,
  count: number,
  type: number,
  indices: Pointer,
  instances: number,
): void {
  drawElementsInstancedBaseVertex(gl, mode, count, type, indices, instances, 0);
}

/** `glDrawElementsInstancedBaseVertex`. */
export function drawElementsInstancedBaseVertex(
  gl: GLState,
  mode: number,
  count: number,
  type: number,
  indices: Pointer,
  instances: number,
  baseVertex: number,
): void {
  requestElements(gl, mode, count, type, indices, instances, baseVertex);
  gl.draws.draw();
}

/** `glDrawRangeElements`. */
export function drawRangeElements(
  gl: GLState,
  mode: number,
  start: number,
  end: number,
  count: number,
  type: number,
  indices: Pointer,
): void {
  drawRangeElementsBaseVertex(gl, mode, start, end, count, type, indices, 0);
}

/** `glDrawRangeElementsBaseVertex`. The range is a promise that we do not need: the indices are scanned. */
export function drawRangeElementsBaseVertex(
  gl: GLState,
  mode: number,
  start: number,
  end: number,
  count: number,
  type: number,
  indices: Pointer,
  baseVertex: number,
): void {
  if (end < start) throw invalidValue("the range ends before it starts");
  drawElementsBaseVertex(gl, mode, count, type, indices, baseVertex);
}

/** Checks the arguments of every draw before it makes the first. */
function drawMany(gl: GLState, mode: number, draws: number, request: (draw: number) => void): void {
  requireMode(gl, mode);
  for (let i = 0; i < draws; i++) request(i);
  for (let i = 0; i < draws; i++) {
    request(i);
    gl.draws.request.drawId = i;
    gl.draws.draw();
  }
}

/** `glMultiDrawArrays`. */
export function multiDrawArrays(gl: GLState, mode: number, first: Numbers, count: Numbers, draws: number): void {
  multiDrawArraysInstanced(gl, mode, first, count, null, draws);
}

/** WebGL's `multiDrawArraysInstancedWEBGL`. */
export function multiDrawArraysInstanced(
  gl: GLState,
  mode: number,
  first: Numbers,
  count: Numbers,
  instances: Numbers | null,
  draws: number,
): void {
  requireNonNegative("the draw count", draws);
  requireArray("first", first, draws);
  requireArray("count", count, draws);
  drawMany(gl, mode, draws, (i) => requestArrays(gl, mode, first[i] | 0, count[i] | 0, instances?.[i] ?? null));
}

/** `glMultiDrawElements`. */
export function multiDrawElements(
  gl: GLState,
  mode: number,
  count: Numbers,
  type: number,
  indices: ArrayLike<Pointer>,
  draws: number,
): void {
  drawManyElements(gl, mode, count, type, indices, draws, null, null);
}

/** WebGL's `multiDrawElementsInstancedWEBGL`. */
export function multiDrawElementsInstanced(
  gl: GLState,
  mode: number,
  count: Numbers,
  type: number,
  offsets: Numbers,
  instances: Numbers,
  draws: number,
): void {
  drawManyElements(gl, mode, count, type, offsets, draws, instances, null);
}

/** `glMultiDrawElementsBaseVertex`. */
export function multiDrawElementsBaseVertex(
  gl: GLState,
  mode: number,
  count: Numbers,
  type: number,
  indices: ArrayLike<Pointer>,
  draws: number,
  baseVertex: Numbers,
): void {
  requireArray("basevertex", baseVertex, draws);
  drawManyElements(gl, mode, count, type, indices, draws, null, baseVertex);
}

function drawManyElements(
  gl: GLState,
  mode: number,
  count: Numbers,
  type: number,
  indices: ArrayLike<Pointer>,
  draws: number,
  instances: Numbers | null,
  baseVertex: Numbers | null,
): void {
  requireNonNegative("the draw count", draws);
  indexBytesOf(gl, type);
  requireArray("count", count, draws);
  if (draws > (indices?.length ?? 0)) throw new BadArgument(RangeError, `indices must hold ${draws} pointers`);
  drawMany(gl, mode, draws, (i) => {
    requestElements(gl, mode, count[i] | 0, type, indices[i], instances?.[i] ?? null, (baseVertex?.[i] ?? 0) | 0);
  });
}
