import { assert, assertEquals } from "@std/assert";
import {
  buildProgram,
  compileShader,
  drawQuad,
  expectError,
  expectPixel,
  getInteger,
  getText,
  glTest,
} from "../../support/gl.ts";
import { assemble, fragmentWith, GREEN, link, recompile, RED, VERTEX } from "./sources.ts";

const both = { api: "both" } as const;

glTest("a new program has nothing", both, (gl) => {
  const program = gl.glCreateProgram();
  for (
    const name of [
      "DELETE_STATUS",
      "LINK_STATUS",
      "VALIDATE_STATUS",
      "INFO_LOG_LENGTH",
      "ATTACHED_SHADERS",
      "ACTIVE_ATTRIBUTES",
      "ACTIVE_ATTRIBUTE_MAX_LENGTH",
      "ACTIVE_UNIFORMS",
      "ACTIVE_UNIFORM_MAX_LENGTH",
      "ACTIVE_UNIFORM_BLOCKS",
      "ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH",
      "TRANSFORM_FEEDBACK_VARYINGS",
      "TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH",
      "PROGRAM_BINARY_LENGTH",
      "PROGRAM_BINARY_RETRIEVABLE_HINT",
    ] as const
  ) {
    const value = new Int32Array([7]);
    gl.glGetProgramiv(program, gl[`GL_${name}`], value);
    assertEquals(value[0], 0, name);
  }
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glUseProgram(program));
  expectError(gl, gl.GL_INVALID_OPERATION, () => assertEquals(gl.glGetAttribLocation(program, "a"), -1));
  expectError(gl, gl.GL_INVALID_OPERATION, () => assertEquals(gl.glGetUniformLocation(program, "a"), -1));
  expectError(gl, gl.GL_INVALID_OPERATION, () => assertEquals(gl.glGetFragDataLocation(program, "a"), -1));
});

glTest("a shader attaches without source, to several programs, but once to each", both, (gl) => {
  const [shader, first, second] = [gl.glCreateShader(gl.GL_VERTEX_SHADER), gl.glCreateProgram(), gl.glCreateProgram()];
  gl.glAttachShader(first, shader);
  gl.glAttachShader(second, shader);
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glAttachShader(first, shader));
  gl.glDetachShader(first, shader);
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glDetachShader(first, shader));
  assertEquals([first, second].map((each) => getInteger(gl.glGetProgramiv, each, gl.GL_ATTACHED_SHADERS)), [0, 1]);
  assertEquals(link(gl, second), 0);
  assertEquals(
    getInteger(gl.glGetProgramiv, second, gl.GL_INFO_LOG_LENGTH),
    getText(gl.glGetProgramInfoLog, second).length + 1,
  );
});

glTest("ES takes one shader for each stage, and needs both", { api: "gles" }, (gl) => {
  const { program, fragment } = assemble(gl);
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glAttachShader(program, gl.glCreateShader(gl.GL_VERTEX_SHADER)));
  gl.glDetachShader(program, fragment);
  assertEquals(link(gl, program), 0);
  assertEquals(link(gl, gl.glCreateProgram()), 0);
});

glTest("several shaders of one stage link into one, and macros do not leak", (gl) => {
  const { program } = assemble(
    gl,
    "attribute vec4 position; void main() { gl_Position = position; }",
    "#define GREEN 0.0\nfloat shared_; vec4 shade(); void main() { shared_ = 1.0; gl_FragColor = shade(); }",
  );
  assertEquals(link(gl, program), 0);
  const library =
    "#ifndef GREEN\n#define GREEN 1.0\n#endif\nfloat shared_; vec4 shade() { return vec4(0, GREEN, shared_, 1); }";
  gl.glAttachShader(program, compileShader(gl, gl.GL_FRAGMENT_SHADER, library));
  assertEquals(link(gl, program), 1);
  gl.glUseProgram(program);
  drawQuad(gl);
  expectPixel(gl, 0, 0, [0, 255, 255]);
});

glTest("glGetAttachedShaders honours maxCount and a NULL count", both, (gl) => {
  const { program, vertex, fragment } = assemble(gl);
  const attached = (maxCount: number, count: Int32Array | null) => {
    const names = new Uint32Array(3).fill(77);
    gl.glGetAttachedShaders(program, maxCount, count, names);
    return [count?.[0], ...names];
  };
  assertEquals(attached(3, new Int32Array(1)), [2, vertex, fragment, 77]);
  assertEquals(attached(1, new Int32Array(1)), [1, vertex, 77, 77]);
  assertEquals(attached(0, new Int32Array([7])), [0, 77, 77, 77]);
  assertEquals(attached(2, null), [undefined, vertex, fragment, 77]);
});

