/**
 * WebGL 2's methods of framebuffers and renderbuffers.
 * @module
 */
import * as GL from "../../../gl/generated/constants.ts";
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import { toIdentifier } from "../../identifiers.ts";
import { type Any, type NumberList, toEnums } from "../../idl.ts";
import type { WebGLProgram, WebGLTexture } from "../../interfaces.ts";
import { PROGRAM, TEXTURE } from "../../kinds.ts";
import { readInteger } from "../../outputs.ts";

export function blitFramebuffer(
  face: Face,
  srcX0: number,
  srcY0: number,
  srcX1: number,
  srcY1: number,
  dstX0: number,
  dstY0: number,
  dstX1: number,
  dstY1: number,
  mask: number,
  filter: number,
): void {
  core.blitFramebuffer(
    face.gl,
    srcX0 | 0,
    srcY0 | 0,
    srcX1 | 0,
    srcY1 | 0,
    dstX0 | 0,
    dstY0 | 0,
    dstX1 | 0,
    dstY1 | 0,
    mask >>> 0,
    face.known("filter", filter),
  );
}

export function framebufferTextureLayer(
  face: Face,
  target: number,
  attachment: number,
  texture: WebGLTexture | null,
  level: number,
  layer: number,
): void {
  core.framebufferTextureLayer(
    face.gl,
    face.known("target", target),
    face.known("attachment", attachment),
    face.objects.nameOrZero(TEXTURE, texture),
    level | 0,
    layer | 0,
  );
}

export function invalidateFramebuffer(face: Face, target: number, attachments: NumberList): void {
  const list = toEnums("attachments", attachments);
  core.invalidateFramebuffer(face.gl, target >>> 0, list.length, list);
}

export function invalidateSubFramebuffer(
  face: Face,
  target: number,
  attachments: NumberList,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  const list = toEnums("attachments", attachments);
  core.invalidateSubFramebuffer(face.gl, target >>> 0, list.length, list, x | 0, y | 0, width | 0, height | 0);
}

export function readBuffer(face: Face, src: number): void {
  core.readBuffer(face.gl, src >>> 0);
}

export function renderbufferStorageMultisample(
  face: Face,
  target: number,
  samples: number,
  internalformat: number,
  width: number,
  height: number,
): void {
  core.renderbufferStorageMultisample(
    face.gl,
    face.known("target", target),
    samples | 0,
    internalformat >>> 0,
    width | 0,
    height | 0,
  );
}

export function getInternalformatParameter(face: Face, target: number, internalformat: number, pname: number): Any {
  const format = [face.gl, face.known("target", target), internalformat >>> 0] as const;
  const count = readInteger((output) => core.getInternalformativ(...format, GL.GL_NUM_SAMPLE_COUNTS, 1, output));
  const samples = new Int32Array(count);
  core.getInternalformativ(...format, face.known("pname", pname), count, samples);
  return samples;
}

export function getFragDataLocation(face: Face, program: WebGLProgram, name: string): number {
  return core.getFragDataLocation(face.gl, face.objects.existing(PROGRAM, program), toIdentifier(face, name));
}
