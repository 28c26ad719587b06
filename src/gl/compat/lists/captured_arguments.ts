/**
 * Copies of the client data that a call in a display list refers to.
 * @module
 */
import { bytesOf, offsetOf } from "../../arguments.ts";
import { pixelBuffer } from "../../buffers/pixel_buffers.ts";
import { requireNonNegative } from "../../errors.ts";
import * as GL from "../../generated/constants.ts";
import type { Implementation } from "../../profile.ts";
import type { GLState } from "../../state.ts";
import { findImageTarget } from "../../textures/targets.ts";

/** An argument that later changes by the caller cannot reach. */
export function copyArgument(argument: unknown): unknown {
  if (argument instanceof DataView) return bytesOf("data", argument).slice();
  // The method of all typed arrays: a Node buffer has its own `slice`, which shares memory.
  if (ArrayBuffer.isView(argument)) return Uint8Array.prototype.slice.call(argument);
  return typeof argument === "object" && argument !== null ? Array.from(argument as ArrayLike<unknown>) : argument;
}

/** Whether an image call only asks what would fit. Such a call is not put in a list. */
export function isProxyCall(gl: GLState, name: string, [target]: readonly unknown[]): boolean {
  return name.includes("TexImage") && findImageTarget(gl, target as number)?.proxy === true;
}

/** A call whose last argument is an image, as one that reads a copy of it under the present unpack state. */
export function captureImageCall(
  gl: GLState,
  implementation: Implementation,
  args: readonly unknown[],
): [Implementation, unknown[]] {
  const buffer = pixelBuffer(gl, GL.GL_PIXEL_UNPACK_BUFFER), modes = { ...gl.textures.unpack };
  let image = args.at(-1);
  if (buffer) {
    const offset = offsetOf("pixels", image);
    requireNonNegative("the offset", offset);
    image = buffer.store.read().subarray(offset);
  }
  const replay: Implementation = (gl, ...args) => {
    const { buffers, textures: { unpack } } = gl, { pixelUnpack } = buffers, usersModes = { ...unpack };
    Object.assign(unpack, modes);
    buffers.pixelUnpack = null;
    try {
      implementation(gl, ...args);
    } finally {
      Object.assign(unpack, usersModes);
      buffers.pixelUnpack = pixelUnpack;
    }
  };
  return [replay, args.with(-1, copyArgument(image))];
}
