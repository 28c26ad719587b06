/**
 * The methods of transform feedback.
 * @module
 */
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import { toStrings } from "../../idl.ts";
import type { WebGLActiveInfo, WebGLProgram, WebGLTransformFeedback } from "../../interfaces.ts";
import { PROGRAM, TRANSFORM_FEEDBACK } from "../../kinds.ts";
import { deleteOne, generateOne } from "../../objects.ts";
import { readActiveInfo } from "../../outputs.ts";

export function createTransformFeedback(face: Face): WebGLTransformFeedback {
  return face.objects.create(TRANSFORM_FEEDBACK, generateOne(core.genTransformFeedbacks));
}

export function deleteTransformFeedback(face: Face, transformFeedback: WebGLTransformFeedback | null): void {
  face.objects.delete(TRANSFORM_FEEDBACK, transformFeedback, deleteOne(core.deleteTransformFeedbacks));
}

export function isTransformFeedback(face: Face, transformFeedback: WebGLTransformFeedback | null): boolean {
  return face.objects.is(TRANSFORM_FEEDBACK, transformFeedback, core.isTransformFeedback);
}

export function bindTransformFeedback(
  face: Face,
  target: number,
  transformFeedback: WebGLTransformFeedback | null,
): void {
  core.bindTransformFeedback(
    face.gl,
    face.known("target", target),
    face.objects.nameOrZero(TRANSFORM_FEEDBACK, transformFeedback),
  );
}

export function beginTransformFeedback(face: Face, primitiveMode: number): void {
  core.beginTransformFeedback(face.gl, face.known("primitiveMode", primitiveMode));
}

export function pauseTransformFeedback(face: Face): void {
  core.pauseTransformFeedback(face.gl);
}

export function resumeTransformFeedback(face: Face): void {
  core.resumeTransformFeedback(face.gl);
}

export function endTransformFeedback(face: Face): void {
  core.endTransformFeedback(face.gl);
}

export function transformFeedbackVaryings(
  face: Face,
  program: WebGLProgram,
  varyings: Iterable<string>,
  bufferMode: number,
): void {
  const names = toStrings("varyings", varyings);
  core.transformFeedbackVaryings(
    face.gl,
    face.objects.existing(PROGRAM, program),
    names.length,
    names,
    bufferMode >>> 0,
  );
}

export function getTransformFeedbackVarying(face: Face, program: WebGLProgram, index: number): WebGLActiveInfo | null {
  return readActiveInfo(face, program, "feedbackVaryings", index);
}
