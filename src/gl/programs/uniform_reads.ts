/**
 * `glGetUniform*`.
 * @module
 */
import type { BasicType, SamplerType } from "../../glsl/mod.ts";
import { type NumberOutput, writeNumbers } from "../arguments.ts";
import { invalidOperation } from "../errors.ts";
import type { GLState } from "../state.ts";
import { requireLinked } from "./objects.ts";

/** The type and the components of the uniform, or the one element of an array, at a location. */
export function uniformValue(
  gl: GLState,
  program: number,
  location: number,
): { type: BasicType | SamplerType; values: number[] } {
  const { slots, floats, ints, samplerUnits } = requireLinked(gl, program);
  const slot = slots[location];
  if (!slot) throw invalidOperation(`the program has no uniform at location ${location}`);
  const { type } = slot.uniform;
  if (type.kind === "sampler") return { type, values: [samplerUnits[slot.offset]] };
  const words = type.scalar === "float" ? floats : type.scalar === "uint" ? new Uint32Array(ints.buffer) : ints;
  return { type, values: slot.offsets(1).map((offset) => words[offset]) };
}

/** `glGetUniformfv`. */
export function getUniformfv(gl: GLState, program: number, location: number, params: NumberOutput): void {
  writeNumbers("params", params, uniformValue(gl, program, location).values);
}

/** `glGetUniformdv`. */
export const getUniformdv = getUniformfv;

function nearestIntegers(values: number[], least: number, most: number): number[] {
  return values.map((value) => Math.max(least, Math.min(Math.sign(value) * Math.round(Math.abs(value)), most)));
}

/** `glGetUniformiv`. */
export function getUniformiv(gl: GLState, program: number, location: number, params: NumberOutput): void {
  writeNumbers("params", params, nearestIntegers(uniformValue(gl, program, location).values, -(2 ** 31), 2 ** 31 - 1));
}

/** `glGetUniformuiv`. */
export function getUniformuiv(gl: GLState, program: number, location: number, params: NumberOutput): void {
  writeNumbers("params", params, nearestIntegers(uniformValue(gl, program, location).values, 0, 2 ** 32 - 1));
}
