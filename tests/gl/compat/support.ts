/** Steps that the compatibility profile's tests share. */
import { assert } from "@std/assert";
import { generate, type GL, readPixels } from "../../support/gl.ts";

/** Covers the viewport with one quad. */
export function fill(gl: GL, z = 0): void {
  gl.glBegin(gl.GL_QUADS);
  for (const [x, y] of [[-1, -1], [1, -1], [1, 1], [-1, 1]]) gl.glVertex3f(x, y, z);
  gl.glEnd();
}

/** Makes object coordinates count pixels. */
export function usePixels(gl: GL, size = 4): void {
  gl.glMatrixMode(gl.GL_PROJECTION);
  gl.glOrtho(0, size, 0, size, -1, 1);
  gl.glMatrixMode(gl.GL_MODELVIEW);
}

/** The picture, top row first, with a letter for each pixel: `.`, `r`, `g`, `y`, `b`, `m`, `c` or `w`. */
export function sketch(gl: GL, width = 4, height = 4): string {
  const pixels = readPixels(gl, 0, 0, width, height);
  const letter = (at: number) => ".rgybmcw"[pixels[at] >> 7 | pixels[at + 1] >> 7 << 1 | pixels[at + 2] >> 7 << 2];
  const row = (y: number) => Array.from({ length: width }, (_, x) => letter((y * width + x) * 4)).join("");
  return Array.from({ length: height }, (_, y) => row(height - 1 - y)).join(" ");
}

/** Expects what a `glGet*fv` function gives, after its other arguments. */
export function expectFloats<A extends unknown[]>(
  expected: number[],
  getter: (...args: [...A, Float32Array]) => void,
  ...args: A
): void {
  const values = new Float32Array(expected.length);
  getter(...args, values);
  assert(expected.every((value, i) => Math.abs(values[i] - value) < 1e-4), `Got [${values}], expected [${expected}]`);
}

/** Binds a new 2D texture of one row on the active unit, and enables it. */
export function enableTexture(gl: GL, internalFormat: number, texels: number[], width = 1): number {
  const texture = generate(gl.glGenTextures);
  gl.glBindTexture(gl.GL_TEXTURE_2D, texture);
  gl.glTexImage2D(
    gl.GL_TEXTURE_2D,
    0,
    internalFormat,
    width,
    1,
    0,
    gl.GL_RGBA,
    gl.GL_UNSIGNED_BYTE,
    new Uint8Array(texels),
  );
  gl.glTexParameteri(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_MIN_FILTER, gl.GL_NEAREST);
  gl.glTexParameteri(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_MAG_FILTER, gl.GL_NEAREST);
  gl.glEnable(gl.GL_TEXTURE_2D);
  return texture;
}
