/**
 * The way from a WebGL context to the WebGPU objects behind it.
 * @module
 */
import { BadArgument } from "../gl/arguments.ts";
import { Refusal } from "../gl/errors.ts";
import type { Canvas } from "./canvas.ts";
import * as core from "./core.ts";
import type { DrawingContext } from "./drawing_context.ts";
import type { Face } from "./face.ts";
import type { WebGLBuffer, WebGLProgram, WebGLTexture } from "./interfaces.ts";
import { BUFFER, PROGRAM, TEXTURE } from "./kinds.ts";

/** These are not WebGL calls, so a refusal is an exception. */
function use<T>(action: string, context: DrawingContext | null, work: (face: Face) => T): T {
  if (!context || context.face.gl.lost) throw new Error(`Cannot ${action}: the canvas has no working WebGL context`);
  try {
    return work(context.face);
  } catch (thrown) {
    if (thrown instanceof Refusal || thrown instanceof BadArgument) {
      throw new TypeError(`Cannot ${action}: ${thrown.reason}`);
    }
    throw thrown;
  }
}

/** See `Canvas.present`. */
export function present(context: DrawingContext | null, target: Pick<GPUCanvasContext, "getCurrentTexture">): void {
  use("present", context, ({ gl, context: { attributes } }) => {
    core.presentDrawingBuffer(gl, target);
    if (!attributes.preserveDrawingBuffer) core.clearDrawingBuffer(gl);
  });
}

/** See `Canvas.gpuTexture`. */
export function gpuTexture(context: DrawingContext | null, texture: WebGLTexture): GPUTexture {
  return use(
    "get the GPUTexture",
    context,
    ({ gl, objects }) => core.gpuTextureOf(gl, objects.usable(TEXTURE, texture).name),
  );
}

/** See `Canvas.gpuBuffer`. */
export function gpuBuffer(context: DrawingContext | null, buffer: WebGLBuffer): GPUBuffer {
  return use(
    "get the GPUBuffer",
    context,
    ({ gl, objects }) => core.gpuBufferOf(gl, objects.usable(BUFFER, buffer).name),
  );
}

/** See `Canvas.wrapTexture`. */
export function wrapTexture(context: DrawingContext | null, texture: GPUTexture, target?: number): WebGLTexture {
  return use(
    "wrap the GPUTexture",
    context,
    ({ objects }) => objects.create(TEXTURE, (gl) => core.wrapGpuTexture(gl, texture, target)),
  );
}

/** See `Canvas.programWGSL`. */
export function programWGSL(context: DrawingContext | null, program: WebGLProgram): ReturnType<Canvas["programWGSL"]> {
  return use("get the WGSL", context, ({ gl, objects }) => core.programWGSL(gl, objects.existing(PROGRAM, program)));
}
