/** `glReadPixels`. */
import { intersect, wholeBox } from "../../gpu/textures/geometry.ts";
import type { Pointer } from "../arguments.ts";
import { hex, invalidOperation, invalidValue, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { exactPixelFormat, requirePixelEnums, requireSameNature } from "../textures/formats/format_rules.ts";
import { type InternalFormat, isColor } from "../textures/formats/internal_formats.ts";
import { findMemory, requireSeparateRows } from "../textures/pixels/client_memory.ts";
import type { Conversion } from "../textures/pixels/row_conversion.ts";
import { readPixelsInto } from "../textures/pixels/image_transfer.ts";
import { HALF_FLOAT_OES, pixelLayout } from "../textures/pixels/pixel_layout.ts";
import { readSource } from "./read_source.ts";

/** The format and type that ES guarantees for each kind of colour buffer. */
const GUARANTEED_PAIRS = {
  unorm: [GL.GL_RGBA, GL.GL_UNSIGNED_BYTE],
  snorm: [GL.GL_RGBA, GL.GL_BYTE],
  float: [GL.GL_RGBA, GL.GL_FLOAT],
  int: [GL.GL_RGBA_INTEGER, GL.GL_INT],
  uint: [GL.GL_RGBA_INTEGER, GL.GL_UNSIGNED_INT],
} as const;

/** `GL_IMPLEMENTATION_COLOR_READ_FORMAT` and `_TYPE`: the pair that has just the bits of a colour buffer. */
export function implementationPair(gl: GLState, format: InternalFormat): readonly [number, number] {
  const [type] = format.esTypes;
  if (gl.webgl === 1 && type === GL.GL_HALF_FLOAT) return [GL.GL_RGBA, HALF_FLOAT_OES];
  return gl.webgl === 1 || !type ? GUARANTEED_PAIRS[format.kind] : [exactPixelFormat(format), type];
}

function requireReadEnums(gl: GLState, format: number, type: number): void {
  // A half-float buffer is read as floats, whether or not float textures are enabled.
  const floats = gl.webgl === 1 && type === GL.GL_FLOAT && gl.extensions.has("EXT_color_buffer_half_float");
  requirePixelEnums(gl, format, floats ? GL.GL_UNSIGNED_BYTE : type);
  if (!gl.webgl) return;
  const { components } = pixelLayout(format, type);
  if (/[dl]/.test(components)) throw unknownEnum("format to read", format);
  if (type === GL.GL_UNSIGNED_INT_24_8 || type === GL.GL_FLOAT_32_UNSIGNED_INT_24_8_REV) {
    throw unknownEnum("type to read", type);
  }
}

function requireReadable(gl: GLState, source: InternalFormat, format: number, type: number): void {
  if (gl.api === "gl") return isColor(source) ? requireSameNature(source, format) : undefined;
  const guaranteed = GUARANTEED_PAIRS[source.kind];
  if (isColor(source)) {
    if (format === guaranteed[0] && type === guaranteed[1]) return;
    const own = implementationPair(gl, source);
    if (format === own[0] && type === own[1]) return;
  }
  throw invalidOperation(`the read buffer cannot be read with format ${hex(format)} and type ${hex(type)}`);
}

function conversionFor(gl: GLState, source: InternalFormat, components: string): Conversion {
  if (gl.api !== "gl" || !isColor(source)) return {};
  const { clampReadColor } = gl.framebuffers;
  const fixed = source.kind === "unorm" || source.kind === "snorm";
  const clamps = clampReadColor === GL.GL_FIXED_ONLY
    ? fixed
    : clampReadColor === GL.GL_TRUE && (fixed || source.kind === "float");
  const sumLuminance = components[0] === "l";
  const inRange = source.kind === "unorm" && !source.range && !sumLuminance;
  return { sumLuminance, range: clamps && !inRange ? [0, 1] : undefined };
}

/** `glReadPixels`. What lies outside the read buffer is left as it is. */
export function readPixels(
  gl: GLState,
  x: number,
  y: number,
  width: number,
  height: number,
  format: number,
  type: number,
  pixels: Pointer,
): void {
  requireNonNegative("the size", Math.min(width, height));
  requireReadEnums(gl, format, type);
  const layout = pixelLayout(format, type);
  const { image, surface } = readSource(gl, layout.components);
  requireReadable(gl, image.format, format, type);
  const { pack } = gl.textures;
  const size = { width, height, depth: 1 };
  const { offset, rowStride, imageStride, end } = pack.place(size, layout.pixelBytes, 2);
  if (gl.webgl) requireSeparateRows(pack, size, 2);
  const memory = findMemory(gl, GL.GL_PIXEL_PACK_BUFFER, pixels, end, layout.type);
  if (!memory && gl.webgl) throw invalidValue("the pixels are null");
  const inside = intersect({ x, y, width, height }, wholeBox(image.size));
  if (!memory || !inside) return;
  const skipped = (inside.y - y) * rowStride + (inside.x - x) * layout.pixelBytes;
  const destination = { memory, offset: offset + skipped, rowStride, imageStride, layout, swapBytes: pack.swapBytes };
  const box = { x: inside.x, y: inside.y, z: 0, width: inside.width, height: inside.height, depth: 1 };
  readPixelsInto(gl, surface, box, destination, conversionFor(gl, image.format, layout.components));
}
