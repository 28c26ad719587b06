/** Making, binding and deleting textures and sampler objects. */
import type { NumberOutput, Numbers } from "../arguments.ts";
import { DIRTY_TEXTURES } from "../dirty.ts";
import { invalidOperation, requireBelow, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { type Sampler, SamplerParameters } from "./sampler_parameters.ts";
import { type TextureTarget, textureTarget } from "./targets.ts";
import { Texture } from "./texture.ts";

/** The texture that a call on a target changes. WebGL has no default textures. */
export function editedTexture(gl: GLState, target: TextureTarget): Texture {
  const texture = gl.textures.bound(target.name);
  if (gl.webgl && texture.name === 0) throw invalidOperation("no texture is bound to the target");
  return texture;
}

/** The sampler object of a name. */
export function namedSampler(gl: GLState, name: number): Sampler {
  const { samplerNames } = gl.textures;
  samplerNames.requireGenerated("sampler", name);
  return samplerNames.get(name) ?? samplerNames.set(name, { name, parameters: new SamplerParameters() });
}

/** `glActiveTexture`. */
export function activeTexture(gl: GLState, texture: number): void {
  const unit = texture - GL.GL_TEXTURE0;
  if (!(unit >= 0 && unit < gl.limits.maxCombinedTextureImageUnits)) throw unknownEnum("texture unit", texture);
  gl.textures.activeUnit = unit;
}

/** `glGenTextures`. */
export function genTextures(gl: GLState, n: number, textures: NumberOutput): void {
  gl.textures.names.generate("textures", n, textures);
}

/** `glBindTexture`. */
export function bindTexture(gl: GLState, target: number, name: number): void {
  const kind = textureTarget(gl, target);
  const { textures } = gl;
  const texture = name === 0 ? null : textures.names.get(name) ?? textures.names.set(name, new Texture(gl, name, kind));
  if (texture && texture.target !== kind) throw invalidOperation("the texture was first bound to another target");
  const { units } = textures.bindings(kind.name);
  if (units[textures.activeUnit] === texture) return;
  units[textures.activeUnit] = texture;
  gl.dirty |= DIRTY_TEXTURES;
}

/** `glIsTexture`. */
export function isTexture(gl: GLState, name: number): boolean {
  return gl.textures.names.get(name) !== null;
}

/** `glDeleteTextures`. */
export function deleteTextures(gl: GLState, n: number, textures: Numbers): void {
  gl.textures.names.deleteAll("textures", n, textures, (texture) => {
    unbind(gl, gl.textures.bindings(texture.target.name).units, texture);
    gl.framebuffers.detachFromBound(texture);
    texture.delete();
  });
  gl.gpu.stream.makeRoom();
}

/** `glGenSamplers`. */
export function genSamplers(gl: GLState, count: number, samplers: NumberOutput): void {
  gl.textures.samplerNames.generate("samplers", count, samplers);
}

/** `glBindSampler`. */
export function bindSampler(gl: GLState, unit: number, name: number): void {
  requireBelow("the texture unit", unit, gl.limits.maxCombinedTextureImageUnits);
  const sampler = name === 0 ? null : namedSampler(gl, name);
  if (gl.textures.samplers[unit] === sampler) return;
  gl.textures.samplers[unit] = sampler;
  gl.dirty |= DIRTY_TEXTURES;
}

/** `glIsSampler`. */
export function isSampler(gl: GLState, name: number): boolean {
  return gl.textures.samplerNames.has(name);
}

/** `glDeleteSamplers`. */
export function deleteSamplers(gl: GLState, count: number, samplers: Numbers): void {
  gl.textures.samplerNames.deleteAll(
    "samplers",
    count,
    samplers,
    (sampler) => unbind(gl, gl.textures.samplers, sampler),
  );
}

function unbind<T>(gl: GLState, units: (T | null)[], object: T): void {
  for (let unit = 0; unit < units.length; unit++) if (units[unit] === object) units[unit] = null;
  gl.dirty |= DIRTY_TEXTURES;
}
