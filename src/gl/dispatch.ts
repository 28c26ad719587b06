/**
 * The C face's one way into the state machine.
 * @module
 */
import { BadArgument } from "./arguments.ts";
import { invalidOperation } from "./errors.ts";
import type { GLState } from "./state.ts";

let current: GLState | null = null;

/** The state that the `gl*` functions act on. */
export function currentState(): GLState | null {
  return current;
}

/** Chooses the state that the `gl*` functions act on. */
export function setCurrentState(state: GLState | null): void {
  current = state;
}

/** Runs an entry point on the current context. A refused call records its error and gives undefined. */
export function invoke<A extends unknown[], R>(
  name: string,
  implementation: (gl: GLState, ...args: A) => R,
  ...args: A
): R | undefined {
  const gl = current;
  if (gl === null) throw new Error(`Cannot call ${name}: no context is current. Await createContext() first`);
  try {
    if (gl.interceptor === null) return implementation(gl, ...args);
    return intercept(gl, name, implementation, ...args);
  } catch (thrown) {
    reportThrown(gl, name, thrown);
  }
}

/**
 * The current state, where a call can go straight to its implementation; otherwise null, and the call goes through
 * {@linkcode invoke}. The hottest entry points do this, because V8 boxes each float that passes through `invoke`.
 */
export function directState(desktopOnly = false): GLState | null {
  return current !== null && current.interceptor === null && !(desktopOnly && current.api === "gles") ? current : null;
}

/** Takes what an implementation threw. */
export function reportThrown(gl: GLState, name: string, thrown: unknown): void {
  if (thrown instanceof BadArgument) throw thrown.toError(name);
  gl.report(name, thrown);
}

/** As {@linkcode invoke}, for an entry point that OpenGL ES does not have. */
export function invokeDesktop<A extends unknown[], R>(
  name: string,
  implementation: (gl: GLState, ...args: A) => R,
  ...args: A
): R | undefined {
  if (current?.api === "gles") return invoke(name, refuse, "OpenGL ES 3.0 does not have this function");
  return invoke(name, implementation, ...args);
}

/** The body of an entry point that Glissade lacks. */
export function unsupported(name: string): undefined {
  return invoke(name, refuse, "Glissade does not implement this function");
}

/** Apart from `invoke`, so that only this path makes an array of the arguments. */
function intercept<A extends unknown[], R>(
  gl: GLState,
  name: string,
  implementation: (gl: GLState, ...args: A) => R,
  ...args: A
): R {
  return gl.interceptor!(gl, name, implementation as (gl: GLState, ...args: unknown[]) => R, args) as R;
}

function refuse(_gl: GLState, reason: string): never {
  throw invalidOperation(reason);
}
