/** Desktop GL's questions about a texture's images: `glGetTexImage` and `glGetTexLevelParameter`. */
import { wholeBox } from "../../gpu/textures/geometry.ts";
import { prepareRead } from "../../gpu/textures/transfer.ts";
import { type NumberOutput, type Pointer, writeNumbers } from "../arguments.ts";
import { invalidOperation, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { blockLayout } from "./compressed_images.ts";
import { requirePixelEnums, requireSameNature } from "./formats/format_rules.ts";
import { COMPONENT_TYPES, componentBits, hasStencil, isColor } from "./formats/internal_formats.ts";
import type { ImageDescription } from "./image.ts";
import { requireLevel } from "./image_rules.ts";
import { findMemory } from "./pixels/client_memory.ts";
import { readPixelsInto, writeMemory } from "./pixels/image_transfer.ts";
import { pixelLayout } from "./pixels/pixel_layout.ts";
import { findImageTarget, type ImageTarget, imageTarget, swapArrayAxis } from "./targets.ts";

/** Luminance and intensity come back in red alone. */
const READ_SWIZZLES: Readonly<Record<string, string>> = { l: "r001", i: "r001", la: "r00a", rgb: "rgb1" };

function readableTarget(gl: GLState, id: number, level: number): ImageTarget {
  const named = imageTarget(gl, id, findImageTarget(gl, id)?.target.dimensions || 2);
  requireLevel(gl, named.target, level);
  return named;
}

/** `glGetTexImage`. */
export function getTexImage(
  gl: GLState,
  id: number,
  level: number,
  format: number,
  type: number,
  pixels: Pointer,
): void {
  const { target, face } = readableTarget(gl, id, level);
  requirePixelEnums(gl, format, type);
  const image = gl.textures.bound(target.name).image(level, face);
  if (!image?.surface) return;
  const layout = pixelLayout(format, type);
  if (layout.components !== "s" || isColor(image.format)) requireSameNature(image.format, format);
  if (layout.components.endsWith("s") && !hasStencil(image.format)) throw invalidOperation("the image has no stencil");
  const { pack } = gl.textures;
  const { end, ...placement } = pack.place(swapArrayAxis(target, image.size), layout.pixelBytes, target.dimensions);
  const memory = findMemory(gl, GL.GL_PIXEL_PACK_BUFFER, pixels, end, layout.type);
  if (!memory) return;
  if (target.name === "1d-array") placement.imageStride = placement.rowStride;
  const destination = { ...placement, memory, layout, swapBytes: pack.swapBytes };
  const conversion = { swizzle: READ_SWIZZLES[image.format.components], range: image.format.range };
  readPixelsInto(gl, image.surface, wholeBox(image.size), destination, conversion);
}

/** `glGetCompressedTexImage`. */
export function getCompressedTexImage(gl: GLState, id: number, level: number, pixels: Pointer): void {
  const { target, face } = readableTarget(gl, id, level);
  const image = gl.textures.bound(target.name).image(level, face);
  if (!image?.surface || !image.format.compression) throw invalidOperation("the image is not compressed");
  const { rowStride, size } = blockLayout(image.format, image.size);
  const memory = findMemory(gl, GL.GL_PIXEL_PACK_BUFFER, pixels, size);
  if (!memory) return;
  const output = writeMemory(gl, memory);
  const { format } = image.surface.storage;
  if (!format.compressed) return output.set(image.blocks ?? new Uint8Array(size));
  const read = prepareRead(gl.gpu, image.surface, wholeBox(image.size), "color", format);
  gl.gpu.stream.read(read.size, read.record, (bytes) => {
    for (let from = 0, to = 0; to < size; from += read.rowStride, to += rowStride) {
      output.set(bytes.subarray(from, from + rowStride), to);
    }
  });
}

type LevelQuery = (image: ImageDescription) => number;

const bitsOf = (component: string): LevelQuery => ({ format }) => componentBits(format, component);
const typeOf = (component: string): LevelQuery => ({ format }) =>
  format.components.includes(component) ? COMPONENT_TYPES[format.kind] : GL.GL_NONE;

const LEVEL_QUERIES: Readonly<Record<number, LevelQuery | undefined>> = {
  [GL.GL_TEXTURE_WIDTH]: ({ size }) => size.width,
  [GL.GL_TEXTURE_HEIGHT]: ({ size }) => size.height,
  [GL.GL_TEXTURE_DEPTH]: ({ size }) => size.depth,
  [GL.GL_TEXTURE_BORDER]: () => 0,
  [GL.GL_TEXTURE_INTERNAL_FORMAT]: ({ internalFormat }) => internalFormat,
  [GL.GL_TEXTURE_SAMPLES]: ({ samples }) => samples,
  [GL.GL_TEXTURE_FIXED_SAMPLE_LOCATIONS]: () => GL.GL_TRUE,
  [GL.GL_TEXTURE_RED_SIZE]: bitsOf("r"),
  [GL.GL_TEXTURE_GREEN_SIZE]: bitsOf("g"),
  [GL.GL_TEXTURE_BLUE_SIZE]: bitsOf("b"),
  [GL.GL_TEXTURE_ALPHA_SIZE]: bitsOf("a"),
  [GL.GL_TEXTURE_LUMINANCE_SIZE]: bitsOf("l"),
  [GL.GL_TEXTURE_INTENSITY_SIZE]: bitsOf("i"),
  [GL.GL_TEXTURE_DEPTH_SIZE]: bitsOf("d"),
  [GL.GL_TEXTURE_STENCIL_SIZE]: bitsOf("s"),
  [GL.GL_TEXTURE_SHARED_SIZE]: ({ format }) => format.id === GL.GL_RGB9_E5 ? 5 : 0,
  [GL.GL_TEXTURE_RED_TYPE]: typeOf("r"),
  [GL.GL_TEXTURE_GREEN_TYPE]: typeOf("g"),
  [GL.GL_TEXTURE_BLUE_TYPE]: typeOf("b"),
  [GL.GL_TEXTURE_ALPHA_TYPE]: typeOf("a"),
  [GL.GL_TEXTURE_LUMINANCE_TYPE]: typeOf("l"),
  [GL.GL_TEXTURE_INTENSITY_TYPE]: typeOf("i"),
  [GL.GL_TEXTURE_DEPTH_TYPE]: typeOf("d"),
  [GL.GL_TEXTURE_COMPRESSED]: ({ format }) => Number(format.compression !== undefined),
  [GL.GL_TEXTURE_COMPRESSED_IMAGE_SIZE]: ({ format, size }) => blockLayout(format, size).size,
};

const MISSING_LEVEL: Readonly<Record<number, number>> = {
  [GL.GL_TEXTURE_INTERNAL_FORMAT]: GL.GL_RGBA,
  [GL.GL_TEXTURE_FIXED_SAMPLE_LOCATIONS]: GL.GL_TRUE,
};

function readLevel(gl: GLState, id: number, level: number, pname: number): number {
  const named = findImageTarget(gl, id);
  if (!named || named.face < 0) throw unknownEnum("target for an image", id);
  const { target, face, proxy } = named;
  requireLevel(gl, target, level);
  const texture = proxy ? gl.textures.proxy(target) : gl.textures.bound(target.name);
  const texels = texture.bufferTexels;
  if (pname === GL.GL_TEXTURE_BUFFER_DATA_STORE_BINDING) return texels?.buffer.name ?? 0;
  const query = LEVEL_QUERIES[pname];
  if (!query) throw unknownEnum("parameter of an image", pname);
  const image = texels?.description ?? texture.image(level, face);
  if (pname === GL.GL_TEXTURE_COMPRESSED_IMAGE_SIZE && (proxy || !image?.format.compression)) {
    throw invalidOperation("the image is not compressed");
  }
  return image ? query({ ...image, size: swapArrayAxis(target, image.size) }) : MISSING_LEVEL[pname] ?? 0;
}

/** `glGetTexLevelParameteriv`. */
export function getTexLevelParameteriv(
  gl: GLState,
  target: number,
  level: number,
  pname: number,
  params: NumberOutput,
): void {
  writeNumbers("params", params, [readLevel(gl, target, level, pname)]);
}

/** `glGetTexLevelParameterfv`. */
export const getTexLevelParameterfv = getTexLevelParameteriv;
