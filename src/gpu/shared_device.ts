/**
 * The device that contexts use unless they are given their own.
 * @module
 */
import { loadNaga } from "../wgsl/mod.ts";
import { Gpu, readLimits } from "./gpu.ts";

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
const NO_WEBGPU = "Cannot find WebGPU: navigator.gpu is missing. Use Deno 2.2 or later, and pass --unstable-webgpu " +
  "to a release that asks for it";

let shared: Promise<Gpu> | undefined;

/** The `Gpu` of the caller's device, or else the shared one, which is replaced once it is lost. */
export async function acquireGpu(device?: GPUDevice): Promise<Gpu> {
  const [gpu] = await Promise.all([device ? Gpu.of(device) : sharedGpu(), loadNaga()]);
  return gpu;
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
  const adapter = await navigator.gpu.requestAdapter({ powerPreference: "high-performance" });
  if (!adapter) throw new Error(NO_ADAPTER);
  const requiredFeatures = (WANTED_FEATURES as GPUFeatureName[]).filter((name) => adapter.features.has(name));
  const device = await adapter.requestDevice({ requiredFeatures, requiredLimits: readLimits(adapter.limits) });
  return Gpu.of(device, adapter.info.description || adapter.info.device || "unnamed adapter");
}
