/**
 * The shapes of the tables behind `glGet*` and `glEnable`. Each topic keeps its own.
 * @module
 */
import type { GLState } from "./state.ts";

/** A value of `glGet*`, before it is converted to the type asked for. */
export type StateValue = number | boolean | ArrayLike<number | boolean>;

/** One `pname`. */
export interface StateVariable {
  read(gl: GLState): StateValue;
  /** Colours, normals and depths: an integer query maps -1..1 to the whole range of integers. */
  readonly normalized?: boolean;
  /** The one API that has it. */
  readonly api?: "gl" | "gles";
}

/** State variables by `pname`. */
export type StateTable = Readonly<Record<number, StateVariable>>;

/** One `cap`. `glGet*` reads these too. */
export interface Capability {
  read(gl: GLState): boolean;
  /** Also sets the dirty bits. */
  write(gl: GLState, enabled: boolean): void;
  readonly api?: "gl" | "gles";
}

/** Capabilities by `cap`. */
export type CapabilityTable = Readonly<Record<number, Capability>>;

/** Whether a context has a variable or a capability. The WebGL face lets desktop ones through for its extensions. */
export function isAvailable(gl: GLState, { api }: StateVariable | Capability): boolean {
  return api === undefined || api === gl.api || gl.webgl !== 0;
}
