/** How pixels lie in memory: GL's `format` and `type` arguments, and the same for a storage format. */
import type { StorageFormat } from "../../../gpu/textures/storage_formats.ts";
import * as GL from "../../generated/constants.ts";
import { bitFields, FLOAT_DEPTH_STENCIL, type Packing, SHARED_EXPONENT, SMALL_FLOATS } from "./packings.ts";

/** The half-float type of `OES_texture_half_float`. */
export const HALF_FLOAT_OES = 0x8d61;

/** A typed array of a pixel type's elements. */
export interface Elements {
  readonly length: number;
  [index: number]: number;
  subarray(start: number, end: number): Elements;
  set(values: ArrayLike<number>, offset: number): void;
}

/** A value of the `type` argument. */
export interface PixelType {
  readonly array: {
    new (buffer: ArrayBufferLike, byteOffset: number, length: number): Elements;
    readonly BYTES_PER_ELEMENT: number;
  };
  /** Bytes in a component, or in a packed pixel. */
  readonly size: number;
  /** The range of an integer component. `max` stands for 1.0; it is 0 for floats. */
  readonly min: number;
  readonly max: number;
  readonly packing?: Packing;
}

/** A value of the `format` argument. */
export interface PixelFormat {
  /** The components in memory order: `r g b a`, `l` for luminance, `d` for depth and `s` for stencil. */
  readonly components: string;
  /** Integer components are not normalised. */
  readonly integer: boolean;
}

/** A format and a type together. */
export interface PixelLayout extends PixelFormat {
  readonly type: PixelType;
  readonly pixelBytes: number;
}

function scalar(array: PixelType["array"], min = 0, max = 0): PixelType {
  return { array, size: array.BYTES_PER_ELEMENT, min, max };
}

function packed(array: PixelType["array"], packing: Packing, size = array.BYTES_PER_ELEMENT): PixelType {
  return { array, size, min: 0, max: 0, packing };
}

const HALF = scalar(Float16Array);

/** Every pixel type, by its enum. */
export const PIXEL_TYPES: Readonly<Record<number, PixelType | undefined>> = {
  [GL.GL_UNSIGNED_BYTE]: scalar(Uint8Array, 0, 0xff),
  [GL.GL_BYTE]: scalar(Int8Array, -0x80, 0x7f),
  [GL.GL_UNSIGNED_SHORT]: scalar(Uint16Array, 0, 0xffff),
  [GL.GL_SHORT]: scalar(Int16Array, -0x8000, 0x7fff),
  [GL.GL_UNSIGNED_INT]: scalar(Uint32Array, 0, 0xffffffff),
  [GL.GL_INT]: scalar(Int32Array, -0x80000000, 0x7fffffff),
  [GL.GL_HALF_FLOAT]: HALF,
  [HALF_FLOAT_OES]: HALF,
  [GL.GL_FLOAT]: scalar(Float32Array),
  [GL.GL_UNSIGNED_BYTE_3_3_2]: packed(Uint8Array, bitFields([3, 3, 2], false)),
  [GL.GL_UNSIGNED_BYTE_2_3_3_REV]: packed(Uint8Array, bitFields([3, 3, 2], true)),
  [GL.GL_UNSIGNED_SHORT_5_6_5]: packed(Uint16Array, bitFields([5, 6, 5], false)),
  [GL.GL_UNSIGNED_SHORT_5_6_5_REV]: packed(Uint16Array, bitFields([5, 6, 5], true)),
  [GL.GL_UNSIGNED_SHORT_4_4_4_4]: packed(Uint16Array, bitFields([4, 4, 4, 4], false)),
  [GL.GL_UNSIGNED_SHORT_4_4_4_4_REV]: packed(Uint16Array, bitFields([4, 4, 4, 4], true)),
  [GL.GL_UNSIGNED_SHORT_5_5_5_1]: packed(Uint16Array, bitFields([5, 5, 5, 1], false)),
  [GL.GL_UNSIGNED_SHORT_1_5_5_5_REV]: packed(Uint16Array, bitFields([5, 5, 5, 1], true)),
  [GL.GL_UNSIGNED_INT_8_8_8_8]: packed(Uint32Array, bitFields([8, 8, 8, 8], false)),
  [GL.GL_UNSIGNED_INT_8_8_8_8_REV]: packed(Uint32Array, bitFields([8, 8, 8, 8], true)),
  [GL.GL_UNSIGNED_INT_10_10_10_2]: packed(Uint32Array, bitFields([10, 10, 10, 2], false)),
  [GL.GL_UNSIGNED_INT_2_10_10_10_REV]: packed(Uint32Array, bitFields([10, 10, 10, 2], true)),
  [GL.GL_UNSIGNED_INT_10F_11F_11F_REV]: packed(Uint32Array, SMALL_FLOATS),
  [GL.GL_UNSIGNED_INT_5_9_9_9_REV]: packed(Uint32Array, SHARED_EXPONENT),
  [GL.GL_UNSIGNED_INT_24_8]: packed(Uint32Array, bitFields([24, 8], false, 1)),
  [GL.GL_FLOAT_32_UNSIGNED_INT_24_8_REV]: packed(Uint32Array, FLOAT_DEPTH_STENCIL, 8),
};

