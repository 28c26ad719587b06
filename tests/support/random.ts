/** Seeded random numbers, and the size of a fuzzing run. */

/** The seed of every fuzzer: `GLISSADE_SEED`, or 1. */
export const FUZZ_SEED: number = Number(Deno.env.get("GLISSADE_SEED") ?? 1);

/** How many cases a fuzzer tries: `quick` under `./dev test`, and `long` under `./dev fuzz`. */
export function fuzzCases(quick: number, long: number): number {
  return Deno.env.get("GLISSADE_FUZZ") === "long" ? long : quick;
}

/** The same seed gives the same sequence everywhere. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  /** A number from 0 up to, but not including, 1: a Weyl sequence through an integer hash. */
  float(): number {
    let bits = this.#state = (this.#state + 0x9e3779b9) | 0;
    bits = Math.imul(bits ^ bits >>> 16, 0x85ebca6b);
    bits = Math.imul(bits ^ bits >>> 13, 0xc2b2ae35);
    return ((bits ^ bits >>> 16) >>> 0) / 2 ** 32;
  }

  /** An integer from `low` to `high`, both included. */
  int(low: number, high: number): number {
    return low + Math.floor(this.float() * (high - low + 1));
  }

  chance(probability: number): boolean {
    return this.float() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.int(0, items.length - 1)];
  }

  bytes(length: number): Uint8Array<ArrayBuffer> {
    return Uint8Array.from({ length }, () => this.int(0, 255));
  }
}
