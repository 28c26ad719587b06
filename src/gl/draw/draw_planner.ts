/**
 * The way of every draw: resolve the state, rasterise, record transform feedback, count.
 * @module
 */
import { UnsupportedProgramError } from "../../wgsl/mod.ts";
import { invalidOperation } from "../errors.ts";
import { resolveDrawTarget } from "../framebuffers/draw_target.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { DrawRequest } from "./draw_request.ts";
import { NOT_POLYGONS, stencilFacesDiffer } from "./faces.ts";
import { captureVertices, requireRecordable } from "./feedback_capture.ts";
import { Geometry } from "./geometry.ts";
import { primitiveCount, verticesPerPrimitive } from "./primitive_assembly.ts";
import { Rasterizer } from "./rasterizer.ts";
import { ResolvedState } from "./resolved_state.ts";
import { requirePerVertexArray } from "./webgl_rules.ts";

/** One for each context. */
export class DrawPlanner {
  /** An entry point fills this in, and then calls {@linkcode draw}. */
  readonly request: DrawRequest = new DrawRequest();
  readonly #gl: GLState;
  readonly #state: ResolvedState;
  readonly #geometry: Geometry;
  readonly #rasterizer: Rasterizer;

  constructor(gl: GLState, mergeDraws: boolean) {
    this.#gl = gl;
    this.#state = new ResolvedState(gl);
    this.#geometry = new Geometry(gl);
    this.#rasterizer = new Rasterizer(gl, this.#state, this.#geometry, mergeDraws);
  }

  draw(): void {
    const gl = this.#gl;
    const { request } = this;
    const executable = gl.profile ? gl.profile.executableForDraw(request.mode) : gl.programs.executable;
    if (!executable) {
      resolveDrawTarget(gl);
      if (gl.webgl) throw invalidOperation("no program is in use");
      if (!gl.profile) gl.debug.reportUndefined("nothing is drawn, because no program is in use");
      return;
    }
    gl.gpu.stream.makeRoom();
    this.#state.update(executable);
    if (gl.webgl === 1) requirePerVertexArray(gl, this.#state.program, request.instanced);
    const { active, paused } = gl.transformFeedback.bound;
    if (active && !paused) requireRecordable(gl, request);
    this.#geometry.style.lastProvokes = gl.render.provokingVertex === GL.GL_LAST_VERTEX_CONVENTION;
    try {
      this.#rasterize(request);
      if (gl.queries.suppressed || request.count === 0 || request.instances === 0) return;
      if (gl.queries.countsPrimitives) this.#countPrimitives(request);
      if (active && !paused) captureVertices(gl, this.#state, this.#geometry, request);
    } catch (thrown) {
      throw thrown instanceof UnsupportedProgramError ? invalidOperation(thrown.message) : thrown;
    }
  }

  destroy(): void {
    this.#geometry.destroy();
  }

  #rasterize(request: DrawRequest): void {
    const { render, queries } = this.#gl;
    const rasterizer = this.#rasterizer;
    const discard = render.rasterizerDiscard || queries.suppressed;
    if (verticesPerPrimitive(request.mode) < 3) rasterizer.draw(request, NOT_POLYGONS, discard);
    else if (render.cullFace) {
      const faces = render.cullFaceMode === GL.GL_FRONT ? GL.GL_BACK : GL.GL_FRONT;
      rasterizer.draw(request, faces, discard || render.cullFaceMode === GL.GL_FRONT_AND_BACK);
    } else if (this.#drawsFacesApart()) {
      rasterizer.draw(request, GL.GL_BACK, discard);
      rasterizer.draw(request, GL.GL_FRONT, discard);
    } else rasterizer.draw(request, GL.GL_FRONT_AND_BACK, discard);
  }

  #drawsFacesApart(): boolean {
    const { render } = this.#gl;
    if (render.polygonModeFront !== render.polygonModeBack) return true;
    if (render.stencilTest && stencilFacesDiffer(render)) return true;
    if (render.polygonModeFront === GL.GL_FILL) return false;
    // An outline takes its facing and its flat values from its polygon, which only a draw of one face looks at.
    const { program, switches, hasFlatValues } = this.#state;
    return hasFlatValues || program.readsFrontFacing || switches.compat?.twoSided === true;
  }

  #countPrimitives(request: DrawRequest): void {
    let primitives = primitiveCount(request.mode, request.count);
    if (request.indexBytes) {
      // Restarts take primitives away, and only the list knows how many.
      Object.assign(this.#geometry.style, { polygonMode: GL.GL_FILL, withFacing: false });
      this.#geometry.resolve(request, true);
      primitives = this.#geometry.count / verticesPerPrimitive(request.mode);
    }
    this.#gl.queries.count(GL.GL_PRIMITIVES_GENERATED, primitives * request.instances);
  }
}
