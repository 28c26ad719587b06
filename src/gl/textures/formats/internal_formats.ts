/** Every internal format of ES 3.0 and OpenGL 3.3, and the WebGPU format that holds it. */
import * as GL from "../../generated/constants.ts";
import { MAX_SHARED_EXPONENT_VALUE } from "../pixels/packings.ts";
import { HALF_FLOAT_OES } from "../pixels/pixel_layout.ts";
import { type CompressionFamily, listCompressedFormats } from "./compressed_formats.ts";

/** How the components of a format are read. */
export type ComponentKind = "unorm" | "snorm" | "float" | "int" | "uint";

/** A sized internal format. */
export interface InternalFormat {
  readonly id: number;
  /** Its components, as in a `PixelFormat`, with `i` for intensity. */
  readonly components: string;
  /** The nominal bits of each component. */
  readonly bits: readonly number[];
  /** For a depth and stencil format, the kind of its depth. */
  readonly kind: ComponentKind;
  readonly srgb: boolean;
  /** The format that holds it, where the device has that. Storage always holds what sampling returns. */
  readonly storage: GPUTextureFormat;
  /** The bounds of its values, where those of its storage are wider. */
  readonly range?: readonly [number, number];
  /** The pixel types that ES 3.0 uploads it from, the exact one first. Empty for a format that ES lacks. */
  readonly esTypes: readonly number[];
  readonly compression?: CompressionFamily;
}

type Row = [id: number, components: string, bits: number | number[], ComponentKind, GPUTextureFormat, ...number[]];

const { GL_UNSIGNED_BYTE: U8, GL_BYTE: S8, GL_UNSIGNED_SHORT: U16, GL_SHORT: S16, GL_UNSIGNED_INT: U32 } = GL;
const { GL_INT: S32, GL_HALF_FLOAT: F16, GL_FLOAT: F32, GL_UNSIGNED_INT_2_10_10_10_REV: U2_10_10_10 } = GL;

/** The legacy formats of `ARB_texture_float`, which also stand for the unsized ones of ES. */
const [ALPHA32F, INTENSITY32F, LUMINANCE32F, LUMINANCE_ALPHA32F] = [0x8816, 0x8817, 0x8818, 0x8819];
const [ALPHA16F, INTENSITY16F, LUMINANCE16F, LUMINANCE_ALPHA16F] = [0x881c, 0x881d, 0x881e, 0x881f];

