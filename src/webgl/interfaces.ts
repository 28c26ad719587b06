/**
 * The classes of the objects that a context hands out. As in a browser, users cannot construct them, and may give them
 * any property: what the face knows of an object is behind a symbol.
 * @module
 */

let constructing = false;

/** Throws unless {@linkcode construct} is at work. */
export function forbidConstruction(): void {
  if (!constructing) throw new TypeError("Illegal constructor");
  constructing = false;
}

/** Makes an instance of a class that users cannot construct. */
export function construct<A extends unknown[], T>(Class: new (...args: A) => T, ...args: A): T {
  constructing = true;
  return new Class(...args);
}

/** The base of the objects that a context creates and deletes. */
export class WebGLObject {
  /** A name of the user's choice, for debugging. */
  declare label?: string;

  /** Throws: objects come from a context. */
  constructor() {
    forbidConstruction();
  }
}

/** A buffer object. */
export class WebGLBuffer extends WebGLObject {}
/** A framebuffer object. */
export class WebGLFramebuffer extends WebGLObject {}
/** A program object. */
export class WebGLProgram extends WebGLObject {}
/** A query object. */
export class WebGLQuery extends WebGLObject {}
/** A renderbuffer object. */
export class WebGLRenderbuffer extends WebGLObject {}
/** A sampler object. */
export class WebGLSampler extends WebGLObject {}
/** A shader object. */
export class WebGLShader extends WebGLObject {}
/** A fence. */
export class WebGLSync extends WebGLObject {}
/** A texture object. */
export class WebGLTexture extends WebGLObject {}
/** A transform feedback object. */
export class WebGLTransformFeedback extends WebGLObject {}
/** A vertex array object. */
export class WebGLVertexArrayObject extends WebGLObject {}

/** A uniform of one link of one program. */
export class WebGLUniformLocation {
  /** Throws: locations come from `getUniformLocation`. */
  constructor() {
    forbidConstruction();
  }
}

/** An active attribute, uniform or transform feedback varying. */
export class WebGLActiveInfo {
  /** Its name, with `[0]` for an array. */
  readonly name: string;
  /** The length of the array, or 1. */
  readonly size: number;
  /** Such as `FLOAT_VEC4`. */
  readonly type: number;

  /** Throws: these come from `getActiveUniform` and its like. */
  constructor(name: string, size: number, type: number) {
    forbidConstruction();
    this.name = name;
    this.size = size;
    this.type = type;
  }
}

/** The range and precision of a numeric type of GLSL. */
export class WebGLShaderPrecisionFormat {
  /** The base 2 logarithm of the magnitude of the least value. */
  readonly rangeMin: number;
  /** The base 2 logarithm of the greatest value. */
  readonly rangeMax: number;
  /** The bits of precision; 0 for integers. */
  readonly precision: number;

  /** Throws: these come from `getShaderPrecisionFormat`. */
  constructor(rangeMin: number, rangeMax: number, precision: number) {
    forbidConstruction();
    this.rangeMin = rangeMin;
    this.rangeMax = rangeMax;
    this.precision = precision;
  }
}

/** `webglcontextlost`, `webglcontextrestored` or `webglcontextcreationerror`, sent to a canvas. */
export class WebGLContextEvent extends Event {
  /** The cause, where there is one to tell. */
  readonly statusMessage: string;

  /** Makes an event of the given type. */
  constructor(type: string, init?: EventInit & { statusMessage?: string }) {
    super(type, init);
    this.statusMessage = `${init?.statusMessage ?? ""}`;
  }
}

/** The classes that a browser has as globals, but for the two contexts. */
export const INTERFACES: Readonly<Record<string, { prototype: object }>> = {
  WebGLActiveInfo,
  WebGLBuffer,
  WebGLContextEvent,
  WebGLFramebuffer,
  WebGLObject,
  WebGLProgram,
  WebGLQuery,
  WebGLRenderbuffer,
  WebGLSampler,
  WebGLShader,
  WebGLShaderPrecisionFormat,
  WebGLSync,
  WebGLTexture,
  WebGLTransformFeedback,
  WebGLUniformLocation,
  WebGLVertexArrayObject,
};
