/** The kinds of texture, and the enums that name them and their images. */
import type { Box, Extent } from "../../gpu/textures/geometry.ts";
import type { SamplerSlot } from "../../wgsl/program_layout.ts";
import { unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";

/** A kind of texture, as samplers name it. */
export type TargetName = SamplerSlot["target"];

/** A kind of texture. */
export interface TextureTarget {
  readonly name: TargetName;
  readonly id: number;
  readonly proxy: number;
  /** The `pname` that gives the bound texture. */
  readonly binding: number;
  /** The `N` of the `glTexImageND` that specifies it, or 0 where none does. */
  readonly dimensions: number;
  /** The least API that has it. */
  readonly since: "webgl1" | "gles" | "gl";
  readonly mipmapped: boolean;
  readonly faces: number;
}

/** One image of a texture, as a call's `target` names it. */
export interface ImageTarget {
  readonly target: TextureTarget;
  readonly face: number;
  readonly proxy: boolean;
}

function target(
  name: TargetName,
  dimensions: number,
  since: TextureTarget["since"],
  [id, binding, proxy = -1]: number[],
): TextureTarget {
  const mipmapped = dimensions > 0 && name !== "rect";
  return { name, id, proxy, binding, dimensions, since, mipmapped, faces: name === "cube" ? 6 : 1 };
}

/** Every kind of texture, the commonest first. */
// deno-fmt-ignore
export const TARGETS: readonly TextureTarget[] = [
  target("2d", 2, "webgl1", [GL.GL_TEXTURE_2D, GL.GL_TEXTURE_BINDING_2D, GL.GL_PROXY_TEXTURE_2D]),
  target("cube", 2, "webgl1", [GL.GL_TEXTURE_CUBE_MAP, GL.GL_TEXTURE_BINDING_CUBE_MAP, GL.GL_PROXY_TEXTURE_CUBE_MAP]),
  target("3d", 3, "gles", [GL.GL_TEXTURE_3D, GL.GL_TEXTURE_BINDING_3D, GL.GL_PROXY_TEXTURE_3D]),
  target("2d-array", 3, "gles", [GL.GL_TEXTURE_2D_ARRAY, GL.GL_TEXTURE_BINDING_2D_ARRAY, GL.GL_PROXY_TEXTURE_2D_ARRAY]),
  target("1d", 1, "gl", [GL.GL_TEXTURE_1D, GL.GL_TEXTURE_BINDING_1D, GL.GL_PROXY_TEXTURE_1D]),
  target("1d-array", 2, "gl", [GL.GL_TEXTURE_1D_ARRAY, GL.GL_TEXTURE_BINDING_1D_ARRAY, GL.GL_PROXY_TEXTURE_1D_ARRAY]),
  target("rect", 2, "gl", [GL.GL_TEXTURE_RECTANGLE, GL.GL_TEXTURE_BINDING_RECTANGLE, GL.GL_PROXY_TEXTURE_RECTANGLE]),
  target("buffer", 0, "gl", [GL.GL_TEXTURE_BUFFER, GL.GL_TEXTURE_BINDING_BUFFER]),
  target("2d-ms", 0, "gl",
    [GL.GL_TEXTURE_2D_MULTISAMPLE, GL.GL_TEXTURE_BINDING_2D_MULTISAMPLE, GL.GL_PROXY_TEXTURE_2D_MULTISAMPLE]),
  target("2d-ms-array", 0, "gl", [GL.GL_TEXTURE_2D_MULTISAMPLE_ARRAY, GL.GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY,
    GL.GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY]),
];

/** Whether the context has what came with an API. */
export function isAtLeast(gl: GLState, api: TextureTarget["since"]): boolean {
  return api === "webgl1" || (api === "gles" ? gl.webgl !== 1 : gl.api === "gl");
}

/** The kind of texture that `glBindTexture` would bind for an enum. */
export function textureTarget(gl: GLState, id: number): TextureTarget {
  for (const target of TARGETS) if (target.id === id && isAtLeast(gl, target.since)) return target;
  throw unknownEnum("texture target", id);
}

/** What an enum names: a texture, a face of a cube map, or a proxy. `face` is -1 for a cube map as a whole. */
export function findImageTarget(gl: GLState, id: number): ImageTarget | undefined {
  const face = id - GL.GL_TEXTURE_CUBE_MAP_POSITIVE_X;
  if (face >= 0 && face < 6) return { target: textureTarget(gl, GL.GL_TEXTURE_CUBE_MAP), face, proxy: false };
  const target = TARGETS.find((target) => target.id === id || (target.proxy === id && gl.api === "gl"));
  if (!target || !isAtLeast(gl, target.since)) return undefined;
  return { target, face: id === GL.GL_TEXTURE_CUBE_MAP ? -1 : 0, proxy: id === target.proxy };
}

/** The image that the `target` of a call with so many dimensions names. */
export function imageTarget(gl: GLState, id: number, dimensions: number, allowProxy = false): ImageTarget {
  const found = findImageTarget(gl, id);
  if (found?.target.dimensions === dimensions && found.face >= 0 && (allowProxy || !found.proxy)) return found;
  throw unknownEnum(`target for a ${dimensions}D image`, id);
}

/** The largest width of level 0. */
export function maxSize({ limits }: GLState, { name }: TextureTarget): number {
  return name === "3d" ? limits.max3DTextureSize : limits.maxTextureSize;
}

/** The highest level that a kind of texture may have. */
export function maxLevel(gl: GLState, target: TextureTarget): number {
  return target.mipmapped ? 31 - Math.clz32(maxSize(gl, target)) : 0;
}

/** Between a call's size and an image's, either way: the rows of a 1D array are stored as layers. */
export function swapArrayAxis({ name }: TextureTarget, size: Extent): Extent {
  return name === "1d-array" ? { width: size.width, height: size.depth, depth: size.height } : size;
}

/** As {@linkcode swapArrayAxis}, for a box. */
export function storageBox(target: TextureTarget, box: Box): Box {
  return target.name === "1d-array" ? { ...swapArrayAxis(target, box), x: box.x, y: box.z, z: box.y } : box;
}
