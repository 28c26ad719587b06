/**
 * The two context classes, and their types.
 * @module
 */
import * as GL from "../gl/generated/constants.ts";
import { defineConstants, defineMethods, defineTag, faceOf, type Methods } from "./binding.ts";
import type { Canvas } from "./canvas.ts";
import { constantsOf, type WebGL1Constants, type WebGL2Constants } from "./constants.ts";
import type { DrawingContext } from "./drawing_context.ts";
import { type FloatUniforms, floatUniforms } from "./float_uniforms.ts";
import { forbidConstruction, INTERFACES } from "./interfaces.ts";
import * as common from "./methods/common/mod.ts";
import * as webgl2 from "./methods/webgl2/mod.ts";

/**
 * The instance type of a global class where the program's libraries declare one, and `Fallback` elsewhere.
 * @internal
 */
export type Declared<Name extends string, Fallback> = typeof globalThis extends
  Record<Name, { prototype: infer Instance }> ? Instance : Fallback;

/** @internal */
export type ContextProperties = {
  readonly canvas: Canvas;
  readonly drawingBufferWidth: number;
  readonly drawingBufferHeight: number;
  readonly drawingBufferFormat: number;
  drawingBufferColorSpace: ColorSpace;
  unpackColorSpace: ColorSpace;
};

/** @internal */
export type OwnWebGL1Context = ContextProperties & WebGL1Constants & Methods<typeof common> & FloatUniforms;
/** @internal */
export type OwnWebGL2Context = OwnWebGL1Context & WebGL2Constants & Methods<typeof webgl2>;

/** A WebGL 1 context. With the `dom` library this is the DOM's own type; without it, one of the same shape. */
export type WebGLRenderingContext = Declared<"WebGLRenderingContext", OwnWebGL1Context>;
/** A WebGL 2 context. With the `dom` library this is the DOM's own type; without it, one of the same shape. */
export type WebGL2RenderingContext = Declared<"WebGL2RenderingContext", OwnWebGL2Context>;

type ColorSpace = "srgb" | "display-p3";

/** Only sRGB is implemented. As for any value that a browser does not know, the attribute keeps its old one. */
function colorSpace(name: string): PropertyDescriptor {
  return {
    get: () => "srgb",
    set(value: string) {
      if (value !== "srgb") faceOf(this).context.warn(`${name}: only "srgb" is supported`);
    },
  };
}

function readOnly(read: (context: DrawingContext) => unknown): PropertyDescriptor {
  return {
    get() {
      return read(faceOf(this).context);
    },
  };
}

/**
 * Makes V8 keep an object's properties in a hash table until they are first used. Otherwise each of the hundreds that
 * follow would copy the list of those before it, which slows start-up. Deleting a property is what does it.
 */
function expectManyProperties(object: object): void {
  for (const key of ["first", "second"]) Object.defineProperty(object, key, { configurable: true });
  for (const key of ["first", "second"]) Reflect.deleteProperty(object, key);
}

function defineClass(version: 1 | 2): new () => object {
  const name = version === 1 ? "WebGLRenderingContext" : "WebGL2RenderingContext";
  // Not a `class`, whose own properties V8 declines to keep in a hash table.
  const Class = Object.defineProperty(
    function () {
      forbidConstruction();
    },
    "name",
    { value: name },
  ) as unknown as new () => object;
  const properties: Record<keyof ContextProperties, PropertyDescriptor> = {
    canvas: readOnly(({ canvas }) => canvas),
    drawingBufferWidth: readOnly(({ face: { gl } }) => gl.lost ? 0 : gl.framebuffers.width),
    drawingBufferHeight: readOnly(({ face: { gl } }) => gl.lost ? 0 : gl.framebuffers.height),
    drawingBufferFormat: readOnly(({ attributes }) => attributes.alpha ? GL.GL_RGBA8 : GL.GL_RGB8),
    drawingBufferColorSpace: colorSpace("drawingBufferColorSpace"),
    unpackColorSpace: colorSpace("unpackColorSpace"),
  };
  for (const [key, accessors] of Object.entries(properties)) {
    Object.defineProperty(Class.prototype, key, { ...accessors, enumerable: true, configurable: true });
  }
  defineTag(Class.prototype, name);
  for (const [tag, { prototype }] of Object.entries(INTERFACES)) defineTag(prototype, tag);
  for (const owner of [Class, Class.prototype]) {
    expectManyProperties(owner);
    defineConstants(owner, constantsOf(version));
  }
  defineMethods(Class.prototype, version === 1 ? common : { ...common, ...webgl2 });
  Object.assign(Class.prototype, floatUniforms());
  return Class;
}

const classes: (new () => object)[] = [];

/** `WebGLRenderingContext` or `WebGL2RenderingContext`, made on first use. Neither inherits from the other. */
export function contextClass(version: 1 | 2): new () => object {
  return classes[version] ??= defineClass(version);
}
