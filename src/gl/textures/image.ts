/** Images, and what textures and renderbuffers have in common as their owners. */
import type { Gpu } from "../../gpu/gpu.ts";
import { type Extent, sameExtent } from "../../gpu/textures/geometry.ts";
import { availableFormat, type StorageFormat } from "../../gpu/textures/storage_formats.ts";
import { blankSurface } from "../../gpu/textures/surface_pass.ts";
import {
  MAX_STORAGE_BYTES,
  storageBytes,
  type StorageShape,
  type Surface,
  TextureStorage,
} from "../../gpu/textures/texture_storage.ts";
import { outOfMemory } from "../errors.ts";
import { type InternalFormat, storageSwizzle } from "./formats/internal_formats.ts";

/** What a call says of an image. */
export interface ImageDescription {
  /** The enum as it was given. */
  readonly internalFormat: number;
  readonly format: InternalFormat;
  readonly size: Extent;
  /** 0 or 4. */
  readonly samples: number;
}

/** One level of a texture or of a cube map's face, or the contents of a renderbuffer. */
export class Image implements ImageDescription {
  readonly internalFormat: number;
  readonly format: InternalFormat;
  readonly size: Extent;
  readonly samples: number;
  /** For `glGetCompressedTexImage`, the blocks of an image that is stored decoded. */
  blocks: Uint8Array | undefined;
  #surface: Surface | null = null;

  constructor({ internalFormat, format, size, samples }: ImageDescription, surface: Surface | null) {
    this.internalFormat = internalFormat;
    this.format = format;
    this.size = size;
    this.samples = samples;
    this.moveTo(surface);
  }

  /** Where its texels are. Null for an empty image, and for a proxy's. */
  get surface(): Surface | null {
    return this.#surface;
  }

  moveTo(surface: Surface | null): void {
    surface?.storage.retain();
    this.#surface?.storage.release();
    this.#surface = surface;
  }

  matches({ internalFormat, format, size, samples }: ImageDescription): boolean {
    return internalFormat === this.internalFormat && format === this.format && samples === this.samples &&
      sameExtent(size, this.size);
  }

  /** Gives it the contents of an image that was specified without any. */
  blank(gpu: Gpu): void {
    if (this.#surface) blankSurface(gpu, this.#surface, this.size.depth, storageSwizzle(this.format)[3] === "1");
  }
}

/** The format that holds an image, on a device that is known to have one. */
export function storageFormatOf(gpu: Gpu, { format, samples }: ImageDescription): StorageFormat {
  return availableFormat(gpu.device, format.storage, samples > 0)!;
}

/** Whether a storage of that shape may be made. */
export function canAllocate(gpu: Gpu, shape: StorageShape): boolean {
  const limit = shape.volume ? gpu.limits.maxTextureDimension3D : gpu.limits.maxTextureDimension2D;
  const { width, height, depth } = shape.size;
  return Math.max(width, height, depth) <= limit && storageBytes(shape) <= MAX_STORAGE_BYTES;
}

/** Makes a storage, or refuses with `GL_OUT_OF_MEMORY`. */
export function allocateStorage(gpu: Gpu, shape: StorageShape): TextureStorage {
  if (!canAllocate(gpu, shape)) throw outOfMemory(`the image needs ${Math.ceil(storageBytes(shape) / 2 ** 20)} MiB`);
  return new TextureStorage(gpu, shape);
}

/** Told when the images of an object that it holds change. */
export interface ImageObserver {
  invalidate(): void;
}

/** A texture or a renderbuffer. Its images outlive its name for as long as a framebuffer holds it. */
export abstract class ImageOwner {
  readonly name: number;
  /** The framebuffers that it is attached to. */
  readonly observers: Set<ImageObserver> = new Set();
  #deleted = false;

  constructor(name: number) {
    this.name = name;
  }

  abstract image(level: number, face: number): Image | undefined;

  protected abstract releaseImages(): void;

  /** Call it after any change to what the object's images are, or to where they are stored. */
  changed(): void {
    for (const observer of this.observers) observer.invalidate();
  }

  removeObserver(observer: ImageObserver): void {
    this.observers.delete(observer);
    if (this.#deleted && this.observers.size === 0) this.releaseImages();
  }

  delete(): void {
    this.#deleted = true;
    if (this.observers.size === 0) this.releaseImages();
  }
}
