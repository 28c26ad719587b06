import { assertEquals } from "@std/assert";
import {
  buildQuadProgram,
  createBuffer,
  drawQuad,
  expectError,
  expectPixel,
  type GL,
  glTest,
} from "../../support/gl.ts";
import {
  assertClose,
  attachRenderbuffer,
  BLACK,
  BLUE,
  bytes,
  clearTo,
  createFramebuffer,
  drawExpression,
  GREEN,
  RED,
  WHITE,
} from "../textures/support.ts";

function scissor(gl: GL, x: number, y: number, width: number, height: number): void {
  gl.glEnable(gl.GL_SCISSOR_TEST);
  gl.glScissor(x, y, width, height);
}

function readFloats(gl: GL, x: number, width: number, format: number, count = width): Float32Array {
  const values = new Float32Array(count);
  gl.glReadPixels(x, 0, width, 1, format, gl.GL_FLOAT, values);
  return values;
}

glTest("a clear keeps to the scissor and the masks, between draws", { api: "both" }, (gl) => {
  drawExpression(gl, "1, 0, 0, 1");
  scissor(gl, 0, 0, 2, 4);
  gl.glColorMask(false, true, false, false);
  clearTo(gl, WHITE);
  gl.glColorMask(false, false, true, false);
  gl.glScissor(0, 0, 4, 2);
  drawExpression(gl, "1");
  expectPixel(gl, 0, 0, WHITE);
  expectPixel(gl, 0, 3, [255, 255, 0, 255]);
  expectPixel(gl, 3, 3, RED);
});

glTest("a masked stencil clear keeps the other bits", (gl) => {
  gl.glClearBufferfi(gl.GL_DEPTH_STENCIL, 0, 0.5, 0xf0);
  gl.glStencilMask(0x3c);
  scissor(gl, 1, 0, 1, 1);
  gl.glClearBufferfi(gl.GL_DEPTH_STENCIL, 0, 0.25, 0x0f);
  const stencil = new Uint8Array(2);
  gl.glReadPixels(0, 0, 2, 1, gl.GL_STENCIL_INDEX, gl.GL_UNSIGNED_BYTE, stencil);
  assertEquals(stencil, bytes(0xf0, 0xcc));
  assertClose(readFloats(gl, 0, 2, gl.GL_DEPTH_COMPONENT), [0.5, 0.25], 1e-4);
});

glTest("float buffers are cleared to any value, and rasterizer discard stops a clear", { api: "both" }, (gl) => {
  createFramebuffer(gl);
  attachRenderbuffer(gl, gl.GL_COLOR_ATTACHMENT0, gl.GL_RGBA32F);
  gl.glClearBufferfv(gl.GL_COLOR, 0, [-3, 1e9, Infinity, 0.5]);
  gl.glEnable(gl.GL_RASTERIZER_DISCARD);
  clearTo(gl, RED);
  assertEquals([...readFloats(gl, 0, 1, gl.GL_RGBA, 4)], [-3, 1e9, Infinity, 0.5]);
});

glTest("a buffer without alpha stays opaque", { api: "both" }, (gl) => {
  createFramebuffer(gl);
  attachRenderbuffer(gl, gl.GL_COLOR_ATTACHMENT0, gl.GL_RGB8);
  clearTo(gl, [0, 0, 0, 0]);
  expectPixel(gl, 0, 0, BLACK);
  drawExpression(gl, "0, 0, 1, 0");
  expectPixel(gl, 0, 0, BLUE);
});

glTest("a blit flips, scales and filters", { api: "both" }, (gl) => {
  createFramebuffer(gl);
  attachRenderbuffer(gl, gl.GL_COLOR_ATTACHMENT0, gl.GL_RGBA8, 2);
  clearTo(gl, RED);
  scissor(gl, 1, 0, 1, 2);
  clearTo(gl, GREEN);
  gl.glDisable(gl.GL_SCISSOR_TEST);
  gl.glBindFramebuffer(gl.GL_DRAW_FRAMEBUFFER, 0);
  gl.glBlitFramebuffer(0, 0, 2, 2, 4, 0, 0, 4, gl.GL_COLOR_BUFFER_BIT, gl.GL_LINEAR);
  gl.glBindFramebuffer(gl.GL_READ_FRAMEBUFFER, 0);
  [GREEN, [64, 191, 0, 255], [191, 64, 0, 255], RED].forEach((color, x) => expectPixel(gl, x, 0, color));
});

glTest("a desktop blit moves pixels within one buffer", (gl) => {
  clearTo(gl, RED);
  scissor(gl, 0, 0, 1, 1);
  clearTo(gl, GREEN);
  gl.glDisable(gl.GL_SCISSOR_TEST);
  gl.glBlitFramebuffer(0, 0, 1, 1, 2, 2, 4, 4, gl.GL_COLOR_BUFFER_BIT, gl.GL_NEAREST);
  expectPixel(gl, 3, 3, GREEN);
  expectPixel(gl, 1, 1, RED);
});

