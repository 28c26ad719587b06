/**
 * `glTexGen*`.
 * @module
 */
import type { NumberOutput, Numbers } from "../arguments.ts";
import { unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { activeFixedUnit, changeFixed, STALE_SHADERS, STALE_VALUES } from "./access.ts";
import type { TextureGeneration } from "./fixed_state.ts";
import { enumField, Parameters, vectorField } from "./parameters.ts";
import { planeToEye } from "./transform_calls.ts";

const MODES = [GL.GL_OBJECT_LINEAR, GL.GL_EYE_LINEAR, GL.GL_NORMAL_MAP, GL.GL_REFLECTION_MAP, GL.GL_SPHERE_MAP];

/** For s, t, r and q: the later coordinates have fewer modes. */
const AXES = [5, 5, 4, 2].map((modeCount) =>
  new Parameters<TextureGeneration>("texture generation parameter", {
    [GL.GL_TEXTURE_GEN_MODE]: enumField("mode", MODES.slice(0, modeCount)),
    [GL.GL_OBJECT_PLANE]: vectorField("objectPlane", 4),
    [GL.GL_EYE_PLANE]: vectorField("eyePlane", 4, (plane, gl) => planeToEye(gl, plane)),
  })
);

function find(gl: GLState, coord: number, stale: number): [Parameters<TextureGeneration>, TextureGeneration] {
  if (coord < GL.GL_S || coord > GL.GL_Q) throw unknownEnum("texture coordinate", coord);
  return [AXES[coord - GL.GL_S], changeFixed(gl, stale).units[activeFixedUnit(gl)].generation[coord - GL.GL_S]];
}

/** `glTexGenf`. */
export function texGenf(gl: GLState, coord: number, pname: number, param: number): void {
  const [parameters, generation] = find(gl, coord, STALE_SHADERS);
  parameters.setScalar(gl, generation, pname, param);
}

/** `glTexGenfv`. */
export function texGenfv(gl: GLState, coord: number, pname: number, params: Numbers): void {
  const [parameters, generation] = find(gl, coord, STALE_VALUES | STALE_SHADERS);
  parameters.setVector(gl, generation, pname, params, "f");
}

/** `glGetTexGenfv`. */
export function getTexGenfv(gl: GLState, coord: number, pname: number, params: NumberOutput): void {
  const [parameters, generation] = find(gl, coord, 0);
  parameters.get(gl, generation, pname, params, "f");
}

/** `glGetTexGeniv`. */
export function getTexGeniv(gl: GLState, coord: number, pname: number, params: NumberOutput): void {
  const [parameters, generation] = find(gl, coord, 0);
  parameters.get(gl, generation, pname, params, "i");
}

export const texGend = texGenf;
export const texGeni = texGenf;
export const texGendv = texGenfv;
export const texGeniv = texGenfv;
export const getTexGendv = getTexGenfv;
