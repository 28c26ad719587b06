/**
 * The `uniform[1234]f` methods. V8 allocates a box for each float that passes through a call which it does not inline.
 * So each of these is a stub, small enough to be inlined, that hands its floats on in memory.
 * @module
 */
import type { GLState } from "../gl/state.ts";
import { bind } from "./binding.ts";
import * as core from "./core.ts";
import type { Face } from "./face.ts";
import { noOverload } from "./idl.ts";
import type { WebGLUniformLocation } from "./interfaces.ts";
import { locationInUse } from "./uniform_location.ts";

type Location = WebGLUniformLocation | null;

/** @internal */
export type FloatUniforms = {
  uniform1f(location: Location, x: number): void;
  uniform2f(location: Location, x: number, y: number): void;
  uniform3f(location: Location, x: number, y: number, z: number): void;
  uniform4f(location: Location, x: number, y: number, z: number, w: number): void;
};

const floats = new Float32Array(4);

function setter(
  size: number,
  set: (gl: GLState, location: number, count: number, values: Float32Array) => void,
): (this: unknown, location: Location, given: number) => void {
  return bind(`uniform${size}f`, (face: Face, location: Location, given: number) => {
    if (given <= size) throw noOverload(given);
    const at = locationInUse(face, location);
    if (at >= 0) set(face.gl, at, 1, floats);
  }) as ReturnType<typeof setter>;
}

/** The methods, ready for a prototype. */
export function floatUniforms(): FloatUniforms {
  const [set1, set2, set3, set4] = [core.uniform1fv, core.uniform2fv, core.uniform3fv, core.uniform4fv]
    .map((set, index) => setter(index + 1, set));
  return {
    uniform1f(location, x) {
      floats[0] = x;
      set1.call(this, location, arguments.length);
    },
    uniform2f(location, x, y) {
      floats[0] = x;
      floats[1] = y;
      set2.call(this, location, arguments.length);
    },
    uniform3f(location, x, y, z) {
      floats[0] = x;
      floats[1] = y;
      floats[2] = z;
      set3.call(this, location, arguments.length);
    },
    uniform4f(location, x, y, z, w) {
      floats[0] = x;
      floats[1] = y;
      floats[2] = z;
      floats[3] = w;
      set4.call(this, location, arguments.length);
    },
  };
}
