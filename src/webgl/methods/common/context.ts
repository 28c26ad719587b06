/**
 * The methods that ask about the context as a whole.
 * @module
 */
import * as GL from "../../../gl/generated/constants.ts";
import type { ContextAttributes } from "../../context_attributes.ts";
import { enableExtension, supportedExtensions } from "../../extensions/registry.ts";
import type { Face } from "../../face.ts";
import type { Any } from "../../idl.ts";
import { readParameter } from "../../parameters.ts";

export function getContextAttributes(face: Face): Required<ContextAttributes> | null {
  return { ...face.context.attributes };
}

export function isContextLost(face: Face): boolean {
  return face.gl.lost;
}

export function getError(face: Face): number {
  return face.gl.errors.shift() ?? GL.GL_NO_ERROR;
}

export function getParameter(face: Face, pname: number): Any {
  return readParameter(face, pname >>> 0);
}

export function getSupportedExtensions(face: Face): string[] | null {
  return [...supportedExtensions(face)];
}

export function getExtension(face: Face, name: string): Any {
  const wanted = `${name}`.toLowerCase();
  const supported = supportedExtensions(face).find((other) => other.toLowerCase() === wanted);
  return supported ? enableExtension(face, supported) : null;
}
