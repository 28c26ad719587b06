import { assert, assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import { decode } from "npm:fast-png@8.0.0";
import { createCanvas, createContext, GL_VIEWPORT, glGetIntegerv } from "../../mod.ts";
import { clearTo, createGL, type Loose, readPixels, webglTest } from "./support.ts";

Deno.test("a canvas keeps its first context, and refuses another kind with an event", async () => {
  using canvas = await createCanvas(3, 2);
  const messages: string[] = [];
  canvas.addEventListener("webglcontextcreationerror", (event: Loose) => messages.push(event.statusMessage));
  assertEquals(canvas.getContext("2d"), null);
  const gl = canvas.getContext("webgl", { stencil: true })!;
  assertStrictEquals(canvas.getContext("experimental-webgl", { stencil: false }), gl);
  assertStrictEquals(gl.canvas, canvas);
  assertEquals(canvas.getContext("webgl2"), null);
  assertEquals(messages, ["The canvas has a context of another kind"]);
  assertEquals(gl.getContextAttributes()!.stencil, true);
});

for (const on of [true, false]) {
  webglTest(`attributes that are all ${on} decide the drawing buffer`, {
    attributes: { alpha: on, depth: on, stencil: on, antialias: on },
  }, (gl) => {
    const has = [gl.ALPHA_BITS, gl.DEPTH_BITS, gl.STENCIL_BITS, gl.SAMPLES].map((pname) => gl.getParameter(pname) > 0);
    assertEquals(has, [on, on, on, on]);
    assertEquals(gl.drawingBufferFormat, on ? gl.RGBA8 : gl.RGB8);
    assertEquals(readPixels(gl), [0, 0, 0, on ? 0 : 255]);
  });
}

webglTest("a change of size clears the drawing buffer and keeps the viewport", {}, (gl) => {
  for (const width of [4, 9]) {
    clearTo(gl, 255, 0, 0, 255);
    gl.canvas.width = width;
    assertEquals([gl.drawingBufferWidth, gl.drawingBufferHeight], [width, 4]);
    assertEquals(readPixels(gl), width === 4 ? [255, 0, 0, 255] : [0, 0, 0, 0]);
  }
  assertEquals([...gl.getParameter(gl.VIEWPORT)], [0, 0, 4, 4]);
});

webglTest("the drawing buffer is as near to the canvas's size as it can be", { versions: [2] }, (gl) => {
  gl.canvas.height = 0;
  gl.canvas.width = 1e6 + 0.5;
  assertEquals([gl.canvas.width, gl.canvas.height], [1e6, 0]);
  assertEquals([gl.drawingBufferWidth, gl.drawingBufferHeight], [gl.getParameter(gl.MAX_TEXTURE_SIZE), 1]);
  for (const size of [-1, NaN, Infinity]) assertThrows(() => gl.canvas.width = size, TypeError, "canvas width");
});

Deno.test("the client size follows the style", async () => {
  using canvas = await createCanvas(8, 6);
  canvas.style.width = "4px";
  canvas.style.height = "100%";
  assertEquals([canvas.clientWidth, canvas.clientHeight, canvas.getBoundingClientRect().right], [4, 6, 4]);
});

for (const premultipliedAlpha of [true, false]) {
  webglTest(`toPNG has the top row first, with premultipliedAlpha ${premultipliedAlpha}`, {
    size: 2,
    versions: [2],
    attributes: { premultipliedAlpha },
  }, async (gl) => {
    clearTo(gl, 0, 0, 255, 255);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(0, 1, 2, 1);
    clearTo(gl, 17, 34, 51, 85);
    const png = gl.canvas.toPNG();
    clearTo(gl, 0, 0, 0, 0);
    const top = premultipliedAlpha ? [51, 102, 153, 85] : [17, 34, 51, 85];
    assertEquals([...decode(await png).data], [...top, ...top, 0, 0, 255, 255, 0, 0, 255, 255]);
  });
}

webglTest("convertToBlob writes PNG and JPEG", { versions: [2] }, async (gl) => {
  clearTo(gl, 1, 2, 3, 255);
  const png = await gl.canvas.convertToBlob();
  assertEquals([png.type, ...decode(await png.bytes()).data.slice(0, 4)], ["image/png", 1, 2, 3, 255]);
  const jpeg = await gl.canvas.convertToBlob({ type: "image/jpeg" });
  assertEquals([jpeg.type, ...(await jpeg.bytes()).slice(0, 2)], ["image/jpeg", 0xff, 0xd8]);
});

Deno.test("a destroyed canvas has a lost context, and no picture", async () => {
  const gl = await createGL(2);
  gl.canvas.destroy();
  gl.canvas.destroy();
  assert(gl.isContextLost());
  assertEquals(gl.getParameter(gl.VIEWPORT), null);
  await assertRejects(() => gl.canvas.toPNG(), DOMException, "it was destroyed");
});

Deno.test("WebGL leaves the C face's current context alone", async () => {
  using _context = await createContext({ width: 7, height: 5 });
  const gl = await createGL(2);
  using _canvas = gl.canvas;
  gl.viewport(1, 1, 2, 2);
  const viewport = new Int32Array(4);
  glGetIntegerv(GL_VIEWPORT, viewport);
  assertEquals([...viewport], [0, 0, 7, 5]);
});

Deno.test("warnings name the error, the call and the cause", async () => {
  const messages: string[] = [];
  const gl = await createGL(1, { warnings: (message) => messages.push(message) });
  using _canvas = gl.canvas;
  const buffer = gl.createBuffer();
  gl.deleteBuffer(buffer);
  gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
  gl.enable(0x8c89);
  assertEquals(messages, [
    "INVALID_OPERATION: bindBuffer: the buffer was deleted",
    "INVALID_ENUM: enable: 0x8c89 is not a valid cap",
  ]);
});
