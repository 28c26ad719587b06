import { assertEquals, assertThrows } from "@std/assert";
import { createBuffer, expectError, expectPixel, generate, glTest } from "../../support/gl.ts";
import { build, colored, feed, GREEN, picture, RED, solid, STRIP } from "./scene.ts";

const BOTH = { api: "both" } as const;

/** The type, one element, its size, whether it is normalised, and the pixel that it gives. */
const FORMATS = [
  ["UNSIGNED_BYTE", new Uint8Array([10, 20, 30, 40]), 4, true, [10, 20, 30, 40]],
  ["UNSIGNED_BYTE", new Uint8Array([10, 20, 30]), 3, true, [10, 20, 30, 255]],
  ["UNSIGNED_BYTE", new Uint8Array([1]), 1, false, [255, 0, 0, 255]],
  ["BYTE", new Int8Array([127, -128, 64]), 3, true, [255, 0, 129, 255]],
  ["SHORT", new Int16Array([0, 1]), 2, false, [0, 255, 0, 255]],
  ["UNSIGNED_SHORT", new Uint16Array([65535, 0, 32768]), 3, true, [255, 0, 128, 255]],
  ["INT", new Int32Array([0, 2 ** 30]), 2, true, [0, 128, 0, 255]],
  ["UNSIGNED_INT", new Uint32Array([0, 0, 1]), 3, false, [0, 0, 255, 255]],
  ["HALF_FLOAT", new Uint16Array([0x3800, 0x3c00, 0x3400]), 3, false, [128, 255, 64, 255]],
  ["FIXED", new Int32Array([0x8000, 0x4000]), 2, false, [128, 64, 0, 255]],
  ["UNSIGNED_INT_2_10_10_10_REV", new Uint32Array([1 << 30 | 1023 << 10 | 512]), 4, true, [128, 255, 0, 85]],
  ["INT_2_10_10_10_REV", new Uint32Array([1 << 30 | 511 << 20 | 1023 << 10 | 256]), 4, true, [128, 0, 255, 255]],
  ["DOUBLE", new Float64Array([0.25, 0.5]), 2, false, [64, 128, 0, 255]],
  ["UNSIGNED_BYTE", new Uint8Array([10, 20, 30, 40]), 0x80e1, true, [30, 20, 10, 40]],
] as const;

for (const [type, element, size, normalized, pixel] of FORMATS) {
  glTest(`an array of ${size > 4 ? "BGRA" : size} ${type} is read at any offset and stride`, (gl, _, api) => {
    colored(gl, api);
    feed(gl, 0, 2, STRIP);
    gl.glEnableVertexAttribArray(1);
    for (const [offset, gap] of [[0, 0], [1, 0], [4, 3], [8, 4]]) {
      const stride = element.byteLength + gap;
      const bytes = new Uint8Array(offset + 3 * stride + element.byteLength);
      for (let i = 0; i < 4; i++) bytes.set(new Uint8Array(element.buffer), offset + i * stride);
      createBuffer(gl, gl.GL_ARRAY_BUFFER, bytes);
      gl.glVertexAttribPointer(1, size, gl[`GL_${type}`], normalized, stride, offset);
      gl.glClear(gl.GL_COLOR_BUFFER_BIT);
      gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
      expectPixel(gl, 2, 1, pixel);
    }
  });
}

glTest("integer attributes keep their values, from arrays and as current values", BOTH, (gl, _, api) => {
  colored(gl, api, "", "ivec4", "(-1.0 / 255.0)");
  feed(gl, 0, 2, STRIP);
  gl.glVertexAttribI4i(1, -1, -2, -3, -4);
  gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
  expectPixel(gl, 0, 0, [1, 2, 3, 4], 0);
  createBuffer(gl, gl.GL_ARRAY_BUFFER, new Int8Array(12).map((_, i) => -10 - i % 3));
  gl.glVertexAttribIPointer(1, 3, gl.GL_BYTE, 0, 0);
  gl.glEnableVertexAttribArray(1);
  gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
  expectPixel(gl, 0, 0, [10, 11, 12, 0], 0);
});

glTest("a current value is seen by the draws after it alone", BOTH, (gl, _, api) => {
  colored(gl, api);
  feed(gl, 0, 2, STRIP);
  for (const x of [0, 1, 2]) {
    gl.glViewport(x, 0, 1, 4);
    gl.glVertexAttrib3f(1, +(x === 0), +(x === 1), +(x === 2));
    gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
  }
  assertEquals(picture(gl, 4, 1), "RGB.");
});

glTest("a divisor repeats each element", BOTH, (gl, _, api) => {
  build(
    gl,
    api,
    `layout(location = 1) in vec4 color; out vec4 shade;
    void main() { shade = color; gl_Position = vec4((position.x + float(2 * gl_InstanceID - 3)) / 4.0, position.yzw); }`,
    "in vec4 shade; void main() { result = shade; }",
  );
  feed(gl, 0, 2, STRIP);
  feed(gl, 1, 3, [1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 0]);
  for (const [divisor, expected] of [[1, "RGBR"], [3, "RRRG"], [2, "RRGG"]]) {
    gl.glVertexAttribDivisor(1, divisor);
    gl.glDrawArraysInstanced(gl.GL_TRIANGLE_STRIP, 0, 4, 4);
    assertEquals(picture(gl, 4, 1), expected);
  }
});

