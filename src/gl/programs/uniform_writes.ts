/**
 * Stores values in an executable's uniforms: the hottest path of the library. A call whose signature is the uniform's
 * goes straight to memory, and nothing here allocates. Only bools, samplers and mistakes take the longer way.
 * @module
 */
import { type Numbers, requireArray } from "../arguments.ts";
import { DIRTY_TEXTURES } from "../dirty.ts";
import { invalidOperation, requireBelow, requireNonNegative } from "../errors.ts";
import type { GLState } from "../state.ts";
import type { Executable } from "./executable.ts";
import { KIND, signatureOf, type UniformSlot } from "./uniform_slot.ts";

const SAMPLER = signatureOf(KIND.sampler, 1);
const INT = signatureOf(KIND.int, 1);

const spread = new Float64Array(4);

/** `glUniform{1234}f`. Components that the signature lacks are ignored. */
export function writeFloats(
  gl: GLState,
  executable: Executable,
  location: number,
  signature: number,
  x: number,
  y: number,
  z: number,
  w: number,
): void {
  const slot = location >= 0 ? executable.slots[location] : undefined;
  if (slot?.signature !== signature) return writeSpread(gl, executable, location, signature, x, y, z, w);
  const { floats } = executable, { offset, rows } = slot;
  floats[offset] = x;
  if (rows > 1) floats[offset + 1] = y;
  if (rows > 2) floats[offset + 2] = z;
  if (rows > 3) floats[offset + 3] = w;
  executable.uniformsChanged = true;
}

/** `glUniform{1234}{i,ui}`, and the rest of `glUniform{1234}f`. */
export function writeSpread(
  gl: GLState,
  executable: Executable,
  location: number,
  signature: number,
  x: number,
  y: number,
  z: number,
  w: number,
): void {
  spread[0] = x;
  spread[1] = y;
  spread[2] = z;
  spread[3] = w;
  const slot = fittingSlot(executable, location, signature, 1);
  if (slot) writeIntegers(gl, executable, slot, signature, 1, spread, 0);
}

/** `glUniform*v` and `glUniformMatrix*fv`, from `values[start]` on. */
export function writeArray(
  gl: GLState,
  executable: Executable,
  location: number,
  signature: number,
  count: number,
  transpose: boolean,
  values: Numbers,
  start: number,
): void {
  requireNonNegative("count", count);
  const slot = fittingSlot(executable, location, signature, count);
  if (!slot) return;
  const elements = Math.min(count, slot.remaining), length = elements * slot.rows * slot.columns;
  requireArray("value", values, start + length);
  if ((slot.signature & KIND.mask) !== KIND.float) {
    return writeIntegers(gl, executable, slot, signature, elements, values, start);
  }
  if (slot.contiguous && !transpose) {
    const { floats } = executable, { offset } = slot;
    for (let i = 0; i < length; i++) floats[offset + i] = values[start + i];
  } else scatterFloats(executable.floats, slot, elements, transpose, values, start);
  executable.uniformsChanged = true;
}

function scatterFloats(
  floats: Float32Array,
  slot: UniformSlot,
  elements: number,
  transpose: boolean,
  values: Numbers,
  start: number,
): void {
  const { rows, columns } = slot, rowStep = transpose ? columns : 1, columnStep = transpose ? 1 : rows;
  for (let element = 0; element < elements; element++, start += rows * columns) {
    for (let column = 0; column < columns; column++) {
      const to = slot.offset + element * slot.arrayStride + column * slot.columnStride;
      const from = start + column * columnStep;
      for (let row = 0; row < rows; row++) floats[to + row] = values[from + row * rowStep];
    }
  }
}

/** The slot that this call may write, or null where GL says to ignore the call. */
function fittingSlot(executable: Executable, location: number, signature: number, count: number): UniformSlot | null {
  if (location === -1) return null;
  const slot = location >= 0 ? executable.slots[location] : undefined;
  if (slot === undefined) throw invalidOperation(`the program has no uniform at location ${location}`);
  if (slot === null) return null;
  const fits = slot.signature === signature || slot.signature === (signature | KIND.bool) ||
    (slot.signature === SAMPLER && signature === INT);
  if (!fits) throw invalidOperation(`the call does not fit ${slot.uniform.type.name} ${slot.uniform.name}`);
  if (count > 1 && !slot.uniform.isArray) throw invalidOperation(`${slot.uniform.name} is not an array`);
  return slot;
}

function writeIntegers(
  gl: GLState,
  executable: Executable,
  slot: UniformSlot,
  signature: number,
  elements: number,
  values: Numbers,
  start: number,
): void {
  if (slot.signature === SAMPLER) return writeUnits(gl, executable, slot, elements, values, start);
  const { ints } = executable;
  const isBool = (slot.signature & KIND.mask) === KIND.bool;
  const fromFloat = (signature & KIND.mask) === KIND.float;
  for (let element = 0; element < elements; element++) {
    const to = slot.offset + element * slot.arrayStride;
    for (let row = 0; row < slot.rows; row++) {
      const value = fromFloat ? Math.fround(values[start++]) : values[start++] | 0;
      ints[to + row] = isBool && value !== 0 ? 1 : value;
    }
  }
  executable.uniformsChanged = true;
}

function writeUnits(
  gl: GLState,
  executable: Executable,
  slot: UniformSlot,
  elements: number,
  units: Numbers,
  start: number,
): void {
  for (let i = 0; i < elements; i++) {
    requireBelow("texture unit", units[start + i] | 0, gl.limits.maxCombinedTextureImageUnits);
  }
  for (let i = 0; i < elements; i++) {
    if (executable.setSamplerUnit(slot.offset + i, units[start + i] | 0)) gl.dirty |= DIRTY_TEXTURES;
  }
}