const ROWS: readonly Row[] = [
  [GL.GL_R8, "r", 8, "unorm", "r8unorm", U8],
  [GL.GL_RG8, "rg", 8, "unorm", "rg8unorm", U8],
  [GL.GL_RGB8, "rgb", 8, "unorm", "rgba8unorm", U8],
  [GL.GL_RGBA8, "rgba", 8, "unorm", "rgba8unorm", U8],
  [GL.GL_SRGB8, "rgb", 8, "unorm", "rgba8unorm-srgb", U8],
  [GL.GL_SRGB8_ALPHA8, "rgba", 8, "unorm", "rgba8unorm-srgb", U8],
  [GL.GL_RGB565, "rgb", [5, 6, 5], "unorm", "rgba8unorm", GL.GL_UNSIGNED_SHORT_5_6_5, U8],
  [GL.GL_RGBA4, "rgba", 4, "unorm", "rgba8unorm", GL.GL_UNSIGNED_SHORT_4_4_4_4, U8],
  [GL.GL_RGB5_A1, "rgba", [5, 5, 5, 1], "unorm", "rgba8unorm", GL.GL_UNSIGNED_SHORT_5_5_5_1, U8, U2_10_10_10],
  [GL.GL_RGB10_A2, "rgba", [10, 10, 10, 2], "unorm", "rgb10a2unorm", U2_10_10_10],
  [GL.GL_RGB10_A2UI, "rgba", [10, 10, 10, 2], "uint", "rgb10a2uint", U2_10_10_10],
  [GL.GL_R8_SNORM, "r", 8, "snorm", "r16float", S8],
  [GL.GL_RG8_SNORM, "rg", 8, "snorm", "rg16float", S8],
  [GL.GL_RGB8_SNORM, "rgb", 8, "snorm", "rgba16float", S8],
  [GL.GL_RGBA8_SNORM, "rgba", 8, "snorm", "rgba16float", S8],
  [GL.GL_R16F, "r", 16, "float", "r16float", F16, F32],
  [GL.GL_RG16F, "rg", 16, "float", "rg16float", F16, F32],
  [GL.GL_RGB16F, "rgb", 16, "float", "rgba16float", F16, F32],
  [GL.GL_RGBA16F, "rgba", 16, "float", "rgba16float", F16, F32],
  [GL.GL_R32F, "r", 32, "float", "r32float", F32],
  [GL.GL_RG32F, "rg", 32, "float", "rg32float", F32],
  [GL.GL_RGB32F, "rgb", 32, "float", "rgba32float", F32],
  [GL.GL_RGBA32F, "rgba", 32, "float", "rgba32float", F32],
  [GL.GL_R11F_G11F_B10F, "rgb", [11, 11, 10], "float", "rg11b10ufloat", GL.GL_UNSIGNED_INT_10F_11F_11F_REV, F16, F32],
  [GL.GL_RGB9_E5, "rgb", 9, "float", "rgba16float", GL.GL_UNSIGNED_INT_5_9_9_9_REV, F16, F32],
  [GL.GL_R8UI, "r", 8, "uint", "r8uint", U8],
  [GL.GL_RG8UI, "rg", 8, "uint", "rg8uint", U8],
  [GL.GL_RGB8UI, "rgb", 8, "uint", "rgba8uint", U8],
  [GL.GL_RGBA8UI, "rgba", 8, "uint", "rgba8uint", U8],
  [GL.GL_R8I, "r", 8, "int", "r8sint", S8],
  [GL.GL_RG8I, "rg", 8, "int", "rg8sint", S8],
  [GL.GL_RGB8I, "rgb", 8, "int", "rgba8sint", S8],
  [GL.GL_RGBA8I, "rgba", 8, "int", "rgba8sint", S8],
  [GL.GL_R16UI, "r", 16, "uint", "r16uint", U16],
  [GL.GL_RG16UI, "rg", 16, "uint", "rg16uint", U16],
  [GL.GL_RGB16UI, "rgb", 16, "uint", "rgba16uint", U16],
  [GL.GL_RGBA16UI, "rgba", 16, "uint", "rgba16uint", U16],
  [GL.GL_R16I, "r", 16, "int", "r16sint", S16],
  [GL.GL_RG16I, "rg", 16, "int", "rg16sint", S16],
  [GL.GL_RGB16I, "rgb", 16, "int", "rgba16sint", S16],
  [GL.GL_RGBA16I, "rgba", 16, "int", "rgba16sint", S16],
  [GL.GL_R32UI, "r", 32, "uint", "r32uint", U32],
  [GL.GL_RG32UI, "rg", 32, "uint", "rg32uint", U32],
  [GL.GL_RGB32UI, "rgb", 32, "uint", "rgba32uint", U32],
  [GL.GL_RGBA32UI, "rgba", 32, "uint", "rgba32uint", U32],
  [GL.GL_R32I, "r", 32, "int", "r32sint", S32],
  [GL.GL_RG32I, "rg", 32, "int", "rg32sint", S32],
  [GL.GL_RGB32I, "rgb", 32, "int", "rgba32sint", S32],
  [GL.GL_RGBA32I, "rgba", 32, "int", "rgba32sint", S32],
  [GL.GL_DEPTH_COMPONENT16, "d", 16, "unorm", "depth16unorm", U16, U32],
  [GL.GL_DEPTH_COMPONENT24, "d", 24, "unorm", "depth24plus", U32],
  [GL.GL_DEPTH_COMPONENT32F, "d", 32, "float", "depth32float", F32],
  [GL.GL_DEPTH24_STENCIL8, "ds", [24, 8], "unorm", "depth24plus-stencil8", GL.GL_UNSIGNED_INT_24_8],
  [GL.GL_DEPTH32F_STENCIL8, "ds", [32, 8], "float", "depth32float-stencil8", GL.GL_FLOAT_32_UNSIGNED_INT_24_8_REV],
  [GL.GL_STENCIL_INDEX8, "s", 8, "uint", "stencil8"],

  [GL.GL_DEPTH_COMPONENT32, "d", 32, "unorm", "depth32float"],
  [GL.GL_RGB10, "rgb", 10, "unorm", "rgb10a2unorm"],
  [GL.GL_R16, "r", 16, "unorm", "r32float"],
  [GL.GL_RG16, "rg", 16, "unorm", "rg32float"],
  [GL.GL_RGB16, "rgb", 16, "unorm", "rgba32float"],
  [GL.GL_RGBA16, "rgba", 16, "unorm", "rgba32float"],
  [GL.GL_R16_SNORM, "r", 16, "snorm", "r32float"],
  [GL.GL_RG16_SNORM, "rg", 16, "snorm", "rg32float"],
  [GL.GL_RGB16_SNORM, "rgb", 16, "snorm", "rgba32float"],
  [GL.GL_RGBA16_SNORM, "rgba", 16, "snorm", "rgba32float"],
  [GL.GL_ALPHA8, "a", 8, "unorm", "rgba8unorm"],
  [GL.GL_LUMINANCE8, "l", 8, "unorm", "rgba8unorm"],
  [GL.GL_LUMINANCE8_ALPHA8, "la", 8, "unorm", "rgba8unorm"],
  [GL.GL_INTENSITY8, "i", 8, "unorm", "rgba8unorm"],
  [GL.GL_SLUMINANCE8, "l", 8, "unorm", "rgba8unorm-srgb"],
  [GL.GL_SLUMINANCE8_ALPHA8, "la", 8, "unorm", "rgba8unorm-srgb"],
  [GL.GL_ALPHA16, "a", 16, "unorm", "rgba32float"],
  [GL.GL_LUMINANCE16, "l", 16, "unorm", "rgba32float"],
  [GL.GL_LUMINANCE16_ALPHA16, "la", 16, "unorm", "rgba32float"],
  [GL.GL_INTENSITY16, "i", 16, "unorm", "rgba32float"],
  [ALPHA16F, "a", 16, "float", "rgba16float"],
  [LUMINANCE16F, "l", 16, "float", "rgba16float"],
  [LUMINANCE_ALPHA16F, "la", 16, "float", "rgba16float"],
  [INTENSITY16F, "i", 16, "float", "rgba16float"],
  [INTENSITY32F, "i", 32, "float", "rgba32float"],
  [ALPHA32F, "a", 32, "float", "rgba32float"],
  [LUMINANCE32F, "l", 32, "float", "rgba32float"],
  [LUMINANCE_ALPHA32F, "la", 32, "float", "rgba32float"],
];

