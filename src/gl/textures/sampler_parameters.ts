/** The state that a texture and a sampler object both have. */
import { nextId } from "../../gpu/bounded_cache.ts";
import * as GL from "../generated/constants.ts";

/** How a texture is filtered, wrapped and compared. */
export class SamplerParameters {
  /** Changes with any field, and is never the same for two objects. */
  version: number = nextId();
  minFilter: number = GL.GL_NEAREST_MIPMAP_LINEAR;
  magFilter: number = GL.GL_LINEAR;
  wrapS: number = GL.GL_REPEAT;
  wrapT: number = GL.GL_REPEAT;
  wrapR: number = GL.GL_REPEAT;
  minLod = -1000;
  maxLod = 1000;
  lodBias = 0;
  compareMode: number = GL.GL_NONE;
  compareFunc: number = GL.GL_LEQUAL;
  anisotropy = 1;
  borderColor: readonly number[] = [0, 0, 0, 0];

  /** Whether minification reads other levels than the base. */
  get mipmapped(): boolean {
    return this.minFilter !== GL.GL_NEAREST && this.minFilter !== GL.GL_LINEAR;
  }

  /** Whether any filter mixes texels. */
  get interpolates(): boolean {
    return this.magFilter !== GL.GL_NEAREST ||
      (this.minFilter !== GL.GL_NEAREST && this.minFilter !== GL.GL_NEAREST_MIPMAP_NEAREST);
  }
}

/** A sampler object. */
export interface Sampler {
  readonly name: number;
  readonly parameters: SamplerParameters;
}
