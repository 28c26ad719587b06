import type { GLState } from "../../state.ts";
import type { ScalarKind } from "../../vertex_arrays/vertex_array.ts";
import { fixedOf } from "../access.ts";
import { FIRST_MATERIAL } from "./slots.ts";

/** An attribute's value, as the arguments that would set it. */
export type AttributeValue = [x: number, y: number, z: number, w: number, kind: ScalarKind];

/** The current value of a slot. */
export function currentValue(gl: GLState, slot: number): AttributeValue {
  const { currentFloats, currentInts, currentKinds } = gl.vertexArrays;
  if (slot >= FIRST_MATERIAL) {
    const [x, y, z, w] = fixedOf(gl).lighting.materials[slot - FIRST_MATERIAL];
    return [x, y, z, w, "float"];
  }
  const kind = currentKinds[slot], values = kind === "float" ? currentFloats : currentInts, at = slot * 4;
  return [values[at], values[at + 1], values[at + 2], values[at + 3], kind];
}

/** The current value of a conventional attribute. */
export function currentVector(gl: GLState, slot: number): number[] {
  return [...gl.vertexArrays.currentFloats.subarray(slot * 4, slot * 4 + 4)];
}
