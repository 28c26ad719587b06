/** The image that reads and copies take their pixels from. */
import { invalidOperation } from "../errors.ts";
import type { GLState } from "../state.ts";
import { requireComplete } from "./completeness.ts";
import type { AttachedImage } from "./framebuffer.ts";

/** The read framebuffer's image for pixels with these components. */
export function readSource(gl: GLState, components: string): AttachedImage {
  const framebuffer = requireComplete(gl, gl.framebuffers.read);
  if (framebuffer.name !== 0 && framebuffer.samples) {
    throw invalidOperation("a multisampled framebuffer must be resolved by a blit before it is read");
  }
  const stencil = components.endsWith("s") ? framebuffer.stencil : undefined;
  const source = components[0] === "d" ? framebuffer.depth : stencil ?? framebuffer.color(framebuffer.readBuffer);
  if (!source || stencil === null) throw invalidOperation("the read framebuffer has no buffer for these pixels");
  return source;
}
