import { assertEquals } from "@std/assert";
import {
  bindQuad,
  clearTo,
  expectError,
  type Loose,
  readPixels,
  readTexture,
  useProgram,
  webglTest,
} from "../../webgl/support.ts";
import { BLACK, bytes, GREEN, RED, solid } from "./support.ts";

function createTexture(gl: Loose, width: number, height: number, pixels: Uint8Array | null): unknown {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return texture;
}

function sample(gl: Loose): void {
  useProgram(gl, "uniform lowp sampler2D image; void main() { gl_FragColor = texture2D(image, vec2(0.5)); }");
  bindQuad(gl);
  gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
}

function attach(gl: Loose, texture: unknown): void {
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
}

webglTest("a size that is no power of two repeats only in WebGL 2", {}, (gl, version) => {
  createTexture(gl, 3, 1, solid(GREEN, 3));
  sample(gl);
  assertEquals(readPixels(gl), version === 1 ? BLACK : GREEN);
  expectError(gl, version === 1 ? gl.INVALID_OPERATION : gl.NO_ERROR, () => gl.generateMipmap(gl.TEXTURE_2D));
});

webglTest("an image without pixels is zeros, whatever its storage held", {}, (gl) => {
  const texture = createTexture(gl, 1, 1, bytes(RED));
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
  assertEquals(readTexture(gl, texture, 1, 1), [0, 0, 0, 0]);
});

webglTest("a copy from outside the read buffer gives zeros", {}, (gl) => {
  const texture = createTexture(gl, 2, 1, bytes(RED, RED));
  clearTo(gl, ...GREEN);
  gl.copyTexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, -1, 0, 2, 1, 0);
  assertEquals(readTexture(gl, texture, 2, 1), [0, 0, 0, 0, ...GREEN]);
});

webglTest("feedback loops are refused", {}, (gl) => {
  attach(gl, createTexture(gl, 2, 2, null));
  expectError(gl, gl.INVALID_OPERATION, () => sample(gl));
  expectError(gl, gl.INVALID_OPERATION, () => gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 1, 1, 1, 1));
});

webglTest("an array must have the pixel type's elements, and enough of them", {}, (gl) => {
  expectError(gl, gl.INVALID_OPERATION, () => createTexture(gl, 2, 1, bytes(RED)));
  const floats = new Float32Array(4);
  expectError(gl, gl.INVALID_OPERATION, () => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, floats));
});

webglTest("arrays are flipped and premultiplied", {}, (gl) => {
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  const texture = createTexture(gl, 1, 2, bytes([200, 100, 0, 51], GREEN));
  assertEquals(readTexture(gl, texture, 1, 2), [...GREEN, 40, 20, 0, 51]);
});

webglTest("an image loses the bits that a packed type lacks", {}, (gl) => {
  const texture = createTexture(gl, 1, 1, null);
  const image = new ImageData(Uint8ClampedArray.of(20, 30, 250, 255), 1, 1);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_SHORT_4_4_4_4, image);
  assertEquals(readTexture(gl, texture, 1, 1), [17, 34, 255, 255]);
});

webglTest("attachments must have one size", {}, (gl) => {
  attach(gl, createTexture(gl, 2, 2, null));
  const renderbuffer = gl.createRenderbuffer();
  gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
  gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH_STENCIL, 4, 4);
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_STENCIL_ATTACHMENT, gl.RENDERBUFFER, renderbuffer);
  assertEquals(gl.checkFramebufferStatus(gl.FRAMEBUFFER), gl.FRAMEBUFFER_INCOMPLETE_DIMENSIONS);
});

webglTest("a float texture filters once its extension is enabled", { versions: [2] }, (gl) => {
  createTexture(gl, 1, 1, null);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, 1, 1, 0, gl.RGBA, gl.FLOAT, Float32Array.of(0, 1, 0, 1));
  sample(gl);
  assertEquals(readPixels(gl), BLACK);
  gl.getExtension("OES_texture_float_linear");
  gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  assertEquals(readPixels(gl), GREEN);
});

webglTest("a sampler must have its texture's type", { versions: [2] }, (gl) => {
  createTexture(gl, 1, 1, null);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.R8UI, 1, 1, 0, gl.RED_INTEGER, gl.UNSIGNED_BYTE, null);
  expectError(gl, gl.INVALID_OPERATION, () => sample(gl));
});
