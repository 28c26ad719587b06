/** A `GPUTexture` that GL's images point into. It is made on first use, and freed with its last image. */
import { TextureUsage } from "../flags.ts";
import { BoundedCache } from "../bounded_cache.ts";
import type { Gpu } from "../gpu.ts";
import type { BoundTexture } from "../render_target.ts";
import { type Extent, minify } from "./geometry.ts";
import type { StorageFormat } from "./storage_formats.ts";

/** WebGPU reports a failed allocation too late for GL, so larger ones are refused without trying. */
export const MAX_STORAGE_BYTES = 2 ** 31 - 2 ** 24;

/** What a storage holds. */
export interface StorageShape {
  readonly format: StorageFormat;
  readonly size: Extent;
  readonly levels: number;
  readonly samples: number;
  /** A 3D texture, and not an array of layers. */
  readonly volume: boolean;
}

/** One level of a storage, from one layer or slice on. */
export interface Surface {
  readonly storage: TextureStorage;
  readonly level: number;
  readonly layer: number;
}

/** The part of a texel that an operation touches. */
export type Aspect = "color" | "depth" | "stencil";

/** The memory that a shape takes, near enough. */
export function storageBytes({ format, size, levels, samples, volume }: StorageShape): number {
  let texels = 0;
  for (let level = 0; level < levels; level++) {
    const { width, height, depth } = minify(size, level, volume);
    texels += width * height * depth;
  }
  return texels * samples * format.blockBytes / (format.blockWidth * format.blockHeight);
}

/** The size of a surface's whole level. */
export function surfaceSize({ storage, level }: Surface): Extent {
  return minify(storage.size, level, storage.volume);
}

/** The surface `layers` further on. */
export function offsetLayer({ storage, level, layer }: Surface, layers: number): Surface {
  return { storage, level, layer: layer + layers };
}

/** A surface as one end of a copy command. */
export function copyLocation({ storage, level, layer }: Surface, x = 0, y = 0): GPUTexelCopyTextureInfo {
  return { texture: storage.use(), mipLevel: level, origin: { x, y, z: layer } };
}

/** A temporary surface, which lasts until the next submit. */
export function scratchSurface(gpu: Gpu, format: StorageFormat, size: Extent, samples = 1): Surface {
  const storage = new TextureStorage(gpu, { format, size, levels: 1, samples, volume: false });
  gpu.stream.retire(storage.texture, storageBytes(storage));
  return { storage, level: 0, layer: 0 };
}

/** Levels and layers of one format. */
export class TextureStorage implements StorageShape {
  readonly format: StorageFormat;
  readonly size: Extent;
  readonly levels: number;
  readonly samples: number;
  readonly volume: boolean;
  /** Commands may refer to it, so a write through the queue could overtake them. */
  inUse: boolean;
  readonly #gpu: Gpu;
  readonly #borrowed: boolean;
  readonly #usage: number;
  #texture: GPUTexture | undefined;
  #twin: TextureStorage | undefined;
  #references = 0;
  readonly #deferred = new Map<string, () => void>();
  #views: BoundedCache<string, GPUTextureView> | undefined;
  #bindings: BoundedCache<string, BoundTexture> | undefined;

  /** With `borrowed`, the storage is the user's texture, which it never destroys. */
  constructor(gpu: Gpu, { format, size, levels, samples, volume }: StorageShape, borrowed?: GPUTexture) {
    this.format = format;
    this.size = size;
    this.levels = levels;
    this.samples = samples;
    this.volume = volume;
    this.#gpu = gpu;
    this.#texture = borrowed;
    this.inUse = this.#borrowed = borrowed !== undefined;
    const { COPY_SRC, COPY_DST, TEXTURE_BINDING, RENDER_ATTACHMENT } = TextureUsage;
    const usage = COPY_SRC | COPY_DST | TEXTURE_BINDING | (format.compressed ? 0 : RENDER_ATTACHMENT);
    this.#usage = borrowed?.usage ?? usage;
  }

  /** The texture, for the queue. Commands get it through {@linkcode use}. */
  get texture(): GPUTexture {
    if (this.#texture) return this.#texture;
    const { name, linearName } = this.format;
    this.#texture = this.#gpu.device.createTexture({
      size: [this.size.width, this.size.height, this.size.depth],
      dimension: this.volume ? "3d" : "2d",
      format: name,
      viewFormats: linearName === name ? [] : [linearName],
      mipLevelCount: this.levels,
      sampleCount: this.samples,
      usage: this.#usage,
    });
    for (const work of this.#deferred.values()) work();
    this.#deferred.clear();
    return this.#texture;
  }

  /** Bindings made before, by a key of the caller's, so that the same sampling keeps the same bind groups. */
  get bindings(): BoundedCache<string, BoundTexture> {
    return this.#bindings ??= new BoundedCache(16);
  }

  /** A second storage of the same shape, which lives as long as this one. */
  get twin(): TextureStorage {
    return this.#twin ??= new TextureStorage(this.#gpu, this).retain();
  }

  /** Whether the texture has a `GPUTextureUsage`. Only a borrowed or a compressed one lacks any. */
  allows(usage: number): boolean {
    return (this.#usage & usage) === usage;
  }

  /**
   * Runs the work that gives a place its first contents: now, or when the texture is made. A new texture holds zeros,
   * so work that writes only those is then not needed.
   */
  initialize(place: string, zeros: boolean, work: () => void): void {
    if (this.#texture) work();
    else if (zeros) this.#deferred.delete(place);
    else this.#deferred.set(place, work);
  }

  /** The texture, for a command. */
  use(): GPUTexture {
    const { texture } = this;
    this.inUse = true;
    return texture;
  }

  /** The format of a view. `raw` leaves sRGB values as they are stored. */
  viewFormat(raw: boolean): GPUTextureFormat {
    return raw && !this.#borrowed ? this.format.linearName : this.format.name;
  }

  /** A view of all layers, to sample. */
  sampledView(dimension: GPUTextureViewDimension, baseMipLevel: number, mipLevelCount: number): GPUTextureView {
    return this.#view({ dimension, baseMipLevel, mipLevelCount, aspect: this.format.depth ? "depth-only" : "all" });
  }

  /** A view of one layer, or of a whole level of a volume: to draw into, or with an `aspect`, to read. */
  layerView(level: number, layer: number, raw: boolean, aspect: Aspect = "color"): GPUTextureView {
    const colored = !this.format.depth && !this.format.stencil;
    return this.#view({
      dimension: this.volume ? "3d" : "2d",
      baseMipLevel: level,
      mipLevelCount: 1,
      baseArrayLayer: this.volume ? 0 : layer,
      arrayLayerCount: 1,
      format: colored ? this.viewFormat(raw) : undefined,
      aspect: colored || aspect === "color" ? "all" : `${aspect}-only`,
    });
  }

  retain(): this {
    this.#references++;
    return this;
  }

  release(): void {
    if (--this.#references > 0) return;
    this.#twin?.release();
    if (this.#texture && !this.#borrowed) this.#gpu.stream.retire(this.#texture, storageBytes(this));
  }

  #view(descriptor: GPUTextureViewDescriptor): GPUTextureView {
    const texture = this.use();
    this.#views ??= new BoundedCache(64);
    return this.#views.obtain(Object.values(descriptor).join(), () => texture.createView(descriptor));
  }
}
