/**
 * The life of a program object: attaching, linking, validating and using.
 * @module
 */
import { DIRTY_PROGRAM } from "../dirty.ts";
import { invalidOperation, Refusal } from "../errors.ts";
import type { GLState } from "../state.ts";
import { linkCached, type LinkOutcome } from "./build_cache.ts";
import { Executable } from "./executable.ts";
import { collectProgram, collectShader, Program, requireProgram, requireShader } from "./objects.ts";

/** `glCreateProgram`. */
export function createProgram(gl: GLState): number {
  const name = gl.programs.names.reserve();
  return gl.programs.names.set(name, new Program(name)).name;
}

/** `glDeleteProgram`. */
export function deleteProgram(gl: GLState, name: number): void {
  if (name === 0) return;
  const program = requireProgram(gl, name);
  program.deletePending = true;
  collectProgram(gl, program);
}

/** `glIsProgram`. */
export function isProgram(gl: GLState, name: number): boolean {
  return gl.programs.names.get(name) instanceof Program;
}

/** `glAttachShader`. */
export function attachShader(gl: GLState, programName: number, shaderName: number): void {
  const { shaders } = requireProgram(gl, programName);
  const shader = requireShader(gl, shaderName);
  if (shaders.includes(shader)) throw invalidOperation(`shader ${shaderName} is already attached`);
  if (gl.api === "gles" && shaders.some((other) => other.stage === shader.stage)) {
    throw invalidOperation(`the program already has a ${shader.stage} shader`);
  }
  shaders.push(shader);
  shader.attachments++;
}

/** `glDetachShader`. */
export function detachShader(gl: GLState, programName: number, shaderName: number): void {
  const { shaders } = requireProgram(gl, programName);
  const shader = requireShader(gl, shaderName);
  if (!shaders.includes(shader)) throw invalidOperation(`shader ${shaderName} is not attached`);
  shaders.splice(shaders.indexOf(shader), 1);
  shader.attachments--;
  collectShader(gl, shader);
}

function linkShaders(gl: GLState, program: Program): LinkOutcome {
  const unready = program.shaders.find((shader) => !shader.compiled?.ok);
  if (unready) return { build: null, log: `ERROR: ${unready.stage} shader ${unready.name} is not compiled\n` };
  if (gl.api === "gles" && program.shaders.length === 0) return { build: null, log: "ERROR: no shader is attached\n" };
  const outcome = linkCached(program.shaders.map((shader) => shader.compiled!), {
    attributeBindings: new Map(program.attributeBindings),
    outputBindings: new Map(program.outputBindings),
    feedbackVaryings: program.feedbackVaryings,
    feedbackMode: program.feedbackMode,
    limits: gl.programs.limits,
  });
  if (outcome.build?.linked.fragment?.builtins.has("gl_PrimitiveID") && !gl.gpu.features.has("primitive-index")) {
    return { build: null, log: "ERROR: gl_PrimitiveID needs a device with the feature primitive-index\n" };
  }
  return outcome;
}

function install(gl: GLState, executable: Executable | null): void {
  if (gl.programs.executable === executable) return;
  gl.programs.executable = executable;
  gl.dirty |= DIRTY_PROGRAM;
}

/** `glLinkProgram`. */
export function linkProgram(gl: GLState, name: number): void {
  const program = requireProgram(gl, name);
  const objects = [gl.transformFeedback.default, ...gl.transformFeedback.names.objects()];
  if (objects.some((feedback) => feedback.active && feedback.executable === program.executable)) {
    throw invalidOperation("active transform feedback uses the program");
  }
  const { build, log } = linkShaders(gl, program);
  program.executable = build && new Executable(build);
  program.log = log;
  program.validated = false;
  // After a failure GL goes on drawing with the old executable; WebGL does not.
  if (gl.programs.current === program && (build || gl.webgl)) install(gl, program.executable);
}

/** `glUseProgram`. */
export function useProgram(gl: GLState, name: number): void {
  const feedback = gl.transformFeedback.bound;
  if (feedback.active && !feedback.paused) throw invalidOperation("transform feedback is active");
  const program = name === 0 ? null : requireProgram(gl, name);
  if (program?.executable === null) throw invalidOperation(`program ${name} is not linked`);
  const previous = gl.programs.current;
  gl.programs.current = program;
  install(gl, program && program.executable);
  if (previous) collectProgram(gl, previous);
}

/** `glValidateProgram`. */
export function validateProgram(gl: GLState, name: number): void {
  const program = requireProgram(gl, name);
  program.validated = false;
  if (program.executable === null) {
    // The link's own log says more.
    program.log ||= "ERROR: the program is not linked\n";
    return;
  }
  try {
    program.executable.requireConsistentSamplers();
    program.validated = true;
    program.log = "";
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    program.log = `ERROR: ${thrown.reason}\n`;
  }
}
