/**
 * Queries of a program object as a whole.
 * @module
 */
import type { Stage } from "../../glsl/mod.ts";
import { lengthWithNul, type NumberOutput, requireOptionalArray, writeNumbers, writeText } from "../arguments.ts";
import { invalidOperation, requireNonNegative, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { type Program, requireLinked, requireProgram } from "./objects.ts";
import { COMPLETION_STATUS } from "./shader_objects.ts";

type Named = readonly { readonly name: string }[];

const attributes = ({ executable }: Program): Named => executable?.build.reflection.attributes ?? [];
const uniforms = ({ executable }: Program): Named => executable?.build.reflection.uniforms ?? [];
const blocks = ({ executable }: Program): Named => executable?.linked.uniformBlocks ?? [];
const varyings = ({ executable }: Program): Named => executable?.linked.transformFeedback.varyings ?? [];
const longestName = (list: Named): number => list.reduce((most, { name }) => Math.max(most, lengthWithNul(name)), 0);

const PARAMETERS: Record<number, (program: Program) => number | boolean> = {
  [GL.GL_DELETE_STATUS]: (program) => program.deletePending,
  [GL.GL_LINK_STATUS]: (program) => program.executable !== null,
  [GL.GL_VALIDATE_STATUS]: (program) => program.validated,
  [COMPLETION_STATUS]: () => true,
  [GL.GL_INFO_LOG_LENGTH]: (program) => lengthWithNul(program.log),
  [GL.GL_ATTACHED_SHADERS]: (program) => program.shaders.length,
  [GL.GL_ACTIVE_ATTRIBUTES]: (program) => attributes(program).length,
  [GL.GL_ACTIVE_ATTRIBUTE_MAX_LENGTH]: (program) => longestName(attributes(program)),
  [GL.GL_ACTIVE_UNIFORMS]: (program) => uniforms(program).length,
  [GL.GL_ACTIVE_UNIFORM_MAX_LENGTH]: (program) => longestName(uniforms(program)),
  [GL.GL_ACTIVE_UNIFORM_BLOCKS]: (program) => blocks(program).length,
  [GL.GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH]: (program) => longestName(blocks(program)),
  [GL.GL_TRANSFORM_FEEDBACK_VARYINGS]: (program) => varyings(program).length,
  [GL.GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH]: (program) => longestName(varyings(program)),
  [GL.GL_TRANSFORM_FEEDBACK_BUFFER_MODE]: ({ executable, feedbackMode }) =>
    (executable?.build.options.feedbackMode ?? feedbackMode) === "separate"
      ? GL.GL_SEPARATE_ATTRIBS
      : GL.GL_INTERLEAVED_ATTRIBS,
  [GL.GL_PROGRAM_BINARY_RETRIEVABLE_HINT]: (program) => program.binaryRetrievable,
  [GL.GL_PROGRAM_BINARY_LENGTH]: () => 0,
};

const GEOMETRY_PARAMETERS = [GL.GL_GEOMETRY_VERTICES_OUT, GL.GL_GEOMETRY_INPUT_TYPE, GL.GL_GEOMETRY_OUTPUT_TYPE];

/** One value of `glGetProgramiv`. */
export function programParameter(gl: GLState, name: number, pname: number): number | boolean {
  const program = requireProgram(gl, name);
  if (pname in PARAMETERS) return PARAMETERS[pname](program);
  if (gl.api === "gl" && GEOMETRY_PARAMETERS.some((each) => each === pname)) {
    throw invalidOperation("the program has no geometry shader");
  }
  throw unknownEnum("program parameter", pname);
}

/** `glGetProgramiv`. */
export function getProgramiv(gl: GLState, name: number, pname: number, params: NumberOutput): void {
  writeNumbers("params", params, [+programParameter(gl, name, pname)]);
}

/** `glGetProgramInfoLog`. */
export function getProgramInfoLog(
  gl: GLState,
  name: number,
  bufSize: number,
  length: NumberOutput | null,
  infoLog: NumberOutput | null,
): void {
  requireNonNegative("bufSize", bufSize);
  writeText("infoLog", requireProgram(gl, name).log, bufSize, length, infoLog);
}

/** `glGetAttachedShaders`. */
export function getAttachedShaders(
  gl: GLState,
  name: number,
  maxCount: number,
  count: NumberOutput | null,
  shaders: NumberOutput | null,
): void {
  requireNonNegative("maxCount", maxCount);
  const names = requireProgram(gl, name).shaders.slice(0, maxCount).map((shader) => shader.name);
  requireOptionalArray("count", count, 1);
  writeNumbers("shaders", shaders, names);
  if (count) count[0] = names.length;
}

/** The WGSL of each stage that a linked program has, in GL's initial state. */
export function programWGSL(gl: GLState, name: number): Readonly<Partial<Record<Stage, string>>> {
  return requireLinked(gl, name).build.wgsl;
}
