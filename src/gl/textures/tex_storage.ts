/** `glTexStorage*` and `glTexImage*Multisample`: images that come without pixels. */
import { type Extent, fullLevelCount, isEmpty, minify } from "../../gpu/textures/geometry.ts";
import { invalidOperation, invalidValue, unknownEnum } from "../errors.ts";
import { chooseSamples } from "../framebuffers/renderbuffers.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { requireWholeBlocks } from "./compressed_images.ts";
import { ETC1_RGB8 } from "./formats/compressed_formats.ts";
import { compressedFormat, renderbufferFormat, textureFormat } from "./formats/format_rules.ts";
import { type InternalFormat, UNSIZED_FORMATS } from "./formats/internal_formats.ts";
import { proxyDescription, requireShape, requireTargetHolds, respecifiedTexture } from "./image_rules.ts";
import { allocateChain } from "./mip_chain.ts";
import { findImageTarget, maxLevel, swapArrayAxis } from "./targets.ts";

const UNSIZED_ON_DESKTOP = [1, 2, 3, 4, GL.GL_RED, GL.GL_RG, GL.GL_INTENSITY];

function storableFormat(gl: GLState, id: number): InternalFormat {
  const generic = id in UNSIZED_FORMATS || UNSIZED_ON_DESKTOP.includes(id) || id === ETC1_RGB8;
  const format = generic ? undefined : compressedFormat(gl, id) ?? textureFormat(gl, id);
  if (!format) throw unknownEnum("sized internal format", id);
  return format;
}

function allocate(
  gl: GLState,
  dimensions: number,
  id: number,
  levels: number,
  internalFormat: number,
  given: Extent,
): void {
  const named = findImageTarget(gl, id);
  if (named?.target.dimensions !== dimensions || (id !== named.target.id && !named.proxy)) {
    throw unknownEnum(`target for ${dimensions}D storage`, id);
  }
  const { target } = named;
  const format = storableFormat(gl, internalFormat);
  const size = swapArrayAxis(target, given);
  requireShape(gl, target, 0, size, 0);
  if (levels < 1 || isEmpty(size)) throw invalidValue("the storage would be empty");
  const volume = target.name === "3d";
  if (levels > (target.mipmapped ? fullLevelCount(size, volume) : 1)) {
    throw invalidOperation(`a texture of this size cannot have ${levels} levels`);
  }
  requireTargetHolds(gl, target, format);
  requireWholeBlocks(gl, format, 0, size);
  const description = { internalFormat, format, size, samples: 0 };
  if (named.proxy) {
    const fits = proxyDescription(gl, target, 0, description);
    for (let level = 0; level <= maxLevel(gl, target); level++) {
      const image = fits && level < levels ? { ...fits, size: minify(size, level, volume) } : undefined;
      gl.textures.proxy(target).describe(level, image);
    }
    return;
  }
  const texture = respecifiedTexture(gl, target, 0, size);
  if (texture.name === 0) throw invalidOperation("the default texture cannot be immutable");
  const chain = allocateChain(gl.gpu, target, description, 0, levels);
  texture.releaseImages();
  texture.immutableLevels = levels;
  for (const image of texture.defineLevels(chain, 0, levels - 1, description)) image.blank(gl.gpu);
}

/** `glTexStorage1D`. */
export function texStorage1D(gl: GLState, target: number, levels: number, format: number, width: number): void {
  allocate(gl, 1, target, levels, format, { width, height: 1, depth: 1 });
}

/** `glTexStorage2D`. */
export function texStorage2D(
  gl: GLState,
  target: number,
  levels: number,
  format: number,
  width: number,
  height: number,
): void {
  allocate(gl, 2, target, levels, format, { width, height, depth: 1 });
}

/** `glTexStorage3D`. */
export function texStorage3D(
  gl: GLState,
  target: number,
  levels: number,
  format: number,
  width: number,
  height: number,
  depth: number,
): void {
  allocate(gl, 3, target, levels, format, { width, height, depth });
}

/** `glTexImage2DMultisample`. Sample locations are always fixed. */
export function texImage2DMultisample(
  gl: GLState,
  id: number,
  samples: number,
  internalFormat: number,
  width: number,
  height: number,
  _fixedLocations: boolean,
): void {
  const named = findImageTarget(gl, id);
  if (named?.target.name !== "2d-ms") throw unknownEnum("multisample target", id);
  const { target } = named;
  const size = { width, height, depth: 1 };
  requireShape(gl, target, 0, size, 0);
  if (samples < 1) throw invalidValue("a multisample texture needs at least one sample");
  const format = renderbufferFormat(gl, internalFormat);
  const description = { internalFormat, format, size, samples: chooseSamples(gl, format, samples) };
  if (named.proxy) gl.textures.proxy(target).describe(0, proxyDescription(gl, target, 0, description));
  else respecifiedTexture(gl, target, 0, size).define(0, 0, description).blank(gl.gpu);
}
