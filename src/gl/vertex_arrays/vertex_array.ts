/**
 * Vertex array objects and current attribute values.
 * @module
 */
import type { Buffer } from "../buffers/buffer.ts";
import * as GL from "../generated/constants.ts";
import { NameTable } from "../names.ts";

/**
 * Slots 0 to 15 are the generic attributes. The compatibility profile's arrays follow: the built-in attribute that a
 * program has at location `n` reads slot `CONVENTIONAL_SLOTS + n`. Location 0 reads whichever of its two is enabled.
 */
export const CONVENTIONAL_SLOTS = 16;
/** The slots of a vertex array. */
export const SLOT_COUNT = 32;

/** Where one attribute's values come from. Whoever changes it sets `DIRTY_VERTEX_ARRAY`. */
export class AttributeArray {
  enabled = false;
  /** 1 to 4, or `GL_BGRA`. */
  size = 4;
  type: number = GL.GL_FLOAT;
  normalized = false;
  /** Set by `glVertexAttribIPointer`. */
  integer = false;
  /** As it was given: 0 means tightly packed. */
  stride = 0;
  buffer: Buffer | null = null;
  offset = 0;
  /** Client memory, read at each draw, where there is no buffer. */
  client: ArrayBufferView | null = null;
  divisor = 0;
}

/** A vertex array object. */
export class VertexArray {
  readonly name: number;
  readonly arrays: readonly AttributeArray[];
  elementBuffer: Buffer | null = null;

  constructor(name: number, slots: number = SLOT_COUNT) {
    this.name = name;
    this.arrays = Array.from({ length: slots }, () => new AttributeArray());
  }
}

/** The scalar type of an attribute or a current value. */
export type ScalarKind = "float" | "int" | "uint";

/** A context's vertex arrays, and the values of attributes whose array is disabled. */
export class VertexArrayState {
  readonly names: NameTable<VertexArray> = new NameTable();
  readonly default: VertexArray = new VertexArray(0);
  bound: VertexArray = this.default;
  /** Four components for each slot, in three views of the same memory. Set `DIRTY_VERTEX_ARRAY` on a change. */
  readonly currentFloats: Float32Array = new Float32Array(SLOT_COUNT * 4).map((_, i) => i % 4 === 3 ? 1 : 0);
  readonly currentInts: Int32Array = new Int32Array(this.currentFloats.buffer);
  readonly currentUints: Uint32Array = new Uint32Array(this.currentFloats.buffer);
  readonly currentKinds: ScalarKind[] = new Array(SLOT_COUNT).fill("float");
}
