import { assertEquals } from "@std/assert";
import { expectError, expectPixel, getInteger, glTest } from "../../support/gl.ts";
import { expectFloats, fill, sketch, usePixels } from "./support.ts";

const FOUR_COLORS = new Uint8Array([255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 0, 0]);

glTest("the raster position is transformed and clipped; the window position is not", (gl) => {
  gl.glTranslatef(0.5, 0, 0);
  gl.glRasterPos3f(0, -0.5, 0.5);
  expectFloats([3, 1, 0.75, 1], gl.glGetFloatv, gl.GL_CURRENT_RASTER_POSITION);
  gl.glRasterPos2i(1, 0);
  assertEquals(getInteger(gl.glGetIntegerv, gl.GL_CURRENT_RASTER_POSITION_VALID), 0);
  gl.glDrawPixels(2, 2, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, FOUR_COLORS);
  assertEquals(sketch(gl), ".... .... .... ....");
  gl.glWindowPos3f(-1, 9, 2);
  expectFloats([-1, 9, 1, 1], gl.glGetFloatv, gl.GL_CURRENT_RASTER_POSITION);
});

glTest("glDrawPixels ignores the viewport and polygon state, and zooms", (gl) => {
  gl.glViewport(0, 0, 1, 1);
  gl.glEnable(gl.GL_CULL_FACE);
  gl.glPolygonMode(gl.GL_FRONT_AND_BACK, gl.GL_LINE);
  gl.glWindowPos2i(-1, 0);
  gl.glDrawPixels(2, 2, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, FOUR_COLORS);
  gl.glWindowPos2i(0, 4);
  gl.glPixelZoom(2, -1);
  gl.glDrawPixels(2, 2, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, FOUR_COLORS);
  assertEquals(sketch(gl), "rrgg bbyy y... g...");
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glDrawPixels(-1, 2, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, FOUR_COLORS));
});

glTest("pixels go through the fragment operations, and may be depths", (gl) => {
  gl.glEnable(gl.GL_DEPTH_TEST);
  gl.glClear(gl.GL_DEPTH_BUFFER_BIT);
  gl.glColor3f(1, 0, 0);
  gl.glWindowPos2i(0, 0);
  gl.glDrawPixels(2, 1, gl.GL_DEPTH_COMPONENT, gl.GL_FLOAT, new Float32Array([0.25, 0.75]));
  gl.glColor3f(0, 1, 0);
  fill(gl);
  assertEquals(sketch(gl, 2, 1), "rg");
  gl.glEnable(gl.GL_BLEND);
  gl.glBlendFunc(gl.GL_ONE, gl.GL_ONE);
  gl.glDrawPixels(1, 1, gl.GL_LUMINANCE, gl.GL_FLOAT, new Float32Array([0.2]));
  expectPixel(gl, 0, 0, [255, 51, 51]);
});

glTest("glCopyPixels reads before it writes", (gl) => {
  gl.glDrawPixels(2, 2, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, FOUR_COLORS);
  gl.glWindowPos2i(1, 1);
  gl.glCopyPixels(0, 0, 2, 2, gl.GL_COLOR);
  assertEquals(sketch(gl), ".... .by. brg. rg..");
});

glTest("bitmaps draw in the raster colour and move the position, from lists too", (gl) => {
  const glyph = new Uint8Array([0b1100_0000, 0b0100_0000]);
  usePixels(gl);
  gl.glPixelStorei(gl.GL_UNPACK_ALIGNMENT, 1);
  gl.glNewList(1, gl.GL_COMPILE);
  gl.glBitmap(2, 2, 0, 1, 2, 1, glyph);
  gl.glEndList();
  gl.glPixelStorei(gl.GL_UNPACK_ALIGNMENT, 4);
  gl.glColor3f(1, 0, 0);
  gl.glRasterPos2i(0, 1);
  gl.glColor3f(0, 1, 0);
  gl.glCallLists(2, gl.GL_UNSIGNED_BYTE, new Uint8Array([1, 1]));
  gl.glBitmap(0, 0, 0, 0, -4, 1, null as never);
  gl.glPixelStorei(gl.GL_UNPACK_LSB_FIRST, 1);
  gl.glBitmap(3, 1, 0, 1, 0, 0, new Uint8Array([0b101]));
  assertEquals(sketch(gl), "r.r. ...r .rrr rr..");
});

glTest("pixels land exactly, at fractional positions and in a target of any size", { width: 5, height: 3 }, (gl) => {
  gl.glWindowPos2f(2.75, 0.75);
  gl.glDrawPixels(2, 2, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, FOUR_COLORS);
  gl.glBitmap(1, 1, 0, 0, 0, 0, new Uint8Array([0x80]));
  assertEquals(sketch(gl, 5, 3), "...by ...rg ..w..");
});
