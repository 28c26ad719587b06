/** Converts a box of pixels from one layout to another, by the cheapest way that is exact. */
import type { Extent, Texels } from "../../../gpu/textures/geometry.ts";
import { clamp } from "./packings.ts";
import type { Elements, PixelLayout } from "./pixel_layout.ts";

/** A box of pixels in memory. A negative `rowStride` runs upwards. */
export interface Pixels extends Texels {
  readonly layout: PixelLayout;
  /** The bytes of each element are in the opposite order. */
  readonly swapBytes?: boolean;
}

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

const ZERO = -1;
const ONE = -2;

/** Converts the element rows that start at two indices. */
type RowConverter = (source: Elements, from: number, target: Elements, to: number) => void;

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
  const plain = !source.swapBytes && source.rowStride > 0;
  if (plain && isIdentity(source.layout, layout, conversion)) return source;
  const target = allocatePixels(layout, size);
  convertPixels(source, target, size, conversion);
  return target;
}

/** Writes the pixels of `source` to `target`, and leaves the bytes between its rows alone. */
export function convertPixels(source: Pixels, target: Pixels, size: Extent, conversion: Conversion = {}): void {
  if (!source.swapBytes && !target.swapBytes && isIdentity(source.layout, target.layout, conversion)) {
    const length = size.width * source.layout.pixelBytes;
    forEachRow(source, target, size, (from, to) => target.bytes.set(source.bytes.subarray(from, from + length), to));
    return;
  }
  const convertRow = rowConverter(source.layout, target.layout, size.width, conversion);
  const [sourceBytes, targetBytes] = [nativeBytes(source), nativeBytes(target)];
  const [sourceElements, targetElements] = [elementsOf(sourceBytes, source), elementsOf(targetBytes, target)];
  const [sourceSize, targetSize] = [elementSize(source), elementSize(target)];
  forEachRow(source, target, size, (from, to) => {
    convertRow(sourceElements, from / sourceSize, targetElements, to / targetSize);
  });
  if (targetBytes === target.bytes) return;
  if (target.swapBytes) swapBytes(targetBytes, targetSize);
  target.bytes.set(targetBytes);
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
  if (size > 1) { for (let at = 0; at + size <= bytes.length; at += size) bytes.subarray(at, at + size).reverse(); }
}

function elementsOf(bytes: Uint8Array, pixels: Pixels): Elements {
  return new pixels.layout.type.array(bytes.buffer, bytes.byteOffset, Math.floor(bytes.length / elementSize(pixels)));
}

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

function isIdentity(source: PixelLayout, target: PixelLayout, conversion: Conversion): boolean {
  return source.pixelBytes === target.pixelBytes && !needsArithmetic(source, target, conversion) &&
    componentSources(source, target, conversion.swizzle).every((index, i) => index === i);
}

function rowConverter(source: PixelLayout, target: PixelLayout, width: number, conversion: Conversion): RowConverter {
  const sources = componentSources(source, target, conversion.swizzle);
  const stride = source.components.length;
  if (!source.type.packing && !needsArithmetic(source, target, conversion)) {
    const one = target.integer ? 1 : target.type.max || 1;
    const gather = source.type.size === 1 ? gatherBytes : gatherElements;
    return (input, from, output, to) => gather(input, from, stride, output, to, sources, width, one);
  }
  const decoded = new Float64Array(width * stride);
  const gathered = new Float64Array(width * sources.length);
  const { alpha, range, sumLuminance } = conversion;
  return (input, from, output, to) => {
    decodeRow(input, from, source, decoded);
    if (alpha && source.components.includes("a")) scaleByAlpha(decoded, source, alpha === "premultiply");
    if (sumLuminance && target.components[0] === "l") sumColors(decoded, stride);
    gatherElements(decoded, 0, stride, gathered, 0, sources, width, 1);
    if (range) { for (let i = 0; i < gathered.length; i++) gathered[i] = clamp(gathered[i], range[0], range[1]); }
    encodeRow(gathered, target, output, to);
  };
}

function gatherElements(
  input: Elements,
  from: number,
  stride: number,
  output: Elements,
  to: number,
  sources: readonly number[],
  width: number,
  one: number,
): void {
  const count = sources.length;
  const end = to + width * count;
  for (let i = 0; i < count; i++) {
    const index = sources[i];
    if (index < 0) { for (let at = to + i; at < end; at += count) output[at] = index === ONE ? one : 0; }
    else {for (let at = to + i, source = from + index; at < end; at += count, source += stride) {
        output[at] = input[source];
      }}
  }
}

/** RGB to RGBA is the commonest upload of all, so it has a loop that the JIT sees with bytes alone. */
const gatherBytes: typeof gatherElements = (input, from, stride, output, to, sources, width, one) => {
  const [red, green, blue, alpha] = sources;
  if (sources.length !== 4 || red < 0 || green < 0 || blue < 0 || alpha === ZERO) {
    return gatherElements(input, from, stride, output, to, sources, width, one);
  }
  for (const end = to + width * 4; to < end; to += 4, from += stride) {
    output[to] = input[from + red];
    output[to + 1] = input[from + green];
    output[to + 2] = input[from + blue];
    output[to + 3] = alpha === ONE ? one : input[from + alpha];
  }
};

function decodeRow(input: Elements, from: number, { type, integer }: PixelLayout, values: Float64Array): void {
  const { packing, max } = type;
  if (packing) {
    const words = type.size / type.array.BYTES_PER_ELEMENT;
    for (let i = 0; i < values.length; i += packing.components, from += words) {
      packing.unpack(input, from, values, i, integer);
    }
  } else if (integer || !max) {
    for (let i = 0; i < values.length; i++) values[i] = input[from + i];
  } else {
    for (let i = 0; i < values.length; i++) values[i] = Math.max(input[from + i] / max, -1);
  }
}

function encodeRow(values: Float64Array, { type, integer }: PixelLayout, output: Elements, to: number): void {
  const { packing, min, max } = type;
  if (packing) {
    const words = type.size / type.array.BYTES_PER_ELEMENT;
    for (let i = 0; i < values.length; i += packing.components, to += words) {
      packing.pack(values, i, output, to, integer);
    }
  } else if (!max) {
    for (let i = 0; i < values.length; i++) output[to + i] = values[i];
  } else {
    const [scale, low] = integer ? [1, min] : [max, min && -max];
    for (let i = 0; i < values.length; i++) output[to + i] = Math.round(clamp(values[i] * scale, low, max));
  }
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
