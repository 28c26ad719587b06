/**
 * `glGet*` and `glGetError`: finds a variable in the topics' tables, and converts it to the type that is asked for.
 * @module
 */
import { type NumberOutput, writeBigInts, writeNumbers } from "./arguments.ts";
import { rangeAt } from "./buffers/bindings.ts";
import { BUFFER_VARIABLES } from "./buffers/parameters.ts";
import { DEBUG_VARIABLES } from "./debug/debug_calls.ts";
import { requireBelow, unknownEnum } from "./errors.ts";
import { FRAMEBUFFER_VARIABLES } from "./framebuffers/variables.ts";
import * as GL from "./generated/constants.ts";
import { IMPLEMENTATION_VARIABLES } from "./get/implementation_values.ts";
import { PROGRAM_VARIABLES } from "./programs/variables.ts";
import { QUERY_VARIABLES } from "./queries/query_calls.ts";
import { findCapability } from "./render_state/capabilities.ts";
import { HINT_VARIABLES } from "./render_state/hints.ts";
import { DRAW_BUFFER_VARIABLES, RENDER_VARIABLES } from "./render_state/variables.ts";
import type { GLState } from "./state.ts";
import { isAvailable, type StateTable, type StateValue, type StateVariable } from "./state_table.ts";
import { TEXTURE_VARIABLES } from "./textures/variables.ts";
import { TRANSFORM_FEEDBACK_VARIABLES } from "./transform_feedback/transform_feedback_calls.ts";
import { VERTEX_ARRAY_VARIABLES } from "./vertex_arrays/objects.ts";

const TABLES: readonly StateTable[] = [
  RENDER_VARIABLES,
  BUFFER_VARIABLES,
  VERTEX_ARRAY_VARIABLES,
  PROGRAM_VARIABLES,
  TEXTURE_VARIABLES,
  FRAMEBUFFER_VARIABLES,
  TRANSFORM_FEEDBACK_VARIABLES,
  QUERY_VARIABLES,
  HINT_VARIABLES,
  DEBUG_VARIABLES,
  IMPLEMENTATION_VARIABLES,
];

/** The indexed variables of buffer bindings: the target, and what is asked of the binding. */
const RANGE_VARIABLES: Readonly<Record<number, readonly [number, "name" | "offset" | "size"]>> = {
  [GL.GL_UNIFORM_BUFFER_BINDING]: [GL.GL_UNIFORM_BUFFER, "name"],
  [GL.GL_UNIFORM_BUFFER_START]: [GL.GL_UNIFORM_BUFFER, "offset"],
  [GL.GL_UNIFORM_BUFFER_SIZE]: [GL.GL_UNIFORM_BUFFER, "size"],
  [GL.GL_TRANSFORM_FEEDBACK_BUFFER_BINDING]: [GL.GL_TRANSFORM_FEEDBACK_BUFFER, "name"],
  [GL.GL_TRANSFORM_FEEDBACK_BUFFER_START]: [GL.GL_TRANSFORM_FEEDBACK_BUFFER, "offset"],
  [GL.GL_TRANSFORM_FEEDBACK_BUFFER_SIZE]: [GL.GL_TRANSFORM_FEEDBACK_BUFFER, "size"],
};

const INT_MAX = 2 ** 31 - 1;

function findVariable(gl: GLState, pname: number): StateVariable {
  const variable = TABLES.find((table) => pname in table)?.[pname] ?? gl.profile?.variables[pname] ??
    findCapability(gl, pname);
  if (!variable || !isAvailable(gl, variable)) throw unknownEnum("state variable", pname);
  return variable;
}

/** A variable's value in its own type. */
export function readState(gl: GLState, pname: number): StateValue {
  return findVariable(gl, pname).read(gl);
}

/** An indexed variable's value in its own type. */
export function readIndexedState(gl: GLState, pname: number, index: number): StateValue {
  if (pname in RANGE_VARIABLES) {
    const [target, field] = RANGE_VARIABLES[pname];
    const range = rangeAt(gl, target, index);
    return field === "name" ? range.buffer?.name ?? 0 : range[field];
  }
  if (pname in DRAW_BUFFER_VARIABLES && (gl.api === "gl" || gl.webgl)) {
    requireBelow("the draw buffer", index, gl.limits.maxDrawBuffers);
    return DRAW_BUFFER_VARIABLES[pname](gl.render.drawBuffers[index]);
  }
  if (pname !== GL.GL_SAMPLE_MASK_VALUE || gl.api !== "gl") throw unknownEnum("indexed state variable", pname);
  requireBelow("the mask word", index, 1);
  return gl.render.sampleMaskValue;
}

function toNumbers(value: StateValue): number[] {
  return typeof value === "object" ? Array.from(value, Number) : [Number(value)];
}

function toBooleans(value: StateValue): number[] {
  return toNumbers(value).map((number) => number === 0 ? 0 : 1);
}

function toIntegers(value: StateValue, normalized = false): number[] {
  const scale = (number: number) => Math.trunc(Math.max(-1, Math.min(number, 1)) * INT_MAX);
  return toNumbers(value).map((number) => (normalized ? scale(number) : Math.round(number)) || 0);
}

/** The nearest values that an integer of `bits` bits holds. */
function clampTo(bits: 32 | 64, integers: number[]): number[] {
  const most = bits === 32 ? INT_MAX : Number.MAX_SAFE_INTEGER;
  return integers.map((integer) => Math.max(-most - 1, Math.min(integer, most)));
}

function readIntegers(gl: GLState, pname: number): number[] {
  const { read, normalized } = findVariable(gl, pname);
  return toIntegers(read(gl), normalized);
}

/** `glGetBooleanv`. */
export function getBooleanv(gl: GLState, pname: number, data: NumberOutput): void {
  writeNumbers("data", data, toBooleans(readState(gl, pname)));
}

/** `glGetFloatv`. */
export function getFloatv(gl: GLState, pname: number, data: NumberOutput): void {
  writeNumbers("data", data, toNumbers(readState(gl, pname)));
}

export const getDoublev = getFloatv;

/** `glGetIntegerv`. */
export function getIntegerv(gl: GLState, pname: number, data: NumberOutput): void {
  writeNumbers("data", data, clampTo(32, readIntegers(gl, pname)));
}

/** `glGetInteger64v`. */
export function getInteger64v(gl: GLState, pname: number, data: BigInt64Array): void {
  writeBigInts("data", data, clampTo(64, readIntegers(gl, pname)));
}

/** `glGetBooleani_v`. */
export function getBooleani_v(gl: GLState, pname: number, index: number, data: NumberOutput): void {
  writeNumbers("data", data, toBooleans(readIndexedState(gl, pname, index)));
}

/** `glGetIntegeri_v`. */
export function getIntegeri_v(gl: GLState, pname: number, index: number, data: NumberOutput): void {
  writeNumbers("data", data, toIntegers(readIndexedState(gl, pname, index)));
}

/** `glGetInteger64i_v`. */
export function getInteger64i_v(gl: GLState, pname: number, index: number, data: BigInt64Array): void {
  writeBigInts("data", data, toIntegers(readIndexedState(gl, pname, index)));
}

/** `glGetError`. */
export function getError(gl: GLState): number {
  return gl.errors.shift() ?? GL.GL_NO_ERROR;
}
