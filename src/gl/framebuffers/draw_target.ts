/** The draw framebuffer as WebGPU attachments. */
import type { Gpu } from "../../gpu/gpu.ts";
import type { ColorAttachment, DepthStencilAttachment, RenderTarget } from "../../gpu/render_target.ts";
import { blit } from "../../gpu/textures/blit.ts";
import { isBlendable, type StorageFormat, storageFormat } from "../../gpu/textures/storage_formats.ts";
import { type Surface, TextureStorage } from "../../gpu/textures/texture_storage.ts";
import type { GLState } from "../state.ts";
import type { InternalFormat } from "../textures/formats/internal_formats.ts";
import { requireComplete } from "./completeness.ts";
import type { AttachedImage, Framebuffer } from "./framebuffer.ts";

/** Whether writes to sRGB attachments are encoded, and blits from them decoded. */
export function convertsSrgb(gl: GLState): boolean {
  return gl.api === "gles" || gl.render.framebufferSrgb;
}

/** The area that all attachments of a framebuffer cover. */
export function commonArea({ images }: Framebuffer): { x: 0; y: 0; width: number; height: number } {
  const least = (side: "width" | "height"): number => Math.min(...images.map(({ size }) => size[side]));
  return { x: 0, y: 0, width: least("width"), height: least("height") };
}

/**
 * GL draws to the area that its attachments share, while WebGPU's must have one size. A larger image gets a stand-in,
 * which is filled from it before each pass and copied back after.
 */
export class DrawTarget implements RenderTarget {
  readonly width: number;
  readonly height: number;
  readonly samples: number;
  readonly colors: (ColorAttachment | null)[];
  readonly depthStencil: DepthStencilAttachment | null;
  /** Parallel to `colors`. */
  readonly colorFormats: (InternalFormat | null)[];
  readonly srgb: boolean;
  readonly #gpu: Gpu;
  readonly #standIns: { original: Surface; standIn: Surface }[] = [];
  readonly #ownStorage: TextureStorage[] = [];

  constructor(gpu: Gpu, framebuffer: Framebuffer, srgb: boolean) {
    this.#gpu = gpu;
    this.srgb = srgb;
    ({ width: this.width, height: this.height } = commonArea(framebuffer));
    this.samples = framebuffer.samples || 1;
    const colors = framebuffer.drawBuffers.map((buffer) => framebuffer.color(buffer));
    colors.length = colors.findLastIndex((color) => color) + 1;
    this.colors = colors.map((color) => color && this.#colorAttachment(color));
    this.colorFormats = colors.map((color) => color?.image.format ?? null);
    const { depth, stencil } = framebuffer;
    const attached = depth ?? stencil;
    // A pass needs an attachment even where GL writes none, and a query may still count its samples.
    const surface = attached
      ? this.#fit(attached)
      : colors.length
      ? null
      : this.#allocate(storageFormat("depth16unorm"));
    this.depthStencil = surface && {
      view: surface.storage.layerView(surface.level, surface.layer, false),
      format: surface.storage.format.name,
      hasDepth: depth !== null,
      hasStencil: stencil !== null,
    };
  }

  beforePass(): void {
    for (const { original, standIn } of this.#standIns) this.#copy(original, standIn);
  }

  afterPass(): void {
    for (const { original, standIn } of this.#standIns) this.#copy(standIn, original);
  }

  release(): void {
    for (const storage of this.#ownStorage) storage.release();
  }

  #colorAttachment(attached: AttachedImage): ColorAttachment {
    const { storage, level, layer } = this.#fit(attached);
    return {
      view: storage.layerView(level, layer, !this.srgb),
      depthSlice: storage.volume ? layer : undefined,
      format: storage.viewFormat(!this.srgb),
      sampleType: storage.format.scalar,
      channels: [...attached.image.format.components].reduce((bits, name) => bits | 1 << "rgba".indexOf(name), 0),
      blendable: isBlendable(this.#gpu.device, storage.format),
    };
  }

  #fit({ image: { size }, surface }: AttachedImage): Surface {
    if (size.width === this.width && size.height === this.height) return surface;
    const standIn = this.#allocate(surface.storage.format);
    surface.storage.use();
    this.#standIns.push({ original: surface, standIn });
    return standIn;
  }

  #allocate(format: StorageFormat): Surface {
    const size = { width: this.width, height: this.height, depth: 1 };
    const storage = new TextureStorage(this.#gpu, { format, size, levels: 1, samples: this.samples, volume: false });
    this.#ownStorage.push(storage.retain());
    return { storage, level: 0, layer: 0 };
  }

  #copy(source: Surface, target: Surface): void {
    blit(this.#gpu, { source, target, rect: { x: 0, y: 0, width: this.width, height: this.height } });
  }
}

/** What draws and clears write to. The same object, for as long as nothing about it changes. */
export function resolveDrawTarget(gl: GLState): DrawTarget {
  const framebuffer = gl.framebuffers.draw;
  const srgb = convertsSrgb(gl);
  if (framebuffer.target?.srgb === srgb) return framebuffer.target;
  requireComplete(gl, framebuffer);
  framebuffer.target?.release();
  return framebuffer.target = new DrawTarget(gl.gpu, framebuffer, srgb);
}
