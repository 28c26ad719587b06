/**
 * The methods of framebuffers and renderbuffers.
 * @module
 */
import { invalidValue } from "../../../gl/errors.ts";
import * as GL from "../../../gl/generated/constants.ts";
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import type { Any } from "../../idl.ts";
import type { WebGLFramebuffer, WebGLRenderbuffer, WebGLTexture } from "../../interfaces.ts";
import { FRAMEBUFFER, RENDERBUFFER, TEXTURE } from "../../kinds.ts";
import { deleteOne, generateOne } from "../../objects.ts";
import { readInteger } from "../../outputs.ts";
import { toPixels } from "../../pixel_arguments.ts";

export function createFramebuffer(face: Face): WebGLFramebuffer {
  return face.objects.create(FRAMEBUFFER, generateOne(core.genFramebuffers));
}

export function deleteFramebuffer(face: Face, framebuffer: WebGLFramebuffer | null): void {
  face.objects.delete(FRAMEBUFFER, framebuffer, deleteOne(core.deleteFramebuffers));
}

export function isFramebuffer(face: Face, framebuffer: WebGLFramebuffer | null): boolean {
  return face.objects.is(FRAMEBUFFER, framebuffer, core.isFramebuffer);
}

export function bindFramebuffer(face: Face, target: number, framebuffer: WebGLFramebuffer | null): void {
  core.bindFramebuffer(face.gl, face.known("target", target), face.objects.nameOrZero(FRAMEBUFFER, framebuffer));
}

export function checkFramebufferStatus(face: Face, target: number): number {
  return core.checkFramebufferStatus(face.gl, face.known("target", target));
}

export function framebufferRenderbuffer(
  face: Face,
  target: number,
  attachment: number,
  renderbuffertarget: number,
  renderbuffer: WebGLRenderbuffer | null,
): void {
  core.framebufferRenderbuffer(
    face.gl,
    face.known("target", target),
    face.known("attachment", attachment),
    face.known("renderbuffertarget", renderbuffertarget),
    face.objects.nameOrZero(RENDERBUFFER, renderbuffer),
  );
}

export function framebufferTexture2D(
  face: Face,
  target: number,
  attachment: number,
  textarget: number,
  texture: WebGLTexture | null,
  level: number,
): void {
  core.framebufferTexture2D(
    face.gl,
    face.known("target", target),
    face.known("attachment", attachment),
    face.known("textarget", textarget),
    face.objects.nameOrZero(TEXTURE, texture),
    level | 0,
  );
}

export function getFramebufferAttachmentParameter(face: Face, target: number, attachment: number, pname: number): Any {
  const { gl } = face;
  const asked = [
    face.known("target", target),
    face.known("attachment", attachment),
    face.known("pname", pname),
  ] as const;
  const value = readInteger((output) => core.getFramebufferAttachmentParameteriv(gl, ...asked, output));
  if (asked[2] !== GL.GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) return value;
  if (value === 0) return null;
  const [point] = core.attachmentPoints(gl, asked[1]);
  const { owner } = core.boundFramebuffer(gl, asked[0]).attachments.get(point)!;
  return face.objects.holding(owner instanceof core.Texture ? TEXTURE : RENDERBUFFER, owner);
}

export function createRenderbuffer(face: Face): WebGLRenderbuffer {
  return face.objects.create(RENDERBUFFER, generateOne(core.genRenderbuffers));
}

export function deleteRenderbuffer(face: Face, renderbuffer: WebGLRenderbuffer | null): void {
  face.objects.delete(RENDERBUFFER, renderbuffer, deleteOne(core.deleteRenderbuffers));
}

export function isRenderbuffer(face: Face, renderbuffer: WebGLRenderbuffer | null): boolean {
  return face.objects.is(RENDERBUFFER, renderbuffer, core.isRenderbuffer);
}

export function bindRenderbuffer(face: Face, target: number, renderbuffer: WebGLRenderbuffer | null): void {
  core.bindRenderbuffer(face.gl, face.known("target", target), face.objects.nameOrZero(RENDERBUFFER, renderbuffer));
}

export function renderbufferStorage(
  face: Face,
  target: number,
  internalformat: number,
  width: number,
  height: number,
): void {
  core.renderbufferStorage(face.gl, face.known("target", target), internalformat >>> 0, width | 0, height | 0);
}

export function getRenderbufferParameter(face: Face, target: number, pname: number): Any {
  return readInteger((output) =>
    core.getRenderbufferParameteriv(face.gl, face.known("target", target), face.known("pname", pname), output)
  );
}

/** A byte offset into the pack buffer in place of `pixels`, and `dstOffset`, are WebGL 2's. */
export function readPixels(
  face: Face,
  x: number,
  y: number,
  width: number,
  height: number,
  format: number,
  type: number,
  pixels: ArrayBufferView | number | null,
  dstOffset = 0,
): void {
  const destination = toPixels(face, GL.GL_PIXEL_PACK_BUFFER, pixels, dstOffset);
  if (destination === null) throw invalidValue("there is no array to read into");
  core.readPixels(face.gl, x | 0, y | 0, width | 0, height | 0, format >>> 0, type >>> 0, destination);
}
