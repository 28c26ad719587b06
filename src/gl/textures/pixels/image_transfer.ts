/** Moves pixels between images and the caller's memory, converting them on the way. */
import type { Gpu } from "../../../gpu/gpu.ts";
import type { Box, Extent } from "../../../gpu/textures/geometry.ts";
import type { Aspect, Surface } from "../../../gpu/textures/texture_storage.ts";
import { prepareRead, splitRead, type TexelRead, transferFormat, writeTexels } from "../../../gpu/textures/transfer.ts";
import { noteBufferChange } from "../../buffers/data.ts";
import * as GL from "../../generated/constants.ts";
import type { GLState } from "../../state.ts";
import { isColor, storageSwizzle } from "../formats/internal_formats.ts";
import type { Image } from "../image.ts";
import type { Memory, Upload } from "./client_memory.ts";
import { allocatePixels, convertPixels, type Pixels, pixelsAs } from "./convert_pixels.ts";
import type { Conversion } from "./row_conversion.ts";
import { type PixelLayout, pixelLayout, storageLayout } from "./pixel_layout.ts";

/** The caller's memory, and how pixels are to lie in it. */
export interface Destination extends Omit<Pixels, "bytes"> {
  readonly memory: Memory;
}

/** The aspects of an image that pixels have. */
function aspectsOf(components: string): Aspect[] {
  if (components === "ds") return ["depth", "stencil"];
  return [components === "d" ? "depth" : components === "s" ? "stencil" : "color"];
}

function aspectLayout(layout: PixelLayout, aspect: Aspect): PixelLayout {
  return aspect === "color" ? layout : { ...layout, components: aspect[0] };
}

/** Writes pixels to a box of an image. */
export function writePixels(gpu: Gpu, image: Image, box: Box, { pixels, alpha }: Upload): void {
  const { format } = image;
  const surface = image.surface!;
  const conversion: Conversion = isColor(format) ? { swizzle: storageSwizzle(format), range: format.range, alpha } : {};
  for (const aspect of aspectsOf(pixels.layout.components)) {
    if (aspect === "stencil" && !surface.storage.format.stencil) continue;
    const layout = aspectLayout(storageLayout(transferFormat(surface, aspect)), aspect);
    writeTexels(gpu, surface, box, aspect, pixelsAs(pixels, layout, box, conversion));
  }
}

function receivedPixels(read: TexelRead, aspect: Aspect, bytes: Uint8Array): Pixels {
  const { rowStride, imageStride, format } = read;
  return { bytes, offset: 0, rowStride, imageStride, layout: aspectLayout(storageLayout(format), aspect) };
}

/** The bytes of the caller's memory, to write at once. */
export function writeMemory(gl: GLState, memory: Memory): Uint8Array {
  if (!memory.buffer) return memory.bytes;
  noteBufferChange(gl);
  return memory.buffer.store.modify(memory.start, memory.end).subarray(memory.start, memory.end);
}

function deliver(pixels: Pixels, to: Destination, bytes: Uint8Array, size: Extent, conversion: Conversion): void {
  const { offset, rowStride, imageStride, layout, swapBytes } = to;
  convertPixels(pixels, { bytes, offset, rowStride, imageStride, layout, swapBytes }, size, conversion);
}

/** Reads a box of a surface. Into a pixel buffer, nothing waits for the GPU until the buffer is used. */
export function readPixelsInto(gl: GLState, surface: Surface, box: Box, to: Destination, conversion: Conversion): void {
  for (const band of splitRead(surface, box)) {
    const offset = to.offset + (band.y - box.y) * to.rowStride + (band.z - box.z) * to.imageStride;
    readBand(gl, surface, band, band === box ? to : { ...to, offset }, conversion);
  }
}

function readBand(gl: GLState, surface: Surface, box: Box, to: Destination, conversion: Conversion): void {
  const { gpu } = gl;
  const { memory } = to;
  if (to.layout.components === "ds") {
    return deliver(readDepthStencil(gpu, surface, box), to, writeMemory(gl, memory), box, conversion);
  }
  const [aspect] = aspectsOf(to.layout.components);
  if (!memory.buffer) {
    const read = prepareRead(gpu, surface, box, aspect);
    return gpu.stream.read(read.size, read.record, (bytes) => {
      deliver(receivedPixels(read, aspect, bytes), to, memory.bytes, box, conversion);
    });
  }
  gpu.stream.makeRoom();
  const read = prepareRead(gpu, surface, box, aspect);
  const { buffer: { store }, start, end } = memory;
  store.awaitRead(gpu.stream.readLater(read.size, read.record, (bytes) => {
    deliver(receivedPixels(read, aspect, bytes), to, store.modify(start, end).subarray(start, end), box, conversion);
  }));
  noteBufferChange(gl);
}

function readDepthStencil(gpu: Gpu, surface: Surface, box: Box): Pixels {
  const both = allocatePixels(pixelLayout(GL.GL_DEPTH_STENCIL, GL.GL_FLOAT_32_UNSIGNED_INT_24_8_REV), box);
  for (const [aspect, at, length] of [["depth", 0, 4], ["stencil", 4, 1]] as const) {
    const read = prepareRead(gpu, surface, box, aspect);
    gpu.stream.read(read.size, read.record, (bytes) => {
      for (let row = 0, to = at; row < box.height * box.depth; row++) {
        for (let x = 0, from = row * read.rowStride; x < box.width; x++, to += 8) {
          for (let i = 0; i < length; i++) both.bytes[to + i] = bytes[from++];
        }
      }
    });
  }
  return both;
}
