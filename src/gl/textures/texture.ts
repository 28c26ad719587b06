/** A texture object: its parameters, its images, and where those are stored. */
import { copyLayers } from "../../gpu/textures/blit.ts";
import { isEmpty, minify } from "../../gpu/textures/geometry.ts";
import type { Surface } from "../../gpu/textures/texture_storage.ts";
import { DIRTY_TEXTURES } from "../dirty.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import type { BufferTexels } from "./buffer_textures.ts";
import { isColor } from "./formats/internal_formats.ts";
import { Image, type ImageDescription, ImageOwner } from "./image.ts";
import { allocateChain, chainOf, fits, guessChain, type MipChain, placeIn } from "./mip_chain.ts";
import { SamplerParameters } from "./sampler_parameters.ts";
import type { Resolution } from "./sampling.ts";
import type { TextureTarget } from "./targets.ts";

/** The parameters that a sampler object does not override. */
export class TextureParameters {
  baseLevel = 0;
  maxLevel = 1000;
  swizzleR: number = GL.GL_RED;
  swizzleG: number = GL.GL_GREEN;
  swizzleB: number = GL.GL_BLUE;
  swizzleA: number = GL.GL_ALPHA;
  depthMode: number = GL.GL_LUMINANCE;
  generateMipmap = 0;
  priority = 1;
}

/** A texture object. */
export class Texture extends ImageOwner {
  readonly target: TextureTarget;
  readonly sampling: SamplerParameters = new SamplerParameters();
  readonly parameters: TextureParameters = new TextureParameters();
  /** The levels that `glTexStorage*` fixed, or 0. */
  immutableLevels = 0;
  /** What a buffer texture reads. */
  bufferTexels: BufferTexels | null = null;
  /** How it was last sampled. */
  resolution: Resolution | null = null;
  readonly #gl: GLState;
  /** By level, then face. */
  #images: (Image | undefined)[] = [];
  /** Where the next image is tried first. */
  #chain: MipChain | null = null;

  constructor(gl: GLState, name: number, target: TextureTarget) {
    super(name);
    this.#gl = gl;
    this.target = target;
    if (target.name === "rect") {
      this.sampling.minFilter = GL.GL_LINEAR;
      this.sampling.wrapS = this.sampling.wrapT = this.sampling.wrapR = GL.GL_CLAMP_TO_EDGE;
    }
  }

  override image(level: number, face = 0): Image | undefined {
    return this.#images[level * this.target.faces + face];
  }

  override changed(): void {
    this.resolution = null;
    this.#gl.dirty |= DIRTY_TEXTURES;
    super.changed();
  }

  /** The level at which sampling begins. */
  get baseLevel(): number {
    const { baseLevel } = this.parameters;
    return this.immutableLevels ? Math.min(baseLevel, this.immutableLevels - 1) : baseLevel;
  }

  /** The last level that the parameters let it sample. */
  get maxLevel(): number {
    const { maxLevel } = this.parameters;
    return this.immutableLevels ? Math.max(this.baseLevel, Math.min(maxLevel, this.immutableLevels - 1)) : maxLevel;
  }

  /** Specifies an image, whose contents the caller then gives. Where nothing about it changes, nor does any cache. */
  define(level: number, face: number, description: ImageDescription): Image {
    const old = this.image(level, face);
    if (old?.matches(description)) return old;
    if (isEmpty(description.size)) return this.#replace(level, face, description, null);
    const { gpu } = this.#gl;
    if (!this.#chain || !fits(gpu, this.#chain, this.target, level, description)) {
      const likely = level > 0 || (this.sampling.mipmapped && isColor(description.format));
      this.#adopt(guessChain(gpu, this.target, description, level, this.target.mipmapped && likely));
    }
    return this.#replace(level, face, description, placeIn(this.#chain!, level, face));
  }

  /** Specifies every face of the levels from `first` to `last`, in `chain`, whose level `first` is as described. */
  defineLevels(chain: MipChain, first: number, last: number, description: ImageDescription): Image[] {
    this.#adopt(chain);
    const { internalFormat, format, samples } = description;
    const images = [];
    for (let level = first; level <= last; level++) {
      const size = minify(description.size, level - first, chain.storage.volume);
      for (let face = 0; face < this.target.faces; face++) {
        const wanted = { internalFormat, format, size, samples };
        const old = this.image(level, face);
        const keep = old?.surface?.storage === chain.storage && old.matches(wanted);
        images.push(keep ? old : this.#replace(level, face, wanted, placeIn(chain, level, face)));
      }
    }
    return images;
  }

  /** Records what a proxy would hold. Without a description, it would hold nothing. */
  describe(level: number, description?: ImageDescription): void {
    this.#images[level * this.target.faces] = description && new Image(description, null);
  }

  /** Brings the consistent levels `first` to `last` into one chain, which has room for those up to `reserve`. */
  gather(first: number, last: number, reserve = last): MipChain {
    const { gpu } = this.#gl;
    const base = this.image(first)!;
    let chain = chainOf(base.surface!, first);
    if (reserve - chain.firstLevel >= chain.storage.levels) {
      chain = allocateChain(gpu, this.target, base, first, Infinity);
    }
    for (let level = first; level <= last; level++) {
      for (let face = 0; face < this.target.faces; face++) {
        const image = this.image(level, face)!;
        if (image.surface!.storage === chain.storage) continue;
        const place = placeIn(chain, level, face);
        copyLayers(gpu, image.surface!, place, image.size);
        image.moveTo(place);
        this.changed();
      }
    }
    this.#adopt(chain);
    return chain;
  }

  override releaseImages(): void {
    for (const image of this.#images) image?.moveTo(null);
    this.#images = [];
    this.#adopt(null);
    this.bufferTexels?.release();
    this.bufferTexels = null;
    this.changed();
  }

  #adopt(chain: MipChain | null): void {
    chain?.storage.retain();
    this.#chain?.storage.release();
    this.#chain = chain;
  }

  #replace(level: number, face: number, description: ImageDescription, surface: Surface | null): Image {
    const image = new Image(description, surface);
    this.image(level, face)?.moveTo(null);
    this.#images[level * this.target.faces + face] = image;
    this.changed();
    return image;
  }
}
