import { assertEquals, assertThrows } from "@std/assert";
import { createBuffer, expectError, expectPixel, getInteger, glTest, readPixels } from "../../support/gl.ts";
import {
  assertClose,
  BLACK,
  BLUE,
  bytes,
  clearTo,
  createTexture,
  drawExpression,
  GREEN,
  RED,
  solid,
  textureFloats,
  upload,
  WHITE,
} from "./support.ts";

glTest("row 0 of an image is at the bottom", { api: "both" }, (gl) => {
  createTexture(gl);
  upload(gl, 2, 2, bytes(RED, GREEN, BLUE, WHITE));
  drawExpression(gl, "texture(image, uv)");
  expectPixel(gl, 0, 0, RED);
  expectPixel(gl, 3, 0, GREEN);
  expectPixel(gl, 0, 3, BLUE);
});

for (const size of [1, 600]) {
  glTest(`a write of ${size} x ${size} between two draws is seen by the second alone`, { api: "gles" }, (gl) => {
    createTexture(gl);
    upload(gl, size, size, new Uint8Array(size * size * 4).fill(10));
    gl.glViewport(0, 0, 2, 4);
    drawExpression(gl, "texture(image, uv)");
    const pixels = new Uint8Array(size * size * 4).fill(200);
    gl.glTexSubImage2D(gl.GL_TEXTURE_2D, 0, 0, 0, size, size, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, pixels);
    gl.glViewport(2, 0, 2, 4);
    drawExpression(gl, "texture(image, uv)");
    expectPixel(gl, 0, 0, [10, 10, 10, 10]);
    expectPixel(gl, 3, 0, [200, 200, 200, 200]);
  });
}

glTest("each base format samples as its table says", (gl) => {
  createTexture(gl);
  const expected = new Map<number, number[]>([
    [1, [10, 10, 10, 255]],
    [2, [10, 10, 10, 40]],
    [3, [10, 20, 30, 255]],
    [4, [10, 20, 30, 40]],
    [gl.GL_ALPHA8, [0, 0, 0, 40]],
    [gl.GL_INTENSITY, [10, 10, 10, 10]],
    [gl.GL_LUMINANCE16_ALPHA16, [10, 10, 10, 40]],
    [gl.GL_RG8, [10, 20, 0, 255]],
    [gl.GL_RGB16F, [10, 20, 30, 255]],
    [gl.GL_SRGB8_ALPHA8, [1, 2, 3, 40]],
  ]);
  for (const [format, color] of expected) {
    gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, format, 1, 1, 0, gl.GL_BGRA, gl.GL_UNSIGNED_BYTE, bytes(30, 20, 10, 40));
    drawExpression(gl, "texture(image, uv)");
    expectPixel(gl, 0, 0, color);
  }
});

glTest("packed floats, shared exponents and signed fractions keep their values", (gl) => {
  createTexture(gl);
  const cases = [
    [gl.GL_R11F_G11F_B10F, gl.GL_UNSIGNED_INT_10F_11F_11F_REV, Uint32Array.of(0x3c0 | 0x420 << 11 | 0x1c0 << 22), [
      1,
      3,
      0.5,
    ]],
    [gl.GL_RGB9_E5, gl.GL_UNSIGNED_INT_5_9_9_9_REV, Uint32Array.of(256 | 128 << 9 | 3 << 18 | 17 << 27), [
      2,
      1,
      3 / 128,
    ]],
    [gl.GL_RGB8_SNORM, gl.GL_BYTE, Int8Array.of(127, -127, 64, 0), [1, -1, 64 / 127]],
  ] as const;
  for (const [format, type, data, values] of cases) {
    gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, format, 1, 1, 0, gl.GL_RGB, type, data);
    assertClose(textureFloats(gl, gl.GL_TEXTURE_2D, gl.GL_RGB, 3), values, 1e-3);
    const back = data.map(() => 0);
    gl.glGetTexImage(gl.GL_TEXTURE_2D, 0, gl.GL_RGB, type, back);
    assertEquals(back, data);
  }
});

glTest("glGetTexImage gives luminance in red, and honours swapped bytes", (gl) => {
  createTexture(gl);
  gl.glPixelStorei(gl.GL_UNPACK_SWAP_BYTES, 1);
  const data = Uint16Array.of(0x0080, 0x0040);
  gl.glTexImage2D(
    gl.GL_TEXTURE_2D,
    0,
    gl.GL_LUMINANCE16_ALPHA16,
    1,
    1,
    0,
    gl.GL_LUMINANCE_ALPHA,
    gl.GL_UNSIGNED_SHORT,
    data,
  );
  assertClose(textureFloats(gl, gl.GL_TEXTURE_2D, gl.GL_RGBA, 4), [0.5, 0, 0, 0.25], 1e-3);
  gl.glPixelStorei(gl.GL_PACK_SWAP_BYTES, 1);
  const back = new Uint16Array(2);
  gl.glGetTexImage(gl.GL_TEXTURE_2D, 0, gl.GL_LUMINANCE_ALPHA, gl.GL_UNSIGNED_SHORT, back);
  assertEquals(back, data);
});

