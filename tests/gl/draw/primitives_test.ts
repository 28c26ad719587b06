import { assertEquals, assertMatch } from "@std/assert";
import { createBuffer, expectError, expectPixel, glTest } from "../../support/gl.ts";
import { BLUE, build, CLEAR, colored, feed, GREEN, picture, RED, solid, STRIP } from "./scene.ts";

const BOTH = { api: "both" } as const;
const FULL = "GGGG GGGG GGGG GGGG";
const RING = [-1, -1, 1, -1, 1, 1, -1, 1];
/** The centres of the corner pixels. */
const CORNERS = RING.map((value) => value * 0.75);
/** Which of two lines, if either, takes the pixel where they meet is up to the driver. */
const OUTLINE = /^[G.]GG[G.] G\.\.G G\.\.G [G.]GG[G.]$/;
/** Two strips, over the left and the right column. */
const COLUMNS = [-1, -1, -0.5, -1, -1, 1, -0.5, 1, 0.5, -1, 1, -1, 0.5, 1, 1, 1];

glTest("the origin is at the bottom left", BOTH, (gl, _, api) => {
  solid(gl, api);
  feed(gl, 0, 2, [-1, -1, 0, -1, -1, 0, 0, 0]);
  gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
  assertEquals(picture(gl), ".... .... GG.. GG..");
});

for (const [mode, api] of [["TRIANGLE_FAN", "both"], ["QUADS", "gl"], ["POLYGON", "gl"]] as const) {
  glTest(`${mode} covers its outline, from any first vertex`, { api }, (gl, _, api) => {
    solid(gl, api);
    feed(gl, 0, 2, [0, 0, ...RING]);
    gl.glDrawArrays(gl[`GL_${mode}`], 1, 4);
    assertEquals(picture(gl), FULL);
  });
}

glTest("a line loop closes", BOTH, (gl, _, api) => {
  solid(gl, api);
  feed(gl, 0, 2, CORNERS);
  gl.glDrawArrays(gl.GL_LINE_LOOP, 0, 4);
  assertMatch(picture(gl), OUTLINE);
});

for (const [type, array] of [["BYTE", Uint8Array], ["SHORT", Uint16Array], ["INT", Uint32Array]] as const) {
  glTest(`UNSIGNED_${type} indices restart strips and lists`, { api: "gles" }, (gl, _, api) => {
    const setColor = solid(gl, api);
    feed(gl, 0, 2, COLUMNS);
    gl.glEnable(gl.GL_PRIMITIVE_RESTART_FIXED_INDEX);
    createBuffer(gl, gl.GL_ELEMENT_ARRAY_BUFFER, new array([0, 1, 2, 3, -1, 4, 5, 6, 7]));
    gl.glDrawElements(gl.GL_TRIANGLE_STRIP, 9, gl[`GL_UNSIGNED_${type}`], 0);
    assertEquals(picture(gl), "G..G G..G G..G G..G");
    setColor(RED);
    createBuffer(gl, gl.GL_ELEMENT_ARRAY_BUFFER, new array([9, 0, 7, -1, 4, 5, 6, 6, 5, 7]));
    gl.glDrawElements(gl.GL_TRIANGLES, 9, gl[`GL_UNSIGNED_${type}`], array.BYTES_PER_ELEMENT);
    assertEquals(picture(gl), "G..R G..R G..R G..R");
  });
}

glTest("index 65535 is a vertex while restart is off", { api: "gles" }, (gl, _, api) => {
  solid(gl, api);
  feed(gl, 0, 2, [...new Array(65532 * 2).fill(0), ...STRIP]);
  createBuffer(gl, gl.GL_ELEMENT_ARRAY_BUFFER, new Uint16Array([65532, 65533, 65534, 65535]));
  gl.glDrawElements(gl.GL_TRIANGLE_STRIP, 4, gl.GL_UNSIGNED_SHORT, 0);
  assertEquals(picture(gl), FULL);
});

