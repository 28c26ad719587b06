import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { clearTo, readPixels, readTexture, useProgram, webglTest } from "./support.ts";

for (const preserveDrawingBuffer of [false, true]) {
  webglTest(`present shows the frame, with preserveDrawingBuffer ${preserveDrawingBuffer}`, {
    size: 1,
    versions: [2],
    attributes: { preserveDrawingBuffer },
  }, (gl) => {
    const { RENDER_ATTACHMENT, TEXTURE_BINDING, COPY_SRC, COPY_DST } = GPUTextureUsage;
    const usage = RENDER_ATTACHMENT | TEXTURE_BINDING | COPY_SRC | COPY_DST;
    const screen = gl.canvas.device.createTexture({ size: [1, 1], format: "rgba8unorm", usage });
    clearTo(gl, 1, 2, 3, 255);
    gl.canvas.present({ getCurrentTexture: () => screen });
    assertEquals(readTexture(gl, gl.canvas.wrapTexture(screen), 1, 1), [1, 2, 3, 255]);
    assertEquals(readPixels(gl), preserveDrawingBuffer ? [1, 2, 3, 255] : [0, 0, 0, 0]);
  });
}

webglTest("WebGPU code writes to the objects behind a texture and a buffer", { versions: [2] }, (gl) => {
  const { canvas } = gl;
  const [texture, buffer, bytes] = [gl.createTexture(), gl.createBuffer(), new Uint8Array([5, 6, 7, 8])];
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, 1, 1);
  canvas.device.queue.writeTexture({ texture: canvas.gpuTexture(texture) }, bytes, {}, [1, 1]);
  assertEquals(readTexture(gl, texture, 1, 1), [...bytes]);

  gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
  gl.bufferData(gl.ARRAY_BUFFER, 4, gl.STATIC_DRAW);
  canvas.device.queue.writeBuffer(canvas.gpuBuffer(buffer), 0, bytes);
  const read = new Uint8Array(4);
  gl.getBufferSubData(gl.ARRAY_BUFFER, 0, read);
  assertEquals(read, bytes);

  assertStringIncludes(canvas.programWGSL(useProgram(gl)).vertex, "@vertex");
  assertThrows(() => canvas.gpuTexture(buffer), TypeError, "Cannot get the GPUTexture: the texture must be");
});
