/** The compressed formats, in the families that extensions bring. */
import type { InternalFormat } from "./internal_formats.ts";

/** Compressed formats that come together and share their rules. */
export interface CompressionFamily {
  readonly webglExtension: string;
  /** The names in `GL_EXTENSIONS`. */
  readonly extensions: readonly string[];
  /** The API whose core has the family. Where the device lacks it, it is decoded on the CPU. */
  readonly coreOf?: "gl" | "gles";
  /** WebGL wants level 0 to be whole blocks. */
  readonly wholeBlocks: boolean;
  /** The device feature that lets it be a 3D texture. */
  readonly volumeFeature?: string;
  /** The enum, components and storage of each format. */
  readonly members: readonly (readonly [number, string, GPUTextureFormat])[];
}

/** `OES_compressed_ETC1_RGB8_texture`'s format, which is a subset of ETC2 and cannot be updated in part. */
export const ETC1_RGB8 = 0x8d64;

const ASTC_BLOCKS = "4x4 5x4 5x5 6x5 6x6 8x5 8x6 8x8 10x5 10x6 10x8 10x10 12x10 12x12".split(" ");

/** Every family. */
export const COMPRESSION_FAMILIES: readonly CompressionFamily[] = [{
  webglExtension: "WEBGL_compressed_texture_etc",
  extensions: [],
  coreOf: "gles",
  wholeBlocks: false,
  members: [
    [0x9270, "r", "eac-r11unorm"],
    [0x9271, "r", "eac-r11snorm"],
    [0x9272, "rg", "eac-rg11unorm"],
    [0x9273, "rg", "eac-rg11snorm"],
    [0x9274, "rgb", "etc2-rgb8unorm"],
    [0x9275, "rgb", "etc2-rgb8unorm-srgb"],
    [0x9276, "rgba", "etc2-rgb8a1unorm"],
    [0x9277, "rgba", "etc2-rgb8a1unorm-srgb"],
    [0x9278, "rgba", "etc2-rgba8unorm"],
    [0x9279, "rgba", "etc2-rgba8unorm-srgb"],
  ],
}, {
  webglExtension: "WEBGL_compressed_texture_etc1",
  extensions: ["GL_OES_compressed_ETC1_RGB8_texture"],
  wholeBlocks: false,
  members: [[ETC1_RGB8, "rgb", "etc2-rgb8unorm"]],
}, {
  webglExtension: "WEBGL_compressed_texture_s3tc",
  extensions: ["GL_EXT_texture_compression_s3tc"],
  wholeBlocks: true,
  members: [
    [0x83f0, "rgb", "bc1-rgba-unorm"],
    [0x83f1, "rgba", "bc1-rgba-unorm"],
    [0x83f2, "rgba", "bc2-rgba-unorm"],
    [0x83f3, "rgba", "bc3-rgba-unorm"],
  ],
}, {
  webglExtension: "WEBGL_compressed_texture_s3tc_srgb",
  extensions: ["GL_EXT_texture_compression_s3tc_srgb"],
  wholeBlocks: true,
  members: [
    [0x8c4c, "rgb", "bc1-rgba-unorm-srgb"],
    [0x8c4d, "rgba", "bc1-rgba-unorm-srgb"],
    [0x8c4e, "rgba", "bc2-rgba-unorm-srgb"],
    [0x8c4f, "rgba", "bc3-rgba-unorm-srgb"],
  ],
}, {
  webglExtension: "EXT_texture_compression_rgtc",
  extensions: ["GL_EXT_texture_compression_rgtc"],
  coreOf: "gl",
  wholeBlocks: true,
  members: [
    [0x8dbb, "r", "bc4-r-unorm"],
    [0x8dbc, "r", "bc4-r-snorm"],
    [0x8dbd, "rg", "bc5-rg-unorm"],
    [0x8dbe, "rg", "bc5-rg-snorm"],
  ],
}, {
  webglExtension: "EXT_texture_compression_bptc",
  extensions: ["GL_ARB_texture_compression_bptc", "GL_EXT_texture_compression_bptc"],
  wholeBlocks: true,
  volumeFeature: "texture-compression-bc-sliced-3d",
  members: [
    [0x8e8c, "rgba", "bc7-rgba-unorm"],
    [0x8e8d, "rgba", "bc7-rgba-unorm-srgb"],
    [0x8e8e, "rgb", "bc6h-rgb-float"],
    [0x8e8f, "rgb", "bc6h-rgb-ufloat"],
  ],
}, {
  webglExtension: "WEBGL_compressed_texture_astc",
  extensions: ["GL_KHR_texture_compression_astc_ldr"],
  wholeBlocks: false,
  members: ASTC_BLOCKS.flatMap((block, i) => [
    [0x93b0 + i, "rgba", `astc-${block}-unorm` as GPUTextureFormat] as const,
    [0x93d0 + i, "rgba", `astc-${block}-unorm-srgb` as GPUTextureFormat] as const,
  ]),
}];

/** The members of every family, as internal formats. */
export function listCompressedFormats(): InternalFormat[] {
  return COMPRESSION_FAMILIES.flatMap((compression) =>
    compression.members.map(([id, components, storage]): InternalFormat => {
      const kind = storage.endsWith("float") ? "float" : storage.endsWith("snorm") ? "snorm" : "unorm";
      const bits = Array(components.length).fill(kind === "float" ? 16 : storage.startsWith("eac") ? 11 : 8);
      return { id, components, bits, kind, srgb: storage.endsWith("srgb"), storage, esTypes: [], compression };
    })
  );
}