glTest("deleting a shader waits until no program has it", both, (gl) => {
  const { program, vertex, fragment } = assemble(gl);
  const other = gl.glCreateProgram();
  gl.glAttachShader(other, vertex);
  for (const name of [vertex, vertex, fragment, 0]) gl.glDeleteShader(name);
  assertEquals(getInteger(gl.glGetShaderiv, vertex, gl.GL_DELETE_STATUS), 1);
  assertEquals(link(gl, program), 1);
  gl.glDeleteProgram(program);
  assertEquals([gl.glIsProgram(program), gl.glIsShader(vertex), gl.glIsShader(fragment)], [0, 1, 0]);
  gl.glDetachShader(other, vertex);
  assertEquals(gl.glIsShader(vertex), 0);
});

glTest("deleting a program waits while it is in use", both, (gl) => {
  const program = buildProgram(gl, VERTEX, RED);
  gl.glDeleteProgram(program);
  gl.glDeleteProgram(0);
  gl.glUseProgram(program);
  assertEquals(getInteger(gl.glGetProgramiv, program, gl.GL_DELETE_STATUS), 1);
  assertEquals(getInteger(gl.glGetIntegerv, gl.GL_CURRENT_PROGRAM), program);
  drawQuad(gl);
  expectPixel(gl, 0, 0, [255, 0, 0]);
  gl.glUseProgram(0);
  assertEquals(gl.glIsProgram(program), 0);
});

glTest("a link takes each shader's last compile, and goes into use at once", both, (gl) => {
  const { program, fragment } = assemble(gl);
  gl.glShaderSource(fragment, 1, [GREEN], null);
  link(gl, program);
  gl.glUseProgram(program);
  gl.glCompileShader(fragment);
  drawQuad(gl);
  expectPixel(gl, 0, 0, [255, 0, 0]);
  link(gl, program);
  gl.glDetachShader(program, fragment);
  drawQuad(gl);
  expectPixel(gl, 0, 0, [0, 255, 0]);
});

glTest("a failed relink keeps the executable that is in use", both, (gl) => {
  const { program, fragment } = assemble(gl, VERTEX, fragmentWith("uniform vec4 tint;", "tint"));
  link(gl, program);
  gl.glUseProgram(program);
  gl.glUniform4f(gl.glGetUniformLocation(program, "tint"), 0, 0, 1, 1);
  drawQuad(gl);
  recompile(gl, fragment, "nonsense");
  assertEquals(link(gl, program), 0);
  assertEquals(getInteger(gl.glGetProgramiv, program, gl.GL_ACTIVE_UNIFORMS), 0);
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glUseProgram(program));
  gl.glClear(gl.GL_COLOR_BUFFER_BIT);
  drawQuad(gl);
  expectPixel(gl, 0, 0, [0, 0, 255]);
});

glTest("programs of the same sources have their own uniforms, and a relink resets them", both, (gl) => {
  const programs = [0.25, 0.5].map((value) => {
    const program = buildProgram(gl, VERTEX, fragmentWith("uniform float level;", "vec4(level)"));
    gl.glUniform1f(gl.glGetUniformLocation(program, "level"), value);
    return program;
  });
  const levels = () =>
    programs.map((program) => {
      gl.glUseProgram(program);
      drawQuad(gl);
      const value = new Float32Array(1);
      gl.glGetUniformfv(program, gl.glGetUniformLocation(program, "level"), value);
      expectPixel(gl, 0, 0, [value[0] * 255]);
      return value[0];
    });
  assertEquals(levels(), [0.25, 0.5]);
  link(gl, programs[0]);
  assertEquals(levels(), [0, 0.5]);
});

glTest("samplers of different types on one unit fail validation and draws", both, (gl) => {
  const source = fragmentWith(
    "uniform sampler2D a; uniform samplerCube b;",
    "texture(a, vec2(0)) + texture(b, vec3(1))",
  );
  const program = buildProgram(gl, VERTEX, source);
  const valid = (
    name: number,
  ) => (gl.glValidateProgram(name), getInteger(gl.glGetProgramiv, name, gl.GL_VALIDATE_STATUS));
  const place = (a: number, b: number) => {
    gl.glUniform1i(gl.glGetUniformLocation(program, "a"), a);
    gl.glUniform1i(gl.glGetUniformLocation(program, "b"), b);
  };
  place(1, 2);
  assertEquals(valid(program), 1);
  place(2, 2);
  assertEquals(valid(program), 0);
  assert(getText(gl.glGetProgramInfoLog, program).length > 0);
  expectError(gl, gl.GL_INVALID_OPERATION, () => drawQuad(gl));
  assertEquals(valid(gl.glCreateProgram()), 0);
});

glTest("glProgramParameteri keeps the binary hint", both, (gl) => {
  const { program } = assemble(gl);
  gl.glProgramParameteri(program, gl.GL_PROGRAM_BINARY_RETRIEVABLE_HINT, 1);
  link(gl, program);
  assertEquals(getInteger(gl.glGetProgramiv, program, gl.GL_PROGRAM_BINARY_RETRIEVABLE_HINT), 1);
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glProgramParameteri(program, gl.GL_PROGRAM_BINARY_RETRIEVABLE_HINT, 2));
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glProgramParameteri(program, gl.GL_LINK_STATUS, 1));
});
