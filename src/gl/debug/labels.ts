/**
 * The object labels of `KHR_debug`.
 * @module
 */
import { lengthWithNul, type NumberOutput, readText, type Text, writeNumbers, writeText } from "../arguments.ts";
import { invalidValue, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import { Program, Shader } from "../programs/objects.ts";
import type { GLState } from "../state.ts";
import { DEBUG_LIMITS } from "./debug_output.ts";

const FINDERS: Readonly<Record<number, (gl: GLState, name: number) => object | null>> = {
  [GL.GL_BUFFER]: (gl, name) => gl.buffers.names.get(name),
  [GL.GL_SHADER]: (gl, name) => ofClass(Shader, gl.programs.names.get(name)),
  [GL.GL_PROGRAM]: (gl, name) => ofClass(Program, gl.programs.names.get(name)),
  [GL.GL_VERTEX_ARRAY]: (gl, name) => gl.vertexArrays.names.get(name),
  [GL.GL_QUERY]: (gl, name) => gl.queries.names.get(name),
  [GL.GL_TRANSFORM_FEEDBACK]: (gl, name) => gl.transformFeedback.names.get(name),
  [GL.GL_SAMPLER]: (gl, name) => gl.textures.samplerNames.get(name),
  [GL.GL_TEXTURE]: (gl, name) => gl.textures.names.get(name),
  [GL.GL_RENDERBUFFER]: (gl, name) => gl.framebuffers.renderbufferNames.get(name),
  [GL.GL_FRAMEBUFFER]: (gl, name) => gl.framebuffers.names.get(name),
};

function ofClass(kind: typeof Shader | typeof Program, object: object | null): object | null {
  return object instanceof kind ? object : null;
}

function findObject(gl: GLState, identifier: number, name: number): object | null {
  if (!(identifier in FINDERS)) throw unknownEnum("kind of object", identifier);
  return FINDERS[identifier](gl, name);
}

function setLabel(gl: GLState, object: object | null, length: number, label: Text | null): void {
  if (!object) throw invalidValue("there is no such object");
  const text = label === null ? "" : readText("label", label, length);
  if (lengthWithNul(text) > DEBUG_LIMITS.labelLength) throw invalidValue("the label is too long");
  gl.debug.labels.set(object, text);
}

function writeLabel(
  gl: GLState,
  object: object | null,
  capacity: number,
  length: NumberOutput | null,
  label: NumberOutput | null,
): void {
  requireNonNegative("the buffer size", capacity);
  if (!object) throw invalidValue("there is no such object");
  const text = gl.debug.labels.get(object) ?? "";
  if (label) writeText("label", text, capacity, length, label);
  else if (length) writeNumbers("length", length, [Math.max(lengthWithNul(text) - 1, 0)]);
}

/** `glObjectLabel`. */
export function objectLabel(gl: GLState, identifier: number, name: number, length: number, label: Text | null): void {
  setLabel(gl, findObject(gl, identifier, name), length, label);
}

/** `glObjectPtrLabel`. */
export function objectPtrLabel(gl: GLState, sync: unknown, length: number, label: Text | null): void {
  setLabel(gl, gl.queries.fences.get(sync as number), length, label);
}

/** `glGetObjectLabel`. */
export function getObjectLabel(
  gl: GLState,
  identifier: number,
  name: number,
  capacity: number,
  length: NumberOutput | null,
  label: NumberOutput | null,
): void {
  writeLabel(gl, findObject(gl, identifier, name), capacity, length, label);
}

/** `glGetObjectPtrLabel`. */
export function getObjectPtrLabel(
  gl: GLState,
  sync: unknown,
  capacity: number,
  length: NumberOutput | null,
  label: NumberOutput | null,
): void {
  writeLabel(gl, gl.queries.fences.get(sync as number), capacity, length, label);
}
