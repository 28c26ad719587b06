/** Converts a box of pixels from one layout to another, by the cheapest way that is exact. */
import type { Extent, Texels } from "../../../gpu/textures/geometry.ts";
import * as GL from "../../generated/constants.ts";
import { PIXEL_TYPES, type PixelLayout } from "./pixel_layout.ts";
import { type Conversion, isIdentity, rowConverter } from "./row_conversion.ts";

/** A box of pixels in memory. A negative `rowStride` runs upwards. */
export interface Pixels extends Texels {
  readonly layout: PixelLayout;
  /** The bytes of each element are in the opposite order. */
  readonly swapBytes?: boolean;
}

/** Tightly packed, zeroed pixels. */
export function allocatePixels(layout: PixelLayout, { width, height, depth }: Extent): Pixels {
  const rowStride = width * layout.pixelBytes;
  const imageStride = rowStride * height;
  return { bytes: new Uint8Array(imageStride * depth), offset: 0, rowStride, imageStride, layout };
}

/** The same pixels with the rows of each image in the opposite order. */
export function flipRows(pixels: Pixels, height: number): Pixels {
  return { ...pixels, offset: pixels.offset + (height - 1) * pixels.rowStride, rowStride: -pixels.rowStride };
}

/** `source` in another layout: itself where it has that layout already, else a converted copy. */
export function pixelsAs(source: Pixels, layout: PixelLayout, size: Extent, conversion: Conversion = {}): Pixels {
  const simple = simplify(source);
  if (!simple.swapBytes && simple.rowStride > 0 && isIdentity(simple.layout, layout, conversion)) return simple;
  const target = allocatePixels(layout, size);
  convertPixels(simple, target, size, conversion);
  return target;
}

/** Writes the pixels of one box to another, and leaves the bytes between its rows alone. */
export function convertPixels(from: Pixels, to: Pixels, size: Extent, conversion: Conversion = {}): void {
  const [source, target] = [simplify(from), simplify(to)];
  if (!source.swapBytes && !target.swapBytes && isIdentity(source.layout, target.layout, conversion)) {
    const rowBytes = size.width * source.layout.pixelBytes;
    const gapless = source.rowStride === rowBytes && target.rowStride === rowBytes;
    const length = gapless ? rowBytes * size.height : rowBytes;
    const rows = gapless ? { ...size, height: 1 } : size;
    forEachRow(source, target, rows, (from, to) => target.bytes.set(source.bytes.subarray(from, from + length), to));
    return;
  }
  const { arrays, convert } = rowConverter(source.layout, target.layout, size.width, conversion);
  const bytes = [nativeBytes(source), nativeBytes(target)];
  const [input, output] = arrays.map((array, i) =>
    new array(bytes[i].buffer, bytes[i].byteOffset, Math.floor(bytes[i].length / array.BYTES_PER_ELEMENT))
  );
  const [sourceSize, targetSize] = [elementSize(source), elementSize(target)];
  forEachRow(source, target, size, (from, to) => convert(input, from / sourceSize, output, to / targetSize));
  if (bytes[1] === target.bytes) return;
  if (target.swapBytes) swapBytes(bytes[1], targetSize);
  target.bytes.set(bytes[1]);
}

/** A word of four 8-bit fields is four bytes, which need no unpacking. Every host of WebGPU is little-endian. */
function simplify(pixels: Pixels): Pixels {
  const { layout, swapBytes = false } = pixels;
  const reversed = layout.type === PIXEL_TYPES[GL.GL_UNSIGNED_INT_8_8_8_8_REV];
  if (!reversed && layout.type !== PIXEL_TYPES[GL.GL_UNSIGNED_INT_8_8_8_8]) return pixels;
  const components = reversed === swapBytes ? [...layout.components].reverse().join("") : layout.components;
  return { ...pixels, swapBytes: false, layout: { ...layout, components, type: PIXEL_TYPES[GL.GL_UNSIGNED_BYTE]! } };
}

function forEachRow(source: Texels, target: Texels, size: Extent, visit: (from: number, to: number) => void): void {
  for (let z = 0; z < size.depth; z++) {
    for (let y = 0; y < size.height; y++) {
      visit(
        source.offset + z * source.imageStride + y * source.rowStride,
        target.offset + z * target.imageStride + y * target.rowStride,
      );
    }
  }
}

const elementSize = (pixels: Pixels): number => pixels.layout.type.array.BYTES_PER_ELEMENT;

/** The bytes, or a copy of them where a typed array could not read them as they are. */
function nativeBytes(pixels: Pixels): Uint8Array {
  if (!pixels.swapBytes && pixels.bytes.byteOffset % elementSize(pixels) === 0) return pixels.bytes;
  const copy = new Uint8Array(pixels.bytes);
  if (pixels.swapBytes) swapBytes(copy, elementSize(pixels));
  return copy;
}

function swapBytes(bytes: Uint8Array, size: number): void {
  if (size === 1) return;
  for (let at = 0; at + size <= bytes.length; at += size) bytes.subarray(at, at + size).reverse();
}
