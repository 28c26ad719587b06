/**
 * `glLight*`, `glLightModel*` and `glShadeModel`.
 * @module
 */
import type { NumberOutput, Numbers } from "../arguments.ts";
import { invalidValue, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { changeFixed, compatOf, fixedOf, STALE_LIGHTING, STALE_SHADERS } from "./access.ts";
import { type Light, type LightingState, MAX_LIGHTS } from "./fixed_state.ts";
import { transformPoint } from "./matrix.ts";
import {
  booleanField,
  colorField,
  enumField,
  numberField,
  Parameters,
  requireChoice,
  vectorField,
} from "./parameters.ts";

function toEye(point: number[], gl: GLState): number[] {
  return transformPoint(compatOf(gl).matrices.modelView.top, point);
}

const LIGHT = new Parameters<Light>("light parameter", {
  [GL.GL_AMBIENT]: colorField("ambient"),
  [GL.GL_DIFFUSE]: colorField("diffuse"),
  [GL.GL_SPECULAR]: colorField("specular"),
  [GL.GL_POSITION]: vectorField("position", 4, toEye),
  [GL.GL_SPOT_DIRECTION]: vectorField("spotDirection", 3, (direction, gl) => toEye([...direction, 0], gl).slice(0, 3)),
  [GL.GL_SPOT_EXPONENT]: numberField("spotExponent", 0, 128),
  [GL.GL_SPOT_CUTOFF]: {
    get: (light) => light.spotCutoff,
    set(light, [angle]) {
      if (!(angle >= 0 && angle <= 90) && angle !== 180) throw invalidValue("the cutoff must be 0 to 90, or 180");
      light.spotCutoff = angle;
    },
  },
  [GL.GL_CONSTANT_ATTENUATION]: numberField("constantAttenuation", 0),
  [GL.GL_LINEAR_ATTENUATION]: numberField("linearAttenuation", 0),
  [GL.GL_QUADRATIC_ATTENUATION]: numberField("quadraticAttenuation", 0),
});

const LIGHT_MODEL = new Parameters<LightingState>("light model parameter", {
  [GL.GL_LIGHT_MODEL_AMBIENT]: colorField("ambient"),
  [GL.GL_LIGHT_MODEL_LOCAL_VIEWER]: booleanField("localViewer"),
  [GL.GL_LIGHT_MODEL_TWO_SIDE]: booleanField("twoSided"),
  [GL.GL_LIGHT_MODEL_COLOR_CONTROL]: enumField("colorControl", [GL.GL_SINGLE_COLOR, GL.GL_SEPARATE_SPECULAR_COLOR]),
});

function findLight(gl: GLState, light: number): Light {
  const index = light - GL.GL_LIGHT0;
  if (index < 0 || index >= MAX_LIGHTS) throw unknownEnum("light", light);
  return fixedOf(gl).lighting.lights[index];
}

/** Position and cutoff also choose which terms the shader has. */
function changeLight(gl: GLState, light: number, pname: number): Light {
  changeFixed(
    gl,
    pname === GL.GL_POSITION || pname === GL.GL_SPOT_CUTOFF ? STALE_LIGHTING | STALE_SHADERS : STALE_LIGHTING,
  );
  return findLight(gl, light);
}

function changeModel(gl: GLState): LightingState {
  return changeFixed(gl, STALE_LIGHTING | STALE_SHADERS).lighting;
}

/** `glLightf`. */
export function lightf(gl: GLState, light: number, pname: number, param: number): void {
  LIGHT.setScalar(gl, changeLight(gl, light, pname), pname, param);
}

/** `glLightfv`. */
export function lightfv(gl: GLState, light: number, pname: number, params: Numbers): void {
  LIGHT.setVector(gl, changeLight(gl, light, pname), pname, params, "f");
}

/** `glLightiv`. */
export function lightiv(gl: GLState, light: number, pname: number, params: Numbers): void {
  LIGHT.setVector(gl, changeLight(gl, light, pname), pname, params, "i");
}

/** `glGetLightfv`. */
export function getLightfv(gl: GLState, light: number, pname: number, params: NumberOutput): void {
  LIGHT.get(gl, findLight(gl, light), pname, params, "f");
}

/** `glGetLightiv`. */
export function getLightiv(gl: GLState, light: number, pname: number, params: NumberOutput): void {
  LIGHT.get(gl, findLight(gl, light), pname, params, "i");
}

/** `glLightModelf`. */
export function lightModelf(gl: GLState, pname: number, param: number): void {
  LIGHT_MODEL.setScalar(gl, changeModel(gl), pname, param);
}

/** `glLightModelfv`. */
export function lightModelfv(gl: GLState, pname: number, params: Numbers): void {
  LIGHT_MODEL.setVector(gl, changeModel(gl), pname, params, "f");
}

/** `glLightModeliv`. */
export function lightModeliv(gl: GLState, pname: number, params: Numbers): void {
  LIGHT_MODEL.setVector(gl, changeModel(gl), pname, params, "i");
}

export const lighti = lightf;
export const lightModeli = lightModelf;

/** `glShadeModel`. */
export function shadeModel(gl: GLState, mode: number): void {
  changeFixed(gl, STALE_SHADERS).lighting.shadeModel = requireChoice("shade model", mode, [GL.GL_FLAT, GL.GL_SMOOTH]);
}
