/** The demo's GLSL on plain WebGPU: `translate` gives WGSL and layouts, and no GL runs. */
import { encode } from "npm:fast-png@8.0.0";
import { translate } from "../mod.ts";
import * as knot from "./support/knot.ts";
import { save } from "./support/save.ts";

// This is plain data. A port would save it as JSON when it is built, and ship without Glissade.
const program = translate({ vertex: knot.VERTEX, fragment: knot.FRAGMENT });

const device = await (await navigator.gpu.requestAdapter())!.requestDevice();
const size = [knot.WIDTH, knot.HEIGHT];

function upload(data: ArrayBufferView<ArrayBuffer>, usage: number): GPUBuffer {
  const buffer = device.createBuffer({ size: data.byteLength, usage: usage | GPUBufferUsage.COPY_DST });
  device.queue.writeBuffer(buffer, 0, data);
  return buffer;
}

/** WebGPU makes no mipmaps. Colour is averaged as light, not as sRGB; alpha as it is. */
function uploadTiles(): GPUTexture {
  const texture = device.createTexture({
    size: [knot.TILES_SIZE, knot.TILES_SIZE],
    mipLevelCount: Math.log2(knot.TILES_SIZE) + 1,
    format: "rgba8unorm-srgb",
    usage: GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST,
  });
  let texels = knot.paintTiles();
  for (let mipLevel = 0, side = knot.TILES_SIZE; side >= 1; mipLevel++, side /= 2) {
    device.queue.writeTexture({ texture, mipLevel }, texels, { bytesPerRow: side * 4 }, [side, side]);
    texels = new Uint8Array(side * side).map((_, i) => {
      const [channel, x, y] = [i % 4, (i >> 2) % (side / 2), Math.floor((i >> 2) / (side / 2))];
      const gamma = channel === 3 ? 1 : 2.2;
      const four = [0, 1, side, side + 1].map((step) => texels[(2 * y * side + 2 * x + step) * 4 + channel] ** gamma);
      return Math.round((four.reduce((sum, value) => sum + value) / 4) ** (1 / gamma));
    });
  }
  return texture;
}

const uniforms = new Float32Array(program.uniformBuffer!.size / 4);
for (const { name, offset } of program.uniforms) uniforms.set(knot.UNIFORMS[name], offset / 4);

const layout = device.createBindGroupLayout(program.bindGroupLayouts[0]);
const sampler = device.createSampler({
  addressModeU: "repeat",
  addressModeV: "repeat",
  magFilter: "linear",
  minFilter: "linear",
  mipmapFilter: "linear",
});
const bindGroup = device.createBindGroup({
  layout,
  entries: [
    { binding: program.uniformBuffer!.binding, resource: { buffer: upload(uniforms, GPUBufferUsage.UNIFORM) } },
    { binding: program.textures[0].binding, resource: uploadTiles().createView() },
    { binding: program.samplers[0].binding, resource: sampler },
  ],
});

const OFFSETS: Record<string, number> = { position: 0, normal: 12, uv: 24 };
const attributes = program.attributes.map(({ name, location, format }) => ({
  shaderLocation: location,
  format,
  offset: OFFSETS[name],
}));
const pipeline = device.createRenderPipeline({
  layout: device.createPipelineLayout({ bindGroupLayouts: [layout] }),
  vertex: {
    module: device.createShaderModule({ code: program.vertex.code }),
    entryPoint: program.vertex.entryPoint,
    buffers: [{ arrayStride: 32, attributes }],
  },
  fragment: {
    module: device.createShaderModule({ code: program.fragment.code }),
    entryPoint: program.fragment.entryPoint,
    targets: [{ format: "rgba8unorm" }],
  },
  primitive: { frontFace: program.frontFace, cullMode: "back" },
  depthStencil: { format: "depth24plus", depthCompare: "less", depthWriteEnabled: true },
  multisample: { count: 4 },
});

const usage = GPUTextureUsage.RENDER_ATTACHMENT;
const samples = device.createTexture({ size, sampleCount: 4, format: "rgba8unorm", usage });
const depth = device.createTexture({ size, sampleCount: 4, format: "depth24plus", usage });
const picture = device.createTexture({ size, format: "rgba8unorm", usage: usage | GPUTextureUsage.COPY_SRC });
const { vertices, indices } = knot.buildTube();

const encoder = device.createCommandEncoder();
const pass = encoder.beginRenderPass({
  colorAttachments: [{
    view: samples.createView(),
    resolveTarget: picture.createView(),
    clearValue: [...knot.BACKGROUND],
    loadOp: "clear",
    storeOp: "discard",
  }],
  depthStencilAttachment: {
    view: depth.createView(),
    depthClearValue: 1,
    depthLoadOp: "clear",
    depthStoreOp: "discard",
  },
});
pass.setPipeline(pipeline);
pass.setBindGroup(0, bindGroup);
pass.setVertexBuffer(0, upload(vertices, GPUBufferUsage.VERTEX));
pass.setIndexBuffer(upload(indices, GPUBufferUsage.INDEX), "uint16");
pass.drawIndexed(indices.length);
pass.end();

const [row, bytesPerRow] = [knot.WIDTH * 4, Math.ceil(knot.WIDTH / 64) * 256];
const readBack = upload(new Uint8Array(bytesPerRow * knot.HEIGHT), GPUBufferUsage.MAP_READ);
encoder.copyTextureToBuffer({ texture: picture }, { buffer: readBack, bytesPerRow }, size);
device.queue.submit([encoder.finish()]);
await readBack.mapAsync(GPUMapMode.READ);
const data = new Uint8Array(readBack.getMappedRange()).filter((_, i) => i % bytesPerRow < row);
await save("plain_webgpu", { toPNG: () => Promise.resolve(encode({ width: knot.WIDTH, height: knot.HEIGHT, data })) });
