/**
 * The compatibility profile. The core knows it only as a `Profile`, so an ES or WebGL context pays nothing for it.
 * @module
 */
import type { Profile } from "../profile.ts";
import type { GLState } from "../state.ts";
import { CompatProfile } from "./compat_profile.ts";

/** The profile of a desktop context. */
export function createCompatProfile(gl: GLState): Profile {
  return new CompatProfile(gl);
}
