/** The default framebuffer as a picture. None of this depends on GL's state, or changes it. */
import { TextureUsage } from "../../gpu/flags.ts";
import { blit } from "../../gpu/textures/blit.ts";
import { wholeBox } from "../../gpu/textures/geometry.ts";
import { storageFormat } from "../../gpu/textures/storage_formats.ts";
import { TextureStorage } from "../../gpu/textures/texture_storage.ts";
import { prepareRead, splitRead } from "../../gpu/textures/transfer.ts";
import type { ReadRecorder } from "../../gpu/command_stream.ts";
import type { ReadConsumer } from "../../gpu/read_back.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import type { AttachedImage } from "./framebuffer.ts";

function colorBuffer(gl: GLState): AttachedImage {
  const color = gl.framebuffers.default.color(GL.GL_BACK);
  if (!color || gl.lost) throw new Error("Cannot use the drawing buffer: the context is lost or destroyed");
  return color;
}

/** Starts the reads that fill the picture, each by `start`. */
function readPicture(
  gl: GLState,
  start: (size: number, record: ReadRecorder, consume: ReadConsumer) => void,
): Uint8Array<ArrayBuffer> {
  const { image: { size }, surface } = colorBuffer(gl);
  const rowBytes = size.width * 4;
  const pixels = new Uint8Array(rowBytes * size.height);
  for (const band of splitRead(surface, wholeBox(size))) {
    const read = prepareRead(gl.gpu, surface, band, "color");
    start(read.size, read.record, (bytes) => {
      for (let y = band.y, from = 0; y < band.y + band.height; y++, from += read.rowStride) {
        pixels.set(bytes.subarray(from, from + rowBytes), (size.height - 1 - y) * rowBytes);
      }
    });
  }
  return pixels;
}

/** RGBA bytes, top row first. */
export function readDrawingBuffer(gl: GLState): Uint8Array<ArrayBuffer> {
  return readPicture(gl, (...read) => gl.gpu.stream.read(...read));
}

/** As {@linkcode readDrawingBuffer}, by standard WebGPU alone. The pixels are those at the time of the call. */
export async function readDrawingBufferAsync(gl: GLState): Promise<Uint8Array<ArrayBuffer>> {
  const reads: Promise<void>[] = [];
  const pixels = readPicture(gl, (...read) => reads.push(gl.gpu.stream.readAsync(...read)));
  await Promise.all(reads);
  return pixels;
}

/** Gives every buffer its first contents again, as a browser does after it has shown a frame. */
export function clearDrawingBuffer(gl: GLState): void {
  for (const image of new Set(gl.framebuffers.default.images)) image.blank(gl.gpu);
}

/** Draws the picture, right way up and stretched to fit, to the current texture of a configured canvas context. */
export function presentDrawingBuffer(gl: GLState, context: Pick<GPUCanvasContext, "getCurrentTexture">): void {
  const { image: { size: from }, surface } = colorBuffer(gl);
  const texture = context.getCurrentTexture();
  if (!(texture.usage & TextureUsage.RENDER_ATTACHMENT)) {
    throw new TypeError("Cannot present: the canvas context was configured without the usage RENDER_ATTACHMENT");
  }
  const size = { width: texture.width, height: texture.height, depth: 1 };
  const shape = { format: storageFormat(texture.format), size, levels: 1, samples: 1, volume: false };
  blit(gl.gpu, {
    source: surface,
    target: { storage: new TextureStorage(gl.gpu, shape, texture), level: 0, layer: 0 },
    rect: wholeBox(size),
    scale: [from.width / size.width, -from.height / size.height],
    origin: [0, from.height],
    linear: from.width !== size.width || from.height !== size.height,
  });
  gl.gpu.stream.flush();
}
