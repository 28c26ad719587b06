/** A renderbuffer object. */
import type { Gpu } from "../../gpu/gpu.ts";
import { isEmpty } from "../../gpu/textures/geometry.ts";
import { allocateStorage, Image, type ImageDescription, ImageOwner, storageFormatOf } from "../textures/image.ts";

/** The owner of one image that cannot be sampled. */
export class Renderbuffer extends ImageOwner {
  #image: Image | undefined;

  override image(): Image | undefined {
    return this.#image;
  }

  /** Replaces the image with a blank one. */
  allocate(gpu: Gpu, description: ImageDescription): void {
    if (!this.#image?.matches(description)) {
      const { size, samples } = description;
      const shape = {
        format: storageFormatOf(gpu, description),
        size,
        levels: 1,
        samples: samples || 1,
        volume: false,
      };
      const surface = isEmpty(size) ? null : { storage: allocateStorage(gpu, shape), level: 0, layer: 0 };
      this.releaseImages();
      this.#image = new Image(description, surface);
      this.changed();
    }
    this.#image.blank(gpu);
  }

  protected override releaseImages(): void {
    this.#image?.moveTo(null);
    this.#image = undefined;
  }
}
