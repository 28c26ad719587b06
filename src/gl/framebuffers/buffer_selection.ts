/** Choosing the colour buffers that are drawn to and read, and saying which contents are no longer needed. */
import { type Numbers, requireArray } from "../arguments.ts";
import { invalidOperation, invalidValue, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { attachmentPoints, colorPointCount, isColorPoint } from "./attachments.ts";
import type { Framebuffer } from "./framebuffer.ts";
import { boundFramebuffer } from "./objects.ts";

/** Desktop GL's names for the default framebuffer's one colour buffer, which is both front and back. */
const SINGLE_BUFFERS = [GL.GL_FRONT_LEFT, GL.GL_BACK_LEFT, GL.GL_BACK];
const BUFFER_GROUPS = [GL.GL_FRONT, GL.GL_LEFT, GL.GL_FRONT_AND_BACK];

function requireColorBuffer(gl: GLState, framebuffer: Framebuffer, buffer: number): void {
  if (buffer === GL.GL_NONE) return;
  const windowBuffer = gl.api === "gl" ? buffer >= GL.GL_FRONT_LEFT && buffer <= GL.GL_AUX3 : buffer === GL.GL_BACK;
  if (!windowBuffer && !isColorPoint(buffer)) throw unknownEnum("colour buffer", buffer);
  const exists = framebuffer.name === 0
    ? SINGLE_BUFFERS.includes(buffer) || BUFFER_GROUPS.includes(buffer)
    : !windowBuffer && buffer - GL.GL_COLOR_ATTACHMENT0 < colorPointCount(gl);
  if (!exists) throw invalidOperation("the bound framebuffer has no such colour buffer");
}

function selectDrawBuffers(framebuffer: Framebuffer, buffers: number[]): void {
  const old = framebuffer.drawBuffers;
  if (old.length === buffers.length && old.every((buffer, i) => buffer === buffers[i])) return;
  framebuffer.drawBuffers = buffers;
  framebuffer.invalidate();
}

/** `glDrawBuffer`. */
export function drawBuffer(gl: GLState, buffer: number): void {
  requireColorBuffer(gl, gl.framebuffers.draw, buffer);
  selectDrawBuffers(gl.framebuffers.draw, [buffer]);
}

/** `glDrawBuffers`. */
export function drawBuffers(gl: GLState, n: number, bufs: Numbers): void {
  if (!(n >= 0 && n <= gl.limits.maxDrawBuffers)) throw invalidValue(`there cannot be ${n} draw buffers`);
  requireArray("bufs", bufs, n);
  const framebuffer = gl.framebuffers.draw;
  const buffers = Array.from({ length: n }, (_, i) => bufs[i]);
  buffers.forEach((buffer, i) => {
    if (BUFFER_GROUPS.includes(buffer)) throw unknownEnum("single colour buffer", buffer);
    requireColorBuffer(gl, framebuffer, buffer);
    if (buffer === GL.GL_NONE) return;
    if (buffers.slice(0, i).some((other) => other === buffer || (other !== GL.GL_NONE && framebuffer.name === 0))) {
      throw invalidOperation("a colour buffer is named twice");
    }
    if (gl.api === "gles" && framebuffer.name !== 0 && buffer !== GL.GL_COLOR_ATTACHMENT0 + i) {
      throw invalidOperation(`draw buffer ${i} must be COLOR_ATTACHMENT${i} or NONE`);
    }
  });
  if (gl.api === "gles" && framebuffer.name === 0 && n !== 1) {
    throw invalidOperation("the default framebuffer has one draw buffer");
  }
  selectDrawBuffers(framebuffer, buffers);
}

/** `glReadBuffer`. */
export function readBuffer(gl: GLState, buffer: number): void {
  requireColorBuffer(gl, gl.framebuffers.read, buffer);
  gl.framebuffers.read.readBuffer = buffer;
}

/** `glInvalidateFramebuffer`. The contents become undefined, and keeping them is the cheapest way to do that. */
export function invalidateFramebuffer(gl: GLState, target: number, count: number, attachments: Numbers): void {
  const framebuffer = boundFramebuffer(gl, target);
  requireNonNegative("numAttachments", count);
  requireArray("attachments", attachments, count);
  for (let i = 0; i < count; i++) {
    const attachment = attachments[i];
    if (framebuffer.name === 0) {
      if (attachment < GL.GL_COLOR || attachment > GL.GL_STENCIL) throw unknownEnum("default attachment", attachment);
    } else if (isColorPoint(attachment)) requireColorBuffer(gl, framebuffer, attachment);
    else attachmentPoints(gl, attachment);
  }
}

/** `glInvalidateSubFramebuffer`. */
export function invalidateSubFramebuffer(
  gl: GLState,
  target: number,
  count: number,
  attachments: Numbers,
  _x: number,
  _y: number,
  width: number,
  height: number,
): void {
  invalidateFramebuffer(gl, target, count, attachments);
  requireNonNegative("the size", Math.min(width, height));
}
