/**
 * The device that contexts use unless they are given their own.
 * @module
 */
import { loadNaga } from "../wgsl/mod.ts";
import { keepFreedMemory } from "./driver_heap.ts";
import { type AdapterFacts, Gpu, readLimits } from "./gpu.ts";
import { collectNativeGarbage } from "./native_garbage.ts";

/** Taken where the adapter has them. Nothing depends on one. */
const WANTED_FEATURES = [
  "clip-distances",
  "depth-clip-control",
  "depth32float-stencil8",
  "dual-source-blending",
  "float32-blendable",
  "float32-filterable",
  "primitive-index",
  "rg11b10ufloat-renderable",
  "texture-compression-astc",
  "texture-compression-bc",
  "texture-compression-bc-sliced-3d",
  "texture-compression-etc2",
  "texture-formats-tier1",
];

const NO_ADAPTER = "Cannot find a WebGPU adapter. Install your GPU's Vulkan, Metal or Direct3D 12 driver; on Linux " +
  "with no GPU, install Mesa's software driver (Debian and Ubuntu: apt-get install mesa-vulkan-drivers)";
const NO_WEBGPU = "Cannot find WebGPU: navigator.gpu is missing. Pass --unstable-webgpu to a Deno that asks for it";
/** In earlier releases, WebGPU corrupts memory once a second Worker or test file has used it. */
const OLDEST_DENO = { major: 2, minor: 9 };
const BEST_ADAPTER: GPURequestAdapterOptions = { powerPreference: "high-performance" };

let shared: Promise<Gpu> | undefined;
let softwareOnly: Promise<boolean> | undefined;

/** The `Gpu` of the caller's device, or else the shared one, which is replaced once it is lost. */
export async function acquireGpu(device?: GPUDevice): Promise<Gpu> {
  requireRecentDeno();
  collectNativeGarbage("context");
  const [gpu] = await Promise.all([device ? callersGpu(device) : sharedGpu(), loadNaga()]);
  return gpu;
}

function requireRecentDeno(): void {
  const version = /^Deno\/((\d+)\.(\d+)\S*)/.exec(navigator.userAgent);
  if (!version || (+version[2] - OLDEST_DENO.major || +version[3] - OLDEST_DENO.minor) >= 0) return;
  throw new Error(
    `Cannot use WebGPU in Deno ${version[1]}: Glissade needs Deno ${OLDEST_DENO.major}.${OLDEST_DENO.minor} or later`,
  );
}

/** A device cannot be asked for its adapter, but where the best adapter is a software one, all are. */
async function callersGpu(device: GPUDevice): Promise<Gpu> {
  softwareOnly ??= navigator.gpu.requestAdapter(BEST_ADAPTER).then((best) => best?.info.isFallbackAdapter ?? false);
  return adopt(device, { description: "the caller's device", software: await softwareOnly });
}

async function sharedGpu(): Promise<Gpu> {
  const request = shared ??= requestGpu();
  try {
    const gpu = await request;
    if (!gpu.lost) return gpu;
  } catch (error) {
    shared = undefined;
    throw error;
  }
  if (shared === request) shared = undefined;
  return sharedGpu();
}

async function requestGpu(): Promise<Gpu> {
  if (!navigator.gpu) throw new Error(NO_WEBGPU);
  const adapter = await navigator.gpu.requestAdapter(BEST_ADAPTER);
  if (!adapter) throw new Error(NO_ADAPTER);
  const requiredFeatures = (WANTED_FEATURES as GPUFeatureName[]).filter((name) => adapter.features.has(name));
  const device = await adapter.requestDevice({ requiredFeatures, requiredLimits: readLimits(adapter.limits) });
  const { description, device: model, isFallbackAdapter: software } = adapter.info;
  return adopt(device, { description: description || model || "unnamed adapter", software });
}

function adopt(device: GPUDevice, adapter: AdapterFacts): Gpu {
  if (adapter.software) keepFreedMemory();
  return Gpu.of(device, adapter);
}
