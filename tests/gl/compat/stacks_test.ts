import { assertEquals } from "@std/assert";
import { expectError, expectPixel, getInteger, glTest } from "../../support/gl.ts";
import { enableTexture, expectFloats, fill } from "./support.ts";

const COUNTING = Array.from({ length: 16 }, (_, i) => i);

glTest("matrix calls multiply on the right", (gl) => {
  gl.glTranslatef(1, 2, 3);
  gl.glRotatef(120, 2, 2, 2);
  gl.glScaled(2, 3, 4);
  expectFloats([0, 2, 0, 0, 0, 0, 3, 0, 4, 0, 0, 0, 1, 2, 3, 1], gl.glGetFloatv, gl.GL_MODELVIEW_MATRIX);
  gl.glLoadTransposeMatrixf(COUNTING);
  expectFloats(COUNTING, gl.glGetFloatv, gl.GL_TRANSPOSE_MODELVIEW_MATRIX);
  gl.glMultMatrixd([0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1]);
  expectFloats([1, 5, 9, 13, 0, 4, 8, 12, 4, 12, 20, 28, 3, 7, 11, 15], gl.glGetFloatv, gl.GL_MODELVIEW_MATRIX);
});

glTest("projections", (gl) => {
  gl.glMatrixMode(gl.GL_PROJECTION);
  gl.glFrustum(0, 2, -1, 3, 1, 5);
  expectFloats([1, 0, 0, 0, 0, 0.5, 0, 0, 1, 0.5, -1.5, -1, 0, 0, -2.5, 0], gl.glGetFloatv, gl.GL_PROJECTION_MATRIX);
  gl.glLoadIdentity();
  gl.glOrtho(0, 2, -1, 3, 1, 5);
  expectFloats([1, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, -0.5, 0, -1, -0.5, -1.5, 1], gl.glGetFloatv, gl.GL_PROJECTION_MATRIX);
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glFrustum(0, 1, 0, 1, 0, 1));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glOrtho(1, 1, 0, 1, 0, 1));
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glMatrixMode(gl.GL_BLEND));
});

glTest("each stack is its own, and has two ends", (gl) => {
  gl.glMatrixMode(gl.GL_TEXTURE);
  gl.glLoadMatrixf(COUNTING);
  gl.glPushMatrix();
  gl.glLoadIdentity();
  gl.glActiveTexture(gl.GL_TEXTURE1);
  expectError(gl, gl.GL_STACK_UNDERFLOW, () => gl.glPopMatrix());
  gl.glActiveTexture(gl.GL_TEXTURE0);
  gl.glPopMatrix();
  expectFloats(COUNTING, gl.glGetFloatv, gl.GL_TEXTURE_MATRIX);
  gl.glMatrixMode(gl.GL_MODELVIEW);
  for (let depth = 1; depth < 32; depth++) gl.glPushMatrix();
  assertEquals(getInteger(gl.glGetIntegerv, gl.GL_MODELVIEW_STACK_DEPTH), 32);
  expectError(gl, gl.GL_STACK_OVERFLOW, () => gl.glPushMatrix());
});