glTest("the restart index is compared before the base vertex is added", (gl, _, api) => {
  solid(gl, api);
  feed(gl, 0, 2, [0, 0, 0, 0, ...COLUMNS]);
  gl.glEnable(gl.GL_PRIMITIVE_RESTART);
  gl.glPrimitiveRestartIndex(9);
  createBuffer(gl, gl.GL_ELEMENT_ARRAY_BUFFER, new Uint16Array([0, 1, 2, 3, 9, 4, 5, 6, 7]));
  gl.glDrawElementsBaseVertex(gl.GL_TRIANGLE_STRIP, 9, gl.GL_UNSIGNED_SHORT, 0, 2);
  assertEquals(picture(gl), "G..G G..G G..G G..G");
});

glTest("glMultiDrawArrays makes each draw, or none after an error", (gl, _, api) => {
  solid(gl, api);
  feed(gl, 0, 2, COLUMNS);
  const draw = (counts) =>
    gl.glMultiDrawArrays(gl.GL_TRIANGLE_STRIP, new Int32Array([0, 4]), new Int32Array(counts), 2);
  expectError(gl, gl.GL_INVALID_VALUE, () => draw([4, -1]));
  expectPixel(gl, 0, 0, CLEAR);
  draw([4, 4]);
  assertEquals(picture(gl), "G..G G..G G..G G..G");
});

glTest("glMultiDrawElementsBaseVertex gives each draw its own base", { mesa: false }, (gl, _, api) => {
  solid(gl, api);
  feed(gl, 0, 2, COLUMNS);
  createBuffer(gl, gl.GL_ELEMENT_ARRAY_BUFFER, new Uint16Array([0, 1, 2, 3]));
  gl.glMultiDrawElementsBaseVertex(gl.GL_TRIANGLE_STRIP, [4, 4], gl.GL_UNSIGNED_SHORT, [0, 0], 2, [0, 4]);
  assertEquals(picture(gl), "G..G G..G G..G G..G");
});

const PROVOKING = [
  ["TRIANGLE_STRIP", STRIP, "LAST", [BLUE, CLEAR]],
  ["TRIANGLE_STRIP", STRIP, "FIRST", [RED, GREEN]],
  ["TRIANGLE_FAN", [1, -1, 1, 1, -1, 1, -1, -1], "LAST", [CLEAR, BLUE]],
  ["TRIANGLE_FAN", [1, -1, 1, 1, -1, 1, -1, -1], "FIRST", [BLUE, GREEN]],
  ["QUADS", RING, "LAST", [CLEAR, CLEAR]],
  ["QUAD_STRIP", STRIP, "LAST", [CLEAR, CLEAR]],
  ["POLYGON", RING, "LAST", [RED, RED]],
] as const;

for (const [mode, positions, convention, [lowerLeft, upperRight]] of PROVOKING) {
  glTest(`flat values of a ${mode} come from the ${convention} vertex convention`, (gl, _, api) => {
    colored(gl, api, "flat");
    feed(gl, 0, 2, [...positions]);
    feed(gl, 1, 4, [RED, GREEN, BLUE, CLEAR].flat().map((value) => value / 255));
    gl.glClearColor(1, 1, 1, 1);
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    gl.glEnable(gl.GL_CULL_FACE);
    gl.glProvokingVertex(gl[`GL_${convention}_VERTEX_CONVENTION`]);
    gl.glDrawArrays(gl[`GL_${mode}`], 0, 4);
    expectPixel(gl, 0, 0, lowerLeft);
    expectPixel(gl, 3, 3, upperRight);
  });
}

glTest("points have their size, and gl_PointCoord starts at the top left", BOTH, (gl, _, api) => {
  build(
    gl,
    api,
    "void main() { gl_Position = position; gl_PointSize = 2.0; }",
    "void main() { result = gl_PointCoord.y < 0.5 ? vec4(1, 0, 0, 1) : vec4(0, gl_PointCoord.x, 0.5, 1); }",
  );
  if (api === "gl") [gl.GL_PROGRAM_POINT_SIZE, gl.GL_POINT_SPRITE].forEach((cap) => gl.glEnable(cap));
  feed(gl, 0, 2, [-0.5, -0.5, 0, 0, 0.5, 0.5]);
  createBuffer(gl, gl.GL_ELEMENT_ARRAY_BUFFER, new Uint16Array([2, 0]));
  gl.glDrawElements(gl.GL_POINTS, 2, gl.GL_UNSIGNED_SHORT, 0);
  assertEquals(picture(gl), "..RR ..BG RR.. BG..");
});

