/**
 * Transform feedback: the vertex stage runs as a compute pass, and its records are copied to GL's buffers.
 * @module
 */
import { PulledInput, VertexPuller } from "../../gpu/draw/vertex_puller.ts";
import type { BufferSlice } from "../../gpu/gpu_buffer.ts";
import { requireUsable } from "../buffers/bindings.ts";
import { noteBufferChange } from "../buffers/data.ts";
import { invalidOperation, outOfMemory } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import type { DrawRequest } from "./draw_request.ts";
import { NOT_POLYGONS } from "./faces.ts";
import type { Geometry } from "./geometry.ts";
import { verticesPerPrimitive } from "./primitive_assembly.ts";
import { describePulling, fillPulledInput } from "./pulled_input.ts";
import type { ResolvedState } from "./resolved_state.ts";

/** Refuses a draw that the active transform feedback cannot record. ES is stricter than desktop GL. */
export function requireRecordable(gl: GLState, { mode, count, instances, indexBytes }: DrawRequest): void {
  const feedback = gl.transformFeedback.bound;
  const size = verticesPerPrimitive(mode);
  if (gl.api === "gles" ? mode !== feedback.mode : size !== verticesPerPrimitive(feedback.mode)) {
    throw invalidOperation("the mode is not that of the active transform feedback");
  }
  if (gl.api === "gles" && indexBytes) throw invalidOperation("transform feedback cannot record an indexed draw");
  feedback.strides.forEach((_, i) => {
    const { buffer } = feedback.ranges[i];
    if (!buffer) throw invalidOperation(`transform feedback buffer ${i} was deleted`);
    requireUsable(gl, buffer);
  });
  if (gl.api === "gles" && (count - count % size) * instances > feedback.room) {
    throw invalidOperation("the transform feedback buffers are too small for the draw");
  }
}

/** Records a draw's vertices, as many whole primitives as there is room for. */
export function captureVertices(gl: GLState, state: ResolvedState, geometry: Geometry, request: DrawRequest): void {
  const { gpu, transformFeedback: { bound: feedback } } = gl;
  const { instances } = request;
  Object.assign(geometry.style, { provokingFirst: false, polygonMode: GL.GL_FILL, withFacing: false });
  geometry.resolve(request, true);
  const size = verticesPerPrimitive(request.mode);
  const vertices = geometry.count * instances;
  const recorded = Math.min(vertices, feedback.room - feedback.room % size);
  if (recorded === 0) return;
  const bytes = vertices * feedback.strides.reduce((sum, stride) => sum + stride);
  const limit = gpu.limits.maxStorageBufferBindingSize;
  if (bytes > limit) throw outOfMemory(`one draw can record at most ${limit} bytes`);

  state.updateFor(NOT_POLYGONS);
  const input = state.vertexInput(true);
  const indexed = geometry.indexFormat !== undefined;
  const { variant, filterable } = state.describeVariant();
  const { gpuProgram, uniforms } = state.program;
  const pulling = describePulling("capture", input, indexed);
  const pipeline = gpuProgram.capturePipeline(
    { ...variant, colorOutputs: [], depthOutput: false, pulling },
    filterable,
  );

  const destinations = feedback.strides.map((_, i) => feedback.ranges[i]);
  const indices: BufferSlice = { buffer: gpu.stream.ring.buffer, offset: 0 };
  for (let serial = 0; serial !== gpu.stream.serial;) {
    serial = gpu.stream.serial;
    for (const { buffer } of destinations) buffer!.store.settle();
    state.resources.locateBlocks(state.executable);
    if (indexed) geometry.locateIndices(indices);
    input.locate(0, geometry.vertexEnd, instances);
  }
  const pulled = new PulledInput();
  fillPulledInput(pulled, input, geometry, indices, instances, 0, limit);
  state.refreshUniforms(request.drawId);
  const blockOffsets = state.resources.blocks.slice(0, gpuProgram.bindGroups.dynamicBlocks).map(({ offset }) => offset);
  const offsets = [uniforms.place(gpu), ...blockOffsets];
  const output = gpu.service(VertexPuller).capture(pipeline, state.bindings().single, offsets, pulled, vertices, bytes);

  let start = 0;
  feedback.strides.forEach((stride, i) => {
    const { buffer, offset } = destinations[i];
    buffer!.store.copyFrom(output, start, offset + feedback.recordedVertices * stride, recorded * stride);
    start += vertices * stride;
  });
  feedback.recordedVertices += recorded;
  gl.queries.count(GL.GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, recorded / size);
  noteBufferChange(gl);
}
