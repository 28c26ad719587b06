/**
 * A program's uniform blocks: their queries and bindings.
 * @module
 */
import { lengthWithNul, type NumberOutput, readText, type Text, writeNumbers, writeText } from "../arguments.ts";
import { DIRTY_BUFFERS } from "../dirty.ts";
import { invalidValue, requireBelow, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import type { Executable } from "./executable.ts";
import { requireProgram } from "./objects.ts";

function executableWithBlock(gl: GLState, program: number, index: number): Executable {
  const { executable } = requireProgram(gl, program);
  if (!executable?.linked.uniformBlocks[index]) throw invalidValue(`the program has no uniform block ${index}`);
  return executable;
}

/** `glGetUniformBlockIndex`. */
export function getUniformBlockIndex(gl: GLState, program: number, text: Text): number {
  const blocks = requireProgram(gl, program).executable?.linked.uniformBlocks ?? [];
  const name = readText("uniformBlockName", text);
  return blocks.findIndex((block) => block.name === name || block.name === `${name}[0]`) >>> 0;
}

/** `glUniformBlockBinding`. */
export function uniformBlockBinding(gl: GLState, program: number, index: number, binding: number): void {
  const { blockBindings } = executableWithBlock(gl, program, index);
  requireBelow("uniformBlockBinding", binding, gl.limits.maxUniformBufferBindings);
  blockBindings[index] = binding;
  gl.dirty |= DIRTY_BUFFERS;
}

/** The name of an active block. */
export function uniformBlockName(gl: GLState, program: number, index: number): string {
  return executableWithBlock(gl, program, index).linked.uniformBlocks[index].name;
}

/** `glGetActiveUniformBlockName`. */
export function getActiveUniformBlockName(
  gl: GLState,
  program: number,
  index: number,
  bufSize: number,
  length: NumberOutput | null,
  name: NumberOutput | null,
): void {
  requireNonNegative("bufSize", bufSize);
  writeText("uniformBlockName", uniformBlockName(gl, program, index), name ? bufSize : 0, length, name);
}

/** One value of `glGetActiveUniformBlockiv`. */
export function uniformBlockParameter(
  gl: GLState,
  program: number,
  index: number,
  pname: number,
): number | boolean | readonly number[] {
  const { linked, blockBindings, build } = executableWithBlock(gl, program, index);
  const block = linked.uniformBlocks[index];
  switch (pname) {
    case GL.GL_UNIFORM_BLOCK_BINDING:
      return blockBindings[index];
    case GL.GL_UNIFORM_BLOCK_DATA_SIZE:
      return block.byteSize;
    case GL.GL_UNIFORM_BLOCK_NAME_LENGTH:
      return lengthWithNul(block.name);
    case GL.GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS:
      return block.members.length;
    case GL.GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES:
      return build.reflection.blockMembers[index];
    case GL.GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER:
      return block.variables.vertex !== undefined;
    case GL.GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER:
      return block.variables.fragment !== undefined;
    case GL.GL_UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER:
      if (gl.api === "gl") return false;
  }
  throw unknownEnum("uniform block parameter", pname);
}

/** `glGetActiveUniformBlockiv`. */
export function getActiveUniformBlockiv(
  gl: GLState,
  program: number,
  index: number,
  pname: number,
  params: NumberOutput,
): void {
  const value = uniformBlockParameter(gl, program, index, pname);
  writeNumbers("params", params, typeof value === "object" ? value : [+value]);
}
