/** `glGetFramebufferAttachmentParameteriv`. */
import { type NumberOutput, writeNumbers } from "../arguments.ts";
import { invalidOperation, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { hasExtension } from "../textures/extensions.ts";
import { COMPONENT_TYPES, componentBits } from "../textures/formats/internal_formats.ts";
import { Texture } from "../textures/texture.ts";
import { attachmentPoints } from "./attachments.ts";
import { type Attachment, type Framebuffer, imageOf } from "./framebuffer.ts";
import { boundFramebuffer } from "./objects.ts";

const COMPONENT_SIZES: Readonly<Record<number, string | undefined>> = {
  [GL.GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE]: "r",
  [GL.GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE]: "g",
  [GL.GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE]: "b",
  [GL.GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE]: "a",
  [GL.GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE]: "d",
  [GL.GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE]: "s",
};

/** The point of the default framebuffer that `GL_COLOR`'s fellows and the names of its colour buffer stand for. */
function defaultPoint(gl: GLState, buffer: number): number {
  if (gl.webgl === 1) throw invalidOperation("the default framebuffer is bound");
  if (buffer === GL.GL_DEPTH) return GL.GL_DEPTH_ATTACHMENT;
  if (buffer === GL.GL_STENCIL) return GL.GL_STENCIL_ATTACHMENT;
  const desktop = gl.api === "gl" && buffer >= GL.GL_FRONT_LEFT && buffer <= GL.GL_BACK_RIGHT;
  if (!desktop && buffer !== GL.GL_BACK) throw unknownEnum("buffer of the default framebuffer", buffer);
  return buffer === GL.GL_FRONT_RIGHT || buffer === GL.GL_BACK_RIGHT ? GL.GL_NONE : GL.GL_COLOR_ATTACHMENT0;
}

function findAttachment(gl: GLState, framebuffer: Framebuffer, attachment: number): Attachment | undefined {
  const points = framebuffer.name === 0 ? [defaultPoint(gl, attachment)] : attachmentPoints(gl, attachment);
  const [first, ...others] = points.map((point) => framebuffer.attachments.get(point));
  if (others.some((other) => other?.owner !== first?.owner)) {
    throw invalidOperation("the depth and stencil attachments differ");
  }
  return first;
}

function isKnown(gl: GLState, pname: number): boolean {
  if (
    pname >= GL.GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE && pname <= GL.GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE
  ) {
    return true;
  }
  if (pname === GL.GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) return gl.webgl !== 1 || hasExtension(gl, "EXT_sRGB");
  if (pname === GL.GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) {
    return gl.webgl !== 1 || hasExtension(gl, "WEBGL_color_buffer_float", "EXT_color_buffer_half_float");
  }
  if (pname === GL.GL_FRAMEBUFFER_ATTACHMENT_LAYERED) return gl.api === "gl";
  return gl.webgl !== 1 && (pname === GL.GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER || pname in COMPONENT_SIZES);
}

function readTextureParameter({ level, face, layer }: Attachment, { target }: Texture, pname: number): number {
  if (pname === GL.GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL) return level;
  if (pname === GL.GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER) return layer;
  const cubeFace = pname === GL.GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE && target.name === "cube";
  return cubeFace ? GL.GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : 0;
}

function readParameter(gl: GLState, framebuffer: Framebuffer, point: number, pname: number): number {
  const attachment = findAttachment(gl, framebuffer, point);
  if (pname === GL.GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) {
    if (!attachment) return GL.GL_NONE;
    if (framebuffer.name === 0) return GL.GL_FRAMEBUFFER_DEFAULT;
    return attachment.owner instanceof Texture ? GL.GL_TEXTURE : GL.GL_RENDERBUFFER;
  }
  if (attachment ? !isKnown(gl, pname) : gl.webgl === 1) throw unknownEnum("attachment parameter", pname);
  if (pname === GL.GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME && (framebuffer.name !== 0 || !attachment)) {
    return attachment?.owner.name ?? 0;
  }
  if (!attachment) throw invalidOperation("nothing is attached");
  const format = imageOf(attachment)?.format;
  if (pname in COMPONENT_SIZES) return componentBits(format, COMPONENT_SIZES[pname]!);
  if (pname === GL.GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) return format?.srgb ? GL.GL_SRGB : GL.GL_LINEAR;
  if (pname === GL.GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) {
    if (point === GL.GL_DEPTH_STENCIL_ATTACHMENT) throw invalidOperation("depth and stencil have no one type");
    return format ? COMPONENT_TYPES[format.kind] : GL.GL_NONE;
  }
  if (attachment.owner instanceof Texture) return readTextureParameter(attachment, attachment.owner, pname);
  throw unknownEnum("parameter of this attachment", pname);
}

/** `glGetFramebufferAttachmentParameteriv`. */
export function getFramebufferAttachmentParameteriv(
  gl: GLState,
  target: number,
  attachment: number,
  pname: number,
  params: NumberOutput,
): void {
  writeNumbers("params", params, [readParameter(gl, boundFramebuffer(gl, target), attachment, pname)]);
}
