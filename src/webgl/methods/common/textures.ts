/**
 * The methods of texture objects.
 * @module
 */
import * as GL from "../../../gl/generated/constants.ts";
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import type { Any } from "../../idl.ts";
import type { WebGLTexture } from "../../interfaces.ts";
import { TEXTURE } from "../../kinds.ts";
import { deleteOne, generateOne } from "../../objects.ts";
import { isFloatSamplerParameter, readFloat, readInteger } from "../../outputs.ts";

export function createTexture(face: Face): WebGLTexture {
  return face.objects.create(TEXTURE, generateOne(core.genTextures));
}

export function deleteTexture(face: Face, texture: WebGLTexture | null): void {
  face.objects.delete(TEXTURE, texture, deleteOne(core.deleteTextures));
}

export function isTexture(face: Face, texture: WebGLTexture | null): boolean {
  return face.objects.is(TEXTURE, texture, core.isTexture);
}

export function activeTexture(face: Face, texture: number): void {
  core.activeTexture(face.gl, texture >>> 0);
}

export function bindTexture(face: Face, target: number, texture: WebGLTexture | null): void {
  core.bindTexture(face.gl, face.known("target", target), face.objects.nameOrZero(TEXTURE, texture));
}

export function generateMipmap(face: Face, target: number): void {
  core.generateMipmap(face.gl, face.known("target", target));
}

export function texParameterf(face: Face, target: number, pname: number, param: number): void {
  core.texParameterf(face.gl, face.known("target", target), face.known("pname", pname), +param);
}

export function texParameteri(face: Face, target: number, pname: number, param: number): void {
  core.texParameteri(face.gl, face.known("target", target), face.known("pname", pname), param | 0);
}

export function getTexParameter(face: Face, target: number, pname: number): Any {
  const asked = [face.gl, face.known("target", target), face.known("pname", pname)] as const;
  if (isFloatSamplerParameter(asked[2])) return readFloat((output) => core.getTexParameterfv(...asked, output));
  const value = readInteger((output) => core.getTexParameteriv(...asked, output));
  return asked[2] === GL.GL_TEXTURE_IMMUTABLE_FORMAT ? value !== 0 : value;
}
