/**
 * Counting samples. A GL query spans passes and a WebGPU one may not, so a count is the sum of segments.
 * @module
 */
import { BufferUsage } from "../flags.ts";
import type { Gpu } from "../gpu.ts";

const SLOTS = 1024;
const BYTES_PER_SLOT = 8;

/** The samples of one GL query, as far as they have been collected. */
export class SampleCounter {
  samples = 0;
  /** Segments whose result is still on the GPU. */
  pendingSegments = 0;
}

/** The device's one query set. */
export class OcclusionSlots {
  readonly #gpu: Gpu;
  readonly #querySet: GPUQuerySet;
  readonly #results: GPUBuffer;
  #counters: SampleCounter[] = [];

  constructor(gpu: Gpu) {
    const { device, stream } = this.#gpu = gpu;
    const usage = BufferUsage.QUERY_RESOLVE | BufferUsage.COPY_SRC;
    this.#results = device.createBuffer({ size: SLOTS * BYTES_PER_SLOT, usage });
    stream.endPass();
    stream.occlusionQuerySet = this.#querySet = device.createQuerySet({ type: "occlusion", count: SLOTS });
  }

  /** Call before a draw that counts: it may open a segment, and so may a draw that is still held back. */
  makeRoom(): void {
    if (this.#counters.length > SLOTS - 4) this.collect();
  }

  /** The slot of a new segment. */
  open(counter: SampleCounter): number {
    counter.pendingSegments++;
    return this.#counters.push(counter) - 1;
  }

  /** Waits for the GPU, and adds every segment to its counter. */
  collect(): void {
    const { stream } = this.#gpu;
    stream.endPass();
    const counters = this.#counters;
    if (counters.length === 0) return;
    this.#counters = [];
    const size = counters.length * BYTES_PER_SLOT;
    stream.read(size, (encoder, destination) => {
      encoder.resolveQuerySet(this.#querySet, 0, counters.length, this.#results, 0);
      encoder.copyBufferToBuffer(this.#results, 0, destination, 0, size);
    }, (bytes) => {
      const results = new BigUint64Array(bytes.buffer, bytes.byteOffset, counters.length);
      counters.forEach((counter, slot) => {
        counter.samples += Number(results[slot]);
        counter.pendingSegments--;
      });
    });
  }
}
