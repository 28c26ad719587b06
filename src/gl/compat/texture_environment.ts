/**
 * `glTexEnv*`.
 * @module
 */
import type { NumberOutput, Numbers } from "../arguments.ts";
import { DIRTY_TEXTURES } from "../dirty.ts";
import { invalidValue, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { activeFixedUnit, changeFixed, clampUnit, fixedOf, STALE_SHADERS, STALE_VALUES } from "./access.ts";
import { MAX_TEXTURE_UNITS, type TextureEnvironment } from "./fixed_state.ts";
import { colorField, enumField, type Parameter, Parameters, requireChoice } from "./parameters.ts";

type Table = Record<number, Parameter<TextureEnvironment>>;

const MODES = [GL.GL_REPLACE, GL.GL_MODULATE, GL.GL_DECAL, GL.GL_BLEND, GL.GL_ADD, GL.GL_COMBINE];
const ALPHA_FUNCTIONS = [GL.GL_REPLACE, GL.GL_MODULATE, GL.GL_ADD, GL.GL_ADD_SIGNED, GL.GL_INTERPOLATE, GL.GL_SUBTRACT];
const ALPHA_OPERANDS = [GL.GL_SRC_ALPHA, GL.GL_ONE_MINUS_SRC_ALPHA];
const SOURCES = [
  GL.GL_TEXTURE,
  GL.GL_CONSTANT,
  GL.GL_PRIMARY_COLOR,
  GL.GL_PREVIOUS,
  ...Array.from({ length: MAX_TEXTURE_UNITS }, (_, unit) => GL.GL_TEXTURE0 + unit),
];

/** The colour and alpha halves of `GL_COMBINE`: their `pname`s, and the values that they take. */
const HALVES = [
  {
    pnames: {
      function: GL.GL_COMBINE_RGB,
      scale: GL.GL_RGB_SCALE,
      sources: GL.GL_SRC0_RGB,
      operands: GL.GL_OPERAND0_RGB,
    },
    functions: [...ALPHA_FUNCTIONS, GL.GL_DOT3_RGB, GL.GL_DOT3_RGBA],
    sources: SOURCES,
    operands: [...ALPHA_OPERANDS, GL.GL_SRC_COLOR, GL.GL_ONE_MINUS_SRC_COLOR],
  },
  {
    pnames: {
      function: GL.GL_COMBINE_ALPHA,
      scale: GL.GL_ALPHA_SCALE,
      sources: GL.GL_SRC0_ALPHA,
      operands: GL.GL_OPERAND0_ALPHA,
    },
    functions: ALPHA_FUNCTIONS,
    sources: SOURCES,
    operands: ALPHA_OPERANDS,
  },
];

function combinerParameters(half: number): Table {
  const { pnames, functions } = HALVES[half];
  const table: Table = {
    [pnames.function]: {
      get: ({ combiners }) => combiners[half].function,
      set: ({ combiners }, [value]) => combiners[half].function = requireChoice("combine function", value, functions),
    },
    [pnames.scale]: {
      get: ({ combiners }) => combiners[half].scale,
      set({ combiners }, [scale]) {
        if (scale !== 1 && scale !== 2 && scale !== 4) throw invalidValue("the scale must be 1, 2 or 4");
        combiners[half].scale = scale;
      },
    },
  };
  for (const list of ["sources", "operands"] as const) {
    for (let i = 0; i < 3; i++) {
      table[pnames[list] + i] = {
        get: ({ combiners }) => combiners[half][list][i],
        set: ({ combiners }, [value]) =>
          combiners[half][list][i] = requireChoice(`choice of combine ${list}`, value, HALVES[half][list]),
      };
    }
  }
  return table;
}

const TARGETS: Record<number, Parameters<TextureEnvironment>> = {
  [GL.GL_TEXTURE_ENV]: new Parameters("texture environment parameter", {
    [GL.GL_TEXTURE_ENV_MODE]: enumField<TextureEnvironment>("mode", MODES),
    [GL.GL_TEXTURE_ENV_COLOR]: colorField<TextureEnvironment>("color", (color) => color.map(clampUnit)),
    ...combinerParameters(0),
    ...combinerParameters(1),
  }),
  [GL.GL_TEXTURE_FILTER_CONTROL]: new Parameters("filter control parameter", {
    [GL.GL_TEXTURE_LOD_BIAS]: {
      get: (_, { textures }) => textures.lodBiases[textures.activeUnit],
      set(_, [bias], gl) {
        gl.textures.lodBiases[gl.textures.activeUnit] = bias;
        gl.dirty |= DIRTY_TEXTURES;
      },
    },
  }),
  [GL.GL_POINT_SPRITE]: new Parameters("point sprite parameter", {
    [GL.GL_COORD_REPLACE]: {
      get: (_, gl) => fixedOf(gl).point.coordReplace >> activeFixedUnit(gl) & 1,
      set(_, [replace], gl) {
        if (replace !== 0 && replace !== 1) throw invalidValue("GL_COORD_REPLACE must be GL_TRUE or GL_FALSE");
        const { point } = fixedOf(gl), unit = activeFixedUnit(gl);
        point.coordReplace = point.coordReplace & ~(1 << unit) | replace << unit;
      },
    },
  }),
};

function parametersOf(target: number): Parameters<TextureEnvironment> {
  if (!(target in TARGETS)) throw unknownEnum("texture environment target", target);
  return TARGETS[target];
}

function changeEnvironment(gl: GLState): TextureEnvironment {
  return changeFixed(gl, STALE_VALUES | STALE_SHADERS).units[activeFixedUnit(gl)];
}

/** `glTexEnvf`. */
export function texEnvf(gl: GLState, target: number, pname: number, param: number): void {
  parametersOf(target).setScalar(gl, changeEnvironment(gl), pname, param);
}

export const texEnvi = texEnvf;

/** `glTexEnvfv`. */
export function texEnvfv(gl: GLState, target: number, pname: number, params: Numbers): void {
  parametersOf(target).setVector(gl, changeEnvironment(gl), pname, params, "f");
}

/** `glTexEnviv`. */
export function texEnviv(gl: GLState, target: number, pname: number, params: Numbers): void {
  parametersOf(target).setVector(gl, changeEnvironment(gl), pname, params, "i");
}

/** `glGetTexEnvfv`. */
export function getTexEnvfv(gl: GLState, target: number, pname: number, params: NumberOutput): void {
  parametersOf(target).get(gl, fixedOf(gl).units[activeFixedUnit(gl)], pname, params, "f");
}

/** `glGetTexEnviv`. */
export function getTexEnviv(gl: GLState, target: number, pname: number, params: NumberOutput): void {
  parametersOf(target).get(gl, fixedOf(gl).units[activeFixedUnit(gl)], pname, params, "i");
}
