/**
 * Vertices and indices that the CPU computed because WebGPU cannot read GL's as they are.
 * @module
 */
import { SequenceCache, type SequenceKey } from "./bounded_cache.ts";
import type { Gpu } from "./gpu.ts";
import { type BufferSlice, GpuBuffer, roundUp } from "./gpu_buffer.ts";

/** Data up to this size goes through the ring once in each submit; more gets a buffer, if it is used again. */
const LARGEST_STAGED = 16 << 10;
const ENTRIES = 4096;

/** Computed bytes, and where the GPU has them. */
export class DerivedData {
  readonly bytes: Uint8Array;
  readonly #gpu: Gpu;
  #staged: BufferSlice | null = null;
  #stagedSerial = 0;
  #storage: GpuBuffer | null = null;

  constructor(gpu: Gpu, data: ArrayBufferView) {
    this.#gpu = gpu;
    this.bytes = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  }

  /** Says where the next command finds the bytes. */
  locate(slice: BufferSlice): void {
    const { device, stream } = this.#gpu;
    if (this.#stagedSerial !== stream.serial && !this.#storage) {
      if (this.#staged && this.bytes.length > LARGEST_STAGED) {
        this.#storage = new GpuBuffer(device, roundUp(this.bytes.length, 4));
        stream.writeBuffer(this.#storage, 0, this.bytes);
      }
      this.#staged = this.#storage ? { buffer: this.#storage, offset: 0 } : stream.stage(this.bytes, 4);
      this.#stagedSerial = stream.serial;
    }
    slice.buffer = this.#staged!.buffer;
    slice.offset = this.#staged!.offset;
  }

  /** Frees the GPU's copy. The data stays usable, and is staged again where it is. */
  release(): void {
    if (this.#storage) this.#gpu.stream.retire(this.#storage, this.bytes.length);
    this.#storage = this.#staged = null;
    this.#stagedSerial = 0;
  }
}

/** Facts and data derived from one source. It starts afresh when it outgrows its budget. */
export class DerivedCache {
  readonly #gpu: Gpu;
  readonly #budget: number;
  #values: SequenceCache<unknown> | null = null;
  #data: DerivedData[] = [];
  #bytes = 0;

  constructor(gpu: Gpu, budget: number) {
    this.#gpu = gpu;
    this.#budget = budget;
  }

  /** The first word of a key tells the kinds of value apart. */
  get<T>(key: SequenceKey): T | undefined {
    return this.#values?.get(key) as T | undefined;
  }

  set<T>(key: SequenceKey, value: T): T {
    return (this.#values ??= new SequenceCache(ENTRIES)).set(key, value) as T;
  }

  /** Wraps bytes whose GPU memory this cache is to free. */
  adopt(bytes: ArrayBufferView): DerivedData {
    if (this.#bytes > this.#budget || this.#data.length > ENTRIES) this.clear();
    const data = new DerivedData(this.#gpu, bytes);
    this.#data.push(data);
    this.#bytes += bytes.byteLength;
    return data;
  }

  clear(): void {
    for (const data of this.#data) data.release();
    this.#values = null;
    this.#data.length = this.#bytes = 0;
  }
}
