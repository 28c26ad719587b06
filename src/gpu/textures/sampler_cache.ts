/** A device's samplers, and the textures that stand in for incomplete ones. */
import { BoundedCache, nextId } from "../bounded_cache.ts";
import type { Gpu } from "../gpu.ts";
import type { BoundTexture } from "../render_target.ts";
import type { SamplerSlot } from "../../wgsl/program_layout.ts";
import { storageFormat } from "./storage_formats.ts";
import { blankSurface } from "./surface_pass.ts";
import { TextureStorage } from "./texture_storage.ts";

const PLACEHOLDER_FORMATS = {
  float: "rgba8unorm",
  sint: "rgba8sint",
  uint: "rgba8uint",
  depth: "depth16unorm",
} as const;

/** A service of the device. */
export class SamplerCache {
  readonly #gpu: Gpu;
  readonly #samplers = new BoundedCache<string, GPUSampler>(256);
  /** Bounded by the kinds of sampler that GLSL has. */
  readonly #placeholders = new Map<string, BoundTexture>();

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  sampler(descriptor: GPUSamplerDescriptor): GPUSampler {
    return this.#samplers.obtain(JSON.stringify(descriptor), () => this.#gpu.device.createSampler(descriptor));
  }

  /** What reads (0, 0, 0, 1) through a slot. */
  placeholder(slot: SamplerSlot): BoundTexture {
    const samples = slot.target.startsWith("2d-ms") ? 4 : 1;
    const key = `${slot.viewDimension} ${slot.sampleType} ${samples} ${slot.samplerBinding < 0}`;
    if (!this.#placeholders.has(key)) this.#placeholders.set(key, this.#createPlaceholder(slot, samples));
    return this.#placeholders.get(key)!;
  }

  #createPlaceholder({ viewDimension, sampleType, samplerBinding }: SamplerSlot, samples: number): BoundTexture {
    const volume = viewDimension === "3d";
    // An integer cube map is read as an array of its faces.
    const size = { width: 1, height: 1, depth: volume || viewDimension === "2d" ? 1 : 6 };
    const format = storageFormat(PLACEHOLDER_FORMATS[sampleType]);
    const storage = new TextureStorage(this.#gpu, { format, size, levels: 1, samples, volume });
    blankSurface(this.#gpu, { storage, level: 0, layer: 0 }, size.depth, true);
    return {
      id: nextId(),
      view: storage.sampledView(viewDimension, 0, 1),
      sampler: samplerBinding < 0 ? null : this.sampler(sampleType === "depth" ? { compare: "never" } : {}),
      filterable: samples === 1,
      emulation: null,
    };
  }
}
