/** Which formats each API accepts, filters and renders to. */
import { hex, invalidOperation, invalidValue, unknownEnum } from "../../errors.ts";
import * as GL from "../../generated/constants.ts";
import type { GLState } from "../../state.ts";
import { hasCompression, hasExtension } from "../extensions.ts";
import { SHARED_EXPONENT, SMALL_FLOATS } from "../pixels/packings.ts";
import { HALF_FLOAT_OES, PIXEL_FORMATS, PIXEL_TYPES } from "../pixels/pixel_layout.ts";
import {
  allFormats,
  desktopFormat,
  hasDepth,
  type InternalFormat,
  isColor,
  isInteger,
  sizedFormat,
  UNSIZED_FORMATS,
} from "./internal_formats.ts";

/** By enum: true where an API has it, or the WebGL extension that brings it. */
type Availability = Readonly<Record<number, true | string | undefined>>;

const all = (...enums: number[]): Availability => Object.fromEntries(enums.map((value) => [value, true]));

const WEBGL1_FORMATS: Availability = {
  ...all(GL.GL_RGBA, GL.GL_RGB, GL.GL_LUMINANCE_ALPHA, GL.GL_LUMINANCE, GL.GL_ALPHA),
  [GL.GL_SRGB]: "EXT_sRGB",
  [GL.GL_SRGB_ALPHA]: "EXT_sRGB",
  [GL.GL_DEPTH_COMPONENT]: "WEBGL_depth_texture",
  [GL.GL_DEPTH_STENCIL]: "WEBGL_depth_texture",
};

const WEBGL1_TYPES: Availability = {
  ...all(GL.GL_UNSIGNED_BYTE, GL.GL_UNSIGNED_SHORT_5_6_5, GL.GL_UNSIGNED_SHORT_4_4_4_4, GL.GL_UNSIGNED_SHORT_5_5_5_1),
  [GL.GL_FLOAT]: "OES_texture_float",
  [HALF_FLOAT_OES]: "OES_texture_half_float",
  [GL.GL_UNSIGNED_SHORT]: "WEBGL_depth_texture",
  [GL.GL_UNSIGNED_INT]: "WEBGL_depth_texture",
  [GL.GL_UNSIGNED_INT_24_8]: "WEBGL_depth_texture",
};

const WEBGL1_RENDERBUFFERS: Availability = {
  ...all(GL.GL_RGBA4, GL.GL_RGB565, GL.GL_RGB5_A1, GL.GL_DEPTH_COMPONENT16, GL.GL_STENCIL_INDEX8),
  [GL.GL_SRGB8_ALPHA8]: "EXT_sRGB",
  [GL.GL_RGBA32F]: "WEBGL_color_buffer_float",
  [GL.GL_RGBA16F]: "EXT_color_buffer_half_float",
  [GL.GL_RGB16F]: "EXT_color_buffer_half_float",
};

const ES_FORMATS: Availability = {
  ...all(GL.GL_RED, GL.GL_RG, GL.GL_RGB, GL.GL_RGBA, GL.GL_LUMINANCE_ALPHA, GL.GL_LUMINANCE, GL.GL_ALPHA),
  ...all(GL.GL_RED_INTEGER, GL.GL_RG_INTEGER, GL.GL_RGB_INTEGER, GL.GL_RGBA_INTEGER),
  ...all(GL.GL_DEPTH_COMPONENT, GL.GL_DEPTH_STENCIL),
};

function isAvailable(gl: GLState, table: Availability, value: number): boolean {
  const entry = table[value];
  return entry === true || (entry !== undefined && gl.extensions.has(entry));
}

function isPixelFormat(gl: GLState, format: number): boolean {
  if (gl.api === "gl") return format in PIXEL_FORMATS && format !== GL.GL_SRGB && format !== GL.GL_SRGB_ALPHA;
  return isAvailable(gl, gl.webgl === 1 ? WEBGL1_FORMATS : ES_FORMATS, format);
}

let esTypes: Set<number> | undefined;

function isPixelType(gl: GLState, type: number): boolean {
  if (gl.webgl === 1) return isAvailable(gl, WEBGL1_TYPES, type);
  if (type === HALF_FLOAT_OES) return gl.api === "gles" && !gl.webgl;
  if (gl.api === "gl") return type in PIXEL_TYPES;
  return (esTypes ??= new Set([...allFormats().values()].flatMap((format) => format.esTypes))).has(type);
}

const PACKABLE_COMPONENTS: Readonly<Record<string, number | undefined>> = { ds: 2, rgb: 3, rgba: 4, bgra: 4 };

/** Refuses a `format` or a `type` that the API lacks, and on the desktop, a pair that means nothing. */
export function requirePixelEnums(gl: GLState, format: number, type: number): void {
  if (!isPixelFormat(gl, format)) throw unknownEnum("pixel format", format);
  if (!isPixelType(gl, type)) throw unknownEnum("pixel type", type);
  if (gl.api !== "gl") return;
  const { components, integer } = PIXEL_FORMATS[format]!;
  const { packing, max } = PIXEL_TYPES[type]!;
  if (packing) {
    const floats = packing === SMALL_FLOATS || packing === SHARED_EXPONENT;
    if (PACKABLE_COMPONENTS[components] !== packing.components || (integer && floats)) {
      throw invalidOperation("the packed type does not fit the format");
    }
  } else if (components === "ds" || (integer && components !== "s" && !max)) {
    throw unknownEnum("type for this format", type);
  }
}

