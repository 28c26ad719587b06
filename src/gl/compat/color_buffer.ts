/**
 * The alpha test, the logical operation, and the clamping of colours.
 * @module
 */
import { DIRTY_DYNAMIC } from "../dirty.ts";
import { invalidOperation, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { changeFixed, clampUnit, fixedOf, STALE_SHADERS } from "./access.ts";
import { requireChoice } from "./parameters.ts";

/** `glAlphaFunc`. */
export function alphaFunc(gl: GLState, func: number, reference: number): void {
  if (func < GL.GL_NEVER || func > GL.GL_ALWAYS) throw unknownEnum("comparison", func);
  const { colorBuffer } = changeFixed(gl, STALE_SHADERS);
  colorBuffer.alphaFunc = func;
  colorBuffer.alphaReference = clampUnit(reference);
  gl.dirty |= DIRTY_DYNAMIC;
}

/** `glLogicOp`. WebGPU has no logical operations, so `GL_COLOR_LOGIC_OP` cannot be enabled. */
export function logicOp(gl: GLState, opcode: number): void {
  if (opcode < GL.GL_CLEAR || opcode > GL.GL_SET) throw unknownEnum("logical operation", opcode);
  fixedOf(gl).colorBuffer.logicOp = opcode;
}

/** `glClampColor`. A fragment's colour is clamped where its buffer is fixed-point, and not otherwise. */
export function clampColor(gl: GLState, target: number, clamp: number): void {
  requireChoice("clamping mode", clamp, [GL.GL_TRUE, GL.GL_FALSE, GL.GL_FIXED_ONLY]);
  if (target === GL.GL_CLAMP_READ_COLOR) gl.framebuffers.clampReadColor = clamp;
  else if (target === GL.GL_CLAMP_VERTEX_COLOR) changeFixed(gl, STALE_SHADERS).lighting.clampVertexColor = clamp;
  else if (target !== GL.GL_CLAMP_FRAGMENT_COLOR) throw unknownEnum("clamping target", target);
  else if (clamp === GL.GL_TRUE) throw invalidOperation("Glissade does not clamp fragment colours for float buffers");
  else fixedOf(gl).colorBuffer.clampFragmentColor = clamp;
}
