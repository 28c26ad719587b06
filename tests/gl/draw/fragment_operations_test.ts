import { assertEquals } from "@std/assert";
import {
  buildProgram,
  drawQuad,
  expectError,
  expectPixel,
  getInteger,
  type GL,
  glTest,
  ON_MESA,
} from "../../support/gl.ts";
import { BLUE, build, CLEAR, feed, GREEN, picture, RED, solid, STRIP } from "./scene.ts";

const BOTH = { api: "both" } as const;

/** A front-facing strip over the left half, and a back-facing one over the right. */
function drawBothFacings(gl: GL) {
  feed(gl, 0, 2, [-1, -1, 0, -1, -1, 1, -1, 1, 0, -1, 0, 1, 0, -1, 0, 1, 1, -1, 1, -1, 0, 1, 1, 1]);
  gl.glDrawArrays(gl.GL_TRIANGLES, 0, 12);
}

glTest("culling and gl_FrontFacing follow glFrontFace", BOTH, (gl, _, api) => {
  build(
    gl,
    api,
    "void main() { gl_Position = position; }",
    "void main() { result = vec4(!gl_FrontFacing, gl_FrontFacing, 0, 1); }",
  );
  const cases = [["CCW", "BACK", "GG.."], ["CCW", "FRONT", "..RR"], ["CW", "BACK", "..GG"], [
    "CW",
    "FRONT_AND_BACK",
    "....",
  ]];
  gl.glEnable(gl.GL_CULL_FACE);
  for (const [front, culled, expected] of cases) {
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    gl.glFrontFace(gl[`GL_${front}`]);
    gl.glCullFace(gl[`GL_${culled}`]);
    drawBothFacings(gl);
    assertEquals(picture(gl, 4, 1), expected);
  }
});

glTest("a viewport may leave the frame, and the scissor cuts it", BOTH, (gl, _, api) => {
  solid(gl, api);
  feed(gl, 0, 2, [0, 0, 0.5, 0, 0, 0.75, 0.5, 0.75]);
  gl.glViewport(-3, -4, 8, 8);
  gl.glEnable(gl.GL_SCISSOR_TEST);
  gl.glScissor(-5, 1, 100, 100);
  gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
  assertEquals(picture(gl), ".... .GG. .GG. ....");
});

glTest("the depth range maps z, either way round", BOTH, (gl, _, api) => {
  build(
    gl,
    api,
    "void main() { gl_Position = position; }",
    "void main() { result = vec4(gl_FragCoord.z, gl_DepthRange.near, 0, 1); }",
  );
  gl.glDepthRangef(0.2, 0.6);
  drawQuad(gl, 0.5);
  expectPixel(gl, 0, 0, [128, 51, 0]);
  gl.glDepthRangef(0.6, 0.2);
  drawQuad(gl, 0.5);
  expectPixel(gl, 0, 0, [77, 153, 0]);
});

glTest("the depth test, its mask and polygon offset decide what is seen", BOTH, (gl, _, api) => {
  const setColor = solid(gl, api, RED);
  gl.glClear(gl.GL_DEPTH_BUFFER_BIT);
  gl.glEnable(gl.GL_DEPTH_TEST);
  drawQuad(gl, 0);
  gl.glDepthMask(false);
  drawQuad(gl, -0.5);
  setColor(GREEN);
  drawQuad(gl, 0);
  expectPixel(gl, 0, 0, RED);
  gl.glEnable(gl.GL_POLYGON_OFFSET_FILL);
  gl.glPolygonOffset(0, -4);
  drawQuad(gl, 0);
  expectPixel(gl, 0, 0, GREEN);
});

glTest("depth clamping keeps what is past the far plane, on a device that can", (gl, context, api) => {
  solid(gl, api);
  drawQuad(gl, 2);
  expectPixel(gl, 0, 0, CLEAR);
  const able = ON_MESA || context.device.features.has("depth-clip-control");
  expectError(gl, able ? gl.GL_NO_ERROR : gl.GL_INVALID_OPERATION, () => gl.glEnable(gl.GL_DEPTH_CLAMP));
  drawQuad(gl, 2);
  expectPixel(gl, 0, 0, able ? GREEN : CLEAR);
});

glTest("glClipControl moves the origin and the depth range, and keeps the winding", (gl, _, api) => {
  build(gl, api, "void main() { gl_Position = position; }", "void main() { result = vec4(0, 1, gl_FragCoord.z, 1); }");
  feed(gl, 0, 3, [-1, -1, 0.25, 0, -1, 0.25, -1, 0, 0.25, 0, 0, 0.25]);
  gl.glEnable(gl.GL_CULL_FACE);
  gl.glClipControl(gl.GL_UPPER_LEFT, gl.GL_ZERO_TO_ONE);
  gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
  assertEquals(picture(gl), "GG.. GG.. .... ....");
  expectPixel(gl, 0, 3, [0, 255, 64]);
});

