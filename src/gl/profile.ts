/**
 * Where the compatibility profile plugs into the core, which never imports it.
 * @module
 */
import type { CompatVariant } from "../wgsl/variant.ts";
import type { Executable } from "./programs/executable.ts";
import type { GLState } from "./state.ts";
import type { CapabilityTable, StateTable } from "./state_table.ts";

/** An entry point of the state machine. */
// deno-lint-ignore no-explicit-any
export type Implementation = (gl: GLState, ...args: any[]) => unknown;

/**
 * While `GLState.interceptor` is set, each call of the C face goes to it instead: between `glBegin` and `glEnd`, while
 * a display list is compiled, and once the context is lost. It may throw a refusal, or call the implementation.
 */
export type Interceptor = (gl: GLState, name: string, implementation: Implementation, args: unknown[]) => unknown;

/** What a profile adds to a context. */
export interface Profile {
  /** Looked up after the core's own. */
  readonly variables: StateTable;
  readonly capabilities: CapabilityTable;
  /** Replaced by another object when it changes, with `DIRTY_VARIANT` set. Undefined in the initial state. */
  readonly variant: CompatVariant | undefined;
  /** The profile's own vertex stage sizes points. Set `DIRTY_VARIANT` when it changes. */
  readonly programPointSize: boolean;
  /** Set `DIRTY_DYNAMIC` when it changes. */
  readonly alphaReference: number;
  /**
   * Called before each draw: gives what runs it, with fixed function for the stages that the program in use lacks,
   * and with its built-in uniforms up to date. The draw code notices a change of executable by itself. Null
   * means that there is nothing to draw.
   */
  executableForDraw(mode: number): Executable | null;
  /** Draws what is batched. Called where a context is used other than through the C face: `toPNG`, `resize`. */
  flush(): void;
  destroy(): void;
}
