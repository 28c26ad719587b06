/** Translated shaders on plain WebGPU: which way is up, which face is the front, and where z is clipped. */
import { assertEquals } from "@std/assert";
import { translate, type TranslateOptions } from "../../src/translate/mod.ts";
import { withoutValidationErrors } from "../support/device.ts";
import { ES3 } from "../wgsl/support.ts";

const device = await (await navigator.gpu.requestAdapter())!.requestDevice();

/** Draws a counter-clockwise triangle over a 2 x 2 target, and gives the first pixel of row 0. */
async function firstPixel(color: string, z: number, options?: TranslateOptions): Promise<number[]> {
  const result = translate({
    vertex: `${ES3}out vec2 at;
      void main() { at = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0; gl_Position = vec4(at, ${z}, 1); }`,
    fragment: `${ES3}in vec2 at; uniform float scale; out vec4 color; void main() { color = vec4(${color}) * scale; }`,
  }, options);
  const values = new Float32Array(result.uniformBuffer!.size / 4);
  for (const { name, offset } of result.uniforms) values[offset / 4] = { scale: 100 / 255, gl_targetHeight: 2 }[name]!;
  const uniforms = device.createBuffer({
    size: values.byteLength,
    usage: GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST,
  });
  const pixels = device.createBuffer({ size: 4, usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST });
  const format = "rgba8unorm";
  const texture = device.createTexture({
    size: [2, 2],
    format,
    usage: GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC,
  });

  await withoutValidationErrors(device, () => {
    const layout = device.createBindGroupLayout(result.bindGroupLayouts[0]);
    const [vertex, fragment] = [result.vertex, result.fragment]
      .map(({ code, entryPoint }) => ({ module: device.createShaderModule({ code }), entryPoint }));
    const encoder = device.createCommandEncoder();
    const pass = encoder.beginRenderPass({
      colorAttachments: [{ view: texture.createView(), loadOp: "clear", storeOp: "store" }],
    });
    pass.setPipeline(device.createRenderPipeline({
      layout: device.createPipelineLayout({ bindGroupLayouts: [layout] }),
      vertex,
      fragment: { ...fragment, targets: [{ format }] },
      primitive: { frontFace: result.frontFace, cullMode: "back" },
    }));
    pass.setBindGroup(0, device.createBindGroup({ layout, entries: [{ binding: 0, resource: { buffer: uniforms } }] }));
    pass.draw(3);
    pass.end();
    encoder.copyTextureToBuffer({ texture }, { buffer: pixels }, [1, 1]);
    device.queue.writeBuffer(uniforms, 0, values);
    device.queue.submit([encoder.finish()]);
  });
  await pixels.mapAsync(GPUMapMode.READ);
  const pixel = [...new Uint8Array(pixels.getMappedRange())];
  for (const resource of [uniforms, pixels, texture]) resource.destroy();
  return pixel;
}

const UPWARDS = "at.y + 1.0, gl_FragCoord.y, dFdy(at.y), gl_FrontFacing";

Deno.test("by default row 0 is the top of GL's picture", async () => {
  assertEquals(await firstPixel(UPWARDS, 0), [150, 150, 100, 100]);
});

Deno.test("with flipY row 0 is its bottom", async () => {
  assertEquals(await firstPixel(UPWARDS, 0, { flipY: true }), [50, 50, 100, 100]);
});

Deno.test("clip z is GL's by default, and may be WebGPU's", async () => {
  assertEquals(await firstPixel("gl_FragCoord.z", -0.5), [25, 25, 25, 25]);
  assertEquals(await firstPixel("gl_FragCoord.z", 0.4, { clipDepth: "zero-to-one" }), [40, 40, 40, 40]);
  assertEquals(await firstPixel("gl_FragCoord.z", -0.5, { clipDepth: "zero-to-one" }), [0, 0, 0, 0]);
});
