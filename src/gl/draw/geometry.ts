/**
 * Which vertices a draw uses, and how WebGPU is to put them together.
 * @module
 */
import { SequenceKey } from "../../gpu/bounded_cache.ts";
import { DerivedCache, DerivedData } from "../../gpu/derived_cache.ts";
import type { BufferSlice } from "../../gpu/gpu_buffer.ts";
import type { MirroredBuffer } from "../../gpu/mirrored_buffer.ts";
import { invalidOperation, outOfMemory } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { DERIVED, type DrawRequest } from "./draw_request.ts";
import { assemble, assembledWords, type AssemblyStyle, verticesPerPrimitive } from "./primitive_assembly.ts";

/** By mode; WebGPU has no loops, fans or quads. */
const NATIVE_TOPOLOGIES: readonly (GPUPrimitiveTopology | undefined)[] = [
  "point-list",
  "line-list",
  undefined,
  "line-strip",
  "triangle-list",
  "triangle-strip",
];
const LIST_TOPOLOGIES: readonly GPUPrimitiveTopology[] = ["point-list", "line-list", "triangle-list"];
const MOST_ASSEMBLED_WORDS = 1 << 25;
const PATTERN_BUDGET = 16 << 20;

/** What a scan of some indices found. */
interface IndexRange {
  /** Of the indices that do not restart; `least` is above `greatest` where there are none. */
  readonly least: number;
  readonly greatest: number;
  readonly restarts: boolean;
}

const key = new SequenceKey();

/** The geometry of the draw in hand. */
export class Geometry {
  topology: GPUPrimitiveTopology = "triangle-list";
  /** Undefined where vertices come in order. */
  indexFormat: GPUIndexFormat | undefined;
  /** Of WebGPU's draw, and before its indices are located. */
  first = 0;
  count = 0;
  baseVertex = 0;
  /** The vertices that are read: from `vertexStart` up to, not including, `vertexEnd`. */
  vertexStart = 0;
  vertexEnd = 0;
  readonly style: AssemblyStyle = {
    lastProvokes: true,
    provokingFirst: false,
    polygonMode: GL.GL_FILL,
    withFacing: false,
  };

  readonly #gl: GLState;
  /** Index lists for draws without indices. */
  readonly #patterns: DerivedCache;
  #store: MirroredBuffer | null = null;
  #storeOffset = 0;
  #data: DerivedData | null = null;

  constructor(gl: GLState) {
    this.#gl = gl;
    this.#patterns = new DerivedCache(gl.gpu, PATTERN_BUDGET);
  }

  /** Works out a draw in the present `style`. A vertex stage that pulls takes only lists, with 32-bit indices. */
  resolve(request: DrawRequest, pulled: boolean): void {
    const { mode, count } = request;
    const { provokingFirst, lastProvokes, polygonMode } = this.style;
    const strip = mode === GL.GL_LINE_STRIP || mode === GL.GL_TRIANGLE_STRIP;
    const reordered = (provokingFirst && lastProvokes && mode !== GL.GL_POINTS) || polygonMode !== GL.GL_FILL;
    const topology = reordered || (pulled && strip) ? undefined : NATIVE_TOPOLOGIES[mode];
    if (topology) this.topology = topology;
    this.count = strip ? count : count - count % verticesPerPrimitive(mode);
    this.#store = this.#data = null;
    if (request.indexBytes !== 0) return this.#resolveIndexed(request, topology !== undefined && !pulled, strip);
    this.vertexStart = request.first;
    this.vertexEnd = request.first + count;
    this.indexFormat = undefined;
    this.first = topology ? request.first : 0;
    this.baseVertex = topology ? 0 : request.first;
    if (!topology) this.#useList(request, this.#patterns, -1);
  }

