/**
 * What can be asked of buffers and their bindings.
 * @module
 */
import { type NumberOutput, writeBigInts, writeNumbers } from "../arguments.ts";
import { unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import type { StateTable, StateVariable } from "../state_table.ts";
import { boundBuffer, bufferAt } from "./bindings.ts";
import type { Buffer } from "./buffer.ts";
import { ACCESS_POLICIES } from "./mapping.ts";

const PARAMETERS: Record<number, (buffer: Buffer) => number> = {
  [GL.GL_BUFFER_SIZE]: ({ size }) => size,
  [GL.GL_BUFFER_USAGE]: ({ usage }) => usage,
  [GL.GL_BUFFER_MAPPED]: ({ mapping }) => mapping ? 1 : 0,
  [GL.GL_BUFFER_ACCESS_FLAGS]: ({ mapping }) => mapping?.access ?? 0,
  [GL.GL_BUFFER_MAP_OFFSET]: ({ mapping }) => mapping?.offset ?? 0,
  [GL.GL_BUFFER_MAP_LENGTH]: ({ mapping }) => mapping?.bytes.length ?? 0,
  [GL.GL_BUFFER_ACCESS]: ({ mapping }) => {
    const bits = (mapping?.access ?? 0) & (GL.GL_MAP_READ_BIT | GL.GL_MAP_WRITE_BIT);
    return [...ACCESS_POLICIES].find(([, policy]) => policy === bits)?.[0] ?? GL.GL_READ_WRITE;
  },
};

/** One parameter of the buffer bound to `target`. */
export function readBufferParameter(gl: GLState, target: number, pname: number): number {
  const buffer = boundBuffer(gl, target);
  const read = PARAMETERS[pname];
  if (!read || (pname === GL.GL_BUFFER_ACCESS && gl.api !== "gl")) throw unknownEnum("buffer parameter", pname);
  return read(buffer);
}

/** `glGetBufferParameteriv`. */
export function getBufferParameteriv(gl: GLState, target: number, pname: number, params: NumberOutput): void {
  writeNumbers("params", params, [readBufferParameter(gl, target, pname)]);
}

/** `glGetBufferParameteri64v`. */
export function getBufferParameteri64v(gl: GLState, target: number, pname: number, params: BigInt64Array): void {
  writeBigInts("params", params, [readBufferParameter(gl, target, pname)]);
}

function binding(target: number, api?: "gl"): StateVariable {
  return { read: (gl) => bufferAt(gl, target)?.name ?? 0, api };
}

/** The buffer bindings of `glGet*`. */
export const BUFFER_VARIABLES: StateTable = {
  [GL.GL_ARRAY_BUFFER_BINDING]: binding(GL.GL_ARRAY_BUFFER),
  [GL.GL_ELEMENT_ARRAY_BUFFER_BINDING]: binding(GL.GL_ELEMENT_ARRAY_BUFFER),
  [GL.GL_COPY_READ_BUFFER]: binding(GL.GL_COPY_READ_BUFFER),
  [GL.GL_COPY_WRITE_BUFFER]: binding(GL.GL_COPY_WRITE_BUFFER),
  [GL.GL_PIXEL_PACK_BUFFER_BINDING]: binding(GL.GL_PIXEL_PACK_BUFFER),
  [GL.GL_PIXEL_UNPACK_BUFFER_BINDING]: binding(GL.GL_PIXEL_UNPACK_BUFFER),
  [GL.GL_TEXTURE_BUFFER]: binding(GL.GL_TEXTURE_BUFFER, "gl"),
  [GL.GL_TRANSFORM_FEEDBACK_BUFFER_BINDING]: binding(GL.GL_TRANSFORM_FEEDBACK_BUFFER),
  [GL.GL_UNIFORM_BUFFER_BINDING]: binding(GL.GL_UNIFORM_BUFFER),
};
