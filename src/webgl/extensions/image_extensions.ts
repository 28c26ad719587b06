/**
 * The extensions about texture formats, sampling and colour buffers. The state machine says which of them work.
 * @module
 */
import * as GL from "../../gl/generated/constants.ts";
import type { GLState } from "../../gl/state.ts";
import * as core from "../core.ts";
import * as webgl2 from "../methods/webgl2/mod.ts";
import { consecutive, type Extensions, numbered, suffixed } from "./extension.ts";

const ASTC_BLOCKS = "4x4 5x4 5x5 6x5 6x6 8x5 8x6 8x8 10x5 10x6 10x8 10x10 12x10 12x12";

function describe(): Extensions {
  const componentType = suffixed("_EXT", "FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE UNSIGNED_NORMALIZED");
  const astc = (format: string): string[] =>
    ASTC_BLOCKS.split(" ").map((block) => `COMPRESSED_${format}_ASTC_${block}_KHR`);
  const s3tc = (opaque: string, withAlpha: string): string[] => [
    `COMPRESSED_${opaque}_S3TC_DXT1_EXT`,
    ...[1, 3, 5].map((kind) => `COMPRESSED_${withAlpha}_S3TC_DXT${kind}_EXT`),
  ];
  return {
    EXT_color_buffer_float: { implies: ["EXT_float_blend"] },
    EXT_color_buffer_half_float: { constants: { ...suffixed("_EXT", "RGBA16F RGB16F"), ...componentType } },
    EXT_float_blend: {},
    EXT_sRGB: { constants: suffixed("_EXT", "SRGB SRGB_ALPHA SRGB8_ALPHA8 FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING") },
    EXT_texture_compression_bptc: {
      constants: suffixed(
        "_EXT",
        "COMPRESSED_RGBA_BPTC_UNORM COMPRESSED_SRGB_ALPHA_BPTC_UNORM COMPRESSED_RGB_BPTC_SIGNED_FLOAT " +
          "COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT",
      ),
    },
    EXT_texture_compression_rgtc: {
      constants: consecutive(
        GL.GL_COMPRESSED_RED_RGTC1,
        ["RED_RGTC1", "SIGNED_RED_RGTC1", "RED_GREEN_RGTC2", "SIGNED_RED_GREEN_RGTC2"].map((name) =>
          `COMPRESSED_${name}_EXT`
        ),
      ),
    },
    EXT_texture_filter_anisotropic: {
      constants: suffixed("_EXT", "TEXTURE_MAX_ANISOTROPY MAX_TEXTURE_MAX_ANISOTROPY"),
    },
    EXT_texture_mirror_clamp_to_edge: { constants: suffixed("_EXT", "MIRROR_CLAMP_TO_EDGE") },
    OES_fbo_render_mipmap: {},
    OES_texture_float: { implies: ["WEBGL_color_buffer_float"] },
    OES_texture_float_linear: {},
    OES_texture_half_float: { implies: ["EXT_color_buffer_half_float"], constants: { HALF_FLOAT_OES: 0x8d61 } },
    OES_texture_half_float_linear: {},
    WEBGL_color_buffer_float: {
      implies: ["EXT_float_blend"],
      constants: { ...suffixed("_EXT", "RGBA32F"), ...componentType },
    },
    WEBGL_compressed_texture_astc: {
      constants: { ...consecutive(0x93b0, astc("RGBA")), ...consecutive(0x93d0, astc("SRGB8_ALPHA8")) },
      methods: { getSupportedProfiles: () => ["ldr"] },
    },
    WEBGL_compressed_texture_etc: {
      constants: suffixed(
        "",
        "COMPRESSED_R11_EAC COMPRESSED_SIGNED_R11_EAC COMPRESSED_RG11_EAC COMPRESSED_SIGNED_RG11_EAC " +
          "COMPRESSED_RGB8_ETC2 COMPRESSED_SRGB8_ETC2 COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2 " +
          "COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2 COMPRESSED_RGBA8_ETC2_EAC COMPRESSED_SRGB8_ALPHA8_ETC2_EAC",
      ),
    },
    WEBGL_compressed_texture_etc1: { constants: { COMPRESSED_RGB_ETC1_WEBGL: 0x8d64 } },
    WEBGL_compressed_texture_s3tc: { constants: consecutive(0x83f0, s3tc("RGB", "RGBA")) },
    WEBGL_compressed_texture_s3tc_srgb: { constants: consecutive(0x8c4c, s3tc("SRGB", "SRGB_ALPHA")) },
    WEBGL_depth_texture: { constants: suffixed("_WEBGL", "UNSIGNED_INT_24_8") },
    WEBGL_draw_buffers: {
      constants: {
        ...numbered("COLOR_ATTACHMENT", GL.GL_COLOR_ATTACHMENT0, 16),
        ...numbered("DRAW_BUFFER", GL.GL_DRAW_BUFFER0, 16),
        ...suffixed("_WEBGL", "MAX_COLOR_ATTACHMENTS MAX_DRAW_BUFFERS"),
      },
      methods: { drawBuffersWEBGL: webgl2.drawBuffers },
    },
  };
}

/** Their descriptions. */
export function imageExtensions(): Extensions {
  return Object.fromEntries(
    Object.entries(describe()).map(([name, extension]) => {
      const supported = (gl: GLState): boolean => core.webglImageExtensions(gl.gpu, gl.webgl as 1 | 2).includes(name);
      return [name, { ...extension, supported }];
    }),
  );
}
