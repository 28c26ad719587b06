/** Small shaders that desktop GL and ES both take, and steps that several test files share. */
import { compileShader, getInteger, type GL } from "../../support/gl.ts";

export const HEAD = "#version 300 es\nprecision highp float;\n";
export const VERTEX = `${HEAD}in vec4 position; void main() { gl_Position = position; }`;
export const fragmentWith = (declarations: string, color: string) =>
  `${HEAD}${declarations}\nout vec4 color; void main() { color = ${color}; }`;
export const RED = fragmentWith("", "vec4(1, 0, 0, 1)");
export const GREEN = fragmentWith("", "vec4(0, 1, 0, 1)");

export function recompile(gl: GL, shader: number, source: string): number {
  gl.glShaderSource(shader, 1, [source], null);
  gl.glCompileShader(shader);
  return getInteger(gl.glGetShaderiv, shader, gl.GL_COMPILE_STATUS);
}

export function link(gl: GL, program: number): number {
  gl.glLinkProgram(program);
  return getInteger(gl.glGetProgramiv, program, gl.GL_LINK_STATUS);
}

/** A program with two compiled shaders attached, not yet linked. */
export function assemble(gl: GL, vertexSource = VERTEX, fragmentSource = RED) {
  const program = gl.glCreateProgram();
  const vertex = compileShader(gl, gl.GL_VERTEX_SHADER, vertexSource);
  const fragment = compileShader(gl, gl.GL_FRAGMENT_SHADER, fragmentSource);
  gl.glAttachShader(program, vertex);
  gl.glAttachShader(program, fragment);
  gl.glBindAttribLocation(program, 0, "position");
  return { program, vertex, fragment };
}

/** What `glGetActiveUniform` or one of its kind lists, as `name: [size, type]`. */
export function listActive(gl: GL, program: number, countName: number, getter: GL["glGetActiveUniform"]) {
  const entries = Array.from({ length: getInteger(gl.glGetProgramiv, program, countName) }, (_, index) => {
    const [length, size, type, name] = [new Int32Array(1), new Int32Array(1), new Uint32Array(1), new Uint8Array(99)];
    getter(program, index, name.length, length, size, type, name);
    return [new TextDecoder().decode(name.subarray(0, length[0])), [size[0], type[0]]];
  });
  return Object.fromEntries(entries);
}
