/**
 * `glGetString`, and the extensions of the C face.
 * @module
 */
import { requireBelow, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { imageExtensions } from "../textures/extensions.ts";

/** A name without `GL_`; the one API that has it, if not both; the device feature that it needs, if any. */
type Extension = readonly [name: string, api?: "gl" | "gles" | undefined, feature?: string];

const EXTENSIONS: readonly Extension[] = [
  ["KHR_debug"],

  ["EXT_float_blend", "gles", "float32-blendable"],
  ["EXT_frag_depth", "gles"],
  ["EXT_shader_texture_lod", "gles"],
  ["OES_element_index_uint", "gles"],
  ["OES_standard_derivatives", "gles"],

  ["ARB_ES2_compatibility", "gl"],
  ["ARB_blend_func_extended", "gl", "dual-source-blending"],
  ["ARB_clip_control", "gl"],
  ["ARB_compatibility", "gl"],
  ["ARB_copy_buffer", "gl"],
  ["ARB_depth_clamp", "gl", "depth-clip-control"],
  ["ARB_draw_elements_base_vertex", "gl"],
  ["ARB_explicit_attrib_location", "gl"],
  ["ARB_fragment_coord_conventions", "gl"],
  ["ARB_half_float_vertex", "gl"],
  ["ARB_map_buffer_range", "gl"],
  ["ARB_occlusion_query2", "gl"],
  ["ARB_pixel_buffer_object", "gl"],
  ["ARB_polygon_offset_clamp", "gl"],
  ["ARB_provoking_vertex", "gl"],
  ["ARB_shader_bit_encoding", "gl"],
  ["ARB_shader_texture_lod", "gl"],
  ["ARB_sync", "gl"],
  ["ARB_timer_query", "gl"],
  ["ARB_uniform_buffer_object", "gl"],
  ["ARB_vertex_array_bgra", "gl"],
  ["ARB_vertex_array_object", "gl"],
  ["ARB_vertex_type_2_10_10_10_rev", "gl"],
];

/** The extensions that a context has. Those whose functions carry a suffix are left out, as the suffixes are. */
export function extensionsOf(gl: GLState): string[] {
  const own = EXTENSIONS.filter(([, api = gl.api, needs]) => api === gl.api && (!needs || gl.gpu.features.has(needs)));
  return [...own.map(([name]) => `GL_${name}`), ...imageExtensions(gl)].sort();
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
