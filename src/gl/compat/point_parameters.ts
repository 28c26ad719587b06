/**
 * `glPointParameter*`.
 * @module
 */
import type { Numbers } from "../arguments.ts";
import { DIRTY_VARIANT } from "../dirty.ts";
import { invalidValue } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { changeFixed, STALE_SHADERS, STALE_VALUES } from "./access.ts";
import type { PointState } from "./fixed_state.ts";
import { numberField, Parameters, vectorField } from "./parameters.ts";

const POINT = new Parameters<PointState>("point parameter", {
  [GL.GL_POINT_SIZE_MIN]: numberField("sizeMin", 0),
  [GL.GL_POINT_SIZE_MAX]: numberField("sizeMax", 0),
  [GL.GL_POINT_FADE_THRESHOLD_SIZE]: numberField("fadeThreshold", 0),
  [GL.GL_POINT_DISTANCE_ATTENUATION]: vectorField("attenuation", 3),
  [GL.GL_POINT_SPRITE_COORD_ORIGIN]: {
    get: (_, gl) => gl.render.pointCoordOrigin,
    set(_, [origin], gl) {
      if (origin !== GL.GL_LOWER_LEFT && origin !== GL.GL_UPPER_LEFT) {
        throw invalidValue("the origin must be GL_LOWER_LEFT or GL_UPPER_LEFT");
      }
      gl.render.pointCoordOrigin = origin;
      gl.dirty |= DIRTY_VARIANT;
    },
  },
});

function changePoint(gl: GLState): PointState {
  return changeFixed(gl, STALE_VALUES | STALE_SHADERS).point;
}

/** `glPointParameterf`. */
export function pointParameterf(gl: GLState, pname: number, param: number): void {
  POINT.setScalar(gl, changePoint(gl), pname, param);
}

/** `glPointParameterfv`. */
export function pointParameterfv(gl: GLState, pname: number, params: Numbers): void {
  POINT.setVector(gl, changePoint(gl), pname, params, "f");
}

export const pointParameteri = pointParameterf;
export const pointParameteriv = pointParameterfv;
