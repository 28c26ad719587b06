/**
 * A drawing buffer as an image: for uploads to other contexts, and for files.
 * @module
 */
import { deriveLimits } from "../gl/limits.ts";
import { encodePNG } from "../gl/png.ts";
import { SourceImage } from "../gl/textures/source_image.ts";
import type { Gpu } from "../gpu/gpu.ts";
import * as core from "./core.ts";
import type { DrawingContext } from "./drawing_context.ts";

function describe({ face, attributes }: DrawingContext): (pixels: Uint8Array) => SourceImage {
  const { width, height } = face.gl.framebuffers;
  return (pixels) => new SourceImage(width, height, pixels, attributes.alpha && attributes.premultipliedAlpha);
}

/** The drawing buffer of a context that is not lost. */
export function readCanvasImage(context: DrawingContext): SourceImage {
  return describe(context)(core.readDrawingBuffer(context.face.gl));
}

/** As {@linkcode readCanvasImage}, without the synchronous read-back. */
export function readCanvasImageAsync(context: DrawingContext): Promise<SourceImage> {
  return core.readDrawingBufferAsync(context.face.gl).then(describe(context));
}

/** The image of a canvas that has no drawing buffer: transparent, and no larger than one could be. */
export function blankImage(canvasWidth: number, canvasHeight: number, gpu: Gpu): SourceImage {
  const [width, height] = [canvasWidth, canvasHeight].map((size) => Math.min(size, deriveLimits(gpu).maxTextureSize));
  return new SourceImage(width, height, new Uint8Array(width * height * 4), false);
}

/** The pixels with colours that are not multiplied by alpha, as files and `ImageData` hold them. */
export function straightPixels({ data, premultiplied }: SourceImage): Uint8ClampedArray<ArrayBuffer> {
  const pixels = new Uint8ClampedArray(data);
  for (let at = 0; premultiplied && at < pixels.length; at += 4) {
    const alpha = pixels[at + 3];
    if (alpha > 0 && alpha < 255) { for (let i = at; i < at + 3; i++) pixels[i] *= 255 / alpha; }
  }
  return pixels;
}

/** A PNG file of the image. */
export function encodeImage(image: SourceImage): Promise<Uint8Array<ArrayBuffer>> {
  return encodePNG(image.width, image.height, new Uint8Array(straightPixels(image).buffer)) as Promise<
    Uint8Array<ArrayBuffer>
  >;
}
