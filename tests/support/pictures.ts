/** Reads and compares pictures. */
import { assert, assertEquals } from "@std/assert";
import { decode } from "npm:fast-png@8.0.0";

/** RGBA bytes, top row first. */
export interface Picture {
  width: number;
  height: number;
  data: ArrayLike<number>;
}

/** Reads a PNG file of the kind that `toPNG` writes. */
export function readPicture(path: string): Picture {
  const picture = decode(Deno.readFileSync(path));
  assertEquals([picture.channels, picture.depth], [4, 8]);
  return picture;
}

/** Expects the pixel `x` from the left and `y` from the top to be `[r, g, b]` or `[r, g, b, a]`. */
export function expectColor({ width, data }: Picture, x: number, y: number, expected: number[], tolerance = 1): void {
  const pixel = expected.map((_, channel) => data[(y * width + x) * 4 + channel]);
  const close = expected.every((value, channel) => Math.abs(pixel[channel] - value) <= tolerance);
  assert(close, `Pixel ${x},${y} is [${pixel}], expected [${expected}]`);
}

/** The share of RGBA pixels in which no channel differs by more than `tolerance`. */
export function shareWithin(actual: ArrayLike<number>, expected: ArrayLike<number>, tolerance: number): number {
  assertEquals(actual.length, expected.length, "the pictures differ in size");
  let agreeing = 0;
  for (let i = 0; i < actual.length; i += 4) {
    if ([0, 1, 2, 3].every((channel) => Math.abs(actual[i + channel] - expected[i + channel]) <= tolerance)) agreeing++;
  }
  return agreeing / (actual.length / 4);
}
