/** `glCopyTexImage*` and `glCopyTexSubImage*`. */
import { blit, snapshot } from "../../gpu/textures/blit.ts";
import { type Box, intersect, type Rect, wholeBox } from "../../gpu/textures/geometry.ts";
import { offsetLayer, type Surface, surfaceSize } from "../../gpu/textures/texture_storage.ts";
import { invalidOperation, unknownEnum } from "../errors.ts";
import type { AttachedImage } from "../framebuffers/framebuffer.ts";
import { readSource } from "../framebuffers/read_source.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { textureFormat } from "./formats/format_rules.ts";
import {
  componentBits,
  copySwizzle,
  type InternalFormat,
  isColor,
  isInteger,
  UNSIZED_FORMATS,
} from "./formats/internal_formats.ts";
import type { Image } from "./image.ts";
import {
  borderWidths,
  editedImage,
  requireShape,
  requireTargetHolds,
  requireUsage,
  respecifiedTexture,
  withoutBorder,
} from "./image_rules.ts";
import { noteLevelChange } from "./mipmaps.ts";
import { imageTarget, storageBox, swapArrayAxis, type TextureTarget } from "./targets.ts";

/** The image that a copy into `format` reads. */
function sourceFor(gl: GLState, format: InternalFormat): AttachedImage {
  if (format.compression) throw invalidOperation("the image is compressed");
  if (gl.api === "gles" && !isColor(format)) throw invalidOperation("depth cannot be copied to a texture");
  const source = readSource(gl, format.components);
  const from = source.image.format;
  if (!isColor(format)) return source;
  const sameKind = from.kind === format.kind && from.srgb === format.srgb && format.id !== GL.GL_RGB9_E5;
  const strict = gl.api === "gles" && gl.webgl !== 1;
  if (!sameKind && (strict || isInteger(from) || isInteger(format) || (gl.webgl && from.srgb !== format.srgb))) {
    throw invalidOperation("the read buffer and the texture have different kinds of component");
  }
  if (gl.api === "gles" && [...format.components.replace("l", "r")].some((name) => !from.components.includes(name))) {
    throw invalidOperation("the read buffer lacks a component that the texture has");
  }
  return source;
}

/** ES does not change the resolution of a new image. */
function requireSameBits(internalFormat: number, format: InternalFormat, source: InternalFormat): void {
  const same = internalFormat in UNSIZED_FORMATS
    ? source.id !== GL.GL_RGB10_A2
    : [...format.components].every((name, i) => componentBits(source, name) === format.bits[i]);
  if (!same) throw invalidOperation("the read buffer's components have other sizes than the internal format's");
}

function refuseFeedback(gl: GLState): void {
  if (gl.webgl) throw invalidOperation("the copy would write the image that it reads");
}

/** Copies the part of `from` that is inside the source to the corner of `to`. */
function copy(
  gl: GLState,
  source: Surface,
  format: InternalFormat,
  from: Rect,
  target: TextureTarget,
  image: Image,
  to: Box,
): void {
  const inside = intersect(from, wholeBox(surfaceSize(source)));
  if (!inside) return;
  const swizzle = copySwizzle(format, image.format);
  const copyRows = (x: number, y: number, layer: number, sourceY: number, height: number): void => {
    const rect = { x, y, width: inside.width, height };
    const origin = [inside.x - x, sourceY - y] as const;
    blit(gl.gpu, { source, target: offsetLayer(image.surface!, layer), rect, origin, swizzle });
  };
  const [x, y] = [to.x + inside.x - from.x, to.y + inside.y - from.y];
  if (target.name !== "1d-array") copyRows(x, y, to.z, inside.y, inside.height);
  else for (let row = 0; row < inside.height; row++) copyRows(x, 0, y + row, inside.y + row, 1);
}

function specify(
  gl: GLState,
  dimensions: number,
  id: number,
  level: number,
  internalFormat: number,
  area: Rect,
  border: number,
): void {
  const { target, face } = imageTarget(gl, id, dimensions);
  const borders = borderWidths(gl, target, border);
  const given = withoutBorder({ ...area, depth: 1 }, borders);
  const from = { ...given, x: area.x + borders.width, y: area.y + borders.height };
  const size = swapArrayAxis(target, given);
  requireShape(gl, target, level, size, border - borders.width);
  const format = internalFormat > 4 ? textureFormat(gl, internalFormat) : undefined;
  if (!format) throw unknownEnum("internal format for a copy", internalFormat);
  requireTargetHolds(gl, target, format);
  const texture = respecifiedTexture(gl, target, level, size);
  const source = sourceFor(gl, format);
  if (gl.api === "gles" && gl.webgl !== 1) requireSameBits(internalFormat, format, source.image.format);
  const overwritten = source.image === texture.image(level, face);
  if (overwritten) refuseFeedback(gl);
  gl.gpu.stream.makeRoom();
  const surface = overwritten ? snapshot(gl.gpu, source.surface) : source.surface;
  const image = texture.define(level, face, { internalFormat, format, size, samples: 0 });
  const inside = intersect(from, wholeBox(source.image.size));
  if (inside?.width !== from.width || inside.height !== from.height) image.blank(gl.gpu);
  copy(gl, surface, source.image.format, from, target, image, wholeBox(given));
  noteLevelChange(gl, texture, level);
}

function update(gl: GLState, dimensions: number, id: number, level: number, to: Box, x: number, y: number): void {
  const named = imageTarget(gl, id, dimensions);
  const { target } = named;
  const image = editedImage(gl, named, level, storageBox(target, to));
  requireUsage(image, "RENDER_ATTACHMENT");
  const source = sourceFor(gl, image.format);
  if (source.image === image && source.surface.layer === image.surface!.layer + to.z) refuseFeedback(gl);
  gl.gpu.stream.makeRoom();
  copy(gl, source.surface, source.image.format, { x, y, width: to.width, height: to.height }, target, image, to);
  noteLevelChange(gl, gl.textures.bound(target.name), level);
}

/** `glCopyTexImage1D`. */
export function copyTexImage1D(
  gl: GLState,
  target: number,
  level: number,
  internalFormat: number,
  x: number,
  y: number,
  width: number,
  border: number,
): void {
  specify(gl, 1, target, level, internalFormat, { x, y, width, height: 1 }, border);
}

/** `glCopyTexImage2D`. */
export function copyTexImage2D(
  gl: GLState,
  target: number,
  level: number,
  internalFormat: number,
  x: number,
  y: number,
  width: number,
  height: number,
  border: number,
): void {
  specify(gl, 2, target, level, internalFormat, { x, y, width, height }, border);
}

/** `glCopyTexSubImage1D`. */
export function copyTexSubImage1D(
  gl: GLState,
  target: number,
  level: number,
  xOffset: number,
  x: number,
  y: number,
  width: number,
): void {
  update(gl, 1, target, level, { x: xOffset, y: 0, z: 0, width, height: 1, depth: 1 }, x, y);
}

/** `glCopyTexSubImage2D`. */
export function copyTexSubImage2D(
  gl: GLState,
  target: number,
  level: number,
  xOffset: number,
  yOffset: number,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  update(gl, 2, target, level, { x: xOffset, y: yOffset, z: 0, width, height, depth: 1 }, x, y);
}

/** `glCopyTexSubImage3D`. */
export function copyTexSubImage3D(
  gl: GLState,
  target: number,
  level: number,
  xOffset: number,
  yOffset: number,
  zOffset: number,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  update(gl, 3, target, level, { x: xOffset, y: yOffset, z: zOffset, width, height, depth: 1 }, x, y);
}
