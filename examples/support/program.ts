import * as gl from "../../mod.ts";

/** Compiles and links a program in the current context. Throws with the info log if that fails. */
export function buildProgram(vertex: string, fragment: string): number {
  const program = gl.glCreateProgram();
  const [value, log] = [new Int32Array(1), new Uint8Array(4096)];
  const failure = (): Error => new Error(new TextDecoder().decode(log.subarray(0, value[0])));
  for (const [type, source] of [[gl.GL_VERTEX_SHADER, vertex], [gl.GL_FRAGMENT_SHADER, fragment]] as const) {
    const shader = gl.glCreateShader(type);
    gl.glShaderSource(shader, 1, [source], null);
    gl.glCompileShader(shader);
    gl.glGetShaderiv(shader, gl.GL_COMPILE_STATUS, value);
    if (!value[0]) {
      gl.glGetShaderInfoLog(shader, log.length, value, log);
      throw failure();
    }
    gl.glAttachShader(program, shader);
    gl.glDeleteShader(shader);
  }
  gl.glLinkProgram(program);
  gl.glGetProgramiv(program, gl.GL_LINK_STATUS, value);
  if (value[0]) return program;
  gl.glGetProgramInfoLog(program, log.length, value, log);
  throw failure();
}
