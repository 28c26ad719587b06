/** What each sampler of a draw reads. */
import { nextId } from "../../gpu/bounded_cache.ts";
import type { BoundTexture } from "../../gpu/render_target.ts";
import { copyLayers } from "../../gpu/textures/blit.ts";
import { SamplerCache } from "../../gpu/textures/sampler_cache.ts";
import { surfaceSize, type TextureStorage } from "../../gpu/textures/texture_storage.ts";
import type { SamplerSlot } from "../../wgsl/program_layout.ts";
import { DIRTY_TEXTURES } from "../dirty.ts";
import { invalidOperation } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { lastSampledLevel } from "./completeness.ts";
import { hasDepth, type InternalFormat, sampleTypeOf } from "./formats/internal_formats.ts";
import type { SamplerParameters } from "./sampler_parameters.ts";
import { translateSampling, type Translation } from "./sampler_translation.ts";
import type { Texture } from "./texture.ts";

/** Some levels of a storage, and how they are sampled. */
interface Source {
  readonly storage: TextureStorage;
  readonly level: number;
  readonly levels: number;
  readonly translation: Translation;
}

/** What a texture gave the last slot that read it. The texture drops it when it changes itself. */
export interface Resolution {
  readonly samplingVersion: number;
  readonly unitBias: number;
  readonly sampleType: SamplerSlot["sampleType"];
  /** A WebGL extension can make a texture complete. */
  readonly extensionCount: number;
  /** Null for an incomplete texture. */
  readonly source: Source | null;
  readonly bound: BoundTexture;
}

/** What a slot reads from a texture unit. It may record commands, so call it before the draw's pass is taken. */
export function resolveSampler(gl: GLState, unit: number, slot: SamplerSlot): BoundTexture {
  const texture = gl.textures.bound(slot.target, unit);
  if (texture.bufferTexels) return texture.bufferTexels.bind(slot);
  const sampling = gl.textures.samplers[unit]?.parameters ?? texture.sampling;
  const unitBias = gl.textures.lodBiases[unit];
  let { resolution } = texture;
  if (
    resolution === null || resolution.unitBias !== unitBias || resolution.samplingVersion !== sampling.version ||
    resolution.sampleType !== slot.sampleType || resolution.extensionCount !== gl.extensions.size
  ) resolution = texture.resolution = resolve(gl, texture, sampling, slot, unitBias);
  const { source, bound } = resolution;
  if (texture.observers.size === 0 || source === null) return bound;
  if (!gl.framebuffers.draw.holdsLevels(texture, texture.baseLevel, source.levels)) return bound;
  if (gl.webgl) throw invalidOperation("the draw would sample an image that is attached to its framebuffer");
  return bind(gl, copyOf(gl, source), slot);
}

function resolve(
  gl: GLState,
  texture: Texture,
  sampling: SamplerParameters,
  slot: SamplerSlot,
  unitBias: number,
): Resolution {
  const source = findSource(gl, texture, sampling, slot, unitBias);
  return {
    samplingVersion: sampling.version,
    unitBias,
    sampleType: slot.sampleType,
    extensionCount: gl.extensions.size,
    source,
    bound: source ? bind(gl, source, slot) : gl.gpu.service(SamplerCache).placeholder(slot),
  };
}

function findSource(
  gl: GLState,
  texture: Texture,
  sampling: SamplerParameters,
  slot: SamplerSlot,
  unitBias: number,
): Source | null {
  const { baseLevel } = texture;
  const last = lastSampledLevel(gl, texture, sampling);
  if (last < 0 || !suitsSlot(gl, texture.image(baseLevel)!.format, sampling, slot)) return null;
  const { storage, firstLevel } = texture.gather(baseLevel, last);
  const levels = last - baseLevel + 1;
  const translation = translateSampling(gl, texture, sampling, slot, levels, unitBias);
  return { storage, level: baseLevel - firstLevel, levels, translation };
}

/** GL leaves a mismatch undefined, and gets what an incomplete texture gives where WebGPU could not bind it. */
function suitsSlot(gl: GLState, format: InternalFormat, sampling: SamplerParameters, slot: SamplerSlot): boolean {
  const compares = hasDepth(format) && (gl.webgl ? sampling.compareMode !== GL.GL_NONE : slot.sampleType === "depth");
  const suits = slot.sampleType === (compares ? "depth" : sampleTypeOf(format));
  if (!suits && gl.webgl) throw invalidOperation("a sampler's type does not match its texture's format");
  return suits;
}

function bind(gl: GLState, { storage, level, levels, translation }: Source, slot: SamplerSlot): BoundTexture {
  return storage.bindings.obtain(JSON.stringify([level, levels, translation]), () => ({
    id: nextId(),
    view: storage.sampledView(slot.viewDimension, level, levels),
    sampler: translation.sampler && gl.gpu.service(SamplerCache).sampler(translation.sampler),
    filterable: translation.filterable,
    emulation: translation.emulation,
  }));
}

/** Call it after an attached image is written other than by a draw: a sampler may be reading a copy of it. */
export function noteAttachmentWrite(gl: GLState): void {
  gl.dirty |= DIRTY_TEXTURES;
}

/** WebGPU lets no pass sample its own attachment, even one that it does not write, so such a draw reads a copy. */
function copyOf(gl: GLState, source: Source): Source {
  const { storage, level, levels } = source;
  const copy = storage.twin;
  for (let i = level; i < level + levels; i++) {
    const from = { storage, level: i, layer: 0 };
    copyLayers(gl.gpu, from, { storage: copy, level: i, layer: 0 }, surfaceSize(from));
  }
  return { ...source, storage: copy };
}
