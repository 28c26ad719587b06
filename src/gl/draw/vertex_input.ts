/**
 * The bound vertex array, as the streams that feed a program.
 * @module
 */
import { nextId, SequenceCache, SequenceKey } from "../../gpu/bounded_cache.ts";
import { BadArgument } from "../arguments.ts";
import { requireUsable } from "../buffers/bindings.ts";
import { invalidOperation } from "../errors.ts";
import type { GLState } from "../state.ts";
import { COMPONENT_TYPES, componentsOf } from "../vertex_arrays/attribute_types.ts";
import { type AttributeArray, CONVENTIONAL_SLOTS, type ScalarKind } from "../vertex_arrays/vertex_array.ts";
import type { DrawRequest } from "./draw_request.ts";
import type { ShaderInput } from "./program_cache.ts";
import { matchingFormat, strideOf, wordFormat } from "./vertex_formats.ts";
import { capacityOf, StreamMember, VertexStream } from "./vertex_stream.ts";

/** Streams that are kept for when all others are taken: constants, and conversions by vertex and by instance. */
const FALLBACK_STREAMS = 3;
/** Storage buffers of a pulling shader that are not streams: the indices, and the output of a capture. */
const OTHER_STORAGE_BUFFERS = 2;

/** A layout of streams. Interned, so `id` stands for it in keys. */
export interface VertexLayout {
  readonly id: number;
  readonly buffers: readonly GPUVertexBufferLayout[];
}

const key = new SequenceKey();
const layouts = new SequenceCache<VertexLayout>(1024);

/** Plans streams when the program or the vertex array changes, and locates them for each draw. */
export class VertexInput {
  readonly streams: VertexStream[] = [];
  streamCount = 0;
  layout!: VertexLayout;
  hasInstanceStreams = false;
  /** Some stream is copied for each draw, so the vertices before the draw's own are better left out. */
  copiesPerDraw = false;

  readonly #gl: GLState;
  readonly #pulled: boolean;
  readonly #mostStreams: number;
  readonly #members: StreamMember[] = [];
  #memberCount = 0;
  #vertexCapacity = 0;
  #instanceCapacity = 0;

  constructor(gl: GLState, pulled: boolean) {
    const { maxVertexBuffers, maxStorageBuffersPerShaderStage } = gl.gpu.limits;
    this.#gl = gl;
    this.#pulled = pulled;
    this.#mostStreams = pulled ? maxStorageBuffersPerShaderStage - OTHER_STORAGE_BUFFERS : maxVertexBuffers;
  }

