/** Which version or extension brings each feature of the language. */

/** The languages that an extension applies to: GLSL ES 1.00, GLSL ES 3.00, or any desktop version. */
export type LanguageFamily = 100 | 300 | "desktop";

/** The extensions that the compiler knows. */
export const EXTENSIONS = {
  GL_OES_standard_derivatives: [100],
  GL_EXT_frag_depth: [100],
  GL_EXT_draw_buffers: [100],
  GL_EXT_shader_texture_lod: [100],
  GL_ANGLE_multi_draw: [100, 300],
  GL_EXT_blend_func_extended: [100, 300],
  GL_ANGLE_clip_cull_distance: [300],
  GL_NV_shader_noperspective_interpolation: [300],
  GL_EXT_conservative_depth: [300],
  GL_ARB_arrays_of_arrays: ["desktop"],
  GL_ARB_compatibility: ["desktop"],
  GL_ARB_conservative_depth: ["desktop"],
  GL_ARB_draw_buffers: ["desktop"],
  GL_ARB_draw_instanced: ["desktop"],
  GL_ARB_explicit_attrib_location: ["desktop"],
  GL_ARB_explicit_uniform_location: ["desktop"],
  GL_ARB_fragment_coord_conventions: ["desktop"],
  GL_ARB_separate_shader_objects: ["desktop"],
  GL_ARB_shader_bit_encoding: ["desktop"],
  GL_ARB_shader_texture_lod: ["desktop"],
  GL_ARB_shading_language_420pack: ["desktop"],
  GL_ARB_texture_multisample: ["desktop"],
  GL_ARB_texture_rectangle: ["desktop"],
  GL_ARB_uniform_buffer_object: ["desktop"],
  GL_EXT_texture_array: ["desktop"],
} as const satisfies Record<string, readonly LanguageFamily[]>;

/** The name of a known extension. */
export type Extension = keyof typeof EXTENSIONS;

/** The version of a feature that a family of languages never got. */
export const NEVER = Infinity;

/** The first desktop version, the first ES version, then the extensions that bring it to earlier ones. */
export type Availability = readonly [desktop: number, es: number, ...extensions: Extension[]];

const PACK_420: Availability = [420, NEVER, "GL_ARB_shading_language_420pack"];

/** The features, each named so that "<name> are not in GLSL 1.10" reads as a sentence. */
export const FEATURES = {
  "implicit conversions": [120, NEVER],
  "conversions from int to uint": [400, NEVER],
  "conversions of return values": PACK_420,
  // The suffix came with 1.20, but desktop drivers take it in 1.10 too.
  "float suffixes": [110, 300],
  "unsigned integers": [130, 300],
  "integer operators": [130, 300],
  "non-square matrices": [120, 300],
  "matrices built from matrices": [120, 100],
  "arrays as values": [120, 300],
  "array sizes on the type": [120, 100],
  "arrays without a size": [110, NEVER],
  "arrays of arrays": [430, NEVER, "GL_ARB_arrays_of_arrays"],
  "vertex inputs that are arrays": [150, NEVER],
  "varyings that are structs": [150, 300],
  "initialisers of uniforms": [120, NEVER],
  "initialiser lists": PACK_420,
  "const variables with run-time values": PACK_420,
  "swizzles of scalars": PACK_420,
  "lengths of vectors and matrices": PACK_420,
  "qualifiers in any order": PACK_420,
  "binding qualifiers": PACK_420,
  "built-in calls in constant expressions": [120, 100],
  "global in and out variables": [130, 300],
  "uniform blocks": [140, 300, "GL_ARB_uniform_buffer_object"],
  "block instance names": [150, 300],
  "in and out blocks": [150, NEVER],
  "locations of attributes and outputs": [330, 300, "GL_ARB_explicit_attrib_location"],
  "locations of varyings": [410, NEVER, "GL_ARB_separate_shader_objects"],
  "locations of uniforms": [430, NEVER, "GL_ARB_explicit_uniform_location"],
  "index qualifiers": [330, NEVER, "GL_ARB_explicit_attrib_location", "GL_EXT_blend_func_extended"],
  "constant expressions in layout qualifiers": [440, NEVER],
  "fragment coordinate conventions": [150, NEVER, "GL_ARB_fragment_coord_conventions"],
  "depth layouts": [420, NEVER, "GL_ARB_conservative_depth", "GL_EXT_conservative_depth"],
  "computed indices into samplers and blocks": [400, NEVER],
} as const satisfies Record<string, Availability>;

/** The name of a feature. */
export type Feature = keyof typeof FEATURES;
