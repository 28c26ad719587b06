/**
 * Contexts of the C face.
 * @module
 */
import { acquireGpu } from "../gpu/shared_device.ts";
import { gpuBufferOf } from "./buffers/interop.ts";
import { createCompatProfile } from "./compat/mod.ts";
import { currentState, setCurrentState } from "./dispatch.ts";
import { Refusal } from "./errors.ts";
import { presentDrawingBuffer, readDrawingBufferAsync } from "./framebuffers/drawing_buffer.ts";
import { deriveLimits } from "./limits.ts";
import { contextLost } from "./loss.ts";
import { encodePNG } from "./png.ts";
import { programWGSL } from "./programs/program_queries.ts";
import { GLState } from "./state.ts";
import { gpuTextureOf, wrapGpuTexture } from "./textures/interop.ts";

/** What {@linkcode createContext} takes. */
export interface ContextOptions {
  /** Of the default framebuffer, in pixels. */
  width: number;
  /** Of the default framebuffer, in pixels. */
  height: number;
  /** `"gl"`, the default, is OpenGL 3.3 in the compatibility profile; `"gles"` is OpenGL ES 3.0. */
  api?: "gl" | "gles";
  /** Whether the default framebuffer has a depth buffer. Default: true. */
  depth?: boolean;
  /** Whether the default framebuffer has a stencil buffer. Default: true. */
  stencil?: boolean;
  /** Whether the default framebuffer has an alpha channel. Default: true. */
  alpha?: boolean;
  /** Samples in each pixel. Any number above 1 gives 4, which is all that WebGPU has. Default: 0. */
  samples?: number;
  /** The caller's own device. Without one, all contexts share a device that the library requests. */
  device?: GPUDevice;
  /** Whether neighbouring draws may be merged into one. The pixels are the same either way. Default: true. */
  mergeDraws?: boolean;
}

/** A GL context with its default framebuffer. */
export interface Context extends Disposable {
  /** The device that it draws with. */
  readonly device: GPUDevice;
  /** Of the default framebuffer, in pixels. */
  readonly width: number;
  /** Of the default framebuffer, in pixels. */
  readonly height: number;
  /** Gives the default framebuffer a new size and blank contents. As with a window, the viewport stays as it is. */
  resize(width: number, height: number): void;
  /** The default framebuffer as a PNG file, top row first. */
  toPNG(): Promise<Uint8Array>;
  /** Draws the default framebuffer, right way up, to the current texture of a canvas configured with this device. */
  present(target: Pick<GPUCanvasContext, "getCurrentTexture">): void;
  /**
   * The `GPUTexture` behind a texture, with all GL commands so far submitted. Row 0 is GL's row 0. It is the texture's
   * until an image is given another size or format, or mipmaps are added.
   */
  gpuTexture(texture: number): GPUTexture;
  /**
   * The `GPUBuffer` behind a buffer, with all GL commands so far submitted. It is the buffer's until the next
   * `glBufferData`. Ask again before each time that WebGPU code reads or writes it.
   */
  gpuBuffer(buffer: number): GPUBuffer;
  /** The name of a new, immutable GL texture over the caller's `GPUTexture`, which stays the caller's to destroy. */
  wrapTexture(texture: GPUTexture, target?: number): number;
  /** The WGSL of a linked program's stages. */
  programWGSL(program: number): { readonly vertex?: string; readonly fragment?: string };
  /** Frees the context's GPU memory. If it is current, none is afterwards. */
  destroy(): void;
}

const states = new WeakMap<Context, GLState>();

/**
 * Makes a context, and makes it current.
 *
 * ```ts
 * import { createContext, GL_COLOR_BUFFER_BIT, glClear, glClearColor } from "../../mod.ts";
 *
 * using context = await createContext({ width: 64, height: 64 });
 * glClearColor(0, 0.5, 1, 1);
 * glClear(GL_COLOR_BUFFER_BIT);
 * const png = await context.toPNG();
 * ```
 */
