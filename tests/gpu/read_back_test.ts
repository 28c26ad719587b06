import { assert, assertEquals, assertThrows } from "@std/assert";
import * as gl from "../../mod.ts";
import { createBuffer, readPixel } from "../support/gl.ts";

const OPTIONS = { sanitizeOps: false, sanitizeResources: false };

/** Runs `body` in a context whose real device maps only after a turn of the event loop, as the standard has it. */
async function withStandardMapping(body: (context: gl.Context) => Promise<void>) {
  const { mapAsync } = GPUBuffer.prototype;
  GPUBuffer.prototype.mapAsync = async function (...args) {
    await new Promise((resolve) => setTimeout(resolve));
    return mapAsync.apply(this, args);
  };
  try {
    const device = await (await navigator.gpu.requestAdapter())!.requestDevice();
    using context = await gl.createContext({ width: 1, height: 1, device });
    gl.glClearColor(1, 0, 1, 1);
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    await body(context);
  } finally {
    GPUBuffer.prototype.mapAsync = mapAsync;
  }
}

Deno.test(
  "without a blocking map, glReadPixels says so and toPNG still works",
  OPTIONS,
  () =>
    withStandardMapping(async (context) => {
      assertThrows(() => readPixel(gl), Error, "Cannot read from the GPU synchronously");
      const { decode } = await import("npm:fast-png@8.0.0");
      assertEquals([...decode(await context.toPNG()).data], [255, 0, 255, 255]);
    }),
);

Deno.test(
  "without a blocking map, a pixel buffer is readable once its fence is signaled",
  OPTIONS,
  () =>
    withStandardMapping(async () => {
      createBuffer(gl, gl.GL_PIXEL_PACK_BUFFER, new Uint8Array(8));
      for (const offset of [0, 4]) gl.glReadPixels(0, 0, 1, 1, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, offset);
      const fence = gl.glFenceSync(gl.GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
      let polls = 0;
      while (gl.glClientWaitSync(fence, 0, 0) === gl.GL_TIMEOUT_EXPIRED && ++polls < 2000) {
        await new Promise((resolve) => setTimeout(resolve, 5));
      }
      assert(polls > 0, "The fence cannot know before the event loop has turned");
      const bytes = gl.glMapBufferRange(gl.GL_PIXEL_PACK_BUFFER, 0, 8, gl.GL_MAP_READ_BIT);
      assertEquals([...bytes], [255, 0, 255, 255, 255, 0, 255, 255]);
    }),
);
