import type { GLState } from "../state.ts";
import { noteBufferChange } from "./data.ts";

/** The `GPUBuffer` behind a buffer, up to date and with all GL commands so far submitted. */
export function gpuBufferOf(gl: GLState, name: number): GPUBuffer {
  const buffer = gl.buffers.names.get(name);
  if (!buffer) throw new TypeError(`Cannot get the GPUBuffer: ${name} is not the name of a buffer`);
  const handle = buffer.store.share();
  noteBufferChange(gl);
  gl.gpu.stream.submit();
  return handle;
}