glTest("glPopAttrib restores the groups that were pushed, and no others", (gl) => {
  const cases: [bit: number, pname: number, change: () => void][] = [
    [gl.GL_CURRENT_BIT, gl.GL_CURRENT_COLOR, () => gl.glColor3f(0.5, 0, 0)],
    [gl.GL_CURRENT_BIT, gl.GL_CURRENT_RASTER_POSITION, () => gl.glWindowPos2i(1, 2)],
    [gl.GL_POINT_BIT, gl.GL_POINT_SIZE, () => gl.glPointSize(3)],
    [gl.GL_LINE_BIT, gl.GL_LINE_STIPPLE_PATTERN, () => gl.glLineStipple(1, 5)],
    [gl.GL_POLYGON_BIT, gl.GL_FRONT_FACE, () => gl.glFrontFace(gl.GL_CW)],
    [gl.GL_PIXEL_MODE_BIT, gl.GL_ZOOM_X, () => gl.glPixelZoom(2, 2)],
    [gl.GL_LIGHTING_BIT, gl.GL_SHADE_MODEL, () => gl.glShadeModel(gl.GL_FLAT)],
    [gl.GL_LIGHTING_BIT | gl.GL_ENABLE_BIT, gl.GL_LIGHTING, () => gl.glEnable(gl.GL_LIGHTING)],
    [gl.GL_FOG_BIT, gl.GL_FOG_END, () => gl.glFogf(gl.GL_FOG_END, 7)],
    [gl.GL_DEPTH_BUFFER_BIT, gl.GL_DEPTH_CLEAR_VALUE, () => gl.glClearDepth(0.5)],
    [gl.GL_DEPTH_BUFFER_BIT | gl.GL_ENABLE_BIT, gl.GL_DEPTH_TEST, () => gl.glEnable(gl.GL_DEPTH_TEST)],
    [gl.GL_STENCIL_BUFFER_BIT, gl.GL_STENCIL_REF, () => gl.glStencilFunc(gl.GL_LESS, 3, 7)],
    [gl.GL_VIEWPORT_BIT, gl.GL_VIEWPORT, () => gl.glViewport(1, 1, 2, 2)],
    [gl.GL_TRANSFORM_BIT, gl.GL_MATRIX_MODE, () => gl.glMatrixMode(gl.GL_PROJECTION)],
    [gl.GL_TRANSFORM_BIT | gl.GL_ENABLE_BIT, gl.GL_CLIP_PLANE2, () => gl.glEnable(gl.GL_CLIP_PLANE2)],
    [gl.GL_COLOR_BUFFER_BIT, gl.GL_BLEND_DST, () => gl.glBlendFunc(gl.GL_ONE, gl.GL_ONE)],
    [gl.GL_COLOR_BUFFER_BIT, gl.GL_COLOR_CLEAR_VALUE, () => gl.glClearColor(1, 0, 0, 1)],
    [gl.GL_COLOR_BUFFER_BIT | gl.GL_ENABLE_BIT, gl.GL_BLEND, () => gl.glEnable(gl.GL_BLEND)],
    [gl.GL_HINT_BIT, gl.GL_FOG_HINT, () => gl.glHint(gl.GL_FOG_HINT, gl.GL_NICEST)],
    [gl.GL_LIST_BIT, gl.GL_LIST_BASE, () => gl.glListBase(4)],
    [gl.GL_TEXTURE_BIT, gl.GL_TEXTURE_BINDING_2D, () => gl.glBindTexture(gl.GL_TEXTURE_2D, 5)],
    [gl.GL_TEXTURE_BIT | gl.GL_ENABLE_BIT, gl.GL_TEXTURE_2D, () => gl.glEnable(gl.GL_TEXTURE_2D)],
    [gl.GL_SCISSOR_BIT, gl.GL_SCISSOR_BOX, () => gl.glScissor(1, 1, 2, 2)],
  ];
  for (const [bits, pname, change] of cases) {
    const read = () => {
      const values = new Float32Array(4);
      gl.glGetFloatv(pname, values);
      return `${values}`;
    };
    const [initial, lowest] = [read(), bits & -bits];
    for (const mask of [lowest, bits ^ lowest || lowest, ~bits >>> 0]) {
      gl.glPushAttrib(mask);
      change();
      gl.glPopAttrib();
      assertEquals(read() === initial, (mask & bits) !== 0, `${change} under ${mask.toString(16)}`);
    }
  }
  expectError(gl, gl.GL_STACK_UNDERFLOW, () => gl.glPopAttrib());
  for (let depth = 0; depth < 16; depth++) gl.glPushAttrib(0);
  expectError(gl, gl.GL_STACK_OVERFLOW, () => gl.glPushAttrib(0));
});

glTest("draws see what glPopAttrib restored", (gl) => {
  enableTexture(gl, gl.GL_RGBA, [255, 0, 0, 255, 0, 255, 0, 255], 2);
  gl.glTexCoord1f(1.25);
  gl.glPushAttrib(gl.GL_ALL_ATTRIB_BITS);
  gl.glTexParameteri(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_WRAP_S, gl.GL_CLAMP_TO_EDGE);
  gl.glColor3f(0.2, 0.2, 0.2);
  gl.glViewport(0, 0, 1, 1);
  fill(gl);
  expectPixel(gl, 0, 0, [0, 51, 0]);
  gl.glPopAttrib();
  fill(gl);
  expectPixel(gl, 3, 3, [255, 0, 0]);
});

glTest("glPopClientAttrib restores arrays and pixel storage", (gl) => {
  gl.glPushClientAttrib(gl.GL_CLIENT_ALL_ATTRIB_BITS);
  gl.glPixelStorei(gl.GL_PACK_ALIGNMENT, 1);
  gl.glEnableClientState(gl.GL_COLOR_ARRAY);
  gl.glVertexPointer(2, gl.GL_SHORT, 0, new Int16Array(2));
  gl.glClientActiveTexture(gl.GL_TEXTURE1);
  gl.glPopClientAttrib();
  const names = [gl.GL_PACK_ALIGNMENT, gl.GL_COLOR_ARRAY, gl.GL_VERTEX_ARRAY_TYPE, gl.GL_CLIENT_ACTIVE_TEXTURE];
  assertEquals(names.map((name) => getInteger(gl.glGetIntegerv, name)), [4, 0, gl.GL_FLOAT, gl.GL_TEXTURE0]);
  expectError(gl, gl.GL_STACK_UNDERFLOW, () => gl.glPopClientAttrib());
});
