/**
 * Query objects and conditional rendering. A result is available as soon as it is asked for: asking waits for the GPU.
 * @module
 */
import { OcclusionSlots, SampleCounter } from "../../gpu/draw/occlusion.ts";
import { type NumberOutput, type Numbers, writeBigInts, writeNumbers } from "../arguments.ts";
import { invalidOperation, invalidValue, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import type { StateTable } from "../state_table.ts";
import { Query } from "./query_state.ts";

const DESKTOP_TARGETS = [GL.GL_SAMPLES_PASSED, GL.GL_PRIMITIVES_GENERATED, GL.GL_TIME_ELAPSED] as number[];
const CONDITION_MODES = [
  ...[GL.GL_QUERY_WAIT, GL.GL_QUERY_NO_WAIT],
  ...[GL.GL_QUERY_BY_REGION_WAIT, GL.GL_QUERY_BY_REGION_NO_WAIT],
] as number[];

function isBoolean(target: number): boolean {
  return target === GL.GL_ANY_SAMPLES_PASSED || target === GL.GL_ANY_SAMPLES_PASSED_CONSERVATIVE;
}

/** The key of a target in `QueryState.active`. */
function slotOf(gl: GLState, target: number): number {
  if (isBoolean(target)) return GL.GL_SAMPLES_PASSED;
  const timer = gl.webgl !== 0 && target === GL.GL_TIME_ELAPSED;
  if (target === GL.GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN || timer) return target;
  if (gl.api === "gl" && DESKTOP_TARGETS.includes(target)) return target;
  throw unknownEnum("query target", target);
}

function isActive(gl: GLState, query: Query): boolean {
  return [...gl.queries.active.values()].includes(query);
}

/** Nanoseconds on the CPU's clock, once the GPU has done all that came before. */
function timestamp(gl: GLState): number {
  gl.gpu.stream.finish();
  return Math.round(performance.now() * 1e6);
}

/** `glGenQueries`. */
export function genQueries(gl: GLState, n: number, ids: NumberOutput): void {
  gl.queries.names.generate("ids", n, ids);
}

/** `glDeleteQueries`. */
export function deleteQueries(gl: GLState, n: number, ids: Numbers): void {
  gl.queries.names.deleteAll("ids", n, ids, (query) => {
    if (isActive(gl, query)) endQuery(gl, query.target);
  });
}

/** `glIsQuery`. */
export function isQuery(gl: GLState, id: number): boolean {
  return gl.queries.names.get(id) !== null;
}

/** The object that a call is about to start on `target`. */
function queryToStart(gl: GLState, target: number, id: number): Query {
  const { names } = gl.queries;
  if (id === 0 || gl.api === "gles") names.requireGenerated("query", id);
  const query = names.get(id) ?? names.set(id, new Query(id, target));
  if (query.target !== target) throw invalidOperation("the query was first used with another target");
  if (isActive(gl, query)) throw invalidOperation("the query is active");
  return query;
}

/** `glBeginQuery`. */
export function beginQuery(gl: GLState, target: number, id: number): void {
  const slot = slotOf(gl, target);
  if (gl.queries.active.has(slot)) throw invalidOperation("a query of this kind is already active");
  const query = queryToStart(gl, target, id);
  query.value = target === GL.GL_TIME_ELAPSED ? timestamp(gl) : 0;
  query.counter = new SampleCounter();
  gl.queries.activate(slot, query);
}

/** `glEndQuery`. */
export function endQuery(gl: GLState, target: number): void {
  const slot = slotOf(gl, target);
  const query = gl.queries.active.get(slot);
  if (query?.target !== target) throw invalidOperation("no query of this target is active");
  if (target === GL.GL_TIME_ELAPSED) query.value = timestamp(gl) - query.value;
  gl.queries.activate(slot, null);
}

/** `glQueryCounter`. */
export function queryCounter(gl: GLState, id: number, target: number): void {
  if (target !== GL.GL_TIMESTAMP) throw unknownEnum("counter target", target);
  queryToStart(gl, target, id).value = timestamp(gl);
}

/** What `glGetQueryiv` says of a target. */
export function readQueryTarget(gl: GLState, target: number, pname: number): number {
  const counts = gl.api === "gl" || gl.webgl !== 0;
  const query = counts && target === GL.GL_TIMESTAMP ? undefined : gl.queries.active.get(slotOf(gl, target));
  if (pname === GL.GL_CURRENT_QUERY) return query?.target === target ? query.name : 0;
  if (pname !== GL.GL_QUERY_COUNTER_BITS || !counts) throw unknownEnum("query parameter", pname);
  return isBoolean(target) ? 1 : 53;
}

/** `glGetQueryiv`. */
export function getQueryiv(gl: GLState, target: number, pname: number, params: NumberOutput): void {
  writeNumbers("params", params, [readQueryTarget(gl, target, pname)]);
}

function resultOf(gl: GLState, query: Query): number {
  if (!isBoolean(query.target) && query.target !== GL.GL_SAMPLES_PASSED) return query.value;
  // A draw that is still held back has not opened its segment yet.
  gl.gpu.stream.client?.leavePass();
  if (query.counter.pendingSegments > 0) gl.gpu.service(OcclusionSlots).collect();
  return isBoolean(query.target) ? Math.min(query.counter.samples, 1) : query.counter.samples;
}

/** What `glGetQueryObject*` says of a query. */
export function readQueryObject(gl: GLState, id: number, pname: number): number {
  const query = gl.queries.names.get(id);
  if (!query) throw invalidOperation(`${id} is not a query that has been begun`);
  if (isActive(gl, query)) throw invalidOperation("the query is active");
  if (pname === GL.GL_QUERY_RESULT_AVAILABLE) return GL.GL_TRUE;
  if (pname !== GL.GL_QUERY_RESULT) throw unknownEnum("query object parameter", pname);
  return resultOf(gl, query);
}

/** `glGetQueryObjectuiv`. */
export function getQueryObjectuiv(gl: GLState, id: number, pname: number, params: NumberOutput): void {
  writeNumbers("params", params, [Math.min(readQueryObject(gl, id, pname), 2 ** 32 - 1)]);
}

/** `glGetQueryObjectiv`. */
export function getQueryObjectiv(gl: GLState, id: number, pname: number, params: NumberOutput): void {
  writeNumbers("params", params, [Math.min(readQueryObject(gl, id, pname), 2 ** 31 - 1)]);
}

/** `glGetQueryObjecti64v`. */
export function getQueryObjecti64v(
  gl: GLState,
  id: number,
  pname: number,
  params: BigInt64Array | BigUint64Array,
): void {
  writeBigInts("params", params, [readQueryObject(gl, id, pname)]);
}

export const getQueryObjectui64v = getQueryObjecti64v;

/** `glBeginConditionalRender`. Every mode waits for the result, as GL allows. */
export function beginConditionalRender(gl: GLState, id: number, mode: number): void {
  const { queries } = gl;
  const query = queries.names.get(id);
  if (queries.conditional) throw invalidOperation("rendering is already conditional");
  if (!query) throw invalidValue(`${id} is not a query that has been begun`);
  if (!CONDITION_MODES.includes(mode)) throw unknownEnum("condition mode", mode);
  if ((!isBoolean(query.target) && query.target !== GL.GL_SAMPLES_PASSED) || isActive(gl, query)) {
    throw invalidOperation("the query is not an occlusion query that has ended");
  }
  queries.suppressed = resultOf(gl, query) === 0;
  queries.conditional = true;
}

/** `glEndConditionalRender`. */
export function endConditionalRender(gl: GLState): void {
  const { queries } = gl;
  if (!queries.conditional) throw invalidOperation("rendering is not conditional");
  queries.conditional = queries.suppressed = false;
}

/** By `pname`. */
export const QUERY_VARIABLES: StateTable = { [GL.GL_TIMESTAMP]: { read: timestamp, api: "gl" } };