glTest("the two faces may have their own stencil references", BOTH, (gl, _, api) => {
  const setColor = solid(gl, api);
  gl.glClear(gl.GL_STENCIL_BUFFER_BIT);
  gl.glEnable(gl.GL_STENCIL_TEST);
  gl.glStencilOp(gl.GL_KEEP, gl.GL_KEEP, gl.GL_REPLACE);
  gl.glStencilFuncSeparate(gl.GL_FRONT, gl.GL_ALWAYS, 3, 255);
  gl.glStencilFuncSeparate(gl.GL_BACK, gl.GL_ALWAYS, 5, 255);
  drawBothFacings(gl);
  for (const [reference, color] of [[3, RED], [5, BLUE]] as const) {
    gl.glStencilFunc(gl.GL_EQUAL, reference, 255);
    setColor(color);
    drawQuad(gl);
  }
  assertEquals(picture(gl, 4, 1), "RRBB");
});

const BLENDS = [
  ["FUNC_ADD", "SRC_ALPHA", "ONE_MINUS_SRC_ALPHA", [120, 100, 160, 174]],
  ["FUNC_REVERSE_SUBTRACT", "ONE", "ONE", [0, 0, 200, 153]],
  ["FUNC_ADD", "CONSTANT_COLOR", "ZERO", [200, 50, 0, 13]],
  ["FUNC_ADD", "CONSTANT_ALPHA", "ZERO", [50, 25, 0, 13]],
  ["FUNC_ADD", "SRC_ALPHA_SATURATE", "ZERO", [40, 20, 0, 51]],
  ["MAX", "ZERO", "ZERO", [200, 100, 200, 204]],
] as const;

for (const [equation, source, destination, pixel] of BLENDS) {
  glTest(`blending with ${equation}, ${source} and ${destination}`, { api: "gles" }, (gl, _, api) => {
    solid(gl, api, [200, 100, 0, 51]);
    gl.glClearColor(100 / 255, 100 / 255, 200 / 255, 0.8);
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    gl.glEnable(gl.GL_BLEND);
    gl.glBlendColor(1, 0.5, 0, 0.25);
    gl.glBlendEquation(gl[`GL_${equation}`]);
    gl.glBlendFunc(gl[`GL_${source}`], gl[`GL_${destination}`]);
    drawQuad(gl);
    expectPixel(gl, 0, 0, pixel);
  });
}

glTest("a second source blends, on a device that can", (gl, context) => {
  const able = ON_MESA || context.device.features.has("dual-source-blending");
  expectError(gl, able ? gl.GL_NO_ERROR : gl.GL_INVALID_ENUM, () => gl.glBlendFunc(gl.GL_SRC1_COLOR, gl.GL_ZERO));
  if (!able) return;
  buildProgram(
    gl,
    "#version 330\nin vec4 position; void main() { gl_Position = position; }",
    "#version 330\nout vec4 color, weight; void main() { color = vec4(1); weight = vec4(0.2, 0.4, 0.6, 1); }",
    (program) =>
      ["color", "weight"].forEach((name, index) => gl.glBindFragDataLocationIndexed(program, 0, index, name)),
  );
  gl.glEnable(gl.GL_BLEND);
  drawQuad(gl);
  expectPixel(gl, 0, 0, [51, 102, 153, 255]);
});

glTest("the colour mask and rasterizer discard keep pixels", BOTH, (gl, _, api) => {
  solid(gl, api, [255, 255, 255, 255]);
  gl.glColorMask(false, true, false, true);
  drawQuad(gl);
  gl.glColorMask(true, true, true, true);
  gl.glEnable(gl.GL_RASTERIZER_DISCARD);
  drawQuad(gl);
  expectPixel(gl, 0, 0, GREEN);
});

glTest("only enabled clip distances clip", (gl, _, api) => {
  build(
    gl,
    api,
    "void main() { gl_Position = position; gl_ClipDistance[0] = position.x; gl_ClipDistance[1] = position.y; }",
    "void main() { result = vec4(0, 1, 0, 1); }",
  );
  gl.glEnable(gl.GL_CLIP_DISTANCE1);
  drawQuad(gl);
  assertEquals(picture(gl), "GGGG GGGG .... ....");
});

glTest("blending reads the constant colour before any call sets it", (gl, _, api) => {
  solid(gl, api);
  feed(gl, 0, 2, STRIP);
  gl.glEnable(gl.GL_BLEND);
  gl.glBlendFunc(gl.GL_ONE_MINUS_CONSTANT_COLOR, gl.GL_ZERO);
  gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
  expectPixel(gl, 0, 0, GREEN);
  gl.glBlendFuncSeparate(gl.GL_ONE, gl.GL_ZERO, gl.GL_CONSTANT_COLOR, gl.GL_ZERO);
  gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
  expectPixel(gl, 0, 0, [0, 255, 0, 0]);
});

glTest("a query clamps the stencil reference to the buffer's range", { api: "both" }, (gl) => {
  gl.glStencilFuncSeparate(gl.GL_FRONT, gl.GL_ALWAYS, 300, 1);
  gl.glStencilFuncSeparate(gl.GL_BACK, gl.GL_ALWAYS, -3, 1);
  assertEquals([gl.GL_STENCIL_REF, gl.GL_STENCIL_BACK_REF].map((name) => getInteger(gl.glGetIntegerv, name)), [255, 0]);
});
