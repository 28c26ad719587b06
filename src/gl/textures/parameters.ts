/** Setting and reading the parameters of textures and sampler objects. */
import { nextId } from "../../gpu/bounded_cache.ts";
import { type NumberOutput, type Numbers, requireArray, writeNumbers } from "../arguments.ts";
import { DIRTY_TEXTURES } from "../dirty.ts";
import { unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { editedTexture, namedSampler } from "./objects.ts";
import { type Parameter, SAMPLER_PARAMETERS, TEXTURE_PARAMETERS } from "./parameter_table.ts";
import { clamp } from "./pixels/packings.ts";
import type { SamplerParameters } from "./sampler_parameters.ts";
import { isAtLeast, type TextureTarget, textureTarget } from "./targets.ts";
import type { Texture } from "./texture.ts";

/** The suffix of a call. An `i` colour is normalised, and an `I` one is not. */
type Suffix = "f" | "i" | "I";

const INT_MAX = 0x7fffffff;
const SWIZZLES = [GL.GL_TEXTURE_SWIZZLE_R, GL.GL_TEXTURE_SWIZZLE_G, GL.GL_TEXTURE_SWIZZLE_B, GL.GL_TEXTURE_SWIZZLE_A];

const toInteger = (value: number): number => Math.round(clamp(value, -INT_MAX - 1, INT_MAX));

function find<Owner>(
  gl: GLState,
  table: Readonly<Record<number, Parameter<Owner> | undefined>>,
  pname: number,
): Parameter<Owner> {
  const parameter = table[pname];
  if (!parameter?.available(gl)) throw unknownEnum("parameter", pname);
  return parameter;
}

/** Sets a field, and says whether it changed: engines set the same values frame after frame. */
function assign<Owner>(
  gl: GLState,
  owner: Owner,
  parameter: Parameter<Owner>,
  given: number,
  target?: TextureTarget,
): boolean {
  const value = parameter.float ? Math.fround(given) : toInteger(given);
  parameter.check?.(gl, value, target);
  if (owner[parameter.field] === value) return false;
  (owner[parameter.field] as number) = value;
  return true;
}

function touch(gl: GLState, sampling: SamplerParameters): void {
  sampling.version = nextId();
  gl.dirty |= DIRTY_TEXTURES;
}

function setSampling(
  gl: GLState,
  sampling: SamplerParameters,
  pname: number,
  value: number,
  target?: TextureTarget,
): void {
  if (assign(gl, sampling, find(gl, SAMPLER_PARAMETERS, pname), value, target)) touch(gl, sampling);
}

function takeValues(params: Numbers, count: number): number[] {
  requireArray("params", params, count);
  return Array.from({ length: count }, (_, i) => Number(params[i]));
}

function setSamplingVector(
  gl: GLState,
  sampling: SamplerParameters,
  pname: number,
  params: Numbers,
  suffix: Suffix,
): void {
  if (pname !== GL.GL_TEXTURE_BORDER_COLOR || gl.api !== "gl") {
    return setSampling(gl, sampling, pname, takeValues(params, 1)[0]);
  }
  sampling.borderColor = takeValues(params, 4).map((value) => suffix === "i" ? value / INT_MAX : value);
  touch(gl, sampling);
}

function parameterOwner(gl: GLState, id: number): Texture {
  const target = textureTarget(gl, id);
  if (target.name === "buffer") throw unknownEnum("target for parameters", id);
  return editedTexture(gl, target);
}

function setTexture(gl: GLState, texture: Texture, pname: number, value: number): void {
  const { target } = texture;
  if (pname in SAMPLER_PARAMETERS && target.dimensions > 0) setSampling(gl, texture.sampling, pname, value, target);
  else if (assign(gl, texture.parameters, find(gl, TEXTURE_PARAMETERS, pname), value, target)) texture.changed();
}

function setTextureVector(gl: GLState, target: number, pname: number, params: Numbers, suffix: Suffix): void {
  const texture = parameterOwner(gl, target);
  if (pname === GL.GL_TEXTURE_BORDER_COLOR) return setSamplingVector(gl, texture.sampling, pname, params, suffix);
  if (pname !== GL.GL_TEXTURE_SWIZZLE_RGBA || gl.api !== "gl") {
    return setTexture(gl, texture, pname, takeValues(params, 1)[0]);
  }
  const values = takeValues(params, 4);
  for (const value of values) TEXTURE_PARAMETERS[SWIZZLES[0]]!.check!(gl, value);
  values.forEach((value, i) => setTexture(gl, texture, SWIZZLES[i], value));
}

function readSampling(gl: GLState, sampling: SamplerParameters, pname: number): readonly number[] {
  if (pname === GL.GL_TEXTURE_BORDER_COLOR && gl.api === "gl") return sampling.borderColor;
  return [sampling[find(gl, SAMPLER_PARAMETERS, pname).field] as number];
}

function readTexture(gl: GLState, texture: Texture, pname: number): readonly number[] {
  const read = (name: number): number => texture.parameters[find(gl, TEXTURE_PARAMETERS, name).field];
  if (pname in TEXTURE_PARAMETERS) return [read(pname)];
  if (pname === GL.GL_TEXTURE_IMMUTABLE_FORMAT && isAtLeast(gl, "gles")) return [Number(texture.immutableLevels > 0)];
  if (pname === GL.GL_TEXTURE_IMMUTABLE_LEVELS && isAtLeast(gl, "gles")) return [texture.immutableLevels];
  if (pname === GL.GL_TEXTURE_SWIZZLE_RGBA && gl.api === "gl") return SWIZZLES.map(read);
  if (pname === GL.GL_TEXTURE_RESIDENT && gl.api === "gl") return [GL.GL_TRUE];
  return readSampling(gl, texture.sampling, pname);
}

function write(params: NumberOutput, pname: number, values: readonly number[], suffix: Suffix): void {
  const color = pname === GL.GL_TEXTURE_BORDER_COLOR;
  const exact = suffix === "f" || (color && suffix === "I");
  writeNumbers("params", params, exact ? values : values.map((value) => toInteger(color ? value * INT_MAX : value)));
}

/** `glTexParameterf`. */
export function texParameterf(gl: GLState, target: number, pname: number, param: number): void {
  setTexture(gl, parameterOwner(gl, target), pname, param);
}

/** `glSamplerParameterf`. */
export function samplerParameterf(gl: GLState, sampler: number, pname: number, param: number): void {
  setSampling(gl, namedSampler(gl, sampler).parameters, pname, param);
}

type Setter = (gl: GLState, object: number, pname: number, params: Numbers) => void;
type Getter = (gl: GLState, object: number, pname: number, params: NumberOutput) => void;

const textureSetter = (suffix: Suffix): Setter => (gl, target, pname, params) =>
  setTextureVector(gl, target, pname, params, suffix);
const samplerSetter = (suffix: Suffix): Setter => (gl, sampler, pname, params) =>
  setSamplingVector(gl, namedSampler(gl, sampler).parameters, pname, params, suffix);
const textureGetter = (suffix: Suffix): Getter => (gl, target, pname, params) =>
  write(params, pname, readTexture(gl, parameterOwner(gl, target), pname), suffix);
const samplerGetter = (suffix: Suffix): Getter => (gl, sampler, pname, params) =>
  write(params, pname, readSampling(gl, namedSampler(gl, sampler).parameters, pname), suffix);

/** `glTexParameteri`. */
export const texParameteri = texParameterf;
/** `glSamplerParameteri`. */
export const samplerParameteri = samplerParameterf;
/** `glTexParameterfv`. */
export const texParameterfv: Setter = textureSetter("f");
/** `glTexParameteriv`. */
export const texParameteriv: Setter = textureSetter("i");
/** `glTexParameterIiv`. */
export const texParameterIiv: Setter = textureSetter("I");
/** `glTexParameterIuiv`. */
export const texParameterIuiv: Setter = textureSetter("I");
/** `glSamplerParameterfv`. */
export const samplerParameterfv: Setter = samplerSetter("f");
/** `glSamplerParameteriv`. */
export const samplerParameteriv: Setter = samplerSetter("i");
/** `glSamplerParameterIiv`. */
export const samplerParameterIiv: Setter = samplerSetter("I");
/** `glSamplerParameterIuiv`. */
export const samplerParameterIuiv: Setter = samplerSetter("I");
/** `glGetTexParameterfv`. */
export const getTexParameterfv: Getter = textureGetter("f");
/** `glGetTexParameteriv`. */
export const getTexParameteriv: Getter = textureGetter("i");
/** `glGetTexParameterIiv`. */
export const getTexParameterIiv: Getter = textureGetter("I");
/** `glGetTexParameterIuiv`. */
export const getTexParameterIuiv: Getter = textureGetter("I");
/** `glGetSamplerParameterfv`. */
export const getSamplerParameterfv: Getter = samplerGetter("f");
/** `glGetSamplerParameteriv`. */
export const getSamplerParameteriv: Getter = samplerGetter("i");
/** `glGetSamplerParameterIiv`. */
export const getSamplerParameterIiv: Getter = samplerGetter("I");
/** `glGetSamplerParameterIuiv`. */
export const getSamplerParameterIuiv: Getter = samplerGetter("I");
