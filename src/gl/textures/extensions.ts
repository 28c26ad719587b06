/** The extensions about images that a device can carry, and whether a context has one. */
import type { Gpu } from "../../gpu/gpu.ts";
import { availableFormat } from "../../gpu/textures/storage_formats.ts";
import type { GLState } from "../state.ts";
import { COMPRESSION_FAMILIES, type CompressionFamily } from "./formats/compressed_formats.ts";

/** Whether the context has one of the WebGL extensions. The C face has all that they offer from the start. */
export function hasExtension(gl: GLState, name: string, alternative: string = name): boolean {
  return gl.webgl === 0 || gl.extensions.has(name) || gl.extensions.has(alternative);
}

/** The most that `GL_TEXTURE_MAX_ANISOTROPY` does. */
export const MAX_ANISOTROPY = 16;

function isNative(gpu: Gpu, { members }: CompressionFamily): boolean {
  return availableFormat(gpu.device, members[0][2])?.compressed ?? false;
}

/**
 * Libraries take a compression extension as a promise of saved memory, so a decoded family is offered only where WebGL
 * insists on one: ETC, on a device that has no compressed format of its own.
 */
function webglFamilies(gpu: Gpu): readonly CompressionFamily[] {
  const native = COMPRESSION_FAMILIES.filter((family) => isNative(gpu, family));
  return native.length > 0 ? native : COMPRESSION_FAMILIES.filter((family) => family.coreOf === "gles");
}

/** Whether the context accepts the formats of a family. */
export function hasCompression(gl: GLState, family: CompressionFamily): boolean {
  return gl.webgl ? gl.extensions.has(family.webglExtension) : family.coreOf === gl.api || isNative(gl.gpu, family);
}

const WEBGL_EXTENSIONS = {
  both: [
    "EXT_color_buffer_half_float",
    "EXT_texture_filter_anisotropic",
    "EXT_texture_mirror_clamp_to_edge",
    "OES_texture_float_linear",
  ],
  1: [
    "EXT_sRGB",
    "OES_fbo_render_mipmap",
    "OES_texture_float",
    "OES_texture_half_float",
    "OES_texture_half_float_linear",
    "WEBGL_color_buffer_float",
    "WEBGL_depth_texture",
    "WEBGL_draw_buffers",
  ],
  2: ["EXT_color_buffer_float"],
};

/** What a WebGL context offers for textures and framebuffers. */
export function webglImageExtensions(gpu: Gpu, version: 1 | 2): string[] {
  const compression = webglFamilies(gpu).map((family) => family.webglExtension);
  const blending = gpu.features.has("float32-blendable") ? ["EXT_float_blend"] : [];
  return [...WEBGL_EXTENSIONS.both, ...WEBGL_EXTENSIONS[version], ...blending, ...compression];
}

const C_EXTENSIONS = {
  both: ["GL_EXT_texture_filter_anisotropic"],
  gl: [
    "GL_ARB_depth_buffer_float",
    "GL_ARB_depth_texture",
    "GL_ARB_draw_buffers",
    "GL_ARB_framebuffer_object",
    "GL_ARB_framebuffer_sRGB",
    "GL_ARB_half_float_pixel",
    "GL_ARB_internalformat_query",
    "GL_ARB_sampler_objects",
    "GL_ARB_shadow",
    "GL_ARB_texture_border_clamp",
    "GL_ARB_texture_cube_map",
    "GL_ARB_texture_float",
    "GL_ARB_texture_mirror_clamp_to_edge",
    "GL_ARB_texture_non_power_of_two",
    "GL_ARB_texture_rectangle",
    "GL_ARB_texture_rg",
    "GL_ARB_texture_storage",
    "GL_ARB_texture_swizzle",
    "GL_EXT_bgra",
    "GL_EXT_packed_depth_stencil",
    "GL_EXT_texture_sRGB",
  ],
  gles: [
    "GL_EXT_color_buffer_float",
    "GL_EXT_color_buffer_half_float",
    "GL_EXT_texture_mirror_clamp_to_edge",
    "GL_OES_depth_texture",
    "GL_OES_packed_depth_stencil",
    "GL_OES_texture_float",
    "GL_OES_texture_float_linear",
    "GL_OES_texture_half_float",
    "GL_OES_texture_half_float_linear",
  ],
};

/** What `GL_EXTENSIONS` lists for textures and framebuffers. */
export function imageExtensions(gl: GLState): string[] {
  const families = COMPRESSION_FAMILIES.filter((family) => hasCompression(gl, family));
  return [...C_EXTENSIONS.both, ...C_EXTENSIONS[gl.api], ...families.flatMap((family) => family.extensions)];
}
