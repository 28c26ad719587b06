/**
 * What WebGL keeps beside the GL state.
 * @module
 */
import { unknownEnum } from "../gl/errors.ts";
import type { GLState } from "../gl/state.ts";
import { display } from "./compositing.ts";
import { type Constants, constantsOf } from "./constants.ts";
import type { DrawingContext } from "./drawing_context.ts";
import { ObjectRegistry } from "./objects.ts";

/** Above every enum of WebGL and its extensions. */
const ENUM_LIMIT = 0x9400;

/**
 * One life of a context, from its creation or restoration to its loss. Objects and extensions belong to a `Face`, so
 * those of an earlier life are as foreign as those of another context.
 */
export class Face {
  readonly context: DrawingContext;
  readonly gl: GLState;
  readonly version: 1 | 2;
  readonly objects: ObjectRegistry;
  /** The objects of the enabled extensions, by name. */
  readonly extensions: Map<string, object> = new Map();
  /** The names of the extensions that it offers, once they have been asked for. */
  offered: readonly string[] | undefined;
  /** The display's count when the drawing buffer was last used. */
  framesShown: number = display.framesShown;
  readonly #exposed = new Uint8Array(ENUM_LIMIT);

  constructor(context: DrawingContext, gl: GLState, version: 1 | 2) {
    this.context = context;
    this.gl = gl;
    this.version = version;
    this.objects = new ObjectRegistry(gl);
    this.expose(constantsOf(version));
  }

  /** Lets these constants through {@linkcode Face.known}. */
  expose(constants: Constants): void {
    for (const value of Object.values(constants)) this.#exposed[value] = 1;
  }

  /**
   * Converts a `GLenum`, and refuses it unless this version or an enabled extension names it. The state machine knows
   * where each enum is valid, so this alone narrows OpenGL ES 3.0 to what WebGL exposes.
   */
  known(what: string, value: number): number {
    const converted = value >>> 0;
    if (this.#exposed[converted] !== 1) throw unknownEnum(what, converted);
    return converted;
  }
}
