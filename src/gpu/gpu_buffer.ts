import { nextId } from "./bounded_cache.ts";
import { BufferUsage } from "./flags.ts";

/** The least multiple of `multiple` that is not below `value`. */
export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}

/** A `GPUBuffer` fit for every use, since GL never says in advance what a buffer is for. */
export class GpuBuffer {
  readonly id: number = nextId();
  readonly handle: GPUBuffer;
  readonly size: number;

  constructor(device: GPUDevice, size: number) {
    const { VERTEX, INDEX, UNIFORM, STORAGE, COPY_SRC, COPY_DST } = BufferUsage;
    this.size = size;
    this.handle = device.createBuffer({ size, usage: VERTEX | INDEX | UNIFORM | STORAGE | COPY_SRC | COPY_DST });
  }

  destroy(): void {
    this.handle.destroy();
  }
}

/** A place in a buffer. Hot paths keep one and overwrite it. */
export interface BufferSlice {
  buffer: GpuBuffer;
  offset: number;
}
