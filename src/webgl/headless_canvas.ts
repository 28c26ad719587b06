/**
 * The canvas behind `createCanvas` and the installed `OffscreenCanvas`.
 * @module
 */
import type { SourceImage } from "../gl/textures/source_image.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { acquireGpu } from "../gpu/shared_device.ts";
import type { Canvas, CanvasOptions } from "./canvas.ts";
import { blankImage, encodeImage, readCanvasImage, readCanvasImageAsync } from "./canvas_image.ts";
import { toContextAttributes } from "./context_attributes.ts";
import * as core from "./core.ts";
import { DrawingContext } from "./drawing_context.ts";
import type { Any } from "./idl.ts";
import { SNAPSHOT } from "./image_sources.ts";
import { type WebGLBuffer, WebGLContextEvent, type WebGLProgram, type WebGLTexture } from "./interfaces.ts";
import * as interop from "./interop.ts";
import { createNativeCanvas, type NativeCanvas, toNativeCanvas } from "./native_canvas.ts";

const VERSIONS = new Map<string, 1 | 2>([["webgl", 1], ["experimental-webgl", 1], ["webgl2", 2]]);

/** `[EnforceRange] unsigned long`. */
function toDimension(name: string, value: number): number {
  const size = Math.trunc(+value);
  if (!(size >= 0 && size < 2 ** 32)) throw new TypeError(`The canvas ${name} must be a number from 0 to 2^32 - 1`);
  return size >>> 0;
}

function cssPixels(length: string | undefined): number | undefined {
  return /^[\d.]+px$/.test(`${length}`) ? Math.round(parseFloat(length!)) : undefined;
}

/** See {@linkcode Canvas}. */
export class HeadlessCanvas extends EventTarget implements Canvas {
  style: Record<string, string> = {};
  oncontextlost: Canvas["oncontextlost"] = null;
  oncontextrestored: Canvas["oncontextrestored"] = null;
  readonly #gpu: Gpu;
  readonly #options: CanvasOptions;
  #width: number;
  #height: number;
  #context: DrawingContext | null = null;
  /** The runtime's own canvas, once it has given a context that is not WebGL. */
  #native: NativeCanvas | null = null;
  #destroyed = false;

  constructor(width: number, height: number, gpu: Gpu, options: CanvasOptions) {
    super();
    this.#width = toDimension("width", width);
    this.#height = toDimension("height", height);
    this.#gpu = gpu;
    this.#options = options;
  }

  get width(): number {
    return this.#width;
  }
  set width(value: number) {
    this.#resize(toDimension("width", value), this.#height);
  }

  get height(): number {
    return this.#height;
  }
  set height(value: number) {
    this.#resize(this.#width, toDimension("height", value));
  }

  get clientWidth(): number {
    return cssPixels(this.style.width) ?? this.#width;
  }
  set clientWidth(value: number) {
    this.style.width = `${value}px`;
  }

  get clientHeight(): number {
    return cssPixels(this.style.height) ?? this.#height;
  }
  set clientHeight(value: number) {
    this.style.height = `${value}px`;
  }

