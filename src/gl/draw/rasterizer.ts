/**
 * Turns a draw and the resolved state into calls on the device's recorder.
 * @module
 */
import { SequenceKey } from "../../gpu/bounded_cache.ts";
import { DrawRange, DrawRecorder } from "../../gpu/draw/draw_recorder.ts";
import type { Pipeline } from "../../gpu/draw/gpu_program.ts";
import { OcclusionSlots } from "../../gpu/draw/occlusion.ts";
import { PulledInput } from "../../gpu/draw/vertex_puller.ts";
import type { BufferSlice } from "../../gpu/gpu_buffer.ts";
import type { VertexPulling } from "../../wgsl/mod.ts";
import {
  DIRTY_ALL,
  DIRTY_BUFFERS,
  DIRTY_DYNAMIC,
  DIRTY_FRAMEBUFFER,
  DIRTY_PROGRAM,
  DIRTY_TEXTURES,
  DIRTY_VERTEX_ARRAY,
} from "../dirty.ts";
import { outOfMemory } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import type { DrawRequest } from "./draw_request.ts";
import { type Faces, polygonModeFor } from "./faces.ts";
import type { Geometry } from "./geometry.ts";
import { piecesPerPrimitive, verticesPerPrimitive } from "./primitive_assembly.ts";
import { samplingId } from "./program_resources.ts";
import { describePulling, fillPulledInput } from "./pulled_input.ts";
import type { ResolvedState } from "./resolved_state.ts";
import type { VertexInput } from "./vertex_input.ts";

/** Why a vertex stage pulls its inputs, and how many of WebGPU's vertices each of GL's then becomes. */
interface Pulling {
  readonly purpose: VertexPulling["purpose"];
  readonly vertices: number;
}

const SIZED_POINTS: Pulling = { purpose: "points", vertices: 6 };
const WIDE_LINES: Pulling = { purpose: "wide-lines", vertices: 3 };
const CULLED_LINES: Pulling = { purpose: "lines", vertices: 1 };

const TOPOLOGY_IDS = { "point-list": 0, "line-list": 1, "line-strip": 2, "triangle-list": 3, "triangle-strip": 4 };
const AFFECTS_STREAMS = DIRTY_PROGRAM | DIRTY_VERTEX_ARRAY | DIRTY_BUFFERS;
const AFFECTS_BINDINGS = DIRTY_PROGRAM | DIRTY_TEXTURES | DIRTY_BUFFERS | DIRTY_FRAMEBUFFER;
const AFFECTS_PIPELINE = DIRTY_ALL & ~(DIRTY_BUFFERS | DIRTY_DYNAMIC);

/** A bit beside the dirty ones: the vertex streams were located anew. */
const STREAMS_MOVED = DIRTY_ALL + 1;

const key = new SequenceKey();

/** One for each context. It does again only what a change of state, of pass or of submit has undone. */
export class Rasterizer {
  readonly #gl: GLState;
  readonly #state: ResolvedState;
  readonly #geometry: Geometry;
  readonly #recorder: DrawRecorder;
  readonly #merges: boolean;
  readonly #range = new DrawRange();
  readonly #pulledInput = new PulledInput();
  readonly #indices: BufferSlice;

  #pipeline: Pipeline | null = null;
  /** What `#pipeline` was chosen for, beyond the state. */
  #pipelineShape = -1;
  /** For `gl_PrimitiveID`, how many primitives WebGPU draws for each of GL's. */
  #pieces = 1;
  /** What the streams were last located for. */
  #locatedSerial = 0;
  #locatedInput: VertexInput | null = null;
  #locatedStart = 0;
  #locatedEnd = 0;
  #locatedInstances = 0;
  /** Taken from each vertex index, because the streams are not bound at vertex 0. */
  #vertexShift = 0;

  constructor(gl: GLState, state: ResolvedState, geometry: Geometry, merges: boolean) {
    this.#gl = gl;
    this.#state = state;
    this.#geometry = geometry;
    this.#recorder = gl.gpu.service(DrawRecorder);
    this.#merges = merges;
    this.#indices = { buffer: gl.gpu.stream.ring.buffer, offset: 0 };
  }

