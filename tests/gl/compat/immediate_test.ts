import { assertEquals, assertThrows } from "@std/assert";
import { buildProgram, createBuffer, expectError, expectPixel, getInteger, getText, glTest } from "../../support/gl.ts";
import { expectFloats, fill, sketch, usePixels } from "./support.ts";

glTest("every filled mode covers the same square", (gl) => {
  const [a, b, c, d] = [[1, 1], [3, 1], [3, 3], [1, 3]];
  usePixels(gl);
  for (
    const [mode, ...points] of [
      [gl.GL_TRIANGLES, a, b, c, a, c, d, a],
      [gl.GL_TRIANGLE_STRIP, a, b, d, c],
      [gl.GL_TRIANGLE_FAN, a, b, c, d],
      [gl.GL_QUADS, a, b, c, d, [0, 0], [4, 0], [4, 4]],
      [gl.GL_QUAD_STRIP, a, b, d, c],
      [gl.GL_POLYGON, a, b, c, d],
    ] as [number, ...number[][]][]
  ) {
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    gl.glBegin(mode);
    for (const point of points) gl.glVertex2iv(point);
    gl.glEnd();
    assertEquals(sketch(gl), ".... .ww. .ww. ....", `mode ${mode}`);
  }
});

glTest("each vertex keeps the attributes that were current when it was made", (gl) => {
  usePixels(gl);
  gl.glColor3f(1, 0, 0);
  gl.glRecti(0, 0, 1, 4);
  gl.glColor3ub(0, 255, 0);
  gl.glRectf(1, 0, 2, 4);
  gl.glFlush();
  gl.glBegin(gl.GL_POINTS);
  gl.glVertex2f(2.5, 0.5);
  gl.glColor3fv([0, 0, 1]);
  gl.glVertex2f(2.5, 1.5);
  gl.glEnd();
  gl.glTranslatef(3, 0, 0);
  gl.glRectdv([0, 0], [1, 1]);
  assertEquals(sketch(gl), "rg.. rg.. rgb. rggb");
  expectFloats([0, 0, 1, 1], gl.glGetFloatv, gl.GL_CURRENT_COLOR);
});

glTest("an unfinished primitive does not run into the next pair", (gl) => {
  gl.glBegin(gl.GL_TRIANGLES);
  gl.glVertex2f(-9, -9);
  gl.glVertex2f(9, -9);
  gl.glEnd();
  gl.glBegin(gl.GL_TRIANGLES);
  gl.glVertex2f(0, 9);
  gl.glEnd();
  assertEquals(sketch(gl), ".... .... .... ....");
});

glTest("batches of any size are drawn whole and in order", (gl) => {
  usePixels(gl);
  for (let i = 0; i < 10_000; i++) {
    gl.glColor3f(i < 9996 ? 1 : 0, i < 9996 ? 0 : 1, 0);
    gl.glRecti(i % 4, i < 4 ? 0 : 2, i % 4 + 1, 4);
  }
  assertEquals(sketch(gl), "gggg gggg rrrr rrrr");
});

glTest("calls that GL forbids between glBegin and glEnd are refused and do nothing", (gl) => {
  const [shader, program, out] = [gl.glCreateShader(gl.GL_VERTEX_SHADER), gl.glCreateProgram(), new Int32Array([7])];
  for (
    const call of [
      () => gl.glShaderSource(shader, 1, ["x"], null),
      () => gl.glGetShaderiv(shader, gl.GL_SHADER_TYPE, out),
      () => gl.glGetProgramiv(program, gl.GL_LINK_STATUS, out),
      () => assertEquals(gl.glCreateProgram(), 0),
      () => assertEquals(gl.glGetError(), 0),
      () => gl.glEnable(gl.GL_BLEND),
      () => gl.glBegin(gl.GL_POINTS),
      () => gl.glRectf(0, 0, 1, 1),
      () => gl.glNewList(1, gl.GL_COMPILE),
    ]
  ) {
    expectError(gl, gl.GL_INVALID_OPERATION, () => (gl.glBegin(gl.GL_POINTS), call(), gl.glEnd()));
  }
  assertEquals([out[0], getText(gl.glGetShaderSource, shader), gl.glIsEnabled(gl.GL_BLEND)], [7, "", 0]);
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glEnd());
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glBegin(99));
});

glTest("integer forms are normalised where GL says so", (gl) => {
  gl.glColor4us(65535, 0, 13107, 0);
  expectFloats([1, 0, 0.2, 0], gl.glGetFloatv, gl.GL_CURRENT_COLOR);
  gl.glColor3b(127, -128, 0);
  expectFloats([1, -1, 1 / 255, 1], gl.glGetFloatv, gl.GL_CURRENT_COLOR);
  gl.glNormal3sv([32767, -32768, 0]);
  expectFloats([1, -1, 0], gl.glGetFloatv, gl.GL_CURRENT_NORMAL);
  gl.glColorP4ui(gl.GL_UNSIGNED_INT_2_10_10_10_REV, 0x400003ff);
  expectFloats([1, 0, 0, 1 / 3], gl.glGetFloatv, gl.GL_CURRENT_COLOR);
  gl.glMultiTexCoord2i(gl.GL_TEXTURE2, 3, 4);
  gl.glActiveTexture(gl.GL_TEXTURE2);
  expectFloats([3, 4, 0, 1], gl.glGetFloatv, gl.GL_CURRENT_TEXTURE_COORDS);
});