for (const width of [4, 3]) {
  glTest(`a blit of ${width} of 4 columns resolves colour, depth and stencil`, (gl) => {
    createFramebuffer(gl);
    attachRenderbuffer(gl, gl.GL_COLOR_ATTACHMENT0, gl.GL_RGBA8, 4, 4);
    attachRenderbuffer(gl, gl.GL_DEPTH_STENCIL_ATTACHMENT, gl.GL_DEPTH24_STENCIL8, 4, 4);
    clearTo(gl, BLACK);
    gl.glClearBufferfi(gl.GL_DEPTH_STENCIL, 0, 0.25, 0x5a);
    gl.glEnable(gl.GL_SAMPLE_MASK);
    gl.glSampleMaski(0, 0b0011);
    drawExpression(gl, "1");
    expectError(gl, gl.GL_INVALID_OPERATION, () => readFloats(gl, 0, 1, gl.GL_RED));
    gl.glBindFramebuffer(gl.GL_DRAW_FRAMEBUFFER, 0);
    const all = gl.GL_COLOR_BUFFER_BIT | gl.GL_DEPTH_BUFFER_BIT | gl.GL_STENCIL_BUFFER_BIT;
    expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glBlitFramebuffer(0, 0, 4, 4, 0, 0, 2, 2, all, gl.GL_NEAREST));
    gl.glBlitFramebuffer(0, 0, width, 4, 0, 0, width, 4, all, gl.GL_NEAREST);
    gl.glBindFramebuffer(gl.GL_READ_FRAMEBUFFER, 0);
    expectPixel(gl, 1, 1, [128, 128, 128, 255]);
    const word = new Uint32Array(1);
    gl.glReadPixels(1, 1, 1, 1, gl.GL_DEPTH_STENCIL, gl.GL_UNSIGNED_INT_24_8, word);
    assertEquals([Math.round(word[0] / 2 ** 24), word[0] & 0xff], [64, 0x5a]);
  });
}

glTest("a 32-bit float buffer can be multisampled", { api: "both" }, (gl) => {
  const resolved = createFramebuffer(gl);
  attachRenderbuffer(gl, gl.GL_COLOR_ATTACHMENT0, gl.GL_RGBA32F);
  createFramebuffer(gl);
  attachRenderbuffer(gl, gl.GL_COLOR_ATTACHMENT0, gl.GL_RGBA32F, 4, 4);
  drawExpression(gl, "-2, 100, 0.25, 1");
  gl.glBindFramebuffer(gl.GL_DRAW_FRAMEBUFFER, resolved);
  gl.glBlitFramebuffer(0, 0, 4, 4, 0, 0, 4, 4, gl.GL_COLOR_BUFFER_BIT, gl.GL_NEAREST);
  gl.glBindFramebuffer(gl.GL_READ_FRAMEBUFFER, resolved);
  assertEquals([...readFloats(gl, 0, 1, gl.GL_RGBA, 4)], [-2, 100, 0.25, 1]);
});

glTest("a multisampled default framebuffer is read resolved", { samples: 4, mesa: false }, (gl) => {
  clearTo(gl, BLACK);
  gl.glEnable(gl.GL_SAMPLE_MASK);
  gl.glSampleMaski(0, 0b0001);
  buildQuadProgram(gl, "void main() { gl_FragColor = vec4(1); }");
  drawQuad(gl);
  expectPixel(gl, 2, 2, [64, 64, 64, 255]);
});

glTest("a scissored clear touches no sample of the next row", { samples: 4, mesa: false }, (gl) => {
  clearTo(gl, RED);
  scissor(gl, 1, 1, 2, 2);
  clearTo(gl, GREEN);
  [RED, GREEN, GREEN, RED].forEach((color, i) => (expectPixel(gl, 1, i, color, 0), expectPixel(gl, i, 1, color, 0)));
});

glTest("a read leaves alone what lies outside the buffer", { api: "both" }, (gl) => {
  clearTo(gl, GREEN);
  const pixels = new Uint8Array(16).fill(7);
  gl.glReadPixels(-1, 3, 2, 2, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, pixels);
  assertEquals(pixels, bytes([7, 7, 7, 7], GREEN, Array(8).fill(7)));
});

glTest("a read into a pack buffer has the pixels of its own moment", { api: "both" }, (gl) => {
  createBuffer(gl, gl.GL_PIXEL_PACK_BUFFER, new Uint8Array(8));
  const read = (offset: number) => gl.glReadPixels(0, 0, 1, 1, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, offset);
  [RED, BLUE].forEach((color, i) => (clearTo(gl, color), read(i * 4)));
  clearTo(gl, WHITE);
  expectError(gl, gl.GL_INVALID_OPERATION, () => read(8));
  assertEquals(gl.glMapBufferRange(gl.GL_PIXEL_PACK_BUFFER, 0, 8, gl.GL_MAP_READ_BIT)!.slice(), bytes(RED, BLUE));
});

glTest("desktop luminance is the clamped sum of the colours", (gl) => {
  clearTo(gl, [51, 51, 102, 255]);
  assertClose(readFloats(gl, 0, 1, gl.GL_LUMINANCE), [0.8], 0.01);
  clearTo(gl, WHITE);
  assertClose(readFloats(gl, 0, 1, gl.GL_LUMINANCE), [1], 0);
});

glTest("ES reads in the pair that it guarantees, and not in any", { api: "gles" }, (gl) => {
  expectError(gl, gl.GL_INVALID_OPERATION, () => readFloats(gl, 0, 1, gl.GL_RGBA, 4));
  createFramebuffer(gl);
  attachRenderbuffer(gl, gl.GL_COLOR_ATTACHMENT0, gl.GL_RG8I);
  gl.glClearBufferiv(gl.GL_COLOR, 0, [-5, 6, 7, 8]);
  const values = new Int32Array(4);
  gl.glReadPixels(0, 0, 1, 1, gl.GL_RGBA_INTEGER, gl.GL_INT, values);
  assertEquals([...values], [-5, 6, 0, 1]);
});
