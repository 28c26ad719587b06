/**
 * Shader and program objects, and how a name becomes one.
 * @module
 */
import type { CompiledShader, Stage } from "../../glsl/mod.ts";
import { invalidOperation, invalidValue } from "../errors.ts";
import type { GLState } from "../state.ts";
import type { Executable } from "./executable.ts";

/** A shader object. */
export class Shader {
  readonly name: number;
  readonly stage: Stage;
  /** Bytes where the caller gave bytes or lengths: they need not be UTF-8, and are given back as they came. */
  source: string | Uint8Array | null = null;
  /** The last compile, good or bad. */
  compiled: CompiledShader | null = null;
  log = "";
  /** The number of programs that it is attached to. */
  attachments = 0;
  deletePending = false;

  constructor(name: number, stage: Stage) {
    this.name = name;
    this.stage = stage;
  }
}

/** A program object. */
export class Program {
  readonly name: number;
  /** In the order of attachment. */
  readonly shaders: Shader[] = [];
  /** The result of the last link, if it succeeded. */
  executable: Executable | null = null;
  log = "";
  validated = false;
  deletePending = false;
  binaryRetrievable = false;

  // These wait for the next link.
  readonly attributeBindings: Map<string, number> = new Map();
  readonly outputBindings: Map<string, { location: number; index: number }> = new Map();
  feedbackVaryings: readonly string[] = [];
  feedbackMode: "interleaved" | "separate" = "interleaved";

  constructor(name: number) {
    this.name = name;
  }
}

/** The shader of this name. */
export function requireShader(gl: GLState, name: number): Shader {
  const object = gl.programs.names.get(name);
  if (object instanceof Shader) return object;
  throw object ? invalidOperation(`${name} is a program, not a shader`) : invalidValue(`there is no shader ${name}`);
}

/** The program of this name. */
export function requireProgram(gl: GLState, name: number): Program {
  const object = gl.programs.names.get(name);
  if (object instanceof Program) return object;
  throw object ? invalidOperation(`${name} is a shader, not a program`) : invalidValue(`there is no program ${name}`);
}

/** The executable of the program of this name, whose last link must have succeeded. */
export function requireLinked(gl: GLState, name: number): Executable {
  const { executable } = requireProgram(gl, name);
  if (executable === null) throw invalidOperation(`program ${name} is not linked`);
  return executable;
}

/** Frees the name of a deleted shader, once no program has it. */
export function collectShader(gl: GLState, shader: Shader): void {
  if (shader.deletePending && shader.attachments === 0) gl.programs.names.delete(shader.name);
}

/** Frees the name of a deleted program, once it is not in use, and lets go of its shaders. */
export function collectProgram(gl: GLState, program: Program): void {
  if (!program.deletePending || gl.programs.current === program) return;
  gl.programs.names.delete(program.name);
  for (const shader of program.shaders.splice(0)) {
    shader.attachments--;
    collectShader(gl, shader);
  }
}
