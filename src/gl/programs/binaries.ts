/**
 * Shader and program binaries. OpenGL ES 3.0 requires the entry points but no format, and Glissade has none.
 * @module
 */
import type { NumberOutput, Numbers, Pointer } from "../arguments.ts";
import { invalidOperation, invalidValue, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { requireLinked, requireProgram } from "./objects.ts";

/** `glReleaseShaderCompiler`: a hint. The compiler holds nothing of one context's to release. */
export function releaseShaderCompiler(_gl: GLState): void {}

/** `glShaderBinary`. */
export function shaderBinary(
  _gl: GLState,
  count: number,
  _shaders: Numbers,
  format: number,
  _binary: Pointer,
  length: number,
): void {
  requireNonNegative("count", count);
  requireNonNegative("length", length);
  throw unknownEnum("shader binary format", format);
}

/** `glProgramBinary`. */
export function programBinary(gl: GLState, program: number, format: number, _binary: Pointer, length: number): void {
  requireProgram(gl, program);
  requireNonNegative("length", length);
  throw unknownEnum("program binary format", format);
}

/** `glGetProgramBinary`. */
export function getProgramBinary(
  gl: GLState,
  program: number,
  bufSize: number,
  _length: NumberOutput | null,
  _format: NumberOutput,
  _binary: Pointer,
): void {
  requireNonNegative("bufSize", bufSize);
  requireLinked(gl, program);
  throw invalidOperation("there are no program binary formats");
}

/** `glProgramParameteri`. */
export function programParameteri(gl: GLState, name: number, pname: number, value: number): void {
  const program = requireProgram(gl, name);
  if (pname !== GL.GL_PROGRAM_BINARY_RETRIEVABLE_HINT) throw unknownEnum("program parameter", pname);
  if (value !== 0 && value !== 1) throw invalidValue("the hint must be GL_TRUE or GL_FALSE");
  program.binaryRetrievable = value === 1;
}
