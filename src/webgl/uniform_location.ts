/**
 * What a `WebGLUniformLocation` stands for, and when it may be used.
 * @module
 */
import { invalidOperation } from "../gl/errors.ts";
import type { Executable } from "../gl/programs/executable.ts";
import type { Face } from "./face.ts";
import { wrongType } from "./idl.ts";
import { construct, WebGLUniformLocation } from "./interfaces.ts";

const PLACE = Symbol("place");

interface Place {
  /** Each link makes a new executable, so this tells the context, the program and the link at once. */
  readonly executable: Executable;
  readonly location: number;
}

/** Wraps GL's location of a uniform. */
export function createLocation(executable: Executable, location: number): WebGLUniformLocation {
  const value: Place = { executable, location };
  return Object.defineProperty(construct(WebGLUniformLocation), PLACE, { value });
}

/** GL's location, which must be one of `executable`. */
export function locationIn(executable: Executable | null, location: WebGLUniformLocation): number {
  const place = (location as { [PLACE]?: Place } | null)?.[PLACE];
  if (place === undefined) throw wrongType("the location", "a WebGLUniformLocation");
  if (place.executable !== executable) {
    throw invalidOperation("the location is of another program, or of an earlier link");
  }
  return place.location;
}

/** GL's location for a `uniform*` method, or -1 for null, which the method ignores. */
export function locationInUse(face: Face, location: WebGLUniformLocation | null): number {
  return location === null || location === undefined ? -1 : locationIn(face.gl.programs.executable, location);
}
