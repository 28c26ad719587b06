/** What points, outlines and split polygons take from the primitive that GL sees. */
import { assertEquals, assertThrows } from "@std/assert";
import { buildProgram, expectPixel, glTest, ON_MESA, readPixel } from "../../support/gl.ts";
import { BLUE, build, colored, feed, GREEN, RED, solid } from "./scene.ts";

/** Clockwise, with its first edge through pixel 0,1. */
const BACK_FACE = [-0.75, -0.75, -0.75, 0.75, 0.75, -0.75];

for (const winding of ["CW", "CCW"]) {
  glTest(`a sized point has the front stencil state, with ${winding} fronts`, (gl, _, api) => {
    solid(gl, api);
    feed(gl, 0, 2, [0, 0]);
    gl.glPointSize(4);
    gl.glFrontFace(gl[`GL_${winding}`]);
    gl.glEnable(gl.GL_STENCIL_TEST);
    gl.glStencilFuncSeparate(gl.GL_BACK, gl.GL_NEVER, 0, 255);
    gl.glDrawArrays(gl.GL_POINTS, 0, 1);
    expectPixel(gl, 0, 0, GREEN);
  });
}

for (const [mode, y] of [["LINE", 1], ["POINT", 0]] as const) {
  const drawOutline = (gl) => {
    feed(gl, 0, 2, BACK_FACE);
    gl.glPolygonMode(gl.GL_FRONT_AND_BACK, gl[`GL_${mode}`]);
    gl.glDrawArrays(gl.GL_TRIANGLES, 0, 3);
  };

  // Mesa's software driver takes every outline for a front face here, against the specification.
  glTest(`a ${mode} outline has its polygon's stencil state`, { mesa: false }, (gl, _, api) => {
    solid(gl, api);
    gl.glEnable(gl.GL_STENCIL_TEST);
    gl.glStencilFuncSeparate(gl.GL_FRONT, gl.GL_NEVER, 0, 255);
    drawOutline(gl);
    expectPixel(gl, 0, y, GREEN);
  });

  glTest(`a ${mode} outline has its polygon's gl_FrontFacing`, (gl, _, api) => {
    const fragment = "void main() { result = gl_FrontFacing ? vec4(1, 0, 0, 1) : vec4(0, 1, 0, 1); }";
    build(gl, api, "void main() { gl_Position = position; }", fragment);
    drawOutline(gl);
    expectPixel(gl, 0, y, GREEN);
  });

  glTest(`a ${mode} outline has its polygon's flat values`, (gl, _, api) => {
    colored(gl, api, "flat");
    feed(gl, 1, 4, [RED, GREEN, BLUE].flat().map((value) => value / 255));
    drawOutline(gl);
    expectPixel(gl, 0, y, BLUE);
  });
}

glTest("gl_PrimitiveID counts GL's primitives, from 0 in each draw", (gl, context) => {
  const link = () =>
    buildProgram(
      gl,
      "#version 150\nin vec4 position; void main() { gl_Position = position; }",
      "#version 150\nout vec4 result; void main() { result = vec4(gl_PrimitiveID) / 255.0; }",
    );
  if (!ON_MESA && !context.device.features.has("primitive-index")) return assertThrows(link, Error, "primitive-index");
  link();
  const lastId = (mode, first, count) => (gl.glDrawArrays(mode, first, count), readPixel(gl)[0]);
  const square = [-1, -1, 1, -1, 1, 1, -1, 1];
  feed(gl, 0, 2, [...square, ...square, ...square]);
  assertEquals(lastId(gl.GL_QUADS, 0, 12), 2);
  if (!ON_MESA) assertEquals(lastId(gl.GL_POLYGON, 0, 4), 0); // Mesa 22 gives a polygon a stray number.
  feed(gl, 0, 2, [-1, -1, 3, -1, -1, 3, -1, -1, 3, -1, -1, 3]);
  assertEquals(lastId(gl.GL_TRIANGLES, 0, 6), 1);
  gl.glDrawArrays(gl.GL_TRIANGLES, 0, 3);
  assertEquals(lastId(gl.GL_TRIANGLES, 3, 3), 0);
  feed(gl, 0, 2, [0, 0, 0, 0, 0, 0, 0, 0]);
  gl.glPointSize(4);
  assertEquals(lastId(gl.GL_POINTS, 0, 4), 3);
});
