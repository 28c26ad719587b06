/**
 * Caches that forget what has not been used for a while.
 * @module
 */

/**
 * A map of at most twice `generationSize` entries. When the young generation fills, the old one is dropped, which is
 * nearly least-recently-used and costs a hit nothing.
 */
export class BoundedCache<K, V> {
  #young = new Map<K, V>();
  #old = new Map<K, V>();
  readonly #generationSize: number;

  constructor(generationSize: number) {
    this.#generationSize = generationSize;
  }

  get(key: K): V | undefined {
    const young = this.#young.get(key);
    if (young !== undefined) return young;
    const old = this.#old.get(key);
    return old === undefined ? undefined : this.set(key, old);
  }

  /** Stores the value and returns it. */
  set(key: K, value: V): V {
    if (this.#young.size >= this.#generationSize) {
      this.#old = this.#young;
      this.#young = new Map();
    }
    this.#young.set(key, value);
    return value;
  }

  /** The cached value, or else a new one. The closure allocates, so hot paths use `get` and `set`. */
  obtain(key: K, create: () => V): V {
    return this.get(key) ?? this.set(key, create());
  }
}

/** A reusable key: a sequence of 32-bit integers. */
export class SequenceKey {
  readonly words: Int32Array = new Int32Array(256);
  length = 0;
  hash = 0;

  reset(): this {
    this.length = this.hash = 0;
    return this;
  }

  add(word: number): this {
    this.words[this.length++] = word;
    const mixed = Math.imul(this.hash ^ word, 0x9e3779b1) + 1;
    this.hash = mixed ^ mixed >>> 15;
    return this;
  }

  equals(words: Int32Array): boolean {
    if (words.length !== this.length) return false;
    for (let i = 0; i < words.length; i++) if (words[i] !== this.words[i]) return false;
    return true;
  }
}

interface SequenceEntry<V> {
  readonly words: Int32Array;
  readonly value: V;
  readonly next: SequenceEntry<V> | undefined;
}

/** Keeps a hash in V8's small integers, which are not boxed. */
const SMALL_INTEGER_MASK = 0x3fffffff;

/** A bounded cache whose look-up, by {@linkcode SequenceKey}, allocates nothing. */
export class SequenceCache<V> {
  readonly #chains: BoundedCache<number, SequenceEntry<V>>;

  constructor(generationSize: number) {
    this.#chains = new BoundedCache(generationSize);
  }

  get(key: SequenceKey): V | undefined {
    let entry = this.#chains.get(key.hash & SMALL_INTEGER_MASK);
    while (entry && !key.equals(entry.words)) entry = entry.next;
    return entry?.value;
  }

  /** Stores the value and returns it. */
  set(key: SequenceKey, value: V): V {
    const hash = key.hash & SMALL_INTEGER_MASK;
    this.#chains.set(hash, { words: key.words.slice(0, key.length), value, next: this.#chains.get(hash) });
    return value;
  }
}

let lastId = 0;

/** A positive number that stands for an object in cache keys. */
export function nextId(): number {
  return lastId = lastId % 0x7fffffff + 1;
}
