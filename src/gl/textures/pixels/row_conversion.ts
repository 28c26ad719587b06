/**
 * Converts rows of pixels. No loop here sees more than a few kinds of array, or the JIT would give up on it: components
 * are either moved as unsigned words, or computed as doubles that typed arrays' own `set` brings in and out.
 */
import { clamp } from "./packings.ts";
import type { Elements, PixelLayout, PixelType } from "./pixel_layout.ts";

/** What happens to a pixel between the layouts. */
export interface Conversion {
  /** Four of `r g b a 0 1`: where the target's red, green, blue and alpha come from. */
  readonly swizzle?: string;
  readonly alpha?: "premultiply" | "unpremultiply";
  /** Bounds that are tighter than those of the target's type. */
  readonly range?: readonly [number, number];
  /** Luminance is red + green + blue, and not red alone. */
  readonly sumLuminance?: boolean;
}

/** Converts rows of one width between two layouts. */
export interface RowConverter {
  /** The arrays through which it reads the source and writes the target. */
  readonly arrays: readonly [PixelType["array"], PixelType["array"]];
  convert(source: Elements, from: number, target: Elements, to: number): void;
}

const ZERO = -1;
const ONE = -2;

/** For each component of the target, the index of the source component that gives it, or a constant. */
function componentSources(source: PixelLayout, target: PixelLayout, swizzle = "rgba"): number[] {
  const sources = [];
  for (const component of target.components) {
    const wanted = swizzle["rgba".indexOf(component === "l" ? "r" : component)] ?? component;
    const index = source.components.indexOf(source.components[0] === "l" && "rgb".includes(wanted) ? "l" : wanted);
    sources.push(index >= 0 ? index : wanted === "a" || wanted === "1" ? ONE : ZERO);
  }
  return sources;
}

function needsArithmetic(source: PixelLayout, target: PixelLayout, conversion: Conversion): boolean {
  return source.type !== target.type || source.integer !== target.integer || !!conversion.range ||
    (!!conversion.alpha && source.components.includes("a")) ||
    (!!conversion.sumLuminance && target.components[0] === "l");
}

/** Whether the conversion leaves every byte as it is. */
export function isIdentity(source: PixelLayout, target: PixelLayout, conversion: Conversion): boolean {
  if (source.pixelBytes !== target.pixelBytes || needsArithmetic(source, target, conversion)) return false;
  if (source.components === target.components && !conversion.swizzle) return true;
  return componentSources(source, target, conversion.swizzle).every((index, i) => index === i);
}

/** The cheapest exact converter. */
export function rowConverter(
  source: PixelLayout,
  target: PixelLayout,
  width: number,
  conversion: Conversion,
): RowConverter {
  const sources = componentSources(source, target, conversion.swizzle);
  const stride = source.components.length;
  if (!source.type.packing && !needsArithmetic(source, target, conversion)) {
    return wordMover(target, sources, stride, width);
  }
  const decoded = new Float64Array(width * stride);
  const inOrder = sources.length === stride && sources.every((index, i) => index === i);
  const gathered = inOrder ? decoded : new Float64Array(width * sources.length);
  const { alpha, range, sumLuminance } = conversion;
  return {
    arrays: [source.type.array, target.type.array],
    convert(input, from, output, to): void {
      decodeRow(input, from, source, decoded);
      if (alpha && source.components.includes("a")) scaleByAlpha(decoded, source, alpha === "premultiply");
      if (sumLuminance && target.components[0] === "l") sumColors(decoded, stride);
      if (!inOrder) gatherValues(decoded, stride, gathered, sources);
      if (range) clampValues(gathered, range[0], range[1]);
      encodeRow(gathered, target, output, to);
    },
  };
}

function wordMover(
  { type, integer }: PixelLayout,
  sources: readonly number[],
  stride: number,
  width: number,
): RowConverter {
  const array = type.size === 1 ? Uint8Array : type.size === 2 ? Uint16Array : Uint32Array;
  const one = integer ? 1 : type.max || (type.size === 2 ? 0x3c00 : 0x3f800000);
  const count = sources.length;
  return {
    arrays: [array, array],
    convert(input, from, output, to): void {
      for (let i = 0; i < count; i++) {
        const [index, end] = [sources[i], to + width * count];
        if (index < 0) fillWords(output, to + i, end, count, index === ONE ? one : 0);
        else moveWords(input, from + index, stride, output, to + i, end, count);
      }
    },
  };
}

function fillWords(output: Elements, to: number, end: number, step: number, word: number): void {
  for (; to < end; to += step) output[to] = word;
}

function moveWords(
  input: Elements,
  from: number,
  stride: number,
  output: Elements,
  to: number,
  end: number,
  step: number,
): void {
  for (; to < end; to += step, from += stride) output[to] = input[from];
}

function gatherValues(input: Float64Array, stride: number, output: Float64Array, sources: readonly number[]): void {
  for (let i = 0; i < sources.length; i++) {
    const index = sources[i];
    const constant = index === ONE ? 1 : 0;
    for (let to = i, from = index; to < output.length; to += sources.length, from += stride) {
      output[to] = index < 0 ? constant : input[from];
    }
  }
}

function clampValues(values: Float64Array, low: number, high: number): void {
  for (let i = 0; i < values.length; i++) values[i] = clamp(values[i], low, high);
}

function decodeRow(input: Elements, from: number, { type, integer }: PixelLayout, values: Float64Array): void {
  const { packing, max } = type;
  if (packing) {
    const words = type.size / type.array.BYTES_PER_ELEMENT;
    for (let i = 0; i < values.length; i += packing.components, from += words) {
      packing.unpack(input, from, values, i, integer);
    }
    return;
  }
  values.set(input.subarray(from, from + values.length));
  if (integer || !max) return;
  for (let i = 0; i < values.length; i++) values[i] = Math.max(values[i] / max, -1);
}

function encodeRow(values: Float64Array, { type, integer }: PixelLayout, output: Elements, to: number): void {
  const { packing, min, max } = type;
  if (packing) {
    const words = type.size / type.array.BYTES_PER_ELEMENT;
    for (let i = 0; i < values.length; i += packing.components, to += words) {
      packing.pack(values, i, output, to, integer);
    }
    return;
  }
  if (max) {
    const [scale, low] = integer ? [1, min] : [max, min && -max];
    for (let i = 0; i < values.length; i++) values[i] = Math.floor(clamp(values[i] * scale, low, max) + 0.5);
  }
  output.set(values, to);
}

/** Alpha is the last component of every format that has it. */
function scaleByAlpha(values: Float64Array, { components, integer, type }: PixelLayout, multiply: boolean): void {
  const last = components.length - 1;
  const opaque = integer && type.max || 1;
  for (let at = 0; at < values.length; at += components.length) {
    const alpha = values[at + last] / opaque;
    const factor = multiply ? alpha : alpha ? 1 / alpha : 1;
    for (let i = 0; i < last; i++) values[at + i] *= factor;
  }
}

function sumColors(values: Float64Array, stride: number): void {
  for (let at = 0; at < values.length; at += stride) {
    for (let i = 1; i < Math.min(stride, 3); i++) values[at] += values[at + i];
  }
}
