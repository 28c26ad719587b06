/**
 * `glGetString`, and the extensions of the C face.
 * @module
 */
import { requireBelow, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";

/** A name without `GL_`; the one API that has it, if not both; the device feature that it needs, if any. */
type Extension = readonly [name: string, api?: "gl" | "gles" | undefined, feature?: string];

const EXTENSIONS: readonly Extension[] = [
  ["KHR_debug"],
  ["EXT_texture_filter_anisotropic"],
  ["EXT_texture_compression_s3tc", undefined, "texture-compression-bc"],
  ["EXT_texture_compression_rgtc", undefined, "texture-compression-bc"],
  ["KHR_texture_compression_astc_ldr", undefined, "texture-compression-astc"],

  ["EXT_color_buffer_float", "gles"],
  ["EXT_color_buffer_half_float", "gles"],
  ["EXT_float_blend", "gles", "float32-blendable"],
  ["EXT_frag_depth", "gles"],
  ["EXT_shader_texture_lod", "gles"],
  ["EXT_texture_compression_bptc", "gles", "texture-compression-bc"],
  ["OES_element_index_uint", "gles"],
  ["OES_standard_derivatives", "gles"],
  ["OES_texture_float_linear", "gles"],
  ["OES_texture_npot", "gles"],

  ["ARB_ES2_compatibility", "gl"],
  ["ARB_blend_func_extended", "gl", "dual-source-blending"],
  ["ARB_clip_control", "gl"],
  ["ARB_compatibility", "gl"],
  ["ARB_copy_buffer", "gl"],
  ["ARB_depth_buffer_float", "gl"],
  ["ARB_depth_clamp", "gl", "depth-clip-control"],
  ["ARB_depth_texture", "gl"],
  ["ARB_draw_elements_base_vertex", "gl"],
  ["ARB_explicit_attrib_location", "gl"],
  ["ARB_fragment_coord_conventions", "gl"],
  ["ARB_framebuffer_object", "gl"],
  ["ARB_framebuffer_sRGB", "gl"],
  ["ARB_half_float_pixel", "gl"],
  ["ARB_half_float_vertex", "gl"],
  ["ARB_map_buffer_range", "gl"],
  ["ARB_occlusion_query2", "gl"],
  ["ARB_pixel_buffer_object", "gl"],
  ["ARB_polygon_offset_clamp", "gl"],
  ["ARB_provoking_vertex", "gl"],
  ["ARB_sampler_objects", "gl"],
  ["ARB_shader_bit_encoding", "gl"],
  ["ARB_shader_texture_lod", "gl"],
  ["ARB_sync", "gl"],
  ["ARB_texture_compression_bptc", "gl", "texture-compression-bc"],
  ["ARB_texture_float", "gl"],
  ["ARB_texture_non_power_of_two", "gl"],
  ["ARB_texture_rectangle", "gl"],
  ["ARB_texture_rg", "gl"],
  ["ARB_texture_storage", "gl"],
  ["ARB_texture_swizzle", "gl"],
  ["ARB_timer_query", "gl"],
  ["ARB_uniform_buffer_object", "gl"],
  ["ARB_vertex_array_bgra", "gl"],
  ["ARB_vertex_array_object", "gl"],
  ["ARB_vertex_type_2_10_10_10_rev", "gl"],
];

/** The extensions that a context has. Those whose functions carry a suffix are left out, as the suffixes are. */
export function extensionsOf(gl: GLState): string[] {
  return EXTENSIONS.filter(([, api = gl.api, feature]) => api === gl.api && (!feature || gl.gpu.features.has(feature)))
    .map(([name]) => `GL_${name}`);
}

/** `glGetString`. */
export function getString(gl: GLState, name: number): string {
  const desktop = gl.api === "gl";
  switch (name) {
    case GL.GL_VENDOR:
      return "Glissade";
    case GL.GL_RENDERER:
      return `Glissade on WebGPU (${gl.gpu.description})`;
    case GL.GL_VERSION:
      return desktop ? "3.3 (Compatibility Profile) Glissade" : "OpenGL ES 3.0 Glissade";
    case GL.GL_SHADING_LANGUAGE_VERSION:
      return desktop ? "3.30" : "OpenGL ES GLSL ES 3.00";
    case GL.GL_EXTENSIONS:
      return extensionsOf(gl).join(" ");
    default:
      throw unknownEnum("string name", name);
  }
}

/** `glGetStringi`. */
export function getStringi(gl: GLState, name: number, index: number): string {
  if (name !== GL.GL_EXTENSIONS) throw unknownEnum("indexed string name", name);
  const extensions = extensionsOf(gl);
  requireBelow("the index", index, extensions.length);
  return extensions[index];
}
