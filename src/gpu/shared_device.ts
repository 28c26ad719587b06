/**
 * The device that contexts use unless they are given their own.
 * @module
 */
import { loadNaga } from "../wgsl/mod.ts";
import { Gpu, readLimits } from "./gpu.ts";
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
/** Earlier releases lack `device.lost` or cannot render to a slice of a 3D texture. */
const OLDEST_DENO = { major: 2, minor: 7 };

let shared: Promise<Gpu> | undefined;

/** The `Gpu` of the caller's device, or else the shared one, which is replaced once it is lost. */
export async function acquireGpu(device?: GPUDevice): Promise<Gpu> {
  requireRecentDeno();
  collectNativeGarbage("context");
  const [gpu] = await Promise.all([device ? Gpu.of(device) : sharedGpu(), loadNaga()]);
  return gpu;
}

function requireRecentDeno(): void {
  const version = /^Deno\/((\d+)\.(\d+)\S*)/.exec(navigator.userAgent);
  if (!version || (+version[2] - OLDEST_DENO.major || +version[3] - OLDEST_DENO.minor) >= 0) return;
  throw new Error(
    `Cannot use WebGPU in Deno ${version[1]}: Glissade needs Deno ${OLDEST_DENO.major}.${OLDEST_DENO.minor} or later`,
  );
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
  if (adapter.info.isFallbackAdapter) keepFreedMemory();
  return Gpu.of(device, adapter.info);
}

/**
 * A software driver allocates and frees megabytes for each batch. glibc would hand them back to the system each time,
 * and the page faults take ten times as long as the drawing. It stops once it has freed one large block: see "dynamic
 * mmap threshold" in mallopt(3). The block is never touched, so this costs nothing, there or elsewhere.
 */
function keepFreedMemory(): void {
  new ArrayBuffer(31 << 20).transfer(0);
}
