import type { Gpu } from "../../gpu/gpu.ts";
import { MirroredBuffer } from "../../gpu/mirrored_buffer.ts";
import * as GL from "../generated/constants.ts";

/** A range of a buffer that the user holds. */
export interface Mapping {
  readonly offset: number;
  readonly access: number;
  /** A copy: what the user writes to it after unmapping reaches nothing. */
  readonly bytes: Uint8Array;
}

/** A buffer object. */
export class Buffer {
  readonly name: number;
  /** Replaced when the size changes. Whoever changes the contents sets `DIRTY_BUFFERS`. */
  store: MirroredBuffer;
  usage: number = GL.GL_STATIC_DRAW;
  mapping: Mapping | null = null;
  /** WebGL keeps indices apart from other data, by the first binding. */
  holdsIndices: boolean | undefined;
  /** The name is gone, but a vertex array, a feedback object or a texture may still hold the buffer. */
  deleted = false;

  constructor(gpu: Gpu, name: number) {
    this.name = name;
    this.store = new MirroredBuffer(gpu, 0);
  }

  get size(): number {
    return this.store.size;
  }
}

/** An indexed binding point. A `size` of 0 stands for the whole buffer, however it is resized. */
export class BufferRange {
  buffer: Buffer | null = null;
  offset = 0;
  size = 0;

  /** The bytes of the range that the buffer has now. */
  get available(): number {
    const rest = Math.max((this.buffer?.size ?? 0) - this.offset, 0);
    return this.size ? Math.min(this.size, rest) : rest;
  }
}
