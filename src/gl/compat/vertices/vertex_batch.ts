import * as GL from "../../generated/constants.ts";
import type { ScalarKind } from "../../vertex_arrays/vertex_array.ts";
import { ATTRIBUTE_SLOTS } from "./slots.ts";

/** The vertices of one primitive, for the modes whose primitives are independent, so that their ranges can be joined. */
const INDEPENDENT_VERTICES: Record<number, number> = {
  [GL.GL_POINTS]: 1,
  [GL.GL_LINES]: 2,
  [GL.GL_TRIANGLES]: 3,
  [GL.GL_QUADS]: 4,
};

/** What one `glDrawArrays` of a batch draws. */
export interface Primitives {
  readonly mode: number;
  readonly first: number;
  count: number;
}

/** Vertices from any number of `glBegin` and `glEnd` pairs, interleaved, with four words for each attribute. */
export class VertexBatch {
  /** The attributes that a vertex has, in their order. */
  readonly slots: number[] = [];
  /** Parallel to `slots`. */
  readonly kinds: ScalarKind[] = [];
  readonly primitives: Primitives[] = [];
  vertexCount = 0;
  #words = new Int32Array(1024);
  /** By slot, its index in `slots`, or -1. */
  readonly #places = new Int8Array(ATTRIBUTE_SLOTS).fill(-1);
  /** The next vertex. */
  readonly #floats = new Float32Array(ATTRIBUTE_SLOTS * 4);
  readonly #ints = new Int32Array(this.#floats.buffer);
  #mode = 0;
  #first = 0;

  /** The vertices so far. */
  get bytes(): Uint8Array {
    return new Uint8Array(this.#words.buffer, 0, this.vertexCount * this.slots.length * 16);
  }

  has(slot: number): boolean {
    return this.#places[slot] >= 0;
  }

  /** Sets an attribute of the vertices to come. If it is a new one, the vertices so far get this value too. */
  set(slot: number, x: number, y: number, z: number, w: number, kind: ScalarKind): void {
    const isNew = this.#places[slot] < 0;
    if (isNew) this.#places[slot] = this.slots.push(slot) - 1;
    const place = this.#places[slot], next = kind === "float" ? this.#floats : this.#ints;
    this.kinds[place] = kind;
    next[place * 4] = x;
    next[place * 4 + 1] = y;
    next[place * 4 + 2] = z;
    next[place * 4 + 3] = w;
    if (isNew) this.#widen();
  }

  /** Appends the next vertex. */
  addVertex(): void {
    const size = this.slots.length * 4, start = this.vertexCount++ * size;
    this.#reserve(start + size);
    const words = this.#words, next = this.#ints;
    for (let i = 0; i < size; i++) words[start + i] = next[i];
  }

  begin(mode: number): void {
    this.#mode = mode;
    this.#first = this.vertexCount;
  }

  end(): void {
    const mode = this.#mode, first = this.#first, unit = INDEPENDENT_VERTICES[mode];
    if (unit) this.vertexCount -= (this.vertexCount - first) % unit;
    const count = this.vertexCount - first, last = this.primitives.at(-1);
    if (unit && last?.mode === mode) last.count += count;
    else if (count > 0) this.primitives.push({ mode, first, count });
  }

  clear(): void {
    this.slots.length =
      this.kinds.length =
      this.primitives.length =
      this.vertexCount =
        0;
    this.#places.fill(-1);
  }

  #reserve(length: number): void {
    if (length <= this.#words.length) return;
    const words = new Int32Array(length * 2);
    words.set(this.#words);
    this.#words = words;
  }

  /** Makes room for the last attribute in each vertex, working backwards so that nothing is overwritten unread. */
  #widen(): void {
    const size = this.slots.length * 4, oldSize = size - 4;
    this.#reserve(this.vertexCount * size);
    for (let vertex = this.vertexCount - 1; vertex >= 0; vertex--) {
      this.#words.copyWithin(vertex * size, vertex * oldSize, (vertex + 1) * oldSize);
      for (let i = oldSize; i < size; i++) this.#words[vertex * size + i] = this.#ints[i];
    }
  }
}
