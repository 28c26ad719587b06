/**
 * Flushing, finishing and fences.
 * @module
 */
import { type NumberOutput, requireOptionalArray, writeNumbers } from "../arguments.ts";
import { invalidValue, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import type { Fence } from "./query_state.ts";

/** `glFlush`. */
export function flush(gl: GLState): void {
  gl.gpu.stream.flush();
}

/** `glFinish`. */
export function finish(gl: GLState): void {
  gl.gpu.stream.finish();
}

/** `glFenceSync`. */
export function fenceSync(gl: GLState, condition: number, flags: number): number {
  if (condition !== GL.GL_SYNC_GPU_COMMANDS_COMPLETE) throw unknownEnum("fence condition", condition);
  if (flags !== 0) throw invalidValue("the flags are not 0");
  const { fences } = gl.queries;
  const { stream } = gl.gpu;
  const name = fences.reserve();
  const fence = fences.set(name, { signaled: false });
  if (stream.readBack.synchronous) stream.flush();
  else {
    const signal = () => fence.signaled = true;
    stream.whenFinished().then(signal, signal);
  }
  return name;
}

function requireFence(gl: GLState, sync: number): Fence {
  const fence = gl.queries.fences.get(sync);
  if (!fence) throw invalidValue(`${sync} is not a sync object`);
  return fence;
}

/** WebGPU cannot be polled without the event loop, and C code polls in a tight loop: so a poll waits, where it can. */
function poll(gl: GLState, fence: Fence): boolean {
  if (!fence.signaled && gl.gpu.stream.readBack.synchronous) {
    gl.gpu.stream.finish();
    for (const other of gl.queries.fences.objects()) other.signaled = true;
  }
  return fence.signaled;
}

/** `glIsSync`. */
export function isSync(gl: GLState, sync: number): boolean {
  return gl.queries.fences.has(sync);
}

/** `glDeleteSync`. */
export function deleteSync(gl: GLState, sync: number): void {
  if (sync !== 0) requireFence(gl, sync);
  gl.queries.fences.delete(sync);
}

/** `glClientWaitSync`. */
export function clientWaitSync(gl: GLState, sync: number, flags: number, timeout: number): number {
  const fence = requireFence(gl, sync);
  if (flags & ~GL.GL_SYNC_FLUSH_COMMANDS_BIT) throw invalidValue("the flags have unknown bits");
  const already = fence.signaled || timeout === 0;
  if (!poll(gl, fence)) return GL.GL_TIMEOUT_EXPIRED;
  return already ? GL.GL_ALREADY_SIGNALED : GL.GL_CONDITION_SATISFIED;
}

/** `glWaitSync`. A device has one queue, so later commands wait anyway. */
export function waitSync(gl: GLState, sync: number, flags: number, timeout: number): void {
  requireFence(gl, sync);
  if (flags !== 0) throw invalidValue("the flags are not 0");
  // GL_TIMEOUT_IGNORED is all ones, which arrives as -1 or as the greatest safe integer.
  if (timeout !== -1 && timeout < Number.MAX_SAFE_INTEGER) throw invalidValue("the timeout is not TIMEOUT_IGNORED");
}

/** What `glGetSynciv` says of a fence. */
export function readSyncParameter(gl: GLState, sync: number, pname: number): number {
  const fence = requireFence(gl, sync);
  if (pname === GL.GL_OBJECT_TYPE) return GL.GL_SYNC_FENCE;
  if (pname === GL.GL_SYNC_CONDITION) return GL.GL_SYNC_GPU_COMMANDS_COMPLETE;
  if (pname === GL.GL_SYNC_FLAGS) return 0;
  if (pname !== GL.GL_SYNC_STATUS) throw unknownEnum("sync parameter", pname);
  return poll(gl, fence) ? GL.GL_SIGNALED : GL.GL_UNSIGNALED;
}

/** `glGetSynciv`. */
export function getSynciv(
  gl: GLState,
  sync: number,
  pname: number,
  count: number,
  length: NumberOutput | null,
  values: NumberOutput,
): void {
  requireNonNegative("the count", count);
  const written = [readSyncParameter(gl, sync, pname)].slice(0, count);
  requireOptionalArray("length", length, 1);
  writeNumbers("values", values, written);
  if (length) length[0] = written.length;
}
