/**
 * The implicit clear. A browser shows a canvas after each animation frame and then clears it, unless it has
 * `preserveDrawingBuffer`. Here the clear waits until the next frame needs the buffer, so that the last one can be saved.
 * @module
 */
import * as core from "./core.ts";
import type { Face } from "./face.ts";

/** How a method may use the drawing buffer. */
export type Use = "draw" | "read" | null;

/** What `requestAnimationFrame` has done so far. */
export const display: { framesShown: number; inFrame: boolean } = { framesShown: 0, inFrame: false };

/** The use of the method of this name. */
export function drawingBufferUse(method: string): Use {
  if (/^(draw(Arrays|Elements|Range)|multiDraw|clear($|Buffer)|blit)/.test(method)) return "draw";
  return /^(readPixels|copyTex)/.test(method) ? "read" : null;
}

/** Clears a drawing buffer that has been shown since its last use, if this call uses it. */
export function discardShownFrame(face: Face, use: Use): void {
  const { framebuffers } = face.gl;
  if (use === "read" && !display.inFrame) return;
  if (framebuffers[use!] !== framebuffers.default) return;
  face.framesShown = display.framesShown;
  if (!face.context.attributes.preserveDrawingBuffer) core.clearDrawingBuffer(face.gl);
}
