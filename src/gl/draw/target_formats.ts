import { BoundedCache, nextId } from "../../gpu/bounded_cache.ts";
import type { RenderTarget } from "../../gpu/render_target.ts";

const idsByDescription = new BoundedCache<string, number>(256);
const idsByTarget = new WeakMap<RenderTarget, number>();

/** A number that is the same for targets which the same pipelines can draw into. */
export function targetFormatsId(target: RenderTarget): number {
  let id = idsByTarget.get(target);
  if (id === undefined) {
    const { samples, colors, depthStencil: depth } = target;
    const colorFormats = colors.map((color) => color && [color.format, color.channels, color.blendable]);
    const description = JSON.stringify([samples, colorFormats, depth?.format, depth?.hasDepth, depth?.hasStencil]);
    idsByTarget.set(target, id = idsByDescription.obtain(description, nextId));
  }
  return id;
}
