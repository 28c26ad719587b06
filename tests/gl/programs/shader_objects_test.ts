import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { compileShader, expectError, getInteger, getText, glTest } from "../../support/gl.ts";
import { recompile, VERTEX } from "./sources.ts";

const both = { api: "both" } as const;

glTest("shaders and programs share one name space", both, (gl) => {
  const [shader, program] = [gl.glCreateShader(gl.GL_FRAGMENT_SHADER), gl.glCreateProgram()];
  assert(shader !== 0 && program !== 0 && shader !== program);
  assertEquals([shader, program, 0, 999].map((name) => gl.glIsShader(name)), [1, 0, 0, 0]);
  assertEquals([shader, program, 0, 999].map((name) => gl.glIsProgram(name)), [0, 1, 0, 0]);
  expectError(gl, gl.GL_INVALID_ENUM, () => assertEquals(gl.glCreateShader(gl.GL_TEXTURE_2D), 0));
});

glTest("an unknown name is an invalid value, the wrong kind an invalid operation; outputs stay", both, (gl) => {
  const [shader, program] = [gl.glCreateShader(gl.GL_VERTEX_SHADER), gl.glCreateProgram()];
  const [ints, names, text] = [new Int32Array([7]), new Uint32Array([7]), new Uint8Array([7, 7])];
  const shaderCalls = [
    (name: number) => gl.glShaderSource(name, 1, [""], null),
    (name: number) => gl.glCompileShader(name),
    (name: number) => gl.glDeleteShader(name),
    (name: number) => gl.glAttachShader(program, name),
    (name: number) => gl.glDetachShader(program, name),
    (name: number) => gl.glGetShaderiv(name, gl.GL_SHADER_TYPE, ints),
    (name: number) => gl.glGetShaderSource(name, 2, ints, text),
    (name: number) => gl.glGetShaderInfoLog(name, 2, ints, text),
  ];
  const programCalls = [
    (name: number) => gl.glLinkProgram(name),
    (name: number) => gl.glUseProgram(name),
    (name: number) => gl.glValidateProgram(name),
    (name: number) => gl.glDeleteProgram(name),
    (name: number) => gl.glAttachShader(name, shader),
    (name: number) => gl.glDetachShader(name, shader),
    (name: number) => gl.glBindAttribLocation(name, 0, "a"),
    (name: number) => gl.glGetAttribLocation(name, "a"),
    (name: number) => gl.glGetUniformLocation(name, "a"),
    (name: number) => gl.glGetProgramiv(name, gl.GL_LINK_STATUS, ints),
    (name: number) => gl.glGetProgramInfoLog(name, 2, ints, text),
    (name: number) => gl.glGetAttachedShaders(name, 1, ints, names),
    (name: number) => gl.glGetActiveAttrib(name, 0, 2, ints, ints, names, text),
    (name: number) => gl.glGetActiveUniform(name, 0, 2, ints, ints, names, text),
    (name: number) => gl.glGetUniformiv(name, 0, ints),
  ];
  for (const [calls, wrong] of [[shaderCalls, program], [programCalls, shader]] as const) {
    for (const call of calls) {
      expectError(gl, gl.GL_INVALID_VALUE, () => call(999));
      expectError(gl, gl.GL_INVALID_OPERATION, () => call(wrong));
    }
  }
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glGetShaderiv(shader, gl.GL_LINK_STATUS, ints));
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glGetProgramiv(program, gl.GL_COMPILE_STATUS, ints));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glShaderSource(shader, -1, [""], null));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glGetShaderSource(shader, -1, ints, text));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glGetShaderInfoLog(shader, -1, ints, text));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glGetProgramInfoLog(program, -1, ints, text));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glGetAttachedShaders(program, -1, ints, names));
  assertEquals([...ints, ...names, ...text], [7, 7, 7, 7]);
});

glTest("a new shader has its type and nothing else", both, (gl) => {
  const shader = gl.glCreateShader(gl.GL_FRAGMENT_SHADER);
  const names = [gl.GL_DELETE_STATUS, gl.GL_COMPILE_STATUS, gl.GL_INFO_LOG_LENGTH, gl.GL_SHADER_SOURCE_LENGTH];
  assertEquals(names.map((name) => getInteger(gl.glGetShaderiv, shader, name)), [0, 0, 0, 0]);
  assertEquals(getInteger(gl.glGetShaderiv, shader, gl.GL_SHADER_TYPE), gl.GL_FRAGMENT_SHADER);
  assertEquals(getText(gl.glGetShaderSource, shader), "");
  gl.glCompileShader(shader);
  assertEquals(getInteger(gl.glGetShaderiv, shader, gl.GL_COMPILE_STATUS), 0);
});

glTest("glShaderSource honours count and length", both, (gl) => {
  const shader = gl.glCreateShader(gl.GL_VERTEX_SHADER);
  const stored = (count: number, strings: (string | Uint8Array)[], lengths: number[] | null) => {
    gl.glShaderSource(shader, count, strings, lengths && new Int32Array(lengths));
    return [getText(gl.glGetShaderSource, shader), getInteger(gl.glGetShaderiv, shader, gl.GL_SHADER_SOURCE_LENGTH)];
  };
  assertEquals(stored(2, ["ab", "cd", "ef"], null), ["abcd", 5]);
  assertEquals(stored(3, ["ab", "cd", "ef"], [1, -1, 0]), ["acd", 4]);
  assertEquals(stored(2, ["a\0b", new Uint8Array([99, 0, 100])], null), ["ac", 3]);
  assertEquals(stored(1, ["é€x"], [5]), ["é€", 6]);
  assertEquals(stored(2, [new Uint8Array([0xC3]), new Uint8Array([0xA9])], [1, 1]), ["é", 3]);
  assertEquals(stored(1, [""], null), ["", 1]);
});

