/**
 * The methods that fill 2D and cube map textures.
 * @module
 */
import { invalidValue } from "../../../gl/errors.ts";
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import { noOverload } from "../../idl.ts";
import type { ImageSource } from "../../image_sources.ts";
import { type CompressedUpload, toCompressedUpload, toImage, toUpload, type Upload } from "../../pixel_arguments.ts";

type Sized = [width: number, height: number];
type Typed = [format: number, type: number];

export function pixelStorei(face: Face, pname: number, param: number): void {
  core.pixelStorei(face.gl, face.known("pname", pname), param | 0);
}

export function copyTexImage2D(
  face: Face,
  target: number,
  level: number,
  internalformat: number,
  x: number,
  y: number,
  width: number,
  height: number,
  border: number,
): void {
  core.copyTexImage2D(
    face.gl,
    face.known("target", target),
    level | 0,
    internalformat >>> 0,
    x | 0,
    y | 0,
    width | 0,
    height | 0,
    border | 0,
  );
}

export function copyTexSubImage2D(
  face: Face,
  target: number,
  level: number,
  xoffset: number,
  yoffset: number,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  core.copyTexSubImage2D(
    face.gl,
    face.known("target", target),
    level | 0,
    xoffset | 0,
    yoffset | 0,
    x | 0,
    y | 0,
    width | 0,
    height | 0,
  );
}

export function texImage2D(
  face: Face,
  target: number,
  level: number,
  internalformat: number,
  ...rest: [...Typed, source: ImageSource] | [...Sized, border: number, ...Typed, ...Upload]
): void {
  if (rest.length !== 3 && rest.length < 6) throw noOverload(rest.length + 3);
  const image = rest.length === 3 ? toImage(face, rest[2]) : null;
  const [width, height, border, format, type, data, srcOffset] = rest.length === 3
    ? [image!.width, image!.height, 0, rest[0], rest[1]]
    : rest;
  const pixels = image ?? toUpload(face, data, srcOffset);
  core.texImage2D(
    face.gl,
    face.known("target", target),
    level | 0,
    internalformat | 0,
    width | 0,
    height | 0,
    border | 0,
    format >>> 0,
    type >>> 0,
    pixels,
  );
}

export function texSubImage2D(
  face: Face,
  target: number,
  level: number,
  xoffset: number,
  yoffset: number,
  ...rest: [...Typed, source: ImageSource] | [...Sized, ...Typed, ...Upload]
): void {
  if (rest.length !== 3 && rest.length < 5) throw noOverload(rest.length + 4);
  const image = rest.length === 3 ? toImage(face, rest[2]) : null;
  const [width, height, format, type, data, srcOffset] = rest.length === 3
    ? [image!.width, image!.height, rest[0], rest[1]]
    : rest;
  const pixels = image ?? toUpload(face, data, srcOffset);
  if (pixels === null) throw invalidValue("the pixels are null");
  core.texSubImage2D(
    face.gl,
    face.known("target", target),
    level | 0,
    xoffset | 0,
    yoffset | 0,
    width | 0,
    height | 0,
    format >>> 0,
    type >>> 0,
    pixels,
  );
}

export function compressedTexImage2D(
  face: Face,
  target: number,
  level: number,
  internalformat: number,
  width: number,
  height: number,
  border: number,
  ...data: CompressedUpload
): void {
  const [size, blocks] = toCompressedUpload(face, data);
  core.compressedTexImage2D(
    face.gl,
    face.known("target", target),
    level | 0,
    internalformat >>> 0,
    width | 0,
    height | 0,
    border | 0,
    size,
    blocks,
  );
}

export function compressedTexSubImage2D(
  face: Face,
  target: number,
  level: number,
  xoffset: number,
  yoffset: number,
  width: number,
  height: number,
  format: number,
  ...data: CompressedUpload
): void {
  const [size, blocks] = toCompressedUpload(face, data);
  core.compressedTexSubImage2D(
    face.gl,
    face.known("target", target),
    level | 0,
    xoffset | 0,
    yoffset | 0,
    width | 0,
    height | 0,
    format >>> 0,
    size,
    blocks,
  );
}
