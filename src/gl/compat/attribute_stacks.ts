/**
 * `glPushAttrib`, `glPushClientAttrib` and their pops.
 * @module
 */
import { DIRTY_ALL } from "../dirty.ts";
import { Refusal } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { changeFixed, compatOf, STALE_ALL } from "./access.ts";
import { CLIENT_GROUPS, type Groups, SERVER_GROUPS } from "./attribute_groups.ts";
import { trackColorMaterial } from "./materials.ts";
import type { Restore } from "./snapshots.ts";

/** The depth of both stacks. */
export const MAX_ATTRIBUTE_DEPTH = 16;

function push(gl: GLState, stack: Restore[][], groups: Groups, mask: number): void {
  if (stack.length === MAX_ATTRIBUTE_DEPTH) throw new Refusal(GL.GL_STACK_OVERFLOW, "the attribute stack is full");
  trackColorMaterial(gl);
  stack.push(groups.flatMap(([bits, ...parts]) => mask & bits ? parts.map((save) => save(gl)) : []));
}

function pop(gl: GLState, stack: Restore[][]): void {
  const saved = stack.pop();
  if (!saved) throw new Refusal(GL.GL_STACK_UNDERFLOW, "no attributes were pushed");
  trackColorMaterial(gl);
  for (const restore of saved) restore();
  changeFixed(gl, STALE_ALL);
  gl.dirty |= DIRTY_ALL;
}

/** `glPushAttrib`. */
export function pushAttrib(gl: GLState, mask: number): void {
  push(gl, compatOf(gl).attributeStack, SERVER_GROUPS, mask);
}

/** `glPopAttrib`. */
export function popAttrib(gl: GLState): void {
  pop(gl, compatOf(gl).attributeStack);
}

/** `glPushClientAttrib`. */
export function pushClientAttrib(gl: GLState, mask: number): void {
  push(gl, compatOf(gl).clientAttributeStack, CLIENT_GROUPS, mask);
}

/** `glPopClientAttrib`. */
export function popClientAttrib(gl: GLState): void {
  pop(gl, compatOf(gl).clientAttributeStack);
}