glTest("depth and stencil go in and come out together", (gl) => {
  createTexture(gl);
  const [format, type] = [gl.GL_DEPTH_STENCIL, gl.GL_UNSIGNED_INT_24_8];
  const [data, back] = [Uint32Array.of(0x000000a5, 0xffffff3c), new Uint32Array(2)];
  gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, gl.GL_DEPTH24_STENCIL8, 2, 1, 0, format, type, data);
  gl.glGetTexImage(gl.GL_TEXTURE_2D, 0, format, type, back);
  assertEquals(back, data);
});

glTest("a border is dropped", (gl) => {
  createTexture(gl);
  const pixels = bytes(...Array(4).fill(RED), GREEN, ...Array(4).fill(RED));
  gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, gl.GL_RGBA, 3, 3, 1, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, pixels);
  drawExpression(gl, "texture(image, uv)");
  assertEquals(readPixels(gl, 0, 0, 4, 4), solid(GREEN, 16));
});

glTest("pixels come from an unpack buffer, within its size", { api: "both" }, (gl) => {
  createTexture(gl);
  createBuffer(gl, gl.GL_PIXEL_UNPACK_BUFFER, bytes(RED, GREEN));
  const from = (offset: number) => () =>
    gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, gl.GL_RGBA, 1, 1, 0, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, offset);
  expectError(gl, gl.GL_NO_ERROR, from(4));
  expectError(gl, gl.GL_INVALID_OPERATION, from(5));
  drawExpression(gl, "texture(image, uv)");
  expectPixel(gl, 0, 0, GREEN);
});

glTest("ES takes only the combinations of its table", { api: "gles" }, (gl) => {
  createTexture(gl);
  const specify = (internal: number, format: number, type: number) => () =>
    gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, internal, 1, 1, 0, format, type, null);
  expectError(gl, gl.GL_NO_ERROR, specify(gl.GL_RGB565, gl.GL_RGB, gl.GL_UNSIGNED_BYTE));
  expectError(gl, gl.GL_INVALID_OPERATION, specify(gl.GL_RGBA8, gl.GL_RGBA, gl.GL_FLOAT));
  expectError(gl, gl.GL_INVALID_OPERATION, specify(gl.GL_RGBA8UI, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE));
  expectError(gl, gl.GL_INVALID_OPERATION, specify(gl.GL_RGB, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE));
  expectError(gl, gl.GL_INVALID_VALUE, specify(0x1234, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE));
  expectError(gl, gl.GL_INVALID_ENUM, specify(gl.GL_RGBA, gl.GL_RGBA, 0x1234));
});

glTest("an image past the limits is refused, and the old one stays", { api: "both" }, (gl) => {
  createTexture(gl);
  upload(gl, 1, 1, bytes(GREEN));
  const limit = getInteger(gl.glGetIntegerv, gl.GL_MAX_TEXTURE_SIZE);
  expectError(gl, gl.GL_INVALID_VALUE, () => upload(gl, limit + 1, 1, null));
  expectError(gl, gl.GL_INVALID_VALUE, () => upload(gl, -1, 1, null));
  drawExpression(gl, "texture(image, uv)");
  expectPixel(gl, 0, 0, GREEN);
});

glTest("too much memory, or too short an array, changes nothing", { mesa: false }, (gl) => {
  const target = gl.GL_TEXTURE_2D_ARRAY;
  createTexture(gl, target);
  const specify = (size: number, layers: number, pixels: Uint8Array | null) => () =>
    gl.glTexImage3D(target, 0, gl.GL_RGBA8, size, size, layers, 0, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, pixels);
  specify(1, 1, bytes(GREEN))();
  expectError(gl, gl.GL_OUT_OF_MEMORY, specify(8192, 256, null));
  assertThrows(specify(2, 1, bytes(RED)), RangeError, "glTexImage3D: pixels holds 4 bytes");
  assertClose(textureFloats(gl, target, gl.GL_RGBA, 4), [0, 1, 0, 1], 0);
});

glTest("a proxy says whether an image would fit", (gl) => {
  const widthOf = (width: number) => {
    gl.glTexImage2D(gl.GL_PROXY_TEXTURE_2D, 0, gl.GL_RGB8, width, 4, 0, gl.GL_RGB, gl.GL_UNSIGNED_BYTE, null);
    return getInteger(gl.glGetTexLevelParameteriv, gl.GL_PROXY_TEXTURE_2D, 0, gl.GL_TEXTURE_WIDTH);
  };
  assertEquals([widthOf(64), widthOf(1 << 20)], [64, 0]);
});

