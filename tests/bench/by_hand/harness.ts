/** What the workloads written directly on WebGPU share. */
import { SIZE } from "../workloads.ts";

export const device = await (await navigator.gpu.requestAdapter())!.requestDevice();
const { COPY_DST, MAP_READ, STORAGE, UNIFORM, VERTEX } = GPUBufferUsage;
const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
const texture = device.createTexture({ size: [SIZE, SIZE], format: "rgba8unorm", usage });
const view = texture.createView();
const staging = device.createBuffer({ size: SIZE * SIZE * 4, usage: MAP_READ | COPY_DST, mappedAtCreation: true });
staging.unmap();
const pixels = new Uint8Array(SIZE * SIZE * 4);

export const ring = device.createBuffer({ size: 4 << 20, usage: UNIFORM | STORAGE | VERTEX | COPY_DST });
export const floats = new Float32Array(1 << 20);

export function upload(count: number): void {
  device.queue.writeBuffer(ring, 0, floats, 0, count);
}

/** One pass, then `size` by `size` pixels read back at once. */
export function frame(size: number, loadOp: GPULoadOp, record: (pass: GPURenderPassEncoder) => void): void {
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginRenderPass({ colorAttachments: [{ view, loadOp, storeOp: "store" }] });
  record(pass);
  pass.end();
  encoder.copyTextureToBuffer({ texture }, { buffer: staging, bytesPerRow: SIZE * 4 }, [size, size]);
  device.queue.submit([encoder.finish()]);
  staging.mapAsync(GPUMapMode.READ, 0, size * size * 4 + 4 & ~7).catch(() => {});
  pixels.set(new Uint8Array(staging.getMappedRange(0, size * size * 4)));
  staging.unmap();
}

export function pipeline(
  code: string,
  layout?: GPUBindGroupLayout,
  { blend, buffers }: { blend?: GPUBlendState; buffers?: GPUVertexBufferLayout[] } = {},
): GPURenderPipeline {
  const module = device.createShaderModule({ code });
  return device.createRenderPipeline({
    layout: device.createPipelineLayout({ bindGroupLayouts: layout ? [layout] : [] }),
    vertex: { module, buffers },
    fragment: { module, targets: [{ format: "rgba8unorm", blend }] },
  });
}

export function bindGroup(layout: GPUBindGroupLayout, resources: GPUBindingResource[]): GPUBindGroup {
  return device.createBindGroup({ layout, entries: resources.map((resource, binding) => ({ binding, resource })) });
}
