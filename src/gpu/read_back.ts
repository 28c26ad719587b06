/**
 * Bringing bytes back from the GPU, synchronously where Deno allows it.
 *
 * Deno's `mapAsync` blocks until the GPU is done before it returns its promise, so `getMappedRange` works straight
 * after the call. That is Deno's behaviour and not the standard's: this file alone relies on it, and proves it first.
 * @module
 */
import { BufferUsage, MapMode } from "./flags.ts";
import { collectNativeGarbage } from "./native_garbage.ts";

const SMALLEST_BUFFER = 256;
/** Larger buffers are not kept between reads. */
const LARGEST_POOLED_BUFFER = 16 << 20;
const PROOF = 0x600df00d;

/** Receives the bytes of a read. They are gone once it returns. */
export type ReadConsumer = (bytes: Uint8Array) => void;

/** Mappable buffers, pooled by size, and the two ways of mapping them. */
export class ReadBack {
  /** Whether {@linkcode mapNow} works in this runtime. Set by {@linkcode prove}. */
  synchronous = false;
  readonly #device: GPUDevice;
  readonly #pool = new Map<number, GPUBuffer>();

  constructor(device: GPUDevice) {
    this.#device = device;
  }

  /** Finds out whether a value that is written comes back at once. */
  prove(): void {
    const buffer = this.acquire(4);
    this.#device.queue.writeBuffer(buffer, 0, Uint32Array.of(PROOF));
    this.#device.queue.submit([]);
    try {
      this.#mapBlocking(buffer, 4, (bytes) => this.synchronous = new Uint32Array(bytes.buffer, 0, 1)[0] === PROOF);
    } catch {
      this.synchronous = false;
    }
  }

  /** A buffer of at least `size` bytes to copy into. Mapping it gives it back. */
  acquire(size: number): GPUBuffer {
    const rounded = size > LARGEST_POOLED_BUFFER
      ? Math.ceil(size / 8) * 8
      : 2 ** Math.ceil(Math.log2(Math.max(size, SMALLEST_BUFFER)));
    const pooled = this.#pool.get(rounded);
    if (pooled) {
      this.#pool.delete(rounded);
      return pooled;
    }
    const usage = BufferUsage.MAP_READ | BufferUsage.COPY_DST;
    // Deno panics in an early getMappedRange unless the buffer has been mapped once before.
    const buffer = this.#device.createBuffer({ size: rounded, usage, mappedAtCreation: true });
    buffer.unmap();
    return buffer;
  }

  /** Throws, saying what to do instead, where a read cannot be synchronous. */
  requireSynchronous(): void {
    if (this.synchronous) return;
    throw new Error(
      "Cannot read from the GPU synchronously: this runtime's mapAsync does not block. " +
        "Read with toPNG(), or through a pixel buffer and a fence",
    );
  }

  /** Waits for the submitted commands, and passes on the buffer's first `size` bytes. */
  mapNow(buffer: GPUBuffer, size: number, consume: ReadConsumer): void {
    this.requireSynchronous();
    collectNativeGarbage("blocking read");
    this.#mapBlocking(buffer, size, consume);
  }

  /** As {@linkcode mapNow}, by the standard's means. */
  async mapLater(buffer: GPUBuffer, size: number, consume: ReadConsumer): Promise<void> {
    await buffer.mapAsync(MapMode.READ, 0, mappable(size));
    this.#consume(buffer, size, consume);
    buffer.destroy();
  }

  #mapBlocking(buffer: GPUBuffer, size: number, consume: ReadConsumer): void {
    buffer.mapAsync(MapMode.READ, 0, mappable(size)).catch(ignoreAbort);
    this.#consume(buffer, size, consume);
    if (buffer.size > LARGEST_POOLED_BUFFER || this.#pool.has(buffer.size)) buffer.destroy();
    else this.#pool.set(buffer.size, buffer);
  }

  #consume(buffer: GPUBuffer, size: number, consume: ReadConsumer): void {
    try {
      consume(new Uint8Array(buffer.getMappedRange(0, mappable(size)), 0, size));
    } finally {
      buffer.unmap();
    }
  }
}

function mappable(size: number): number {
  return Math.max(8, Math.ceil(size / 8) * 8);
}

/** The promise of a blocking map settles after the buffer is unmapped again, and has nothing to add. */
function ignoreAbort(): void {}
