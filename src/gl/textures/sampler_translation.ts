/** Divides GL's sampling state between a `GPUSampler` and what the shader does in its place. */
import type { Gpu } from "../../gpu/gpu.ts";
import { isFilterable } from "../../gpu/textures/storage_formats.ts";
import type { SamplerSlot } from "../../wgsl/program_layout.ts";
import type { SamplerEmulation } from "../../wgsl/variant.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { MAX_ANISOTROPY } from "./extensions.ts";
import {
  hasDepth,
  type InternalFormat,
  isInteger,
  storageSwizzle,
  UNSIZED_FORMATS,
} from "./formats/internal_formats.ts";
import type { Image } from "./image.ts";
import { clamp } from "./pixels/packings.ts";
import type { SamplerParameters } from "./sampler_parameters.ts";
import type { Texture } from "./texture.ts";

/** How a slot samples a complete texture. Plain data, so that it can be a key. */
export interface Translation {
  readonly sampler: GPUSamplerDescriptor | null;
  readonly filterable: boolean;
  readonly emulation: SamplerEmulation | null;
}

/** `GL_MAX_TEXTURE_LOD_BIAS`. */
export const MAX_LOD_BIAS = 15;

/** In the order of their enums, from `GL_NEVER`. */
const COMPARISONS: readonly GPUCompareFunction[] = [
  "never",
  "less",
  "equal",
  "less-equal",
  "greater",
  "not-equal",
  "greater-equal",
  "always",
];

/** What each value of a swizzle parameter selects. */
export const SWIZZLE_SOURCES: Readonly<Record<number, string>> = {
  [GL.GL_RED]: "r",
  [GL.GL_GREEN]: "g",
  [GL.GL_BLUE]: "b",
  [GL.GL_ALPHA]: "a",
  [GL.GL_ZERO]: "0",
  [GL.GL_ONE]: "1",
};

/** What each `GL_DEPTH_TEXTURE_MODE` makes of a depth. */
export const DEPTH_MODES: Readonly<Record<number, string>> = {
  [GL.GL_RED]: "r001",
  [GL.GL_LUMINANCE]: "rrr1",
  [GL.GL_INTENSITY]: "rrrr",
  [GL.GL_ALPHA]: "000r",
};

function addressMode(wrap: number): GPUAddressMode {
  return wrap === GL.GL_REPEAT ? "repeat" : wrap === GL.GL_MIRRORED_REPEAT ? "mirror-repeat" : "clamp-to-edge";
}

/** The wrap modes of s, t and r. An axis that the target lacks clamps, and so does a cube map. */
function wrapModes({ target: { name } }: Texture, { wrapS, wrapT, wrapR }: SamplerParameters): number[] {
  const axes = name === "cube" ? 0 : name === "3d" ? 3 : name.startsWith("1d") ? 1 : 2;
  return [wrapS, wrapT, wrapR].map((wrap, axis) => axis < axes ? wrap : GL.GL_CLAMP_TO_EDGE);
}

function minifiesLinearly({ minFilter }: SamplerParameters): boolean {
  return minFilter === GL.GL_LINEAR || minFilter === GL.GL_LINEAR_MIPMAP_NEAREST ||
    minFilter === GL.GL_LINEAR_MIPMAP_LINEAR;
}

function describeSampler(sampling: SamplerParameters, wraps: number[], filters: boolean): GPUSamplerDescriptor {
  const filter = (linear: boolean): GPUFilterMode => filters && linear ? "linear" : "nearest";
  const [magFilter, minFilter] = [filter(sampling.magFilter === GL.GL_LINEAR), filter(minifiesLinearly(sampling))];
  // WebGPU allows anisotropy only where every filter is linear.
  const anisotropic = sampling.anisotropy >= 2 && magFilter === "linear" && minFilter === "linear";
  const lodMinClamp = clamp(sampling.minLod, 0, 32);
  return {
    addressModeU: addressMode(wraps[0]),
    addressModeV: addressMode(wraps[1]),
    addressModeW: addressMode(wraps[2]),
    magFilter,
    minFilter,
    mipmapFilter: filter(anisotropic || sampling.minFilter >= GL.GL_NEAREST_MIPMAP_LINEAR),
    lodMinClamp,
    lodMaxClamp: clamp(sampling.maxLod, lodMinClamp, 32),
    maxAnisotropy: anisotropic ? Math.floor(Math.min(sampling.anisotropy, MAX_ANISOTROPY)) : 1,
  };
}

