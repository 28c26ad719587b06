import { assertEquals, assertThrows } from "@std/assert";
import { expectError, expectPixel, glTest } from "../../support/gl.ts";
import {
  assertClose,
  BLUE,
  bytes,
  clearTo,
  createFramebuffer,
  createTexture,
  drawExpression,
  GREEN,
  RED,
  textureFloats,
  upload,
} from "./support.ts";

const { COPY_DST, RENDER_ATTACHMENT, TEXTURE_BINDING } = GPUTextureUsage;

glTest("WebGPU code and GL see each other's writes to a GL texture", { mesa: false }, (gl, context) => {
  const name = createTexture(gl);
  upload(gl, 2, 1, bytes(RED, RED));
  const texture = context.gpuTexture(name);
  context.device.queue.writeTexture({ texture, origin: [1, 0] }, bytes(GREEN), {}, [1, 1]);
  drawExpression(gl, "texture(image, uv)");
  expectPixel(gl, 0, 0, RED);
  expectPixel(gl, 3, 0, GREEN);
  assertThrows(() => context.gpuTexture(createTexture(gl)), TypeError, "no complete base level");
});

glTest("a wrapped texture does what its usages allow, and outlives its name", { mesa: false }, (gl, context) => {
  const texture = context.device.createTexture({
    size: [1, 1],
    format: "bgra8unorm",
    usage: TEXTURE_BINDING | COPY_DST,
  });
  const name = context.wrapTexture(texture);
  gl.glBindTexture(gl.GL_TEXTURE_2D, name);
  gl.glTexSubImage2D(gl.GL_TEXTURE_2D, 0, 0, 0, 1, 1, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, bytes(BLUE));
  drawExpression(gl, "texture(image, uv)");
  expectPixel(gl, 0, 0, BLUE);
  assertClose(textureFloats(gl, gl.GL_TEXTURE_2D, gl.GL_RGBA, 4), [0, 0, 1, 1], 0);
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glCopyTexSubImage2D(gl.GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1));
  createFramebuffer(gl);
  gl.glFramebufferTexture2D(gl.GL_FRAMEBUFFER, gl.GL_COLOR_ATTACHMENT0, gl.GL_TEXTURE_2D, name, 0);
  assertEquals(gl.glCheckFramebufferStatus(gl.GL_FRAMEBUFFER), gl.GL_FRAMEBUFFER_UNSUPPORTED);
  gl.glDeleteTextures(1, [name]);
  gl.glFinish();
  context.device.queue.writeTexture({ texture }, bytes(GREEN), {}, [1, 1]);
  gl.glBindTexture(gl.GL_TEXTURE_2D, context.wrapTexture(texture));
  assertClose(textureFloats(gl, gl.GL_TEXTURE_2D, gl.GL_RGBA, 4), [0, 1, 0, 1], 0);
  assertThrows(() => context.wrapTexture(texture, gl.GL_TEXTURE_CUBE_MAP), TypeError, "does not suit the target");
});

for (const samples of [0, 4]) {
  glTest(`presenting ${samples} samples turns the picture right way up`, { samples, mesa: false }, (gl, context) => {
    const usage = TEXTURE_BINDING | RENDER_ATTACHMENT;
    const texture = context.device.createTexture({ size: [8, 8], format: "bgra8unorm", usage });
    drawExpression(gl, "uv.y < 0.5, uv.y > 0.5, 0, 1");
    context.present({ getCurrentTexture: () => texture });
    clearTo(gl, BLUE);
    createFramebuffer(gl);
    gl.glFramebufferTexture2D(
      gl.GL_FRAMEBUFFER,
      gl.GL_COLOR_ATTACHMENT0,
      gl.GL_TEXTURE_2D,
      context.wrapTexture(texture),
      0,
    );
    expectPixel(gl, 7, 0, GREEN);
    expectPixel(gl, 7, 7, RED);
  });
}
