/** Reads dEQP's shader library files (*.test) as cases: GLSL ES 1.00 and 3.00, with expected values. */

import { build, type Case, type GL, probe, setUniform, shape, upload } from "./program.ts";

interface Value {
  role: string;
  type: string;
  name: string;
  rows: number[][];
}
interface Spec {
  es3: boolean;
  expect: string;
  values: Value[];
  both?: string;
  vertex?: string;
  fragment?: string;
}
type Mode = "vertex" | "fragment" | "program";

export function deqpCases(file: string, text: string): Case[] {
  const cases: Case[] = [];
  const path: string[] = [];
  let spec: Spec | null = null;
  const tokens =
    /#.*|\b(both|vertex|fragment)\s+""[^\n]*\n([^]*?)""|\bvalues\s*\{([^}]*)\}|"(?:\\.|[^"])*"|\b(group|case|expect|version)\s+([\w.]+)|\bend\b/g;
  for (const [token, stage, source, values, word, argument] of text.matchAll(tokens)) {
    if (stage) spec![stage as "both"] = dedent(source);
    else if (values) spec!.values = parseValues(values);
    else if (word === "expect") spec!.expect = argument;
    else if (word === "version") spec!.es3 = argument === "300";
    else if (word) {
      path.push(argument);
      if (word === "case") spec = { es3: false, expect: "pass", values: [] };
    } else if (token === "end") {
      const done: Spec | null = spec;
      const modes: Mode[] = !done ? [] : done.both ? ["vertex", "fragment"] : ["program"];
      for (const mode of modes) {
        cases.push({
          name: `${file}:${path.join(".")}.${mode}`,
          api: "gles",
          size: [8, 8],
          run: (gl) => run(gl, done!, mode),
        });
      }
      spec = null;
      path.pop();
    }
  }
  return cases;
}

function dedent(source: string): string {
  const indent = /^[ \t]*/.exec(source)![0];
  return source.split("\n").map((line) => line.startsWith(indent) ? line.slice(indent.length) : line).join("\n")
    .trimEnd() + "\n";
}

