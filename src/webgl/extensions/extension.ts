/**
 * How an extension is described.
 * @module
 */
import * as GL from "../../gl/generated/constants.ts";
import type { GLState } from "../../gl/state.ts";
import type { Implementations } from "../binding.ts";
import type { Constants } from "../constants.ts";

/** The face of one extension. What it changes in GL's rules is in the state machine, behind its name. */
export interface Extension {
  /** The one version that has it. */
  readonly version?: 1 | 2;
  /** Whether it works on the context's device. Without this, it always does. */
  readonly supported?: (gl: GLState) => boolean;
  /** Enabled along with it, where they are supported. */
  readonly implies?: readonly string[];
  /** They are also what lets `Face.known` accept these enums. */
  readonly constants?: Constants;
  readonly methods?: Implementations;
}

/** Extensions by name. */
export type Extensions = Readonly<Record<string, Extension>>;

/** OpenGL's constants of these names, which are parted by spaces, each under its name plus `suffix`. */
export function suffixed(suffix: string, names: string): Constants {
  const values = GL as unknown as Constants;
  return Object.fromEntries(names.split(" ").map((name) => [name + suffix, values[`GL_${name}`]]));
}

/** Constants whose values count up from `first`. */
export function consecutive(first: number, names: readonly string[]): Constants {
  return Object.fromEntries(names.map((name, index) => [name, first + index]));
}

/** `count` constants such as `DRAW_BUFFER0_WEBGL`, whose values count up from `first`. */
export function numbered(stem: string, first: number, count: number): Constants {
  return consecutive(first, Array.from({ length: count }, (_, index) => `${stem}${index}_WEBGL`));
}

/** For {@linkcode Extension.supported}: the device has this optional feature of WebGPU. */
export function hasFeature(feature: string): (gl: GLState) => boolean {
  return (gl) => gl.gpu.features.has(feature);
}
