/** Making, binding and deleting framebuffers. */
import type { NumberOutput, Numbers } from "../arguments.ts";
import { DIRTY_FRAMEBUFFER, DIRTY_TEXTURES } from "../dirty.ts";
import { unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { Framebuffer } from "./framebuffer.ts";

/** The framebuffer that a call on a target is about. */
export function boundFramebuffer(gl: GLState, target: number): Framebuffer {
  const { draw, read } = gl.framebuffers;
  if (target === GL.GL_FRAMEBUFFER) return draw;
  if (gl.webgl !== 1 && target === GL.GL_DRAW_FRAMEBUFFER) return draw;
  if (gl.webgl !== 1 && target === GL.GL_READ_FRAMEBUFFER) return read;
  throw unknownEnum("framebuffer target", target);
}

/** `glGenFramebuffers`. */
export function genFramebuffers(gl: GLState, n: number, framebuffers: NumberOutput): void {
  gl.framebuffers.names.generate("framebuffers", n, framebuffers);
}

/** `glBindFramebuffer`. */
export function bindFramebuffer(gl: GLState, target: number, name: number): void {
  boundFramebuffer(gl, target);
  const state = gl.framebuffers;
  const framebuffer = name === 0
    ? state.default
    : state.names.get(name) ?? state.names.set(name, new Framebuffer(gl, name));
  if (target !== GL.GL_DRAW_FRAMEBUFFER) state.read = framebuffer;
  if (target === GL.GL_READ_FRAMEBUFFER || state.draw === framebuffer) return;
  state.draw = framebuffer;
  // What a sampler reads depends on what is being drawn to.
  gl.dirty |= DIRTY_FRAMEBUFFER | DIRTY_TEXTURES;
}

/** `glIsFramebuffer`. */
export function isFramebuffer(gl: GLState, name: number): boolean {
  return gl.framebuffers.names.get(name) !== null;
}

/** `glDeleteFramebuffers`. */
export function deleteFramebuffers(gl: GLState, n: number, framebuffers: Numbers): void {
  gl.framebuffers.names.deleteAll("framebuffers", n, framebuffers, (framebuffer) => {
    const state = gl.framebuffers;
    if (state.draw === framebuffer) state.draw = state.default;
    if (state.read === framebuffer) state.read = state.default;
    framebuffer.detach();
    framebuffer.invalidate();
  });
}
