/**
 * The storage of a GL buffer: bytes on the CPU, and a copy on the GPU that catches up when a draw needs it.
 * @module
 */
import { nextId } from "./bounded_cache.ts";
import type { PendingRead } from "./command_stream.ts";
import { DerivedCache } from "./derived_cache.ts";
import type { Gpu } from "./gpu.ts";
import { type BufferSlice, GpuBuffer, roundUp } from "./gpu_buffer.ts";

/** A draw that reads no more than this of a rewritten buffer gets its own copy in the ring. */
const LARGEST_STREAMED_READ = 64 << 10;
/** Reads that may wait on one buffer, each holding a staging buffer. */
const MOST_PENDING_READS = 8;
/** Room for converted copies: bytes that become floats, and indices that become the edges of triangles. */
const DERIVED_BYTES_PER_BYTE = 24;
/** Below this, a loop beats making a view to copy from. */
const SHORT_COPY = 64;

/** A half-open range of bytes that grows to cover others. */
class Span {
  start = 0;
  end = 0;

  get empty(): boolean {
    return this.start >= this.end;
  }

  cover(start: number, end: number): void {
    const { empty } = this;
    this.start = empty ? start : Math.min(this.start, start);
    this.end = empty ? end : Math.max(this.end, end);
  }

  overlaps(start: number, end: number): boolean {
    return start < this.end && this.start < end;
  }

  clear(): void {
    this.start = this.end = 0;
  }
}

/**
 * The CPU's bytes serve index checks, format conversion, mapping and reads without a wait. A queue write runs before
 * commands that are not yet submitted, so where those read the old bytes, the new ones go elsewhere: to the ring, to
 * new storage, or through a copy that is recorded in order.
 */
export class MirroredBuffer {
  readonly size: number;
  /** Changes with the contents, and is never the same for two buffers: a key for what is derived from them. */
  version: number = nextId();
  readonly #gpu: Gpu;
  /** Padded to whole 16 bytes, so that WebGPU's alignment rules never reach past it. */
  readonly #padded: Uint8Array;
  readonly #bytes: Uint8Array;
  #storage: GpuBuffer | null = null;
  /** The user holds the `GPUBuffer`, so it may not be replaced. */
  #pinned = false;
  /** Where the CPU is ahead, and where the GPU is. At most one of the two is not empty. */
  readonly #cpuAhead = new Span();
  readonly #gpuAhead = new Span();
  /** What commands of submit `#busySerial` touch. */
  readonly #busy = new Span();
  #busySerial = 0;
  #pendingReads: PendingRead[] = [];
  #derived: DerivedCache | null = null;
  #derivedVersion = 0;

  /** Throws a `RangeError` where the memory cannot be had. */
  constructor(gpu: Gpu, size: number) {
    this.#gpu = gpu;
    this.size = size;
    this.#padded = new Uint8Array(roundUp(size, 16));
    this.#bytes = this.#padded.subarray(0, size);
  }

