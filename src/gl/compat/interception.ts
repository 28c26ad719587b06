/**
 * The one mechanism behind three rules: calls that are forbidden between `glBegin` and `glEnd`, drawing the open batch
 * before any state changes, and compiling display lists. It is installed only while one of them can apply.
 * @module
 */
import { invalidOperation } from "../errors.ts";
import type { Implementation } from "../profile.ts";
import type { GLState } from "../state.ts";
import { setCurrentValue } from "../vertex_arrays/current_values.ts";
import { CONVENTIONAL_SLOTS } from "../vertex_arrays/vertex_array.ts";
import { compatOf } from "./access.ts";
import { type CallKind, callKind } from "./call_kinds.ts";
import { currentValue } from "./vertices/current_value.ts";

/** Installs or removes the interceptor, as the profile's state calls for. */
export function updateInterceptor(gl: GLState): void {
  const { compiler, immediate } = compatOf(gl);
  if (!gl.lost) gl.interceptor = compiler || immediate.open ? intercept : null;
}

function intercept(gl: GLState, name: string, implementation: Implementation, args: unknown[]): unknown {
  const kind = callKind(name), { compiler } = compatOf(gl);
  if (compiler?.compile(name, kind, implementation, args) && !compiler.executes) return;
  return execute(gl, kind, implementation, args);
}

/** Runs a call, from the user or from a display list. */
export function execute(
  gl: GLState,
  kind: CallKind,
  implementation: Implementation,
  args: readonly unknown[],
): unknown {
  if (kind === "generic") return forwardGenericAttribute(gl, implementation, args);
  if (kind !== "vertex" && kind !== "call") closeBatch(gl);
  return implementation(gl, ...args);
}

/** Prepares for a call that is not a vertex call. */
export function closeBatch(gl: GLState): void {
  const { immediate } = compatOf(gl);
  if (immediate.inside) throw invalidOperation("this call is not allowed between glBegin and glEnd");
  immediate.flush();
}

/** Lets the core check and convert a `glVertexAttrib*`, and then hands the value to the sink instead. */
function forwardGenericAttribute(gl: GLState, implementation: Implementation, args: readonly unknown[]): void {
  const slot = args[0] as number;
  const before = currentValue(gl, Math.min(slot, CONVENTIONAL_SLOTS - 1));
  implementation(gl, ...args);
  const value = currentValue(gl, slot);
  setCurrentValue(gl, slot, ...before);
  compatOf(gl).sink.attribute(slot, ...value);
}