function parseValues(text: string): Value[] {
  const declarations = text.replace(/#.*/g, "").matchAll(/(input|output|uniform)\s+(\w+)\s+([\w.[\]]+)\s*=([^;]*);/g);
  return [...declarations].map(([, role, type, name, list]) => ({
    role,
    type,
    name,
    rows: list.replace(/[[\]]|\w+\s*\(|\)/g, "").split("|").map((row) =>
      row.split(",").map((item) => item.trim()).map((item) => item === "true" ? 1 : item === "false" ? 0 : Number(item))
    ),
  }));
}

const isFloat = (type: string) => /^(float|vec|mat)/.test(type);
const floatType = (type: string) => isFloat(type) ? type : shape(type)[1] > 1 ? `vec${shape(type)[1]}` : "float";
/** Integers cross between stages as floats; the nudge keeps truncation on the right side. */
const fromFloat = (type: string, text: string) =>
  /^u?i|^uvec/.test(type) ? `${type}(${text} * 1.0025)` : `${type}(${text})`;

function matches({ type, name }: Value, actual: string): string {
  if (!isFloat(type)) return `(${actual} == ref_${name})`;
  const [columns, rows] = shape(type);
  return Array.from({ length: columns * rows }, (_, i) => {
    const at = columns > 1 ? `[${Math.floor(i / rows)}][${i % rows}]` : rows > 1 ? `[${i}]` : "";
    return `(abs(${actual}${at} - ref_${name}${at}) <= 0.05 * abs(ref_${name}${at}) + 0.05)`;
  }).join(" && ");
}

/** Fills the ${...} holes of the case's text, and writes the stage that the case leaves out. */
function sources(spec: Spec, mode: Mode): [string, string][] {
  const [attribute, out, into] = spec.es3 ? ["in", "out", "in"] : ["attribute", "varying", "varying"];
  const each = (role: string, write: (v: Value) => string) =>
    spec.values.filter((v) => v.role === role).map(write).join("");
  const colour = spec.es3 ? "dEQP_FragColor" : "gl_FragColor";
  const head = `${spec.es3 ? "#version 300 es\n" : ""}precision highp float; precision highp int;\n`;
  const position = `${attribute} highp vec4 dEQP_Position;\n`;
  const colourOut = spec.es3 ? "layout(location = 0) out mediump vec4 dEQP_FragColor;\n" : "";
  const verdict = (actual: (v: Value) => string) =>
    `${colour} = vec4(vec3(${each("output", (v) => matches(v, actual(v)) + " && ")}true), 1.0);\n`;
  const attributes = position + each("input", (v) => `${attribute} ${floatType(v.type)} a_${v.name};\n`);
  const holes: Record<string, string> = {
    VERTEX_DECLARATIONS: position +
      each("input", (v) => `${attribute} ${floatType(v.type)} ${isFloat(v.type) ? "" : "a_"}${v.name};\n`),
    VERTEX_SETUP: each("input", (v) => isFloat(v.type) ? "" : `${v.type} ${v.name} = ${v.type}(a_${v.name});\n`),
    VERTEX_OUTPUT: "gl_Position = dEQP_Position;\n",
    FRAGMENT_DECLARATIONS: colourOut +
      each("output", (v) => `uniform ${v.type} ref_${v.name};\n${v.type} ${v.name};\n`),
    FRAGMENT_OUTPUT: verdict((v) => v.name),
    FRAG_COLOR: colour,
    POSITION_FRAG_COLOR: mode === "vertex" ? "gl_Position" : colour,
  };
  let { vertex = spec.both!, fragment = spec.both! } = spec;
  if (mode === "vertex") {
    holes.DECLARATIONS = holes.VERTEX_DECLARATIONS +
      each("output", (v) => `${out} ${floatType(v.type)} v_${v.name};\n${v.type} ${v.name};\n`);
    holes.SETUP = holes.VERTEX_SETUP;
    holes.OUTPUT = holes.VERTEX_OUTPUT + each("output", (v) => `v_${v.name} = ${floatType(v.type)}(${v.name});\n`);
    fragment = head + colourOut + each("output", (v) =>
      `${into} ${floatType(v.type)} v_${v.name};\nuniform ${v.type} ref_${v.name};\n`) +
      `void main() {\n${verdict((v) => isFloat(v.type) ? `v_${v.name}` : fromFloat(v.type, `v_${v.name}`))}}\n`;
  } else if (mode === "fragment") {
    const varying = (v: Value) => `${isFloat(v.type) ? "" : "v_"}${v.name}`;
    holes.DECLARATIONS = holes.FRAGMENT_DECLARATIONS +
      each("input", (v) => `${into} ${floatType(v.type)} ${varying(v)};\n`);
    holes.SETUP = each(
      "input",
      (v) => isFloat(v.type) ? "" : `${v.type} ${v.name} = ${fromFloat(v.type, varying(v))};\n`,
    );
    holes.OUTPUT = holes.FRAGMENT_OUTPUT;
    vertex = head + attributes + each("input", (v) => `${out} ${floatType(v.type)} ${varying(v)};\n`) +
      `void main() {\n${holes.VERTEX_OUTPUT}${each("input", (v) => `${varying(v)} = a_${v.name};\n`)}}\n`;
  }
  const fill = (text: string) =>
    text.replace(
      /\$\{(\w+)(:single-line)?\}/g,
      (_, hole, flat) => flat ? holes[hole].replaceAll("\n", " ") : holes[hole],
    );
  return [["vertex", fill(vertex)], ["fragment", fill(fragment)]];
}

function run(gl: GL, spec: Spec, mode: Mode): void {
  const { program, failed, log } = build(gl, sources(spec, mode), "dEQP_Position");
  if (spec.expect.endsWith("fail")) {
    if (!failed || !spec.expect.includes(failed)) {
      throw new Error(`expected ${spec.expect}, got ${failed ?? "success"} ${log}`);
    }
    if (!log) throw new Error("the info log of a failure is empty");
    return;
  }
  if (failed) throw new Error(`${failed} failed: ${log}`);
  if (spec.expect === "build_successful") return;
  gl.glUseProgram(program);
  const feed = (location: number, size: number, data: number[]) => {
    upload(gl, new Float32Array(data));
    gl.glVertexAttribPointer(location, size, gl.GL_FLOAT, 0, 0, 0);
    gl.glEnableVertexAttribArray(location);
  };
  feed(0, 4, [-1, -1, 0, 1, 1, -1, 0, 1, -1, 1, 0, 1, 1, 1, 0, 1]);
  const rounds = Math.max(1, ...spec.values.map((v) => v.rows.length));
  for (let round = 0; round < rounds; round++) {
    for (const { role, type, name, rows } of spec.values) {
      const row = rows[round % rows.length];
      if (role !== "input") {
        setUniform(gl, gl.glGetUniformLocation(program, role === "output" ? `ref_${name}` : name), type, row);
        continue;
      }
      const location = Math.max(...[name, `a_${name}`].map((n) => gl.glGetAttribLocation(program, n)));
      const [columns, size] = shape(type);
      for (let c = 0; c < columns && location >= 0; c++) {
        const column = row.slice(c * size, (c + 1) * size);
        feed(location + c, size, [...column, ...column, ...column, ...column]);
      }
    }
    gl.glClearColor(0.125, 0.25, 0.5, 1);
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
    probe(gl, [0, 0, 8, 8], [1, 1, 1], 0.01);
  }
}
