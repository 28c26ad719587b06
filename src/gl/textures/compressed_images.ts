/** `glCompressedTexImage*` and `glCompressedTexSubImage*`. */
import { type Box, type Extent, isEmpty, type Texels, wholeBox } from "../../gpu/textures/geometry.ts";
import { storageFormat } from "../../gpu/textures/storage_formats.ts";
import { writeTexels } from "../../gpu/textures/transfer.ts";
import type { Pointer } from "../arguments.ts";
import { invalidEnum, invalidOperation, invalidValue, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { ETC1_RGB8 } from "./formats/compressed_formats.ts";
import { decompress } from "./formats/decompress.ts";
import { compressedFormat } from "./formats/format_rules.ts";
import type { InternalFormat } from "./formats/internal_formats.ts";
import type { Image } from "./image.ts";
import {
  editedImage,
  proxyDescription,
  requireShape,
  requireTargetHolds,
  requireUsage,
  respecifiedTexture,
} from "./image_rules.ts";
import { findMemory, readMemory } from "./pixels/client_memory.ts";
import { imageTarget } from "./targets.ts";

/** How the tightly packed blocks of a box lie in memory. */
export function blockLayout(
  format: InternalFormat,
  { width, height, depth }: Extent,
): Omit<Texels, "bytes"> & { rows: number; size: number } {
  const { blockWidth, blockHeight, blockBytes } = storageFormat(format.storage);
  const rowStride = Math.ceil(width / blockWidth) * blockBytes;
  const rows = Math.ceil(height / blockHeight);
  return { offset: 0, rowStride, imageStride: rowStride * rows, rows, size: rowStride * rows * depth };
}

/** For some families WebGL wants a level to be one that a level 0 of whole blocks could have. */
export function requireWholeBlocks(gl: GLState, format: InternalFormat, level: number, size: Extent): void {
  if (gl.webgl && format.compression?.wholeBlocks && ((size.width << level) % 4 || (size.height << level) % 4)) {
    throw invalidOperation("the size of level 0 must be a multiple of 4");
  }
}

function requireFormat(gl: GLState, id: number): InternalFormat {
  const format = compressedFormat(gl, id);
  if (!format) throw unknownEnum("compressed format", id);
  return format;
}

function requireByteCount(format: InternalFormat, size: Extent, imageSize: number): void {
  const needed = blockLayout(format, size).size;
  if (imageSize !== needed) throw invalidValue(`the blocks take ${needed} bytes, not ${imageSize}`);
}

function findBlocks(gl: GLState, data: Pointer, imageSize: number): Uint8Array | null {
  const memory = findMemory(gl, GL.GL_PIXEL_UNPACK_BUFFER, data, imageSize);
  return memory && readMemory(memory);
}

function writeBlocks(gl: GLState, image: Image, box: Box, bytes: Uint8Array): void {
  if (isEmpty(box)) return;
  const surface = image.surface!;
  const { format } = surface.storage;
  if (format.compressed) {
    return writeTexels(gl.gpu, surface, box, "color", { ...blockLayout(image.format, box), bytes });
  }
  writeTexels(gl.gpu, surface, box, "color", decompress(bytes, image.format.storage, box, format));
  if (gl.api === "gl") keepBlocks(image, box, bytes);
}

function keepBlocks(image: Image, box: Box, bytes: Uint8Array): void {
  const [whole, part] = [blockLayout(image.format, image.size), blockLayout(image.format, box)];
  const before = blockLayout(image.format, { width: box.x, height: box.y, depth: 1 });
  image.blocks ??= new Uint8Array(whole.size);
  for (let z = 0, from = 0; z < box.depth; z++) {
    for (let row = 0; row < part.rows; row++, from += part.rowStride) {
      const to = (box.z + z) * whole.imageStride + (before.rows + row) * whole.rowStride + before.rowStride;
      image.blocks.set(bytes.subarray(from, from + part.rowStride), to);
    }
  }
}

function specify(
  gl: GLState,
  dimensions: number,
  id: number,
  level: number,
  internalFormat: number,
  size: Extent,
  border: number,
  imageSize: number,
  data: Pointer,
): void {
  const { target, face, proxy } = imageTarget(gl, id, dimensions, true);
  const format = requireFormat(gl, internalFormat);
  if (dimensions < 3 && target.name !== "2d" && target.name !== "cube") {
    throw invalidEnum("the target cannot be compressed");
  }
  requireTargetHolds(gl, target, format);
  requireShape(gl, target, level, size, border);
  const description = { internalFormat, format, size, samples: 0 };
  if (proxy) return gl.textures.proxy(target).describe(level, proxyDescription(gl, target, level, description));
  const texture = respecifiedTexture(gl, target, level, size);
  requireByteCount(format, size, imageSize);
  requireWholeBlocks(gl, format, level, size);
  const blocks = findBlocks(gl, data, imageSize);
  const image = texture.define(level, face, description);
  writeBlocks(gl, image, wholeBox(size), blocks ?? new Uint8Array(imageSize));
}

function update(
  gl: GLState,
  dimensions: number,
  id: number,
  level: number,
  box: Box,
  formatId: number,
  imageSize: number,
  data: Pointer,
): void {
  const named = imageTarget(gl, id, dimensions);
  const format = requireFormat(gl, formatId);
  const image = editedImage(gl, named, level, box);
  if (format !== image.format) throw invalidOperation("the format is not the image's own");
  if (formatId === ETC1_RGB8) throw invalidOperation("an ETC1 image cannot be changed in part");
  requireByteCount(format, box, imageSize);
  const { blockWidth, blockHeight } = storageFormat(format.storage);
  const ragged = (start: number, length: number, block: number, limit: number): boolean =>
    start % block !== 0 || (length % block !== 0 && start + length !== limit);
  if (
    ragged(box.x, box.width, blockWidth, image.size.width) || ragged(box.y, box.height, blockHeight, image.size.height)
  ) {
    throw invalidOperation("the region cuts through blocks");
  }
  requireUsage(image, "COPY_DST");
  const blocks = findBlocks(gl, data, imageSize);
  if (blocks) writeBlocks(gl, image, box, blocks);
}

/** `glCompressedTexImage1D`. No format is for one dimension. */
export function compressedTexImage1D(
  gl: GLState,
  target: number,
  level: number,
  format: number,
  width: number,
  border: number,
  imageSize: number,
  data: Pointer,
): void {
  specify(gl, 1, target, level, format, { width, height: 1, depth: 1 }, border, imageSize, data);
}

/** `glCompressedTexImage2D`. */
export function compressedTexImage2D(
  gl: GLState,
  target: number,
  level: number,
  format: number,
  width: number,
  height: number,
  border: number,
  imageSize: number,
  data: Pointer,
): void {
  specify(gl, 2, target, level, format, { width, height, depth: 1 }, border, imageSize, data);
}

/** `glCompressedTexImage3D`. */
export function compressedTexImage3D(
  gl: GLState,
  target: number,
  level: number,
  format: number,
  width: number,
  height: number,
  depth: number,
  border: number,
  imageSize: number,
  data: Pointer,
): void {
  specify(gl, 3, target, level, format, { width, height, depth }, border, imageSize, data);
}

/** `glCompressedTexSubImage1D`. */
export function compressedTexSubImage1D(
  gl: GLState,
  target: number,
  level: number,
  x: number,
  width: number,
  format: number,
  imageSize: number,
  data: Pointer,
): void {
  update(gl, 1, target, level, { x, y: 0, z: 0, width, height: 1, depth: 1 }, format, imageSize, data);
}

/** `glCompressedTexSubImage2D`. */
export function compressedTexSubImage2D(
  gl: GLState,
  target: number,
  level: number,
  x: number,
  y: number,
  width: number,
  height: number,
  format: number,
  imageSize: number,
  data: Pointer,
): void {
  update(gl, 2, target, level, { x, y, z: 0, width, height, depth: 1 }, format, imageSize, data);
}

/** `glCompressedTexSubImage3D`. */
export function compressedTexSubImage3D(
  gl: GLState,
  target: number,
  level: number,
  x: number,
  y: number,
  z: number,
  width: number,
  height: number,
  depth: number,
  format: number,
  imageSize: number,
  data: Pointer,
): void {
  update(gl, 3, target, level, { x, y, z, width, height, depth }, format, imageSize, data);
}
