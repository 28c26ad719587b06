/** Moves texels between memory and surfaces, in order with the commands around them. */
import { TextureUsage } from "../flags.ts";
import type { ReadRecorder } from "../command_stream.ts";
import type { Gpu } from "../gpu.ts";
import { roundUp } from "../gpu_buffer.ts";
import { blit } from "./blit.ts";
import { type Box, type Texels, wholeBox } from "./geometry.ts";
import { type StorageFormat, storageFormat } from "./storage_formats.ts";
import { type Aspect, copyLocation, offsetLayer, scratchSurface, type Surface } from "./texture_storage.ts";

/** What WebGPU asks of the rows of a copy between a buffer and a texture. */
const ROW_ALIGNMENT = 256;
/** Above this, submitting what is recorded costs less than staging a copy behind it. */
const LARGEST_STAGED_WRITE = 1 << 20;
/** Well inside WebGPU's least `maxBufferSize`. */
const LARGEST_READ = 64 << 20;

/** The format in which an aspect of a surface crosses to and from memory. */
export function transferFormat({ storage: { format } }: Surface, aspect: Aspect): StorageFormat {
  return aspect === "color" ? format : storageFormat(aspect === "depth" ? "r32float" : "r8uint");
}

/** The blocks of a box, as a buffer holds them for a copy. */
class CopyShape {
  readonly rowBytes: number;
  readonly bytesPerRow: number;
  readonly rowsPerImage: number;
  readonly bytes: number;
  /** Not an array, which Deno converts through an iterator, at several microseconds. */
  readonly size: Required<GPUExtent3DDict>;

  constructor({ blockWidth, blockHeight, blockBytes }: StorageFormat, { width, height, depth }: Box) {
    this.size = { width: roundUp(width, blockWidth), height: roundUp(height, blockHeight), depthOrArrayLayers: depth };
    this.rowBytes = this.size.width / blockWidth * blockBytes;
    this.bytesPerRow = roundUp(this.rowBytes, ROW_ALIGNMENT);
    this.rowsPerImage = this.size.height / blockHeight;
    this.bytes = this.bytesPerRow * (this.rowsPerImage * depth - 1) + this.rowBytes;
  }

  within(buffer: GPUBuffer, offset: number): GPUTexelCopyBufferInfo {
    return { buffer, offset, bytesPerRow: this.bytesPerRow, rowsPerImage: this.rowsPerImage };
  }
}

/** Writes a box of texels in the aspect's {@linkcode transferFormat}, whose rows run forwards. It may submit. */
export function writeTexels(gpu: Gpu, surface: Surface, box: Box, aspect: Aspect, texels: Texels): void {
  gpu.stream.makeRoom();
  if (aspect === "color") return writeColor(gpu, offsetLayer(surface, box.z), box, texels);
  // WebGPU copies into neither part of an image nor most depth formats, so these are drawn.
  const staging = scratchSurface(gpu, transferFormat(surface, aspect), box);
  writeColor(gpu, staging, wholeBox(box), texels);
  for (let z = 0; z < box.depth; z++) {
    const [source, target] = [offsetLayer(staging, z), offsetLayer(surface, box.z + z)];
    blit(gpu, { source, target, rect: box, aspects: [aspect], origin: [-box.x, -box.y] });
  }
}

function writeColor(gpu: Gpu, surface: Surface, box: Box, texels: Texels): void {
  const { stream, device } = gpu;
  const { texture, inUse, format } = surface.storage;
  const shape = new CopyShape(format, box);
  const { rowStride, imageStride } = texels;
  const overlapping = rowStride < shape.rowBytes || (box.depth > 1 && imageStride < rowStride * shape.rowsPerImage);
  if (inUse) stream.endPass();
  if (overlapping || (inUse && stream.work > 0 && shape.bytes <= LARGEST_STAGED_WRITE)) {
    const target = copyLocation(surface, box.x, box.y);
    const { buffer, offset } = stream.stage(alignRows(texels, shape), ROW_ALIGNMENT);
    return stream.encoder().copyBufferToTexture(shape.within(buffer.handle, offset), target, shape.size);
  }
  if (inUse && stream.work > 0) stream.flush();
  const bytes = texels.bytes.subarray(texels.offset);
  device.queue.writeTexture(
    { texture, mipLevel: surface.level, origin: { x: box.x, y: box.y, z: surface.layer } },
    (bytes.buffer instanceof ArrayBuffer ? bytes : bytes.slice()) as Uint8Array<ArrayBuffer>,
    { bytesPerRow: rowStride, rowsPerImage: box.depth > 1 ? imageStride / rowStride : shape.rowsPerImage },
    shape.size,
  );
  stream.noteQueueWrite(shape.bytes);
}

function alignRows({ bytes, offset, rowStride, imageStride }: Texels, shape: CopyShape): Uint8Array {
  const aligned = new Uint8Array(shape.bytes);
  for (let z = 0, to = 0; z < shape.size.depthOrArrayLayers; z++) {
    for (let row = 0; row < shape.rowsPerImage; row++, to += shape.bytesPerRow) {
      const from = offset + z * imageStride + row * rowStride;
      aligned.set(bytes.subarray(from, from + shape.rowBytes), to);
    }
  }
  return aligned;
}

/** The box itself, or where it holds too much for one read, bands of its rows. */
export function splitRead({ storage: { format } }: Surface, box: Box): Box[] {
  const rowBytes = roundUp(box.width * (format.compressed ? 16 : format.blockBytes), ROW_ALIGNMENT);
  const rows = Math.floor(LARGEST_READ / rowBytes);
  if (box.height * box.depth <= rows) return [box];
  const bands = [];
  for (let z = box.z; z < box.z + box.depth; z++) {
    for (let y = 0; y < box.height; y += rows) {
      bands.push({ ...box, y: box.y + y, z, height: Math.min(rows, box.height - y), depth: 1 });
    }
  }
  return bands;
}

/** What the command stream's reads take, and how the bytes that they give are laid out. */
export interface TexelRead {
  readonly format: StorageFormat;
  readonly size: number;
  readonly record: ReadRecorder;
  readonly rowStride: number;
  readonly imageStride: number;
}

/**
 * Prepares to read a box, with its samples resolved and its blocks decoded. Hand the result to the stream at once.
 * With `format` set to a compressed surface's own, the blocks are read as they are.
 */
export function prepareRead(gpu: Gpu, surface: Surface, box: Box, aspect: Aspect, format?: StorageFormat): TexelRead {
  const { storage } = surface;
  format ??= storage.format.compressed ? storageFormat("rgba32float") : transferFormat(surface, aspect);
  const shape = new CopyShape(format, box);
  const direct = format === storage.format && storage.samples === 1 && storage.allows(TextureUsage.COPY_SRC);
  const staging = direct ? null : scratchSurface(gpu, format, box);
  for (let z = 0; staging && z < box.depth; z++) {
    const [source, target] = [offsetLayer(surface, box.z + z), offsetLayer(staging, z)];
    const srgb = !storage.format.compressed;
    blit(gpu, { source, target, rect: wholeBox(box), aspects: [aspect], origin: [box.x, box.y], srgb });
  }
  const from = staging ? copyLocation(staging) : copyLocation(offsetLayer(surface, box.z), box.x, box.y);
  return {
    format,
    size: shape.bytes,
    record: (encoder, buffer) => encoder.copyTextureToBuffer(from, shape.within(buffer, 0), shape.size),
    rowStride: shape.bytesPerRow,
    imageStride: shape.bytesPerRow * shape.rowsPerImage,
  };
}
