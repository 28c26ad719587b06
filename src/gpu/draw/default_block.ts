import type { Gpu } from "../gpu.ts";

/** A program's default block on the CPU, and its latest copy in the ring. */
export class DefaultBlock {
  readonly words: Int32Array;
  #offset = 0;
  #serial = 0;

  constructor(words: Int32Array) {
    this.words = words;
  }

  /** Says that `words` changed. */
  invalidate(): void {
    this.#serial = 0;
  }

  /** The ring offset of the present values, where they are in the ring; otherwise -1. */
  knownOffset(serial: number): number {
    return this.#serial === serial ? this.#offset : -1;
  }

  /** The ring offset of the present values, copying them there if need be. */
  place({ stream, limits }: Gpu): number {
    if (this.#serial !== stream.serial) {
      this.#serial = stream.serial;
      this.#offset = stream.ring.take(this.words.length * 4, limits.minUniformBufferOffsetAlignment);
      stream.ring.words.set(this.words, this.#offset >> 2);
    }
    return this.#offset;
  }
}
