/** A context's framebuffers, renderbuffers and clear values. */
import { MAX_STORAGE_BYTES } from "../../gpu/textures/texture_storage.ts";
import * as GL from "../generated/constants.ts";
import { NameTable } from "../names.ts";
import type { GLState } from "../state.ts";
import { sizedFormat } from "../textures/formats/internal_formats.ts";
import type { ImageOwner } from "../textures/image.ts";
import { Framebuffer } from "./framebuffer.ts";
import { Renderbuffer } from "./renderbuffer.ts";

/** What the default framebuffer is made with. */
export interface DrawingBufferOptions {
  readonly width: number;
  readonly height: number;
  readonly alpha: boolean;
  readonly depth: boolean;
  readonly stencil: boolean;
  /** Any number above 1 gives 4. */
  readonly samples: number;
}

/** `gl.framebuffers`. */
export class FramebufferState {
  readonly names: NameTable<Framebuffer> = new NameTable();
  readonly renderbufferNames: NameTable<Renderbuffer> = new NameTable();
  readonly default: Framebuffer;
  draw: Framebuffer;
  read: Framebuffer;
  renderbuffer: Renderbuffer | null = null;
  clearColor: readonly number[] = [0, 0, 0, 0];
  clearDepth = 1;
  clearStencil = 0;
  /** `GL_CLAMP_READ_COLOR`. */
  clampReadColor: number = GL.GL_FIXED_ONLY;
  /** The size of the default framebuffer. */
  width = 0;
  height = 0;
  readonly #gl: GLState;
  readonly #samples: number;
  /** The default framebuffer's renderbuffers, by their formats. */
  readonly #buffers = new Map<number, Renderbuffer>();

  constructor(gl: GLState, { width, height, alpha, depth, stencil, samples }: DrawingBufferOptions) {
    this.#gl = gl;
    this.#samples = samples > 1 ? gl.limits.maxSamples : 0;
    this.default = this.draw = this.read = new Framebuffer(gl, 0);
    const both = depth && stencil && GL.GL_DEPTH24_STENCIL8;
    this.#addBuffer(GL.GL_COLOR_ATTACHMENT0, alpha ? GL.GL_RGBA8 : GL.GL_RGB8);
    if (depth) this.#addBuffer(GL.GL_DEPTH_ATTACHMENT, both || GL.GL_DEPTH_COMPONENT24);
    if (stencil) this.#addBuffer(GL.GL_STENCIL_ATTACHMENT, both || GL.GL_STENCIL_INDEX8);
    this.resize(width, height);
  }

  /** Gives the default framebuffer blank images, as near to the size as the device allows. */
  resize(width: number, height: number): void {
    const { gpu, limits } = this.#gl;
    const fit = (length: number): number => Math.max(1, Math.min(Math.floor(length), limits.maxTextureSize));
    const [wide, high] = [fit(width), fit(height)];
    const shrink = Math.min(1, Math.sqrt(MAX_STORAGE_BYTES / (wide * high * 4 * (this.#samples || 1))));
    this.width = fit(wide * shrink);
    this.height = fit(high * shrink);
    const size = { width: this.width, height: this.height, depth: 1 };
    for (const [internalFormat, buffer] of this.#buffers) {
      buffer.allocate(gpu, { internalFormat, format: sizedFormat(internalFormat), size, samples: this.#samples });
    }
  }

  /** Deleting an object detaches it from the bound framebuffers, and from no other. */
  detachFromBound(object: ImageOwner): void {
    this.draw.detach(object);
    this.read.detach(object);
  }

  destroy(): void {
    for (const buffer of [...this.renderbufferNames.objects(), ...this.#buffers.values()]) buffer.delete();
    for (const framebuffer of [this.default, ...this.names.objects()]) framebuffer.detach();
  }

  #addBuffer(point: number, format: number): void {
    const owner = this.#buffers.get(format) ?? new Renderbuffer(0);
    this.#buffers.set(format, owner);
    this.default.attach(point, { owner, level: 0, face: 0, layer: 0 });
  }
}
