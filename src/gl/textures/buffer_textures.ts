/** Buffer textures. WebGPU has none, so the buffer's bytes are copied to the rows of a 2D texture. */
import { nextId } from "../../gpu/bounded_cache.ts";
import type { BoundTexture } from "../../gpu/render_target.ts";
import { wholeBox } from "../../gpu/textures/geometry.ts";
import { SamplerCache } from "../../gpu/textures/sampler_cache.ts";
import { isFilterable } from "../../gpu/textures/storage_formats.ts";
import type { SamplerSlot } from "../../wgsl/program_layout.ts";
import type { Buffer } from "../buffers/buffer.ts";
import { invalidOperation, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { exactPixelFormat } from "./formats/format_rules.ts";
import { allFormats, type InternalFormat, isColor, sampleTypeOf } from "./formats/internal_formats.ts";
import { allocateStorage, Image, type ImageDescription, storageFormatOf } from "./image.ts";
import { allocatePixels } from "./pixels/convert_pixels.ts";
import { writePixels } from "./pixels/image_transfer.ts";
import { type PixelLayout, pixelLayout } from "./pixels/pixel_layout.ts";

const ROW_TEXELS = 4096;

/** `GL_MAX_TEXTURE_BUFFER_SIZE`. */
export const MAX_BUFFER_TEXELS = ROW_TEXELS * ROW_TEXELS;

/** The layout of the formats that a buffer can hold: those whose components are whole, equal and not signed fractions. */
function texelLayout(format: InternalFormat): PixelLayout | undefined {
  const { components, bits, kind } = format;
  const plain = bits.every((size) => size === bits[0] && size % 8 === 0) && kind !== "snorm" && !format.srgb;
  if (!plain || !isColor(format) || format.compression || (components === "rgb" && bits[0] < 32)) return undefined;
  const normalizedType = bits[0] === 8 ? GL.GL_UNSIGNED_BYTE : GL.GL_UNSIGNED_SHORT;
  const floatType = bits[0] === 16 ? GL.GL_HALF_FLOAT : GL.GL_FLOAT;
  const type = format.esTypes[0] ?? (kind === "float" ? floatType : normalizedType);
  return pixelLayout(components === "i" ? GL.GL_RED : exactPixelFormat(format), type);
}

/** The buffer behind a texture, and the copy of it that shaders read. */
export class BufferTexels {
  readonly buffer: Buffer;
  readonly format: InternalFormat;
  readonly #gl: GLState;
  readonly #layout: PixelLayout;
  #copy: { image: Image; bound: BoundTexture; count: number } | null = null;
  #copiedVersion = 0;

  constructor(gl: GLState, buffer: Buffer, format: InternalFormat, layout: PixelLayout) {
    this.#gl = gl;
    this.buffer = buffer;
    this.format = format;
    this.#layout = layout;
  }

  /** The number of texels. */
  get count(): number {
    return Math.min(Math.floor(this.buffer.size / this.#layout.pixelBytes), MAX_BUFFER_TEXELS);
  }

  /** The one image that queries see. */
  get description(): ImageDescription {
    const { format, count } = this;
    return { internalFormat: format.id, format, size: { width: count, height: 1, depth: 1 }, samples: 0 };
  }

  /** Brings the copy up to date, and gives it to a slot. */
  bind(slot: SamplerSlot): BoundTexture {
    const { gpu } = this.#gl;
    const { count, buffer: { store } } = this;
    if (count === 0 || slot.sampleType !== sampleTypeOf(this.format)) {
      return gpu.service(SamplerCache).placeholder(slot);
    }
    if (this.#copy?.count !== count) this.#allocate(count);
    const { image, bound } = this.#copy!;
    if (this.#copiedVersion !== store.version) {
      const pixels = allocatePixels(this.#layout, image.size);
      pixels.bytes.set(store.read().subarray(0, count * this.#layout.pixelBytes));
      writePixels(gpu, image, wholeBox(image.size), { pixels });
      this.#copiedVersion = store.version;
    }
    return bound;
  }

  release(): void {
    this.#copy?.image.moveTo(null);
    this.#copy = null;
    this.#copiedVersion = 0;
  }

  #allocate(count: number): void {
    const { gpu } = this.#gl;
    const size = { width: Math.min(count, ROW_TEXELS), height: Math.ceil(count / ROW_TEXELS), depth: 1 };
    const storage = allocateStorage(gpu, {
      format: storageFormatOf(gpu, this.description),
      size,
      levels: 1,
      samples: 1,
      volume: false,
    });
    this.release();
    this.#copy = {
      count,
      image: new Image({ ...this.description, size }, { storage, level: 0, layer: 0 }),
      bound: {
        id: nextId(),
        view: storage.sampledView("2d", 0, 1),
        sampler: null,
        filterable: isFilterable(gpu.device, storage.format),
        emulation: { texelCount: count },
      },
    };
  }
}

/** `glTexBuffer`. */
export function texBuffer(gl: GLState, target: number, internalFormat: number, name: number): void {
  if (target !== GL.GL_TEXTURE_BUFFER) throw unknownEnum("buffer texture target", target);
  const format = allFormats().get(internalFormat);
  const layout = format && texelLayout(format);
  if (!layout) throw unknownEnum("format for a buffer texture", internalFormat);
  const buffer = gl.buffers.names.get(name);
  if (name !== 0 && !buffer) throw invalidOperation(`${name} is not the name of a buffer`);
  const texture = gl.textures.bound("buffer");
  texture.releaseImages();
  texture.bufferTexels = buffer && new BufferTexels(gl, buffer, format, layout);
}