glTest("glPointSize sizes points until the program is allowed to", (gl, _, api) => {
  build(
    gl,
    api,
    "void main() { gl_Position = position; gl_PointSize = 4.0; }",
    "void main() { result = vec4(0, 1, 0, 1); }",
  );
  feed(gl, 0, 2, [0, 0]);
  gl.glPointSize(2);
  gl.glDrawArrays(gl.GL_POINTS, 0, 1);
  assertEquals(picture(gl), ".... .GG. .GG. ....");
});

glTest("a wide line grows along its minor axis", { ...BOTH, width: 6, height: 6 }, (gl, _, api) => {
  const setColor = solid(gl, api);
  feed(gl, 0, 2, [-1, -2 / 3, 1 / 3, -2 / 3, 0.5, -1 / 3, 0.5, 0, 0.5, 2 / 3]);
  gl.glLineWidth(2.2);
  gl.glDrawArrays(gl.GL_LINES, 0, 2);
  setColor(RED);
  gl.glLineWidth(3);
  gl.glDrawArrays(gl.GL_LINE_STRIP, 2, 3);
  assertEquals(picture(gl, 6), "...... ...RRR ...RRR ...RRR GGGG.. GGGG..");
});

glTest("polygon modes draw a quad's edges or corners, and still cull", (gl, _, api) => {
  const setColor = solid(gl, api);
  feed(gl, 0, 2, CORNERS);
  gl.glPolygonMode(gl.GL_FRONT_AND_BACK, gl.GL_LINE);
  gl.glDrawArrays(gl.GL_QUADS, 0, 4);
  assertMatch(picture(gl), OUTLINE);
  setColor(RED);
  gl.glEnable(gl.GL_CULL_FACE);
  gl.glFrontFace(gl.GL_CW);
  gl.glDrawArrays(gl.GL_QUADS, 0, 4);
  assertMatch(picture(gl), OUTLINE);
  gl.glDisable(gl.GL_CULL_FACE);
  gl.glPolygonMode(gl.GL_BACK, gl.GL_POINT);
  gl.glDrawArrays(gl.GL_QUADS, 0, 4);
  assertEquals(picture(gl), "RGGR G..G G..G RGGR");
});

glTest("gl_VertexID counts from the first vertex, and gl_InstanceID from 0", BOTH, (gl, _, api) => {
  build(
    gl,
    api,
    `flat out vec4 shade;
    void main() {
      int corner = gl_VertexID - 10;
      shade = vec4(gl_InstanceID, 1 - gl_InstanceID, 0, 1);
      gl_Position = vec4(float((corner == 1 || corner == 2 ? 1 : 0) + gl_InstanceID) - 1.0, corner > 1 ? 1 : -1, 0, 1);
    }`,
    "flat in vec4 shade; void main() { result = shade; }",
  );
  gl.glDrawArraysInstanced(gl.GL_TRIANGLE_FAN, 10, 4, 2);
  assertEquals(picture(gl), "GGRR GGRR GGRR GGRR");
});

glTest("draws refuse bad modes, counts and index types", { api: "gles" }, (gl, _, api) => {
  solid(gl, api);
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glDrawArrays(gl.GL_QUADS, 0, 4));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glDrawArrays(gl.GL_POINTS, 0, -1));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glDrawArraysInstanced(gl.GL_POINTS, 0, 1, -1));
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glDrawElements(gl.GL_POINTS, 1, gl.GL_FLOAT, 0));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glDrawRangeElements(gl.GL_POINTS, 2, 1, 1, gl.GL_UNSIGNED_BYTE, 0));
});