glTest("glGetTexLevelParameter describes an image", (gl) => {
  const target = gl.GL_TEXTURE_1D_ARRAY;
  createTexture(gl, target);
  gl.glTexImage2D(target, 1, gl.GL_RG16F, 5, 3, 0, gl.GL_RG, gl.GL_FLOAT, null);
  const names = [gl.GL_TEXTURE_WIDTH, gl.GL_TEXTURE_HEIGHT, gl.GL_TEXTURE_DEPTH, gl.GL_TEXTURE_INTERNAL_FORMAT];
  names.push(gl.GL_TEXTURE_GREEN_SIZE, gl.GL_TEXTURE_BLUE_SIZE, gl.GL_TEXTURE_RED_TYPE, gl.GL_TEXTURE_COMPRESSED);
  const level = (level: number) => names.map((name) => getInteger(gl.glGetTexLevelParameteriv, target, level, name));
  assertEquals(level(1), [5, 3, 1, gl.GL_RG16F, 16, 0, gl.GL_FLOAT, 0]);
  assertEquals(level(0), [0, 0, 0, gl.GL_RGBA, 0, 0, gl.GL_NONE, 0]);
});

glTest("immutable storage cannot be specified again", { api: "both" }, (gl) => {
  createTexture(gl);
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glTexStorage2D(gl.GL_TEXTURE_2D, 4, gl.GL_RGBA8, 4, 4));
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glTexStorage2D(gl.GL_TEXTURE_2D, 1, gl.GL_RGBA, 4, 4));
  gl.glTexStorage2D(gl.GL_TEXTURE_2D, 3, gl.GL_RGBA8, 4, 4);
  assertEquals(getInteger(gl.glGetTexParameteriv, gl.GL_TEXTURE_2D, gl.GL_TEXTURE_IMMUTABLE_LEVELS), 3);
  expectError(gl, gl.GL_INVALID_OPERATION, () => upload(gl, 4, 4, null));
});

glTest("an RGB image without pixels is opaque black", { mesa: false }, (gl) => {
  createTexture(gl);
  upload(gl, 1, 1, bytes(9, 9, 9, 9));
  gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, gl.GL_RGB, 1, 1, 0, gl.GL_RGB, gl.GL_UNSIGNED_BYTE, null);
  drawExpression(gl, "texture(image, uv)");
  expectPixel(gl, 0, 0, BLACK, 0);
});

glTest("an image that is specified twice before its first use has the second's contents", { mesa: false }, (gl) => {
  createTexture(gl);
  gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, gl.GL_RGB, 1, 1, 0, gl.GL_RGB, gl.GL_UNSIGNED_BYTE, null);
  upload(gl, 1, 1, null);
  drawExpression(gl, "texture(image, uv)");
  expectPixel(gl, 0, 0, [0, 0, 0, 0], 0);
});

glTest("an image too large for one read comes back whole", (gl) => {
  const [width, height] = [4096, 1030];
  createTexture(gl);
  gl.glTexStorage2D(gl.GL_TEXTURE_2D, 1, gl.GL_RGBA32F, width, height);
  const rows = Float32Array.from({ length: height }, (_, y) => y);
  gl.glTexSubImage2D(gl.GL_TEXTURE_2D, 0, 5, 0, 1, height, gl.GL_RED, gl.GL_FLOAT, rows);
  const values = textureFloats(gl, gl.GL_TEXTURE_2D, gl.GL_RED, width * height);
  assertEquals(rows.map((_, y) => values[y * width + 5]), rows);
});

glTest("a copy converts to the texture's format", { api: "both" }, (gl) => {
  createTexture(gl);
  for (
    const [format, color] of [[gl.GL_LUMINANCE, [50, 50, 50, 255]], [gl.GL_ALPHA, [0, 0, 0, 200]], [gl.GL_RGB, [
      50,
      100,
      150,
      255,
    ]]] as const
  ) {
    clearTo(gl, [50, 100, 150, 200]);
    gl.glCopyTexImage2D(gl.GL_TEXTURE_2D, 0, format, 1, 1, 2, 2, 0);
    drawExpression(gl, "texture(image, uv)");
    expectPixel(gl, 0, 0, color);
  }
});

glTest("a copy takes the depth buffer, and fills the layers of a 1D array", (gl) => {
  gl.glClearDepth(0.25);
  gl.glClear(gl.GL_DEPTH_BUFFER_BIT);
  createTexture(gl);
  gl.glCopyTexImage2D(gl.GL_TEXTURE_2D, 0, gl.GL_DEPTH_COMPONENT, 0, 0, 2, 1, 0);
  assertClose(textureFloats(gl, gl.GL_TEXTURE_2D, gl.GL_DEPTH_COMPONENT, 2), [0.25, 0.25], 1e-4);
  drawExpression(gl, "uv, 0, 1");
  createTexture(gl, gl.GL_TEXTURE_1D_ARRAY);
  gl.glCopyTexImage2D(gl.GL_TEXTURE_1D_ARRAY, 0, gl.GL_RGBA8, 0, 1, 1, 2, 0);
  assertClose(textureFloats(gl, gl.GL_TEXTURE_1D_ARRAY, gl.GL_GREEN, 2), [0.375, 0.625], 0.01);
});
