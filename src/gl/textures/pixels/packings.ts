/** The pixel types that pack several components into one word. */

/** Unpacks and packs one pixel. Components are normalised unless `integer` is set. */
export interface Packing {
  readonly components: number;
  unpack(words: ArrayLike<number>, at: number, values: Float64Array, to: number, integer: boolean): void;
  pack(values: Float64Array, from: number, words: { [index: number]: number }, at: number, integer: boolean): void;
}

/** Clamps to a range. NaN becomes 0. */
export function clamp(value: number, low: number, high: number): number {
  return value > high ? high : value < low ? low : value || 0;
}

/** Unsigned fields of the given widths. The first component is the lowest field if `reversed`, else the highest. */
export function bitFields(widths: readonly number[], reversed: boolean, integerField = -1): Packing {
  const sum = (fields: readonly number[]): number => fields.reduce((a, b) => a + b, 0);
  const shifts = widths.map((_, i) => sum(reversed ? widths.slice(0, i) : widths.slice(i + 1)));
  const masks = widths.map((width) => 2 ** width - 1);
  return {
    components: widths.length,
    unpack(words, at, values, to, integer): void {
      for (let i = 0; i < masks.length; i++) {
        const field = (words[at] >>> shifts[i]) & masks[i];
        values[to + i] = integer || i === integerField ? field : field / masks[i];
      }
    },
    pack(values, from, words, at, integer): void {
      let word = 0;
      for (let i = 0; i < masks.length; i++) {
        const scale = integer || i === integerField ? 1 : masks[i];
        word |= Math.round(clamp(values[from + i] * scale, 0, masks[i])) << shifts[i];
      }
      words[at] = word;
    },
  };
}

function decodeSmallFloat(bits: number, mantissaBits: number): number {
  const exponent = bits >> mantissaBits;
  const fraction = (bits & ((1 << mantissaBits) - 1)) / (1 << mantissaBits);
  if (exponent === 31) return fraction ? NaN : Infinity;
  return exponent ? (1 + fraction) * 2 ** (exponent - 15) : fraction * 2 ** -14;
}

function encodeSmallFloat(value: number, mantissaBits: number): number {
  const infinity = 31 << mantissaBits;
  if (Number.isNaN(value)) return infinity | 1;
  if (value === Infinity) return infinity;
  if (value <= 0) return 0;
  const exponent = clamp(Math.floor(Math.log2(value)), -14, 16);
  // The leading one of a normal number carries into the exponent field.
  const significand = Math.round(value * 2 ** (mantissaBits - exponent));
  return Math.min(((exponent + 14) << mantissaBits) + significand, infinity - 1);
}

/** `GL_UNSIGNED_INT_10F_11F_11F_REV`. */
export const SMALL_FLOATS: Packing = {
  components: 3,
  unpack(words, at, values, to): void {
    values[to] = decodeSmallFloat(words[at] & 0x7ff, 6);
    values[to + 1] = decodeSmallFloat((words[at] >>> 11) & 0x7ff, 6);
    values[to + 2] = decodeSmallFloat(words[at] >>> 22, 5);
  },
  pack(values, from, words, at): void {
    words[at] = encodeSmallFloat(values[from], 6) | encodeSmallFloat(values[from + 1], 6) << 11 |
      encodeSmallFloat(values[from + 2], 5) << 22;
  },
};

/** The largest value of `GL_RGB9_E5`. */
export const MAX_SHARED_EXPONENT_VALUE = 65408;

/** `GL_UNSIGNED_INT_5_9_9_9_REV`. */
export const SHARED_EXPONENT: Packing = {
  components: 3,
  unpack(words, at, values, to): void {
    const scale = 2 ** ((words[at] >>> 27) - 24);
    for (let i = 0; i < 3; i++) values[to + i] = ((words[at] >>> 9 * i) & 0x1ff) * scale;
  },
  pack(values, from, words, at): void {
    const component = (i: number): number => clamp(values[from + i], 0, MAX_SHARED_EXPONENT_VALUE);
    const largest = Math.max(component(0), component(1), component(2));
    let exponent = Math.max(-16, Math.floor(Math.log2(largest))) + 16;
    if (Math.round(largest * 2 ** (24 - exponent)) === 512) exponent++;
    const mantissa = (i: number): number => Math.round(component(i) * 2 ** (24 - exponent));
    words[at] = mantissa(0) | mantissa(1) << 9 | mantissa(2) << 18 | exponent << 27;
  },
};

const floatValue = new Float32Array(1);
const floatBits = new Uint32Array(floatValue.buffer);

/** `GL_FLOAT_32_UNSIGNED_INT_24_8_REV`, the one type with two words. */
export const FLOAT_DEPTH_STENCIL: Packing = {
  components: 2,
  unpack(words, at, values, to): void {
    floatBits[0] = words[at];
    values[to] = floatValue[0];
    values[to + 1] = words[at + 1] & 0xff;
  },
  pack(values, from, words, at): void {
    floatValue[0] = values[from];
    words[at] = floatBits[0];
    words[at + 1] = values[from + 1];
  },
};
