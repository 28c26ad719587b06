import { assertEquals } from "@std/assert";
import { Scratch } from "../support/process.ts";

/** Runs a script in a process of its own, as globals cannot be taken back. It must end by itself. */
async function run(body: string): Promise<string[]> {
  using scratch = new Scratch().write({
    "main.js": `import { createCanvas, installWebGL } from "${import.meta.resolve("../../mod.ts")}";\n${body}`,
  });
  return (await scratch.succeed("deno", ["run", "-q", "--allow-read", "main.js"])).trim().split("\n");
}

Deno.test("the globals appear only with installWebGL", async () => {
  const lines = await run(`
    const canvas = await createCanvas(1, 1);
    const early = canvas.getContext("webgl");
    console.log(typeof WebGLRenderingContext, new OffscreenCanvas(1, 1).getContext("webgl2"));
    await installWebGL();
    const Installed = OffscreenCanvas;
    await installWebGL();
    const gl = new OffscreenCanvas(3, 2).getContext("webgl2");
    console.log(gl instanceof WebGL2RenderingContext, gl instanceof WebGLRenderingContext, gl.drawingBufferWidth);
    console.log(early instanceof WebGLRenderingContext, canvas instanceof OffscreenCanvas, Installed === OffscreenCanvas);
    console.log(gl.createSampler() instanceof WebGLSampler, WebGL2RenderingContext.TEXTURE_3D, gl.constructor.name);
    gl.clearColor(0, 1, 0, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
    const faint = new ImageData(new Uint8ClampedArray([10, 20, 30, 40]), 1, 1);
    const bitmap = await createImageBitmap(faint, { premultiplyAlpha: "none", imageOrientation: "none" });
    console.log((await createImageBitmap(gl.canvas)).width, bitmap[Symbol.for("Deno_bitmapData")]().join());
    const native = new OffscreenCanvas(1, 1);
    console.log(native.getContext("webgpu") instanceof GPUCanvasContext, native.getContext("webgl"));
  `);
  assertEquals(lines, [
    "undefined null",
    "true false 3",
    "true true true",
    "true 32879 WebGL2RenderingContext",
    "3 10,20,30,40",
    "true null",
  ]);
});

Deno.test("animation frames run in batches, and let the script end", async () => {
  const lines = await run(`
    await installWebGL({ frameRate: 50 });
    let first;
    requestAnimationFrame((time) => {
      first = time;
      cancelAnimationFrame(cancelled);
      requestAnimationFrame((time) => console.log("next", time - first > 18));
    });
    const cancelled = requestAnimationFrame(() => console.log("cancelled"));
    requestAnimationFrame((time) => console.log("same", time === first));
  `);
  assertEquals(lines, ["same true", "next true"]);
});

Deno.test("a context on the shared device is restored on a new one", async () => {
  const lines = await run(`
    await installWebGL();
    const canvas = new OffscreenCanvas(1, 1);
    const gl = canvas.getContext("webgl2");
    const { device } = canvas;
    canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
    canvas.addEventListener("webglcontextrestored", () => {
      const pixel = new Uint8Array(4);
      gl.clearColor(1, 0, 1, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      console.log(pixel.join(), canvas.device === device, new OffscreenCanvas(1, 1).getContext("webgl") !== null);
    });
    device.destroy();
  `);
  assertEquals(lines, ["255,0,255,255 false true"]);
});

Deno.test("a frame starts on a cleared drawing buffer, and the last one can still be read", async () => {
  const lines = await run(`
    await installWebGL({ frameRate: Infinity });
    for (const preserveDrawingBuffer of [false, true]) {
      const gl = new OffscreenCanvas(1, 1).getContext("webgl2", { preserveDrawingBuffer });
      gl.clearColor(1, 1, 1, 1);
      for (const channel of [0, 1, 2]) {
        if (channel > 0) await new Promise(requestAnimationFrame);
        gl.colorMask(channel === 0, channel === 1, channel === 2, true);
        gl.clear(gl.COLOR_BUFFER_BIT);
        if (channel === 1) log(gl);
      }
      await new Promise((resolve) => setTimeout(resolve, 5));
      log(gl);
    }
    function log(gl, pixel = new Uint8Array(4)) {
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      console.log(pixel.join());
    }
  `);
  assertEquals(lines, ["255,255,0,255", "0,0,255,255", "255,255,0,255", "255,255,255,255"]);
});
