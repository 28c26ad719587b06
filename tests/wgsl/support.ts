/** Helpers for the back end's tests: from GLSL to checked WGSL, and from GLSL to a verdict in a pixel. */
import { assert, assertEquals } from "@std/assert";
import { compileShader, type LinkedProgram, type LinkOptions, linkProgram } from "../../src/glsl/mod.ts";
import {
  checkWGSL,
  defaultVariant,
  layoutProgram,
  loadNaga,
  type ShaderVariant,
  writeFragmentStage,
  writeVertexStage,
} from "../../src/wgsl/mod.ts";
import { buildProgram, drawQuad, type GL, readPixel } from "../support/gl.ts";

await loadNaga();

export const ES3 = "#version 300 es\nprecision highp float;\nprecision highp int;\n";

/** Links the stages that are given. */
export function link(vertex: string | null, fragment: string | null, options: LinkOptions = {}): LinkedProgram {
  const shaders = ([["vertex", vertex], ["fragment", fragment]] as const)
    .flatMap(([stage, source]) => source === null ? [] : [compileShader(stage, source)]);
  for (const { ok, log } of shaders) assert(ok, log);
  const { program, log } = linkProgram(shaders, { allowLoneStage: true, ...options });
  assert(program, log);
  return program;
}

/** Both stages of a variant, which naga must accept. */
export function write(program: LinkedProgram, changes: Partial<ShaderVariant> = {}) {
  const layout = layoutProgram(program);
  const variant = { ...defaultVariant(program, layout), ...changes };
  const stages = {
    vertex: writeVertexStage(program, layout, variant),
    fragment: writeFragmentStage(program, layout, variant),
  };
  for (const code of Object.values(stages)) assertEquals(checkWGSL(code), null);
  return stages;
}

/**
 * Builds a program that runs `bool test()` from `source` in one stage, and draws white where it holds.
 * `source` starts with its `#version`, which is 1.30, ES 3.00 or later.
 */
export function buildTest(gl: GL, stage: "vertex" | "fragment", source: string): number {
  const head = source.startsWith("#version 300 es") ? ES3 : `${source.split("\n")[0]}\n`;
  const [inVertex, inFragment] = stage === "vertex" ? [source, head] : [head, source];
  return buildProgram(
    gl,
    `${inVertex}
    in vec4 position;
    out float passed;
    void main() { gl_Position = position; passed = float(${stage === "vertex" ? "test()" : "true"}); }`,
    `${inFragment}
    in float passed;
    out vec4 verdict;
    void main() { verdict = vec4(passed * float(${stage === "vertex" ? "true" : "test()"})); }`,
  );
}

/** Draws with the program of `buildTest`, and expects its test to hold. */
export function expectPass(gl: GL, message: string): void {
  gl.glClear(gl.GL_COLOR_BUFFER_BIT);
  drawQuad(gl);
  assertEquals(readPixel(gl, 1, 1), [255, 255, 255, 255], message);
}
