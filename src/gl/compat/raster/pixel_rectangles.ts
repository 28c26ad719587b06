/**
 * `glDrawPixels` and `glCopyPixels`: the image becomes a texture for the length of one quad.
 * @module
 */
import { BadArgument, type Pointer } from "../../arguments.ts";
import { DIRTY_TEXTURES } from "../../dirty.ts";
import { invalidOperation, requireNonNegative, unknownEnum } from "../../errors.ts";
import * as GL from "../../generated/constants.ts";
import type { GLState } from "../../state.ts";
import { copyTexImage2D } from "../../textures/copy_tex_image.ts";
import { textureTarget } from "../../textures/targets.ts";
import { texImage2D } from "../../textures/tex_image.ts";
import { Texture } from "../../textures/texture.ts";
import { fixedOf } from "../access.ts";
import { scratchUnit } from "../texture_units.ts";
import { drawWindowQuads } from "./window_quads.ts";

const STENCIL_AND_INDEX_FORMATS: readonly number[] = [
  GL.GL_STENCIL,
  GL.GL_STENCIL_INDEX,
  GL.GL_DEPTH_STENCIL,
  GL.GL_COLOR_INDEX,
];

/** Draws at the raster position what `specify` puts in the bound 2D texture. */
function drawImage(gl: GLState, width: number, height: number, format: number, specify: () => void): void {
  requireNonNegative("the size", Math.min(width, height));
  if (STENCIL_AND_INDEX_FORMATS.includes(format)) {
    throw invalidOperation("Glissade draws neither stencil nor index pixels");
  }
  const { textures } = gl, { current, pixelZoom: [zoomX, zoomY] } = fixedOf(gl), unit = scratchUnit(gl);
  const { units } = textures.bindings("2d");
  const saved = [textures.activeUnit, units[unit], textures.samplers[unit]] as const;
  const texture = new Texture(gl, 0, textureTarget(gl, GL.GL_TEXTURE_2D));
  texture.sampling.minFilter = texture.sampling.magFilter = GL.GL_NEAREST;
  [textures.activeUnit, units[unit], textures.samplers[unit]] = [unit, texture, null];
  try {
    specify();
    if (!current.rasterValid || width === 0 || height === 0) return;
    const [x, y] = current.rasterPosition, isDepth = format === GL.GL_DEPTH_COMPONENT || format === GL.GL_DEPTH;
    drawWindowQuads(gl, [[x, y, width * zoomX, height * zoomY]], isDepth ? "depth-image" : "color-image", [
      width,
      height,
    ]);
  } finally {
    [textures.activeUnit, units[unit], textures.samplers[unit]] = saved;
    texture.delete();
    gl.dirty |= DIRTY_TEXTURES;
  }
}

/** `glDrawPixels`. */
export function drawPixels(
  gl: GLState,
  width: number,
  height: number,
  format: number,
  type: number,
  pixels: Pointer,
): void {
  const colors = type === GL.GL_UNSIGNED_BYTE ? GL.GL_RGBA8 : GL.GL_RGBA32F;
  const internalFormat = format === GL.GL_DEPTH_COMPONENT ? GL.GL_DEPTH_COMPONENT32F : colors;
  drawImage(gl, width, height, format, () => {
    texImage2D(gl, GL.GL_TEXTURE_2D, 0, internalFormat, width, height, 0, format, type, pixels);
    if (!pixels && !gl.buffers.pixelUnpack && width * height > 0) {
      throw new BadArgument(TypeError, "pixels must be a typed array");
    }
  });
}

/** `glCopyPixels`. */
export function copyPixels(gl: GLState, x: number, y: number, width: number, height: number, type: number): void {
  if (type < GL.GL_COLOR || type > GL.GL_STENCIL) throw unknownEnum("kind of pixels", type);
  const internalFormat = type === GL.GL_DEPTH ? GL.GL_DEPTH_COMPONENT32F : GL.GL_RGBA32F;
  drawImage(
    gl,
    width,
    height,
    type,
    () => copyTexImage2D(gl, GL.GL_TEXTURE_2D, 0, internalFormat, x, y, width, height, 0),
  );
}

/** `glPixelZoom`. */
export function pixelZoom(gl: GLState, x: number, y: number): void {
  fixedOf(gl).pixelZoom = [x, y];
}

/** The modes of `glPixelTransfer`, with the values that change no pixel. */
export const PIXEL_TRANSFER: Readonly<Record<number, number>> = Object.fromEntries([
  ...[GL.GL_RED_SCALE, GL.GL_GREEN_SCALE, GL.GL_BLUE_SCALE, GL.GL_ALPHA_SCALE, GL.GL_DEPTH_SCALE].map((
    pname,
  ) => [pname, 1]),
  ...[GL.GL_RED_BIAS, GL.GL_GREEN_BIAS, GL.GL_BLUE_BIAS, GL.GL_ALPHA_BIAS, GL.GL_DEPTH_BIAS].map((pname) => [pname, 0]),
  ...[GL.GL_MAP_COLOR, GL.GL_MAP_STENCIL, GL.GL_INDEX_SHIFT, GL.GL_INDEX_OFFSET].map((pname) => [pname, 0]),
]);

/** `glPixelTransferf`. Old programs often set the initial values, and those are all that it takes. */
export function pixelTransferf(_gl: GLState, pname: number, param: number): void {
  if (!(pname in PIXEL_TRANSFER)) throw unknownEnum("pixel transfer mode", pname);
  if (param !== PIXEL_TRANSFER[pname]) throw invalidOperation("Glissade does not scale, bias or map pixels");
}

export const pixelTransferi = pixelTransferf;
