/**
 * OpenGL 1.1's hints about texture memory. Every texture is resident.
 * @module
 */
import { type NumberOutput, type Numbers, requireArray } from "../arguments.ts";
import { invalidValue, requireNonNegative } from "../errors.ts";
import type { GLState } from "../state.ts";
import { clampUnit } from "./access.ts";

/** `glPrioritizeTextures`. */
export function prioritizeTextures(gl: GLState, count: number, textures: Numbers, priorities: Numbers): void {
  requireNonNegative("n", count);
  requireArray("textures", textures, count);
  requireArray("priorities", priorities, count);
  for (let i = 0; i < count; i++) {
    const texture = gl.textures.names.get(textures[i]);
    if (texture) texture.parameters.priority = clampUnit(priorities[i]);
  }
}

/** `glAreTexturesResident`. Where all are, GL leaves `residences` as it was. */
export function areTexturesResident(gl: GLState, count: number, textures: Numbers, _residences: NumberOutput): boolean {
  requireNonNegative("n", count);
  requireArray("textures", textures, count);
  for (let i = 0; i < count; i++) {
    if (!gl.textures.names.has(textures[i])) throw invalidValue(`there is no texture ${textures[i]}`);
  }
  return true;
}
