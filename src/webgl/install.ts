/**
 * The opt-in globals, for libraries that expect a browser's.
 * @module
 */
import type { Gpu } from "../gpu/gpu.ts";
import { acquireGpu } from "../gpu/shared_device.ts";
import { AnimationFrames } from "./animation_frames.ts";
import { defineTag } from "./binding.ts";
import { type BitmapFactory, likeABrowsers } from "./bitmap_factory.ts";
import type { CanvasOptions } from "./canvas.ts";
import { HeadlessCanvas } from "./headless_canvas.ts";
import { INTERFACES } from "./interfaces.ts";
import { nativeCanvasClass } from "./native_canvas.ts";
import { contextClass } from "./rendering_contexts.ts";

/** Options of {@linkcode installWebGL}. Those of a canvas apply to each `OffscreenCanvas` made afterwards. */
export interface InstallOptions extends CanvasOptions {
  /** The most frames in a second that `requestAnimationFrame` gives; `Infinity` for no wait. Default: 60. */
  frameRate?: number;
}

/** What the next `OffscreenCanvas` is made with. */
let installed: { gpu: Gpu; options: CanvasOptions } | undefined;

function defineGlobals(values: Readonly<Record<string, unknown>>): void {
  for (const [name, value] of Object.entries(values)) {
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true, enumerable: false });
  }
}

function defineOffscreenCanvas(): void {
  const Native = nativeCanvasClass();
  class OffscreenCanvas extends HeadlessCanvas {
    constructor(width: number, height: number) {
      super(width, height, installed!.gpu, installed!.options);
    }

    /** Libraries ask this to tell whether an object can be uploaded, which every canvas can. */
    static override [Symbol.hasInstance](value: unknown): boolean {
      if (this !== OffscreenCanvas) return super[Symbol.hasInstance](value);
      return value instanceof HeadlessCanvas || (Native !== undefined && value instanceof Native);
    }
  }
  defineTag(OffscreenCanvas.prototype, "OffscreenCanvas");
  defineGlobals({ OffscreenCanvas });
}

function defineAnimationFrames(frameRate: number): void {
  const frames = new AnimationFrames(frameRate);
  defineGlobals({
    requestAnimationFrame: (callback: (time: number) => void) => frames.request(callback),
    cancelAnimationFrame: (id: number) => frames.cancel(id),
  });
}

/** Has new canvases use the device of `options`. The shared device is replaced when it is lost. */
async function useDevice(options: CanvasOptions): Promise<void> {
  const gpu = await acquireGpu(options.device);
  installed = { gpu, options };
  if (options.device) return;
  // Where no new device can be had, `getContext` says that the old one is lost.
  gpu.device.lost.then(() => installed!.options === options ? useDevice(options) : undefined).catch(() => {});
}

/**
 * Installs a browser's WebGL globals: the `WebGL*` classes, an `OffscreenCanvas` whose `getContext("webgl2")` and
 * `getContext("webgl")` work, and `requestAnimationFrame` and `cancelAnimationFrame` where they are absent. A second
 * call changes only the options of later canvases.
 *
 * @example
 * ```ts
 * import { installWebGL } from "./mod.ts";
 *
 * await installWebGL({ warnings: true });
 * const gl = new OffscreenCanvas(64, 64).getContext("webgl2");
 * ```
 */
export async function installWebGL({ frameRate = 60, ...options }: InstallOptions = {}): Promise<void> {
  if (!(frameRate > 0)) throw new RangeError("Cannot install WebGL: frameRate must be above 0");
  await useDevice(options);
  if (Reflect.get(globalThis, "WebGL2RenderingContext") === contextClass(2)) return;
  defineGlobals({ ...INTERFACES, WebGLRenderingContext: contextClass(1), WebGL2RenderingContext: contextClass(2) });
  defineOffscreenCanvas();
  defineGlobals({ createImageBitmap: likeABrowsers(createImageBitmap as BitmapFactory) });
  if (!Reflect.get(globalThis, "requestAnimationFrame")) defineAnimationFrames(frameRate);
}
