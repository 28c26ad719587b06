import { assertEquals } from "@std/assert";
import { buildProgram, expectError, expectPixel, generate, getInteger, glTest } from "../../support/gl.ts";
import { enableTexture, expectFloats, fill, sketch, usePixels } from "./support.ts";

glTest("each texture function, on each base format", (gl) => {
  gl.glColor4f(0.8, 0.4, 0.2, 0.6);
  gl.glTexEnvfv(gl.GL_TEXTURE_ENV, gl.GL_TEXTURE_ENV_COLOR, [0, 1, 0, 1]);
  for (
    const [mode, format, ...color] of [
      [gl.GL_MODULATE, gl.GL_RGBA, 41, 41, 41, 31],
      [gl.GL_MODULATE, gl.GL_ALPHA, 204, 102, 51, 31],
      [gl.GL_REPLACE, gl.GL_RGB, 51, 102, 204, 153],
      [gl.GL_REPLACE, gl.GL_LUMINANCE, 51, 51, 51, 153],
      [gl.GL_REPLACE, gl.GL_INTENSITY, 51, 51, 51, 51],
      [gl.GL_DECAL, gl.GL_RGBA, 173, 102, 82, 153],
      [gl.GL_DECAL, gl.GL_RGB, 51, 102, 204, 153],
      [gl.GL_BLEND, gl.GL_LUMINANCE_ALPHA, 163, 133, 41, 31],
      [gl.GL_BLEND, gl.GL_INTENSITY, 163, 133, 41, 173],
      [gl.GL_ADD, gl.GL_RGBA, 255, 204, 255, 31],
      [gl.GL_ADD, gl.GL_INTENSITY, 255, 153, 102, 204],
    ]
  ) {
    enableTexture(gl, format, [51, 102, 204, 51]);
    gl.glTexEnvi(gl.GL_TEXTURE_ENV, gl.GL_TEXTURE_ENV_MODE, mode);
    fill(gl);
    expectPixel(gl, 0, 0, color);
  }
});

glTest("combiners, across two units", (gl) => {
  const set = (pname: number, value: number) => gl.glTexEnvi(gl.GL_TEXTURE_ENV, pname, value);
  enableTexture(gl, gl.GL_RGBA, [204, 102, 51, 51]);
  gl.glActiveTexture(gl.GL_TEXTURE1);
  enableTexture(gl, gl.GL_RGBA, [255, 153, 0, 204]);
  gl.glColor4f(0.5, 0.5, 0.5, 1);
  set(gl.GL_TEXTURE_ENV_MODE, gl.GL_COMBINE);
  set(gl.GL_COMBINE_RGB, gl.GL_INTERPOLATE);
  set(gl.GL_SRC2_RGB, gl.GL_TEXTURE0);
  set(gl.GL_OPERAND2_RGB, gl.GL_ONE_MINUS_SRC_ALPHA);
  set(gl.GL_ALPHA_SCALE, 4);
  fill(gl);
  expectPixel(gl, 0, 0, [224, 133, 5, 163]);
  set(gl.GL_COMBINE_RGB, gl.GL_DOT3_RGBA);
  set(gl.GL_SRC1_RGB, gl.GL_TEXTURE0);
  set(gl.GL_OPERAND1_RGB, gl.GL_ONE_MINUS_SRC_ALPHA);
  fill(gl);
  expectPixel(gl, 0, 0, [31, 31, 31, 122]);
  assertEquals(getInteger(gl.glGetTexEnviv, gl.GL_TEXTURE_ENV, gl.GL_SRC1_RGB), gl.GL_TEXTURE0);
  expectError(gl, gl.GL_INVALID_VALUE, () => set(gl.GL_RGB_SCALE, 3));
  expectError(gl, gl.GL_INVALID_ENUM, () => set(gl.GL_COMBINE_ALPHA, gl.GL_DOT3_RGB));
});