  /** Says where the indices are, for a draw that has them. */
  locateIndices(slice: BufferSlice): void {
    if (this.#data) return this.#data.locate(slice);
    const bytes = this.count * (this.indexFormat === "uint16" ? 2 : 4);
    this.#store!.locate(this.#storeOffset, this.#storeOffset + bytes, 4, slice);
  }

  destroy(): void {
    this.#patterns.clear();
  }

  #resolveIndexed(request: DrawRequest, native: boolean, strip: boolean): void {
    const { indexBytes, clientIndices, baseVertex } = request;
    const { render, vertexArrays, webgl, gpu } = this.#gl;
    const allOnes = indexBytes === 4 ? 0xffffffff : (1 << indexBytes * 8) - 1;
    let restart = render.primitiveRestart ? render.primitiveRestartIndex : -1;
    if (render.primitiveRestartFixedIndex || webgl === 2) restart = allOnes;
    const store = clientIndices ? null : vertexArrays.bound.elementBuffer!.store;
    const derived = store?.derived ?? null;

    describeIndices(DERIVED.indexRange, request, restart);
    let range = derived?.get<IndexRange>(key);
    if (!range) {
      range = scan(this.#readIndices(request), restart);
      derived?.set(key, range);
    }
    if (range.least > range.greatest) return void (this.count = 0);
    this.vertexStart = range.least + baseVertex;
    this.vertexEnd = range.greatest + 1 + baseVertex;
    if (this.vertexStart < 0) throw invalidOperation("the base vertex makes an index negative");
    this.first = 0;
    this.baseVertex = baseVertex;

    // WebGPU restarts every strip at an index of all ones, and nothing else at any.
    const restartsAlike = strip
      ? range.greatest !== allOnes && (!range.restarts || restart === allOnes)
      : !range.restarts;
    if (!native || !restartsAlike || indexBytes === 1 || request.first % indexBytes !== 0) {
      return this.#useList(request, derived, restart);
    }
    this.indexFormat = indexBytes === 2 ? "uint16" : "uint32";
    this.#store = store;
    this.#storeOffset = request.first;
    if (clientIndices) this.#data = new DerivedData(gpu, clientIndices);
  }

  #useList(request: DrawRequest, cache: DerivedCache | null, restart: number): void {
    const { mode, count, indexBytes } = request;
    const { style } = this;
    describeIndices(DERIVED.indexList, request, restart).add(mode).add(style.polygonMode)
      .add(+style.lastProvokes | +style.provokingFirst << 1 | +style.withFacing << 2);
    let data = cache?.get<DerivedData>(key);
    if (!data) {
      if (assembledWords(mode, count, style) > MOST_ASSEMBLED_WORDS) {
        throw outOfMemory("the draw has too many vertices for the index list that its mode needs");
      }
      const list = assemble(mode, count, indexBytes ? this.#readIndices(request) : null, restart, style);
      data = cache ? cache.set(key, cache.adopt(list)) : new DerivedData(this.#gl.gpu, list);
    }
    const outline = style.polygonMode === GL.GL_LINE ? 2 : 1;
    this.topology = LIST_TOPOLOGIES[(style.polygonMode === GL.GL_FILL ? verticesPerPrimitive(mode) : outline) - 1];
    this.indexFormat = "uint32";
    this.count = data.bytes.length / (style.withFacing ? 16 : 4);
    this.#data = data;
  }

  #readIndices({ clientIndices, first, count, indexBytes }: DrawRequest): Uint8Array | Uint16Array | Uint32Array {
    let bytes = clientIndices ??
      this.#gl.vertexArrays.bound.elementBuffer!.store.read().subarray(first, first + count * indexBytes);
    if (indexBytes === 1) return bytes;
    if (bytes.byteOffset % indexBytes !== 0) bytes = bytes.slice();
    return new (indexBytes === 2 ? Uint16Array : Uint32Array)(bytes.buffer as ArrayBuffer, bytes.byteOffset, count);
  }
}

function describeIndices(kind: number, { first, count, indexBytes }: DrawRequest, restart: number): SequenceKey {
  return key.reset().add(kind).add(indexBytes ? first : 0).add(count).add(restart < 0 ? indexBytes : -indexBytes)
    .add(restart | 0);
}

function scan(indices: ArrayLike<number>, restart: number): IndexRange {
  let [least, greatest, restarts] = [0xffffffff, -1, false];
  for (let i = 0; i < indices.length; i++) {
    const index = indices[i];
    if (index === restart) restarts = true;
    else {
      if (index < least) least = index;
      if (index > greatest) greatest = index;
    }
  }
  return { least, greatest, restarts };
}
