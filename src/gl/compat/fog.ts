/**
 * `glFog*`.
 * @module
 */
import type { Numbers } from "../arguments.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { changeFixed, clampUnit, STALE_SHADERS, STALE_VALUES } from "./access.ts";
import type { FogState } from "./fixed_state.ts";
import { colorField, enumField, numberField, Parameters } from "./parameters.ts";

const FOG = new Parameters<FogState>("fog parameter", {
  [GL.GL_FOG_MODE]: enumField("mode", [GL.GL_LINEAR, GL.GL_EXP, GL.GL_EXP2]),
  [GL.GL_FOG_COLOR]: colorField("color", (color) => color.map(clampUnit)),
  [GL.GL_FOG_DENSITY]: numberField("density", 0),
  [GL.GL_FOG_START]: numberField("start"),
  [GL.GL_FOG_END]: numberField("end"),
  [GL.GL_FOG_INDEX]: numberField("index"),
  [GL.GL_FOG_COORD_SRC]: enumField("source", [GL.GL_FOG_COORD, GL.GL_FRAGMENT_DEPTH]),
});

function changeFog(gl: GLState): FogState {
  return changeFixed(gl, STALE_VALUES | STALE_SHADERS).fog;
}

/** `glFogf`. */
export function fogf(gl: GLState, pname: number, param: number): void {
  FOG.setScalar(gl, changeFog(gl), pname, param);
}

/** `glFogfv`. */
export function fogfv(gl: GLState, pname: number, params: Numbers): void {
  FOG.setVector(gl, changeFog(gl), pname, params, "f");
}

/** `glFogiv`. */
export function fogiv(gl: GLState, pname: number, params: Numbers): void {
  FOG.setVector(gl, changeFog(gl), pname, params, "i");
}

export const fogi = fogf;
