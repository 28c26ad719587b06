/** Render passes of the image code's own, on one surface. */
import type { Gpu } from "../gpu.ts";
import { offsetLayer, type Surface } from "./texture_storage.ts";

/** How a pass on one surface begins and ends. */
export interface SurfacePassOptions {
  /** Leaves sRGB values unencoded. */
  readonly raw?: boolean;
  /** Clears to this colour, or to the farthest depth and a stencil of 0. */
  readonly clear?: number[];
  readonly resolveTarget?: GPUTextureView;
}

/** Describes a pass whose one attachment is a surface. */
export function describeSurfacePass(surface: Surface, options: SurfacePassOptions = {}): GPURenderPassDescriptor {
  const { storage, level, layer } = surface;
  const { raw = false, clear, resolveTarget } = options;
  const { depth, stencil } = storage.format;
  const view = storage.layerView(level, layer, raw);
  const loadOp = clear ? "clear" : "load";
  if (!depth && !stencil) {
    const depthSlice = storage.volume ? layer : undefined;
    const attachment = { view, depthSlice, resolveTarget, clearValue: clear, loadOp, storeOp: "store" } as const;
    return { colorAttachments: [attachment] };
  }
  return {
    colorAttachments: [],
    depthStencilAttachment: {
      view,
      ...depth && { depthClearValue: 1, depthLoadOp: loadOp, depthStoreOp: "store" },
      ...stencil && { stencilLoadOp: loadOp, stencilStoreOp: "store" },
    },
  };
}

/** Gives layers the contents of a new image: black, transparent unless `opaque`, and at the farthest depth. */
export function blankSurface(gpu: Gpu, surface: Surface, layers: number, opaque: boolean): void {
  const { storage } = surface;
  const zeros = !storage.format.depth && !(opaque && storage.format.channels.includes("a"));
  if (storage.format.compressed) return;
  storage.initialize(`${surface.level} ${surface.layer}`, zeros, () => {
    for (let layer = 0; layer < layers; layer++) {
      const pass = describeSurfacePass(offsetLayer(surface, layer), { clear: [0, 0, 0, Number(opaque)] });
      gpu.stream.encoder().beginRenderPass(pass).end();
    }
  });
}
