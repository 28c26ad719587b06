/**
 * One WebGPU vertex buffer of a draw, and the GL arrays that it carries.
 * @module
 */
import { SequenceKey } from "../../gpu/bounded_cache.ts";
import type { DerivedData } from "../../gpu/derived_cache.ts";
import type { BufferSlice, GpuBuffer } from "../../gpu/gpu_buffer.ts";
import { outOfMemory } from "../errors.ts";
import type { GLState } from "../state.ts";
import { elementBytes } from "../vertex_arrays/attribute_types.ts";
import type { AttributeArray, ScalarKind } from "../vertex_arrays/vertex_array.ts";
import { DERIVED } from "./draw_request.ts";
import { convertAttribute, formatKey, strideOf, type VertexFormat } from "./vertex_formats.ts";

const MOST_CONVERTED_BYTES = 1 << 28;

/** One shader input as a stream carries it. */
export class StreamMember {
  location = 0;
  slot = 0;
  kind: ScalarKind = "float";
  array!: AttributeArray;
  format!: VertexFormat;
  /** In bytes, where the stream's `base` is measured from. */
  offset = 0;
}

interface Conversion {
  readonly data: DerivedData;
  readonly elements: number;
}

const key = new SequenceKey();

/** The vertices, or with a divisor the instances, that an array has values for. */
export function capacityOf(array: AttributeArray): number {
  const spare = (array.buffer?.size ?? array.client!.byteLength) - array.offset - elementBytes(array);
  return spare < 0 ? 0 : (Math.floor(spare / strideOf(array)) + 1) * (array.divisor || 1);
}

/** Kept and refilled, so that planning a draw allocates nothing. */
export class VertexStream implements BufferSlice {
  /**
   * `direct`: interleaved arrays of one buffer or one piece of client memory, read as they are.
   * `converted`: arrays that the CPU rewrites as 32-bit words.
   * `constant`: current values, with a stride of 0.
   */
  kind: "direct" | "converted" | "constant" = "direct";
  perInstance = false;
  stride = 0;
  /** The bytes that the members of element 0 span. */
  base = 0;
  end = 0;
  readonly members: StreamMember[] = [];
  memberCount = 0;
  /** Where {@linkcode locate} found the first element. */
  buffer!: GpuBuffer;
  offset = 0;

  readonly #constants = new Int32Array(16 * 4);
  #constantsAt: BufferSlice | null = null;
  #constantsSerial = 0;
  #constantCount = 0;

  /** Finds elements `start` to `end` for the next command. */
  locate(gl: GLState, start: number, end: number): void {
    if (this.kind === "constant") return this.#locateConstants(gl);
    const { array, kind } = this.members[0];
    if (this.kind === "direct") {
      const from = this.base + start * this.stride;
      const to = this.end + (end - 1) * this.stride;
      if (array.buffer) array.buffer.store.locate(from, to, 4, this);
      else this.#moveTo(gl.gpu.stream.stage(new Uint8Array(array.client!.buffer, from, to - from), 4));
    } else if (array.buffer && this.memberCount === 1) {
      const { derived } = array.buffer.store;
      key.reset().add(DERIVED.attribute).add(formatKey(array.type, array.size, kind, array.normalized))
        .add(array.stride).add(array.offset).add(array.divisor | 0);
      let conversion = derived.get<Conversion>(key);
      if (!conversion || conversion.elements < end) {
        const elements = Math.min(Math.max(end, 2 * (conversion?.elements ?? 0)), capacityOf(array));
        conversion = derived.set(key, { data: derived.adopt(this.#convert(0, elements)), elements });
      }
      conversion.data.locate(this);
      this.offset += start * this.stride;
    } else this.#moveTo(gl.gpu.stream.stage(this.#convert(start, end), 4));
  }

  #convert(start: number, end: number): Uint8Array {
    const size = (end - start) * this.stride;
    if (size > MOST_CONVERTED_BYTES) throw outOfMemory("the draw has too many vertices to convert their format");
    const buffer = new ArrayBuffer(size);
    for (const { array, kind, offset } of this.members.slice(0, this.memberCount)) {
      convertAttribute(array, kind, start, end, { buffer, offset: offset / 4, stride: this.stride / 4 });
    }
    return new Uint8Array(buffer);
  }

  /** Unchanged values stay where they are, so that they do not come between draws that could merge. */
  #locateConstants({ gpu: { stream }, vertexArrays: { currentInts } }: GLState): void {
    const words = this.memberCount * 4;
    let same = this.#constantsSerial === stream.serial && words <= this.#constantCount;
    for (let i = 0; i < words; i++) {
      const word = currentInts[this.members[i >> 2].slot * 4 + (i & 3)];
      same &&= this.#constants[i] === word;
      this.#constants[i] = word;
    }
    if (!same) {
      this.#constantsAt = stream.stage(new Uint8Array(this.#constants.buffer, 0, words * 4), 4);
      this.#constantsSerial = stream.serial;
      this.#constantCount = words;
    }
    this.#moveTo(this.#constantsAt!);
  }

  #moveTo({ buffer, offset }: BufferSlice): void {
    this.buffer = buffer;
    this.offset = offset;
  }
}