export async function createContext(options: ContextOptions): Promise<Context> {
  const { width, height, api = "gl", depth = true, stencil = true, alpha = true } = options;
  const { samples = 0, mergeDraws = true } = options;
  if (api !== "gl" && api !== "gles") {
    throw new TypeError(`Cannot create a context: api is "${api}", not "gl" or "gles"`);
  }
  const gpu = await acquireGpu(options.device);
  if (gpu.checkLost()) {
    if (options.device) throw new Error("Cannot create a context: the device is lost or destroyed");
    return createContext(options);
  }
  requireSize("create a context", width, height, deriveLimits(gpu).maxTextureSize);
  const gl = new GLState(gpu, { api, webgl: 0, width, height, alpha, depth, stencil, samples, mergeDraws });
  if (api === "gl") gl.profile = createCompatProfile(gl);
  const context = new StateContext(gl);
  states.set(context, gl);
  setCurrentState(gl);
  return context;
}

/** Chooses the context that the `gl*` functions act on. With none current, they throw. */
export function makeCurrent(context: Context | null): void {
  const gl = context === null ? null : states.get(context);
  if (gl === undefined) throw new TypeError("Cannot make it current: it is not a context, or it has been destroyed");
  setCurrentState(gl);
}

function requireSize(action: string, width: number, height: number, most: number): void {
  if (![width, height].every((length) => Number.isInteger(length) && length >= 1 && length <= most)) {
    throw new RangeError(
      `Cannot ${action}: the size is ${width} x ${height}, but each side must be a whole number from 1 to ${most}`,
    );
  }
}

class StateContext implements Context {
  readonly #gl: GLState;

  constructor(gl: GLState) {
    this.#gl = gl;
  }

  get device(): GPUDevice {
    return this.#gl.gpu.device;
  }

  get width(): number {
    return this.#gl.framebuffers.width;
  }

  get height(): number {
    return this.#gl.framebuffers.height;
  }

  resize(width: number, height: number): void {
    requireSize("resize", width, height, this.#gl.limits.maxTextureSize);
    this.#use("resize", (gl) => gl.framebuffers.resize(width, height));
  }

  async toPNG(): Promise<Uint8Array> {
    const { width, height } = this;
    return await encodePNG(width, height, await this.#use("make a PNG", readDrawingBufferAsync));
  }

  present(target: Pick<GPUCanvasContext, "getCurrentTexture">): void {
    this.#use("present", (gl) => presentDrawingBuffer(gl, target));
  }

  gpuTexture(texture: number): GPUTexture {
    return this.#use("get the GPUTexture", (gl) => gpuTextureOf(gl, texture));
  }

  gpuBuffer(buffer: number): GPUBuffer {
    return this.#use("get the GPUBuffer", (gl) => gpuBufferOf(gl, buffer));
  }

  wrapTexture(texture: GPUTexture, target?: number): number {
    return this.#use("wrap the GPUTexture", (gl) => wrapGpuTexture(gl, texture, target));
  }

  programWGSL(program: number): { readonly vertex?: string; readonly fragment?: string } {
    return this.#use("get the WGSL", (gl) => programWGSL(gl, program));
  }

  destroy(): void {
    if (currentState() === this.#gl) setCurrentState(null);
    states.delete(this);
    this.#gl.destroy();
  }

  [Symbol.dispose](): void {
    this.destroy();
  }

  /** These are not GL calls, so a refusal is an exception. */
  #use<T>(action: string, work: (gl: GLState) => T): T {
    if (this.#gl.lost) throw new Error(`Cannot ${action}: ${contextLost().reason}`);
    try {
      this.#gl.profile?.flush();
      return work(this.#gl);
    } catch (thrown) {
      throw thrown instanceof Refusal ? new TypeError(`Cannot ${action}: ${thrown.reason}`) : thrown;
    }
  }
}
