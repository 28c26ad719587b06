/**
 * The `createImageBitmap` that `installWebGL` puts in place of the runtime's.
 * @module
 */
import { straightPixels } from "./canvas_image.ts";
import { HeadlessCanvas } from "./headless_canvas.ts";
import { deepBitmaps, SNAPSHOT } from "./image_sources.ts";

/** `createImageBitmap`, with or without a rectangle before its options. */
export type BitmapFactory = (source: unknown, ...rest: unknown[]) => Promise<ImageBitmap>;

/** Where in the file it is. */
const PNG_BIT_DEPTH = 24;

/** Respells the two `"none"` options that image loaders pass, and that Deno does not take as browsers do. */
function forDeno(argument: unknown, source: unknown): unknown {
  if (typeof argument !== "object" || argument === null) return argument;
  const options: Record<string, unknown> = { ...argument };
  if (options.imageOrientation === "none") options.imageOrientation = "from-image";
  // Deno would divide by alpha, and spoil colours that were never multiplied. Its default leaves them alone.
  if (options.premultiplyAlpha === "none" && !(source instanceof ImageBitmap)) options.premultiplyAlpha = "default";
  return options;
}

/** Whether a bitmap of this source has 16-bit channels, which among files only a PNG's header can say. */
async function isDeep(source: unknown): Promise<boolean> {
  if (!(source instanceof Blob)) return deepBitmaps.has(source as object);
  const header = await source.slice(0, PNG_BIT_DEPTH + 1).bytes();
  return String.fromCharCode(...header.subarray(1, 4)) === "PNG" && header[PNG_BIT_DEPTH] === 16;
}

/** Wraps the runtime's function, so that it also takes canvases. */
export function likeABrowsers(original: BitmapFactory): BitmapFactory {
  return async function createImageBitmap(source, ...rest) {
    if (source instanceof HeadlessCanvas) {
      const image = source[SNAPSHOT]();
      source = new ImageData(straightPixels(image), image.width, image.height);
    }
    const bitmap = await original(source, ...rest.map((argument) => forDeno(argument, source)));
    if (await isDeep(source)) deepBitmaps.add(bitmap);
    return bitmap;
  };
}
