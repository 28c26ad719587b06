/**
 * Vertex streams as the table and the sources of a shader that pulls its vertices.
 * @module
 */
import type { PulledInput } from "../../gpu/draw/vertex_puller.ts";
import type { BufferSlice } from "../../gpu/gpu_buffer.ts";
import type { VertexPulling } from "../../wgsl/mod.ts";
import { outOfMemory } from "../errors.ts";
import type { Geometry } from "./geometry.ts";
import type { VertexInput } from "./vertex_input.ts";

/** The part of a variant that says where inputs are: stream `n` is source `n`, and the indices come last. */
export function describePulling(
  purpose: VertexPulling["purpose"],
  { layout: { buffers } }: VertexInput,
  indexed: boolean,
): VertexPulling {
  const sources = new Array<number>(16).fill(0);
  buffers.forEach(({ attributes }, i) => [...attributes].forEach(({ shaderLocation }) => sources[shaderLocation] = i));
  return { purpose, sources, indexSource: indexed ? buffers.length : -1, sourceCount: buffers.length + +indexed };
}

/** Fills in `pulled` from located streams and indices. Vertex `vertexShift` is element 0 of the streams. */
export function fillPulledInput(
  pulled: PulledInput,
  { streams, streamCount }: VertexInput,
  geometry: Geometry,
  indices: BufferSlice,
  instances: number,
  vertexShift: number,
  bindingLimit: number,
): void {
  const { table, sources } = pulled;
  const indexed = geometry.indexFormat !== undefined;
  table[0] = indexed ? indices.offset / 4 : geometry.first - vertexShift;
  table[1] = geometry.count;
  table[2] = instances;
  table[3] = indexed ? geometry.baseVertex - vertexShift : 0;
  for (let i = 0; i < streamCount; i++) {
    const { buffer, offset, base, stride, perInstance, members, memberCount } = streams[i];
    if (offset + (perInstance ? instances : geometry.vertexEnd - vertexShift) * stride > bindingLimit) {
      throw outOfMemory(
        `points, wide lines and transform feedback can read only the first ${bindingLimit} bytes of a buffer`,
      );
    }
    sources[i] = buffer;
    for (let m = 0; m < memberCount; m++) {
      const entry = (1 + members[m].location) * 4;
      table[entry] = (offset + members[m].offset - base) / 4;
      table[entry + 1] = stride / 4;
      table[entry + 2] = +perInstance;
      table[entry + 3] = members[m].format.components;
    }
  }
  if (indexed) sources[streamCount] = indices.buffer;
  pulled.sourceCount = streamCount + +indexed;
}
