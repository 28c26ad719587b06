/**
 * WebGL 2's methods that allocate textures, and fill those of three dimensions.
 * @module
 */
import { invalidValue } from "../../../gl/errors.ts";
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import { type CompressedUpload, toCompressedUpload, toUpload, type Upload } from "../../pixel_arguments.ts";

export function texStorage2D(
  face: Face,
  target: number,
  levels: number,
  internalformat: number,
  width: number,
  height: number,
): void {
  core.texStorage2D(face.gl, face.known("target", target), levels | 0, internalformat >>> 0, width | 0, height | 0);
}

export function texStorage3D(
  face: Face,
  target: number,
  levels: number,
  internalformat: number,
  width: number,
  height: number,
  depth: number,
): void {
  core.texStorage3D(
    face.gl,
    face.known("target", target),
    levels | 0,
    internalformat >>> 0,
    width | 0,
    height | 0,
    depth | 0,
  );
}

export function copyTexSubImage3D(
  face: Face,
  target: number,
  level: number,
  xoffset: number,
  yoffset: number,
  zoffset: number,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  core.copyTexSubImage3D(
    face.gl,
    face.known("target", target),
    level | 0,
    xoffset | 0,
    yoffset | 0,
    zoffset | 0,
    x | 0,
    y | 0,
    width | 0,
    height | 0,
  );
}

export function texImage3D(
  face: Face,
  target: number,
  level: number,
  internalformat: number,
  width: number,
  height: number,
  depth: number,
  border: number,
  format: number,
  type: number,
  data: Upload[0],
  srcOffset = 0,
): void {
  const pixels = toUpload(face, data, srcOffset);
  const size = [width | 0, height | 0, depth | 0] as const;
  core.texImage3D(
    face.gl,
    target >>> 0,
    level | 0,
    internalformat | 0,
    ...size,
    border | 0,
    format >>> 0,
    type >>> 0,
    pixels,
  );
}

export function texSubImage3D(
  face: Face,
  target: number,
  level: number,
  xoffset: number,
  yoffset: number,
  zoffset: number,
  width: number,
  height: number,
  depth: number,
  format: number,
  type: number,
  data: Upload[0],
  srcOffset = 0,
): void {
  const pixels = toUpload(face, data, srcOffset);
  if (pixels === null) throw invalidValue("the pixels are null");
  const box = [xoffset | 0, yoffset | 0, zoffset | 0, width | 0, height | 0, depth | 0] as const;
  core.texSubImage3D(face.gl, target >>> 0, level | 0, ...box, format >>> 0, type >>> 0, pixels);
}

export function compressedTexImage3D(
  face: Face,
  target: number,
  level: number,
  internalformat: number,
  width: number,
  height: number,
  depth: number,
  border: number,
  ...data: CompressedUpload
): void {
  const upload = toCompressedUpload(face, data);
  const size = [width | 0, height | 0, depth | 0] as const;
  core.compressedTexImage3D(face.gl, target >>> 0, level | 0, internalformat >>> 0, ...size, border | 0, ...upload);
}

export function compressedTexSubImage3D(
  face: Face,
  target: number,
  level: number,
  xoffset: number,
  yoffset: number,
  zoffset: number,
  width: number,
  height: number,
  depth: number,
  format: number,
  ...data: CompressedUpload
): void {
  const upload = toCompressedUpload(face, data);
  const box = [xoffset | 0, yoffset | 0, zoffset | 0, width | 0, height | 0, depth | 0] as const;
  core.compressedTexSubImage3D(face.gl, target >>> 0, level | 0, ...box, format >>> 0, ...upload);
}
