/**
 * The runtime's own `OffscreenCanvas`. It has the contexts that are not WebGL, encodes images, and is the one
 * synchronous way to make an `ImageBitmap`.
 * @module
 */
import type { SourceImage } from "../gl/textures/source_image.ts";
import { TextureUsage } from "../gpu/flags.ts";
import { straightPixels } from "./canvas_image.ts";

/** What is used of it. */
export interface NativeCanvas {
  width: number;
  height: number;
  getContext(type: string, options?: unknown): unknown;
  convertToBlob(options?: { type?: string; quality?: number }): Promise<Blob>;
  transferToImageBitmap(): ImageBitmap;
}

type NativeClass = new (width: number, height: number) => NativeCanvas;

let original: { Class?: NativeClass } | undefined;

/** The class, where the runtime has one. `installWebGL` asks for it before it replaces the global. */
export function nativeCanvasClass(): NativeClass | undefined {
  return (original ??= { Class: Reflect.get(globalThis, "OffscreenCanvas") }).Class;
}

/** A new one, where the runtime has the class. */
export function createNativeCanvas(width: number, height: number): NativeCanvas | null {
  const Class = nativeCanvasClass();
  return Class ? new Class(width, height) : null;
}

/** A new one that shows `image`. */
export function toNativeCanvas(image: SourceImage, device: GPUDevice): NativeCanvas {
  const { width, height } = image;
  const canvas = createNativeCanvas(width, height);
  if (!canvas) throw new DOMException("This needs the runtime's own OffscreenCanvas", "NotSupportedError");
  const context = canvas.getContext("webgpu") as GPUCanvasContext;
  const usage = TextureUsage.COPY_SRC | TextureUsage.COPY_DST | TextureUsage.RENDER_ATTACHMENT;
  context.configure({ device, format: "rgba8unorm", usage, alphaMode: "premultiplied" });
  const texture = context.getCurrentTexture();
  device.queue.writeTexture({ texture }, straightPixels(image), { bytesPerRow: width * 4 }, [width, height]);
  return canvas;
}
