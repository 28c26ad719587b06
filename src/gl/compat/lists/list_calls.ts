/**
 * The entry points of display lists.
 * @module
 */
import { bytesOf, type Pointer } from "../../arguments.ts";
import { invalidOperation, invalidValue, requireNonNegative, unknownEnum } from "../../errors.ts";
import * as GL from "../../generated/constants.ts";
import type { GLState } from "../../state.ts";
import { COMPONENT_TYPES } from "../../vertex_arrays/attribute_types.ts";
import { compatOf, fixedOf } from "../access.ts";
import { updateInterceptor } from "../interception.ts";
import { ListCompiler } from "./list_compiler.ts";

/** `GL_MAX_LIST_NESTING`. */
export const MAX_LIST_NESTING = 64;

/** `glGenLists`. */
export function genLists(gl: GLState, range: number): number {
  requireNonNegative("range", range);
  return range === 0 ? 0 : compatOf(gl).lists.reserve(range);
}

/** `glDeleteLists`. */
export function deleteLists(gl: GLState, first: number, range: number): void {
  requireNonNegative("range", range);
  compatOf(gl).lists.delete(first, range);
}

/** `glIsList`. */
export function isList(gl: GLState, name: number): boolean {
  return compatOf(gl).lists.has(name);
}

/** `glNewList`. */
export function newList(gl: GLState, name: number, mode: number): void {
  const compat = compatOf(gl);
  if (name === 0) throw invalidValue("0 cannot name a list");
  if (mode !== GL.GL_COMPILE && mode !== GL.GL_COMPILE_AND_EXECUTE) throw unknownEnum("list mode", mode);
  if (compat.compiler) throw invalidOperation(`list ${compat.compiler.name} is still being compiled`);
  compat.compiler = new ListCompiler(gl, name, mode === GL.GL_COMPILE_AND_EXECUTE);
  updateInterceptor(gl);
}

/** `glEndList`. */
export function endList(gl: GLState): void {
  const compat = compatOf(gl), { compiler } = compat;
  if (!compiler) throw invalidOperation("glNewList was not called");
  compat.compiler = null;
  updateInterceptor(gl);
  compat.lists.set(compiler.name, compiler.finish());
}

/** `glCallList`. GL ignores a name without a list, and a call that is nested too deeply. */
export function callList(gl: GLState, name: number): void {
  const compat = compatOf(gl);
  if (compat.listDepth === MAX_LIST_NESTING) return;
  compat.listDepth++;
  try {
    compat.lists.get(name)?.run(gl);
  } finally {
    compat.listDepth--;
  }
}

function readListNames(count: number, type: number, lists: Pointer): number[] {
  if (type < GL.GL_BYTE || type > GL.GL_4_BYTES) throw unknownEnum("type of list name", type);
  requireNonNegative("n", count);
  if (count === 0) return [];
  const component = COMPONENT_TYPES.get(type), size = component?.bytes ?? type - GL.GL_2_BYTES + 2;
  const bytes = bytesOf("lists", lists, count * size), view = new DataView(bytes.buffer, bytes.byteOffset);
  return Array.from(
    { length: count },
    (_, i) =>
      component
        ? Math.floor(component.read(view, i * size, 0))
        : bytes.subarray(i * size, (i + 1) * size).reduce((sum, byte) => sum * 256 + byte, 0),
  );
}

/** `glCallLists`. */
export function callLists(gl: GLState, count: number, type: number, lists: Pointer): void {
  const base = fixedOf(gl).listBase;
  for (const offset of readListNames(count, type, lists)) callList(gl, base + offset >>> 0);
}

/** `glListBase`. */
export function listBase(gl: GLState, base: number): void {
  fixedOf(gl).listBase = base;
}
