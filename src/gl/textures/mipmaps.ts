/** Mipmap generation. */
import { TextureUsage } from "../../gpu/flags.ts";
import { downsample } from "../../gpu/textures/blit.ts";
import { minify } from "../../gpu/textures/geometry.ts";
import { invalidOperation, unknownEnum } from "../errors.ts";
import type { GLState } from "../state.ts";
import { completeBase, lastMipLevel } from "./completeness.ts";
import { isColorRenderable, isFilterable } from "./formats/format_rules.ts";
import { hasStencil, isColor, isInteger, UNSIZED_FORMATS } from "./formats/internal_formats.ts";
import type { Image } from "./image.ts";
import { isPowerOfTwo, requireUsage } from "./image_rules.ts";
import { placeIn } from "./mip_chain.ts";
import { editedTexture } from "./objects.ts";
import { noteAttachmentWrite } from "./sampling.ts";
import { maxLevel, textureTarget } from "./targets.ts";
import type { Texture } from "./texture.ts";

function canGenerate(gl: GLState, { format, internalFormat }: Image): boolean {
  if (format.compression || isInteger(format) || hasStencil(format)) return false;
  if (gl.api === "gl") return true;
  if (!isColor(format) || !isFilterable(gl, format) || (gl.webgl === 1 && format.srgb)) return false;
  return isColorRenderable(gl, format) || (internalFormat in UNSIZED_FORMATS && (format.kind === "unorm" || !gl.webgl));
}

function generate(gl: GLState, texture: Texture, base: Image): void {
  const { baseLevel, target } = texture;
  const last = Math.min(lastMipLevel(texture, base), maxLevel(gl, target));
  if (last <= baseLevel) return;
  gl.gpu.stream.makeRoom();
  const chain = texture.gather(baseLevel, baseLevel, last);
  texture.defineLevels(chain, baseLevel, last, base);
  for (let level = baseLevel + 1; level <= last; level++) {
    const layers = minify(base.size, level - baseLevel, chain.storage.volume).depth * target.faces;
    downsample(gl.gpu, placeIn(chain, level - 1, 0), placeIn(chain, level, 0), layers);
  }
}

/** `glGenerateMipmap`. */
export function generateMipmap(gl: GLState, id: number): void {
  const target = textureTarget(gl, id);
  if (!target.mipmapped) throw unknownEnum("target for mipmaps", id);
  const texture = editedTexture(gl, target);
  const base = completeBase(texture);
  if (!base) throw invalidOperation("the base level is empty, or its faces differ");
  if (!canGenerate(gl, base)) throw invalidOperation("mipmaps cannot be generated for this format");
  if (gl.webgl === 1 && !isPowerOfTwo(base.size)) throw invalidOperation("the size is not a power of two");
  requireUsage(base, "RENDER_ATTACHMENT");
  generate(gl, texture, base);
}

/** Call it after a level's texels have changed. With `GL_GENERATE_MIPMAP` set, the base level brings the others along. */
export function noteLevelChange(gl: GLState, texture: Texture, level: number): void {
  if (texture.observers.size > 0) noteAttachmentWrite(gl);
  if (!texture.parameters.generateMipmap || level !== texture.baseLevel || !texture.target.mipmapped) return;
  const base = completeBase(texture);
  if (base && canGenerate(gl, base) && base.surface!.storage.allows(TextureUsage.RENDER_ATTACHMENT)) {
    generate(gl, texture, base);
  }
}