const normalized = (components: string): PixelFormat => ({ components, integer: false });
const integer = (components: string): PixelFormat => ({ components, integer: true });

/** Every pixel format, by its enum. */
export const PIXEL_FORMATS: Readonly<Record<number, PixelFormat | undefined>> = {
  [GL.GL_RED]: normalized("r"),
  [GL.GL_GREEN]: normalized("g"),
  [GL.GL_BLUE]: normalized("b"),
  [GL.GL_ALPHA]: normalized("a"),
  [GL.GL_RG]: normalized("rg"),
  [GL.GL_RGB]: normalized("rgb"),
  [GL.GL_BGR]: normalized("bgr"),
  [GL.GL_RGBA]: normalized("rgba"),
  [GL.GL_BGRA]: normalized("bgra"),
  [GL.GL_SRGB]: normalized("rgb"),
  [GL.GL_SRGB_ALPHA]: normalized("rgba"),
  [GL.GL_LUMINANCE]: normalized("l"),
  [GL.GL_LUMINANCE_ALPHA]: normalized("la"),
  [GL.GL_RED_INTEGER]: integer("r"),
  [GL.GL_GREEN_INTEGER]: integer("g"),
  [GL.GL_BLUE_INTEGER]: integer("b"),
  [GL.GL_ALPHA_INTEGER]: integer("a"),
  [GL.GL_RG_INTEGER]: integer("rg"),
  [GL.GL_RGB_INTEGER]: integer("rgb"),
  [GL.GL_BGR_INTEGER]: integer("bgr"),
  [GL.GL_RGBA_INTEGER]: integer("rgba"),
  [GL.GL_BGRA_INTEGER]: integer("bgra"),
  [GL.GL_DEPTH_COMPONENT]: normalized("d"),
  [GL.GL_DEPTH_STENCIL]: normalized("ds"),
  [GL.GL_STENCIL_INDEX]: integer("s"),
};

function combine({ components, integer }: PixelFormat, type: PixelType): PixelLayout {
  return { components, integer, type, pixelBytes: type.packing ? type.size : type.size * components.length };
}

/** The layout of a `format` and a `type` that are known to be valid together. */
export function pixelLayout(format: number, type: number): PixelLayout {
  return combine(PIXEL_FORMATS[format]!, PIXEL_TYPES[type]!);
}

const STORAGE_TYPES: Readonly<Record<string, number>> = {
  "8unorm": GL.GL_UNSIGNED_BYTE,
  "8uint": GL.GL_UNSIGNED_BYTE,
  "8sint": GL.GL_BYTE,
  "16uint": GL.GL_UNSIGNED_SHORT,
  "16sint": GL.GL_SHORT,
  "16float": GL.GL_HALF_FLOAT,
  "32uint": GL.GL_UNSIGNED_INT,
  "32sint": GL.GL_INT,
  "32float": GL.GL_FLOAT,
  "rgb10a2": GL.GL_UNSIGNED_INT_2_10_10_10_REV,
  "rg11b10": GL.GL_UNSIGNED_INT_10F_11F_11F_REV,
};

/** The layout of an uncompressed colour storage format. */
export function storageLayout({ channels, encoding, scalar }: StorageFormat): PixelLayout {
  return combine({ components: channels, integer: scalar !== "float" }, PIXEL_TYPES[STORAGE_TYPES[encoding]]!);
}
