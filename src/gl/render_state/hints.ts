/**
 * Hints. GL lets an implementation ignore them, so they are only kept and read back.
 * @module
 */
import { unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { isAvailable, type StateTable, type StateVariable } from "../state_table.ts";

function hintVariable(target: number, api?: "gl"): [number, StateVariable] {
  return [target, { read: (gl) => gl.render.hints[target] ?? GL.GL_DONT_CARE, api }];
}

/** The hints, by target. */
export const HINT_VARIABLES: StateTable = Object.fromEntries([
  hintVariable(GL.GL_GENERATE_MIPMAP_HINT),
  hintVariable(GL.GL_FRAGMENT_SHADER_DERIVATIVE_HINT),
  hintVariable(GL.GL_PERSPECTIVE_CORRECTION_HINT, "gl"),
  hintVariable(GL.GL_POINT_SMOOTH_HINT, "gl"),
  hintVariable(GL.GL_LINE_SMOOTH_HINT, "gl"),
  hintVariable(GL.GL_POLYGON_SMOOTH_HINT, "gl"),
  hintVariable(GL.GL_FOG_HINT, "gl"),
  hintVariable(GL.GL_TEXTURE_COMPRESSION_HINT, "gl"),
]);

/** `glHint`. */
export function hint(gl: GLState, target: number, mode: number): void {
  const variable = HINT_VARIABLES[target];
  if (!variable || !isAvailable(gl, variable)) throw unknownEnum("hint target", target);
  if (mode !== GL.GL_DONT_CARE && mode !== GL.GL_FASTEST && mode !== GL.GL_NICEST) throw unknownEnum("hint", mode);
  gl.render.hints[target] = mode;
}