  /** Sorts a program's inputs into streams. */
  plan(inputs: readonly ShaderInput[]): void {
    const { arrays } = this.#gl.vertexArrays.bound;
    if (this.#gl.webgl) requireBuffersBehind(arrays);
    this.streamCount = 0;
    this.#memberCount = inputs.length;
    const crowded = inputs.length > this.#mostStreams;
    for (let i = 0; i < inputs.length; i++) {
      const member = this.#members[i] ??= new StreamMember();
      member.location = inputs[i].location;
      member.kind = inputs[i].kind;
      member.slot = member.location === 0 ? this.#slotOfPosition(inputs[i].slot) : inputs[i].slot;
      member.array = arrays[member.slot];
      if (this.#gl.webgl === 2) this.#requireMatchingKind(member);
      const full = crowded && this.streamCount >= this.#mostStreams - FALLBACK_STREAMS;
      if (!member.array.enabled) this.#append(this.#find("constant", false), member, 4);
      else if (!member.array.buffer && !member.array.client) {
        throw invalidOperation(`the array of attribute ${member.location} is enabled, but points at nothing`);
      } else if (!this.#addDirect(member, full)) {
        const perInstance = member.array.divisor > 0;
        const stream = full ? this.#find("converted", perInstance) : this.#open("converted", perInstance);
        this.#append(stream, member, componentsOf(member.array));
      }
    }
    this.#summarize();
  }

  /** Looks at the buffers again, after their sizes or mappings may have changed. */
  measure(): void {
    this.#vertexCapacity = this.#instanceCapacity = Infinity;
    for (let i = 0; i < this.#memberCount; i++) {
      const { array } = this.#members[i];
      if (!array.enabled) continue;
      if (array.buffer) requireUsable(this.#gl, array.buffer);
      if (array.divisor) this.#instanceCapacity = Math.min(this.#instanceCapacity, capacityOf(array));
      else this.#vertexCapacity = Math.min(this.#vertexCapacity, capacityOf(array));
    }
  }

  /** C programs often pass too large a count, and drivers forgive it: ends a draw without indices where its buffers do. */
  cutToBuffers(request: DrawRequest): void {
    if (request.first + request.count <= this.#vertexCapacity || request.count === 0) return;
    if (this.#members.slice(0, this.#memberCount).some(({ array }) => array.enabled && !array.buffer)) return;
    request.count = Math.max(this.#vertexCapacity - request.first, 0);
    this.#gl.debug.reportUndefined(
      `the draw is cut to ${request.count} vertices, because an array's buffer ends there`,
    );
  }

  /** Refuses a draw that would read past an array. */
  requireRange(vertexEnd: number, instances: number): void {
    if (vertexEnd <= this.#vertexCapacity && instances <= this.#instanceCapacity) return;
    const { array, location } = this.#members.find(({ array }) =>
      array.enabled && capacityOf(array) < (array.divisor ? instances : vertexEnd)
    )!;
    const needs = array.divisor ? `${instances} instances` : `${vertexEnd} vertices`;
    const reason = `attribute ${location} has values for ${capacityOf(array)}, but the draw needs ${needs}`;
    throw array.buffer ? invalidOperation(reason) : new BadArgument(RangeError, reason);
  }

  /** Finds each stream's bytes for the next command. Vertex `vertexStart` is then element 0. */
  locate(vertexStart: number, vertexEnd: number, instances: number): void {
    for (let i = 0; i < this.streamCount; i++) {
      const stream = this.streams[i];
      if (stream.perInstance) stream.locate(this.#gl, 0, instances);
      else stream.locate(this.#gl, vertexStart, vertexEnd);
    }
  }

  /** The compatibility profile's vertex array stands in for generic attribute 0, and the other way round. */
  #slotOfPosition(own: number): number {
    const { arrays } = this.#gl.vertexArrays.bound;
    if (arrays[0].enabled) return 0;
    return this.#gl.profile && arrays[CONVENTIONAL_SLOTS].enabled ? CONVENTIONAL_SLOTS : own;
  }

  #requireMatchingKind({ array, slot, kind, location }: StreamMember): void {
    let given: ScalarKind = this.#gl.vertexArrays.currentKinds[slot];
    if (array.enabled) given = array.integer ? COMPONENT_TYPES.get(array.type)!.kind : "float";
    if (given !== kind) throw invalidOperation(`attribute ${location} is ${kind} in the shader, but ${given} is given`);
  }

  /** Adds an array that WebGPU can read as it is, to the stream that it is interleaved with if there is one. */
  #addDirect(member: StreamMember, full: boolean): boolean {
    const { array } = member;
    const format = matchingFormat(array, member.kind);
    if (!format || (this.#pulled && !format.words) || array.divisor > 1) return false;
    const stride = array.stride || format.bytes;
    const offset = array.buffer ? array.offset : array.client!.byteOffset;
    const [base, end] = [offset - offset % 4, offset + format.bytes];
    if (stride % 4 !== 0 || offset % Math.min(format.bytes, 4) !== 0 || end - base > stride) return false;
    if (stride > this.#gl.gpu.limits.maxVertexBufferArrayStride) return false;

    let stream = this.#findInterleaved(array, base, end);
    if (!stream) {
      if (full) return false;
      stream = this.#open("direct", array.divisor > 0);
      stream.stride = stride;
      stream.base = base;
    }
    stream.base = Math.min(stream.base, base);
    stream.end = Math.max(stream.end, end);
    stream.members[stream.memberCount++] = member;
    member.format = format;
    member.offset = offset;
    return true;
  }

  #findInterleaved(array: AttributeArray, base: number, end: number): VertexStream | null {
    for (let i = 0; i < this.streamCount; i++) {
      const stream = this.streams[i];
      const other = stream.members[0].array;
      if (
        stream.kind === "direct" && other.buffer === array.buffer && other.client?.buffer === array.client?.buffer &&
        other.divisor === array.divisor && stream.stride === strideOf(array) &&
        Math.max(stream.end, end) - Math.min(stream.base, base) <= stream.stride
      ) return stream;
    }
    return null;
  }

  #append(stream: VertexStream, member: StreamMember, components: number): void {
    member.format = wordFormat(member.kind, components);
    member.offset = stream.end;
    stream.end += member.format.bytes;
    stream.stride = stream.kind === "constant" ? 0 : stream.end;
    stream.members[stream.memberCount++] = member;
  }

  #find(kind: VertexStream["kind"], perInstance: boolean): VertexStream {
    for (let i = 0; i < this.streamCount; i++) {
      if (this.streams[i].kind === kind && this.streams[i].perInstance === perInstance) return this.streams[i];
    }
    return this.#open(kind, perInstance);
  }

  #open(kind: VertexStream["kind"], perInstance: boolean): VertexStream {
    const stream = this.streams[this.streamCount++] ??= new VertexStream();
    stream.kind = kind;
    stream.perInstance = perInstance;
    stream.base = stream.end = stream.memberCount = 0;
    return stream;
  }

  #summarize(): void {
    this.hasInstanceStreams = this.copiesPerDraw = false;
    key.reset();
    for (let i = 0; i < this.streamCount; i++) {
      const { kind, perInstance, stride, base, members, memberCount } = this.streams[i];
      this.hasInstanceStreams ||= perInstance;
      this.copiesPerDraw ||= kind !== "constant" &&
        (!members[0].array.buffer || (kind !== "direct" && memberCount > 1));
      key.add(~(stride << 1 | +perInstance));
      for (let m = 0; m < memberCount; m++) {
        key.add(members[m].format.id).add((members[m].offset - base) << 5 | members[m].location);
      }
    }
    this.layout = layouts.get(key) ?? layouts.set(key, this.#describe());
  }

  #describe(): VertexLayout {
    const buffers = this.streams.slice(0, this.streamCount).map((stream): GPUVertexBufferLayout => ({
      arrayStride: stream.stride,
      stepMode: stream.perInstance ? "instance" : "vertex",
      attributes: stream.members.slice(0, stream.memberCount).map(({ format, offset, location }) => (
        { format: format.name, offset: offset - stream.base, shaderLocation: location }
      )),
    }));
    return { id: nextId(), buffers };
  }
}

function requireBuffersBehind(arrays: readonly AttributeArray[]): void {
  for (let i = 0; i < CONVENTIONAL_SLOTS; i++) {
    if (arrays[i].enabled && !arrays[i].buffer) throw invalidOperation(`attribute ${i} is enabled, but has no buffer`);
  }
}