glTest("an incomplete texture turns its unit off, and a higher target wins", (gl) => {
  enableTexture(gl, gl.GL_RGBA, [255, 0, 0, 255, 255, 0, 0, 255], 2);
  gl.glTexParameteri(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_MIN_FILTER, gl.GL_LINEAR_MIPMAP_LINEAR);
  fill(gl);
  expectPixel(gl, 0, 0, [255, 255, 255]);
  gl.glGenerateMipmap(gl.GL_TEXTURE_2D);
  fill(gl);
  expectPixel(gl, 0, 0, [255, 0, 0]);
  gl.glBindTexture(gl.GL_TEXTURE_3D, generate(gl.glGenTextures));
  gl.glTexImage3D(
    gl.GL_TEXTURE_3D,
    0,
    gl.GL_RGBA,
    1,
    1,
    1,
    0,
    gl.GL_RGBA,
    gl.GL_UNSIGNED_BYTE,
    new Uint8Array([0, 0, 255, 255]),
  );
  gl.glEnable(gl.GL_TEXTURE_3D);
  fill(gl);
  expectPixel(gl, 0, 0, [0, 0, 255]);
});

glTest("texture coordinates: projective, generated and transformed", (gl) => {
  enableTexture(gl, gl.GL_RGB, [255, 0, 0, 0, 0, 255, 0, 0, 0, 0, 255, 0, 255, 255, 0, 0], 4);
  const row = () => (fill(gl), sketch(gl, 4, 1));
  gl.glTexCoord4f(1.25, 0, 0, 2);
  assertEquals(row(), "bbbb");
  gl.glTexCoord1f(0);
  gl.glEnable(gl.GL_TEXTURE_GEN_S);
  gl.glTexGenfv(gl.GL_S, gl.GL_EYE_PLANE, [0.5, 0, 0, 0.5]);
  gl.glTexGenfv(gl.GL_S, gl.GL_OBJECT_PLANE, [0.5, 0, 0, 0.5]);
  gl.glScalef(-1, 1, 1);
  assertEquals(row(), "rgby");
  gl.glTexGeni(gl.GL_S, gl.GL_TEXTURE_GEN_MODE, gl.GL_OBJECT_LINEAR);
  assertEquals(row(), "ybgr");
  gl.glTexGeni(gl.GL_S, gl.GL_TEXTURE_GEN_MODE, gl.GL_NORMAL_MAP);
  gl.glNormal3f(-0.3, 0, 0);
  assertEquals(row(), "gggg");
  gl.glMatrixMode(gl.GL_TEXTURE);
  gl.glTranslatef(0.5, 0, 0);
  assertEquals(row(), "yyyy");
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glTexGeni(gl.GL_R, gl.GL_TEXTURE_GEN_MODE, gl.GL_SPHERE_MAP));
});

glTest("fog by depth and by coordinate, after the colour sum", (gl) => {
  gl.glEnable(gl.GL_FOG);
  gl.glEnable(gl.GL_COLOR_SUM);
  gl.glColor3f(1, 0, 0);
  gl.glSecondaryColor3f(0, 1, 0);
  gl.glFogfv(gl.GL_FOG_COLOR, [0, 0, 1, 0]);
  gl.glFogf(gl.GL_FOG_END, 2);
  for (const [mode, kept] of [[gl.GL_LINEAR, 191], [gl.GL_EXP, 155], [gl.GL_EXP2, 199]]) {
    gl.glFogi(gl.GL_FOG_MODE, mode);
    fill(gl, -0.5);
    expectPixel(gl, 0, 0, [kept, kept, 255 - kept, 255]);
  }
  gl.glFogi(gl.GL_FOG_COORD_SRC, gl.GL_FOG_COORD);
  gl.glFogCoordf(1);
  fill(gl);
  expectPixel(gl, 0, 0, [94, 94, 161]);
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glFogf(gl.GL_FOG_DENSITY, -1));
});

glTest("the alpha test", (gl) => {
  usePixels(gl);
  gl.glEnable(gl.GL_ALPHA_TEST);
  [[gl.GL_GREATER, 0.3], [gl.GL_GREATER, 0.7], [gl.GL_LESS, 0.7], [gl.GL_NEVER, 0]].forEach(([func, reference], x) => {
    gl.glAlphaFunc(func, reference);
    gl.glColor4f(1, 1, 1, 0.5);
    gl.glRecti(x, 0, x + 1, 1);
  });
  assertEquals(sketch(gl, 4, 1), "w.w.");
});

