/** Reads piglit's *.shader_test scripts and its *.vert / *.frag compiler tests as cases. */

import { build, type Case, compile, type GL, probe, setUniform, upload } from "./program.ts";

/** No case where the file needs an extension, a geometry stage, or a command that this reader lacks. */
export function piglitCases(file: string, text: string): Case[] {
  return file.endsWith(".shader_test") ? script(file, text) : compilerTest(file, text);
}

function compilerTest(name: string, text: string): Case[] {
  const setting = (key: string) => new RegExp(`${key}:\\s*([^\\n*]*)`).exec(text)?.[1].trim();
  const [expected, version = ""] = [setting("expect_result"), setting("glsl_version")];
  if (!expected || setting("require_extensions") || setting("check_link") === "true" || parseFloat(version) > 3.3) {
    return [];
  }
  const run = (gl: GL) => {
    const { ok, log } = compile(gl, name.endsWith(".vert") ? "vertex" : "fragment", text);
    if (ok !== (expected === "pass")) {
      throw new Error(ok ? "compiled, but is not valid GLSL" : `compile failed: ${log}`);
    }
  };
  return [{ name, api: /^[13]\.00/.test(version) ? "gles" : "gl", size: [8, 8], run }];
}

interface Run {
  gl: GL;
  program: number;
  size: [number, number];
  tolerance: number;
}
type Command = [RegExp, (run: Run, numbers: number[], match: string[]) => void];

const COMMANDS: Command[] = [
  [/^uniform\s+(float|u?int|[iu]?vec\d|mat\S+)\s+(\S+)\s+(.*)/, ({ gl, program }, _, [, type, name, rest]) => {
    const bits = (word: string) => new Float32Array(new Uint32Array([Number(word)]).buffer)[0];
    const read = (word: string) =>
      /^0x/i.test(word) ? (/^(float|vec|mat)/.test(type) ? bits(word) : Number(word)) : parseFloat(word);
    const values = rest.split(/\s+/).map(read).filter((n) => !Number.isNaN(n));
    // A few cases give a vec4 three values, which C would read past.
    setUniform(gl, gl.glGetUniformLocation(program, name), type, [...values, 0, 0, 0]);
  }],
  [/^draw rect ortho (.*)/, (run, [x, y, w, h]) => {
    const [width, height] = run.size;
    drawRect(run, [2 * x / width - 1, 2 * y / height - 1, 2 * w / width, 2 * h / height]);
  }],
  [/^draw rect (?:tex )?([-\d.].*)/, drawRect],
  [/^draw arrays (GL_\w+) (.*)/, ({ gl }, [first, count], [, mode]) => gl.glDrawArrays(gl[mode], first, count)],
  [/^clear color (.*)/, ({ gl }, n) => gl.glClearColor(...n)],
  [/^clear$/, ({ gl }) => gl.glClear(gl.GL_COLOR_BUFFER_BIT)],
  [/^ortho(.*)/, ({ gl, size }, n) => {
    gl.glMatrixMode(gl.GL_PROJECTION);
    gl.glLoadIdentity();
    gl.glOrtho(...(n.length ? n : [0, size[0], 0, size[1]]), -1, 1);
    gl.glMatrixMode(gl.GL_MODELVIEW);
  }],
  [
    /^(enable|disable) (GL_\w+)/,
    ({ gl }, _, [, verb, cap]) => gl[verb === "enable" ? "glEnable" : "glDisable"](gl[cap]),
  ],
  [/^clip plane (.*)/, ({ gl }, [i, ...plane]) => gl.glClipPlane(gl.GL_CLIP_PLANE0 + i, new Float64Array(plane))],
  [/^tolerance (.*)/, (run, n) => run.tolerance = Math.max(...n, 0.004)],
  [/^probe all (rgba?) (.*)/, (r, n, [, kind]) => probe(r.gl, [0, 0, ...r.size], n.slice(0, kind.length), r.tolerance)],
  [/^probe rect rgba (.*)/, (r, n) => probe(r.gl, n.slice(0, 4), n.slice(4), r.tolerance)],
  [
    /^probe (rgba?) (.*)/,
    (r, [x, y, ...c], [, kind]) => probe(r.gl, [x | 0, y | 0, 1, 1], c.slice(0, kind.length), r.tolerance),
  ],
  [/^relative probe (rgba?) (.*)/, (r, [x, y, ...c], [, kind]) => {
    const at = [x, y].map((part, axis) => Math.min(Math.floor(part * r.size[axis]), r.size[axis] - 1));
    probe(r.gl, [...at, 1, 1], c.slice(0, kind.length), r.tolerance);
  }],
  [/^link (success|error)/, () => {}],
];

