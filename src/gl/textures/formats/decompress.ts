/** Decodes, on the CPU, the compressed formats that an API's core has and the device lacks: ETC2, EAC and RGTC. */
import type { Extent } from "../../../gpu/textures/geometry.ts";
import { type StorageFormat, storageFormat } from "../../../gpu/textures/storage_formats.ts";
import { allocatePixels, type Pixels } from "../pixels/convert_pixels.ts";
import { storageLayout } from "../pixels/pixel_layout.ts";
import { decodeEac, decodeEtcColor } from "./etc_blocks.ts";

/** Decodes the block at a byte offset to 16 RGBA texels, in the units of the format that will hold them. */
type BlockDecoder = (data: DataView, at: number, texels: Float32Array) => void;

function decodeRgtc(data: DataView, at: number, kind: "unorm" | "snorm", texels: Float32Array, channel: number): void {
  const signed = kind === "snorm";
  const [first, second] = [at, at + 1].map((byte) => signed ? data.getInt8(byte) / 127 : data.getUint8(byte) / 255);
  const steps = first > second ? 7 : 5;
  const palette = [Math.max(first, -1), Math.max(second, -1)];
  for (let i = 1; i < steps; i++) palette.push(palette[0] + (palette[1] - palette[0]) * i / steps);
  palette.push(signed ? -1 : 0, 1);
  const halves = [data.getUint32(at + 1, true) >>> 8, data.getUint32(at + 4, true) >>> 8];
  for (let texel = 0; texel < 16; texel++) {
    texels[texel * 4 + channel] = palette[halves[texel >> 3] >> 3 * (texel & 7) & 7];
  }
}

function blockDecoder(name: GPUTextureFormat): BlockDecoder {
  if (name.startsWith("etc2-rgba8")) {
    return (data, at, texels) => {
      decodeEtcColor(data, at + 8, false, texels);
      decodeEac(data, at, "alpha", texels, 3);
    };
  }
  if (name.startsWith("etc2")) return (data, at, texels) => decodeEtcColor(data, at, name.includes("a1"), texels);
  const decodeChannel = name.startsWith("eac") ? decodeEac : decodeRgtc;
  const kind = name.endsWith("snorm") ? "snorm" : "unorm";
  const channels = storageFormat(name).blockBytes / 8;
  return (data, at, texels) => {
    for (let channel = 0; channel < channels; channel++) decodeChannel(data, at + channel * 8, kind, texels, channel);
  };
}

/** Decodes tightly packed blocks of the format `name` to pixels of the format that stands for it. */
export function decompress(blocks: Uint8Array, name: GPUTextureFormat, size: Extent, into: StorageFormat): Pixels {
  const pixels = allocatePixels(storageLayout(into), size);
  const { array } = pixels.layout.type;
  const output = new array(pixels.bytes.buffer, 0, pixels.bytes.length / array.BYTES_PER_ELEMENT);
  const channels = into.channels.length;
  const decode = blockDecoder(name);
  const { blockBytes } = storageFormat(name);
  const data = new DataView(blocks.buffer, blocks.byteOffset, blocks.length);
  const texels = new Float32Array(64);
  const { width, height, depth } = size;
  for (let z = 0, at = 0; z < depth; z++) {
    for (let top = 0; top < height; top += 4) {
      for (let left = 0; left < width; left += 4, at += blockBytes) {
        decode(data, at, texels);
        for (let texel = 0; texel < 16; texel++) {
          const x = left + (texel & 3);
          const y = top + (texel >> 2);
          if (x >= width || y >= height) continue;
          const to = ((z * height + y) * width + x) * channels;
          for (let i = 0; i < channels; i++) output[to + i] = texels[texel * 4 + i];
        }
      }
    }
  }
  return pixels;
}
