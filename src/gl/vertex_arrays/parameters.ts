/**
 * `glGetVertexAttrib*`.
 * @module
 */
import { BadArgument, type NumberOutput, writeNumbers } from "../arguments.ts";
import { unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { genericArray } from "./pointers.ts";
import type { AttributeArray } from "./vertex_array.ts";

const PARAMETERS: Record<number, (array: AttributeArray) => number | boolean> = {
  [GL.GL_VERTEX_ATTRIB_ARRAY_ENABLED]: ({ enabled }) => enabled,
  [GL.GL_VERTEX_ATTRIB_ARRAY_SIZE]: ({ size }) => size,
  [GL.GL_VERTEX_ATTRIB_ARRAY_STRIDE]: ({ stride }) => stride,
  [GL.GL_VERTEX_ATTRIB_ARRAY_TYPE]: ({ type }) => type,
  [GL.GL_VERTEX_ATTRIB_ARRAY_NORMALIZED]: ({ normalized }) => normalized,
  [GL.GL_VERTEX_ATTRIB_ARRAY_INTEGER]: ({ integer }) => integer,
  [GL.GL_VERTEX_ATTRIB_ARRAY_DIVISOR]: ({ divisor }) => divisor,
  [GL.GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING]: ({ buffer }) => buffer?.name ?? 0,
};

/** One parameter of a generic attribute. The current value comes in the typed array of its kind. */
export function readAttributeParameter(
  gl: GLState,
  index: number,
  pname: number,
): number | boolean | Float32Array | Int32Array | Uint32Array {
  const array = genericArray(gl, index);
  if (pname === GL.GL_CURRENT_VERTEX_ATTRIB) {
    const { currentFloats: float, currentInts: int, currentUints: uint, currentKinds } = gl.vertexArrays;
    return { float, int, uint }[currentKinds[index]].slice(index * 4, index * 4 + 4);
  }
  if (!PARAMETERS[pname]) throw unknownEnum("attribute parameter", pname);
  return PARAMETERS[pname](array);
}

/** `glGetVertexAttribfv`. The output's own type converts the values, for the other forms too. */
export function getVertexAttribfv(gl: GLState, index: number, pname: number, params: NumberOutput): void {
  const value = readAttributeParameter(gl, index, pname);
  writeNumbers("params", params, typeof value === "object" ? value : [Number(value)]);
}

export const getVertexAttribdv = getVertexAttribfv;
export const getVertexAttribiv = getVertexAttribfv;
export const getVertexAttribIiv = getVertexAttribfv;
export const getVertexAttribIuiv = getVertexAttribfv;

/** Writes where an array points, to a `void **`: an offset, or into a plain array, client memory too. */
function writeArrayPointer(name: string, output: unknown, { client, offset }: AttributeArray): void {
  if (Array.isArray(output)) output[0] = client ?? offset;
  else if (client) throw new BadArgument(TypeError, `${name} must be a plain array, to receive client memory`);
  else if (output instanceof BigUint64Array || output instanceof BigInt64Array) output[0] = BigInt(offset);
  else writeNumbers(name, output as NumberOutput, [offset]);
}

/** `glGetVertexAttribPointerv`. */
export function getVertexAttribPointerv(gl: GLState, index: number, pname: number, pointer: unknown): void {
  const array = genericArray(gl, index);
  if (pname !== GL.GL_VERTEX_ATTRIB_ARRAY_POINTER) throw unknownEnum("attribute pointer name", pname);
  writeArrayPointer("pointer", pointer, array);
}
