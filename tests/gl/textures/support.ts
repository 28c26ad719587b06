/** Shorthands for the tests of textures and framebuffers. */
import { assert } from "@std/assert";
import { buildQuadProgram, drawQuad, generate, type GL } from "../../support/gl.ts";

export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const WHITE = [255, 255, 255, 255];
export const BLACK = [0, 0, 0, 255];

export const bytes = (...pixels: (number | number[])[]) => new Uint8Array(pixels.flat());
export const solid = (color: number[], count: number) => bytes(...Array(count).fill(color));

/** Makes and binds a texture that needs no mipmaps. */
export function createTexture(gl: GL, target: number = gl.GL_TEXTURE_2D, filter: number = gl.GL_NEAREST): number {
  const texture = generate(gl.glGenTextures);
  gl.glBindTexture(target, texture);
  gl.glTexParameteri(target, gl.GL_TEXTURE_MIN_FILTER, filter);
  gl.glTexParameteri(target, gl.GL_TEXTURE_MAG_FILTER, filter === gl.GL_LINEAR ? filter : gl.GL_NEAREST);
  return texture;
}

/** Specifies an RGBA8 level of the bound 2D texture. */
export function upload(gl: GL, width: number, height: number, pixels: Uint8Array | null, level = 0): void {
  gl.glTexImage2D(gl.GL_TEXTURE_2D, level, gl.GL_RGBA8, width, height, 0, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, pixels);
}

/** Makes and binds a framebuffer. */
export function createFramebuffer(gl: GL, target: number = gl.GL_FRAMEBUFFER): number {
  const framebuffer = generate(gl.glGenFramebuffers);
  gl.glBindFramebuffer(target, framebuffer);
  return framebuffer;
}

/** Attaches a new renderbuffer to the draw framebuffer. */
export function attachRenderbuffer(gl: GL, point: number, format: number, size = 4, samples = 0): number {
  const renderbuffer = generate(gl.glGenRenderbuffers);
  gl.glBindRenderbuffer(gl.GL_RENDERBUFFER, renderbuffer);
  gl.glRenderbufferStorageMultisample(gl.GL_RENDERBUFFER, samples, format, size, size);
  gl.glFramebufferRenderbuffer(gl.GL_FRAMEBUFFER, point, gl.GL_RENDERBUFFER, renderbuffer);
  return renderbuffer;
}

/** Clears the colour buffers to RGBA bytes. */
export function clearTo(gl: GL, [red, green, blue, alpha]: number[]): void {
  gl.glClearColor(red / 255, green / 255, blue / 255, alpha / 255);
  gl.glClear(gl.GL_COLOR_BUFFER_BIT);
}

/** Draws an expression of `uv` and of `image`, a sampler on unit 0. */
export function drawExpression(gl: GL, expression: string, sampler = "sampler2D", z = 0): void {
  const version = gl.glGetString(gl.GL_VERSION)!.includes("ES") ? "300 es" : "330";
  buildQuadProgram(
    gl,
    `#version ${version}
    precision highp float;
    uniform highp ${sampler} image;
    in vec2 uv;
    out vec4 color;
    void main() { color = vec4(${expression}); }`,
  );
  drawQuad(gl, z);
}

/** Expects each number to be within `tolerance`. */
export function assertClose(
  actual: ArrayLike<number>,
  expected: ArrayLike<number>,
  tolerance: number,
  label = "",
): void {
  const [a, b] = [Array.from(actual), Array.from(expected)];
  const close = a.length === b.length && a.every((value, i) => Math.abs(value - b[i]) <= tolerance);
  assert(close, `${label} [${a}] should be [${b}]`);
}

/** A level of the bound texture, as `count` floats. */
export function textureFloats(gl: GL, target: number, format: number, count: number, level = 0): Float32Array {
  const values = new Float32Array(count);
  gl.glGetTexImage(target, level, format, gl.GL_FLOAT, values);
  return values;
}
