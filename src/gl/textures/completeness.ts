/** Whether a texture can be sampled, and from which levels. */
import { fullLevelCount, minify } from "../../gpu/textures/geometry.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { isFilterable } from "./formats/format_rules.ts";
import { hasDepth, type InternalFormat, UNSIZED_FORMATS } from "./formats/internal_formats.ts";
import type { Image } from "./image.ts";
import { isPowerOfTwo } from "./image_rules.ts";
import type { SamplerParameters } from "./sampler_parameters.ts";
import type { TargetName } from "./targets.ts";
import type { Texture } from "./texture.ts";

/** Whether every face of a level is what the base image makes it. */
function isConsistent(texture: Texture, base: Image, level: number): boolean {
  const size = minify(base.size, level - texture.baseLevel, texture.target.name === "3d");
  for (let face = 0; face < texture.target.faces; face++) {
    const image = texture.image(level, face);
    if (!image?.matches({ internalFormat: image.internalFormat, format: base.format, size, samples: base.samples })) {
      return false;
    }
  }
  return true;
}

/** The image at the base level, if it has texels and, in a cube map, all faces are alike. */
export function completeBase(texture: Texture): Image | undefined {
  const base = texture.image(texture.baseLevel);
  return base?.surface && isConsistent(texture, base, texture.baseLevel) ? base : undefined;
}

/** The last level of the chain that begins with the base image. */
export function lastMipLevel(texture: Texture, base: Image): number {
  return Math.min(texture.baseLevel + fullLevelCount(base.size, texture.target.name === "3d") - 1, texture.maxLevel);
}

/** Whether the texture has all of its mipmaps. */
export function isMipmapComplete(texture: Texture): boolean {
  const base = completeBase(texture);
  if (!base || texture.maxLevel < texture.baseLevel) return false;
  for (let level = lastMipLevel(texture, base); level > texture.baseLevel; level--) {
    if (!isConsistent(texture, base, level)) return false;
  }
  return true;
}

function allowsFilters(gl: GLState, { format, internalFormat }: Image, sampling: SamplerParameters): boolean {
  if (!sampling.interpolates) return true;
  if (!hasDepth(format)) return isFilterable(gl, format);
  return gl.api === "gl" || sampling.compareMode !== GL.GL_NONE || internalFormat in UNSIZED_FORMATS;
}

/** The last level that sampling reads, or -1 where the texture is incomplete. */
export function lastSampledLevel(gl: GLState, texture: Texture, sampling: SamplerParameters): number {
  const base = completeBase(texture);
  if (!base) return -1;
  if (base.samples) return 0;
  if (!allowsFilters(gl, base, sampling)) return -1;
  if (gl.webgl === 1 && !isPowerOfTwo(base.size)) {
    const clamped = sampling.wrapS === GL.GL_CLAMP_TO_EDGE && sampling.wrapT === GL.GL_CLAMP_TO_EDGE;
    if (sampling.mipmapped || !clamped) return -1;
  }
  if (!sampling.mipmapped || !texture.target.mipmapped) return texture.baseLevel;
  return isMipmapComplete(texture) ? lastMipLevel(texture, base) : -1;
}

/** The format that a unit samples for a target, or null where its texture is incomplete. Fixed function asks this. */
export function sampledFormat(gl: GLState, unit: number, target: TargetName): InternalFormat | null {
  const texture = gl.textures.bound(target, unit);
  const sampling = gl.textures.samplers[unit]?.parameters ?? texture.sampling;
  return lastSampledLevel(gl, texture, sampling) < 0 ? null : texture.image(texture.baseLevel)!.format;
}