for (const mode of ["TRIANGLE_STRIP", "POINTS"]) {
  glTest(`sixteen arrays in sixteen buffers feed ${mode}`, { api: "gles" }, (gl, _, api) => {
    const locations = Array.from({ length: 15 }, (_, i) => i + 1);
    build(
      gl,
      api,
      `${locations.map((i) => `layout(location = ${i}) in float a${i};`).join("")} out float sum;
      void main() { sum = ${locations.map((i) => `a${i}`).join("+")}; gl_Position = position; gl_PointSize = 4.0; }`,
      "in float sum; void main() { result = vec4(sum / 255.0); }",
    );
    feed(gl, 0, 2, STRIP.map((value) => value * 0.9));
    for (const i of locations) feed(gl, i, 1, [i, i, i, i]);
    gl.glVertexAttribDivisor(14, 1);
    gl.glDrawArrays(gl[`GL_${mode}`], 0, 4);
    expectPixel(gl, 0, 0, [120, 120, 120, 120], 0);
  });
}

glTest("client memory is read at each draw", BOTH, (gl, _, api) => {
  colored(gl, api);
  const vertices = new Float32Array([9, 9, 9, 9, ...[0, 2, 4, 6].flatMap((i) => [STRIP[i], STRIP[i + 1], 1, 0])]);
  gl.glVertexAttribPointer(0, 2, gl.GL_FLOAT, false, 16, vertices);
  gl.glVertexAttribPointer(1, 2, gl.GL_FLOAT, false, 16, vertices.subarray(2));
  [0, 1].forEach((location) => gl.glEnableVertexAttribArray(location));
  gl.glViewport(0, 0, 2, 4);
  gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 1, 4);
  for (let i = 6; i < 20; i += 4) vertices.set([0, 1], i);
  gl.glViewport(2, 0, 2, 4);
  gl.glDrawElements(gl.GL_TRIANGLE_STRIP, 4, gl.GL_UNSIGNED_SHORT, new Uint16Array([1, 2, 3, 4]));
  assertEquals(picture(gl, 4, 1), "RRGG");
});

glTest("a vertex array keeps a buffer that is deleted while another is bound", BOTH, (gl, _, api) => {
  const setColor = solid(gl, api, RED);
  const vertexArray = generate(gl.glGenVertexArrays);
  gl.glBindVertexArray(vertexArray);
  const buffer = feed(gl, 0, 2, STRIP);
  gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
  gl.glBindVertexArray(0);
  gl.glDeleteBuffers(1, [buffer]);
  gl.glBindVertexArray(vertexArray);
  setColor(GREEN);
  gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
  expectPixel(gl, 3, 3, GREEN);
});

glTest("a count that is too large draws the vertices that the buffer has", (gl, _, api) => {
  solid(gl, api);
  feed(gl, 0, 2, [-1, -1, 3, -1, -1, 3]);
  gl.glDrawArrays(gl.GL_TRIANGLES, 0, 6);
  assertEquals(picture(gl, 4, 1), "GGGG");
});

glTest("an index past a buffer, or a draw past client memory, is refused", { mesa: false }, (gl, _, api) => {
  solid(gl, api);
  feed(gl, 0, 2, STRIP);
  expectError(
    gl,
    gl.GL_INVALID_OPERATION,
    () => gl.glDrawElements(gl.GL_POINTS, 1, gl.GL_UNSIGNED_BYTE, Uint8Array.of(4)),
  );
  gl.glBindBuffer(gl.GL_ARRAY_BUFFER, 0);
  gl.glVertexAttribPointer(0, 2, gl.GL_FLOAT, false, 0, new Float32Array(STRIP));
  assertThrows(() => gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 1, 4), RangeError, "glDrawArrays: attribute 0");
  assertEquals(picture(gl, 4, 1), "....");
});

glTest("attribute arrays refuse bad indices, sizes, types and strides", BOTH, (gl) => {
  createBuffer(gl, gl.GL_ARRAY_BUFFER, new Float32Array(4));
  const pointer = (index, size, type, stride) => () => gl.glVertexAttribPointer(index, size, type, false, stride, 0);
  expectError(gl, gl.GL_INVALID_VALUE, pointer(99, 4, gl.GL_FLOAT, 0));
  expectError(gl, gl.GL_INVALID_VALUE, pointer(0, 5, gl.GL_FLOAT, 0));
  expectError(gl, gl.GL_INVALID_ENUM, pointer(0, 4, gl.GL_RGBA, 0));
  expectError(gl, gl.GL_INVALID_VALUE, pointer(0, 4, gl.GL_FLOAT, -4));
  expectError(gl, gl.GL_INVALID_OPERATION, pointer(0, 3, gl.GL_INT_2_10_10_10_REV, 0));
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glVertexAttribIPointer(0, 4, gl.GL_FLOAT, 0, 0));
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glBindVertexArray(77));
});

glTest("glVertexAttrib fills in, normalises and unpacks", (gl) => {
  const current = () => {
    const value = new Float32Array(4);
    gl.glGetVertexAttribfv(2, gl.GL_CURRENT_VERTEX_ATTRIB, value);
    return [...value];
  };
  gl.glVertexAttrib2s(2, 3, -4);
  assertEquals(current(), [3, -4, 0, 1]);
  gl.glVertexAttrib4Nub(2, 0, 255, 0, 255);
  assertEquals(current(), [0, 1, 0, 1]);
  gl.glVertexAttribP3ui(2, gl.GL_INT_2_10_10_10_REV, false, 7 << 20 | 1023 << 10 | 5);
  assertEquals(current(), [5, -1, 7, 1]);
});
