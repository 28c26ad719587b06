/**
 * `glMaterial*` and `glColorMaterial`.
 * @module
 */
import type { NumberOutput, Numbers } from "../arguments.ts";
import { invalidValue, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { changeFixed, compatOf, fixedOf, STALE_LIGHTING, STALE_SHADERS } from "./access.ts";
import type { FixedState } from "./fixed_state.ts";
import { MATERIAL_SLOTS, type MaterialProperty, materialSlot } from "./material_slots.ts";
import { readValues, writeValues } from "./parameters.ts";
import { COLOR, FIRST_MATERIAL } from "./vertices/slots.ts";

const bit = (property: MaterialProperty): number => 1 << materialSlot(0, property);

/** The front material's slots that each `pname` names. */
const FRONT_SLOTS: Record<number, number> = {
  [GL.GL_EMISSION]: bit("emission"),
  [GL.GL_AMBIENT]: bit("ambient"),
  [GL.GL_DIFFUSE]: bit("diffuse"),
  [GL.GL_AMBIENT_AND_DIFFUSE]: bit("ambient") | bit("diffuse"),
  [GL.GL_SPECULAR]: bit("specular"),
  [GL.GL_SHININESS]: bit("shininess"),
  [GL.GL_COLOR_INDEXES]: 0,
};

/** A bit for each material slot that a face and a `pname` name. */
function slotsOf(face: number, pname: number): number {
  if (face !== GL.GL_FRONT && face !== GL.GL_BACK && face !== GL.GL_FRONT_AND_BACK) throw unknownEnum("face", face);
  if (!(pname in FRONT_SLOTS)) throw unknownEnum("material parameter", pname);
  return (face === GL.GL_BACK ? 0 : FRONT_SLOTS[pname]) | (face === GL.GL_FRONT ? 0 : FRONT_SLOTS[pname] << 1);
}

/** A bit for each material slot that follows the current colour. */
export function colorMaterialSlots({ enabled, lighting }: FixedState): number {
  return enabled.colorMaterial ? slotsOf(lighting.colorMaterialFace, lighting.colorMaterialMode) : 0;
}

/** Copies the current colour to the materials that follow it. Done before they are read, so that `glColor` need not. */
export function trackColorMaterial(gl: GLState): void {
  const fixed = fixedOf(gl), slots = colorMaterialSlots(fixed), { currentFloats } = gl.vertexArrays;
  for (let slot = 0; slots >> slot; slot++) {
    const material = fixed.lighting.materials[slot];
    for (let i = 0; i < 4 && slots & 1 << slot; i++) {
      if (material[i] !== currentFloats[COLOR * 4 + i]) changeFixed(gl, STALE_LIGHTING);
      material[i] = currentFloats[COLOR * 4 + i];
    }
  }
}

/** `glColorMaterial`. */
export function colorMaterial(gl: GLState, face: number, mode: number): void {
  if (slotsOf(face, mode) === 0 || mode === GL.GL_SHININESS) throw unknownEnum("colour material mode", mode);
  trackColorMaterial(gl);
  const { lighting } = changeFixed(gl, STALE_SHADERS);
  lighting.colorMaterialFace = face;
  lighting.colorMaterialMode = mode;
}

/** A material is a vertex attribute, since it may change between `glBegin` and `glEnd`. */
function setMaterial(gl: GLState, face: number, pname: number, params: Numbers, type: "f" | "i"): void {
  const slots = slotsOf(face, pname);
  if (pname === GL.GL_COLOR_INDEXES) {
    const { colorIndexes } = fixedOf(gl).lighting;
    if (face !== GL.GL_BACK) colorIndexes[0] = readValues(params, 3);
    if (face !== GL.GL_FRONT) colorIndexes[1] = readValues(params, 3);
    return;
  }
  const isColor = pname !== GL.GL_SHININESS;
  const [x, y = 0, z = 0, w = 1] = readValues(params, isColor ? 4 : 1, isColor && type === "i");
  if (!isColor && !(x >= 0 && x <= 128)) throw invalidValue("the shininess must be 0 to 128");
  for (let slot = 0; slot < MATERIAL_SLOTS; slot++) {
    if (slots & 1 << slot) compatOf(gl).sink.attribute(FIRST_MATERIAL + slot, x, y, z, w, "float");
  }
}

/** `glMaterialfv`. */
export function materialfv(gl: GLState, face: number, pname: number, params: Numbers): void {
  setMaterial(gl, face, pname, params, "f");
}

/** `glMaterialiv`. */
export function materialiv(gl: GLState, face: number, pname: number, params: Numbers): void {
  setMaterial(gl, face, pname, params, "i");
}

/** `glMaterialf`. */
export function materialf(gl: GLState, face: number, pname: number, param: number): void {
  if (pname !== GL.GL_SHININESS) throw unknownEnum("material parameter with one value", pname);
  setMaterial(gl, face, pname, [param], "f");
}

export const materiali = materialf;

function getMaterial(gl: GLState, face: number, pname: number, params: NumberOutput, type: "f" | "i"): void {
  const slots = slotsOf(face, pname), { materials, colorIndexes } = fixedOf(gl).lighting;
  if (face === GL.GL_FRONT_AND_BACK) throw unknownEnum("single face", face);
  if (pname === GL.GL_AMBIENT_AND_DIFFUSE) throw unknownEnum("single material parameter", pname);
  if (pname === GL.GL_COLOR_INDEXES) return writeValues(params, colorIndexes[face - GL.GL_FRONT], type);
  trackColorMaterial(gl);
  const isColor = pname !== GL.GL_SHININESS;
  writeValues(params, materials[Math.log2(slots)].slice(0, isColor ? 4 : 1), type, isColor);
}

/** `glGetMaterialfv`. */
export function getMaterialfv(gl: GLState, face: number, pname: number, params: NumberOutput): void {
  getMaterial(gl, face, pname, params, "f");
}

/** `glGetMaterialiv`. */
export function getMaterialiv(gl: GLState, face: number, pname: number, params: NumberOutput): void {
  getMaterial(gl, face, pname, params, "i");
}
