/**
 * The alpha test and the logical operation.
 * @module
 */
import { DIRTY_DYNAMIC } from "../dirty.ts";
import { unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { changeFixed, clampUnit, fixedOf, STALE_SHADERS } from "./access.ts";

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