/** Desktop formats that leave the resolution to the implementation, after the sized format that they get. */
const DESKTOP_ALIASES: readonly (readonly number[])[] = [
  [GL.GL_R8, GL.GL_RED, GL.GL_COMPRESSED_RED],
  [GL.GL_RG8, GL.GL_RG, GL.GL_COMPRESSED_RG],
  [GL.GL_RGB8, GL.GL_RGB, 3, GL.GL_R3_G3_B2, GL.GL_RGB4, GL.GL_RGB5, GL.GL_COMPRESSED_RGB],
  [GL.GL_RGBA8, GL.GL_RGBA, 4, GL.GL_RGBA2, GL.GL_COMPRESSED_RGBA],
  [GL.GL_RGB16, GL.GL_RGB12],
  [GL.GL_RGBA16, GL.GL_RGBA12],
  [GL.GL_SRGB8, GL.GL_SRGB, GL.GL_COMPRESSED_SRGB],
  [GL.GL_SRGB8_ALPHA8, GL.GL_SRGB_ALPHA, GL.GL_COMPRESSED_SRGB_ALPHA],
  [GL.GL_ALPHA8, GL.GL_ALPHA, GL.GL_ALPHA4, GL.GL_COMPRESSED_ALPHA],
  [GL.GL_ALPHA16, GL.GL_ALPHA12],
  [GL.GL_LUMINANCE8, GL.GL_LUMINANCE, 1, GL.GL_LUMINANCE4, GL.GL_COMPRESSED_LUMINANCE],
  [GL.GL_LUMINANCE16, GL.GL_LUMINANCE12],
  [GL.GL_LUMINANCE8_ALPHA8, GL.GL_LUMINANCE_ALPHA, 2, GL.GL_COMPRESSED_LUMINANCE_ALPHA],
  [GL.GL_LUMINANCE8_ALPHA8, GL.GL_LUMINANCE4_ALPHA4, GL.GL_LUMINANCE6_ALPHA2],
  [GL.GL_LUMINANCE16_ALPHA16, GL.GL_LUMINANCE12_ALPHA4, GL.GL_LUMINANCE12_ALPHA12],
  [GL.GL_INTENSITY8, GL.GL_INTENSITY, GL.GL_INTENSITY4, GL.GL_COMPRESSED_INTENSITY],
  [GL.GL_INTENSITY16, GL.GL_INTENSITY12],
  [GL.GL_SLUMINANCE8, GL.GL_SLUMINANCE, GL.GL_COMPRESSED_SLUMINANCE],
  [GL.GL_SLUMINANCE8_ALPHA8, GL.GL_SLUMINANCE_ALPHA, GL.GL_COMPRESSED_SLUMINANCE_ALPHA],
  [GL.GL_DEPTH_COMPONENT24, GL.GL_DEPTH_COMPONENT],
  [GL.GL_DEPTH24_STENCIL8, GL.GL_DEPTH_STENCIL],
  [GL.GL_STENCIL_INDEX8, GL.GL_STENCIL_INDEX, GL.GL_STENCIL_INDEX1, GL.GL_STENCIL_INDEX4, GL.GL_STENCIL_INDEX16],
];