glTest("generic attributes work between glBegin and glEnd, and attribute 0 makes the vertex", (gl) => {
  buildProgram(
    gl,
    `#version 330
     layout(location = 0) in vec4 position; layout(location = 5) in ivec3 tint; flat out ivec3 color;
     void main() { gl_Position = position; color = tint; }`,
    "#version 330\nflat in ivec3 color; out vec4 pixel; void main() { pixel = vec4(color, 1); }",
  );
  gl.glBegin(gl.GL_POINTS);
  gl.glVertexAttribI3i(5, 1, 0, 0);
  gl.glVertexAttrib2f(0, -0.75, -0.75);
  gl.glVertexAttribI3i(5, 0, 1, 1);
  gl.glVertex2f(0.75, -0.75);
  gl.glEnd();
  assertEquals(sketch(gl, 4, 1), "r..c");
});

glTest("flat shading takes each mode's provoking vertex", (gl) => {
  gl.glShadeModel(gl.GL_FLAT);
  for (const [mode, expected] of [[gl.GL_QUADS, "b"], [gl.GL_POLYGON, "r"]] as const) {
    gl.glBegin(mode);
    [[-1, -1], [1, -1], [1, 1], [-1, 1]].forEach((corner, i) => {
      gl.glColor3f((i + 1) & 1, (i + 1) >> 1 & 1, (i + 1) >> 2);
      gl.glVertex2fv(corner);
    });
    gl.glEnd();
    assertEquals(sketch(gl).replaceAll(" ", ""), expected.repeat(16));
  }
});

glTest("client arrays are read at each draw, and buffers work too", (gl) => {
  const colors = new Uint8Array(12);
  createBuffer(gl, gl.GL_ARRAY_BUFFER, new Int16Array([-1, -1, 1, -1, 1, 1, -1, 1]));
  gl.glVertexPointer(2, gl.GL_SHORT, 0, 0);
  gl.glBindBuffer(gl.GL_ARRAY_BUFFER, 0);
  gl.glColorPointer(3, gl.GL_UNSIGNED_BYTE, 0, colors);
  gl.glEnableClientState(gl.GL_VERTEX_ARRAY);
  gl.glEnableClientState(gl.GL_COLOR_ARRAY);
  colors.fill(51);
  gl.glDrawArrays(gl.GL_QUADS, 0, 4);
  expectPixel(gl, 1, 1, [51, 51, 51, 255]);
  colors.fill(102);
  gl.glBegin(gl.GL_POLYGON);
  for (const index of [0, 1, 2, 3]) gl.glArrayElement(index);
  gl.glEnd();
  expectPixel(gl, 1, 1, [102, 102, 102, 255]);
  gl.glDisableClientState(gl.GL_COLOR_ARRAY);
  gl.glColor3f(0, 1, 0);
  gl.glDrawElements(gl.GL_QUADS, 4, gl.GL_UNSIGNED_BYTE, new Uint8Array([0, 1, 2, 3]));
  expectPixel(gl, 1, 1, [0, 255, 0]);
  gl.glColor3f(0, 0, 1);
  fill(gl);
  expectPixel(gl, 1, 1, [0, 0, 255]);
  assertEquals([gl.GL_VERTEX_ARRAY_SIZE, gl.GL_COLOR_ARRAY_TYPE].map((name) => getInteger(gl.glGetIntegerv, name)), [
    2,
    gl.GL_UNSIGNED_BYTE,
  ]);
  assertEquals([gl.glIsEnabled(gl.GL_VERTEX_ARRAY), gl.glIsEnabled(gl.GL_COLOR_ARRAY)], [1, 0]);
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glVertexPointer(1, gl.GL_FLOAT, 0, colors));
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glNormalPointer(gl.GL_UNSIGNED_BYTE, 0, colors));
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glEnableClientState(gl.GL_BLEND));
});

glTest("glInterleavedArrays", (gl) => {
  const data = new Float32Array(
    [-1, -1, 3, -1, -1, 3].flatMap((value, i) => i % 2 ? [value, 0] : [9, 9, 1, 0, 1, value]),
  );
  gl.glEnableClientState(gl.GL_NORMAL_ARRAY);
  gl.glInterleavedArrays(gl.GL_T2F_C3F_V3F, 0, data);
  gl.glDrawArrays(gl.GL_TRIANGLES, 0, 3);
  expectPixel(gl, 3, 3, [255, 0, 255]);
  assertEquals([gl.glIsEnabled(gl.GL_NORMAL_ARRAY), getInteger(gl.glGetIntegerv, gl.GL_TEXTURE_COORD_ARRAY_STRIDE)], [
    0,
    32,
  ]);
});

glTest("arrays that are too short throw, and glGetPointerv gives the array back", { mesa: false }, (gl) => {
  const [data, pointer] = [new Float32Array(4), [null]];
  gl.glVertexPointer(2, gl.GL_FLOAT, 0, data);
  gl.glEnableClientState(gl.GL_VERTEX_ARRAY);
  gl.glGetPointerv(gl.GL_VERTEX_ARRAY_POINTER, pointer);
  assertEquals<unknown>(pointer[0], data);
  assertThrows(() => gl.glArrayElement(2), RangeError, "glArrayElement");
  assertThrows(() => gl.glColor3fv([1, 1]), RangeError, "glColor3fv");
});

glTest(
  "what is not implemented gives an error, and ES has none of this",
  { api: "both", mesa: false },
  (gl, _, api) => {
    expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glRenderMode(gl.GL_SELECT));
    expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glAccum(gl.GL_LOAD, 1));
    expectError(
      gl,
      api === "gl" ? gl.GL_INVALID_OPERATION : gl.GL_INVALID_ENUM,
      () => gl.glEnable(gl.GL_COLOR_LOGIC_OP),
    );
    expectError(gl, api === "gl" ? gl.GL_NO_ERROR : gl.GL_INVALID_OPERATION, () => fill(gl));
  },
);
