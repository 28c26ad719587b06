/**
 * Chooses the storage of a texture's images. GL specifies levels one at a time and in any order, while WebGPU wants
 * the whole chain at once, so each image that does not fit the last guess makes a new one.
 */
import type { Gpu } from "../../gpu/gpu.ts";
import { roundUp } from "../../gpu/gpu_buffer.ts";
import { type Extent, fullLevelCount, minify, sameExtent } from "../../gpu/textures/geometry.ts";
import type { StorageShape, Surface, TextureStorage } from "../../gpu/textures/texture_storage.ts";
import { allocateStorage, canAllocate, type ImageDescription, storageFormatOf } from "./image.ts";
import type { TextureTarget } from "./targets.ts";

/** A storage, and the GL level that its own level 0 stands for. That may be negative. */
export interface MipChain {
  readonly storage: TextureStorage;
  readonly firstLevel: number;
}

/** The chain in which the image of a GL level lies. */
export function chainOf({ storage, level }: Surface, glLevel: number): MipChain {
  return { storage, firstLevel: glLevel - level };
}

/** The place of an image in a chain. */
export function placeIn({ storage, firstLevel }: MipChain, level: number, face: number): Surface {
  return { storage, level: level - firstLevel, layer: face };
}

/** Whether the chain has a place for an image. */
export function fits(
  gpu: Gpu,
  chain: MipChain,
  target: TextureTarget,
  level: number,
  image: ImageDescription,
): boolean {
  const { storage } = chain;
  const index = level - chain.firstLevel;
  return index >= 0 && index < storage.levels && storage.format === storageFormatOf(gpu, image) &&
    storage.samples === (image.samples || 1) &&
    sameExtent(minify(storage.size, index, storage.volume), withFaces(target, image.size));
}

function withFaces({ faces }: TextureTarget, size: Extent): Extent {
  return faces > 1 ? { ...size, depth: faces } : size;
}

/** The shape with `image` at level `above`, and `levels` levels from there on, or as many as there can be. */
function shapeAround(
  gpu: Gpu,
  target: TextureTarget,
  image: ImageDescription,
  above: number,
  levels: number,
): StorageShape {
  const format = storageFormatOf(gpu, image);
  const volume = target.name === "3d";
  const { width, height, depth } = withFaces(target, image.size);
  const grow = (length: number, block = 1): number => roundUp(length > 1 ? length << above : 1, block);
  const size = {
    width: roundUp(width << above, format.blockWidth),
    height: grow(height, format.blockHeight),
    depth: volume ? grow(depth) : depth,
  };
  return {
    format,
    size,
    volume,
    samples: image.samples || 1,
    levels: Math.min(above + levels, fullLevelCount(size, volume)),
  };
}

function holds(shape: StorageShape, above: number, { width, height }: Extent): boolean {
  const size = minify(shape.size, above, shape.volume);
  return size.width === width && size.height === height;
}

/** A chain that has `image` at `level`, and `levels` levels from there on. */
export function allocateChain(
  gpu: Gpu,
  target: TextureTarget,
  image: ImageDescription,
  level: number,
  levels: number,
): MipChain {
  // WebGPU wants level 0 of a compressed texture to be whole blocks. Unused levels above another size see to that.
  for (let above = 0;; above++) {
    const shape = shapeAround(gpu, target, image, above, levels);
    if (holds(shape, above, image.size)) return { storage: allocateStorage(gpu, shape), firstLevel: level - above };
  }
}

/** The chain that an image most likely belongs to, or where that is too large, one for the image alone. */
export function guessChain(
  gpu: Gpu,
  target: TextureTarget,
  image: ImageDescription,
  level: number,
  mipmapped: boolean,
): MipChain {
  if (mipmapped) {
    const shape = shapeAround(gpu, target, image, level, Infinity);
    const telling = level === 0 || image.size.width > 1;
    if (telling && holds(shape, level, image.size) && canAllocate(gpu, shape)) {
      return { storage: allocateStorage(gpu, shape), firstLevel: 0 };
    }
  }
  return allocateChain(gpu, target, image, level, 1);
}
