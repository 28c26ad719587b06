/**
 * The methods that set the fixed state between the shaders and the framebuffer.
 * @module
 */
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";

export function blendColor(face: Face, red: number, green: number, blue: number, alpha: number): void {
  core.blendColor(face.gl, +red, +green, +blue, +alpha);
}

export function blendEquation(face: Face, mode: number): void {
  core.blendEquation(face.gl, face.known("mode", mode));
}

export function blendEquationSeparate(face: Face, modeRGB: number, modeAlpha: number): void {
  core.blendEquationSeparate(face.gl, face.known("modeRGB", modeRGB), face.known("modeAlpha", modeAlpha));
}

export function blendFunc(face: Face, sfactor: number, dfactor: number): void {
  core.blendFunc(face.gl, face.known("sfactor", sfactor), face.known("dfactor", dfactor));
}

export function blendFuncSeparate(
  face: Face,
  srcRGB: number,
  dstRGB: number,
  srcAlpha: number,
  dstAlpha: number,
): void {
  core.blendFuncSeparate(
    face.gl,
    face.known("srcRGB", srcRGB),
    face.known("dstRGB", dstRGB),
    face.known("srcAlpha", srcAlpha),
    face.known("dstAlpha", dstAlpha),
  );
}

export function colorMask(face: Face, red: boolean, green: boolean, blue: boolean, alpha: boolean): void {
  core.colorMask(face.gl, !!red, !!green, !!blue, !!alpha);
}

export function cullFace(face: Face, mode: number): void {
  core.cullFace(face.gl, face.known("mode", mode));
}

export function depthFunc(face: Face, func: number): void {
  core.depthFunc(face.gl, face.known("func", func));
}

export function depthMask(face: Face, flag: boolean): void {
  core.depthMask(face.gl, !!flag);
}

export function depthRange(face: Face, zNear: number, zFar: number): void {
  core.depthRangef(face.gl, +zNear, +zFar);
}

export function disable(face: Face, cap: number): void {
  core.disable(face.gl, face.known("cap", cap));
}

export function enable(face: Face, cap: number): void {
  core.enable(face.gl, face.known("cap", cap));
}

export function frontFace(face: Face, mode: number): void {
  core.frontFace(face.gl, face.known("mode", mode));
}

export function hint(face: Face, target: number, mode: number): void {
  core.hint(face.gl, face.known("target", target), face.known("mode", mode));
}

export function isEnabled(face: Face, cap: number): boolean {
  return core.isEnabled(face.gl, face.known("cap", cap));
}

export function lineWidth(face: Face, width: number): void {
  core.lineWidth(face.gl, +width);
}

export function polygonOffset(face: Face, factor: number, units: number): void {
  core.polygonOffset(face.gl, +factor, +units);
}

export function sampleCoverage(face: Face, value: number, invert: boolean): void {
  core.sampleCoverage(face.gl, +value, !!invert);
}

export function scissor(face: Face, x: number, y: number, width: number, height: number): void {
  core.scissor(face.gl, x | 0, y | 0, width | 0, height | 0);
}

export function stencilFunc(face: Face, func: number, ref: number, mask: number): void {
  core.stencilFunc(face.gl, face.known("func", func), ref | 0, mask >>> 0);
}

export function stencilFuncSeparate(face: Face, side: number, func: number, ref: number, mask: number): void {
  core.stencilFuncSeparate(face.gl, face.known("side", side), face.known("func", func), ref | 0, mask >>> 0);
}

export function stencilMask(face: Face, mask: number): void {
  core.stencilMask(face.gl, mask >>> 0);
}

export function stencilMaskSeparate(face: Face, side: number, mask: number): void {
  core.stencilMaskSeparate(face.gl, face.known("side", side), mask >>> 0);
}

export function stencilOp(face: Face, fail: number, zfail: number, zpass: number): void {
  core.stencilOp(face.gl, face.known("fail", fail), face.known("zfail", zfail), face.known("zpass", zpass));
}

export function stencilOpSeparate(face: Face, side: number, fail: number, zfail: number, zpass: number): void {
  core.stencilOpSeparate(
    face.gl,
    face.known("side", side),
    face.known("fail", fail),
    face.known("zfail", zfail),
    face.known("zpass", zpass),
  );
}

export function viewport(face: Face, x: number, y: number, width: number, height: number): void {
  core.viewport(face.gl, x | 0, y | 0, width | 0, height | 0);
}
