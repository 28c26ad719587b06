/** The WebGPU device under test. */
import { assertEquals } from "@std/assert";

let plainDevice: Promise<GPUDevice> | undefined;

/**
 * With `GLISSADE_DEVICE=default`, a device with WebGPU's default limits and no optional features. Otherwise nothing,
 * which leaves the choice to the library.
 */
export async function testDevice(): Promise<GPUDevice | undefined> {
  if (Deno.env.get("GLISSADE_DEVICE") !== "default") return undefined;
  return await (plainDevice ??= navigator.gpu.requestAdapter().then((adapter) => adapter!.requestDevice()));
}

/** Runs `body`, and fails if WebGPU finds fault with anything that it does: such an error is always ours. */
export async function withoutValidationErrors(device: GPUDevice, body: () => unknown): Promise<void> {
  device.pushErrorScope("validation");
  try {
    await body();
  } finally {
    // This failure replaces the body's own, of which it is the likely cause.
    assertEquals((await device.popErrorScope())?.message, undefined, "WebGPU validation error");
  }
}
