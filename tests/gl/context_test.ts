import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { createContext, glClear, glGetError, makeCurrent } from "../../mod.ts";
import { expectPixel, getInteger, glTest } from "../support/gl.ts";
import { feed, picture, solid, STRIP } from "./draw/scene.ts";

const OURS = { mesa: false };

glTest("with no context current, a call throws and names itself", OURS, () => {
  makeCurrent(null);
  assertThrows(() => glClear(0), Error, "Cannot call glClear: no context is current");
});

glTest("a destroyed context is no longer current, and cannot be used", OURS, async () => {
  const other = await createContext({ width: 1, height: 1 });
  other.destroy();
  assertThrows(() => glGetError(), Error, "no context is current");
  assertThrows(() => makeCurrent(other), TypeError, "destroyed");
  await assertRejects(() => other.toPNG(), Error, "destroyed");
});

glTest("bad options are refused in words", OURS, async (_, context) => {
  await assertRejects(() => createContext({ width: 0, height: 1 }), RangeError, "0 x 1");
  await assertRejects(() => createContext({ width: 1, height: 1, api: "vulkan" }), TypeError, "vulkan");
  assertThrows(() => context.resize(1.5, 1), RangeError, "1.5 x 1");
});

glTest("resizing blanks the frame and keeps the viewport", OURS, (gl, context, api) => {
  solid(gl, api);
  feed(gl, 0, 2, STRIP);
  gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
  context.resize(6, 1);
  assertEquals([context.width, context.height, picture(gl, 6, 1)], [6, 1, "......"]);
  gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
  assertEquals(picture(gl, 6, 1), "GGGG..");
});

glTest("the options shape the default framebuffer", { ...OURS, alpha: false, depth: false, samples: 2 }, (gl) => {
  const sizes = [gl.GL_ALPHA_BITS, gl.GL_DEPTH_BITS, gl.GL_STENCIL_BITS, gl.GL_SAMPLES];
  assertEquals(sizes.map((pname) => getInteger(gl.glGetIntegerv, pname)), [0, 0, 8, 4]);
  expectPixel(gl, 0, 0, [0, 0, 0, 255]);
});

glTest("a scissor holds on a multisampled frame", { ...OURS, samples: 4 }, (gl, _, api) => {
  solid(gl, api);
  feed(gl, 0, 2, STRIP);
  gl.glEnable(gl.GL_SCISSOR_TEST);
  gl.glScissor(1, 1, 2, 1);
  gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
  assertEquals(picture(gl), ".... .... .GG. ....");
});

glTest("WebGPU code can write the buffer that GL draws from", OURS, (gl, context, api) => {
  solid(gl, api);
  const buffer = feed(gl, 0, 2, new Array(8).fill(0));
  context.device.queue.writeBuffer(context.gpuBuffer(buffer), 0, new Float32Array(STRIP));
  gl.glBufferSubData(gl.GL_ARRAY_BUFFER, 8, 4, new Float32Array([0]));
  gl.glBufferSubData(gl.GL_ARRAY_BUFFER, 24, 4, new Float32Array([0]));
  gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
  assertEquals(picture(gl, 4, 1), "GG..");
  assertThrows(() => context.gpuBuffer(99), TypeError, "99");
  assertThrows(() => context.programWGSL(99), TypeError, "Cannot get the WGSL");
});
