/**
 * A software driver allocates and frees megabytes for each batch. glibc hands them back to the system each time, and
 * the page faults can take ten times as long as the drawing.
 * @module
 */

/** Just under the most that glibc adapts to. */
const BLOCK_BYTES = 31 << 20;

let done = false;

/** glibc keeps freed memory once it has freed one large block: see "dynamic mmap threshold" in mallopt(3). */
export function keepFreedMemory(): void {
  if (!done) new ArrayBuffer(BLOCK_BYTES).transfer(0);
  done = true;
}
