/** Decodes the 4x4 blocks of ETC2 and EAC (OpenGL ES 3.0, appendix C). Texels are written row by row. */
import { clamp } from "../pixels/packings.ts";

const INTENSITIES = [[2, 8], [5, 17], [9, 29], [13, 42], [18, 60], [24, 80], [33, 106], [47, 183]];
const DISTANCES = [3, 6, 11, 16, 23, 32, 41, 64];

/** The first half of each row of EAC's modifier table. The other half is its complement. */
// deno-fmt-ignore
const EAC_MODIFIERS = [
  [-3, -6, -9, -15], [-3, -7, -10, -13], [-2, -5, -8, -13], [-2, -4, -6, -13],
  [-3, -6, -8, -12], [-3, -7, -9, -11], [-4, -7, -8, -11], [-3, -5, -8, -11],
  [-2, -6, -8, -10], [-2, -5, -8, -10], [-2, -4, -8, -10], [-2, -5, -7, -10],
  [-3, -4, -7, -10], [-1, -2, -3, -10], [-4, -6, -8, -9], [-3, -5, -7, -9],
];

type Color = readonly number[];

const field = (word: number, low: number, bits: number): number => (word >>> low) & ((1 << bits) - 1);
const widen = (value: number, bits: number): number => value << (8 - bits) | value >> (2 * bits - 8);
const color4 = (...color: number[]): Color => color.map((value) => widen(value, 4));
const shade = (color: Color, by: number): Color => color.map((value) => value + by);

/** A block's own order of texels is column by column. */
const transpose = (texel: number): number => (texel & 3) << 2 | texel >> 2;

/** Decodes an ETC2 colour block to 16 RGBA bytes. With `punchThrough`, its "differential" bit means "opaque". */
export function decodeEtcColor(data: DataView, at: number, punchThrough: boolean, texels: Float32Array): void {
  const high = data.getUint32(at);
  const low = data.getUint32(at + 4);
  const flag = field(high, 1, 1) === 1;
  const opaque = flag || !punchThrough;
  let palettes: Color[][];
  if (!flag && !punchThrough) {
    const colors = [4, 0].map((shift) => color4(...[24, 16, 8].map((low) => field(high, low + shift, 4))));
    palettes = intensityPalettes(high, colors, true);
  } else {
    const first = [27, 19, 11].map((low) => field(high, low, 5));
    const second = [24, 16, 8].map((low, i) => first[i] + (field(high, low, 3) << 29 >> 29));
    // A component that overflows selects one of the modes that ETC2 added.
    const overflow = second.findIndex((value) => value < 0 || value > 31);
    if (overflow === 2) return decodePlanar(high, low, texels);
    if (overflow >= 0) palettes = Array(2).fill(overflow === 0 ? tPalette(high) : hPalette(high));
    else palettes = intensityPalettes(high, [first, second].map((c) => c.map((value) => widen(value, 5))), opaque);
  }
  for (let texel = 0; texel < 16; texel++) {
    const bit = transpose(texel);
    const index = field(low, bit + 16, 1) << 1 | field(low, bit, 1);
    const color = palettes[(high & 1 ? texel : bit) >> 3][index];
    const visible = opaque || index !== 2;
    for (let i = 0; i < 3; i++) texels[texel * 4 + i] = visible ? clamp(color[i], 0, 255) : 0;
    texels[texel * 4 + 3] = visible ? 255 : 0;
  }
}

function intensityPalettes(high: number, colors: Color[], opaque: boolean): Color[][] {
  return colors.map((color, half) => {
    const [small, large] = INTENSITIES[field(high, half ? 2 : 5, 3)];
    return [opaque ? small : 0, large, -small, -large].map((by) => shade(color, by));
  });
}

function tPalette(high: number): Color[] {
  const first = color4(field(high, 27, 2) << 2 | field(high, 24, 2), field(high, 20, 4), field(high, 16, 4));
  const second = color4(field(high, 12, 4), field(high, 8, 4), field(high, 4, 4));
  const distance = DISTANCES[field(high, 2, 2) << 1 | high & 1];
  return [first, shade(second, distance), second, shade(second, -distance)];
}

function hPalette(high: number): Color[] {
  const green = field(high, 24, 3) << 1 | field(high, 20, 1);
  const first = color4(field(high, 27, 4), green, field(high, 19, 1) << 3 | field(high, 15, 3));
  const second = color4(field(high, 11, 4), field(high, 7, 4), field(high, 3, 4));
  const rank = ([r, g, b]: Color): number => r << 16 | g << 8 | b;
  const distance = DISTANCES[high & 4 | (high & 1) << 1 | Number(rank(first) >= rank(second))];
  return [shade(first, distance), shade(first, -distance), shade(second, distance), shade(second, -distance)];
}

function decodePlanar(high: number, low: number, texels: Float32Array): void {
  const color = (r: number, g: number, b: number): Color => [widen(r, 6), widen(g, 7), widen(b, 6)];
  const origin = color(
    field(high, 25, 6),
    field(high, 24, 1) << 6 | field(high, 17, 6),
    field(high, 16, 1) << 5 | field(high, 11, 2) << 3 | field(high, 7, 3),
  );
  const horizontal = color(field(high, 2, 5) << 1 | high & 1, field(low, 25, 7), field(low, 19, 6));
  const vertical = color(field(low, 13, 6), field(low, 6, 7), field(low, 0, 6));
  for (let texel = 0; texel < 16; texel++) {
    for (let i = 0; i < 3; i++) {
      const slope = (texel & 3) * (horizontal[i] - origin[i]) + (texel >> 2) * (vertical[i] - origin[i]);
      texels[texel * 4 + i] = clamp((slope + 4 * origin[i] + 2) >> 2, 0, 255);
    }
    texels[texel * 4 + 3] = 255;
  }
}

/** Decodes an EAC block into one channel of 16 RGBA texels: a byte for `alpha`, else a normalised value. */
export function decodeEac(
  data: DataView,
  at: number,
  kind: "alpha" | "unorm" | "snorm",
  texels: Float32Array,
  channel: number,
): void {
  const base = kind === "snorm" ? Math.max(data.getInt8(at), -127) : data.getUint8(at);
  const multiplier = data.getUint8(at + 1) >> 4;
  const modifiers = EAC_MODIFIERS[data.getUint8(at + 1) & 15];
  const halves = [data.getUint32(at + 1), data.getUint32(at + 4)];
  for (let texel = 0; texel < 16; texel++) {
    const position = transpose(texel);
    const index = field(halves[position >> 3], 21 - 3 * (position & 7), 3);
    const modifier = index < 4 ? modifiers[index] : ~modifiers[index - 4];
    const wide = base * 8 + modifier * (multiplier * 8 || 1);
    const to = texel * 4 + channel;
    if (kind === "alpha") texels[to] = clamp(base + modifier * multiplier, 0, 255);
    else texels[to] = kind === "unorm" ? clamp((wide + 4) / 2047, 0, 1) : clamp(wide / 1023, -1, 1);
  }
}
