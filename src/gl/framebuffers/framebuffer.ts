/** A framebuffer object. The default framebuffer is one too, with renderbuffers that have no names. */
import { offsetLayer, type Surface } from "../../gpu/textures/texture_storage.ts";
import { DIRTY_FRAMEBUFFER, DIRTY_TEXTURES } from "../dirty.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import type { Image, ImageObserver, ImageOwner } from "../textures/image.ts";
import type { DrawTarget } from "./draw_target.ts";

/** What is attached at one point. */
export interface Attachment {
  readonly owner: ImageOwner;
  readonly level: number;
  readonly face: number;
  readonly layer: number;
}

/** An attachment of a complete framebuffer. */
export interface AttachedImage {
  readonly image: Image;
  /** The attached layer. */
  readonly surface: Surface;
}

/** A result of `glCheckFramebufferStatus`, with its cause in words. */
export interface Status {
  readonly code: number;
  readonly reason: string;
}

/** The image that an attachment names, if it has been specified. */
export function imageOf({ owner, level, face }: Attachment): Image | undefined {
  return owner.image(level, face);
}

/** Whether two attachments name the same layer of the same image. */
export function sameAttachment(a: Attachment, b: Attachment): boolean {
  return a.owner === b.owner && a.level === b.level && a.face === b.face && a.layer === b.layer;
}

/** A framebuffer. */
export class Framebuffer implements ImageObserver {
  readonly name: number;
  /** By attachment point. Only WebGL 1 keeps `GL_DEPTH_STENCIL_ATTACHMENT` as a point of its own. */
  readonly attachments: Map<number, Attachment> = new Map();
  drawBuffers: readonly number[];
  readBuffer: number;
  /** Caches, which `invalidate` drops. */
  status: (Status & { readonly extensionCount: number }) | null = null;
  target: DrawTarget | null = null;
  readonly #gl: GLState;
  /** The values of `attachments`, which a draw can walk without allocating. */
  #attached: Attachment[] = [];

  constructor(gl: GLState, name: number) {
    this.#gl = gl;
    this.name = name;
    this.readBuffer = name === 0 ? GL.GL_BACK : GL.GL_COLOR_ATTACHMENT0;
    this.drawBuffers = [this.readBuffer];
  }

  invalidate(): void {
    this.target?.release();
    this.status = this.target = null;
    this.#gl.dirty |= DIRTY_FRAMEBUFFER | DIRTY_TEXTURES;
  }

  attach(point: number, attachment: Attachment | null): void {
    const old = this.attachments.get(point);
    if (old && attachment ? sameAttachment(old, attachment) : !old && !attachment) return;
    if (attachment) this.attachments.set(point, attachment);
    else this.attachments.delete(point);
    this.#attached = [...this.attachments.values()];
    attachment?.owner.observers.add(this);
    if (old && !this.#attached.some(({ owner }) => owner === old.owner)) old.owner.removeObserver(this);
    this.invalidate();
  }

  /** Detaches an object from every point; without one, everything. */
  detach(object?: ImageOwner): void {
    for (const [point, { owner }] of this.attachments) if (!object || owner === object) this.attach(point, null);
  }

  /** Whether one of `count` levels of an object is attached. */
  holdsLevels(object: ImageOwner, first: number, count: number): boolean {
    for (let i = 0; i < this.#attached.length; i++) {
      const { owner, level } = this.#attached[i];
      if (owner === object && level >= first && level < first + count) return true;
    }
    return false;
  }

  /** The image of a draw buffer or the read buffer. Every colour buffer of the default framebuffer is the one. */
  color(buffer: number): AttachedImage | null {
    return this.#resolve(this.name === 0 && buffer !== GL.GL_NONE ? GL.GL_COLOR_ATTACHMENT0 : buffer);
  }

  get depth(): AttachedImage | null {
    return this.#resolve(GL.GL_DEPTH_ATTACHMENT) ?? this.#resolve(GL.GL_DEPTH_STENCIL_ATTACHMENT);
  }

  get stencil(): AttachedImage | null {
    return this.#resolve(GL.GL_STENCIL_ATTACHMENT) ?? this.#resolve(GL.GL_DEPTH_STENCIL_ATTACHMENT);
  }

  /** The images of all attachments that have one. */
  get images(): Image[] {
    return this.#attached.map(imageOf).filter((image) => image !== undefined);
  }

  /** 0 or 4, where the framebuffer is complete. */
  get samples(): number {
    return (this.#attached.length > 0 && imageOf(this.#attached[0])?.samples) || 0;
  }

  #resolve(point: number): AttachedImage | null {
    const attachment = this.attachments.get(point);
    const image = attachment && imageOf(attachment);
    return image?.surface ? { image, surface: offsetLayer(image.surface, attachment!.layer) } : null;
  }
}
