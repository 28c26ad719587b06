import { assertEquals } from "@std/assert";
import { expectError, expectPixel, type GL, glTest } from "../../support/gl.ts";
import { enableTexture, expectFloats, fill, sketch, usePixels } from "./support.ts";

function lightUp(gl: GL): void {
  gl.glEnable(gl.GL_LIGHTING);
  gl.glEnable(gl.GL_LIGHT0);
}

/** Expects the colour of a vertex at the origin, both as a point and as a raster position. */
function expectLit(gl: GL, color: number[]): void {
  gl.glViewport(0, 0, 1, 1);
  gl.glBegin(gl.GL_POINTS);
  gl.glVertex2f(0, 0);
  gl.glEnd();
  expectPixel(gl, 0, 0, color);
  const raster = new Float32Array(4);
  gl.glRasterPos2f(0, 0);
  gl.glGetFloatv(gl.GL_CURRENT_RASTER_COLOR, raster);
  color.forEach((value, i) => assertEquals(Math.abs(raster[i] * 255 - value) <= 1, true, `raster colour ${raster}`));
}

glTest("a directional light: emission, ambient and diffuse", (gl) => {
  lightUp(gl);
  expectLit(gl, [214, 214, 214, 255]);
  gl.glMaterialfv(gl.GL_FRONT, gl.GL_DIFFUSE, [1, 0.5, 0, 0.4]);
  gl.glMaterialfv(gl.GL_FRONT, gl.GL_EMISSION, [0, 0, 0.2, 1]);
  gl.glLightfv(gl.GL_LIGHT0, gl.GL_AMBIENT, [0, 1, 0, 1]);
  gl.glNormal3f(0.8, 0, 0.6);
  expectLit(gl, [163, 138, 61, 102]);
});

glTest("attenuation and spotlights", (gl) => {
  lightUp(gl);
  gl.glLightfv(gl.GL_LIGHT0, gl.GL_POSITION, [0, 0, 2, 1]);
  gl.glLightf(gl.GL_LIGHT0, gl.GL_LINEAR_ATTENUATION, 0.25);
  gl.glLightf(gl.GL_LIGHT0, gl.GL_QUADRATIC_ATTENUATION, 0.125);
  expectLit(gl, [112]);
  gl.glLightfv(gl.GL_LIGHT0, gl.GL_SPOT_DIRECTION, [3, 0, -4]);
  gl.glLighti(gl.GL_LIGHT0, gl.GL_SPOT_EXPONENT, 2);
  gl.glLightf(gl.GL_LIGHT0, gl.GL_SPOT_CUTOFF, 40);
  expectLit(gl, [75]);
  gl.glLightf(gl.GL_LIGHT0, gl.GL_SPOT_CUTOFF, 30);
  expectLit(gl, [10]);
});

glTest("a separate specular colour is added after the texture", (gl) => {
  lightUp(gl);
  gl.glMaterialfv(gl.GL_FRONT, gl.GL_AMBIENT_AND_DIFFUSE, [0, 0, 0, 1]);
  gl.glMaterialfv(gl.GL_FRONT, gl.GL_SPECULAR, [1, 1, 1, 1]);
  gl.glMaterialf(gl.GL_FRONT, gl.GL_SHININESS, 3);
  gl.glNormal3f(0.6, 0, 0.8);
  expectLit(gl, [131]);
  enableTexture(gl, gl.GL_RGB, [0, 255, 0, 255]);
  fill(gl);
  expectPixel(gl, 0, 0, [0, 131]);
  gl.glLightModeli(gl.GL_LIGHT_MODEL_COLOR_CONTROL, gl.GL_SEPARATE_SPECULAR_COLOR);
  fill(gl);
  expectPixel(gl, 0, 0, [131, 131]);
});

