import { assertEquals } from "@std/assert";
import {
  buildQuadProgram,
  createBuffer,
  drawQuad,
  expectError,
  expectPixel,
  generate,
  getInteger,
  type GL,
  glTest,
} from "../../support/gl.ts";
import {
  assertClose,
  BLACK,
  BLUE,
  bytes,
  clearTo,
  createFramebuffer,
  createTexture,
  drawExpression,
  GREEN,
  RED,
  solid,
  upload,
  WHITE,
} from "./support.ts";

const set = (gl: GL, name: number, value: number) => gl.glTexParameterf(gl.GL_TEXTURE_2D, name, value);

function expectSample(gl: GL, expression: string, color: number[], sampler?: string): void {
  drawExpression(gl, expression, sampler);
  expectPixel(gl, 0, 0, color, 2);
}

/** Levels of 4, 2 and 1 texels: red, green and blue. */
function uploadLevels(gl: GL, order = [0, 1, 2]): void {
  createTexture(gl, gl.GL_TEXTURE_2D, gl.GL_NEAREST_MIPMAP_NEAREST);
  for (const level of order) upload(gl, 4 >> level, 4 >> level, solid([RED, GREEN, BLUE][level], 16), level);
}

glTest("an incomplete texture reads opaque black, until its last level comes", { api: "both" }, (gl) => {
  expectSample(gl, "texture(image, uv)", BLACK);
  uploadLevels(gl, [0, 1]);
  expectSample(gl, "texture(image, uv)", BLACK);
  upload(gl, 1, 1, bytes(BLUE), 2);
  expectSample(gl, "texture(image, uv)", RED);
});

glTest("levels may come in any order, and past wrong ones", { api: "both" }, (gl) => {
  uploadLevels(gl, [2, 1]);
  upload(gl, 7, 3, null);
  upload(gl, 5, 4, solid(WHITE, 20));
  [WHITE, GREEN, BLUE].forEach((color, level) => expectSample(gl, `textureLod(image, uv, ${level}.0)`, color));
});

glTest("the base level and the LOD range choose the level", { api: "both" }, (gl) => {
  uploadLevels(gl);
  set(gl, gl.GL_TEXTURE_MIN_LOD, 2);
  expectSample(gl, "texture(image, uv)", BLUE);
  set(gl, gl.GL_TEXTURE_MAX_LEVEL, 1);
  expectSample(gl, "texture(image, uv)", GREEN);
  set(gl, gl.GL_TEXTURE_MIN_LOD, 0);
  set(gl, gl.GL_TEXTURE_BASE_LEVEL, 1);
  expectSample(gl, "texelFetch(image, ivec2(0), 0)", GREEN);
});

glTest("the texture's LOD bias and the unit's add up", (gl) => {
  uploadLevels(gl);
  set(gl, gl.GL_TEXTURE_LOD_BIAS, 1);
  expectSample(gl, "texture(image, uv)", GREEN);
  gl.glTexEnvf(gl.GL_TEXTURE_FILTER_CONTROL, gl.GL_TEXTURE_LOD_BIAS, 1);
  expectSample(gl, "texture(image, uv)", BLUE);
});

glTest("mipmaps average in linear light", { api: "both" }, (gl) => {
  createTexture(gl, gl.GL_TEXTURE_2D, gl.GL_NEAREST_MIPMAP_NEAREST);
  gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, gl.GL_SRGB8_ALPHA8, 2, 1, 0, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, bytes(RED, BLUE));
  gl.glGenerateMipmap(gl.GL_TEXTURE_2D);
  expectSample(gl, "textureLod(image, uv, 1.0)", [128, 0, 128, 255]);
});

glTest("GL_GENERATE_MIPMAP follows each change of the base level", (gl) => {
  createTexture(gl, gl.GL_TEXTURE_2D, gl.GL_NEAREST_MIPMAP_NEAREST);
  set(gl, gl.GL_GENERATE_MIPMAP, gl.GL_TRUE);
  upload(gl, 2, 1, bytes(RED, RED));
  gl.glTexSubImage2D(gl.GL_TEXTURE_2D, 0, 1, 0, 1, 1, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, bytes(GREEN));
  expectSample(gl, "textureLod(image, uv, 1.0)", [128, 128, 0, 255]);
});

