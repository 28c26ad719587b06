/**
 * The depth and stencil tests.
 * @module
 */
import { DIRTY_DYNAMIC, DIRTY_PIPELINE } from "../dirty.ts";
import { unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { COMPARE_FUNCTIONS, STENCIL_OPERATIONS } from "./enums.ts";
import { requireFace } from "./rasterization.ts";
import type { StencilFace } from "./render_state.ts";

/** Refuses what is not one of the eight comparisons. */
function requireComparison(func: number): void {
  if (!(func in COMPARE_FUNCTIONS)) throw unknownEnum("comparison", func);
}

/** `glDepthFunc`. */
export function depthFunc(gl: GLState, func: number): void {
  requireComparison(func);
  gl.render.depthFunc = func;
  gl.dirty |= DIRTY_PIPELINE;
}

/** `glDepthMask`. */
export function depthMask(gl: GLState, flag: boolean): void {
  gl.render.depthMask = flag;
  gl.dirty |= DIRTY_PIPELINE;
}

function changeFaces(gl: GLState, face: number, values: Partial<StencilFace>): void {
  requireFace(face);
  if (face !== GL.GL_BACK) Object.assign(gl.render.stencilFront, values);
  if (face !== GL.GL_FRONT) Object.assign(gl.render.stencilBack, values);
  gl.dirty |= DIRTY_PIPELINE | DIRTY_DYNAMIC;
}

/** `glStencilFuncSeparate`. */
export function stencilFuncSeparate(gl: GLState, face: number, func: number, reference: number, mask: number): void {
  requireComparison(func);
  changeFaces(gl, face, { func, reference, valueMask: mask });
}

/** `glStencilFunc`. */
export function stencilFunc(gl: GLState, func: number, reference: number, mask: number): void {
  stencilFuncSeparate(gl, GL.GL_FRONT_AND_BACK, func, reference, mask);
}

/** `glStencilOpSeparate`. */
export function stencilOpSeparate(gl: GLState, face: number, fail: number, depthFail: number, depthPass: number): void {
  for (const operation of [fail, depthFail, depthPass]) {
    if (!(operation in STENCIL_OPERATIONS)) throw unknownEnum("stencil operation", operation);
  }
  changeFaces(gl, face, { fail, depthFail, depthPass });
}

/** `glStencilOp`. */
export function stencilOp(gl: GLState, fail: number, depthFail: number, depthPass: number): void {
  stencilOpSeparate(gl, GL.GL_FRONT_AND_BACK, fail, depthFail, depthPass);
}

/** `glStencilMaskSeparate`. */
export function stencilMaskSeparate(gl: GLState, face: number, mask: number): void {
  changeFaces(gl, face, { writeMask: mask });
}

/** `glStencilMask`. */
export function stencilMask(gl: GLState, mask: number): void {
  stencilMaskSeparate(gl, GL.GL_FRONT_AND_BACK, mask);
}
