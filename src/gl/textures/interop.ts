/** Textures that GL shares with the caller's own WebGPU code. */
import { TextureUsage } from "../../gpu/flags.ts";
import { storageFormat } from "../../gpu/textures/storage_formats.ts";
import { TextureStorage } from "../../gpu/textures/texture_storage.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { completeBase, isMipmapComplete, lastMipLevel } from "./completeness.ts";
import { allFormats, type InternalFormat } from "./formats/internal_formats.ts";
import { findImageTarget, type TextureTarget } from "./targets.ts";
import { Texture } from "./texture.ts";

/**
 * The `GPUTexture` behind a texture, with all GL commands so far submitted. It is the texture's until an image is
 * specified with another size or format, or mipmaps are added. Row 0 is GL's row 0.
 */
export function gpuTextureOf(gl: GLState, name: number): GPUTexture {
  const texture = gl.textures.names.get(name);
  if (!texture) throw new TypeError(`Cannot get the GPUTexture: ${name} is not the name of a texture`);
  const base = completeBase(texture);
  if (!base) throw new TypeError(`Cannot get the GPUTexture: texture ${name} has no complete base level`);
  const last = isMipmapComplete(texture) ? lastMipLevel(texture, base) : texture.baseLevel;
  const handle = texture.gather(texture.baseLevel, last).storage.use();
  gl.gpu.stream.submit();
  return handle;
}

/** The internal format that a WebGPU format holds without a spare channel or bit. */
function formatHeldBy(name: GPUTextureFormat): InternalFormat | undefined {
  const storage = name.replace("bgra", "rgba");
  const candidates = [...allFormats().values()].filter((format) => format.storage === storage);
  const weight = ({ bits, kind }: InternalFormat): number => bits.reduce((a, b) => a + b) + Number(kind === "float");
  return candidates.sort((a, b) => weight(b) - weight(a))[0];
}

function suits(
  { name }: TextureTarget,
  { dimension, depthOrArrayLayers: layers, sampleCount, width, height }: GPUTexture,
): boolean {
  if (dimension !== "2d") return dimension === "3d" && name === "3d";
  if (sampleCount > 1) return name === "2d-ms";
  if (name === "cube") return layers === 6 && width === height;
  return name === "2d-array" || (layers === 1 && (name === "2d" || name === "rect"));
}

function naturalTarget({ dimension, depthOrArrayLayers, sampleCount }: GPUTexture): number {
  if (dimension === "3d") return GL.GL_TEXTURE_3D;
  if (sampleCount > 1) return GL.GL_TEXTURE_2D_MULTISAMPLE;
  return depthOrArrayLayers > 1 ? GL.GL_TEXTURE_2D_ARRAY : GL.GL_TEXTURE_2D;
}

/** Makes an immutable texture over the caller's `GPUTexture`, which stays the caller's to destroy, and names it. */
export function wrapGpuTexture(gl: GLState, handle: GPUTexture, targetId: number = naturalTarget(handle)): number {
  const refuse = (reason: string): TypeError => new TypeError(`Cannot wrap the GPUTexture: ${reason}`);
  if (!(handle.usage & TextureUsage.TEXTURE_BINDING)) throw refuse("it lacks the usage TEXTURE_BINDING");
  const target = findImageTarget(gl, targetId)?.target;
  if (target?.id !== targetId || !suits(target, handle)) throw refuse("its shape does not suit the target");
  const format = formatHeldBy(handle.format);
  if (!format) throw refuse(`no GL format is stored as ${handle.format}`);
  const { width, height, depthOrArrayLayers: depth, mipLevelCount: levels, sampleCount: samples } = handle;
  const shape = { format: storageFormat(handle.format), size: { width, height, depth }, levels, samples };
  const storage = new TextureStorage(gl.gpu, { ...shape, volume: target.name === "3d" }, handle);
  const { names } = gl.textures;
  const name = names.reserve();
  const texture = names.set(name, new Texture(gl, name, target));
  texture.immutableLevels = levels;
  texture.defineLevels({ storage, firstLevel: 0 }, 0, levels - 1, {
    internalFormat: format.id,
    format,
    size: { width, height, depth: depth / target.faces },
    samples: samples > 1 ? samples : 0,
  });
  return name;
}
