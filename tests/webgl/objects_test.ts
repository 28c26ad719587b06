import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { createGL, expectError, useProgram, webglTest } from "./support.ts";

webglTest("objects cannot be constructed, and take any property", {}, (gl) => {
  const buffer = Object.assign(gl.createBuffer(), { name: 77, deleted: true, id: "mine" });
  assertThrows(() => new buffer.constructor(), TypeError, "Illegal constructor");
  assertEquals(`${buffer}`, "[object WebGLBuffer]");
  gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
  assertStrictEquals(gl.getParameter(gl.ARRAY_BUFFER_BINDING), buffer);
  assertEquals(Object.keys(buffer), ["name", "deleted", "id"]);
});

webglTest("an object of another context is refused", {}, async (gl, version) => {
  const other = await createGL(version);
  using _canvas = other.canvas;
  const [own, foreign] = [gl, other].map((context) => context.createTexture());
  gl.bindTexture(gl.TEXTURE_2D, own);
  other.bindTexture(gl.TEXTURE_2D, foreign);
  expectError(gl, gl.INVALID_OPERATION, () => gl.bindTexture(gl.TEXTURE_2D, foreign));
  expectError(gl, gl.INVALID_OPERATION, () => gl.deleteTexture(foreign));
  assertEquals([gl.isTexture(foreign), gl.isTexture(own), other.isTexture(foreign)], [false, true, true]);
});

webglTest("a deleted texture cannot be bound, but stays attached to an unbound framebuffer", {}, (gl) => {
  const [texture, framebuffer] = [gl.createTexture(), gl.createFramebuffer()];
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.deleteTexture(texture);
  gl.deleteTexture(texture);
  expectError(gl, gl.INVALID_OPERATION, () => gl.bindTexture(gl.TEXTURE_2D, texture));
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  const pname = gl.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME;
  assertStrictEquals(gl.getFramebufferAttachmentParameter(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, pname), texture);
});

webglTest("a deleted program lives while it is in use", {}, (gl) => {
  const program = useProgram(gl);
  const [shader] = gl.getAttachedShaders(program);
  gl.deleteShader(shader);
  gl.deleteProgram(program);
  assertStrictEquals(gl.getParameter(gl.CURRENT_PROGRAM), program);
  assertStrictEquals(gl.getAttachedShaders(program)[0], shader);
  assert(gl.getProgramParameter(program, gl.DELETE_STATUS));
  gl.useProgram(null);
  assertEquals([gl.isProgram(program), gl.isShader(shader)], [false, false]);
  assertEquals(expectError(gl, gl.INVALID_VALUE, () => gl.getProgramParameter(program, gl.DELETE_STATUS)), null);
});

webglTest("a uniform location is good for one link of one program", {}, (gl) => {
  const first = useProgram(gl);
  const location = gl.getUniformLocation(first, "tint");
  useProgram(gl);
  expectError(gl, gl.INVALID_OPERATION, () => gl.uniform4f(location, 1, 2, 3, 4));
  gl.useProgram(first);
  gl.uniform4f(location, 1, 2, 3, 4);
  assertEquals(gl.getUniform(first, location), new Float32Array([1, 2, 3, 4]));
  gl.linkProgram(first);
  expectError(gl, gl.INVALID_OPERATION, () => gl.uniform4f(location, 1, 2, 3, 4));
  gl.uniform4f(null, 1, 2, 3, 4);
});

webglTest("names are checked", {}, (gl, version) => {
  const program = useProgram(gl);
  const longest = "a".repeat(version === 1 ? 256 : 1024);
  assertEquals(gl.getUniformLocation(program, longest), null);
  expectError(gl, gl.INVALID_VALUE, () => gl.getUniformLocation(program, `${longest}a`));
  assertEquals(expectError(gl, gl.INVALID_VALUE, () => gl.getAttribLocation(program, "at\0")), -1);
  expectError(gl, gl.INVALID_OPERATION, () => gl.bindAttribLocation(program, 1, "webgl_at"));
});

webglTest("a shader's source comes back as it was given", {}, (gl) => {
  const source = "/* \0 \ud800 é */ void main() {}";
  const shader = gl.createShader(gl.VERTEX_SHADER);
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  assertEquals([gl.getShaderSource(shader), gl.getShaderParameter(shader, gl.COMPILE_STATUS)], [source, true]);
});