/** Refuses pixels of another nature than a format's: colour, integer colour, depth or stencil. */
export function requireSameNature(internal: InternalFormat, format: number): void {
  const { components, integer } = PIXEL_FORMATS[format]!;
  const colored = !/[ds]/.test(components);
  const fits = isColor(internal)
    ? colored && integer === isInteger(internal)
    : !colored && hasDepth(internal) === components.includes("d");
  if (!fits) throw invalidOperation(`pixels of format ${hex(format)} do not suit the image's format`);
}

/** The format that an `internalformat` stands for without a pixel type to say more; undefined if it is not one. */
export function textureFormat(gl: GLState, id: number): InternalFormat | undefined {
  if (gl.api === "gl") {
    const format = desktopFormat(id);
    if (!format?.compression) return format?.components === "s" ? undefined : format;
    // GL would compress the pixels. They are kept as they are, which it also allows of the generic formats.
    return hasCompression(gl, format.compression) ? uncompressed(format) : undefined;
  }
  const unsized = UNSIZED_FORMATS[id];
  if (unsized) {
    return isPixelFormat(gl, id) ? sizedFormat(unsized[GL.GL_UNSIGNED_BYTE] ?? Object.values(unsized)[0]!) : undefined;
  }
  const format = allFormats().get(id);
  return gl.webgl !== 1 && format?.esTypes.length ? format : undefined;
}

function uncompressed({ components, kind, srgb }: InternalFormat): InternalFormat | undefined {
  return [...allFormats().values()].find((format) =>
    format.components === components && format.kind === kind && format.srgb === srgb
  );
}

/** The format of an image that is specified from pixels. */
export function uploadFormat(gl: GLState, internalFormat: number, format: number, type: number): InternalFormat {
  requirePixelEnums(gl, format, type);
  const internal = textureFormat(gl, internalFormat);
  if (!internal) throw invalidValue(`${hex(internalFormat)} is not a valid internal format`);
  if (gl.api === "gl") {
    requireSameNature(internal, format);
    return internal;
  }
  const unsized = UNSIZED_FORMATS[internalFormat];
  if (unsized) {
    const sized = internalFormat === format && unsized[type] && sizedFormat(unsized[type]);
    // WebGL 2 drops the extensions that gave unsized formats floats and depth.
    if (sized && (gl.webgl !== 2 || (sized.kind === "unorm" && isColor(sized)))) return sized;
  } else if (format === exactPixelFormat(internal) && internal.esTypes.includes(type)) return internal;
  throw invalidOperation(
    `internal format ${hex(internalFormat)} cannot be made from format ${hex(format)} and type ${hex(type)}`,
  );
}

/** The `format` argument that has just the components of an internal format. */
export function exactPixelFormat(internal: InternalFormat): number {
  for (const id in PIXEL_FORMATS) {
    const { components, integer } = PIXEL_FORMATS[id]!;
    if (components === internal.components && integer === isInteger(internal)) return Number(id);
  }
  return GL.GL_RGBA;
}

/** The compressed format of an enum, if the context has it. */
export function compressedFormat(gl: GLState, id: number): InternalFormat | undefined {
  const format = allFormats().get(id);
  return format?.compression && hasCompression(gl, format.compression) ? format : undefined;
}

/** Whether the API lets a linear filter read the format. */
export function isFilterable(gl: GLState, format: InternalFormat): boolean {
  if (format.kind !== "float") return !isInteger(format);
  if (format.bits[0] === 32) return hasExtension(gl, "OES_texture_float_linear");
  return gl.webgl !== 1 || !!format.compression || hasExtension(gl, "OES_texture_half_float_linear");
}

/** Whether the API lets the format be a colour attachment. */
export function isColorRenderable(gl: GLState, format: InternalFormat): boolean {
  if (!isColor(format) || format.compression || format.id === GL.GL_RGB9_E5) return false;
  if (gl.api === "gl") return true;
  const { components, kind, bits: [bits] } = format;
  if (components[0] !== "r" || kind === "snorm") return false;
  const rgb = components === "rgb" && format.id !== GL.GL_R11F_G11F_B10F;
  if (kind !== "float") return !rgb || (kind === "unorm" && !format.srgb);
  if (rgb && (gl.webgl === 2 || (bits === 32 && !gl.webgl))) return false;
  const older = bits === 16 ? "EXT_color_buffer_half_float" : "WEBGL_color_buffer_float";
  return hasExtension(gl, "EXT_color_buffer_float", older);
}

/** The format of a renderbuffer or multisample texture. */
export function renderbufferFormat(gl: GLState, id: number): InternalFormat {
  if (gl.webgl && id === GL.GL_DEPTH_STENCIL) return sizedFormat(GL.GL_DEPTH24_STENCIL8);
  const format = gl.api === "gl" ? desktopFormat(id) : allFormats().get(id);
  const known = gl.webgl === 1
    ? isAvailable(gl, WEBGL1_RENDERBUFFERS, id)
    : gl.api === "gl" || format?.esTypes.length || id === GL.GL_STENCIL_INDEX8;
  if (format && known && (!isColor(format) || isColorRenderable(gl, format))) return format;
  throw unknownEnum("format to render to", id);
}
