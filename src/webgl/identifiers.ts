/**
 * WebGL's rules for the names of attributes, uniforms and outputs that calls take.
 * @module
 */
import { invalidValue } from "../gl/errors.ts";
import type { Face } from "./face.ts";

const LONGEST_NAME = { 1: 256, 2: 1024 };
const OUTSIDE_GLSL = /[^\t-\r -~]|["$'@\\`]/;

/** Converts a name, and refuses one that is too long or that GLSL could not spell. */
export function toIdentifier(face: Face, value: string): string {
  const name = `${value}`;
  const limit = LONGEST_NAME[face.version];
  if (name.length > limit) throw invalidValue(`the name is longer than ${limit} characters`);
  if (OUTSIDE_GLSL.test(name)) throw invalidValue("the name has a character that GLSL does not have");
  return name;
}

/** Whether WebGL keeps the name for itself. */
export function isReserved(name: string): boolean {
  return /^_?webgl_/.test(name);
}