const byType = (byte: number, half: number, float: number): Record<number, number> => ({
  [U8]: byte,
  [F16]: half,
  [HALF_FLOAT_OES]: half,
  [F32]: float,
});

/** The unsized formats of ES and its extensions: by pixel type, the sized format that each stands for. */
export const UNSIZED_FORMATS: Readonly<Record<number, Readonly<Record<number, number | undefined>> | undefined>> = {
  [GL.GL_RGBA]: {
    ...byType(GL.GL_RGBA8, GL.GL_RGBA16F, GL.GL_RGBA32F),
    [GL.GL_UNSIGNED_SHORT_4_4_4_4]: GL.GL_RGBA4,
    [GL.GL_UNSIGNED_SHORT_5_5_5_1]: GL.GL_RGB5_A1,
  },
  [GL.GL_RGB]: { ...byType(GL.GL_RGB8, GL.GL_RGB16F, GL.GL_RGB32F), [GL.GL_UNSIGNED_SHORT_5_6_5]: GL.GL_RGB565 },
  [GL.GL_LUMINANCE_ALPHA]: byType(GL.GL_LUMINANCE8_ALPHA8, LUMINANCE_ALPHA16F, LUMINANCE_ALPHA32F),
  [GL.GL_LUMINANCE]: byType(GL.GL_LUMINANCE8, LUMINANCE16F, LUMINANCE32F),
  [GL.GL_ALPHA]: byType(GL.GL_ALPHA8, ALPHA16F, ALPHA32F),
  [GL.GL_SRGB]: { [U8]: GL.GL_SRGB8 },
  [GL.GL_SRGB_ALPHA]: { [U8]: GL.GL_SRGB8_ALPHA8 },
  [GL.GL_DEPTH_COMPONENT]: { [U16]: GL.GL_DEPTH_COMPONENT16, [U32]: GL.GL_DEPTH_COMPONENT24 },
  [GL.GL_DEPTH_STENCIL]: { [GL.GL_UNSIGNED_INT_24_8]: GL.GL_DEPTH24_STENCIL8 },
};

