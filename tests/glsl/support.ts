/** One-line cases for the compiler and the linker. Under `./dev oracle`, Mesa must reach the same verdicts. */
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { type CompileOptions, compileShader, type LinkOptions, linkProgram } from "../../src/glsl/mod.ts";

type Stage = "vertex" | "fragment";

/** A shader's source with what it needs around it. */
export interface Shader {
  stage: Stage;
  source: string;
  options: CompileOptions;
}

const mesa = Deno.env.get("GLISSADE_ORACLE") === "mesa" &&
  await (await import("../support/c_face.ts")).loadGL("mesa");
if (mesa) await mesa.createContext({ width: 1, height: 1, api: "gl" });
let asksMesa = true;

/** Runs cases in which Mesa is more lenient, or stricter, than the specification. */
export function unlikeMesa(cases: () => void) {
  asksMesa = false;
  try {
    cases();
  } finally {
    asksMesa = true;
  }
}

/** Makes shaders of one stage. The text starts on line 2; a `main` is added unless there is one or `main` is false. */
function shaderMaker(stage: Stage) {
  return (version: number | string, text: string, options: CompileOptions & { main?: false } = {}): Shader => {
    const es = version === 100 || version === 300;
    const [directives, code] = /^((?:#(?:extension|pragma).*\n)*)([^]*)/.exec(text)!.slice(1);
    const precision = es && stage === "fragment" ? "precision mediump float; " : "";
    const body = stage === "vertex" ? "gl_Position = vec4(0.0);" : "";
    const ending = options.main === false || /\bmain\b/.test(text) ? "" : `\nvoid main() { ${body} }`;
    const head = `#version ${version}${version === 300 ? " es" : ""}\n${directives}`;
    return {
      stage,
      options,
      source: `${head}${precision}${precision && code[0] === "#" ? "\n" : ""}${code}${ending}\n`,
    };
  };
}

export const vertex = shaderMaker("vertex");
export const fragment = shaderMaker("fragment");

/** Statements as the body of `main`. */
export function main(statements: string): string {
  return `void main() { ${statements} }`;
}

/** Statements as the body of a vertex shader's `main`, which also writes the position. */
export function positioned(statements: string): string {
  return main(`${statements} gl_Position = vec4(0.0);`);
}

export function compile({ stage, source, options }: Shader) {
  return compileShader(stage, source, options);
}

function confirmOnMesa(shaders: Shader[], links: boolean, expected: boolean) {
  const isPlain = ({ options }: Shader) => Object.keys(options).every((key) => key === "main");
  if (!mesa || !asksMesa || !shaders.every(isPlain)) return;
  const [status, program] = [new Int32Array(1), mesa.glCreateProgram()];
  for (const { stage, source } of shaders) {
    const shader = mesa.glCreateShader(stage === "vertex" ? mesa.GL_VERTEX_SHADER : mesa.GL_FRAGMENT_SHADER);
    mesa.glShaderSource(shader, 1, [source], null);
    mesa.glCompileShader(shader);
    mesa.glGetShaderiv(shader, mesa.GL_COMPILE_STATUS, status);
    mesa.glAttachShader(program, shader);
  }
  if (links) {
    mesa.glLinkProgram(program);
    mesa.glGetProgramiv(program, mesa.GL_LINK_STATUS, status);
  }
  assertEquals(status[0] === 1, expected, `Mesa's verdict on:\n${shaders.map(({ source }) => source).join("\n")}`);
}

export function accepts(shader: Shader) {
  const { ok, log } = compile(shader);
  assert(ok, `${log}in:\n${shader.source}`);
  confirmOnMesa([shader], false, true);
}

export function refuses(shader: Shader, message: string) {
  const { ok, log } = compile(shader);
  assert(!ok, `compiled:\n${shader.source}`);
  assertStringIncludes(log, message);
  confirmOnMesa([shader], false, false);
}

function link(shaders: Shader[], options?: LinkOptions) {
  const compiled = shaders.map(compile);
  compiled.forEach(({ ok, log }, i) => assert(ok, `${log}in:\n${shaders[i].source}`));
  const result = linkProgram(compiled, options);
  if (!options) confirmOnMesa(shaders, true, result.ok);
  return result;
}

export function links(shaders: Shader[], options?: LinkOptions) {
  const { program, log } = link(shaders, options);
  assert(program, log);
  return program;
}

export function refusesToLink(shaders: Shader[], message: string, options?: LinkOptions) {
  const { ok, log } = link(shaders, options);
  assert(!ok, `linked:\n${shaders.map(({ source }) => source).join("\n")}`);
  assertStringIncludes(log, message);
}

/** The components of a constant expression. */
export function valueOf(type: string, expression: string, version = 300, before = "") {
  const { unit, log } = compile(vertex(version, `${before}\nconst ${type} result = ${expression};`));
  assert(unit, log);
  return unit.globals.find(({ variable }) => variable.name === "result")!.variable.value!;
}
