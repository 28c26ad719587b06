/**
 * All the state of one context. Both faces drive it, through the plain functions of this folder.
 * @module
 */
import type { Gpu } from "../gpu/gpu.ts";
import { BufferState } from "./buffers/buffer_state.ts";
import { DebugOutput } from "./debug/debug_output.ts";
import { DIRTY_ALL } from "./dirty.ts";
import { DrawPlanner } from "./draw/draw_planner.ts";
import { Refusal } from "./errors.ts";
import { FramebufferState } from "./framebuffers/framebuffer_state.ts";
import { deriveLimits, type Limits } from "./limits.ts";
import { contextLost, interceptWhileLost } from "./loss.ts";
import type { Interceptor, Profile } from "./profile.ts";
import { ProgramState } from "./programs/program_state.ts";
import { QueryState } from "./queries/query_state.ts";
import { RenderState } from "./render_state/render_state.ts";
import { TextureState } from "./textures/texture_state.ts";
import { TransformFeedbackState } from "./transform_feedback/transform_feedback_state.ts";
import { VertexArrayState } from "./vertex_arrays/vertex_array.ts";

/** What a context is made with. */
export interface StateOptions {
  readonly api: "gl" | "gles";
  /** The WebGL version whose stricter rules apply, or 0. */
  readonly webgl: 0 | 1 | 2;
  readonly width: number;
  readonly height: number;
  readonly alpha: boolean;
  readonly depth: boolean;
  readonly stencil: boolean;
  readonly samples: number;
  readonly mergeDraws: boolean;
}

/** One GL context. */
export class GLState {
  readonly gpu: Gpu;
  readonly api: "gl" | "gles";
  readonly webgl: 0 | 1 | 2;
  /** The WebGL extensions that were asked for. The C face has all of its own from the start. */
  readonly extensions: Set<string> = new Set();
  readonly limits: Limits;
  /** See dirty.ts. */
  dirty: number = DIRTY_ALL;
  interceptor: Interceptor | null = null;
  profile: Profile | null = null;
  /** Lost or destroyed: nothing may reach the device any more. */
  lost = false;
  /** Called when the device is lost. */
  onLost: (() => void) | null = null;
  /** The codes that `glGetError` has yet to give, oldest first. */
  readonly errors: number[] = [];

  readonly debug: DebugOutput = new DebugOutput();
  readonly render: RenderState;
  readonly buffers: BufferState;
  readonly vertexArrays: VertexArrayState;
  readonly transformFeedback: TransformFeedbackState;
  readonly queries: QueryState;
  readonly programs: ProgramState;
  readonly textures: TextureState;
  readonly framebuffers: FramebufferState;
  readonly draws: DrawPlanner;
  readonly #stopListening: () => void;

  constructor(gpu: Gpu, options: StateOptions) {
    this.gpu = gpu;
    this.api = options.api;
    this.webgl = options.webgl;
    this.limits = deriveLimits(gpu, options.webgl);
    this.render = new RenderState(options.width, options.height, this.limits.maxDrawBuffers);
    this.buffers = new BufferState(this.limits);
    this.vertexArrays = new VertexArrayState();
    this.transformFeedback = new TransformFeedbackState(this.limits);
    this.queries = new QueryState();
    this.programs = new ProgramState(this);
    this.textures = new TextureState(this);
    this.framebuffers = new FramebufferState(this, options);
    this.draws = new DrawPlanner(this, options.mergeDraws);
    this.#stopListening = gpu.listen(this);
    if (gpu.lost) this.deviceLost();
  }

  /** Takes what an entry point threw: a refusal becomes a GL error, and anything else is thrown on. */
  report(call: string, thrown: unknown): void {
    if (thrown instanceof DOMException && this.gpu.checkLost()) thrown = contextLost();
    if (!(thrown instanceof Refusal)) throw thrown;
    // GL keeps the first error alone; WebGL has a flag for each kind.
    if (this.webgl ? !this.errors.includes(thrown.code) : this.errors.length === 0) this.errors.push(thrown.code);
    this.debug.reportRefusal(call, thrown);
  }

  deviceLost(): void {
    this.lost = true;
    this.interceptor = interceptWhileLost;
    this.onLost?.();
  }

  /** Frees all GPU memory. */
  destroy(): void {
    this.#stopListening();
    if (this.lost) return;
    this.lost = true;
    this.interceptor = interceptWhileLost;
    for (const part of [this.profile, this.draws, this.buffers, this.textures, this.framebuffers]) {
      part?.destroy();
    }
    this.gpu.stream.flush();
  }
}
