/**
 * The per-submit arena for uniforms, streamed vertices and staged uploads.
 * @module
 */
import { GpuBuffer, roundUp } from "./gpu_buffer.ts";

/** Bytes in the ring. */
export const RING_SIZE = 4 << 20;
/** The most that a run of merged draws binds. It may begin anywhere in the ring, so the buffer is longer by this. */
export const MERGE_WINDOW = 512 << 10;
/** Left by {@linkcode UploadRing.allocate} for the uniforms of held-back draws, which can live nowhere else. */
const UNIFORM_RESERVE = MERGE_WINDOW + (256 << 10);

/**
 * Bytes are written on the CPU and uploaded in one `writeBuffer` just before the submit that reads them. The queue
 * orders that write after earlier submits, so one buffer serves for ever and bind groups over it stay valid.
 */
export class UploadRing {
  readonly buffer: GpuBuffer;
  readonly bytes: Uint8Array<ArrayBuffer> = new Uint8Array(RING_SIZE);
  readonly words: Int32Array = new Int32Array(this.bytes.buffer);
  /** Bytes taken since the last submit. */
  used = 0;

  constructor(device: GPUDevice) {
    this.buffer = new GpuBuffer(device, RING_SIZE + MERGE_WINDOW);
  }

  /** The offset of `size` free bytes, or -1 where they do not fit. */
  allocate(size: number, alignment: number): number {
    return roundUp(this.used, alignment) + size > RING_SIZE - UNIFORM_RESERVE ? -1 : this.take(size, alignment);
  }

  /** As `allocate`, but may reach into the reserve, and so cannot fail in a draw that began with room. */
  take(size: number, alignment: number): number {
    const offset = roundUp(this.used, alignment);
    this.used = offset + size;
    return offset;
  }

  upload(queue: GPUQueue): void {
    if (this.used > 0) queue.writeBuffer(this.buffer.handle, 0, this.bytes, 0, roundUp(this.used, 4));
    this.used = 0;
  }
}
