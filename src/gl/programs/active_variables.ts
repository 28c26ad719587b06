/**
 * Lists of a program's attributes, uniforms and feedback varyings.
 * @module
 */
import {
  lengthWithNul,
  type NumberOutput,
  type Numbers,
  readText,
  requireArray,
  requireOptionalArray,
  type Text,
  writeNumbers,
  writeText,
} from "../arguments.ts";
import { requireBelow, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { requireProgram } from "./objects.ts";
import type { ActiveUniform, ActiveVariable } from "./reflection.ts";
import { requireTexts } from "./shader_source.ts";

/** The lists that {@linkcode activeVariable} reads. */
export type VariableList = "attributes" | "uniforms" | "feedbackVaryings";

function activeUniforms(gl: GLState, program: number): readonly ActiveUniform[] {
  return requireProgram(gl, program).executable?.build.reflection.uniforms ?? [];
}

/** One entry of a list. A program that is not linked has empty lists. */
export function activeVariable(gl: GLState, program: number, list: VariableList, index: number): ActiveVariable {
  const variables = requireProgram(gl, program).executable?.build.reflection[list] ?? [];
  requireBelow("index", index, variables.length);
  return variables[index];
}

type Output = NumberOutput | null;
type VariableGetter = (
  gl: GLState,
  program: number,
  index: number,
  bufSize: number,
  length: Output,
  size: Output,
  type: Output,
  name: Output,
) => void;

function variableGetter(list: VariableList): VariableGetter {
  return (gl, program, index, bufSize, length, size, type, name) => {
    requireNonNegative("bufSize", bufSize);
    const variable = activeVariable(gl, program, list, index);
    requireOptionalArray("size", size, 1);
    requireOptionalArray("type", type, 1);
    writeText("name", variable.name, name ? bufSize : 0, length, name);
    if (size) size[0] = variable.size;
    if (type) type[0] = variable.type;
  };
}

/** `glGetActiveAttrib`. */
export const getActiveAttrib: VariableGetter = variableGetter("attributes");
/** `glGetActiveUniform`. */
export const getActiveUniform: VariableGetter = variableGetter("uniforms");
/** `glGetTransformFeedbackVarying`. */
export const getTransformFeedbackVarying: VariableGetter = variableGetter("feedbackVaryings");

/** `glGetActiveUniformName`. */
export function getActiveUniformName(
  gl: GLState,
  program: number,
  index: number,
  bufSize: number,
  length: Output,
  name: Output,
): void {
  getActiveUniform(gl, program, index, bufSize, length, null, null, name);
}

/** The index of each name among the active uniforms, or `GL_INVALID_INDEX`. An array may leave out its `[0]`. */
export function uniformIndices(gl: GLState, program: number, names: readonly string[]): number[] {
  const uniforms = activeUniforms(gl, program);
  return names.map((name) =>
    uniforms.findIndex((uniform) => uniform.name === name || uniform.name === `${name}[0]`) >>> 0
  );
}

/** `glGetUniformIndices`. */
export function getUniformIndices(
  gl: GLState,
  program: number,
  count: number,
  names: readonly Text[],
  indices: NumberOutput,
): void {
  requireProgram(gl, program);
  requireNonNegative("uniformCount", count);
  requireTexts("uniformNames", names, count);
  const texts = Array.from({ length: count }, (_, i) => readText(`uniformNames[${i}]`, names[i]));
  writeNumbers("uniformIndices", indices, uniformIndices(gl, program, texts));
}

const UNIFORM_PROPERTIES: Record<number, (uniform: ActiveUniform) => number> = {
  [GL.GL_UNIFORM_TYPE]: ({ type }) => type,
  [GL.GL_UNIFORM_SIZE]: ({ size }) => size,
  [GL.GL_UNIFORM_NAME_LENGTH]: ({ name }) => lengthWithNul(name),
  [GL.GL_UNIFORM_BLOCK_INDEX]: ({ block }) => block,
  [GL.GL_UNIFORM_OFFSET]: ({ member }) => member?.offset ?? -1,
  [GL.GL_UNIFORM_ARRAY_STRIDE]: ({ member }) => member?.arrayStride ?? -1,
  [GL.GL_UNIFORM_MATRIX_STRIDE]: ({ member }) => member?.matrixStride ?? -1,
  [GL.GL_UNIFORM_IS_ROW_MAJOR]: ({ member }) => member?.rowMajor && member.type.kind === "matrix" ? 1 : 0,
};

/** One property of each of these active uniforms. */
export function uniformProperties(gl: GLState, program: number, indices: readonly number[], pname: number): number[] {
  const uniforms = activeUniforms(gl, program);
  for (const index of indices) requireBelow("uniform index", index, uniforms.length);
  if (!(pname in UNIFORM_PROPERTIES)) throw unknownEnum("uniform property", pname);
  return indices.map((index) => UNIFORM_PROPERTIES[pname](uniforms[index]));
}

/** `glGetActiveUniformsiv`. */
export function getActiveUniformsiv(
  gl: GLState,
  program: number,
  count: number,
  indices: Numbers,
  pname: number,
  params: NumberOutput,
): void {
  requireNonNegative("uniformCount", count);
  requireArray("uniformIndices", indices, count);
  const chosen = Array.from({ length: count }, (_, i) => indices[i] >>> 0);
  writeNumbers("params", params, uniformProperties(gl, program, chosen, pname));
}
