/** Writes the `GL_*` constants. */
import type { Registry } from "./registry.ts";

/** Extensions that we offer and whose constants are not all in a core version. */
const EXTENSIONS = [
  "GL_ARB_half_float_pixel",
  "GL_EXT_disjoint_timer_query",
  "GL_EXT_sRGB",
  "GL_EXT_texture_compression_bptc",
  "GL_EXT_texture_compression_rgtc",
  "GL_EXT_texture_compression_s3tc",
  "GL_EXT_texture_compression_s3tc_srgb",
  "GL_EXT_texture_filter_anisotropic",
  "GL_EXT_texture_format_BGRA8888",
  "GL_EXT_texture_norm16",
  "GL_EXT_texture_storage",
  "GL_KHR_parallel_shader_compile",
  "GL_KHR_texture_compression_astc_ldr",
  "GL_OES_compressed_ETC1_RGB8_texture",
  "GL_OES_texture_half_float",
];

/**
 * The source of constants.ts. It holds every core version, not only ours, so that a program that mentions a later
 * constant still loads, and learns from `GL_INVALID_ENUM` that the feature is missing, as it would on a real driver.
 */
export function writeConstants(registry: Registry): string {
  const features = [...registry.versions, ...EXTENSIONS.map((name) => registry.extensions.get(name)!)];
  let source = "";
  for (const name of new Set(features.flatMap((feature) => feature.constants))) {
    const value = registry.constants.get(name)!;
    const literal = Number.isSafeInteger(Number(value)) ? value : `${value}n`;
    source += `/** ${value} */\nexport const ${name} = ${literal};\n`;
  }
  return source;
}
