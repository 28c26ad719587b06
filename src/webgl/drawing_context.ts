/**
 * A canvas's context over its whole life: creation, resizing, loss and restoration.
 * @module
 */
import { errorName, invalidOperation } from "../gl/errors.ts";
import { GLState } from "../gl/state.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { acquireGpu } from "../gpu/shared_device.ts";
import { attachFace } from "./binding.ts";
import type { Canvas, CanvasOptions } from "./canvas.ts";
import { WEBGL1_ONLY } from "./constants.ts";
import type { ContextAttributes } from "./context_attributes.ts";
import { Face } from "./face.ts";
import { construct, WebGLContextEvent } from "./interfaces.ts";
import { contextClass } from "./rendering_contexts.ts";

/** Browsers also fall silent after so many, as one wrong call in a frame loop would drown all other output. */
const MOST_CONSOLE_WARNINGS = 32;

const ANTIALIAS_SAMPLES = 4;

/** What stays the same when a context is lost and restored. */
export class DrawingContext {
  readonly canvas: Canvas;
  readonly attributes: Readonly<Required<ContextAttributes>>;
  /** What `getContext` returns. */
  readonly api: object;
  face: Face;
  readonly #options: CanvasOptions;
  #warnings = 0;
  /** `restorable`: the user cancelled the event of a simulated loss. */
  #phase: "live" | "lost" | "restorable" | "restoring" | "destroyed" = "live";

  constructor(
    canvas: Canvas,
    gpu: Gpu,
    version: 1 | 2,
    attributes: Required<ContextAttributes>,
    options: CanvasOptions,
  ) {
    this.canvas = canvas;
    this.attributes = attributes;
    this.#options = options;
    this.face = this.#beginLife(gpu, version);
    this.api = attachFace(construct(contextClass(version)), this.face);
  }

  /** Gives the drawing buffer the canvas's size, and clears it. */
  resize(): void {
    const { gl } = this.face;
    if (!gl.lost) gl.framebuffers.resize(this.canvas.width, this.canvas.height);
  }

  /** Tells the user of a mistake, if they asked for that. */
  warn(message: string): void {
    const { warnings } = this.#options;
    if (typeof warnings === "function") return warnings(message);
    if (!warnings || ++this.#warnings > MOST_CONSOLE_WARNINGS) return;
    console.warn(`WebGL: ${message}`);
    if (this.#warnings === MOST_CONSOLE_WARNINGS) console.warn("WebGL: no more warnings follow for this context");
  }

  /** `WEBGL_lose_context.loseContext`. */
  simulateLoss(): void {
    if (this.#phase !== "live") return this.#refuse("loseContext", "the context is lost already");
    this.#lose("", () => this.#phase = "restorable");
  }

  /** `WEBGL_lose_context.restoreContext`. */
  simulateRestoration(): void {
    if (this.#phase === "restorable") return this.#restore();
    if (this.#phase === "restoring") return;
    const reason = this.#phase === "live" ? "the context is not lost" : "the webglcontextlost event was not cancelled";
    this.#refuse("restoreContext", reason);
  }

  /** Frees all GPU memory. The context is lost from here on, with no event. */
  destroy(): void {
    this.#phase = "destroyed";
    this.face.gl.destroy();
  }

  #beginLife(gpu: Gpu, version: 1 | 2): Face {
    const { alpha, depth, stencil, antialias } = this.attributes;
    const gl = new GLState(gpu, {
      api: "gles",
      webgl: version,
      width: this.canvas.width,
      height: this.canvas.height,
      alpha,
      depth,
      stencil,
      samples: antialias ? ANTIALIAS_SAMPLES : 0,
      mergeDraws: this.#options.mergeDraws ?? true,
    });
    Object.assign(gl.render.viewport, { width: gl.framebuffers.width, height: gl.framebuffers.height });
    Object.assign(gl.render.scissor, gl.render.viewport);
    // Only the shared device can be replaced.
    gl.onLost = () => this.#lose("The WebGPU device was lost", () => this.#options.device || this.#restore());
    if (this.#options.warnings) {
      gl.debug.listener = (call, { code, reason }) => this.warn(`${errorName(code)}: ${call}: ${reason}`);
    }
    return new Face(this, gl, version);
  }

  /** The refusal goes to the present life, whichever life the extension object is of. */
  #refuse(call: string, reason: string): void {
    this.face.gl.report(call, invalidOperation(reason));
  }

  #lose(statusMessage: string, onCancelled: () => void): void {
    const { gl } = this.face;
    this.#phase = "lost";
    gl.destroy();
    gl.errors.splice(0, Infinity, WEBGL1_ONLY.CONTEXT_LOST_WEBGL);
    setTimeout(() => {
      if (this.#phase !== "lost") return;
      const event = new WebGLContextEvent("webglcontextlost", { cancelable: true, statusMessage });
      if (!this.canvas.dispatchEvent(event) && this.#phase === "lost") onCancelled();
    });
  }

  #restore(): void {
    this.#phase = "restoring";
    setTimeout(async () => {
      const gpu = await acquireGpu(this.#options.device).catch(() => null);
      if (this.#phase !== "restoring") return;
      if (!gpu || gpu.lost) {
        this.#phase = "lost";
        return this.warn("the context cannot be restored: there is no working device");
      }
      const loseContext = this.face.extensions.get("WEBGL_lose_context");
      this.face = this.#beginLife(gpu, this.face.version);
      if (loseContext) this.face.extensions.set("WEBGL_lose_context", attachFace(loseContext, this.face));
      attachFace(this.api, this.face);
      this.#phase = "live";
      this.canvas.dispatchEvent(new WebGLContextEvent("webglcontextrestored", { cancelable: true }));
    });
  }
}
