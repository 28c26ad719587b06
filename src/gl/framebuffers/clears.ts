/** `glClear`, `glClearBuffer*` and the clear values. */
import type { ClearValues } from "../../gpu/render_target.ts";
import { drawClear } from "../../gpu/textures/clear_draw.ts";
import { intersect, type Rect } from "../../gpu/textures/geometry.ts";
import { type Numbers, requireArray } from "../arguments.ts";
import { invalidOperation, invalidValue, requireBelow, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { type InternalFormat, sampleTypeOf } from "../textures/formats/internal_formats.ts";
import { clamp } from "../textures/pixels/packings.ts";
import { noteAttachmentWrite } from "../textures/sampling.ts";
import { type DrawTarget, resolveDrawTarget } from "./draw_target.ts";

/** The three bits that `glClear` and `glBlitFramebuffer` take. */
export const BUFFER_BITS = GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT | GL.GL_STENCIL_BUFFER_BIT;

/** The part of an area that the scissor test lets through. */
export function scissored({ render }: GLState, area: Rect): Rect | null {
  return render.scissorTest ? intersect(area, render.scissor) : area;
}

/** A colour as the format's storage is to hold it. */
function storedColor(format: InternalFormat, color: readonly number[]): number[] {
  const { components, kind, bits, range } = format;
  return [..."rgba"].map((name, i) => {
    const size = bits[components.indexOf(name)];
    if (!size) return name === "a" ? 1 : 0;
    if (kind === "uint") return clamp(color[i], 0, 2 ** size - 1);
    if (kind === "int") return clamp(color[i], -(2 ** (size - 1)), 2 ** (size - 1) - 1);
    if (kind === "unorm") return clamp(color[i], 0, 1);
    return range ? clamp(color[i], ...range) : color[i];
  });
}

/** Clears under the scissor and the masks: by load operations as far as they go, and the rest by a draw. */
function clearTarget(gl: GLState, target: DrawTarget, { colors, depth, stencil }: ClearValues): void {
  const { render, gpu } = gl;
  const rect = scissored(gl, { x: 0, y: 0, width: target.width, height: target.height });
  if (!rect || render.rasterizerDiscard || gl.queries.suppressed) return;
  const whole = rect.width === target.width && rect.height === target.height;
  const loaded: ClearValues = { colors: [] };
  const drawn: ClearValues = { colors: [] };
  const colorMasks = target.colors.map((attachment, i) => {
    const mask = attachment && colors[i] ? attachment.channels & render.drawBuffers[i].colorMask : 0;
    if (!mask) return 0;
    const color = storedColor(target.colorFormats[i]!, colors[i]!);
    // A load operation takes no infinity.
    const loads = whole && mask === attachment!.channels && color.every(Number.isFinite);
    (loads ? loaded : drawn).colors[i] = color;
    return loads ? 0 : mask;
  });
  if (depth !== undefined && render.depthMask && target.depthStencil?.hasDepth) {
    (whole ? loaded : drawn).depth = clamp(depth, 0, 1);
  }
  const stencilMask = stencil !== undefined && target.depthStencil?.hasStencil
    ? render.stencilFront.writeMask & 0xff
    : 0;
  if (stencilMask) (whole && stencilMask === 0xff ? loaded : drawn).stencil = stencil! & 0xff;
  gpu.stream.makeRoom();
  noteAttachmentWrite(gl);
  if (clearsAnything(loaded)) gpu.stream.clear(target, loaded);
  if (!clearsAnything(drawn)) return;
  drawClear(gpu, target, rect, drawn, { colors: colorMasks, stencil: drawn.stencil === undefined ? 0 : stencilMask });
}

function clearsAnything({ colors, depth, stencil }: ClearValues): boolean {
  return colors.length > 0 || depth !== undefined || stencil !== undefined;
}

/** The colour where a buffer has that type. GL leaves a mismatch undefined, and gets no change. */
function colorFor(
  gl: GLState,
  format: InternalFormat | null | undefined,
  type: string,
  color: readonly number[],
): readonly number[] | undefined {
  if (!format || sampleTypeOf(format) === type) return color;
  if (gl.webgl) throw invalidOperation("the colour's type is not that of the draw buffer");
}

/** `glClear`. */
export function clear(gl: GLState, mask: number): void {
  // There is no accumulation buffer, and clearing a buffer that is not there does nothing.
  if (mask & ~(BUFFER_BITS | (gl.api === "gl" ? GL.GL_ACCUM_BUFFER_BIT : 0))) {
    throw invalidValue("the mask has unknown bits");
  }
  const target = resolveDrawTarget(gl);
  const { clearColor, clearDepth, clearStencil } = gl.framebuffers;
  clearTarget(gl, target, {
    colors: mask & GL.GL_COLOR_BUFFER_BIT ? target.colorFormats.map((f) => colorFor(gl, f, "float", clearColor)) : [],
    depth: mask & GL.GL_DEPTH_BUFFER_BIT ? clearDepth : undefined,
    stencil: mask & GL.GL_STENCIL_BUFFER_BIT ? clearStencil : undefined,
  });
}

function clearColorBuffer(gl: GLState, buffer: number, index: number, type: string, value: Numbers): void {
  if (buffer !== GL.GL_COLOR) throw unknownEnum("buffer for this call", buffer);
  requireBelow("the draw buffer", index, gl.limits.maxDrawBuffers);
  requireArray("value", value, 4);
  const target = resolveDrawTarget(gl);
  const colors = [];
  colors[index] = colorFor(gl, target.colorFormats[index], type, [value[0], value[1], value[2], value[3]].map(Number));
  clearTarget(gl, target, { colors });
}

function clearDepthStencil(gl: GLState, index: number, depth?: number, stencil?: number): void {
  requireBelow("the draw buffer", index, 1);
  clearTarget(gl, resolveDrawTarget(gl), { colors: [], depth, stencil });
}

/** `glClearBufferfv`. */
export function clearBufferfv(gl: GLState, buffer: number, index: number, value: Numbers): void {
  if (buffer !== GL.GL_DEPTH) return clearColorBuffer(gl, buffer, index, "float", value);
  requireArray("value", value, 1);
  clearDepthStencil(gl, index, Number(value[0]));
}

/** `glClearBufferiv`. */
export function clearBufferiv(gl: GLState, buffer: number, index: number, value: Numbers): void {
  if (buffer !== GL.GL_STENCIL) return clearColorBuffer(gl, buffer, index, "sint", value);
  requireArray("value", value, 1);
  clearDepthStencil(gl, index, undefined, Number(value[0]));
}

/** `glClearBufferuiv`. */
export function clearBufferuiv(gl: GLState, buffer: number, index: number, value: Numbers): void {
  clearColorBuffer(gl, buffer, index, "uint", value);
}

/** `glClearBufferfi`. */
export function clearBufferfi(gl: GLState, buffer: number, index: number, depth: number, stencil: number): void {
  if (buffer !== GL.GL_DEPTH_STENCIL) throw unknownEnum("buffer for this call", buffer);
  clearDepthStencil(gl, index, depth, stencil);
}

/** `glClearColor`. */
export function clearColor(gl: GLState, red: number, green: number, blue: number, alpha: number): void {
  gl.framebuffers.clearColor = [red, green, blue, alpha].map(Math.fround);
}

/** `glClearDepth`. */
export function clearDepth(gl: GLState, depth: number): void {
  gl.framebuffers.clearDepth = clamp(depth, 0, 1);
}

/** `glClearDepthf`. */
export function clearDepthf(gl: GLState, depth: number): void {
  clearDepth(gl, Math.fround(depth));
}

/** `glClearStencil`. */
export function clearStencil(gl: GLState, stencil: number): void {
  gl.framebuffers.clearStencil = stencil;
}