function rangeOf(id: number, kind: ComponentKind, storage: GPUTextureFormat): InternalFormat["range"] {
  if (id === GL.GL_RGB9_E5) return [0, MAX_SHARED_EXPONENT_VALUE];
  if (id === GL.GL_R11F_G11F_B10F) return [0, Infinity];
  if (kind === "snorm") return [-1, 1];
  return kind === "unorm" && storage.endsWith("float") ? [0, 1] : undefined;
}

function fromRow([id, components, bits, kind, storage, ...esTypes]: Row): InternalFormat {
  return {
    id,
    components,
    bits: typeof bits === "number" ? Array(components.length).fill(bits) : bits,
    kind,
    srgb: storage.endsWith("srgb"),
    storage,
    range: rangeOf(id, kind, storage),
    esTypes,
  };
}

let formats: Map<number, InternalFormat> | undefined;

/** Every sized and compressed format, by its enum. */
export function allFormats(): ReadonlyMap<number, InternalFormat> {
  return formats ??= new Map([...ROWS.map(fromRow), ...listCompressedFormats()].map((format) => [format.id, format]));
}

/** A format that is known to be in the table. */
export function sizedFormat(id: number): InternalFormat {
  return allFormats().get(id)!;
}

/** The format that desktop GL uses for an `internalformat` argument. */
export function desktopFormat(id: number): InternalFormat | undefined {
  return allFormats().get(id) ?? allFormats().get(DESKTOP_ALIASES.find((row) => row.includes(id))?.[0] ?? 0);
}

/** The bits of one component; 0 where the format lacks it. */
export function componentBits(format: InternalFormat | undefined, component: string): number {
  return format?.bits[format.components.indexOf(component)] ?? 0;
}

/** Whether the format has depth. */
export function hasDepth(format: InternalFormat): boolean {
  return format.components[0] === "d";
}

/** Whether the format has stencil. */
export function hasStencil(format: InternalFormat): boolean {
  return format.components.endsWith("s");
}

/** Whether the format has neither depth nor stencil. */
export function isColor(format: InternalFormat): boolean {
  return !hasDepth(format) && !hasStencil(format);
}

/** Whether the format's components are integers that are not normalised. */
export function isInteger(format: InternalFormat): boolean {
  return format.kind === "int" || format.kind === "uint";
}

const SWIZZLES: Readonly<Record<string, string>> = {
  r: "r001",
  rg: "rg01",
  rgb: "rgb1",
  a: "000a",
  l: "rrr1",
  la: "rrra",
  i: "rrrr",
};

/** What a colour becomes by being stored in the format and sampled. */
export function storageSwizzle(format: InternalFormat): string {
  return SWIZZLES[format.components] ?? "rgba";
}

/** The enums that describe a component's kind to queries. */
export const COMPONENT_TYPES: Readonly<Record<ComponentKind, number>> = {
  unorm: GL.GL_UNSIGNED_NORMALIZED,
  snorm: GL.GL_SIGNED_NORMALIZED,
  float: GL.GL_FLOAT,
  int: GL.GL_INT,
  uint: GL.GL_UNSIGNED_INT,
};

/** The swizzle that a copy between two formats needs, to keep the target's spare channels as sampling wants them. */
export function copySwizzle(source: InternalFormat, target: InternalFormat): string | undefined {
  const swizzle = storageSwizzle(target);
  return swizzle === "rgba" || source.components === target.components ? undefined : swizzle;
}

/** The type that a shader reads from the format, or writes to it. */
export function sampleTypeOf({ kind }: InternalFormat): "float" | "sint" | "uint" {
  return kind === "int" ? "sint" : kind === "uint" ? "uint" : "float";
}