function swizzleOf(
  gl: GLState,
  { parameters }: Texture,
  { format, internalFormat }: Image,
  shadow: boolean,
): string | undefined {
  let stored = "rgba";
  if (hasDepth(format)) {
    const modal = gl.api === "gl" || internalFormat in UNSIZED_FORMATS;
    stored = DEPTH_MODES[modal ? parameters.depthMode : GL.GL_RED];
  } else if (format.components === "rgb" && format.storage.startsWith("bc1")) stored = "rgb1";
  const swizzle = [parameters.swizzleR, parameters.swizzleG, parameters.swizzleB, parameters.swizzleA]
    .map((source) => stored["rgba".indexOf(SWIZZLE_SOURCES[source])] ?? SWIZZLE_SOURCES[source]).join("");
  const natural = shadow ? swizzle === "rrr1" || (gl.api === "gles" && swizzle[0] === "r") : swizzle === "rgba";
  return natural ? undefined : swizzle;
}

/** The border colour as a texel of the format would hold it. */
function borderTexel(format: InternalFormat, color: readonly number[]): number[] {
  const [low, high] = format.kind === "unorm" ? [0, 1] : format.kind === "snorm" ? [-1, 1] : [-3e38, 3e38];
  return [...storageSwizzle(format)].map((source) => {
    const value = clamp(color["rgba".indexOf(source)] ?? Number(source), low, high);
    return isInteger(format) ? Math.trunc(value) : value;
  });
}

function emulateBorder(
  format: InternalFormat,
  sampling: SamplerParameters,
  wraps: number[],
): SamplerEmulation["border"] {
  const blends = sampling.magFilter === GL.GL_LINEAR || minifiesLinearly(sampling);
  // Without a filter that reaches past the edge, GL_CLAMP never meets the border.
  const clamped = wraps.map((wrap) => wrap === GL.GL_CLAMP && blends);
  const axes = wraps.map((wrap, axis) => wrap === GL.GL_CLAMP_TO_BORDER || clamped[axis]);
  return axes.includes(true) ? { axes, color: borderTexel(format, sampling.borderColor), blends, clamped } : undefined;
}

function canFilter(gpu: Gpu, base: Image, slot: SamplerSlot): boolean {
  return slot.sampleType === "depth" || (base.samples === 0 && isFilterable(gpu.device, base.surface!.storage.format));
}

/** Translates the state with which a slot reads `levels` levels of a texture. */
export function translateSampling(
  gl: GLState,
  texture: Texture,
  sampling: SamplerParameters,
  slot: SamplerSlot,
  levels: number,
  unitBias: number,
): Translation {
  const base = texture.image(texture.baseLevel)!;
  const filterable = canFilter(gl.gpu, base, slot);
  if (base.samples) {
    const swizzle = swizzleOf(gl, texture, base, false);
    return { sampler: null, filterable, emulation: swizzle ? { swizzle } : null };
  }
  const shadow = slot.sampleType === "depth";
  const compare = shadow ? COMPARISONS[sampling.compareFunc - GL.GL_NEVER] : undefined;
  const wraps = wrapModes(texture, sampling);
  const mirrorOnce = wraps.map((wrap) => wrap === GL.GL_MIRROR_CLAMP_TO_EDGE);
  const sampler = { ...describeSampler(sampling, wraps, filterable), compare };
  const { addressModeU, addressModeV, addressModeW, lodMinClamp, lodMaxClamp } = sampler;
  const wrap = [addressModeU, addressModeV, addressModeW];
  const loadsTexels = isInteger(base.format) || (shadow && levels > 1);
  const linear = !filterable && (sampling.magFilter === GL.GL_LINEAR || minifiesLinearly(sampling));
  const limitsLevels = levels > 1 && (lodMinClamp! > 0 || lodMaxClamp! < levels - 1);
  const border = emulateBorder(base.format, sampling, wraps);
  const emulated = Object.entries({
    swizzle: swizzleOf(gl, texture, base, shadow),
    border,
    compare: (border || levels > 1) && compare,
    mirrorOnce: mirrorOnce.includes(true) && mirrorOnce,
    lodBias: clamp(sampling.lodBias + unitBias, -MAX_LOD_BIAS, MAX_LOD_BIAS),
    wrap: loadsTexels && wrap.some((mode) => mode !== "clamp-to-edge") && wrap,
    lodRange: (loadsTexels || linear) && limitsLevels && [lodMinClamp, lodMaxClamp],
    linear,
  }).filter(([, value]) => value);
  return {
    sampler: slot.samplerBinding < 0 ? null : sampler,
    filterable,
    emulation: emulated.length > 0 ? Object.fromEntries(emulated) : null,
  };
}