  get device(): GPUDevice {
    return (this.#context?.face.gl.gpu ?? this.#gpu).device;
  }

  getBoundingClientRect(): ReturnType<Canvas["getBoundingClientRect"]> {
    const { clientWidth: width, clientHeight: height } = this;
    return { x: 0, y: 0, left: 0, top: 0, right: width, bottom: height, width, height };
  }

  getContext(type: string, options?: unknown): Any {
    const version = VERSIONS.get(`${type}`);
    if (this.#context) return version === this.#context.face.version ? this.#context.api : this.#refuseContext(version);
    if (!version) return this.#nativeContext(type, options);
    if (this.#native || this.#destroyed || this.#gpu.checkLost()) return this.#refuseContext(version);
    this.#context = new DrawingContext(this, this.#gpu, version, toContextAttributes(options), this.#options);
    return this.#context.api;
  }

  async toPNG(): Promise<Uint8Array<ArrayBuffer>> {
    if (this.#native) return await (await this.#native.convertToBlob()).bytes();
    const context = this.#readableContext();
    const image = context ? await readCanvasImageAsync(context) : this[SNAPSHOT]();
    return await encodeImage(image);
  }

  async convertToBlob(options?: { type?: string; quality?: number }): Promise<Blob> {
    const { type = "image/png" } = options ?? {};
    if (type === "image/png") return new Blob([await this.toPNG()], { type });
    this.#readableContext();
    return await (this.#native ?? toNativeCanvas(this[SNAPSHOT](), this.device)).convertToBlob(options);
  }

  transferToImageBitmap(): ImageBitmap {
    if (this.#native) return this.#native.transferToImageBitmap();
    const context = this.#readableContext();
    if (!context) throw new DOMException("Cannot take the canvas's image: it has no context", "InvalidStateError");
    const bitmap = toNativeCanvas(this[SNAPSHOT](), this.device).transferToImageBitmap();
    core.clearDrawingBuffer(context.face.gl);
    return bitmap;
  }

  present(target: Pick<GPUCanvasContext, "getCurrentTexture">): void {
    interop.present(this.#context, target);
  }

  gpuTexture(texture: WebGLTexture): GPUTexture {
    return interop.gpuTexture(this.#context, texture);
  }

  gpuBuffer(buffer: WebGLBuffer): GPUBuffer {
    return interop.gpuBuffer(this.#context, buffer);
  }

  wrapTexture(texture: GPUTexture, target?: number): WebGLTexture {
    return interop.wrapTexture(this.#context, texture, target);
  }

  programWGSL(program: WebGLProgram): ReturnType<Canvas["programWGSL"]> {
    return interop.programWGSL(this.#context, program);
  }

  destroy(): void {
    this.#destroyed = true;
    this.#context?.destroy();
  }

  [Symbol.dispose](): void {
    this.destroy();
  }

  [SNAPSHOT](): SourceImage {
    if (this.#native) throw new DOMException("Cannot read the canvas: its context is not WebGL", "NotSupportedError");
    if (this.#context && !this.#context.face.gl.lost) return readCanvasImage(this.#context);
    return blankImage(this.#width, this.#height, this.#gpu);
  }

  #resize(width: number, height: number): void {
    if (width === this.#width && height === this.#height) return;
    [this.#width, this.#height] = [width, height];
    this.#context?.resize();
    if (this.#native) Object.assign(this.#native, { width, height });
  }

  /** The context, if there is one, for a call that makes an image of the canvas. */
  #readableContext(): DrawingContext | null {
    if (this.#width === 0 || this.#height === 0) {
      throw new DOMException("Cannot read the canvas: it has no pixels", "IndexSizeError");
    }
    if (this.#destroyed || this.#context?.face.gl.lost) {
      const reason = this.#destroyed ? "it was destroyed" : "its context is lost";
      throw new DOMException(`Cannot read the canvas: ${reason}`, "InvalidStateError");
    }
    return this.#context;
  }

  #nativeContext(type: string, options: unknown): unknown {
    const native = this.#native ?? createNativeCanvas(this.#width, this.#height);
    const context = native?.getContext(type, options) ?? null;
    if (context) this.#native = native;
    return context;
  }

  #refuseContext(version: 1 | 2 | undefined): null {
    let statusMessage = "The canvas has a context of another kind";
    if (this.#destroyed || this.#gpu.lost) statusMessage = "The canvas was destroyed, or its device is lost";
    if (version) this.dispatchEvent(new WebGLContextEvent("webglcontextcreationerror", { statusMessage }));
    return null;
  }
}

/**
 * Makes a canvas for WebGL. Rejects, with a message that says how to get one, where there is no WebGPU adapter.
 *
 * @example
 * ```ts
 * import { createCanvas } from "./mod.ts";
 *
 * using canvas = await createCanvas(64, 64);
 * const gl = canvas.getContext("webgl2")!;
 * gl.clearColor(1, 0.5, 0, 1);
 * gl.clear(gl.COLOR_BUFFER_BIT);
 * const png = await canvas.toPNG();
 * ```
 */
export async function createCanvas(width: number, height: number, options: CanvasOptions = {}): Promise<Canvas> {
  const gpu = await acquireGpu(options.device);
  if (!gpu.checkLost()) return new HeadlessCanvas(width, height, gpu, { ...options });
  if (options.device) throw new Error("Cannot create a canvas: the device is lost or destroyed");
  return await createCanvas(width, height, options);
}
