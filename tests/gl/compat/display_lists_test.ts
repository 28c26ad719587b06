import { assertEquals } from "@std/assert";
import { expectError, expectPixel, getInteger, type GL, glTest } from "../../support/gl.ts";
import { enableTexture, expectFloats, fill, sketch, usePixels } from "./support.ts";

function compile(gl: GL, calls: () => unknown, mode: number = gl.GL_COMPILE, list = gl.glGenLists(1)): number {
  gl.glNewList(list, mode);
  calls();
  gl.glEndList();
  return list;
}

glTest("list names come and go in ranges", (gl) => {
  const first = gl.glGenLists(3);
  gl.glDeleteLists(first + 1, 1);
  compile(gl, () => {}, gl.GL_COMPILE, 500);
  assertEquals([0, first, first + 1, first + 2, first + 3, 500].map((name) => gl.glIsList(name)), [0, 1, 0, 1, 0, 1]);
  assertEquals(gl.glGenLists(0), 0);
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glGenLists(-1));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glNewList(0, gl.GL_COMPILE));
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glNewList(1, gl.GL_BLEND));
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glEndList());
  expectError(gl, gl.GL_INVALID_OPERATION, () => compile(gl, () => gl.glNewList(9, gl.GL_COMPILE)));
});

glTest("GL_COMPILE changes nothing until the list is called, but queries run at once", (gl) => {
  const list = compile(gl, () => {
    gl.glEnable(gl.GL_CULL_FACE);
    gl.glColor3f(1, 0, 0);
    fill(gl);
    gl.glColor3f(0, 1, 0);
    assertEquals(getInteger(gl.glGetIntegerv, gl.GL_LIST_MODE), gl.GL_COMPILE);
  });
  assertEquals([gl.glIsEnabled(gl.GL_CULL_FACE), sketch(gl, 1, 1)], [0, "."]);
  expectFloats([1, 1, 1, 1], gl.glGetFloatv, gl.GL_CURRENT_COLOR);
  gl.glCallList(list);
  assertEquals([gl.glIsEnabled(gl.GL_CULL_FACE), sketch(gl, 1, 1)], [1, "r"]);
  expectFloats([0, 1, 0, 1], gl.glGetFloatv, gl.GL_CURRENT_COLOR);
});

glTest("GL_COMPILE_AND_EXECUTE does both", (gl) => {
  usePixels(gl);
  const list = compile(gl, () => (gl.glRecti(0, 0, 1, 1), gl.glTranslatef(2, 0, 0)), gl.GL_COMPILE_AND_EXECUTE);
  gl.glColor3f(0, 0, 1);
  gl.glCallList(list);
  assertEquals(sketch(gl, 4, 1), "w.b.");
});

glTest("vertices take the attributes that the list has not yet set from the caller", (gl) => {
  usePixels(gl);
  const list = compile(gl, () => {
    gl.glRecti(0, 0, 1, 1);
    gl.glColor3f(0, 1, 0);
    gl.glRecti(1, 0, 2, 1);
    gl.glTexCoord1f(1);
    gl.glRecti(2, 0, 3, 1);
  });
  gl.glColor3f(1, 0, 0);
  gl.glCallList(list);
  assertEquals(sketch(gl, 4, 1), "rgg.");
});

glTest("lists may hold parts of a primitive", (gl) => {
  usePixels(gl);
  const start = compile(gl, () => (gl.glBegin(gl.GL_POINTS), gl.glVertex2f(0.5, 0.5)));
  const middle = compile(gl, () => (gl.glColor3f(0, 1, 0), gl.glVertex2f(1.5, 0.5)));
  gl.glCallList(start);
  gl.glCallList(middle);
  gl.glEnd();
  assertEquals(sketch(gl, 4, 1), "wg..");
});

glTest("lists nest by name, to a limited depth, and glCallLists adds the base", (gl) => {
  usePixels(gl);
  const base = gl.glGenLists(3), step = () => (gl.glRecti(0, 0, 1, 1), gl.glTranslatef(1, 0, 0));
  compile(gl, () => gl.glCallList(base + 2), gl.GL_COMPILE, base);
  compile(gl, () => (gl.glColor3f(1, 0, 0), step()), gl.GL_COMPILE, base + 1);
  compile(gl, () => (gl.glColor3f(0, 0, 1), step()), gl.GL_COMPILE, base + 2);
  gl.glListBase(base);
  gl.glCallLists(3, gl.GL_UNSIGNED_BYTE, new Uint8Array([1, 77, 0]));
  gl.glCallLists(1, gl.GL_2_BYTES, new Uint8Array([0, 1]));
  assertEquals(sketch(gl, 4, 1), "rbr.");
  gl.glLoadIdentity();
  gl.glCallList(compile(gl, () => (gl.glTranslatef(1, 0, 0), gl.glCallList(base)), gl.GL_COMPILE, base));
  expectFloats([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 64, 0, 0, 1], gl.glGetFloatv, gl.GL_MODELVIEW_MATRIX);
});

glTest("a list copies client data when it is compiled", (gl) => {
  const [corners, indices] = [new Float32Array([-1, -1, 3, -1, -1, 3]), new Uint16Array([2, 0, 1])];
  const [texels, ambient] = [new Uint8Array([0, 0, 0, 0, 10, 20, 30, 40]), new Float32Array([1, 1, 0, 1])];
  enableTexture(gl, gl.GL_RGBA, [0, 0, 0, 0]);
  const list = compile(gl, () => {
    gl.glVertexPointer(2, gl.GL_FLOAT, 0, corners);
    gl.glEnableClientState(gl.GL_VERTEX_ARRAY);
    gl.glPixelStorei(gl.GL_UNPACK_SKIP_PIXELS, 1);
    gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, gl.GL_RGBA, 1, 1, 0, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, texels);
    gl.glLightModelfv(gl.GL_LIGHT_MODEL_AMBIENT, ambient);
    gl.glDrawElements(gl.GL_TRIANGLES, 3, gl.GL_UNSIGNED_SHORT, indices);
  });
  for (const array of [corners, indices, texels, ambient]) array.fill(0);
  gl.glPixelStorei(gl.GL_UNPACK_SKIP_PIXELS, 0);
  gl.glDisableClientState(gl.GL_VERTEX_ARRAY);
  gl.glCallList(list);
  expectPixel(gl, 2, 2, [10, 20, 30, 40]);
  expectFloats([1, 1, 0, 1], gl.glGetFloatv, gl.GL_LIGHT_MODEL_AMBIENT);
  assertEquals(getInteger(gl.glGetIntegerv, gl.GL_UNPACK_SKIP_PIXELS), 0);
});

glTest("a list gives its errors when it is called, and goes on", (gl) => {
  const list = compile(gl, () => (gl.glEnable(1234), fill(gl)));
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glCallList(list));
  expectPixel(gl, 0, 0, [255, 255, 255]);
  expectError(
    gl,
    gl.GL_INVALID_OPERATION,
    () => (gl.glBegin(gl.GL_POINTS), gl.glCallList(compile(gl, () => {})), gl.glEnd()),
  );
});

glTest("a list may be replaced or deleted while its draws are on their way", (gl) => {
  usePixels(gl);
  const list = compile(gl, () => gl.glRecti(0, 0, 1, 1));
  gl.glCallList(list);
  gl.glCallList(compile(gl, () => gl.glRecti(2, 0, 3, 1), gl.GL_COMPILE, list));
  gl.glDeleteLists(list, 1);
  gl.glColor3f(1, 0, 0);
  gl.glCallList(list);
  assertEquals(sketch(gl, 4, 1), "w.w.");
});
