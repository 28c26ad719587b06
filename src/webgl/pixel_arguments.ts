/**
 * The overloads of the last arguments of uploads and reads: an array, an image, or an offset into a pixel buffer.
 * @module
 */
import type { Pointer } from "../gl/arguments.ts";
import { invalidOperation, invalidValue, requireNonNegative } from "../gl/errors.ts";
import * as GL from "../gl/generated/constants.ts";
import type { SourceImage } from "../gl/textures/source_image.ts";
import * as core from "./core.ts";
import type { Face } from "./face.ts";
import { toInt64, toView, wrongType } from "./idl.ts";
import { type ImageSource, readImage } from "./image_sources.ts";
import { subview } from "./ranges.ts";

/** What an upload ends with. An image, a byte offset into the unpack buffer, and `srcOffset` are WebGL 2's. */
export type Upload = [data: ArrayBufferView | ImageSource | number | null, srcOffset?: number];

/** What a compressed upload ends with. All but the plain array are WebGL 2's. */
export type CompressedUpload =
  | [data: ArrayBufferView, srcOffset?: number, srcLength?: number]
  | [imageSize: number, offset: number];

const UNPACK = GL.GL_PIXEL_UNPACK_BUFFER;

/** An offset needs a buffer at `target`, and anything else needs there to be none. */
function requireSourceFits({ gl }: Face, target: number, isOffset: boolean): void {
  const name = target === UNPACK ? "PIXEL_UNPACK_BUFFER" : "PIXEL_PACK_BUFFER";
  const bound = core.pixelBuffer(gl, target) !== null;
  if (bound !== isOffset) throw invalidOperation(`${bound ? "a" : "no"} buffer is bound to ${name}`);
}

function toOffset(face: Face, target: number, value: unknown): number {
  if (face.version === 1) throw wrongType("the pixels", "a typed array");
  const offset = toInt64(value as number);
  requireSourceFits(face, target, true);
  requireNonNegative("the offset", offset);
  return offset;
}

/** Client memory from its element `start`, or an offset into the pixel buffer at `target`. */
export function toPixels(face: Face, target: number, pixels: unknown, start: number): Pointer {
  const absent = pixels === null || pixels === undefined;
  if (!absent && !ArrayBuffer.isView(pixels)) return toOffset(face, target, pixels);
  requireSourceFits(face, target, false);
  if (absent) return null;
  return face.version === 2 ? subview(pixels, start, 0, target === UNPACK ? invalidOperation : invalidValue) : pixels;
}

/** Converts a `TexImageSource`. */
export function toImage(face: Face, source: unknown): SourceImage {
  const image = readImage(source);
  if (!image) throw wrongType("the source", "an ImageData, an ImageBitmap or a canvas");
  requireSourceFits(face, UNPACK, false);
  return image;
}

/** Converts an {@linkcode Upload}. */
export function toUpload(face: Face, data: unknown, srcOffset = 0): Pointer | SourceImage {
  const isImage = face.version === 2 && typeof data === "object" && data !== null && !ArrayBuffer.isView(data);
  return isImage ? toImage(face, data) : toPixels(face, UNPACK, data, srcOffset);
}

/** Converts a {@linkcode CompressedUpload} to C's `imageSize` and `data`. */
export function toCompressedUpload(face: Face, [data, offset, length]: CompressedUpload): [number, Pointer] {
  if (!ArrayBuffer.isView(data) && offset !== undefined) return [data | 0, toOffset(face, UNPACK, offset)];
  const view = toView("the data", data);
  requireSourceFits(face, UNPACK, false);
  const blocks = face.version === 2 ? subview(view, offset ?? 0, length ?? 0) : view;
  return [blocks.byteLength, blocks];
}
