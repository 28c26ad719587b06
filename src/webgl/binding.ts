/**
 * Turns plain functions of a `Face` into the methods that users call. All that methods have in common is here: the
 * checks of `this` and of the argument count, what a lost context answers, the implicit clear, and the recording of
 * refusals.
 * @module
 */
import { BadArgument } from "../gl/arguments.ts";
import * as GL from "../gl/generated/constants.ts";
import { discardShownFrame, display, drawingBufferUse } from "./compositing.ts";
import type { Constants } from "./constants.ts";
import type { Face } from "./face.ts";
import type { Any } from "./idl.ts";

/** A method's body. Its parameters up to the first that has a default are required. */
export type Implementation = (face: Face, ...args: Any) => unknown;

/** Implementations by the name of their method. */
export type Implementations = Readonly<Record<string, Implementation>>;

/**
 * The methods that users see, given their implementations.
 * @internal
 */
export type Methods<T> = {
  -readonly [Name in keyof T]: T[Name] extends (face: never, ...args: infer A) => infer R ? (...args: A) => R : never;
};

const FACE = Symbol("face");

type Bound = { [FACE]?: Face };

/** Makes a context or an extension object act on `face`. */
export function attachFace<T extends object>(object: T, face: Face): T {
  return Object.defineProperty(object, FACE, { value: face, writable: true });
}

/** The face behind the `this` of a method or accessor. */
export function faceOf(object: unknown): Face {
  const face = (object as Bound | null)?.[FACE];
  if (face === undefined) throw new TypeError("Illegal invocation");
  return face;
}

/** The methods that see to a lost context themselves. */
const RUNS_WHILE_LOST = /^(create|getError$|isContextLost$|(lose|restore)Context$)/;

const SPECIAL_FAILURES: Readonly<Record<string, unknown>> = {
  checkFramebufferStatus: 0,
  clientWaitSync: GL.GL_WAIT_FAILED,
  getAttribLocation: -1,
  getFragDataLocation: -1,
  getTranslatedShaderSource: "",
  getUniformBlockIndex: GL.GL_INVALID_INDEX,
  getVertexAttribOffset: 0,
};

/** Answers that differ from those of a refused call, so that code which polls does not wait for ever. */
const WHILE_LOST: Readonly<Record<string, (args: unknown[]) => unknown>> = {
  checkFramebufferStatus: () => GL.GL_FRAMEBUFFER_UNSUPPORTED,
  getProgramParameter: ([, pname]) => pname === GL.GL_COMPLETION_STATUS_KHR || null,
  getQueryParameter: ([, pname]) => pname === GL.GL_QUERY_RESULT_AVAILABLE || null,
  getShaderParameter: ([, pname]) => pname === GL.GL_COMPLETION_STATUS_KHR || null,
};

function failureOf(name: string): unknown {
  if (name in SPECIAL_FAILURES) return SPECIAL_FAILURES[name];
  if (name.startsWith("is")) return false;
  return /^(get|create|fence)/.test(name) ? null : undefined;
}

function answerWhileLost(name: string, ...args: unknown[]): unknown {
  return name in WHILE_LOST ? WHILE_LOST[name](args) : failureOf(name);
}

/** The method of this name. */
export function bind(name: string, implementation: Implementation): (...args: never[]) => unknown {
  const required = implementation.length - 1;
  const runsWhileLost = RUNS_WHILE_LOST.test(name);
  const use = drawingBufferUse(name);
  // `args` is only ever spread, which lets V8 pass it on without making the array.
  const { [name]: method } = {
    [name](this: unknown, ...args: never[]): unknown {
      const face = faceOf(this);
      if (args.length < required) throw new TypeError(`${name}: needs ${required} arguments, not ${args.length}`);
      if (face.gl.lost && !runsWhileLost) return answerWhileLost(name, ...args);
      if (use !== null && face.framesShown !== display.framesShown) discardShownFrame(face, use);
      try {
        return implementation(face, ...args);
      } catch (thrown) {
        if (thrown instanceof BadArgument) throw thrown.toError(name);
        face.gl.report(name, thrown);
        return failureOf(name);
      }
    },
  };
  return method;
}

/** Gives `target` a method for each implementation. */
export function defineMethods(target: object, implementations: Implementations): void {
  for (const [name, implementation] of Object.entries(implementations)) {
    (target as Record<string, unknown>)[name] = bind(name, implementation);
  }
}

/** Gives `target` read-only constants. */
export function defineConstants(target: object, constants: Constants): void {
  for (const name in constants) Object.defineProperty(target, name, { value: constants[name], enumerable: true });
}

/** Names a class in `Object.prototype.toString`, by which some libraries tell objects apart. */
export function defineTag(prototype: object, name: string): void {
  const writable = prototype instanceof Event; // In Deno 2.9.0, the constructor of events assigns the tag.
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true, writable });
}
