/**
 * Reads the pixels of what can be uploaded to a texture as an image.
 * @module
 */
import { invalidValue } from "../gl/errors.ts";
import { SourceImage } from "../gl/textures/source_image.ts";

/** An `ImageData` or anything of its shape, an `ImageBitmap`, or a canvas. */
export interface ImageSource {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
}

/** The method by which a canvas gives its pixels. */
export const SNAPSHOT: unique symbol = Symbol("snapshot");

/** Deno's one synchronous way to the bytes of an `ImageBitmap`. */
const BITMAP_DATA = Symbol.for("Deno_bitmapData");

/** Bitmaps known to have 16-bit channels. By its size alone, 16-bit grey looks like 8-bit grey with alpha. */
export const deepBitmaps: WeakSet<object> = new WeakSet();

/** Where red, green, blue and alpha are in a pixel of 1 to 4 channels. */
const CHANNEL_ORDERS = [[0, 0, 0], [0, 0, 0, 1], [0, 1, 2], [0, 1, 2, 3]];

/** A bitmap keeps the channels and the depth of the file that it was decoded from. */
function widenToRgba8(bytes: Uint8Array, pixels: number, deep: boolean): Uint8Array {
  const stride = bytes.length / pixels;
  const depth = deep || stride > 4 ? 2 : 1;
  if (stride === 4 && depth === 1) return bytes;
  const order = CHANNEL_ORDERS[stride / depth - 1];
  const rgba = new Uint8Array(pixels * 4).fill(255);
  for (let pixel = 0; pixel < pixels; pixel++) {
    // Of a little-endian 16-bit channel, the last byte is the high one.
    for (let i = 0; i < order.length; i++) rgba[pixel * 4 + i] = bytes[pixel * stride + (order[i] + 1) * depth - 1];
  }
  return rgba;
}

/** The pixels of a bitmap. Its orientation and alpha were settled when it was made. */
function readBitmap(bitmap: ImageBitmap): SourceImage {
  const { width, height } = bitmap;
  if (width === 0) throw invalidValue("the ImageBitmap was closed");
  const bytes = (bitmap as unknown as Record<symbol, () => Uint8Array>)[BITMAP_DATA]();
  return new SourceImage(width, height, widenToRgba8(bytes, width * height, deepBitmaps.has(bitmap)), false, true);
}

function readImageData({ width, height, data }: ImageSource & { data: ArrayLike<number> }): SourceImage {
  if (data.length !== width * height * 4) throw invalidValue("the image's data is detached, or not RGBA of its size");
  const isBytes = (data as Uint8Array).BYTES_PER_ELEMENT === 1;
  const bytes = isBytes ? data as Uint8Array : Uint8ClampedArray.from(data, (fraction) => fraction * 255);
  return new SourceImage(width, height, bytes, false);
}

/** The pixels of an image source; undefined for a value that is none. */
export function readImage(source: unknown): SourceImage | undefined {
  if (typeof source !== "object" || source === null) return undefined;
  if (SNAPSHOT in source) return (source[SNAPSHOT] as () => SourceImage)();
  if (BITMAP_DATA in source) return readBitmap(source as unknown as ImageBitmap);
  if ("width" in source && "data" in source && ArrayBuffer.isView(source.data)) {
    return readImageData(source as ImageData);
  }
}
