/**
 * Blending and colour masks, for all draw buffers or for one.
 * @module
 */
import { DIRTY_DYNAMIC, DIRTY_PIPELINE } from "../dirty.ts";
import { invalidOperation, requireBelow, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { BLEND_EQUATIONS, BLEND_FACTORS, readsConstantAlpha, readsConstantColor, readsSecondSource } from "./enums.ts";
import type { DrawBufferState } from "./render_state.ts";

/** One draw buffer's state, for a call that is about to change it. */
export function drawBufferState(gl: GLState, index: number): DrawBufferState {
  requireBelow("the draw buffer", index, gl.limits.maxDrawBuffers);
  gl.dirty |= DIRTY_PIPELINE;
  return gl.render.drawBuffers[index];
}

/** Stands for every draw buffer where an index is expected. */
const ALL = -1;

function first(index: number): number {
  return index === ALL ? 0 : index;
}

function last(gl: GLState, index: number): number {
  return index === ALL ? gl.limits.maxDrawBuffers - 1 : index;
}

function requireFactor(gl: GLState, factor: number, destination: boolean): void {
  const known = factor in BLEND_FACTORS && (gl.limits.maxDualSourceDrawBuffers > 0 || !readsSecondSource(factor));
  const sourceOnly = factor === GL.GL_SRC_ALPHA_SATURATE && gl.webgl === 1 &&
    !gl.extensions.has("WEBGL_blend_func_extended");
  if (!known || (destination && sourceOnly)) throw unknownEnum("blend factor", factor);
}

/** `glBlendFuncSeparatei`. */
export function blendFuncSeparatei(
  gl: GLState,
  index: number,
  sourceRgb: number,
  destinationRgb: number,
  sourceAlpha: number,
  destinationAlpha: number,
): void {
  requireFactor(gl, sourceRgb, false);
  requireFactor(gl, destinationRgb, true);
  requireFactor(gl, sourceAlpha, false);
  requireFactor(gl, destinationAlpha, true);
  if (
    gl.webgl && (readsConstantColor(sourceRgb) || readsConstantColor(destinationRgb)) &&
    (readsConstantAlpha(sourceRgb) || readsConstantAlpha(destinationRgb))
  ) throw invalidOperation("the constant colour and the constant alpha cannot be used together");
  for (let i = first(index); i <= last(gl, index); i++) {
    const state = drawBufferState(gl, i);
    state.sourceRgb = sourceRgb;
    state.destinationRgb = destinationRgb;
    state.sourceAlpha = sourceAlpha;
    state.destinationAlpha = destinationAlpha;
  }
}

/** `glBlendFuncSeparate`. */
export function blendFuncSeparate(
  gl: GLState,
  sourceRgb: number,
  destinationRgb: number,
  sourceAlpha: number,
  destinationAlpha: number,
): void {
  blendFuncSeparatei(gl, ALL, sourceRgb, destinationRgb, sourceAlpha, destinationAlpha);
}

/** `glBlendFunci`. */
export function blendFunci(gl: GLState, index: number, source: number, destination: number): void {
  blendFuncSeparatei(gl, index, source, destination, source, destination);
}

/** `glBlendFunc`. */
export function blendFunc(gl: GLState, source: number, destination: number): void {
  blendFunci(gl, ALL, source, destination);
}

/** `glBlendEquationSeparatei`. */
export function blendEquationSeparatei(gl: GLState, index: number, rgb: number, alpha: number): void {
  if (!(rgb in BLEND_EQUATIONS)) throw unknownEnum("blend equation", rgb);
  if (!(alpha in BLEND_EQUATIONS)) throw unknownEnum("blend equation", alpha);
  for (let i = first(index); i <= last(gl, index); i++) {
    const state = drawBufferState(gl, i);
    state.equationRgb = rgb;
    state.equationAlpha = alpha;
  }
}

/** `glBlendEquationSeparate`. */
export function blendEquationSeparate(gl: GLState, rgb: number, alpha: number): void {
  blendEquationSeparatei(gl, ALL, rgb, alpha);
}

/** `glBlendEquationi`. */
export function blendEquationi(gl: GLState, index: number, mode: number): void {
  blendEquationSeparatei(gl, index, mode, mode);
}

/** `glBlendEquation`. */
export function blendEquation(gl: GLState, mode: number): void {
  blendEquationi(gl, ALL, mode);
}

/** WebGL 1 keeps the constant in 0..1 until it can draw into floats. */
function clampsConstant({ webgl, extensions }: GLState): boolean {
  return webgl === 1 && !extensions.has("WEBGL_color_buffer_float") && !extensions.has("EXT_color_buffer_half_float");
}

/** `glBlendColor`. */
export function blendColor(gl: GLState, red: number, green: number, blue: number, alpha: number): void {
  const color = [red, green, blue, alpha].map(Math.fround);
  gl.render.blendColor = clampsConstant(gl) ? color.map((value) => Math.max(0, Math.min(value, 1))) : color;
  gl.dirty |= DIRTY_DYNAMIC;
}

/** `glColorMaski`. */
export function colorMaski(gl: GLState, index: number, r: boolean, g: boolean, b: boolean, a: boolean): void {
  for (let i = first(index); i <= last(gl, index); i++) {
    drawBufferState(gl, i).colorMask = +r | +g << 1 | +b << 2 | +a << 3;
  }
}

/** `glColorMask`. */
export function colorMask(gl: GLState, red: boolean, green: boolean, blue: boolean, alpha: boolean): void {
  colorMaski(gl, ALL, red, green, blue, alpha);
}
