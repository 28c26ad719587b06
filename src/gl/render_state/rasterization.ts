/**
 * From clip space to samples: the viewport, culling, points, lines, offsets, the scissor, coverage.
 * @module
 */
import { DIRTY_DYNAMIC, DIRTY_PIPELINE } from "../dirty.ts";
import { invalidOperation, invalidValue, requireBelow, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import type { Rectangle } from "./render_state.ts";

function requireOneOf(what: string, value: number, ...allowed: number[]): void {
  if (!allowed.includes(value)) throw unknownEnum(what, value);
}

/** Refuses what is not the front, the back or both. */
export function requireFace(face: number): void {
  requireOneOf("face", face, GL.GL_FRONT, GL.GL_BACK, GL.GL_FRONT_AND_BACK);
}

/** A value clamped to 0..1, as a 32-bit float. */
export function saturate(value: number): number {
  return Math.fround(Math.max(0, Math.min(value || 0, 1)));
}

function setRectangle(gl: GLState, rectangle: Rectangle, x: number, y: number, width: number, height: number): void {
  requireNonNegative("the width", width);
  requireNonNegative("the height", height);
  rectangle.x = x;
  rectangle.y = y;
  rectangle.width = width;
  rectangle.height = height;
  gl.dirty |= DIRTY_DYNAMIC;
}

/** `glViewport`. */
export function viewport(gl: GLState, x: number, y: number, width: number, height: number): void {
  const { maxTextureSize } = gl.limits;
  setRectangle(gl, gl.render.viewport, x, y, Math.min(width, maxTextureSize), Math.min(height, maxTextureSize));
}

/** `glScissor`. */
export function scissor(gl: GLState, x: number, y: number, width: number, height: number): void {
  setRectangle(gl, gl.render.scissor, x, y, width, height);
}

/** `glDepthRangef`. */
export function depthRangef(gl: GLState, near: number, far: number): void {
  if (gl.webgl && near > far) throw invalidOperation("the near value is greater than the far one");
  gl.render.depthNear = saturate(near);
  gl.render.depthFar = saturate(far);
  gl.dirty |= DIRTY_DYNAMIC;
}

export const depthRange = depthRangef;

/** `glClipControl`. */
export function clipControl(gl: GLState, origin: number, depth: number): void {
  requireOneOf("clip origin", origin, GL.GL_LOWER_LEFT, GL.GL_UPPER_LEFT);
  requireOneOf("clip depth mode", depth, GL.GL_NEGATIVE_ONE_TO_ONE, GL.GL_ZERO_TO_ONE);
  gl.render.clipOrigin = origin;
  gl.render.clipDepthMode = depth;
  gl.dirty |= DIRTY_PIPELINE | DIRTY_DYNAMIC;
}

/** `glProvokingVertex`. */
export function provokingVertex(gl: GLState, mode: number): void {
  requireOneOf("vertex convention", mode, GL.GL_FIRST_VERTEX_CONVENTION, GL.GL_LAST_VERTEX_CONVENTION);
  gl.render.provokingVertex = mode;
}

/** `glPrimitiveRestartIndex`. */
export function primitiveRestartIndex(gl: GLState, index: number): void {
  gl.render.primitiveRestartIndex = index;
}

/** `glCullFace`. */
export function cullFace(gl: GLState, mode: number): void {
  requireFace(mode);
  gl.render.cullFaceMode = mode;
}

/** `glFrontFace`. */
export function frontFace(gl: GLState, mode: number): void {
  if (mode !== GL.GL_CW && mode !== GL.GL_CCW) throw unknownEnum("winding", mode);
  gl.render.frontFace = mode;
  gl.dirty |= DIRTY_PIPELINE;
}

/** `glPolygonMode`. WebGL's extension has neither single faces nor points. */
export function polygonMode(gl: GLState, face: number, mode: number): void {
  if (gl.webgl) requireOneOf("face", face, GL.GL_FRONT_AND_BACK);
  requireFace(face);
  requireOneOf("polygon mode", mode, GL.GL_FILL, GL.GL_LINE, gl.webgl ? GL.GL_LINE : GL.GL_POINT);
  if (face !== GL.GL_BACK) gl.render.polygonModeFront = mode;
  if (face !== GL.GL_FRONT) gl.render.polygonModeBack = mode;
  gl.dirty |= DIRTY_DYNAMIC;
}

/** `glPolygonOffsetClamp`. */
export function polygonOffsetClamp(gl: GLState, factor: number, units: number, clamp: number): void {
  gl.render.polygonOffsetFactor = Math.fround(factor);
  gl.render.polygonOffsetUnits = Math.fround(units);
  gl.render.polygonOffsetClamp = Math.fround(clamp);
  gl.dirty |= DIRTY_PIPELINE | DIRTY_DYNAMIC;
}

/** `glPolygonOffset`. */
export function polygonOffset(gl: GLState, factor: number, units: number): void {
  polygonOffsetClamp(gl, factor, units, 0);
}

/** `glPointSize`. */
export function pointSize(gl: GLState, size: number): void {
  if (!(size > 0)) throw invalidValue("the size is not positive");
  gl.render.pointSize = Math.fround(size);
  gl.dirty |= DIRTY_DYNAMIC;
}

/** `glLineWidth`. */
export function lineWidth(gl: GLState, width: number): void {
  if (!(width > 0)) throw invalidValue("the width is not positive");
  gl.render.lineWidth = Math.fround(width);
  gl.dirty |= DIRTY_DYNAMIC;
}

/** `glSampleCoverage`. */
export function sampleCoverage(gl: GLState, value: number, invert: boolean): void {
  gl.render.sampleCoverageValue = saturate(value);
  gl.render.sampleCoverageInvert = invert;
  gl.dirty |= DIRTY_PIPELINE;
}

/** `glSampleMaski`. */
export function sampleMaski(gl: GLState, word: number, mask: number): void {
  requireBelow("the mask word", word, 1);
  gl.render.sampleMaskValue = mask;
  gl.dirty |= DIRTY_PIPELINE;
}
