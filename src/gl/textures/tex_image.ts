/** `glTexImage*` and `glTexSubImage*`. */
import { type Box, type Extent, wholeBox } from "../../gpu/textures/geometry.ts";
import { invalidOperation, invalidValue } from "../errors.ts";
import type { GLState } from "../state.ts";
import { requirePixelEnums, uploadFormat } from "./formats/format_rules.ts";
import { isColor } from "./formats/internal_formats.ts";
import {
  borderWidths,
  editedImage,
  proxyDescription,
  requireShape,
  requireTargetHolds,
  requireUsage,
  respecifiedTexture,
  withoutBorder,
} from "./image_rules.ts";
import { noteLevelChange } from "./mipmaps.ts";
import { findUpload, type PixelSource, type Upload } from "./pixels/client_memory.ts";
import { writePixels } from "./pixels/image_transfer.ts";
import { pixelLayout } from "./pixels/pixel_layout.ts";
import { imageTarget, storageBox, swapArrayAxis, type TextureTarget } from "./targets.ts";

/** The last three arguments of each call. */
interface PixelArguments {
  readonly format: number;
  readonly type: number;
  readonly pixels: PixelSource;
}

function uploadFor(
  gl: GLState,
  target: TextureTarget,
  size: Extent,
  { format, type, pixels }: PixelArguments,
): Upload | null {
  const upload = findUpload(gl, pixels, pixelLayout(format, type), size, target.dimensions);
  if (!upload || target.name !== "1d-array") return upload;
  return { pixels: { ...upload.pixels, imageStride: upload.pixels.rowStride } };
}

function skipBorder({ pixels }: Upload, { width, height, depth }: Extent): Upload {
  const skipped = width * pixels.layout.pixelBytes + height * pixels.rowStride + depth * pixels.imageStride;
  return { pixels: { ...pixels, offset: pixels.offset + skipped } };
}

function specify(
  gl: GLState,
  dimensions: number,
  id: number,
  level: number,
  internalFormat: number,
  given: Extent,
  border: number,
  data: PixelArguments,
): void {
  const { target, face, proxy } = imageTarget(gl, id, dimensions, true);
  const borders = borderWidths(gl, target, border);
  const size = swapArrayAxis(target, withoutBorder(given, borders));
  requireShape(gl, target, level, size, border - borders.width);
  const format = uploadFormat(gl, internalFormat, data.format, data.type);
  requireTargetHolds(gl, target, format);
  const description = { internalFormat, format, size, samples: 0 };
  if (proxy) return gl.textures.proxy(target).describe(level, proxyDescription(gl, target, level, description));
  const texture = respecifiedTexture(gl, target, level, size);
  if (gl.webgl === 1 && !isColor(format) && (level > 0 || data.pixels)) {
    throw invalidOperation("a depth texture has only level 0, and takes no pixels");
  }
  const upload = uploadFor(gl, target, given, data);
  gl.gpu.stream.makeRoom();
  const image = texture.define(level, face, description);
  if (upload && image.surface) {
    writePixels(gl.gpu, image, wholeBox(size), border ? skipBorder(upload, borders) : upload);
  } else image.blank(gl.gpu);
  noteLevelChange(gl, texture, level);
}

function update(gl: GLState, dimensions: number, id: number, level: number, given: Box, data: PixelArguments): void {
  const named = imageTarget(gl, id, dimensions);
  const { target } = named;
  requirePixelEnums(gl, data.format, data.type);
  const box = storageBox(target, given);
  const image = editedImage(gl, named, level, box);
  if (image.format.compression) throw invalidOperation("the image is compressed");
  const format = uploadFormat(gl, image.internalFormat, data.format, data.type);
  if (gl.webgl === 1 && format !== image.format) throw invalidOperation("the type is not the image's own");
  if (gl.webgl === 1 && !isColor(format)) throw invalidOperation("a depth texture takes no pixels");
  requireUsage(image, isColor(format) ? "COPY_DST" : "RENDER_ATTACHMENT");
  if (gl.webgl && data.pixels === null) throw invalidValue("the pixels are null");
  const upload = uploadFor(gl, target, given, data);
  if (!upload) return;
  writePixels(gl.gpu, image, box, upload);
  noteLevelChange(gl, gl.textures.bound(target.name), level);
}

/** `glTexImage1D`. */
export function texImage1D(
  gl: GLState,
  target: number,
  level: number,
  internalFormat: number,
  width: number,
  border: number,
  format: number,
  type: number,
  pixels: PixelSource,
): void {
  specify(gl, 1, target, level, internalFormat, { width, height: 1, depth: 1 }, border, { format, type, pixels });
}

/** `glTexImage2D`. */
export function texImage2D(
  gl: GLState,
  target: number,
  level: number,
  internalFormat: number,
  width: number,
  height: number,
  border: number,
  format: number,
  type: number,
  pixels: PixelSource,
): void {
  specify(gl, 2, target, level, internalFormat, { width, height, depth: 1 }, border, { format, type, pixels });
}

/** `glTexImage3D`. */
export function texImage3D(
  gl: GLState,
  target: number,
  level: number,
  internalFormat: number,
  width: number,
  height: number,
  depth: number,
  border: number,
  format: number,
  type: number,
  pixels: PixelSource,
): void {
  specify(gl, 3, target, level, internalFormat, { width, height, depth }, border, { format, type, pixels });
}

/** `glTexSubImage1D`. */
export function texSubImage1D(
  gl: GLState,
  target: number,
  level: number,
  x: number,
  width: number,
  format: number,
  type: number,
  pixels: PixelSource,
): void {
  update(gl, 1, target, level, { x, y: 0, z: 0, width, height: 1, depth: 1 }, { format, type, pixels });
}

/** `glTexSubImage2D`. */
export function texSubImage2D(
  gl: GLState,
  target: number,
  level: number,
  x: number,
  y: number,
  width: number,
  height: number,
  format: number,
  type: number,
  pixels: PixelSource,
): void {
  update(gl, 2, target, level, { x, y, z: 0, width, height, depth: 1 }, { format, type, pixels });
}

/** `glTexSubImage3D`. */
export function texSubImage3D(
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
  type: number,
  pixels: PixelSource,
): void {
  update(gl, 3, target, level, { x, y, z, width, height, depth }, { format, type, pixels });
}