glTest("normals follow the modelview matrix, and may be rescaled or normalised", (gl) => {
  lightUp(gl);
  gl.glScalef(2, 2, 2);
  gl.glNormal3f(0, 0, 0.5);
  expectLit(gl, [61]);
  gl.glEnable(gl.GL_RESCALE_NORMAL);
  fill(gl);
  expectPixel(gl, 0, 0, [112]);
  gl.glEnable(gl.GL_NORMALIZE);
  fill(gl);
  expectPixel(gl, 0, 0, [214]);
});

glTest("two-sided lighting gives back faces their own material and normal", (gl) => {
  lightUp(gl);
  gl.glMaterialfv(gl.GL_BACK, gl.GL_DIFFUSE, [0, 1, 0, 1]);
  gl.glNormal3f(0, 0, -1);
  gl.glRectf(1, -1, -1, 1);
  expectPixel(gl, 0, 0, [10, 10, 10]);
  gl.glLightModeli(gl.GL_LIGHT_MODEL_TWO_SIDE, 1);
  gl.glRectf(1, -1, -1, 1);
  expectPixel(gl, 0, 0, [10, 255, 10]);
});

glTest("a colour material follows the colour, and keeps the last one", (gl) => {
  lightUp(gl);
  gl.glColorMaterial(gl.GL_FRONT, gl.GL_DIFFUSE);
  gl.glEnable(gl.GL_COLOR_MATERIAL);
  gl.glColor4f(0.4, 0, 0, 0.2);
  expectLit(gl, [112, 10, 10, 51]);
  gl.glColor3f(0, 0, 0.4);
  gl.glDisable(gl.GL_COLOR_MATERIAL);
  gl.glColor3f(0, 1, 0);
  expectLit(gl, [10, 10, 112, 255]);
  expectFloats([0, 0, 0.4, 1], gl.glGetMaterialfv, gl.GL_FRONT, gl.GL_DIFFUSE);
});

glTest("a material may change from vertex to vertex, in a list too", (gl) => {
  const draw = () => {
    gl.glMaterialfv(gl.GL_FRONT, gl.GL_DIFFUSE, [1, 0, 0, 1]);
    gl.glBegin(gl.GL_POINTS);
    gl.glVertex2f(0.5, 0.5);
    gl.glMaterialfv(gl.GL_FRONT_AND_BACK, gl.GL_AMBIENT_AND_DIFFUSE, [0, 1, 0, 1]);
    gl.glVertex2f(1.5, 0.5);
    gl.glEnd();
    gl.glRecti(2, 0, 3, 1);
  };
  lightUp(gl);
  usePixels(gl);
  draw();
  assertEquals(sketch(gl, 4, 1), "rgg.");
  gl.glNewList(1, gl.GL_COMPILE);
  draw();
  gl.glEndList();
  gl.glClear(gl.GL_COLOR_BUFFER_BIT);
  gl.glCallList(1);
  assertEquals(sketch(gl, 4, 1), "rgg.");
});

glTest("lights are kept in eye coordinates, and bad values are refused", (gl) => {
  gl.glTranslatef(1, 2, 3);
  gl.glLightiv(gl.GL_LIGHT1, gl.GL_POSITION, [1, 1, 1, 1]);
  gl.glLightiv(gl.GL_LIGHT1, gl.GL_DIFFUSE, [2 ** 31 - 1, 2 ** 30, 0, 0]);
  expectFloats([2, 3, 4, 1], gl.glGetLightfv, gl.GL_LIGHT1, gl.GL_POSITION);
  expectFloats([1, 0.5, 0, 0], gl.glGetLightfv, gl.GL_LIGHT1, gl.GL_DIFFUSE);
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glLightf(gl.GL_LIGHT0 + 8, gl.GL_SPOT_CUTOFF, 1));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glLightf(gl.GL_LIGHT0, gl.GL_SPOT_CUTOFF, 91));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glMaterialf(gl.GL_FRONT, gl.GL_SHININESS, 129));
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glColorMaterial(gl.GL_FRONT, gl.GL_SHININESS));
});