glTest("a sampler object overrides the texture's parameters while it is bound", { api: "both" }, (gl) => {
  createTexture(gl);
  upload(gl, 2, 1, bytes(RED, GREEN));
  const sampler = generate(gl.glGenSamplers);
  gl.glSamplerParameteri(sampler, gl.GL_TEXTURE_MIN_FILTER, gl.GL_NEAREST);
  gl.glSamplerParameteri(sampler, gl.GL_TEXTURE_WRAP_S, gl.GL_CLAMP_TO_EDGE);
  gl.glBindSampler(0, sampler);
  expectSample(gl, "texture(image, vec2(1.25, 0))", GREEN);
  gl.glDeleteSamplers(1, [sampler]);
  expectSample(gl, "texture(image, vec2(1.25, 0))", RED);
});

glTest("the desktop's wrap modes", (gl) => {
  createTexture(gl, gl.GL_TEXTURE_2D, gl.GL_LINEAR);
  upload(gl, 2, 1, bytes(RED, GREEN));
  gl.glTexParameterfv(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_BORDER_COLOR, [0, 0, 1, 1]);
  const expected = [[gl.GL_CLAMP_TO_BORDER, BLUE], [gl.GL_CLAMP, [128, 0, 128, 255]], [
    gl.GL_MIRROR_CLAMP_TO_EDGE,
    GREEN,
  ]] as const;
  for (const [wrap, color] of expected) {
    set(gl, gl.GL_TEXTURE_WRAP_S, wrap);
    expectSample(gl, "texture(image, vec2(-1.75, 0.5))", [...color]);
  }
});

glTest("a swizzle acts after the base format", { api: "both" }, (gl) => {
  createTexture(gl);
  gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, gl.GL_RG8, 1, 1, 0, gl.GL_RG, gl.GL_UNSIGNED_BYTE, bytes(10, 20));
  [gl.GL_GREEN, gl.GL_ALPHA, gl.GL_RED, gl.GL_ZERO].forEach((source, i) =>
    set(gl, gl.GL_TEXTURE_SWIZZLE_R + i, source)
  );
  expectSample(gl, "texture(image, uv)", [20, 255, 10, 0]);
});

glTest("32-bit floats are filtered on any device", { api: "gles" }, (gl) => {
  createTexture(gl, gl.GL_TEXTURE_2D, gl.GL_LINEAR);
  gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, gl.GL_R32F, 2, 1, 0, gl.GL_RED, gl.GL_FLOAT, Float32Array.of(0, 1));
  expectSample(gl, "texture(image, vec2(0.5))", [128, 0, 0, 255]);
});

glTest("depth reads as red, and compares, in ES", { api: "gles" }, (gl) => {
  createTexture(gl);
  gl.glTexImage2D(
    gl.GL_TEXTURE_2D,
    0,
    gl.GL_DEPTH_COMPONENT32F,
    1,
    1,
    0,
    gl.GL_DEPTH_COMPONENT,
    gl.GL_FLOAT,
    Float32Array.of(0.5),
  );
  expectSample(gl, "texture(image, uv)", [128, 0, 0, 255]);
  set(gl, gl.GL_TEXTURE_COMPARE_MODE, gl.GL_COMPARE_REF_TO_TEXTURE);
  expectSample(gl, "texture(image, vec3(uv, 0.6)), texture(image, vec3(uv, 0.4)), 0, 1", GREEN, "sampler2DShadow");
});

glTest("GL_DEPTH_TEXTURE_MODE spreads a depth", (gl) => {
  createTexture(gl, gl.GL_TEXTURE_2D, gl.GL_LINEAR);
  gl.glTexImage2D(
    gl.GL_TEXTURE_2D,
    0,
    gl.GL_DEPTH_COMPONENT,
    1,
    1,
    0,
    gl.GL_DEPTH_COMPONENT,
    gl.GL_FLOAT,
    Float32Array.of(0.5),
  );
  buildQuadProgram(
    gl,
    "uniform sampler2D image; varying vec2 uv; void main() { gl_FragColor = texture2D(image, uv); }",
  );
  const modes = [[gl.GL_LUMINANCE, [128, 128, 128, 255]], [gl.GL_INTENSITY, [128, 128, 128, 128]], [gl.GL_ALPHA, [
    0,
    0,
    0,
    128,
  ]]] as const;
  for (const [mode, color] of modes) {
    set(gl, gl.GL_DEPTH_TEXTURE_MODE, mode);
    drawQuad(gl);
    expectPixel(gl, 0, 0, color);
  }
});