  /** Draws `faces` of the request's primitives. With `discard`, it only refuses what would be refused. */
  draw(request: DrawRequest, faces: Faces, discard: boolean): void {
    const { render, gpu, queries } = this.#gl;
    const state = this.#state;
    const geometry = this.#geometry;
    state.updateFor(faces);

    const { style } = geometry;
    style.polygonMode = polygonModeFor(render, faces);
    style.withFacing = style.polygonMode !== GL.GL_FILL && faces !== GL.GL_FRONT_AND_BACK;
    style.provokingFirst = state.hasFlatValues;
    const pulling = this.#pullingFor(request.mode);
    const pulled = pulling !== null;
    const input = state.vertexInput(pulled);
    if (request.indexBytes === 0 && !this.#gl.webgl) input.cutToBuffers(request);
    if (request.count === 0 || request.instances === 0) return;
    geometry.resolve(request, pulled);
    if (geometry.count === 0) return;
    input.requireRange(geometry.vertexEnd, request.instances);
    if (discard || state.mapping.empty) return;

    this.#pieces = state.program.readsPrimitiveId
      ? piecesPerPrimitive(request.mode, style.polygonMode) * (pulling && pulling.vertices > 1 ? 2 : 1)
      : 1;
    const shape = TOPOLOGY_IDS[geometry.topology] | this.#indexShape(pulled) << 3 | (pulling?.vertices ?? 0) << 5 |
      this.#pieces << 8 | (style.withFacing ? faces : 0) << 12;
    if (state.changed & AFFECTS_PIPELINE || shape !== this.#pipelineShape) {
      this.#choosePipeline(input, pulling, shape, faces);
    }
    if (queries.sampleCounter) gpu.service(OcclusionSlots).makeRoom();
    // Fetching bytes that the GPU wrote submits, and a submit empties the ring.
    do this.#locate(input, request.instances); while (this.#locatedSerial !== gpu.stream.serial);
    if (pulling) this.#fillPulledInput(input, request.instances, pulling);
    this.#setState(input, pulled);
    this.#setRange(input, request.instances, pulling);
    state.refreshUniforms(request.drawId);
    this.#recorder.draw(this.#range, state.program.uniforms);
  }

  /** Null where WebGPU can fetch the vertices and rasterise the primitives itself. */
  #pullingFor(mode: number): Pulling | null {
    const { polygonMode, withFacing } = this.#geometry.style;
    if (mode === GL.GL_POINTS || polygonMode === GL.GL_POINT) {
      return withFacing || this.#pointsHaveExtent() ? SIZED_POINTS : null;
    }
    if (verticesPerPrimitive(mode) === 3 && polygonMode === GL.GL_FILL) return null;
    return this.#state.mapping.lineWidth > 1 ? WIDE_LINES : withFacing ? CULLED_LINES : null;
  }

