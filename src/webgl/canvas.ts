/**
 * The public shape of a canvas.
 * @module
 */
import type { ContextAttributes } from "./context_attributes.ts";
import type { WebGLBuffer, WebGLProgram, WebGLTexture } from "./interfaces.ts";
import type { WebGL2RenderingContext, WebGLRenderingContext } from "./rendering_contexts.ts";

/** Options of {@linkcode createCanvas} and {@linkcode installWebGL}. */
export interface CanvasOptions {
  /** The device to draw with. Default: one that all contexts share. */
  device?: GPUDevice;
  /**
   * Says why a call was refused, as a browser's console does: `true` logs a context's first 32 warnings with
   * `console.warn`, and a function receives them all. Default: false.
   */
  warnings?: boolean | ((message: string) => void);
  /** Whether a run of like draws may become one draw on the GPU. The pixels are the same. Default: true. */
  mergeDraws?: boolean;
}

/**
 * A canvas with no display. It can stand wherever an `OffscreenCanvas` can, and has the few members of a canvas
 * element that libraries use to size it. It receives `webglcontextlost`, `webglcontextrestored` and
 * `webglcontextcreationerror` events.
 */
export interface Canvas extends EventTarget, Disposable {
  /** In pixels. A change clears the drawing buffer, and leaves the viewport as it is. */
  width: number;
  /** In pixels. A change clears the drawing buffer, and leaves the viewport as it is. */
  height: number;
  /** The device that it draws with. */
  readonly device: GPUDevice;
  /** Keeps what libraries write to it. Only a `width` or `height` in `px` has an effect, on the client size. */
  style: Record<string, string>;
  /** `style.width` where that is in `px`, or else `width`. */
  clientWidth: number;
  /** `style.height` where that is in `px`, or else `height`. */
  clientHeight: number;
  /** Never called: as in a browser, it is for 2D contexts. */
  oncontextlost: ((event: Event) => unknown) | null;
  /** Never called: as in a browser, it is for 2D contexts. */
  oncontextrestored: ((event: Event) => unknown) | null;

  /** The canvas's WebGL 2 context, made by the first call. Null if it has a context of another kind. */
  getContext(type: "webgl2", attributes?: ContextAttributes): WebGL2RenderingContext | null;
  /** The canvas's WebGL 1 context, made by the first call. Null if it has a context of another kind. */
  getContext(type: "webgl" | "experimental-webgl", attributes?: ContextAttributes): WebGLRenderingContext | null;
  /** Any other kind of context is what the runtime's own `OffscreenCanvas` gives, which is null for `"2d"`. */
  // deno-lint-ignore no-explicit-any
  getContext(type: string, options?: unknown): any;
  /** The client size, at the origin. */
  getBoundingClientRect(): Record<"x" | "y" | "left" | "top" | "right" | "bottom" | "width" | "height", number>;

  /** A PNG file of the drawing buffer as it is at the call. Premultiplied colours are divided by alpha. */
  toPNG(): Promise<Uint8Array<ArrayBuffer>>;
  /** The image as a file: PNG, or another `type` that the runtime can write, such as `image/jpeg`. */
  convertToBlob(options?: { type?: string; quality?: number }): Promise<Blob>;
  /** Takes the image as a bitmap, and clears the drawing buffer. */
  transferToImageBitmap(): ImageBitmap;

  /**
   * Draws the image, right way up, to the current texture of a WebGPU canvas that is configured with this device. As
   * in a browser, the drawing buffer is then cleared unless the context has `preserveDrawingBuffer`.
   */
  present(target: Pick<GPUCanvasContext, "getCurrentTexture">): void;
  /**
   * The `GPUTexture` behind a texture, with all calls so far submitted. It is the texture's until an image is given
   * another size or format, or mipmaps are added.
   */
  gpuTexture(texture: WebGLTexture): GPUTexture;
  /**
   * The `GPUBuffer` behind a buffer, with all calls so far submitted. Ask again before each time that WebGPU code reads
   * or writes it.
   */
  gpuBuffer(buffer: WebGLBuffer): GPUBuffer;
  /** A new, immutable texture over the caller's `GPUTexture`, which stays the caller's to destroy. */
  wrapTexture(texture: GPUTexture, target?: number): WebGLTexture;
  /** The WGSL of a linked program's stages. */
  programWGSL(program: WebGLProgram): { readonly vertex?: string; readonly fragment?: string };

  /** Frees all GPU memory. The context is lost from here on, with no event. */
  destroy(): void;
}