function drawRect({ gl, program }: Run, [x, y, w, h, s, t, sw, th]: number[]): void {
  const corners = (x: number, y: number, w: number, h: number) =>
    new Float32Array([x, y, x + w, y, x, y + h, x + w, y + h]);
  const arrays = {
    piglit_vertex: corners(x, y, w, h),
    piglit_texcoord: s === undefined ? null : corners(s, t, sw, th),
  };
  if (gl.glGetAttribLocation(program, "piglit_vertex") >= 0) {
    for (const [name, data] of Object.entries(arrays)) {
      const location = gl.glGetAttribLocation(program, name);
      if (!data || location < 0) continue;
      upload(gl, data);
      gl.glVertexAttribPointer(location, 2, gl.GL_FLOAT, 0, 0, 0);
      gl.glEnableVertexAttribArray(location);
    }
    return gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
  }
  gl.glBegin(gl.GL_TRIANGLE_STRIP);
  for (let i = 0; i < 8; i += 2) {
    if (arrays.piglit_texcoord) gl.glTexCoord2f(arrays.piglit_texcoord[i], arrays.piglit_texcoord[i + 1]);
    gl.glVertex2f(arrays.piglit_vertex[i], arrays.piglit_vertex[i + 1]);
  }
  gl.glEnd();
}

function feedVertexData({ gl, program }: Run, [header, ...rows]: string[]): void {
  const table = rows.map((row) => row.split(/\s+/).map(Number));
  let start = 0;
  for (const column of header.split(/\s+/)) {
    const [name, type, count] = column.split("/");
    const values = table.flatMap((row) => row.slice(start, start + +count));
    const location = gl.glGetAttribLocation(program, name);
    start += +count;
    if (location < 0) continue;
    upload(gl, type === "float" ? new Float32Array(values) : new Int32Array(values));
    if (type === "float") gl.glVertexAttribPointer(location, +count, gl.GL_FLOAT, 0, 0, 0);
    else gl.glVertexAttribIPointer(location, +count, type === "int" ? gl.GL_INT : gl.GL_UNSIGNED_INT, 0, 0);
    gl.glEnableVertexAttribArray(location);
  }
}

function script(name: string, text: string): Case[] {
  const sections = text.split(/^\[(?=[a-z ]+\])/m).slice(1).map((part) =>
    /^(.*?)\][^\n]*\n?([^]*)/.exec(part)!.slice(1)
  );
  const lines = (title: string) =>
    (sections.find(([t]) => t === title)?.[1] ?? "").split("\n").map((l) => l.replace(/#.*/, "").trim()).filter(
      Boolean,
    );
  const [needs, steps, data] = [lines("require"), lines("test"), lines("vertex data")];
  const known = /^(require|test|vertex data|vertex shader( passthrough)?|fragment shader)$/;
  if (
    !sections.every(([title]) => known.test(title)) ||
    !needs.every((l) => /^(GL(SL)?( ES| COMPAT)? >=|SIZE|rlimit)/.test(l))
  ) return [];
  if (!steps.every((step) => COMMANDS.some(([pattern]) => pattern.test(step)))) return [];
  if (!steps.some((step) => /probe|^link/.test(step))) return [];
  const [, es, major, minor] = /GLSL( ES)? >= (\d)\.(\d+)/.exec(needs.join("\n")) ?? [];
  const version = +(major + minor);
  const size = (/SIZE (\d+) (\d+)/.exec(text)?.slice(1).map(Number) ?? [250, 250]) as [number, number];
  const passthrough = `${
    version >= 130 ? "in" : "attribute"
  } vec4 piglit_vertex;\nvoid main() { gl_Position = piglit_vertex; }\n`;
  const sources = sections.filter(([title]) => title.includes("shader")).map(([title, body]): [string, string] => {
    const source = title.endsWith("passthrough") ? passthrough : body;
    return [
      title.split(" ")[0],
      (source.includes("#version ") ? "" : `#version ${version}${es && version === 300 ? " es" : ""}\n`) + source,
    ];
  });
  const run = (gl: GL) => {
    const { program, failed, log } = build(gl, sources, "piglit_vertex");
    if (steps.some((step) => step.startsWith("link error"))) {
      if (failed !== "link") throw new Error(`expected a link error, got ${failed ?? "success"} ${log}`);
      return;
    }
    if (failed) throw new Error(`${failed} failed: ${log}`);
    gl.glUseProgram(program);
    const state: Run = { gl, program, size, tolerance: 0.012 };
    if (data.length) feedVertexData(state, data);
    for (const step of steps) {
      const [pattern, act] = COMMANDS.find(([pattern]) => pattern.test(step))!;
      const match = pattern.exec(step)!;
      act(state, (match.at(-1)!.match(/-?[\d.]+(e[-+]?\d+)?/g) ?? []).map(Number), match);
    }
  };
  return [{ name, api: es ? "gles" : "gl", size, run }];
}
