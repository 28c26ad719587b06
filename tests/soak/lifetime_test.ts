/** Contexts side by side, in Workers, at exit, and on a device that goes away. */
import { assertEquals, assertMatch } from "@std/assert";
import * as gl from "../../mod.ts";
import { testDevice, withoutValidationErrors } from "../support/device.ts";
import { buildQuadProgram, drawQuad, expectError, expectPixel } from "../support/gl.ts";
import { ROOT, Scratch } from "../support/process.ts";

const test = (name: string, body: () => Promise<void>) =>
  Deno.test(name, { sanitizeOps: false, sanitizeResources: false }, body);

const TINTED = "#version 100\nuniform lowp vec4 tint; void main() { gl_FragColor = tint; }";
const ownDevice = async () => (await navigator.gpu.requestAdapter())!.requestDevice();

test("contexts that interleave on one device see only their own work", async () => {
  const device = await testDevice();
  const contexts = [];
  for (const api of ["gl", "gles", "gl"] as const) {
    const context = await gl.createContext({ width: 4, height: 4, api, device });
    contexts.push({ context, tint: gl.glGetUniformLocation(buildQuadProgram(gl, TINTED), "tint") });
    gl.glEnable(gl.GL_BLEND);
    gl.glBlendFunc(gl.GL_ONE, gl.GL_ONE);
  }
  await withoutValidationErrors(contexts[0].context.device, () => {
    for (let round = 0; round < 20; round++) {
      for (const [index, { context, tint }] of contexts.entries()) {
        gl.makeCurrent(context);
        gl.glUniform4f(tint, (index + 1) / 255, 0, 0, 0);
        drawQuad(gl);
      }
    }
    for (const [index, { context }] of contexts.entries()) {
      gl.makeCurrent(context);
      expectPixel(gl, 1, 1, [20 * (index + 1), 0, 0], 0);
      context.destroy();
    }
  });
});

test("a new context shows nothing of a destroyed one", async () => {
  for (let round = 0; round < 3; round++) {
    using _context = await gl.createContext({ width: 64, height: 64, device: await testDevice() });
    expectPixel(gl, 63, 63, [0, 0, 0, 0], 0);
    gl.glClearColor(1, 1, 1, 1);
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    expectPixel(gl, 63, 63, [255, 255, 255, 255], 0);
  }
});

const CLEAR = `import * as gl from "${ROOT}mod.ts";
  async function clearTo(red) {
    await gl.createContext({ width: 4, height: 4 });
    const pixel = new Uint8Array(4);
    gl.glClearColor(red / 255, 0, 0, 1);
    for (let frame = 0; frame < 50; frame++) {
      gl.glClear(gl.GL_COLOR_BUFFER_BIT);
      gl.glReadPixels(0, 0, 1, 1, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, pixel);
    }
    return pixel[0];
  }`;

test("Workers draw at the same time as the main thread", async () => {
  using scratch = new Scratch().write({
    "worker.js": `${CLEAR}\npostMessage(await clearTo(Number(self.name))); close();`,
    "main.js": `${CLEAR}
      const ask = (name) => new Promise((resolve) => {
        new Worker(import.meta.resolve("./worker.js"), { type: "module", name }).onmessage = (e) => resolve(e.data);
      });
      console.log((await Promise.all([ask("10"), ask("20"), clearTo(30)])).join());`,
  });
  assertEquals(await scratch.succeed("deno", ["run", "--allow-read", "main.js"]), "10,20,30\n");
});

test("a script exits without destroying anything, though work is pending", async () => {
  using scratch = new Scratch().write({
    "main.js": `${CLEAR}
      await gl.installWebGL();
      new OffscreenCanvas(4, 4).getContext("webgl2").clear(gl.GL_COLOR_BUFFER_BIT);
      console.log(await clearTo(7));
      gl.glClear(gl.GL_COLOR_BUFFER_BIT);
      gl.glFenceSync(gl.GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
      requestAnimationFrame(() => console.log("frame"));`,
  });
  const outcome = await scratch.run("deno", ["run", "-q", "--allow-read", "main.js"]);
  assertEquals(outcome, { code: 0, stdout: "7\nframe\n", stderr: "" });
});

test("with no adapter, createContext says how to get one", async () => {
  using scratch = new Scratch().write({
    "main.js": `${CLEAR}\nawait clearTo(0).catch((e) => console.log(e.message));`,
  });
  const output = await scratch.succeed("deno", ["run", "--allow-read", "main.js"], { DENO_WEBGPU_BACKEND: "none" });
  assertMatch(output, /mesa-vulkan-drivers/);
});

for (const waits of [true, false]) {
  test(`a destroyed device is a lost context, ${waits ? "once its promise settles" : "at the next read"}`, async () => {
    const device = await ownDevice();
    using _context = await gl.createContext({ width: 4, height: 4, device });
    buildQuadProgram(gl, TINTED);
    drawQuad(gl);
    device.destroy();
    if (waits) await device.lost;
    drawQuad(gl);
    gl.glReadPixels(0, 0, 1, 1, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, new Uint8Array(4));
    expectError(gl, gl.GL_CONTEXT_LOST);
    assertEquals(gl.glGetGraphicsResetStatus(), gl.GL_UNKNOWN_CONTEXT_RESET);

    using _next = await gl.createContext({ width: 4, height: 4 });
    expectPixel(gl, 0, 0, [0, 0, 0, 0]);
  });
}

test("a destroyed device is a lost WebGL context", async () => {
  const device = await ownDevice();
  using canvas = await gl.createCanvas(4, 4, { device });
  const context = canvas.getContext("webgl2")!;
  const lost = new Promise((resolve) => canvas.addEventListener("webglcontextlost", resolve));
  device.destroy();
  await lost;
  assertEquals([context.isContextLost(), context.getError()], [true, context.CONTEXT_LOST_WEBGL]);
});

Deno.test("on an older Deno, createContext names the oldest that works", { sanitizeOps: false }, async () => {
  using scratch = new Scratch();
  scratch.write({
    "main.js": `import { createContext } from "${import.meta.resolve("../../mod.ts")}";
      Object.defineProperty(navigator, "userAgent", { value: "Deno/2.8.3" });
      await createContext({ width: 1, height: 1 }).catch(({ message }) => console.log(message));`,
  });
  assertMatch(
    await scratch.succeed("deno", ["run", "-qR", "main.js"]),
    /Deno 2\.8\.3: Glissade needs Deno 2\.9 or later/,
  );
});
