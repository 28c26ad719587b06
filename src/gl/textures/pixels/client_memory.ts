/** The memory behind a call's `pixels` argument: an array, a pixel buffer, or one of WebGL's image sources. */
import { type Extent, isEmpty } from "../../../gpu/textures/geometry.ts";
import { bytesOf, offsetOf, type Pointer } from "../../arguments.ts";
import type { Buffer } from "../../buffers/buffer.ts";
import { pixelBuffer } from "../../buffers/pixel_buffers.ts";
import { invalidOperation, invalidValue, requireNonNegative } from "../../errors.ts";
import * as GL from "../../generated/constants.ts";
import type { GLState } from "../../state.ts";
import { SourceImage } from "../source_image.ts";
import { flipRows, type Pixels, pixelsAs } from "./convert_pixels.ts";
import type { Conversion } from "./row_conversion.ts";
import { SHARED_EXPONENT } from "./packings.ts";
import { type PixelLayout, pixelLayout, type PixelType } from "./pixel_layout.ts";
import type { PixelStore } from "./pixel_store.ts";

/** A call's `pixels` argument. */
export type PixelSource = Pointer | SourceImage;

/** Bytes of the caller's: an array, or a range of a buffer. */
export type Memory =
  | { readonly buffer: null; readonly bytes: Uint8Array }
  | { readonly buffer: Buffer; readonly start: number; readonly end: number };

/** The pixels that an upload reads, and what WebGL does to their alpha on the way. */
export interface Upload {
  readonly pixels: Pixels;
  readonly alpha?: Conversion["alpha"];
}

/** The `length` bytes that a pointer stands for under a pixel buffer target. Null for a null pointer. */
export function findMemory(
  gl: GLState,
  target: number,
  pointer: Pointer,
  length: number,
  type?: PixelType,
): Memory | null {
  const buffer = pixelBuffer(gl, target);
  if (gl.webgl && (buffer !== null) !== (typeof pointer === "number")) {
    throw invalidOperation(buffer ? "a pixel buffer is bound, so an offset is needed" : "no pixel buffer is bound");
  }
  if (buffer) {
    const start = offsetOf("pixels", pointer);
    if (gl.webgl) requireNonNegative("the offset", start);
    if (type && start % type.array.BYTES_PER_ELEMENT) {
      throw invalidOperation("the offset is not a multiple of the type's size");
    }
    if (start < 0 || (length > 0 && start + length > buffer.size)) {
      throw invalidOperation(`the pixel buffer holds ${buffer.size} bytes, but the call needs ${start + length}`);
    }
    return { buffer, start, end: start + length };
  }
  if (!pointer) return null;
  if (gl.webgl) requireWebGLArray(pointer as ArrayBufferView, length, type);
  return { buffer, bytes: bytesOf("pixels", pointer, length) };
}

function requireWebGLArray(array: ArrayBufferView, length: number, type?: PixelType): void {
  if (type) {
    const expected = type.array === Float16Array ? Uint16Array : type.array;
    const matches = array instanceof expected || (expected === Uint8Array && array instanceof Uint8ClampedArray);
    if (!matches || type.size === 8) throw invalidOperation("the array's element type does not match the pixel type");
  }
  const { byteLength } = array;
  if (byteLength < length) throw invalidOperation(`the array holds ${byteLength} bytes, but the call needs ${length}`);
}

/** The bytes of the memory, to read. */
export function readMemory(memory: Memory): Uint8Array {
  return memory.buffer ? memory.buffer.store.read().subarray(memory.start, memory.end) : memory.bytes;
}

/** WebGL lets no row or image run into the next. */
export function requireSeparateRows(store: PixelStore, { width, height }: Extent, dimensions: number): void {
  if (store.skipPixels + width > (store.rowLength || width)) {
    throw invalidOperation("the skipped pixels and the width exceed the row length");
  }
  if (dimensions === 3 && store.skipRows + height > (store.imageHeight || height)) {
    throw invalidOperation("the skipped rows and the height exceed the image height");
  }
}

/** Finds the pixels of an upload, after all of its checks. Null where there are none. */
export function findUpload(
  gl: GLState,
  source: PixelSource,
  layout: PixelLayout,
  size: Extent,
  dimensions: number,
): Upload | null {
  if (source instanceof SourceImage) return findSourceImage(gl, source, layout, size, dimensions);
  const { unpack } = gl.textures;
  const { end, ...placement } = unpack.place(size, layout.pixelBytes, dimensions);
  const memory = findMemory(gl, GL.GL_PIXEL_UNPACK_BUFFER, source, end, layout.type);
  if (!memory) return null;
  if (gl.webgl) requireSeparateRows(unpack, size, dimensions);
  if ((unpack.flipY || unpack.premultiplyAlpha) && (memory.buffer || dimensions === 3)) {
    throw invalidOperation("flip-y and premultiply apply to neither pixel buffers nor 3D arrays");
  }
  if (isEmpty(size)) return null;
  const pixels = { ...placement, bytes: readMemory(memory), layout, swapBytes: unpack.swapBytes };
  return {
    pixels: unpack.flipY ? flipRows(pixels, size.height) : pixels,
    alpha: unpack.premultiplyAlpha ? "premultiply" : undefined,
  };
}

function findSourceImage(
  gl: GLState,
  image: SourceImage,
  layout: PixelLayout,
  size: Extent,
  dimensions: number,
): Upload | null {
  if (gl.buffers.pixelUnpack) throw invalidOperation("a pixel buffer is bound, so an offset is needed");
  const { components, integer, type } = layout;
  const storable = type.packing ? type.packing !== SHARED_EXPONENT : type.max <= 0xff && type.min === 0;
  if (integer && type.packing) throw invalidValue("an image cannot be uploaded as packed integers");
  if (!storable || components[0] === "d") {
    throw invalidOperation("an image cannot be uploaded with this format and type");
  }
  const { skipPixels, skipRows, skipImages, imageHeight, flipY, premultiplyAlpha } = gl.textures.unpack;
  const sliceRows = dimensions === 3 ? imageHeight || size.height : 0;
  const firstRow = skipRows + skipImages * sliceRows;
  if (skipPixels + size.width > image.width || firstRow + (size.depth - 1) * sliceRows + size.height > image.height) {
    throw invalidOperation("the selected rectangle reaches outside the image");
  }
  if (isEmpty(size)) return null;
  let pixels: Pixels = {
    bytes: bytesOf("pixels", image.data, image.width * image.height * 4),
    offset: skipPixels * 4,
    rowStride: image.width * 4,
    imageStride: 0,
    layout: pixelLayout(integer ? GL.GL_RGBA_INTEGER : GL.GL_RGBA, GL.GL_UNSIGNED_BYTE),
  };
  if (flipY && !image.verbatim) pixels = flipRows(pixels, image.height);
  pixels = {
    ...pixels,
    offset: pixels.offset + firstRow * pixels.rowStride,
    imageStride: sliceRows * pixels.rowStride,
  };
  const kept = image.verbatim || premultiplyAlpha === image.premultiplied;
  const alpha = kept ? undefined : premultiplyAlpha ? "premultiply" : "unpremultiply";
  // The image passes through the call's type, and a packed one has fewer bits than the storage.
  return type.packing ? { pixels: pixelsAs(pixels, layout, size, { alpha }) } : { pixels, alpha };
}
