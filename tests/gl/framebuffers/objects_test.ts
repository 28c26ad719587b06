import { assertEquals } from "@std/assert";
import { buildQuadProgram, drawQuad, expectError, expectPixel, getInteger, type GL, glTest } from "../../support/gl.ts";
import {
  attachRenderbuffer,
  BLACK,
  BLUE,
  bytes,
  clearTo,
  createFramebuffer,
  createTexture,
  drawExpression,
  GREEN,
  RED,
  upload,
} from "../textures/support.ts";

const status = (gl: GL) => gl.glCheckFramebufferStatus(gl.GL_FRAMEBUFFER);

function attachTexture(gl: GL): number {
  const texture = createTexture(gl);
  gl.glFramebufferTexture2D(gl.GL_FRAMEBUFFER, gl.GL_COLOR_ATTACHMENT0, gl.GL_TEXTURE_2D, texture, 0);
  return texture;
}

glTest("completeness follows the attached images", { api: "both" }, (gl) => {
  createFramebuffer(gl);
  assertEquals(status(gl), gl.GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
  attachTexture(gl);
  assertEquals(status(gl), gl.GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
  expectError(gl, gl.GL_INVALID_FRAMEBUFFER_OPERATION, () => clearTo(gl, RED));
  upload(gl, 4, 4, null);
  assertEquals(status(gl), gl.GL_FRAMEBUFFER_COMPLETE);
  attachRenderbuffer(gl, gl.GL_DEPTH_ATTACHMENT, gl.GL_DEPTH_COMPONENT16, 4, 4);
  assertEquals(status(gl), gl.GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
  attachRenderbuffer(gl, gl.GL_DEPTH_ATTACHMENT, gl.GL_RGBA8);
  assertEquals(status(gl), gl.GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
});

glTest("separate depth and stencil images are unsupported", { api: "gles" }, (gl) => {
  createFramebuffer(gl);
  attachRenderbuffer(gl, gl.GL_DEPTH_ATTACHMENT, gl.GL_DEPTH_COMPONENT16);
  attachRenderbuffer(gl, gl.GL_STENCIL_ATTACHMENT, gl.GL_STENCIL_INDEX8);
  assertEquals(status(gl), gl.GL_FRAMEBUFFER_UNSUPPORTED);
});

glTest("a deleted texture lives on in a framebuffer that is not bound", { api: "both" }, (gl) => {
  const [holder, texture] = [createFramebuffer(gl), attachTexture(gl)];
  upload(gl, 1, 1, bytes(GREEN));
  createFramebuffer(gl);
  gl.glFramebufferTexture2D(gl.GL_FRAMEBUFFER, gl.GL_COLOR_ATTACHMENT0, gl.GL_TEXTURE_2D, texture, 0);
  gl.glDeleteTextures(1, [texture]);
  assertEquals(status(gl), gl.GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
  gl.glFinish();
  gl.glBindFramebuffer(gl.GL_FRAMEBUFFER, holder);
  expectPixel(gl, 0, 0, GREEN);
});

// Mesa 22.3 goes on drawing to the storage that the texture has left.
glTest("a target that gains mipmaps is still drawn to", { mesa: false }, (gl) => {
  createFramebuffer(gl);
  attachTexture(gl);
  upload(gl, 4, 4, null);
  clearTo(gl, RED);
  gl.glGenerateMipmap(gl.GL_TEXTURE_2D);
  clearTo(gl, GREEN);
  gl.glBindFramebuffer(gl.GL_FRAMEBUFFER, 0);
  gl.glTexParameteri(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_MIN_FILTER, gl.GL_NEAREST_MIPMAP_NEAREST);
  drawExpression(gl, "textureLod(image, uv, 0.0) + textureLod(image, uv, 2.0)");
  expectPixel(gl, 0, 0, [255, 255, 0, 255]);
});

glTest("attachments of different sizes share their common area", { api: "both" }, (gl) => {
  createFramebuffer(gl);
  attachRenderbuffer(gl, gl.GL_DEPTH_STENCIL_ATTACHMENT, gl.GL_DEPTH24_STENCIL8, 8);
  gl.glClear(gl.GL_DEPTH_BUFFER_BIT);
  gl.glEnable(gl.GL_DEPTH_TEST);
  attachRenderbuffer(gl, gl.GL_COLOR_ATTACHMENT0, gl.GL_RGBA8, 2);
  drawExpression(gl, "0, 1, 0, 1");
  expectPixel(gl, 1, 1, GREEN);
  attachRenderbuffer(gl, gl.GL_COLOR_ATTACHMENT0, gl.GL_RGBA8, 8);
  clearTo(gl, BLACK);
  drawExpression(gl, "0, 0, 1, 1", "sampler2D", 0.5);
  expectPixel(gl, 1, 1, BLACK);
  expectPixel(gl, 3, 3, BLUE);
});

glTest("desktop draw buffers go to attachments in any order", (gl) => {
  createFramebuffer(gl);
  const points = [gl.GL_COLOR_ATTACHMENT0, gl.GL_COLOR_ATTACHMENT1];
  for (const point of points) attachRenderbuffer(gl, point, gl.GL_RGBA8);
  gl.glDrawBuffers(2, points.toReversed());
  buildQuadProgram(gl, "void main() { gl_FragData[0] = vec4(1, 0, 0, 1); gl_FragData[1] = vec4(0, 1, 0, 1); }");
  drawQuad(gl);
  expectPixel(gl, 0, 0, GREEN);
  gl.glDrawBuffer(points[0]);
  clearTo(gl, BLUE);
  expectPixel(gl, 0, 0, BLUE);
  gl.glReadBuffer(points[1]);
  expectPixel(gl, 0, 0, RED);
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glDrawBuffers(2, [points[0], points[0]]));
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glDrawBuffer(gl.GL_BACK));
});

glTest("ES draw buffers keep their places", { api: "gles" }, (gl) => {
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glDrawBuffers(1, [gl.GL_COLOR_ATTACHMENT0]));
  createFramebuffer(gl);
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glDrawBuffers(1, [gl.GL_COLOR_ATTACHMENT1]));
  gl.glDrawBuffers(2, [gl.GL_NONE, gl.GL_COLOR_ATTACHMENT1]);
  assertEquals(getInteger(gl.glGetIntegerv, gl.GL_DRAW_BUFFER1), gl.GL_COLOR_ATTACHMENT1);
});

glTest("with no draw buffer, nothing is written", { depth: false, stencil: false }, (gl) => {
  clearTo(gl, GREEN);
  gl.glDrawBuffer(gl.GL_NONE);
  clearTo(gl, RED);
  drawExpression(gl, "1");
  expectPixel(gl, 0, 0, GREEN);
});

glTest("GL_FRAMEBUFFER_SRGB switches encoding", (gl) => {
  createFramebuffer(gl);
  attachRenderbuffer(gl, gl.GL_COLOR_ATTACHMENT0, gl.GL_SRGB8_ALPHA8);
  drawExpression(gl, "0.5");
  expectPixel(gl, 0, 0, [128, 128, 128, 128]);
  gl.glEnable(gl.GL_FRAMEBUFFER_SRGB);
  drawQuad(gl);
  expectPixel(gl, 0, 0, [188, 188, 188, 128]);
});

glTest("queries describe an attachment", { api: "both" }, (gl) => {
  const ask = (point: number, name: number) =>
    getInteger(gl.glGetFramebufferAttachmentParameteriv, gl.GL_FRAMEBUFFER, point, name);
  assertEquals(ask(gl.GL_DEPTH, gl.GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), gl.GL_FRAMEBUFFER_DEFAULT);
  createFramebuffer(gl);
  const [point, texture] = [gl.GL_COLOR_ATTACHMENT0, createTexture(gl, gl.GL_TEXTURE_2D_ARRAY)];
  gl.glTexStorage3D(gl.GL_TEXTURE_2D_ARRAY, 2, gl.GL_RG16UI, 4, 4, 3);
  gl.glFramebufferTextureLayer(gl.GL_FRAMEBUFFER, point, texture, 1, 2);
  const names = ["OBJECT_NAME", "TEXTURE_LEVEL", "TEXTURE_LAYER", "GREEN_SIZE", "COMPONENT_TYPE"] as const;
  assertEquals(names.map((name) => ask(point, gl[`GL_FRAMEBUFFER_ATTACHMENT_${name}`])), [
    texture,
    1,
    2,
    16,
    gl.GL_UNSIGNED_INT,
  ]);
  expectError(gl, gl.GL_INVALID_OPERATION, () => ask(gl.GL_DEPTH_ATTACHMENT, gl.GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE));
});

glTest("a request for samples is rounded up to what the format has", { api: "both" }, (gl) => {
  createFramebuffer(gl);
  attachRenderbuffer(gl, gl.GL_COLOR_ATTACHMENT0, gl.GL_RGBA8, 4, 2);
  assertEquals(getInteger(gl.glGetRenderbufferParameteriv, gl.GL_RENDERBUFFER, gl.GL_RENDERBUFFER_SAMPLES), 4);
  assertEquals(getInteger(gl.glGetInternalformativ, gl.GL_RENDERBUFFER, gl.GL_RGBA8, gl.GL_SAMPLES, 1), 4);
  assertEquals(getInteger(gl.glGetIntegerv, gl.GL_SAMPLE_BUFFERS), 1);
});
