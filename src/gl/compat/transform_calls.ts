/**
 * Matrix calls and clip planes.
 * @module
 */
import { type NumberOutput, type Numbers, requireArray, writeNumbers } from "../arguments.ts";
import { invalidValue, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { activeFixedUnit, changeFixed, compatOf, fixedOf, STALE_MATRICES, STALE_VALUES } from "./access.ts";
import { MAX_CLIP_PLANES } from "./fixed_state.ts";
import {
  frustumBy,
  identityMatrix,
  invert,
  multiply,
  orthoBy,
  rotateBy,
  scaleBy,
  setIdentity,
  transformPlane,
  translateBy,
  transpose,
} from "./matrix.ts";
import type { MatrixStack } from "./matrix_stacks.ts";

const scratch = identityMatrix();

/** The stack of the current matrix mode, about to change. */
function changeStack(gl: GLState): MatrixStack {
  const { matrixMode } = changeFixed(gl, STALE_MATRICES).transform;
  const { matrices } = compatOf(gl);
  if (matrixMode === GL.GL_MODELVIEW) return matrices.modelView;
  return matrixMode === GL.GL_PROJECTION ? matrices.projection : matrices.texture[activeFixedUnit(gl)];
}

/** `glMatrixMode`. */
export function matrixMode(gl: GLState, mode: number): void {
  if (mode < GL.GL_MODELVIEW || mode > GL.GL_TEXTURE) throw unknownEnum("matrix mode", mode);
  fixedOf(gl).transform.matrixMode = mode;
}

/** `glPushMatrix`. */
export function pushMatrix(gl: GLState): void {
  changeStack(gl).push();
}

/** `glPopMatrix`. */
export function popMatrix(gl: GLState): void {
  changeStack(gl).pop();
}

/** `glLoadIdentity`. */
export function loadIdentity(gl: GLState): void {
  setIdentity(changeStack(gl).top);
}

/** `glLoadMatrixf`. */
export function loadMatrixf(gl: GLState, m: Numbers): void {
  requireArray("m", m, 16);
  const { top } = changeStack(gl);
  for (let i = 0; i < 16; i++) top[i] = m[i];
}

/** `glMultMatrixf`. */
export function multMatrixf(gl: GLState, m: Numbers): void {
  requireArray("m", m, 16);
  const { top } = changeStack(gl);
  multiply(top, top, m);
}

/** `glLoadTransposeMatrixf`. */
export function loadTransposeMatrixf(gl: GLState, m: Numbers): void {
  requireArray("m", m, 16);
  loadMatrixf(gl, transpose(scratch, m));
}

/** `glMultTransposeMatrixf`. */
export function multTransposeMatrixf(gl: GLState, m: Numbers): void {
  requireArray("m", m, 16);
  multMatrixf(gl, transpose(scratch, m));
}

/** `glTranslatef`. */
export function translatef(gl: GLState, x: number, y: number, z: number): void {
  translateBy(changeStack(gl).top, x, y, z);
}

/** `glScalef`. */
export function scalef(gl: GLState, x: number, y: number, z: number): void {
  scaleBy(changeStack(gl).top, x, y, z);
}

/** `glRotatef`. */
export function rotatef(gl: GLState, angle: number, x: number, y: number, z: number): void {
  rotateBy(changeStack(gl).top, angle, x, y, z);
}

export const loadMatrixd = loadMatrixf;
export const multMatrixd = multMatrixf;
export const loadTransposeMatrixd = loadTransposeMatrixf;
export const multTransposeMatrixd = multTransposeMatrixf;
export const translated = translatef;
export const scaled = scalef;
export const rotated = rotatef;

/** `glOrtho`. */
export function ortho(
  gl: GLState,
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
): void {
  if (left === right || bottom === top || near === far) throw invalidValue("the box has no volume");
  orthoBy(changeStack(gl).top, left, right, bottom, top, near, far);
}

/** `glFrustum`. */
export function frustum(
  gl: GLState,
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
): void {
  if (near <= 0 || far <= 0) throw invalidValue("the near and far distances must be positive");
  if (left === right || bottom === top || near === far) throw invalidValue("the frustum has no volume");
  frustumBy(changeStack(gl).top, left, right, bottom, top, near, far);
}

/** A plane of the present object coordinates, in eye coordinates. */
export function planeToEye(gl: GLState, plane: Numbers): number[] {
  return transformPlane(invert(scratch, compatOf(gl).matrices.modelView.top), plane);
}

function clipPlaneIndex(plane: number): number {
  const index = plane - GL.GL_CLIP_PLANE0;
  if (index < 0 || index >= MAX_CLIP_PLANES) throw unknownEnum("clip plane", plane);
  return index;
}

/** `glClipPlane`. */
export function clipPlane(gl: GLState, plane: number, equation: Numbers): void {
  const index = clipPlaneIndex(plane);
  requireArray("equation", equation, 4);
  changeFixed(gl, STALE_VALUES).transform.clipPlanes[index] = planeToEye(gl, equation);
}

/** `glGetClipPlane`. */
export function getClipPlane(gl: GLState, plane: number, equation: NumberOutput): void {
  writeNumbers("equation", equation, fixedOf(gl).transform.clipPlanes[clipPlaneIndex(plane)]);
}
