/**
 * The slots of the attributes that a vertex can have: the core's generic and conventional ones, and then materials.
 * @module
 */
import { BUILTIN_ATTRIBUTE_LOCATIONS as LOCATIONS } from "../../../glsl/mod.ts";
import type { GLState } from "../../state.ts";
import { setCurrentValue } from "../../vertex_arrays/current_values.ts";
import { CONVENTIONAL_SLOTS, SLOT_COUNT } from "../../vertex_arrays/vertex_array.ts";
import { MATERIAL_SLOTS } from "../material_slots.ts";

/** `gl_Vertex`. */
export const POSITION: number = CONVENTIONAL_SLOTS + LOCATIONS.get("gl_Vertex")!;
/** `gl_Normal`. */
export const NORMAL: number = CONVENTIONAL_SLOTS + LOCATIONS.get("gl_Normal")!;
/** `gl_Color`. */
export const COLOR: number = CONVENTIONAL_SLOTS + LOCATIONS.get("gl_Color")!;
/** `gl_SecondaryColor`. */
export const SECONDARY_COLOR: number = CONVENTIONAL_SLOTS + LOCATIONS.get("gl_SecondaryColor")!;
/** `gl_FogCoord`. */
export const FOG_COORD: number = CONVENTIONAL_SLOTS + LOCATIONS.get("gl_FogCoord")!;
/** The edge flag. No shader reads this slot. */
export const EDGE_FLAG = CONVENTIONAL_SLOTS + 7;
/** `gl_MultiTexCoord0`; the other sets follow. */
export const FIRST_TEX_COORD: number = CONVENTIONAL_SLOTS + LOCATIONS.get("gl_MultiTexCoord0")!;
/** Material slot 0; the others follow. */
export const FIRST_MATERIAL = SLOT_COUNT;
/** The number of slots. */
export const ATTRIBUTE_SLOTS = FIRST_MATERIAL + MATERIAL_SLOTS;

/** Gives the current attributes whose initial value is not (0, 0, 0, 1) theirs. */
export function initializeCurrentValues(gl: GLState): void {
  setCurrentValue(gl, NORMAL, 0, 0, 1, 1);
  setCurrentValue(gl, COLOR, 1, 1, 1, 1);
  setCurrentValue(gl, EDGE_FLAG, 1, 0, 0, 1);
}
