import type { GLState } from "../state.ts";
import { bufferAt, requireUsable } from "./bindings.ts";
import type { Buffer } from "./buffer.ts";

/** The buffer that a pixel transfer goes through, or null for client memory. */
export function pixelBuffer(gl: GLState, target: number): Buffer | null {
  const buffer = gl.webgl === 1 ? null : bufferAt(gl, target);
  if (buffer) requireUsable(gl, buffer);
  return buffer;
}
