/** Whether a framebuffer can be drawn to and read. */
import { TextureUsage } from "../../gpu/flags.ts";
import { attachmentBytesPerSample } from "../../gpu/textures/storage_formats.ts";
import { invalidFramebufferOperation } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { completeBase, isMipmapComplete, lastMipLevel } from "../textures/completeness.ts";
import { isColorRenderable } from "../textures/formats/format_rules.ts";
import { hasDepth, hasStencil, type InternalFormat, isColor } from "../textures/formats/internal_formats.ts";
import { Texture } from "../textures/texture.ts";
import { isColorPoint } from "./attachments.ts";
import { type Attachment, type Framebuffer, imageOf, sameAttachment, type Status } from "./framebuffer.ts";
import { boundFramebuffer } from "./objects.ts";

/** ES 2.0's status for attachments of different sizes, which WebGL keeps. */
const FRAMEBUFFER_INCOMPLETE_DIMENSIONS = 0x8cd9;

/** WebGL 1 takes no depth and stencil image for one of the two alone. */
const WEBGL1_COMPONENTS: Readonly<Record<number, string>> = {
  [GL.GL_DEPTH_ATTACHMENT]: "d",
  [GL.GL_STENCIL_ATTACHMENT]: "s",
  [GL.GL_DEPTH_STENCIL_ATTACHMENT]: "ds",
};

function suitsPoint(gl: GLState, point: number, format: InternalFormat): boolean {
  if (isColorPoint(point)) return isColorRenderable(gl, format);
  if (gl.webgl === 1) return format.components === WEBGL1_COMPONENTS[point];
  return point === GL.GL_DEPTH_ATTACHMENT ? hasDepth(format) : hasStencil(format);
}

/** ES renders only to the levels of a mutable texture that it could sample. */
function isAttachableLevel(gl: GLState, texture: Texture, level: number): boolean {
  if (gl.api === "gl" || texture.immutableLevels) return true;
  const base = completeBase(texture);
  if (level === texture.baseLevel) return base !== undefined;
  if (gl.webgl === 1) return texture.target.name !== "cube" || base !== undefined;
  return level > texture.baseLevel && isMipmapComplete(texture) && level <= lastMipLevel(texture, base!);
}

function attachmentFault(gl: GLState, point: number, attachment: Attachment): string | undefined {
  const { owner, level, layer } = attachment;
  const image = imageOf(attachment);
  if (!image?.surface || layer >= image.size.depth) return "an attached image is empty or missing";
  if (!suitsPoint(gl, point, image.format)) return "an attached image's format cannot be rendered to at its point";
  if (owner instanceof Texture && !isAttachableLevel(gl, owner, level)) return "an attached texture is incomplete";
}

/** Why WebGPU, or WebGL, cannot have attachments that GL's own rules allow. */
function unsupportedReason(gl: GLState, framebuffer: Framebuffer): string | undefined {
  const entries = [...framebuffer.attachments];
  const colors = entries.filter(([point]) => isColorPoint(point)).map(([, attachment]) => attachment);
  const others = entries.filter(([point]) => !isColorPoint(point)).map(([, attachment]) => attachment);
  if (others.length > 1 && (gl.webgl === 1 || !sameAttachment(others[0], others[1]))) {
    return "depth and stencil must be one image";
  }
  if (colors.some((a, i) => colors.some((b, j) => j < i && sameAttachment(a, b)))) return "an image is attached twice";
  const { images } = framebuffer;
  if (images.some(({ format }) => /[li]/.test(format.components))) {
    return "luminance and intensity cannot be rendered to";
  }
  if (images.some(({ surface }) => !surface!.storage.allows(TextureUsage.RENDER_ATTACHMENT))) {
    return "a wrapped GPUTexture lacks the usage RENDER_ATTACHMENT";
  }
  const formats = entries.sort(([a], [b]) => a - b).map(([, attachment]) => imageOf(attachment)!)
    .filter((image) => isColor(image.format)).map((image) => image.surface!.storage.format);
  if (attachmentBytesPerSample(formats) > gl.gpu.limits.maxColorAttachmentBytesPerSample) {
    return "the colour attachments have more bytes in a pixel than the device allows";
  }
}

function findStatus(gl: GLState, framebuffer: Framebuffer): Status {
  const complete = { code: GL.GL_FRAMEBUFFER_COMPLETE, reason: "" };
  if (framebuffer.name === 0) return complete;
  for (const [point, attachment] of framebuffer.attachments) {
    const reason = attachmentFault(gl, point, attachment);
    if (reason) return { code: GL.GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, reason };
  }
  const [first, ...others] = framebuffer.images;
  if (!first) return { code: GL.GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT, reason: "nothing is attached" };
  if (gl.webgl && others.some(({ size }) => size.width !== first.size.width || size.height !== first.size.height)) {
    return { code: FRAMEBUFFER_INCOMPLETE_DIMENSIONS, reason: "the attachments differ in size" };
  }
  if (others.some(({ samples }) => samples !== first.samples)) {
    return { code: GL.GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE, reason: "the attachments differ in their samples" };
  }
  const reason = unsupportedReason(gl, framebuffer);
  return reason ? { code: GL.GL_FRAMEBUFFER_UNSUPPORTED, reason } : complete;
}

function statusOf(gl: GLState, framebuffer: Framebuffer): Status {
  const extensionCount = gl.extensions.size;
  if (framebuffer.status?.extensionCount === extensionCount) return framebuffer.status;
  framebuffer.status = { ...findStatus(gl, framebuffer), extensionCount };
  return framebuffer.status;
}

/** Whether a framebuffer is complete. */
export function isComplete(gl: GLState, framebuffer: Framebuffer): boolean {
  return statusOf(gl, framebuffer).code === GL.GL_FRAMEBUFFER_COMPLETE;
}

/** Refuses an incomplete framebuffer, and returns a complete one. */
export function requireComplete(gl: GLState, framebuffer: Framebuffer): Framebuffer {
  if (isComplete(gl, framebuffer)) return framebuffer;
  throw invalidFramebufferOperation(`the framebuffer is incomplete: ${framebuffer.status!.reason}`);
}

/** `glCheckFramebufferStatus`. */
export function checkFramebufferStatus(gl: GLState, target: number): number {
  return statusOf(gl, boundFramebuffer(gl, target)).code;
}
