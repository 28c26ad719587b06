/** What both suites need of the C face: compile, link, set uniforms, read pixels. */

/** The C face, untyped: the suites name its functions and constants in their own text. */
// deno-lint-ignore no-explicit-any
export type GL = Record<string, any>;

/** One case: `run` returns where it passes and throws where it does not. */
export interface Case {
  name: string;
  api: "gl" | "gles";
  size: [number, number];
  run(gl: GL): void;
}

export interface Built {
  program: number;
  failed: "compile" | "link" | null;
  log: string;
}

function status(gl: GL, kind: "Shader" | "Program", name: number, pname: number): { ok: boolean; log: string } {
  const [ok, length, text] = [new Int32Array(1), new Int32Array(1), new Uint8Array(600)];
  gl[`glGet${kind}iv`](name, pname, ok);
  gl[`glGet${kind}InfoLog`](name, text.length, length, text);
  return { ok: ok[0] === 1, log: new TextDecoder().decode(text.subarray(0, length[0])) };
}

export function compile(gl: GL, stage: string, source: string): { shader: number; ok: boolean; log: string } {
  const shader = gl.glCreateShader(stage === "vertex" ? gl.GL_VERTEX_SHADER : gl.GL_FRAGMENT_SHADER);
  gl.glShaderSource(shader, 1, [source], null);
  gl.glCompileShader(shader);
  return { shader, ...status(gl, "Shader", shader, gl.GL_COMPILE_STATUS) };
}

/** Builds a program from [stage, source] pairs, with `position` bound to attribute 0. */
export function build(gl: GL, sources: [string, string][], position: string): Built {
  const program = gl.glCreateProgram();
  for (const [stage, source] of sources) {
    const { shader, ok, log } = compile(gl, stage, source);
    if (!ok) return { program, failed: "compile", log };
    gl.glAttachShader(program, shader);
  }
  gl.glBindAttribLocation(program, 0, position);
  gl.glLinkProgram(program);
  const { ok, log } = status(gl, "Program", program, gl.GL_LINK_STATUS);
  return { program, failed: ok ? null : "link", log };
}

/** Columns and rows of a GLSL type: vec3 is [1, 3]. */
export function shape(type: string): [number, number] {
  const [, matrix, first = "1", second] = /^(?:(mat)|[biu]?vec)?(\d)?(?:x(\d))?/.exec(type)!;
  return matrix ? [+first, +(second ?? first)] : [1, +first];
}

export function setUniform(gl: GL, location: number, type: string, values: number[]): void {
  const [columns, rows] = shape(type);
  if (columns > 1) {
    const size = columns === rows ? rows : `${columns}x${rows}`;
    gl[`glUniformMatrix${size}fv`](location, 1, 0, new Float32Array(values));
  } else if (/^(float|vec)/.test(type)) gl[`glUniform${rows}fv`](location, 1, new Float32Array(values));
  else if (type.startsWith("u")) gl[`glUniform${rows}uiv`](location, 1, new Uint32Array(values));
  else gl[`glUniform${rows}iv`](location, 1, new Int32Array(values));
}

export function upload(gl: GL, data: ArrayBufferView): void {
  const name = new Uint32Array(1);
  gl.glGenBuffers(1, name);
  gl.glBindBuffer(gl.GL_ARRAY_BUFFER, name[0]);
  gl.glBufferData(gl.GL_ARRAY_BUFFER, data.byteLength, data, gl.GL_STATIC_DRAW);
}

/** Throws unless every pixel of the rectangle has the colour (0 to 1, three or four channels). */
export function probe(gl: GL, [x, y, w, h]: number[], colour: number[], tolerance: number): void {
  const pixels = new Uint8Array(w * h * 4);
  gl.glReadPixels(x, y, w, h, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, pixels);
  for (let i = 0; i < pixels.length; i += 4) {
    if (colour.every((c, k) => Math.abs(pixels[i + k] / 255 - c) <= tolerance)) continue;
    const want = colour.map((c) => Math.round(c * 255));
    throw new Error(`pixel ${x + i / 4 % w},${y + Math.floor(i / 4 / w)} is ${pixels.slice(i, i + 4)}, not ${want}`);
  }
}
