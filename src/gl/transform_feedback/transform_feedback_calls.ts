/**
 * Transform feedback objects, and beginning and ending a recording.
 * @module
 */
import { type NumberOutput, type Numbers, requireArray } from "../arguments.ts";
import { DIRTY_BUFFERS } from "../dirty.ts";
import { invalidOperation, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import type { StateTable } from "../state_table.ts";
import { TransformFeedback } from "./transform_feedback_state.ts";

/** `glGenTransformFeedbacks`. */
export function genTransformFeedbacks(gl: GLState, n: number, ids: NumberOutput): void {
  gl.transformFeedback.names.generate("ids", n, ids);
}

/** `glDeleteTransformFeedbacks`. */
export function deleteTransformFeedbacks(gl: GLState, n: number, ids: Numbers): void {
  const state = gl.transformFeedback;
  requireArray("ids", ids, n);
  for (let i = 0; i < n; i++) if (state.names.get(ids[i])?.active) throw invalidOperation(`object ${ids[i]} is active`);
  state.names.deleteAll("ids", n, ids, (feedback) => {
    if (state.bound === feedback) bindTransformFeedback(gl, GL.GL_TRANSFORM_FEEDBACK, 0);
  });
}

/** `glIsTransformFeedback`. */
export function isTransformFeedback(gl: GLState, id: number): boolean {
  return gl.transformFeedback.names.get(id) !== null;
}

/** `glBindTransformFeedback`. */
export function bindTransformFeedback(gl: GLState, target: number, id: number): void {
  if (target !== GL.GL_TRANSFORM_FEEDBACK) throw unknownEnum("transform feedback target", target);
  const state = gl.transformFeedback;
  if (state.bound.active && !state.bound.paused) throw invalidOperation("transform feedback is active and not paused");
  if (id !== 0) state.names.requireGenerated("transform feedback object", id);
  state.bound = id === 0
    ? state.default
    : state.names.get(id) ?? state.names.set(id, new TransformFeedback(id, gl.limits));
  gl.dirty |= DIRTY_BUFFERS;
}

/** `glBeginTransformFeedback`. */
export function beginTransformFeedback(gl: GLState, mode: number): void {
  if (mode !== GL.GL_POINTS && mode !== GL.GL_LINES && mode !== GL.GL_TRIANGLES) {
    throw unknownEnum("feedback mode", mode);
  }
  const feedback = gl.transformFeedback.bound;
  const { executable } = gl.programs;
  if (feedback.active) throw invalidOperation("transform feedback is already active");
  const strides = executable?.linked.transformFeedback.strides ?? [];
  if (strides.length === 0) throw invalidOperation("no program with transform feedback varyings is in use");
  const buffers = strides.map((_, i) => feedback.ranges[i].buffer);
  if (buffers.includes(null)) throw invalidOperation(`no buffer is bound at index ${buffers.indexOf(null)}`);
  const bound = feedback.ranges.flatMap(({ buffer }) => buffer ?? []);
  if (gl.webgl && new Set(bound).size < bound.length) throw invalidOperation("one buffer is bound at two indices");
  gl.transformFeedback.active.add(feedback);
  feedback.executable = executable;
  feedback.mode = mode;
  feedback.recordedVertices = 0;
}

function activeFeedback(gl: GLState): TransformFeedback {
  if (!gl.transformFeedback.bound.active) throw invalidOperation("transform feedback is not active");
  return gl.transformFeedback.bound;
}

/** `glEndTransformFeedback`. */
export function endTransformFeedback(gl: GLState): void {
  const feedback = activeFeedback(gl);
  gl.transformFeedback.active.delete(feedback);
  feedback.executable = null;
  feedback.paused = false;
}

/** `glPauseTransformFeedback`. */
export function pauseTransformFeedback(gl: GLState): void {
  const feedback = activeFeedback(gl);
  if (feedback.paused) throw invalidOperation("transform feedback is already paused");
  feedback.paused = true;
}

/** `glResumeTransformFeedback`. */
export function resumeTransformFeedback(gl: GLState): void {
  const feedback = activeFeedback(gl);
  if (!feedback.paused) throw invalidOperation("transform feedback is not paused");
  if (feedback.executable !== gl.programs.executable) throw invalidOperation("it was begun with another program");
  feedback.paused = false;
}

/** By `pname`. */
export const TRANSFORM_FEEDBACK_VARIABLES: StateTable = {
  [GL.GL_TRANSFORM_FEEDBACK_BINDING]: { read: (gl) => gl.transformFeedback.bound.name },
  [GL.GL_TRANSFORM_FEEDBACK_ACTIVE]: { read: (gl) => gl.transformFeedback.bound.active },
  [GL.GL_TRANSFORM_FEEDBACK_PAUSED]: { read: (gl) => gl.transformFeedback.bound.paused },
};
