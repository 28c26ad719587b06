/**
 * Gives as values what the state machine's getters write to arrays.
 * @module
 */
import * as GL from "../gl/generated/constants.ts";
import type { VariableList } from "../gl/programs/active_variables.ts";
import * as core from "./core.ts";
import type { Face } from "./face.ts";
import { construct, WebGLActiveInfo, type WebGLProgram } from "./interfaces.ts";
import { PROGRAM } from "./kinds.ts";

/** The one integer that `get` writes. */
export function readInteger(get: (output: Int32Array) => void): number {
  const output = new Int32Array(1);
  get(output);
  return output[0];
}

/** The one float that `get` writes. */
export function readFloat(get: (output: Float32Array) => void): number {
  const output = new Float32Array(1);
  get(output);
  return output[0];
}

/** Whether a parameter of a texture or sampler is a `GLfloat`. */
export function isFloatSamplerParameter(pname: number): boolean {
  return pname === GL.GL_TEXTURE_MIN_LOD || pname === GL.GL_TEXTURE_MAX_LOD || pname === GL.GL_TEXTURE_MAX_ANISOTROPY;
}

/** One of a program's attributes, uniforms or feedback varyings. */
export function readActiveInfo(face: Face, program: WebGLProgram, list: VariableList, index: number): WebGLActiveInfo {
  const { name, size, type } = core.activeVariable(face.gl, face.objects.existing(PROGRAM, program), list, index >>> 0);
  return construct(WebGLActiveInfo, name, size, type);
}
