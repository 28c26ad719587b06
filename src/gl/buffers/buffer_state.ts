import type { Limits } from "../limits.ts";
import { NameTable } from "../names.ts";
import { type Buffer, BufferRange } from "./buffer.ts";

/** A context's buffers and binding points. The element binding is the vertex array's. */
export class BufferState {
  readonly names: NameTable<Buffer> = new NameTable();
  array: Buffer | null = null;
  copyRead: Buffer | null = null;
  copyWrite: Buffer | null = null;
  pixelPack: Buffer | null = null;
  pixelUnpack: Buffer | null = null;
  texture: Buffer | null = null;
  transformFeedback: Buffer | null = null;
  uniform: Buffer | null = null;
  readonly uniformRanges: readonly BufferRange[];

  constructor(limits: Limits) {
    this.uniformRanges = Array.from({ length: limits.maxUniformBufferBindings }, () => new BufferRange());
  }

  /** Frees a deleted buffer's GPU memory. A container that is `stillHolding` it carries on with the CPU's bytes. */
  release(buffer: Buffer, stillHolding: boolean): void {
    if (stillHolding) buffer.store.read();
    buffer.store.destroy();
    buffer.deleted = true;
  }

  destroy(): void {
    for (const buffer of this.names.objects()) buffer.store.destroy();
  }
}