glTest("1D, 1D array and rectangle textures", (gl) => {
  const pixels = [gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, bytes(RED, GREEN, BLUE, WHITE)] as const;
  createTexture(gl, gl.GL_TEXTURE_1D);
  gl.glTexImage1D(gl.GL_TEXTURE_1D, 0, gl.GL_RGBA8, 4, 0, ...pixels);
  expectSample(gl, "texture(image, 0.6)", BLUE, "sampler1D");
  for (const target of [gl.GL_TEXTURE_1D_ARRAY, gl.GL_TEXTURE_RECTANGLE]) {
    createTexture(gl, target);
    gl.glTexImage2D(target, 0, gl.GL_RGBA8, 2, 2, 0, ...pixels);
  }
  expectSample(gl, "texture(image, vec2(0.25, 1))", BLUE, "sampler1DArray");
  expectSample(gl, "texture(image, vec2(1.5, 0.5))", GREEN, "sampler2DRect");
  expectError(
    gl,
    gl.GL_INVALID_ENUM,
    () => gl.glTexParameteri(gl.GL_TEXTURE_RECTANGLE, gl.GL_TEXTURE_WRAP_S, gl.GL_REPEAT),
  );
});

glTest("a buffer texture follows its buffer", (gl) => {
  const values = new Float32Array(5000).fill(0.25);
  const buffer = createBuffer(gl, gl.GL_TEXTURE_BUFFER, values);
  gl.glBindTexture(gl.GL_TEXTURE_BUFFER, generate(gl.glGenTextures));
  gl.glTexBuffer(gl.GL_TEXTURE_BUFFER, gl.GL_R32F, buffer);
  expectSample(gl, "texelFetch(image, 4999).r, textureSize(image) == 5000, 0, 1", [64, 255, 0, 255], "samplerBuffer");
  gl.glBufferSubData(gl.GL_TEXTURE_BUFFER, 4999 * 4, 4, Float32Array.of(1));
  drawQuad(gl);
  expectPixel(gl, 0, 0, [255, 255, 0, 255]);
});

glTest("a multisample texture is drawn to and fetched from", (gl) => {
  const [target, texture] = [gl.GL_TEXTURE_2D_MULTISAMPLE, generate(gl.glGenTextures)];
  gl.glBindTexture(target, texture);
  gl.glTexImage2DMultisample(target, 4, gl.GL_RGBA8, 4, 4, true);
  assertEquals(getInteger(gl.glGetTexLevelParameteriv, target, 0, gl.GL_TEXTURE_SAMPLES), 4);
  createFramebuffer(gl);
  gl.glFramebufferTexture2D(gl.GL_FRAMEBUFFER, gl.GL_COLOR_ATTACHMENT0, target, texture, 0);
  clearTo(gl, GREEN);
  gl.glBindFramebuffer(gl.GL_FRAMEBUFFER, 0);
  expectSample(gl, "texelFetch(image, ivec2(1), 3)", GREEN, "sampler2DMS");
});

glTest("a draw may sample the depth buffer that it only tests", { api: "gles" }, (gl) => {
  createFramebuffer(gl);
  gl.glFramebufferTexture2D(gl.GL_FRAMEBUFFER, gl.GL_COLOR_ATTACHMENT0, gl.GL_TEXTURE_2D, createTexture(gl), 0);
  upload(gl, 4, 4, null);
  gl.glFramebufferTexture2D(gl.GL_FRAMEBUFFER, gl.GL_DEPTH_ATTACHMENT, gl.GL_TEXTURE_2D, createTexture(gl), 0);
  gl.glTexStorage2D(gl.GL_TEXTURE_2D, 1, gl.GL_DEPTH_COMPONENT24, 4, 4);
  gl.glClearBufferfv(gl.GL_DEPTH, 0, [0.5]);
  expectSample(gl, "texture(image, uv)", [128, 0, 0, 255]);
  gl.glClearBufferfv(gl.GL_DEPTH, 0, [0.25]);
  drawQuad(gl);
  expectPixel(gl, 0, 0, [64, 0, 0, 255]);
});

glTest("one level of a texture is drawn from another", { api: "both" }, (gl) => {
  uploadLevels(gl);
  createFramebuffer(gl);
  const texture = getInteger(gl.glGetIntegerv, gl.GL_TEXTURE_BINDING_2D);
  gl.glFramebufferTexture2D(gl.GL_FRAMEBUFFER, gl.GL_COLOR_ATTACHMENT0, gl.GL_TEXTURE_2D, texture, 1);
  set(gl, gl.GL_TEXTURE_MIN_FILTER, gl.GL_LINEAR);
  expectSample(gl, "texture(image, uv)", RED);
});

