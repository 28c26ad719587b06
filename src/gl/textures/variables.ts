/** What `glGet*` says of textures and the pixel store. */
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import type { StateTable, StateVariable } from "../state_table.ts";
import { MAX_BUFFER_TEXELS } from "./buffer_textures.ts";
import { hasCompression, MAX_ANISOTROPY } from "./extensions.ts";
import { COMPRESSION_FAMILIES } from "./formats/compressed_formats.ts";
import { PIXEL_STORE_VARIABLES } from "./pixels/pixel_store.ts";
import { MAX_LOD_BIAS } from "./sampler_translation.ts";
import { TARGETS } from "./targets.ts";

function compressedFormats(gl: GLState): number[] {
  // Desktop GL lists only the formats that suit any use, which RGTC's do not.
  const families = COMPRESSION_FAMILIES.filter((family) =>
    hasCompression(gl, family) && !(gl.api === "gl" && family.coreOf === "gl")
  );
  return families.flatMap(({ members }) => members.map(([id]) => id));
}

const bindings = TARGETS.map(({ name, binding, since }): [number, StateVariable] => [
  binding,
  { read: (gl) => gl.textures.bound(name).name, api: since === "gl" ? "gl" : undefined },
]);

/** The state variables of this folder. */
export const TEXTURE_VARIABLES: StateTable = {
  ...PIXEL_STORE_VARIABLES,
  ...Object.fromEntries(bindings),
  [GL.GL_ACTIVE_TEXTURE]: { read: (gl) => GL.GL_TEXTURE0 + gl.textures.activeUnit },
  [GL.GL_SAMPLER_BINDING]: { read: ({ textures }) => textures.samplers[textures.activeUnit]?.name ?? 0 },
  [GL.GL_TEXTURE_BUFFER_DATA_STORE_BINDING]: {
    read: (gl) => gl.textures.bound("buffer").bufferTexels?.buffer.name ?? 0,
    api: "gl",
  },
  [GL.GL_COMPRESSED_TEXTURE_FORMATS]: { read: compressedFormats },
  [GL.GL_NUM_COMPRESSED_TEXTURE_FORMATS]: { read: (gl) => compressedFormats(gl).length },
  [GL.GL_MAX_TEXTURE_SIZE]: { read: (gl) => gl.limits.maxTextureSize },
  [GL.GL_MAX_CUBE_MAP_TEXTURE_SIZE]: { read: (gl) => gl.limits.maxTextureSize },
  [GL.GL_MAX_RECTANGLE_TEXTURE_SIZE]: { read: (gl) => gl.limits.maxTextureSize, api: "gl" },
  [GL.GL_MAX_3D_TEXTURE_SIZE]: { read: (gl) => gl.limits.max3DTextureSize },
  [GL.GL_MAX_ARRAY_TEXTURE_LAYERS]: { read: (gl) => gl.limits.maxArrayTextureLayers },
  [GL.GL_MAX_TEXTURE_BUFFER_SIZE]: { read: () => MAX_BUFFER_TEXELS, api: "gl" },
  [GL.GL_MAX_TEXTURE_LOD_BIAS]: { read: () => MAX_LOD_BIAS },
  [GL.GL_MAX_TEXTURE_MAX_ANISOTROPY]: { read: () => MAX_ANISOTROPY },
};
