/**
 * Binding names to locations before a link, and finding locations after it.
 * @module
 */
import { readText, type Text } from "../arguments.ts";
import { invalidOperation, invalidValue, requireBelow, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { requireLinked, requireProgram } from "./objects.ts";
import { requireTexts } from "./shader_source.ts";

function readBindableName(text: Text): string {
  const name = readText("name", text);
  if (name.startsWith("gl_")) throw invalidOperation("names that start with gl_ are reserved");
  return name;
}

/** `glBindAttribLocation`. */
export function bindAttribLocation(gl: GLState, program: number, index: number, name: Text): void {
  const { attributeBindings } = requireProgram(gl, program);
  const attribute = readBindableName(name);
  requireBelow("index", index, gl.limits.maxVertexAttribs);
  attributeBindings.set(attribute, index);
}

/** `glBindFragDataLocationIndexed`. */
export function bindFragDataLocationIndexed(
  gl: GLState,
  program: number,
  location: number,
  index: number,
  name: Text,
): void {
  const { outputBindings } = requireProgram(gl, program);
  const output = readBindableName(name);
  requireBelow("index", index, 2);
  requireBelow("colorNumber", location, index ? gl.limits.maxDualSourceDrawBuffers : gl.limits.maxDrawBuffers);
  outputBindings.set(output, { location, index });
}

/** `glBindFragDataLocation`. */
export function bindFragDataLocation(gl: GLState, program: number, location: number, name: Text): void {
  bindFragDataLocationIndexed(gl, program, location, 0, name);
}

/** `glTransformFeedbackVaryings`. */
export function transformFeedbackVaryings(
  gl: GLState,
  name: number,
  count: number,
  varyings: readonly Text[],
  mode: number,
): void {
  const separate = mode === GL.GL_SEPARATE_ATTRIBS;
  if (!separate && mode !== GL.GL_INTERLEAVED_ATTRIBS) throw unknownEnum("buffer mode", mode);
  requireNonNegative("count", count);
  const limit = gl.limits.maxTransformFeedbackSeparateAttribs;
  if (separate && count > limit) throw invalidValue(`at most ${limit} varyings can be recorded separately`);
  const program = requireProgram(gl, name);
  requireTexts("varyings", varyings, count);
  program.feedbackVaryings = Array.from({ length: count }, (_, i) => readText(`varyings[${i}]`, varyings[i]));
  program.feedbackMode = separate ? "separate" : "interleaved";
}

/** `glGetAttribLocation`. */
export function getAttribLocation(gl: GLState, program: number, name: Text): number {
  return requireLinked(gl, program).build.reflection.attributeLocations.find(readText("name", name));
}

/** `glGetUniformLocation`. */
export function getUniformLocation(gl: GLState, program: number, name: Text): number {
  return requireLinked(gl, program).build.reflection.uniformLocations.find(readText("name", name));
}

/** `glGetFragDataLocation`. */
export function getFragDataLocation(gl: GLState, program: number, name: Text): number {
  return requireLinked(gl, program).build.reflection.outputLocations.find(readText("name", name));
}

/** `glGetFragDataIndex`. */
export function getFragDataIndex(gl: GLState, program: number, name: Text): number {
  return requireLinked(gl, program).build.reflection.outputIndices.find(readText("name", name));
}
