/** The checks that the calls which specify or change a texture's images share. */
import { TextureUsage } from "../../gpu/flags.ts";
import type { Box, Extent } from "../../gpu/textures/geometry.ts";
import { MAX_STORAGE_BYTES, storageBytes } from "../../gpu/textures/texture_storage.ts";
import { invalidOperation, invalidValue, requireNonNegative } from "../errors.ts";
import type { GLState } from "../state.ts";
import { type InternalFormat, isColor } from "./formats/internal_formats.ts";
import { type Image, type ImageDescription, storageFormatOf } from "./image.ts";
import { editedTexture } from "./objects.ts";
import { type ImageTarget, maxLevel, maxSize, type TextureTarget } from "./targets.ts";
import type { Texture } from "./texture.ts";

/** Whether both sides are powers of two, or zero. */
export function isPowerOfTwo({ width, height }: Extent): boolean {
  return (width & (width - 1)) === 0 && (height & (height - 1)) === 0;
}

/** Refuses a level that the target cannot have. */
export function requireLevel(gl: GLState, target: TextureTarget, level: number): void {
  if (!(level >= 0 && level <= maxLevel(gl, target))) throw invalidValue(`there is no level ${level}`);
}

function requireSize({ width, height, depth }: Extent): void {
  requireNonNegative("the size", Math.min(width, height, depth));
}

/** Refuses a level, a size or a border that no implementation would take. */
export function requireShape(gl: GLState, target: TextureTarget, level: number, size: Extent, border: number): void {
  requireLevel(gl, target, level);
  requireSize(size);
  if (border !== 0) throw invalidValue("the image cannot have that border");
  if (target.name === "cube" && size.width !== size.height) throw invalidValue("a cube map's faces must be square");
  if (gl.webgl === 1 && level > 0 && !isPowerOfTwo(size)) {
    throw invalidValue("the size of a level other than 0 must be a power of two");
  }
}

/**
 * The texels that the compatibility profile's border adds at each end of each axis. They are dropped, which leaves
 * the image as it would be without them.
 */
export function borderWidths(gl: GLState, { name, dimensions }: TextureTarget, border: number): Extent {
  const width = Number(border === 1 && gl.api === "gl" && name !== "rect");
  return { width, height: dimensions > 1 && name !== "1d-array" ? width : 0, depth: name === "3d" ? width : 0 };
}

/** A size without its border. */
export function withoutBorder({ width, height, depth }: Extent, border: Extent): Extent {
  return { width: width - 2 * border.width, height: height - 2 * border.height, depth: depth - 2 * border.depth };
}

/** Refuses a format that the target cannot hold. */
export function requireTargetHolds(gl: GLState, { name }: TextureTarget, format: InternalFormat): void {
  const { compression } = format;
  if (compression) {
    const volume = name === "3d" && gl.gpu.features.has(compression.volumeFeature ?? "");
    if (name === "2d" || name === "cube" || name === "2d-array" || volume) return;
    throw invalidOperation("the target cannot hold this compressed format");
  }
  if (!isColor(format) && (gl.webgl === 1 ? name !== "2d" : name === "3d")) {
    throw invalidOperation("the target cannot hold depth");
  }
}

function isWithinLimits(gl: GLState, target: TextureTarget, level: number, { width, height, depth }: Extent): boolean {
  const limit = maxSize(gl, target) >> level;
  return width <= limit && height <= limit && depth <= (target.name === "3d" ? limit : gl.limits.maxArrayTextureLayers);
}

/** What a proxy records of an image: nothing, where the real target would refuse it for its size. */
export function proxyDescription(
  gl: GLState,
  target: TextureTarget,
  level: number,
  image: ImageDescription,
): ImageDescription | undefined {
  const format = storageFormatOf(gl.gpu, image);
  const bytes = storageBytes({ format, size: image.size, levels: 1, samples: image.samples || 1, volume: false });
  return isWithinLimits(gl, target, level, image.size) && bytes * target.faces <= MAX_STORAGE_BYTES ? image : undefined;
}

/** The texture that a call may give a new image of that size. */
export function respecifiedTexture(gl: GLState, target: TextureTarget, level: number, size: Extent): Texture {
  if (!isWithinLimits(gl, target, level, size)) {
    throw invalidValue(`${size.width} x ${size.height} x ${size.depth} is too large for level ${level}`);
  }
  const texture = editedTexture(gl, target);
  if (texture.immutableLevels) throw invalidOperation("the texture's storage is immutable");
  return texture;
}

/** The image that a call changes a box of. */
export function editedImage(gl: GLState, { target, face }: ImageTarget, level: number, box: Box): Image {
  requireLevel(gl, target, level);
  requireSize(box);
  const image = editedTexture(gl, target).image(level, face);
  if (!image) throw invalidOperation(`level ${level} has not been specified`);
  const { width, height, depth } = image.size;
  if (
    Math.min(box.x, box.y, box.z) < 0 || box.x + box.width > width || box.y + box.height > height ||
    box.z + box.depth > depth
  ) {
    throw invalidValue("the region reaches outside the image");
  }
  return image;
}

/** Refuses to change a wrapped `GPUTexture` that was made without the usage for it. */
export function requireUsage({ surface }: Image, usage: "COPY_DST" | "RENDER_ATTACHMENT"): void {
  if (surface?.storage.allows(TextureUsage[usage]) === false) {
    throw invalidOperation(`the wrapped GPUTexture lacks the usage ${usage}`);
  }
}
