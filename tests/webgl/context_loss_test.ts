import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { clearTo, createGL, expectError, nextEvent, nextTask, readPixels, useProgram, webglTest } from "./support.ts";

webglTest("a lost context says so once, and answers with defaults", {}, async (gl) => {
  const program = useProgram(gl);
  const extension = gl.getExtension("WEBGL_lose_context");
  extension.loseContext();
  assertEquals([gl.isContextLost(), gl.getError(), gl.getError()], [true, gl.CONTEXT_LOST_WEBGL, gl.NO_ERROR]);
  assertEquals(
    [gl.getParameter(gl.VIEWPORT), gl.isProgram(program), gl.getAttribLocation(program, "at"), gl.clear(-1)],
    [null, false, -1, undefined],
  );
  assertEquals(gl.checkFramebufferStatus(gl.FRAMEBUFFER), gl.FRAMEBUFFER_UNSUPPORTED);
  assertEquals(`${gl.createBuffer()}`, "[object WebGLBuffer]");
  await nextEvent(gl.canvas, "webglcontextlost");
  await nextTask();
  expectError(gl, gl.INVALID_OPERATION, () => extension.restoreContext());
});

webglTest("a restored context starts afresh, at the canvas's present size", {}, async (gl) => {
  const buffer = gl.createBuffer();
  const extension = gl.getExtension("WEBGL_lose_context");
  const debug = gl.getExtension("WEBGL_debug_renderer_info");
  gl.enable(gl.SCISSOR_TEST);
  gl.canvas.addEventListener("webglcontextlost", (event: Event) => event.preventDefault());
  for (const width of [5, 6]) {
    extension.loseContext();
    gl.canvas.width = width;
    await nextEvent(gl.canvas, "webglcontextlost");
    extension.restoreContext();
    assert(gl.isContextLost());
    await nextEvent(gl.canvas, "webglcontextrestored");
    assertEquals([...gl.getParameter(gl.VIEWPORT), gl.isEnabled(gl.SCISSOR_TEST)], [0, 0, width, 4, false]);
  }
  expectError(gl, gl.INVALID_OPERATION, () => gl.bindBuffer(gl.ARRAY_BUFFER, buffer));
  expectError(gl, gl.INVALID_ENUM, () => gl.getParameter(debug.UNMASKED_VENDOR_WEBGL));
  assertStrictEquals(gl.getExtension("WEBGL_lose_context"), extension);
  clearTo(gl, 0, 255, 0, 255);
  assertEquals(readPixels(gl, 5, 3), [0, 255, 0, 255]);
});

Deno.test("a lost device loses the context", async () => {
  const device = await (await navigator.gpu.requestAdapter())!.requestDevice();
  const gl = await createGL(2, { device });
  using canvas = gl.canvas;
  clearTo(gl, 1, 2, 3, 4);
  device.destroy();
  assertEquals((await nextEvent(canvas, "webglcontextlost")).statusMessage, "The WebGPU device was lost");
  assertEquals([gl.isContextLost(), gl.getError()], [true, gl.CONTEXT_LOST_WEBGL]);
});
