/**
 * How the profile's entry points reach its state, and say what they have changed.
 * @module
 */
import { invalidOperation } from "../errors.ts";
import type { GLState } from "../state.ts";
import type { CompatProfile } from "./compat_profile.ts";
import { type FixedState, MAX_TEXTURE_UNITS } from "./fixed_state.ts";

/** The values of the built-in uniforms that come from the matrix stacks. */
export const STALE_MATRICES = 1 << 0;
/** Those that come from lights and materials. */
export const STALE_LIGHTING = 1 << 1;
/** All the others. */
export const STALE_VALUES = 1 << 2;
/** The text of the generated shaders, or the variant. */
export const STALE_SHADERS = 1 << 3;
/** Everything. */
export const STALE_ALL = (1 << 4) - 1;

/** The profile of a desktop context. */
export function compatOf(gl: GLState): CompatProfile {
  return gl.profile as CompatProfile;
}

/** The fixed-function state, to read. */
export function fixedOf(gl: GLState): FixedState {
  return compatOf(gl).fixed;
}

/** The fixed-function state, for a change that makes these things stale. */
export function changeFixed(gl: GLState, stale: number): FixedState {
  const compat = compatOf(gl);
  compat.stale |= stale;
  return compat.fixed;
}

/** The active texture unit, which must be one of those that fixed function has. */
export function activeFixedUnit(gl: GLState): number {
  const unit = gl.textures.activeUnit;
  if (unit >= MAX_TEXTURE_UNITS) throw invalidOperation(`texture unit ${unit} has no fixed-function state`);
  return unit;
}

/** A value limited to 0..1. */
export function clampUnit(value: number): number {
  return Math.max(0, Math.min(value, 1));
}
