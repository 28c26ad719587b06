// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertThrows } from "@std/assert";
import { buildProgram, drawQuad, expectError, expectPixel, type GL, glTest } from "../../support/gl.ts";
import { fragmentWith, RED, VERTEX } from "./sources.ts";

const both = { api: "both" } as const;

function build(gl: GL, declarations: string, color: string) {
  const program = buildProgram(gl, VERTEX, fragmentWith(`precision highp int; ${declarations}`, color));
  const at = (name: string) => gl.glGetUniformLocation(program, name);
  const read = (name: string, count: number, suffix = "f") => {
    const values = new ({ f: Float32Array, i: Int32Array, ui: Uint32Array }[suffix]!)(count);
    (gl as any)[`glGetUniform${suffix}v`](program, at(name), values);
    return [...values];
  };
  return { program, at, read };
}

glTest("every scalar and vector type reaches the shader and reads back", both, (gl) => {
  for (const [suffix, scalar, prefix] of [["f", "float", ""], ["i", "int", "i"], ["ui", "uint", "u"]]) {
    for (const size of [1, 2, 3, 4]) {
      const type = size === 1 ? scalar : `${prefix}vec${size}`;
      const [a, b, c] = [1, 11, 21].map((first) => Array.from({ length: size }, (_, i) => first + i));
      const test = `one == ${type}(${a}) && many[1] == ${type}(${b}) && many[2] == ${type}(${c})`;
      const { at, read } = build(gl, `uniform ${type} one, many[3];`, `vec4(${test})`);
      (gl as any)[`glUniform${size}${suffix}`](at("one"), ...a);
      (gl as any)[`glUniform${size}${suffix}v`](at("many[1]"), 3, [...b, ...c, ...a]);
      assertEquals([read("one", size, suffix), read("many[2]", size, suffix)], [a, c], type);
      drawQuad(gl);
      expectPixel(gl, 0, 0, [255]);
    }
  }
});

glTest("every matrix type, by columns and transposed", both, (gl) => {
  for (const columns of [2, 3, 4]) {
    for (const rows of [2, 3, 4]) {
      const type = `mat${columns}x${rows}`, values = Array.from({ length: columns * rows }, (_, i) => i + 1);
      const byRows = values.map((_, i) => values[i % columns * rows + Math.floor(i / columns)]);
      const { at, read } = build(
        gl,
        `uniform ${type} one, many[2];`,
        `vec4(one == ${type}(${values}) && many[1] == one)`,
      );
      const set = (gl as any)[`glUniformMatrix${columns === rows ? rows : `${columns}x${rows}`}fv`];
      set(at("one"), 1, false, values);
      set(at("many"), 2, true, [...values, ...byRows]);
      assertEquals(read("many[1]", values.length), values, type);
      drawQuad(gl);
      expectPixel(gl, 0, 0, [255]);
    }
  }
});

glTest("a bool takes any kind of value", both, (gl) => {
  const { at, read } = build(gl, "uniform bvec2 a, b, c[1];", "vec4(a.y, b.y, c[0].x, a.x)");
  gl.glUniform2f(at("a"), -0, 0.25);
  gl.glUniform2i(at("b"), 0, -5);
  gl.glUniform2uiv(at("c"), 1, [9, 0]);
  assertEquals([read("a", 2, "i"), read("b", 2), read("c", 2, "ui")], [[0, 1], [0, 1], [1, 0]]);
  drawQuad(gl);
  expectPixel(gl, 0, 0, [255, 255, 255, 0]);
});

glTest("glGetUniform converts", both, (gl) => {
  const { at, read } = build(gl, "uniform vec2 f; uniform int i; uniform uint u;", "vec4(f, i, u)");
  gl.glUniform2f(at("f"), 1.75, -2.75);
  gl.glUniform1i(at("i"), -3);
  gl.glUniform1ui(at("u"), 2 ** 31);
  assertEquals([read("f", 2, "i"), read("i", 1), read("u", 1), read("i", 1, "ui")], [[2, -3], [-3], [2 ** 31], [0]]);
});

