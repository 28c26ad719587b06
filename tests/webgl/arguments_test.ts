import { assertEquals, assertThrows } from "@std/assert";
import { clearTo, expectError, useProgram, webglTest } from "./support.ts";

const ARRAYS = `precision mediump float; uniform vec2 pairs[2]; uniform bvec2 flags; uniform int count;
  void main() { gl_FragColor = vec4(pairs[0] + pairs[1], flags) * float(count); }`;

webglTest("numbers are converted as Web IDL says", {}, (gl) => {
  gl.scissor("3", 2 ** 32 + 1, [7], 1.9);
  assertEquals(gl.getParameter(gl.SCISSOR_BOX), new Int32Array([3, 1, 7, 1]));
  gl.stencilMask(-2);
  assertEquals(gl.getParameter(gl.STENCIL_WRITEMASK), 0xfffffffe);
  gl.colorMask("", {}, 0, 0.5);
  assertEquals(gl.getParameter(gl.COLOR_WRITEMASK), [false, true, false, true]);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  for (const [size, bytes] of [["12", 12], [5.8, 5], [NaN, 0], [new SharedArrayBuffer(6), 6]]) {
    gl.bufferData(gl.ARRAY_BUFFER, size, gl.STATIC_DRAW);
    assertEquals(gl.getBufferParameter(gl.ARRAY_BUFFER, gl.BUFFER_SIZE), bytes);
  }
});

webglTest("a wrong type, count or receiver throws a TypeError", {}, (gl) => {
  assertThrows(() => gl.bindBuffer(gl.ARRAY_BUFFER, gl.createTexture()), TypeError, "bindBuffer: the buffer must be");
  assertThrows(() => gl.compileShader(null), TypeError, "must be a WebGLShader");
  assertThrows(() => gl.uniform1fv(null, 1), TypeError, "uniform1fv: data must be an array");
  assertThrows(() => gl.viewport(0, 0, 1), TypeError, "viewport: needs 4 arguments, not 3");
  assertThrows(() => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA), TypeError, "takes 7 arguments");
  assertThrows(() => gl.flush.call({}), TypeError, "Illegal invocation");
});

webglTest("uniforms take any list, and come back in their own type", {}, (gl) => {
  const program = useProgram(gl, ARRAYS);
  const at = (name: string) => gl.getUniformLocation(program, name);
  gl.uniform2fv(at("pairs"), new Set([1, 2, "3", 4]));
  gl.uniform2iv(at("flags"), [0, 9]);
  gl.uniform1iv(at("count"), new Float64Array([-2.5]));
  const values = ["pairs[1]", "flags", "count"].map((name) => gl.getUniform(program, at(name)));
  assertEquals(values, [new Float32Array([3, 4]), [false, true], -2]);
  for (const list of [[], [1, 2, 3]]) expectError(gl, gl.INVALID_VALUE, () => gl.uniform2fv(at("pairs"), list));
});

webglTest("offsets and lengths count elements", { versions: [2] }, (gl) => {
  const program = useProgram(gl, ARRAYS);
  const pairs = gl.getUniformLocation(program, "pairs");
  gl.uniform2fv(pairs, [0, 1, 2, 3, 4, 5], 3, 2);
  assertEquals(gl.getUniform(program, pairs), new Float32Array([3, 4]));
  expectError(gl, gl.INVALID_VALUE, () => gl.uniform2fv(pairs, [0, 1, 2], 2, 2));

  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Uint16Array([1, 2, 3, 4, 5]), gl.STATIC_DRAW, 1, 3);
  gl.bufferSubData(gl.ARRAY_BUFFER, 2, new DataView(new Uint16Array([8, 9]).buffer), 2);
  const read = new Uint16Array(5);
  gl.getBufferSubData(gl.ARRAY_BUFFER, 0, read, 1, 3);
  assertEquals([...read], [0, 2, 9, 4, 0]);
  expectError(gl, gl.INVALID_VALUE, () => gl.getBufferSubData(gl.ARRAY_BUFFER, 0, read, 6));

  gl.clearBufferfv(gl.COLOR, 0, [9, 1, 0, 1, 1], 1);
  const pixel = new Uint8Array(6);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel, 2);
  assertEquals([...pixel], [0, 0, 255, 0, 255, 255]);
});

webglTest("an offset needs a pixel buffer, and an array needs none", { versions: [2] }, (gl) => {
  const read = (into: unknown) => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, into);
  clearTo(gl, 1, 2, 3, 4);
  expectError(gl, gl.INVALID_OPERATION, () => read(0));
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, gl.createBuffer());
  gl.bufferData(gl.PIXEL_PACK_BUFFER, 8, gl.STREAM_READ);
  expectError(gl, gl.INVALID_OPERATION, () => read(new Uint8Array(4)));
  read(4);
  const bytes = new Uint8Array(8);
  gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, bytes);
  assertEquals([...bytes], [0, 0, 0, 0, 1, 2, 3, 4]);
});

webglTest("only the version's own enums and methods are exposed", {}, (gl, version) => {
  const [RASTERIZER_DISCARD, PRIMITIVE_RESTART_FIXED_INDEX] = [0x8c89, 0x8d69];
  expectError(gl, version === 1 ? gl.INVALID_ENUM : gl.NO_ERROR, () => gl.disable(RASTERIZER_DISCARD));
  expectError(gl, gl.INVALID_ENUM, () => gl.disable(PRIMITIVE_RESTART_FIXED_INDEX));
  assertEquals(["RASTERIZER_DISCARD" in gl, "texStorage2D" in gl], [version === 2, version === 2]);
});

webglTest("each kind of error is kept once, in order", {}, (gl) => {
  for (let i = 0; i < 2; i++) {
    gl.lineWidth(-1);
    gl.enable(0);
  }
  assertEquals([gl.getError(), gl.getError(), gl.getError()], [gl.INVALID_VALUE, gl.INVALID_ENUM, gl.NO_ERROR]);
});
