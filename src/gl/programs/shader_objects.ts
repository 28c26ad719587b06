/**
 * The life of a shader object, and its queries.
 * @module
 */
import type { CompileOptions, Stage } from "../../glsl/mod.ts";
import { lengthWithNul, type NumberOutput, requireArray, writeNumbers, writeText } from "../arguments.ts";
import { invalidEnum, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { compileCached, linkCached } from "./build_cache.ts";
import { collectShader, requireShader, Shader } from "./objects.ts";
import { sourceLength, sourceText } from "./shader_source.ts";

/** `GL_COMPLETION_STATUS_KHR`. Compiles and links are synchronous, so it is always true. */
export const COMPLETION_STATUS = 0x91b1;

const MISSING_STAGES: Record<number, string> = {
  [GL.GL_GEOMETRY_SHADER]: "geometry",
  [GL.GL_TESS_CONTROL_SHADER]: "tessellation",
  [GL.GL_TESS_EVALUATION_SHADER]: "tessellation",
  [GL.GL_COMPUTE_SHADER]: "compute",
};

/** The WebGL extensions that GLSL knows by another name. */
const GLSL_EXTENSION_NAMES: Record<string, string> = {
  WEBGL_draw_buffers: "EXT_draw_buffers",
  WEBGL_multi_draw: "ANGLE_multi_draw",
  WEBGL_blend_func_extended: "EXT_blend_func_extended",
  WEBGL_clip_cull_distance: "ANGLE_clip_cull_distance",
};

function stageOf(type: number): Stage {
  if (type === GL.GL_VERTEX_SHADER) return "vertex";
  if (type === GL.GL_FRAGMENT_SHADER) return "fragment";
  if (type in MISSING_STAGES) throw invalidEnum(`Glissade has no ${MISSING_STAGES[type]} shaders`);
  throw unknownEnum("shader type", type);
}

/** How this context compiles. */
export function compileOptions(gl: GLState): CompileOptions {
  const { api, webgl, programs: { limits } } = gl;
  if (!webgl) return { api, limits };
  const extensions = [...gl.extensions].map((name) => GLSL_EXTENSION_NAMES[name] ?? name);
  const oneDrawBuffer = webgl === 1 && !gl.extensions.has("WEBGL_draw_buffers");
  return { api, webgl, extensions, limits: oneDrawBuffer ? { ...limits, maxDrawBuffers: 1 } : limits };
}

/** `glCreateShader`. */
export function createShader(gl: GLState, type: number): number {
  const stage = stageOf(type);
  const name = gl.programs.names.reserve();
  return gl.programs.names.set(name, new Shader(name, stage)).name;
}

/** `glDeleteShader`. */
export function deleteShader(gl: GLState, name: number): void {
  if (name === 0) return;
  const shader = requireShader(gl, name);
  shader.deletePending = true;
  collectShader(gl, shader);
}

/** `glIsShader`. */
export function isShader(gl: GLState, name: number): boolean {
  return gl.programs.names.get(name) instanceof Shader;
}

/** `glCompileShader`. */
export function compileShader(gl: GLState, name: number): void {
  const shader = requireShader(gl, name);
  shader.compiled = shader.source === null ? null : compileCached(shader.stage, sourceText(shader), compileOptions(gl));
  shader.log = shader.compiled?.log ?? "ERROR: the shader has no source\n";
}

/** One value of `glGetShaderiv`. */
export function shaderParameter(gl: GLState, name: number, pname: number): number | boolean {
  const shader = requireShader(gl, name);
  switch (pname) {
    case GL.GL_SHADER_TYPE:
      return shader.stage === "vertex" ? GL.GL_VERTEX_SHADER : GL.GL_FRAGMENT_SHADER;
    case GL.GL_DELETE_STATUS:
      return shader.deletePending;
    case GL.GL_COMPILE_STATUS:
      return shader.compiled?.ok ?? false;
    case GL.GL_INFO_LOG_LENGTH:
      return lengthWithNul(shader.log);
    case GL.GL_SHADER_SOURCE_LENGTH:
      return sourceLength(shader);
    case COMPLETION_STATUS:
      return true;
  }
  throw unknownEnum("shader parameter", pname);
}

/** `glGetShaderiv`. */
export function getShaderiv(gl: GLState, name: number, pname: number, params: NumberOutput): void {
  writeNumbers("params", params, [+shaderParameter(gl, name, pname)]);
}

/** `glGetShaderInfoLog`. */
export function getShaderInfoLog(
  gl: GLState,
  name: number,
  bufSize: number,
  length: NumberOutput | null,
  infoLog: NumberOutput | null,
): void {
  requireNonNegative("bufSize", bufSize);
  writeText("infoLog", requireShader(gl, name).log, bufSize, length, infoLog);
}

/** The WGSL of a shader linked by itself; empty where it is not compiled or needs other shaders. */
export function shaderWGSL(gl: GLState, name: number): string {
  const { compiled, stage } = requireShader(gl, name);
  if (!compiled?.ok) return "";
  return linkCached([compiled], { limits: gl.programs.limits, allowLoneStage: true }).build?.wgsl[stage] ?? "";
}

/** The range and precision of a qualified type. Every precision is computed in 32 bits. */
export function precisionFormat(
  shaderType: number,
  precisionType: number,
): { rangeMin: number; rangeMax: number; precision: number } {
  stageOf(shaderType);
  if (precisionType < GL.GL_LOW_FLOAT || precisionType > GL.GL_HIGH_INT) {
    throw unknownEnum("precision type", precisionType);
  }
  return precisionType <= GL.GL_HIGH_FLOAT
    ? { rangeMin: 127, rangeMax: 127, precision: 23 }
    : { rangeMin: 31, rangeMax: 30, precision: 0 };
}

/** `glGetShaderPrecisionFormat`. */
export function getShaderPrecisionFormat(
  _gl: GLState,
  shaderType: number,
  precisionType: number,
  range: NumberOutput,
  precision: NumberOutput,
): void {
  const format = precisionFormat(shaderType, precisionType);
  requireArray("precision", precision, 1);
  writeNumbers("range", range, [format.rangeMin, format.rangeMax]);
  precision[0] = format.precision;
}
