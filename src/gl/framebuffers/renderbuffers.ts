/** The calls on renderbuffers. */
import { availableFormat } from "../../gpu/textures/storage_formats.ts";
import { type NumberOutput, type Numbers, writeNumbers } from "../arguments.ts";
import { invalidOperation, invalidValue, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { renderbufferFormat } from "../textures/formats/format_rules.ts";
import { componentBits, type InternalFormat, isColor, isInteger } from "../textures/formats/internal_formats.ts";
import { Renderbuffer } from "./renderbuffer.ts";

function maxSamples(gl: GLState, format: InternalFormat): number {
  const forbidden = gl.api === "gles" && isColor(format) && isInteger(format);
  return !forbidden && availableFormat(gl.gpu.device, format.storage, true) ? gl.limits.maxSamples : 0;
}

/** The samples that an image gets when a call asks for `samples`: WebGPU has one count beside none. */
export function chooseSamples(gl: GLState, format: InternalFormat, samples: number): number {
  requireNonNegative("samples", samples);
  const most = maxSamples(gl, format);
  if (samples > most) throw invalidOperation(`the format takes at most ${most} samples`);
  return samples && most;
}

function requireTarget(target: number): void {
  if (target !== GL.GL_RENDERBUFFER) throw unknownEnum("renderbuffer target", target);
}

function boundRenderbuffer(gl: GLState, target: number): Renderbuffer {
  requireTarget(target);
  if (!gl.framebuffers.renderbuffer) throw invalidOperation("no renderbuffer is bound");
  return gl.framebuffers.renderbuffer;
}

/** `glGenRenderbuffers`. */
export function genRenderbuffers(gl: GLState, n: number, renderbuffers: NumberOutput): void {
  gl.framebuffers.renderbufferNames.generate("renderbuffers", n, renderbuffers);
}

/** `glBindRenderbuffer`. */
export function bindRenderbuffer(gl: GLState, target: number, name: number): void {
  requireTarget(target);
  const names = gl.framebuffers.renderbufferNames;
  gl.framebuffers.renderbuffer = name === 0 ? null : names.get(name) ?? names.set(name, new Renderbuffer(name));
}

/** `glIsRenderbuffer`. */
export function isRenderbuffer(gl: GLState, name: number): boolean {
  return gl.framebuffers.renderbufferNames.get(name) !== null;
}

/** `glDeleteRenderbuffers`. */
export function deleteRenderbuffers(gl: GLState, n: number, renderbuffers: Numbers): void {
  const { framebuffers } = gl;
  framebuffers.renderbufferNames.deleteAll("renderbuffers", n, renderbuffers, (renderbuffer) => {
    if (framebuffers.renderbuffer === renderbuffer) framebuffers.renderbuffer = null;
    framebuffers.detachFromBound(renderbuffer);
    renderbuffer.delete();
  });
  gl.gpu.stream.makeRoom();
}

/** `glRenderbufferStorageMultisample`. */
export function renderbufferStorageMultisample(
  gl: GLState,
  target: number,
  samples: number,
  internalFormat: number,
  width: number,
  height: number,
): void {
  const renderbuffer = boundRenderbuffer(gl, target);
  const format = renderbufferFormat(gl, internalFormat);
  requireNonNegative("the size", Math.min(width, height));
  if (Math.max(width, height) > gl.limits.maxTextureSize) throw invalidValue(`${width} x ${height} is too large`);
  if (gl.webgl && internalFormat === GL.GL_DEPTH_STENCIL && samples > 0) {
    throw invalidOperation("DEPTH_STENCIL cannot be multisampled; DEPTH24_STENCIL8 can");
  }
  const size = { width, height, depth: 1 };
  const description = { internalFormat: gl.webgl === 2 ? format.id : internalFormat, format, size };
  renderbuffer.allocate(gl.gpu, { ...description, samples: chooseSamples(gl, format, samples) });
  gl.gpu.stream.makeRoom();
}

/** `glRenderbufferStorage`. */
export function renderbufferStorage(gl: GLState, target: number, format: number, width: number, height: number): void {
  renderbufferStorageMultisample(gl, target, 0, format, width, height);
}

const COMPONENT_SIZES: Readonly<Record<number, string | undefined>> = {
  [GL.GL_RENDERBUFFER_RED_SIZE]: "r",
  [GL.GL_RENDERBUFFER_GREEN_SIZE]: "g",
  [GL.GL_RENDERBUFFER_BLUE_SIZE]: "b",
  [GL.GL_RENDERBUFFER_ALPHA_SIZE]: "a",
  [GL.GL_RENDERBUFFER_DEPTH_SIZE]: "d",
  [GL.GL_RENDERBUFFER_STENCIL_SIZE]: "s",
};

function readParameter(gl: GLState, renderbuffer: Renderbuffer, pname: number): number {
  const image = renderbuffer.image();
  if (pname === GL.GL_RENDERBUFFER_WIDTH) return image?.size.width ?? 0;
  if (pname === GL.GL_RENDERBUFFER_HEIGHT) return image?.size.height ?? 0;
  if (pname === GL.GL_RENDERBUFFER_SAMPLES && gl.webgl !== 1) return image?.samples ?? 0;
  if (pname === GL.GL_RENDERBUFFER_INTERNAL_FORMAT) {
    return image?.internalFormat ?? (gl.api === "gl" ? GL.GL_RGBA : GL.GL_RGBA4);
  }
  const component = COMPONENT_SIZES[pname];
  if (!component) throw unknownEnum("renderbuffer parameter", pname);
  return componentBits(image?.format, component);
}

/** `glGetRenderbufferParameteriv`. */
export function getRenderbufferParameteriv(gl: GLState, target: number, pname: number, params: NumberOutput): void {
  writeNumbers("params", params, [readParameter(gl, boundRenderbuffer(gl, target), pname)]);
}

/** `glGetInternalformativ`. */
export function getInternalformativ(
  gl: GLState,
  target: number,
  internalFormat: number,
  pname: number,
  count: number,
  params: NumberOutput,
): void {
  if (target !== GL.GL_TEXTURE_2D_MULTISAMPLE || gl.api !== "gl") requireTarget(target);
  const unsized = internalFormat === GL.GL_RGB || internalFormat === GL.GL_RGBA;
  const most = maxSamples(gl, renderbufferFormat(gl, unsized ? GL.GL_RGBA8 : internalFormat));
  if (pname !== GL.GL_SAMPLES && pname !== GL.GL_NUM_SAMPLE_COUNTS) throw unknownEnum("format parameter", pname);
  requireNonNegative("count", count);
  const counts = most ? [most] : [];
  writeNumbers("params", params, (pname === GL.GL_SAMPLES ? counts : [counts.length]).slice(0, count));
}

/** WebGPU's standard pattern, in sixteenths of a pixel. Drawing upside down keeps y running up. */
const SAMPLE_POSITIONS = [[6, 2], [14, 6], [2, 10], [10, 14]];

/** `glGetMultisamplefv`. */
export function getMultisamplefv(gl: GLState, pname: number, index: number, val: NumberOutput): void {
  if (pname !== GL.GL_SAMPLE_POSITION) throw unknownEnum("multisample parameter", pname);
  if (index >= gl.framebuffers.draw.samples) throw invalidValue(`the framebuffer has no sample ${index}`);
  writeNumbers("val", val, SAMPLE_POSITIONS[index].map((sixteenths) => sixteenths / 16));
}