glTest("a call that does not fit the uniform is refused and changes nothing", both, (gl) => {
  const { program, at, read } = build(
    gl,
    "uniform vec4 v; uniform int i; uniform mat2 m; uniform sampler2D s[2];",
    "v * float(i) * m[0].x + texture(s[1], v.xy)",
  );
  const four = [1, 1, 1, 1, 1, 1, 1, 1];
  for (
    const call of [
      () => gl.glUniform3f(at("v"), 1, 1, 1),
      () => gl.glUniform4i(at("v"), 1, 1, 1, 1),
      () => gl.glUniform4fv(at("v"), 2, four),
      () => gl.glUniformMatrix2fv(at("v"), 1, false, four),
      () => gl.glUniform4fv(at("m"), 1, four),
      () => gl.glUniform2fv(at("m"), 1, four),
      () => gl.glUniformMatrix2x3fv(at("m"), 1, false, four),
      () => gl.glUniform1f(at("i"), 1),
      () => gl.glUniform1ui(at("i"), 1),
      () => gl.glUniform1f(at("s"), 1),
      () => gl.glUniform1ui(at("s"), 1),
      () => gl.glUniform1i(999, 1),
      () => gl.glUniform1i(-2, 1),
      () => gl.glGetUniformfv(program, 999, new Float32Array(4)),
    ]
  ) expectError(gl, gl.GL_INVALID_OPERATION, call);
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glUniform4fv(at("v"), -1, four));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glUniform1i(at("s"), -1));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glUniform1iv(at("s"), 2, [1, 9999]));
  gl.glUniform4fv(at("v"), 0, four);
  gl.glUniform4f(-1, 1, 1, 1, 1);
  assertEquals([...read("v", 4), ...read("m", 4), ...read("i", 1), ...read("s", 1, "i")], Array(10).fill(0));
  gl.glUseProgram(0);
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glUniform1i(-1, 1));
});

glTest("glProgramUniform sets a program that is not in use", (gl) => {
  const { program, at } = build(gl, "uniform float r; uniform ivec2 g; uniform mat2 b;", "vec4(r, g.y, b[1].x, 1)");
  buildProgram(gl, VERTEX, RED);
  gl.glProgramUniform1f(program, at("r"), 0.5);
  gl.glProgramUniform2iv(program, at("g"), 1, [0, 1]);
  gl.glProgramUniformMatrix2fv(program, at("b"), 1, true, [0, 1, 0, 0]);
  gl.glUseProgram(program);
  drawQuad(gl);
  expectPixel(gl, 0, 0, [128, 255, 255]);
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glProgramUniform1f(999, 0, 1));
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glProgramUniform1f(gl.glCreateProgram(), 0, 1));
});

glTest("uniforms start at their initialisers", (gl) => {
  buildProgram(
    gl,
    "attribute vec4 position; void main() { gl_Position = position; }",
    `#version 120
    uniform mat2 m = mat2(0, 0, 0.5, 0); uniform int n[2] = int[](0, 1); uniform bool b = true;
    void main() { gl_FragColor = vec4(m[1].x, n[1], b, 1); }`,
  );
  drawQuad(gl);
  expectPixel(gl, 0, 0, [128, 255, 255]);
});

glTest("each draw sees the uniforms that were set before it", both, (gl) => {
  const { at } = build(gl, "uniform float level;", "vec4(level)");
  for (let x = 0; x < 4; x++) {
    gl.glViewport(x, 0, 1, 1);
    gl.glUniform1f(at("level"), x / 5);
    drawQuad(gl);
  }
  for (let x = 0; x < 4; x++) expectPixel(gl, x, 0, [x * 51]);
});

glTest("an array too short for the call throws", { mesa: false }, (gl) => {
  const { program, at, read } = build(gl, "uniform vec4 v;", "v");
  assertThrows(() => gl.glUniform4fv(at("v"), 1, [1, 2, 3]), RangeError, "glUniform4fv");
  assertThrows(() => gl.glGetUniformfv(program, at("v"), new Float32Array(3)), RangeError, "params");
  assertEquals(read("v", 4), [0, 0, 0, 0]);
});
