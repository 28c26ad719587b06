/** The parameters of textures and sampler objects: who has each, and which values it takes. */
import { invalidOperation, invalidValue, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { hasExtension } from "./extensions.ts";
import type { SamplerParameters } from "./sampler_parameters.ts";
import { DEPTH_MODES, SWIZZLE_SOURCES } from "./sampler_translation.ts";
import { isAtLeast, type TextureTarget } from "./targets.ts";
import type { TextureParameters } from "./texture.ts";

/** One scalar parameter. */
export interface Parameter<Owner> {
  readonly field: keyof Owner;
  readonly available: (gl: GLState) => boolean;
  /** Not rounded to an integer. */
  readonly float?: boolean;
  /** Refuses a bad value. The target is missing for a sampler object. */
  readonly check?: (gl: GLState, value: number, target?: TextureTarget) => void;
}

const everywhere = (): boolean => true;
const sinceEs3 = (gl: GLState): boolean => isAtLeast(gl, "gles");
const onDesktop = (gl: GLState): boolean => gl.api === "gl";
const outsideWebGL = (gl: GLState): boolean => gl.webgl === 0;

function oneOf(
  what: string,
  accepts: (value: number, gl: GLState, target?: TextureTarget) => boolean,
): Parameter<unknown>["check"] {
  return (gl, value, target) => {
    if (!accepts(value, gl, target)) throw unknownEnum(what, value);
  };
}

const isPlainFilter = (value: number): boolean => value === GL.GL_NEAREST || value === GL.GL_LINEAR;

const checkMinFilter = oneOf("minification filter", (value, _gl, target) =>
  isPlainFilter(value) ||
  (value >= GL.GL_NEAREST_MIPMAP_NEAREST && value <= GL.GL_LINEAR_MIPMAP_LINEAR && target?.name !== "rect"));

const checkWrap = oneOf("wrap mode", (value, gl, target) => {
  if (value === GL.GL_CLAMP_TO_EDGE) return true;
  if (value === GL.GL_CLAMP || value === GL.GL_CLAMP_TO_BORDER) return onDesktop(gl);
  if (target?.name === "rect") return false;
  if (value === GL.GL_MIRROR_CLAMP_TO_EDGE) return hasExtension(gl, "EXT_texture_mirror_clamp_to_edge");
  return value === GL.GL_REPEAT || value === GL.GL_MIRRORED_REPEAT;
});

/** The parameters that sampler objects have too, but for the border colour. */
export const SAMPLER_PARAMETERS: Readonly<Record<number, Parameter<SamplerParameters> | undefined>> = {
  [GL.GL_TEXTURE_MIN_FILTER]: { field: "minFilter", available: everywhere, check: checkMinFilter },
  [GL.GL_TEXTURE_MAG_FILTER]: { field: "magFilter", available: everywhere, check: oneOf("filter", isPlainFilter) },
  [GL.GL_TEXTURE_WRAP_S]: { field: "wrapS", available: everywhere, check: checkWrap },
  [GL.GL_TEXTURE_WRAP_T]: { field: "wrapT", available: everywhere, check: checkWrap },
  [GL.GL_TEXTURE_WRAP_R]: { field: "wrapR", available: sinceEs3, check: checkWrap },
  [GL.GL_TEXTURE_MIN_LOD]: { field: "minLod", available: sinceEs3, float: true },
  [GL.GL_TEXTURE_MAX_LOD]: { field: "maxLod", available: sinceEs3, float: true },
  [GL.GL_TEXTURE_LOD_BIAS]: { field: "lodBias", available: onDesktop, float: true },
  [GL.GL_TEXTURE_COMPARE_MODE]: {
    field: "compareMode",
    available: sinceEs3,
    check: oneOf("comparison mode", (value) => value === GL.GL_NONE || value === GL.GL_COMPARE_REF_TO_TEXTURE),
  },
  [GL.GL_TEXTURE_COMPARE_FUNC]: {
    field: "compareFunc",
    available: sinceEs3,
    check: oneOf("comparison", (value) => value >= GL.GL_NEVER && value <= GL.GL_ALWAYS),
  },
  [GL.GL_TEXTURE_MAX_ANISOTROPY]: {
    field: "anisotropy",
    available: (gl) => hasExtension(gl, "EXT_texture_filter_anisotropic"),
    float: true,
    check(_gl, value): void {
      if (!(value >= 1)) throw invalidValue("the anisotropy is less than 1");
    },
  },
};

const checkSwizzle = oneOf("swizzle", (value) => value in SWIZZLE_SOURCES);

/** The parameters that only textures have. */
export const TEXTURE_PARAMETERS: Readonly<Record<number, Parameter<TextureParameters> | undefined>> = {
  [GL.GL_TEXTURE_BASE_LEVEL]: {
    field: "baseLevel",
    available: sinceEs3,
    check(_gl, value, target): void {
      requireNonNegative("the base level", value);
      if (value !== 0 && !target?.mipmapped) throw invalidOperation("the target has only level 0");
    },
  },
  [GL.GL_TEXTURE_MAX_LEVEL]: {
    field: "maxLevel",
    available: sinceEs3,
    check: (_gl, value) => requireNonNegative("the last level", value),
  },
  [GL.GL_TEXTURE_SWIZZLE_R]: { field: "swizzleR", available: outsideWebGL, check: checkSwizzle },
  [GL.GL_TEXTURE_SWIZZLE_G]: { field: "swizzleG", available: outsideWebGL, check: checkSwizzle },
  [GL.GL_TEXTURE_SWIZZLE_B]: { field: "swizzleB", available: outsideWebGL, check: checkSwizzle },
  [GL.GL_TEXTURE_SWIZZLE_A]: { field: "swizzleA", available: outsideWebGL, check: checkSwizzle },
  [GL.GL_DEPTH_TEXTURE_MODE]: {
    field: "depthMode",
    available: onDesktop,
    check: oneOf("depth texture mode", (value) => value in DEPTH_MODES),
  },
  [GL.GL_GENERATE_MIPMAP]: { field: "generateMipmap", available: onDesktop },
  [GL.GL_TEXTURE_PRIORITY]: { field: "priority", available: onDesktop, float: true },
};
