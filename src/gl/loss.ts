/**
 * A context whose device is gone.
 * @module
 */
import { Refusal } from "./errors.ts";
import * as GL from "./generated/constants.ts";
import type { Implementation } from "./profile.ts";
import type { GLState } from "./state.ts";

/** The calls by which a program finds out. */
const STILL_ANSWERED = ["glGetError", "glGetGraphicsResetStatus"];

/** The interceptor of a lost context. */
export function interceptWhileLost(
  gl: GLState,
  name: string,
  implementation: Implementation,
  args: unknown[],
): unknown {
  if (STILL_ANSWERED.includes(name)) return implementation(gl, ...args);
  throw contextLost();
}

/** `GL_CONTEXT_LOST`. */
export function contextLost(): Refusal {
  return new Refusal(GL.GL_CONTEXT_LOST, "the context is destroyed, or its device is lost");
}

/** `glGetGraphicsResetStatus`. */
export function getGraphicsResetStatus(gl: GLState): number {
  return gl.lost ? GL.GL_UNKNOWN_CONTEXT_RESET : GL.GL_NO_ERROR;
}
