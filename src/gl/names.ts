/**
 * A name space of GL objects.
 * @module
 */
import { type NumberOutput, type Numbers, requireArray } from "./arguments.ts";
import { invalidOperation, requireNonNegative } from "./errors.ts";

/** A name is first reserved by `glGen*`, and gets its object when it is first bound. Names are not used twice. */
export class NameTable<T> {
  /** Null stands for a name that is only reserved. */
  readonly #objects = new Map<number, T | null>();
  #next = 1;

  /** A fresh name, with no object yet. */
  reserve(): number {
    while (this.#objects.has(this.#next)) this.#next++;
    this.#objects.set(this.#next, null);
    return this.#next++;
  }

  /** Whether the name is reserved or has an object. */
  has(name: number): boolean {
    return this.#objects.has(name);
  }

  get(name: number): T | null {
    return this.#objects.get(name) ?? null;
  }

  /** Gives a name its object, and returns the object. */
  set(name: number, object: T): T {
    this.#objects.set(name, object);
    return object;
  }

  delete(name: number): void {
    this.#objects.delete(name);
  }

  /** Refuses a name that `glGen*` did not give, for the kinds of object that insist on it. */
  requireGenerated(kind: string, name: number): void {
    if (!this.#objects.has(name)) throw invalidOperation(`${name} is not the name of a ${kind}`);
  }

  *objects(): IterableIterator<T> {
    for (const object of this.#objects.values()) if (object) yield object;
  }

  /** `glGen*`. */
  generate(argument: string, count: number, names: NumberOutput): void {
    requireNonNegative("n", count);
    requireArray(argument, names, count);
    for (let i = 0; i < count; i++) names[i] = this.reserve();
  }

  /** `glDelete*`: frees each name, and calls `release` with its object if it has one. */
  deleteAll(argument: string, count: number, names: Numbers, release: (object: T) => void): void {
    requireNonNegative("n", count);
    requireArray(argument, names, count);
    for (let i = 0; i < count; i++) {
      const object = this.get(names[i]);
      if (object) release(object);
      this.#objects.delete(names[i]);
    }
  }
}
