import { MirroredBuffer } from "../../../gpu/mirrored_buffer.ts";
import { Buffer } from "../../buffers/buffer.ts";
import { DIRTY_BUFFERS, DIRTY_VERTEX_ARRAY } from "../../dirty.ts";
import { drawArrays } from "../../draw/draw_calls.ts";
import { outOfMemory } from "../../errors.ts";
import * as GL from "../../generated/constants.ts";
import type { GLState } from "../../state.ts";
import { type ScalarKind, VertexArray } from "../../vertex_arrays/vertex_array.ts";
import { compatOf } from "../access.ts";
import { MATERIAL_LOCATIONS } from "../material_slots.ts";
import { FIRST_MATERIAL } from "./slots.ts";
import type { Primitives, VertexBatch } from "./vertex_batch.ts";

const COMPONENT_TYPES: Record<ScalarKind, number> = { float: GL.GL_FLOAT, int: GL.GL_INT, uint: GL.GL_UNSIGNED_INT };

/** A batch in a buffer, with the vertex array that describes it. The user can name neither. */
export class Geometry {
  readonly #gl: GLState;
  readonly #buffer: Buffer;
  readonly #vertexArray = new VertexArray(0);
  #primitives: readonly Primitives[] = [];
  /** A bit for each material slot that its vertices carry. */
  #materials = 0;

  constructor(gl: GLState) {
    this.#gl = gl;
    this.#buffer = new Buffer(gl.gpu, 0);
  }

  /** Takes a copy of a batch, in place of what it held. */
  load(batch: VertexBatch): this {
    const { bytes, slots, kinds } = batch, buffer = this.#buffer, { arrays } = this.#vertexArray;
    if (bytes.length > buffer.size) {
      const { maxBufferSize } = this.#gl.limits;
      if (bytes.length > maxBufferSize) throw outOfMemory("the vertices do not fit in a buffer");
      buffer.store.destroy();
      buffer.store = new MirroredBuffer(this.#gl.gpu, Math.min(Math.max(bytes.length, buffer.size * 2), maxBufferSize));
    }
    buffer.store.modify(0, bytes.length).set(bytes);
    this.#gl.dirty |= DIRTY_BUFFERS;
    this.#primitives = [...batch.primitives];
    this.#materials = 0;
    for (const array of arrays) array.enabled = false;
    slots.forEach((slot, place) => {
      if (slot >= FIRST_MATERIAL) {
        const location = MATERIAL_LOCATIONS[slot - FIRST_MATERIAL];
        if (batch.has(location)) return;
        this.#materials |= 1 << slot - FIRST_MATERIAL;
        slot = location;
      }
      const array = arrays[slot];
      array.enabled = true;
      array.type = COMPONENT_TYPES[kinds[place]];
      array.integer = kinds[place] !== "float";
      array.stride = slots.length * 16;
      array.offset = place * 16;
      array.buffer = buffer;
    });
    return this;
  }

  /** Draws it with the present state. Attributes that it lacks have their current values. */
  draw(): void {
    const gl = this.#gl, { bound } = gl.vertexArrays, { pipeline } = compatOf(gl);
    gl.vertexArrays.bound = this.#vertexArray;
    gl.dirty |= DIRTY_VERTEX_ARRAY;
    pipeline.vertexMaterials = this.#materials;
    try {
      for (const { mode, first, count } of this.#primitives) drawArrays(gl, mode, first, count);
    } finally {
      gl.vertexArrays.bound = bound;
      gl.dirty |= DIRTY_VERTEX_ARRAY;
      pipeline.vertexMaterials = 0;
    }
  }

  destroy(): void {
    this.#buffer.store.destroy();
  }
}
