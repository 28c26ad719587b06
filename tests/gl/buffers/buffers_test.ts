import { assertEquals, assertThrows } from "@std/assert";
import { createBuffer, drawQuad, expectError, generate, getInteger, type GL, glTest } from "../../support/gl.ts";
import { build, colored, feed, picture, STRIP } from "../draw/scene.ts";

const BOTH = { api: "both" } as const;
const PRIMARIES = [[1, 0, 0, 1], [0, 1, 0, 1], [0, 0, 1, 1], [1, 0, 0, 1]];

function contents(gl: GL, target: number, size: number) {
  const bytes = new Uint8Array(size);
  gl.glGetBufferSubData(target, 0, size, bytes);
  return [...bytes];
}

/** The vertices before the four that are drawn, and after: they pick the ring, new storage or a copy in order. */
for (const [before, after] of [[0, 0], [0, 50_000], [5000, 0], [50_000, 50_000]]) {
  glTest(
    `a write between draws is seen by the second alone (vertex ${before} of ${before + after + 4})`,
    (gl, _, api) => {
      colored(gl, api);
      feed(gl, 0, 2, [...new Array(before * 2).fill(0), ...STRIP]);
      feed(gl, 1, 4, new Array((before + 4 + after) * 4).fill(0));
      PRIMARIES.forEach((color, x) => {
        const colors = new Float32Array(x === 2 ? (before + 4) * 4 : 16).map((_, i) => color[i % 4]);
        gl.glBufferSubData(gl.GL_ARRAY_BUFFER, x === 2 ? 0 : before * 16, colors.byteLength, colors);
        gl.glViewport(x, 0, 1, 4);
        gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, before, 4);
      });
      assertEquals(picture(gl, 4, 1), "RGBR");
    },
  );
}

glTest("uniform buffers are read by range, and as they were at each draw", BOTH, (gl, _, api) => {
  const program = build(
    gl,
    api,
    "void main() { gl_Position = position; }",
    "layout(std140) uniform Look { vec4 color; }; void main() { result = color; }",
  );
  gl.glUniformBlockBinding(program, 0, 3);
  const buffer = createBuffer(gl, gl.GL_UNIFORM_BUFFER, new Float32Array(256));
  PRIMARIES.forEach((color, x) => {
    const offset = x < 2 ? 256 : 512;
    gl.glBufferSubData(gl.GL_UNIFORM_BUFFER, offset, 16, new Float32Array(color));
    gl.glBindBufferRange(gl.GL_UNIFORM_BUFFER, 3, buffer, offset, 16);
    gl.glViewport(x, 0, 1, 4);
    drawQuad(gl);
  });
  assertEquals(picture(gl, 4, 1), "RGBR");
});

glTest("bytes are copied between buffers at any offset", (gl) => {
  createBuffer(gl, gl.GL_COPY_READ_BUFFER, new Uint8Array([1, 2, 3, 4, 5]));
  createBuffer(gl, gl.GL_COPY_WRITE_BUFFER, new Uint8Array(6));
  gl.glCopyBufferSubData(gl.GL_COPY_READ_BUFFER, gl.GL_COPY_WRITE_BUFFER, 1, 2, 3);
  assertEquals(contents(gl, gl.GL_COPY_WRITE_BUFFER, 6), [0, 0, 2, 3, 4, 0]);
  const overlapping = () => gl.glCopyBufferSubData(gl.GL_COPY_READ_BUFFER, gl.GL_COPY_READ_BUFFER, 0, 1, 2);
  expectError(gl, gl.GL_INVALID_VALUE, overlapping);
});

glTest("a mapping is written back when it is flushed or unmapped", { mesa: false }, (gl) => {
  const target = gl.GL_ARRAY_BUFFER;
  createBuffer(gl, target, new Uint8Array([1, 2, 3, 4]));
  const whole = gl.glMapBuffer(target, gl.GL_READ_WRITE);
  whole[0] += whole[3];
  assertEquals(gl.glUnmapBuffer(target), gl.GL_TRUE);
  whole[1] = 99;
  gl.glMapBufferRange(target, 2, 2, gl.GL_MAP_WRITE_BIT | gl.GL_MAP_FLUSH_EXPLICIT_BIT).set([7, 8]);
  gl.glFlushMappedBufferRange(target, 1, 1);
  gl.glUnmapBuffer(target);
  assertEquals(contents(gl, target, 4), [5, 2, 3, 8]);
});

glTest("buffer calls refuse bad targets, ranges and states", BOTH, (gl) => {
  const target = gl.GL_ARRAY_BUFFER;
  const data = new Uint8Array(8);
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glBindBuffer(gl.GL_TEXTURE_2D, 0));
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glBufferData(target, 8, data, gl.GL_STATIC_DRAW));
  const buffer = createBuffer(gl, target, data);
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glBufferData(target, -1, null, gl.GL_STATIC_DRAW));
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glBufferData(target, 8, data, gl.GL_RGBA));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glBufferSubData(target, 4, 8, data));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glBindBufferRange(gl.GL_UNIFORM_BUFFER, 0, buffer, 1, 4));
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glUnmapBuffer(target));
  gl.glMapBufferRange(target, 2, 4, gl.GL_MAP_READ_BIT);
  assertEquals(getInteger(gl.glGetBufferParameteriv, target, gl.GL_BUFFER_MAP_OFFSET), 2);
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glBufferSubData(target, 0, 8, data));
});

glTest("a name is a buffer from its first binding until it is deleted", BOTH, (gl) => {
  const buffer = generate(gl.glGenBuffers);
  assertEquals(gl.glIsBuffer(buffer), gl.GL_FALSE);
  gl.glBindBuffer(gl.GL_ARRAY_BUFFER, buffer);
  assertEquals(gl.glIsBuffer(buffer), gl.GL_TRUE);
  gl.glDeleteBuffers(1, [buffer]);
  assertEquals([gl.glIsBuffer(buffer), getInteger(gl.glGetIntegerv, gl.GL_ARRAY_BUFFER_BINDING)], [gl.GL_FALSE, 0]);
});

glTest("a failed allocation or a short array keeps the old contents", { mesa: false }, (gl) => {
  const target = gl.GL_ARRAY_BUFFER;
  createBuffer(gl, target, new Uint8Array([1, 2]));
  expectError(gl, gl.GL_OUT_OF_MEMORY, () => gl.glBufferData(target, 2 ** 40, null, gl.GL_STATIC_DRAW));
  assertThrows(
    () => gl.glBufferData(target, 8, new Uint8Array(4), gl.GL_STATIC_DRAW),
    RangeError,
    "glBufferData: data",
  );
  assertEquals(contents(gl, target, 2), [1, 2]);
});