glTest("glShaderSource copies, keeps bytes that are not UTF-8, and does not parse", both, (gl) => {
  const shader = compileShader(gl, gl.GL_VERTEX_SHADER, VERTEX);
  const bytes = new Uint8Array([33, 0xE9, 33]);
  gl.glShaderSource(shader, 1, [bytes], null);
  bytes.fill(65);
  const text = new Uint8Array(5).fill(7);
  gl.glGetShaderSource(shader, 5, null, text);
  assertEquals([...text], [33, 0xE9, 33, 0, 7]);
  assertEquals(getInteger(gl.glGetShaderiv, shader, gl.GL_COMPILE_STATUS), 1);
});

glTest("a text is cut to bufSize, with its NUL", both, (gl) => {
  const shader = gl.glCreateShader(gl.GL_VERTEX_SHADER);
  gl.glShaderSource(shader, 1, ["abc"], null);
  const read = (size: number) => {
    const [length, text] = [new Int32Array([7]), new Uint8Array(5).fill(7)];
    gl.glGetShaderSource(shader, size, length, text);
    return [...length, ...text];
  };
  assertEquals(read(0), [0, 7, 7, 7, 7, 7]);
  assertEquals(read(1), [0, 0, 7, 7, 7, 7]);
  assertEquals(read(3), [2, 97, 98, 0, 7, 7]);
  assertEquals(read(5), [3, 97, 98, 99, 0, 7]);
});

glTest("each compile replaces the status and the log", both, (gl) => {
  const shader = gl.glCreateShader(gl.GL_VERTEX_SHADER);
  assertEquals(recompile(gl, shader, "void main() { nonsense; }"), 0);
  const log = getText(gl.glGetShaderInfoLog, shader);
  assert(log.includes("nonsense"));
  assertEquals(getInteger(gl.glGetShaderiv, shader, gl.GL_INFO_LOG_LENGTH), log.length + 1);
  assertEquals(recompile(gl, shader, VERTEX), 1);
  assertEquals(getInteger(gl.glGetShaderiv, shader, gl.GL_INFO_LOG_LENGTH), 0);
});

glTest("the log has the form that engines parse", { mesa: false }, (gl) => {
  const shader = gl.glCreateShader(gl.GL_VERTEX_SHADER);
  recompile(gl, shader, "void main() {\n  nonsense;\n}");
  assertMatch(getText(gl.glGetShaderInfoLog, shader), /^ERROR: 0:2: /);
});

glTest("what C leaves undefined throws and changes nothing", { mesa: false }, (gl) => {
  const shader = gl.glCreateShader(gl.GL_VERTEX_SHADER);
  gl.glShaderSource(shader, 1, ["abc"], null);
  const length = new Int32Array([7]);
  assertThrows(() => gl.glShaderSource(shader, 2, ["x"], null), RangeError, "glShaderSource");
  assertThrows(() => gl.glShaderSource(shader, 2, ["x", "y"], [1]), RangeError, "length");
  assertThrows(() => gl.glShaderSource(shader, 1, ["x"], [3]), RangeError, "string[0]");
  assertThrows(() => gl.glShaderSource(shader, 1, "x" as never, null), TypeError, "string");
  assertThrows(() => gl.glGetShaderSource(shader, 9, length, new Uint8Array(2)), RangeError, "source");
  assertThrows(() => gl.glGetShaderiv(shader, gl.GL_SHADER_TYPE, new Int32Array(0)), RangeError, "params");
  assertEquals([length[0], getText(gl.glGetShaderSource, shader)], [7, "abc"]);
});

glTest("glGetShaderPrecisionFormat", both, (gl) => {
  const format = (stage: number, type: number) => {
    const [range, precision] = [new Int32Array(2), new Int32Array(1)];
    gl.glGetShaderPrecisionFormat(stage, type, range, precision);
    return [...range, ...precision];
  };
  assertEquals(format(gl.GL_FRAGMENT_SHADER, gl.GL_HIGH_FLOAT), [127, 127, 23]);
  assertEquals(format(gl.GL_VERTEX_SHADER, gl.GL_HIGH_INT)[2], 0);
  expectError(gl, gl.GL_INVALID_ENUM, () => format(gl.GL_FLOAT, gl.GL_HIGH_FLOAT));
  expectError(gl, gl.GL_INVALID_ENUM, () => format(gl.GL_VERTEX_SHADER, gl.GL_FLOAT));
});

glTest("there are no binary formats", { api: "both", mesa: false }, (gl) => {
  assertEquals(getInteger(gl.glGetIntegerv, gl.GL_NUM_SHADER_BINARY_FORMATS), 0);
  assertEquals(getInteger(gl.glGetIntegerv, gl.GL_NUM_PROGRAM_BINARY_FORMATS), 0);
  assertEquals(getInteger(gl.glGetIntegerv, gl.GL_SHADER_COMPILER), 1);
  const [shader, program, bytes] = [gl.glCreateShader(gl.GL_VERTEX_SHADER), gl.glCreateProgram(), new Uint8Array(4)];
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glShaderBinary(1, [shader], 1, bytes, 4));
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glProgramBinary(program, 1, bytes, 4));
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glGetProgramBinary(program, 4, null, new Uint32Array(1), bytes));
  gl.glReleaseShaderCompiler();
  assertEquals(recompile(gl, shader, VERTEX), 1);
});
