/**
 * The methods of fences.
 * @module
 */
import { invalidOperation, invalidValue } from "../../../gl/errors.ts";
import * as GL from "../../../gl/generated/constants.ts";
import { Availability } from "../../availability.ts";
import { WEBGL2_ONLY } from "../../constants.ts";
import * as core from "../../core.ts";
import type { Face } from "../../face.ts";
import { type Any, toInt64, toUint64 } from "../../idl.ts";
import type { WebGLSync } from "../../interfaces.ts";
import { SYNC } from "../../kinds.ts";
import { handleOf } from "../../objects.ts";

export function fenceSync(face: Face, condition: number, flags: number): WebGLSync | null {
  const sync = face.objects.create(SYNC, (gl) => core.fenceSync(gl, condition >>> 0, flags >>> 0));
  handleOf(SYNC, sync).availability = new Availability();
  return sync;
}

export function deleteSync(face: Face, sync: WebGLSync | null): void {
  face.objects.delete(SYNC, sync, core.deleteSync);
}

export function isSync(face: Face, sync: WebGLSync | null): boolean {
  return face.objects.is(SYNC, sync, core.isSync);
}

export function clientWaitSync(face: Face, sync: WebGLSync, flags: number, timeout: number): number {
  const status = getSyncParameter(face, sync, GL.GL_SYNC_STATUS);
  if (flags & ~GL.GL_SYNC_FLUSH_COMMANDS_BIT) throw invalidValue("flags has a bit other than SYNC_FLUSH_COMMANDS_BIT");
  if (toUint64(timeout) > 0) throw invalidOperation("the timeout is above MAX_CLIENT_WAIT_TIMEOUT_WEBGL, which is 0");
  return status === GL.GL_SIGNALED ? GL.GL_ALREADY_SIGNALED : GL.GL_TIMEOUT_EXPIRED;
}

/** A context has one queue, which runs in order, so only the arguments need checking. */
export function waitSync(face: Face, sync: WebGLSync, flags: number, timeout: number): void {
  face.objects.usable(SYNC, sync);
  if (flags >>> 0 !== 0) throw invalidValue("flags must be 0");
  if (toInt64(timeout) !== WEBGL2_ONLY.TIMEOUT_IGNORED) throw invalidValue("the timeout must be TIMEOUT_IGNORED");
}

export function getSyncParameter(face: Face, sync: WebGLSync, pname: number): Any {
  const { name, availability } = face.objects.usable(SYNC, sync);
  const read = (): number => core.readSyncParameter(face.gl, name, pname >>> 0);
  if (pname >>> 0 !== GL.GL_SYNC_STATUS) return read();
  return availability!.poll(() => read() === GL.GL_SIGNALED) ? GL.GL_SIGNALED : GL.GL_UNSIGNALED;
}
