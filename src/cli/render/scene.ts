/** The GL calls that draw the user's shaders. */
import * as gl from "../../../mod.ts";
import { basicType, type Stage } from "../../glsl/mod.ts";
import { Failure, UsageError } from "../command.ts";
import type { Build } from "../shaders/build.ts";
import type { RenderOptions } from "./options.ts";
import { feedAttributes, vertexShaderFor } from "./quad.ts";
import { readImage } from "./read_image.ts";
import { Uniforms } from "./uniforms.ts";

function link(sources: readonly (readonly [Stage, string])[], path: string): number {
  const program = gl.glCreateProgram();
  for (const [stage, source] of sources) {
    const shader = gl.glCreateShader(stage === "vertex" ? gl.GL_VERTEX_SHADER : gl.GL_FRAGMENT_SHADER);
    gl.glShaderSource(shader, 1, [source], null);
    gl.glCompileShader(shader);
    gl.glAttachShader(program, shader);
  }
  gl.glLinkProgram(program);
  const [value, log] = [new Int32Array(1), new Uint8Array(4096)];
  gl.glGetProgramiv(program, gl.GL_LINK_STATUS, value);
  if (value[0]) return program;
  gl.glGetProgramInfoLog(program, log.length, value, log);
  throw new Failure(new TextDecoder().decode(log.subarray(0, value[0])).trim().replace(/^ERROR:/gm, `${path}: error:`));
}

/** Catches a misspelt name. An active uniform is not required: the shader may not read it yet. */
function requireNames({ sources }: Build, { uniforms, textures }: RenderOptions): void {
  const words = new Set(sources.flatMap(({ file }) => file.code.match(/\w+/g) ?? []));
  for (const name of [...uniforms.keys(), ...textures.keys()]) {
    const known = name.replace(/\[\d+\]/g, "").split(".").every((word) => words.has(word));
    if (!known && !/^i(Channel[0-3]|Mouse)$/.test(name)) throw new UsageError(`the shader has no uniform ${name}`);
  }
}

/** Sets up the current context, and returns the function that draws a frame in it. */
export function prepareScene(build: Required<Build>, options: RenderOptions): (frame: number) => void {
  const { program: linked, sources } = build;
  const { path } = sources[0].file;
  requireNames(build, options);
  const stages = sources.map(({ file, source }) => [file.stage, source] as const);
  const program = link(linked.vertex ? stages : [...stages, ["vertex", vertexShaderFor(linked)]], path);
  gl.glUseProgram(program);
  feedAttributes(program, linked.vertex ? linked.attributes : [{ name: "quad_position", type: basicType("float", 4) }]);
  if (options.vertices && (!linked.vertex || linked.attributes.length)) {
    throw new UsageError("--vertices needs a vertex shader that has no attributes");
  }
  const uniforms = new Uniforms(program, linked.uniforms);
  for (const [name, values] of options.uniforms) uniforms.set(name, values);
  for (const [name, file] of options.textures) uniforms.setTexture(name, readImage(file));

  let refusal: string | undefined;
  gl.glEnable(gl.GL_DEBUG_OUTPUT);
  gl.glDebugMessageCallback((_source, type, _id, _severity, _length, message) => {
    if (type === gl.GL_DEBUG_TYPE_ERROR) refusal ??= message;
  }, null);
  return (frame) => {
    uniforms.setFrame(frame, options);
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    gl.glDrawArrays(options.vertices ? gl.GL_TRIANGLES : gl.GL_TRIANGLE_STRIP, 0, options.vertices ?? 4);
    if (refusal) throw new Failure(`${path}: error: ${refusal}`);
  };
}
