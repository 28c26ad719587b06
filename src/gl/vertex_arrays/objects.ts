/**
 * Naming and binding vertex array objects.
 * @module
 */
import type { NumberOutput, Numbers } from "../arguments.ts";
import { DIRTY_VERTEX_ARRAY } from "../dirty.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import type { StateTable } from "../state_table.ts";
import { CONVENTIONAL_SLOTS, SLOT_COUNT, VertexArray } from "./vertex_array.ts";

/** `glGenVertexArrays`. */
export function genVertexArrays(gl: GLState, n: number, arrays: NumberOutput): void {
  gl.vertexArrays.names.generate("arrays", n, arrays);
}

/** `glDeleteVertexArrays`. */
export function deleteVertexArrays(gl: GLState, n: number, arrays: Numbers): void {
  gl.vertexArrays.names.deleteAll("arrays", n, arrays, (vertexArray) => {
    if (gl.vertexArrays.bound === vertexArray) bindVertexArray(gl, 0);
    // Drawing with a deleted buffer gave it GPU memory again.
    for (const buffer of [vertexArray.elementBuffer, ...vertexArray.arrays.map(({ buffer }) => buffer)]) {
      if (buffer?.deleted) gl.buffers.release(buffer, true);
    }
  });
}

/** `glIsVertexArray`. */
export function isVertexArray(gl: GLState, array: number): boolean {
  return gl.vertexArrays.names.get(array) !== null;
}

/** `glBindVertexArray`. */
export function bindVertexArray(gl: GLState, array: number): void {
  const state = gl.vertexArrays;
  let vertexArray = array === 0 ? state.default : state.names.get(array);
  if (!vertexArray) {
    state.names.requireGenerated("vertex array", array);
    vertexArray = state.names.set(array, new VertexArray(array, gl.profile ? SLOT_COUNT : CONVENTIONAL_SLOTS));
  }
  if (vertexArray === state.bound) return;
  state.bound = vertexArray;
  gl.dirty |= DIRTY_VERTEX_ARRAY;
}

/** The vertex array binding of `glGet*`. */
export const VERTEX_ARRAY_VARIABLES: StateTable = {
  [GL.GL_VERTEX_ARRAY_BINDING]: { read: (gl) => gl.vertexArrays.bound.name },
};
