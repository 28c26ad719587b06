/** Decodes the images of `--texture`. */
import { convertIndexedToRgb, decode as decodePng, hasPngSignature } from "npm:fast-png@8.0.0";
import { decode as decodeJpeg } from "npm:jpeg-js@0.4.4";
import { UsageError } from "../command.ts";
import { readInput } from "../files.ts";

/** RGBA bytes, top row first. */
export interface Image {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

/** The decoder keeps the file's own layout: a palette, or one to four channels of 1 to 16 bits. */
function readPng(bytes: Uint8Array): Image {
  const png = decodePng(bytes);
  const { width, height, palette } = png;
  const indexed = palette !== undefined && png.channels === 1;
  const samples = indexed ? convertIndexedToRgb(png) : png.data;
  const [channels, depth] = indexed ? [palette[0].length, 8] : [png.channels, png.depth];
  const largest = 2 ** depth - 1;
  const sample = (pixel: number, channel: number): number => {
    if (depth >= 8) return samples[pixel * channels + channel];
    const bit = pixel % width * depth;
    return samples[Math.floor(pixel / width) * Math.ceil(width * depth / 8) + (bit >> 3)] >> (8 - depth - bit % 8) &
      largest;
  };
  const transparentColor = indexed ? undefined : png.transparency;
  const data = new Uint8ClampedArray(width * height * 4);
  for (let pixel = 0; pixel < width * height; pixel++) {
    for (let c = 0; c < 3; c++) data[pixel * 4 + c] = sample(pixel, channels < 3 ? 0 : c) * 255 / largest;
    if (channels % 2 === 0) data[pixel * 4 + 3] = sample(pixel, channels - 1) * 255 / largest;
    else data[pixel * 4 + 3] = transparentColor?.every((value, c) => value === sample(pixel, c)) ? 0 : 255;
  }
  return { width, height, data: new Uint8Array(data.buffer) };
}

/** Reads a PNG or a JPEG, whatever its extension says. */
export function readImage(path: string): Image {
  const bytes = readInput(path);
  try {
    if (hasPngSignature(bytes)) return readPng(bytes);
    if (bytes[0] === 0xff && bytes[1] === 0xd8) return decodeJpeg(bytes, { useTArray: true });
  } catch (error) {
    throw new UsageError(`cannot decode ${path}: ${(error as Error).message}`);
  }
  throw new UsageError(`${path} is neither a PNG nor a JPEG image`);
}