  /** The contents, to read. This waits for the GPU where it wrote them. */
  read(): Uint8Array {
    this.settle();
    if (!this.#gpuAhead.empty) this.#download();
    return this.#bytes;
  }

  /** The contents, for the caller to change bytes `start` to `end` at once. */
  modify(start: number, end: number): Uint8Array {
    const bytes = this.read();
    if (start < end) this.#cpuAhead.cover(start - start % 4, roundUp(end, 4));
    this.version = nextId();
    return bytes;
  }

  /** What has been computed from the present contents. */
  get derived(): DerivedCache {
    this.settle();
    this.#derived ??= new DerivedCache(this.#gpu, this.size * DERIVED_BYTES_PER_BYTE + (1 << 20));
    if (this.#derivedVersion !== this.version) this.#derived.clear();
    this.#derivedVersion = this.version;
    return this.#derived;
  }

  /** Adds a read whose consumer will {@linkcode modify} this buffer, to be settled before the buffer is next used. */
  awaitRead(read: PendingRead): void {
    if (this.#pendingReads.length >= MOST_PENDING_READS) this.settle();
    this.#pendingReads.push(read);
    this.version = nextId();
  }

  /** Takes in the reads that are on their way. This may submit. */
  settle(): void {
    const reads = this.#pendingReads;
    if (reads.length === 0) return;
    this.#pendingReads = [];
    if (!this.#gpuAhead.empty) this.#download();
    for (const read of reads) read.settle();
  }

  /** Says where the next command finds bytes `start` to `end`, which begin at a multiple of `alignment`. */
  locate(start: number, end: number, alignment: number, slice: BufferSlice): void {
    this.settle();
    const stale = this.#cpuAhead;
    if (stale.overlaps(start, end) && end - start <= LARGEST_STREAMED_READ && this.#isBusy(stale.start, stale.end)) {
      const { ring } = this.#gpu.stream;
      const offset = ring.allocate(end - start, alignment);
      if (offset >= 0) {
        const source = this.#padded;
        if (end - start > SHORT_COPY) ring.bytes.set(source.subarray(start, end), offset);
        else for (let from = start, to = offset; from < end;) ring.bytes[to++] = source[from++];
        slice.buffer = ring.buffer;
        slice.offset = offset;
        return;
      }
    }
    slice.buffer = this.resident(start, end);
    slice.offset = start;
  }

  /** The GPU's copy, up to date in bytes `start` to `end`, for the next command to read them. */
  resident(start: number, end: number): GpuBuffer {
    this.settle();
    if (!this.#storage || this.#cpuAhead.overlaps(start, end)) this.#upload();
    const { serial } = this.#gpu.stream;
    if (this.#busySerial !== serial) this.#busy.clear();
    this.#busySerial = serial;
    this.#busy.cover(start, end);
    return this.#storage!;
  }

  /** Records a copy into this buffer. All three numbers are multiples of 4. */
  copyFrom(source: GpuBuffer, sourceOffset: number, offset: number, size: number): void {
    const storage = this.resident(0, this.size);
    this.#gpu.stream.encoder().copyBufferToBuffer(source.handle, sourceOffset, storage.handle, offset, size);
    this.#gpuAhead.cover(offset, offset + size);
    this.version = nextId();
  }

  /** Whether reading would wait for the GPU. */
  get writtenByGpu(): boolean {
    return !this.#gpuAhead.empty;
  }

  /** Hands the `GPUBuffer` to the user's WebGPU code, which may write it: the CPU's bytes count as out of date. */
  share(): GPUBuffer {
    const { handle } = this.resident(0, this.size);
    this.#pinned = true;
    this.#gpuAhead.cover(0, this.#padded.length);
    this.version = nextId();
    return handle;
  }

  /** Frees the GPU's copy. The CPU's bytes remain, for whatever still refers to a deleted buffer. */
  destroy(): void {
    this.#derived?.clear();
    this.#dropStorage();
  }

  #dropStorage(): void {
    if (this.#storage) this.#gpu.stream.retire(this.#storage, this.size);
    this.#storage = null;
    this.#gpuAhead.clear();
    this.#cpuAhead.cover(0, this.#padded.length);
  }

  #isBusy(start: number, end: number): boolean {
    return this.#busySerial === this.#gpu.stream.serial && this.#busy.overlaps(start, end);
  }

  #upload(): void {
    const { device, stream } = this.#gpu;
    const stale = this.#cpuAhead;
    if (this.#isBusy(stale.start, stale.end) && !this.#pinned && (stale.end - stale.start) * 4 >= this.size) {
      this.#dropStorage();
    }
    if (!this.#storage) {
      this.#storage = new GpuBuffer(device, Math.max(this.#padded.length, 16));
      this.#busy.clear();
    }
    const bytes = this.#padded.subarray(stale.start, stale.end);
    if (this.#isBusy(stale.start, stale.end)) {
      const encoder = stream.encoder();
      const staged = stream.stage(bytes, 4);
      encoder.copyBufferToBuffer(staged.buffer.handle, staged.offset, this.#storage.handle, stale.start, bytes.length);
      this.#busy.cover(stale.start, stale.end);
    } else stream.writeBuffer(this.#storage, stale.start, bytes);
    stale.clear();
  }

  #download(): void {
    const { start, end } = this.#gpuAhead;
    this.#gpu.stream.read(
      end - start,
      (encoder, destination) => encoder.copyBufferToBuffer(this.#storage!.handle, start, destination, 0, end - start),
      (bytes) => this.#padded.set(bytes, start),
    );
    this.#gpuAhead.clear();
  }
}