  /** WebGPU's own points are one pixel, with no coordinate across them. */
  #pointsHaveExtent(): boolean {
    const { program, switches } = this.#state;
    if (program.readsPointCoord || switches.compat?.coordReplace) return true;
    const programSizes = program.pointSize !== "unwritten" && switches.programPointSize;
    return programSizes ? program.pointSize === "any" : this.#gl.render.pointSize > 1;
  }

  /** The index format, where the pipeline depends on it. */
  #indexShape(pulled: boolean): number {
    const { indexFormat, topology } = this.#geometry;
    if (!indexFormat || !(pulled || topology === "triangle-strip" || topology === "line-strip")) return 0;
    return indexFormat === "uint16" ? 1 : 2;
  }

  #choosePipeline(input: VertexInput, pulling: Pulling | null, shape: number, faces: Faces): void {
    const { executable, program, resources, fixed, switchesId } = this.#state;
    key.reset().add(shape).add(fixed.id).add(switchesId).add(input.layout.id);
    for (let i = 0; i < executable.layout.samplers.length; i++) key.add(samplingId(resources.textures[i]));
    if (this.#geometry.style.withFacing) key.add(this.#gl.render.frontFace);
    const { pipelines } = program.gpuProgram;
    this.#pipeline = pipelines.get(key) ?? pipelines.set(key, this.#createPipeline(input, pulling, faces));
    this.#pipelineShape = shape;
  }

  #createPipeline(input: VertexInput, pulling: Pulling | null, faces: Faces): Pipeline {
    const { program: { gpuProgram }, fixed } = this.#state;
    const { topology, indexFormat, style } = this.#geometry;
    const { variant: byState, filterable } = this.#state.describeVariant();
    const variant = { ...byState, piecesPerPrimitive: this.#pieces };
    const recipe = { fixed, buffers: input.layout.buffers, topology, indexFormat, variant, filterable };
    if (!pulling) return gpuProgram.createPipeline(recipe);
    const winding = (this.#gl.render.frontFace === GL.GL_CCW) === (faces === GL.GL_FRONT) ? "ccw" : "cw";
    const sources = {
      ...describePulling(pulling.purpose, input, indexFormat !== undefined),
      keep: style.withFacing ? winding : undefined,
      backFacing: faces === GL.GL_BACK,
    } as const;
    return gpuProgram.createPipeline({
      ...recipe,
      buffers: [],
      topology: pulling.vertices > 1 ? "quads" : topology,
      variant: { ...variant, pulling: sources },
    });
  }

  #locate(input: VertexInput, instances: number): void {
    const state = this.#state;
    const geometry = this.#geometry;
    const { serial } = this.#gl.gpu.stream;
    if (this.#locatedSerial !== serial) state.changed |= DIRTY_BUFFERS;
    this.#locatedSerial = serial;
    if (state.changed & (DIRTY_PROGRAM | DIRTY_BUFFERS)) state.resources.locateBlocks(state.executable);
    if (geometry.indexFormat) geometry.locateIndices(this.#indices);
    if (
      state.changed & AFFECTS_STREAMS || input !== this.#locatedInput || input.copiesPerDraw ||
      geometry.vertexEnd > this.#locatedEnd || instances > this.#locatedInstances
    ) {
      const start = input.copiesPerDraw && !state.program.readsVertexId ? geometry.vertexStart : 0;
      this.#locatedInput = null;
      input.locate(start, geometry.vertexEnd, instances);
      this.#locatedInput = input;
      this.#locatedStart = start;
      this.#locatedEnd = geometry.vertexEnd;
      this.#locatedInstances = instances;
      state.changed |= STREAMS_MOVED;
    }
  }

  #fillPulledInput(input: VertexInput, instances: number, { vertices }: Pulling): void {
    if (this.#geometry.count * vertices > 0xffffffff) throw outOfMemory("the draw has too many points or lines");
    const limit = this.#gl.gpu.limits.maxStorageBufferBindingSize;
    fillPulledInput(this.#pulledInput, input, this.#geometry, this.#indices, instances, this.#locatedStart, limit);
  }

  #setState(input: VertexInput, pulled: boolean): void {
    const state = this.#state;
    const recorder = this.#recorder;
    const changed = recorder.enter(this, state.target) ? DIRTY_ALL | STREAMS_MOVED : state.changed;
    state.changed = 0;
    recorder.setPipeline(this.#pipeline!);
    recorder.countSamples(this.#gl.queries.sampleCounter);
    if (changed & (DIRTY_DYNAMIC | DIRTY_FRAMEBUFFER)) recorder.setPassState(state.mapping.passState);
    if (changed & AFFECTS_BINDINGS) {
      recorder.setBindings(state.bindings(), state.resources.blocks, state.program.gpuProgram.bindGroups.dynamicBlocks);
    }
    if (pulled) return recorder.setPulledInput(this.#pulledInput);
    if (this.#geometry.indexFormat) recorder.setIndexBuffer(this.#indices.buffer, this.#geometry.indexFormat);
    if (changed & STREAMS_MOVED) this.#setVertexBuffers(input);
  }

  #setVertexBuffers({ streams, streamCount }: VertexInput): void {
    // Vertices that were streamed one draw after another lie side by side in the ring. Reaching them from one binding
    // saves a call, and lets the draws merge.
    let moving = -1;
    let movingCount = 0;
    for (let i = 0; i < streamCount; i++) {
      if (streams[i].stride === 0 || streams[i].perInstance) continue;
      moving = i;
      movingCount++;
    }
    const reaches = movingCount === 1 && streams[moving].buffer === this.#gl.gpu.stream.ring.buffer &&
      !this.#state.program.readsVertexId;
    this.#vertexShift = this.#locatedStart;
    for (let i = 0; i < streamCount; i++) {
      if (!reaches || i !== moving) this.#recorder.setVertexBuffer(i, streams[i]);
      else this.#vertexShift -= this.#recorder.reachVertexBuffer(i, streams[i], streams[i].stride);
    }
  }

  #setRange(input: VertexInput, instances: number, pulling: Pulling | null): void {
    const pulled = pulling !== null;
    const range = this.#range;
    const { topology, indexFormat, first, count, baseVertex } = this.#geometry;
    const merges = this.#merges && !pulled && instances === 1;
    range.instances = instances;
    range.mergesByUniforms = merges && !input.hasInstanceStreams;
    range.mergesByRange = merges && topology !== "triangle-strip" && topology !== "line-strip" &&
      !this.#state.program.readsPrimitiveId;
    range.indexed = !pulled && indexFormat !== undefined;
    range.count = count * (pulling?.vertices ?? 1);
    range.baseVertex = range.indexed ? baseVertex - this.#vertexShift : 0;
    if (range.indexed) range.first = this.#indices.offset >> (indexFormat === "uint16" ? 1 : 2);
    else range.first = pulled ? 0 : first - this.#vertexShift;
  }
}