glTest("a clip plane stays where the modelview matrix put it", (gl) => {
  gl.glTranslatef(0.5, 0, 0);
  gl.glClipPlane(gl.GL_CLIP_PLANE1, [-1, 0, 0, 0]);
  gl.glLoadIdentity();
  gl.glEnable(gl.GL_CLIP_PLANE1);
  fill(gl);
  assertEquals(sketch(gl, 4, 1), "www.");
  const plane = new Float64Array(4);
  gl.glGetClipPlane(gl.GL_CLIP_PLANE1, plane);
  assertEquals([plane[0], plane[3]], [-1, 0.5]);
});

glTest("points: attenuation and sprites", (gl) => {
  const point = () => {
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    gl.glBegin(gl.GL_POINTS);
    gl.glVertex3f(0, 0, -0.5);
    gl.glEnd();
    return sketch(gl);
  };
  gl.glPointSize(4);
  enableTexture(gl, gl.GL_RGB, [255, 0, 0, 0, 0, 255, 0, 0], 2);
  assertEquals(point(), "rrrr rrrr rrrr rrrr");
  gl.glPointParameterfv(gl.GL_POINT_DISTANCE_ATTENUATION, [0, 0, 16]);
  gl.glEnable(gl.GL_POINT_SPRITE);
  gl.glTexEnvi(gl.GL_POINT_SPRITE, gl.GL_COORD_REPLACE, 1);
  assertEquals(point(), ".... .rg. .rg. ....");
  expectFloats([0, 0, 16], gl.glGetFloatv, gl.GL_POINT_DISTANCE_ATTENUATION);
});

glTest("smooth points are round", { width: 16, height: 16 }, (gl) => {
  gl.glEnable(gl.GL_POINT_SMOOTH);
  gl.glPointSize(16);
  gl.glBegin(gl.GL_POINTS);
  gl.glVertex2f(0, 0);
  gl.glEnd();
  expectPixel(gl, 8, 3, [255, 255, 255, 255]);
  expectPixel(gl, 1, 1, [0, 0, 0, 0]);
});

glTest("stipples", { width: 8 }, (gl) => {
  gl.glEnable(gl.GL_POLYGON_STIPPLE);
  gl.glEnable(gl.GL_LINE_STIPPLE);
  const mask = Uint8Array.from({ length: 128 }, (_, i) => i === 4 ? 0b1101_0000 : 0);
  gl.glPolygonStipple(mask);
  gl.glLineStipple(2, 0b1101);
  fill(gl);
  gl.glBegin(gl.GL_LINES);
  gl.glVertex2f(-1, -0.75);
  gl.glVertex2f(1.5, -0.75);
  gl.glEnd();
  assertEquals(sketch(gl, 8, 2), "ww.w.... ww..wwww");
  const copy = new Uint8Array(128);
  gl.glGetPolygonStipple(copy);
  assertEquals(copy, mask);
});

glTest("a wide line is stippled across its width", { width: 8 }, (gl) => {
  gl.glEnable(gl.GL_LINE_STIPPLE);
  gl.glLineStipple(2, 0b1101);
  gl.glLineWidth(2);
  gl.glBegin(gl.GL_LINES);
  gl.glVertex2f(-1, 0);
  gl.glVertex2f(1.5, 0);
  gl.glEnd();
  assertEquals(sketch(gl, 8, 4), "........ ww..wwww ww..wwww ........");
});

glTest("a vertex shader's flat colour reaches the fixed fragment stage", (gl) => {
  const vertex = `#version 130
    flat out vec4 gl_FrontColor; void main() { gl_Position = gl_Vertex; gl_FrontColor = gl_Color; }`;
  buildProgram(gl, vertex, null);
  gl.glBegin(gl.GL_TRIANGLES);
  gl.glColor3f(1, 0, 0);
  gl.glVertex2f(-1, -1);
  gl.glVertex2f(3, -1);
  gl.glColor3f(0, 1, 0);
  gl.glVertex2f(-1, 3);
  gl.glEnd();
  expectPixel(gl, 0, 0, [0, 255, 0, 255]);
});