glTest("parameters are checked, and read back", (gl) => {
  createTexture(gl);
  expectError(gl, gl.GL_INVALID_ENUM, () => set(gl, gl.GL_TEXTURE_MAG_FILTER, gl.GL_LINEAR_MIPMAP_LINEAR));
  expectError(gl, gl.GL_INVALID_VALUE, () => set(gl, gl.GL_TEXTURE_BASE_LEVEL, -1));
  expectError(gl, gl.GL_INVALID_ENUM, () => set(gl, gl.GL_TEXTURE_BORDER_COLOR, 0));
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glSamplerParameteri(99, gl.GL_TEXTURE_MIN_LOD, 0));
  const [floats, integers] = [new Float32Array(4), new Int32Array(4)];
  gl.glTexParameteriv(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_BORDER_COLOR, [0x7fffffff, 0, 0x40000000, 0]);
  gl.glGetTexParameterfv(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_BORDER_COLOR, floats);
  assertClose(floats, [1, 0, 0.5, 0], 1e-6);
  gl.glTexParameterIiv(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_BORDER_COLOR, [1, -2, 3, 400]);
  gl.glGetTexParameterIiv(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_BORDER_COLOR, integers);
  assertEquals([...integers], [1, -2, 3, 400]);
  set(gl, gl.GL_TEXTURE_MIN_LOD, 1.75);
  assertEquals(getInteger(gl.glGetTexParameteriv, gl.GL_TEXTURE_2D, gl.GL_TEXTURE_MIN_LOD), 2);
});

glTest("a texture keeps its first target, and deleting it unbinds it", { api: "both" }, (gl) => {
  const texture = createTexture(gl);
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glBindTexture(gl.GL_TEXTURE_3D, texture));
  gl.glDeleteTextures(1, [texture]);
  assertEquals([gl.glIsTexture(texture), getInteger(gl.glGetIntegerv, gl.GL_TEXTURE_BINDING_2D)], [0, 0]);
});

glTest("neighbouring pixels read different levels of an integer texture", { api: "gles" }, (gl) => {
  createTexture(gl, gl.GL_TEXTURE_2D, gl.GL_NEAREST_MIPMAP_NEAREST);
  for (const [level, texels] of [[10, 11, 12, 13], [20, 21], [30]].entries()) {
    const data = Int32Array.from(texels);
    gl.glTexImage2D(gl.GL_TEXTURE_2D, level, gl.GL_R32I, data.length, 1, 0, gl.GL_RED_INTEGER, gl.GL_INT, data);
  }
  buildQuadProgram(
    gl,
    `#version 300 es
    precision highp float; uniform highp isampler2D image; out vec4 color;
    void main() { color = vec4(textureLod(image, vec2(0.3), floor(gl_FragCoord.x))) / 255.0; }`,
  );
  drawQuad(gl);
  [11, 20, 30].forEach((texel, x) => expectPixel(gl, x, 0, [texel], 0));
  set(gl, gl.GL_TEXTURE_MIN_LOD, 1);
  set(gl, gl.GL_TEXTURE_MAX_LOD, 1);
  drawQuad(gl);
  for (const x of [0, 1, 2]) expectPixel(gl, x, 0, [20], 0);
});

glTest("a shadow sampler repeats at every level", { api: "both" }, (gl) => {
  createTexture(gl, gl.GL_TEXTURE_2D, gl.GL_NEAREST_MIPMAP_NEAREST);
  set(gl, gl.GL_TEXTURE_COMPARE_MODE, gl.GL_COMPARE_REF_TO_TEXTURE);
  set(gl, gl.GL_TEXTURE_WRAP_S, gl.GL_REPEAT);
  for (const [level, depths] of [[0, 0, 0, 0], [1, 0], [0]].entries()) {
    const [format, data] = [gl.GL_DEPTH_COMPONENT32F, Float32Array.from(depths)];
    gl.glTexImage2D(gl.GL_TEXTURE_2D, level, format, data.length, 1, 0, gl.GL_DEPTH_COMPONENT, gl.GL_FLOAT, data);
  }
  const at = (s: number) => `textureLod(image, vec3(${s}, 0.5, 0.5), 1.0)`;
  expectSample(gl, `${at(1.75)}, ${at(1.25)}, 0, 1`, GREEN, "sampler2DShadow");
});
