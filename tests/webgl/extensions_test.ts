import { assert, assertEquals, assertStrictEquals, assertStringIncludes } from "@std/assert";
import { bindQuad, expectError, readPixels, useProgram, webglTest } from "./support.ts";

const ALWAYS = {
  1: "ANGLE_instanced_arrays EXT_blend_minmax EXT_frag_depth EXT_sRGB EXT_shader_texture_lod OES_element_index_uint " +
    "OES_standard_derivatives OES_texture_float OES_texture_half_float OES_vertex_array_object WEBGL_depth_texture " +
    "WEBGL_draw_buffers",
  2: "EXT_color_buffer_half_float OES_draw_buffers_indexed WEBGL_provoking_vertex",
};

webglTest("every extension that is listed can be had, in any letter case", {}, (gl, version) => {
  const names = gl.getSupportedExtensions();
  for (const name of ALWAYS[version].split(" ")) assert(names.includes(name), name);
  for (const name of names) {
    const extension = gl.getExtension(name.toUpperCase());
    assertEquals(`${extension}`, `[object ${name}]`);
    assertStrictEquals(gl.getExtension(name.toLowerCase()), extension);
    for (const key in extension) assert(extension[key] > 0 || typeof extension[key] === "function", `${name}.${key}`);
  }
  const ofOtherVersion = version === 1 ? "OES_draw_buffers_indexed" : "OES_vertex_array_object";
  assertEquals([ofOtherVersion, "constructor"].map((name) => gl.getExtension(name)), [null, null]);
});

webglTest("an extension's enums work only once it is enabled", { versions: [1] }, (gl) => {
  const MAX_EXT = 0x8008;
  expectError(gl, gl.INVALID_ENUM, () => gl.blendEquation(MAX_EXT));
  assertEquals(gl.getExtension("EXT_blend_minmax").MAX_EXT, MAX_EXT);
  gl.blendEquation(MAX_EXT);
  assertEquals(gl.getParameter(gl.BLEND_EQUATION_RGB), MAX_EXT);
});

webglTest("half-float textures bring their colour buffers along", { versions: [1] }, (gl) => {
  const { HALF_FLOAT_OES } = gl.getExtension("OES_texture_half_float");
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, HALF_FLOAT_OES, null);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  assertEquals(gl.checkFramebufferStatus(gl.FRAMEBUFFER), gl.FRAMEBUFFER_COMPLETE);
});

webglTest("multi-draw numbers its draws", {}, (gl) => {
  const multi = gl.getExtension("WEBGL_multi_draw");
  useProgram(
    gl,
    "varying lowp float id; void main() { gl_FragColor = vec4(id, 0, 0, 1); }",
    `#extension GL_ANGLE_multi_draw : require
    attribute vec2 at; varying lowp float id;
    void main() { id = float(gl_DrawID + 1) / 5.0; gl_Position = vec4(at, 0, 1); }`,
  );
  bindQuad(gl);
  const corners = () => [readPixels(gl, 0, 0)[0], readPixels(gl, 3, 3)[0]];
  multi.multiDrawArraysWEBGL(gl.TRIANGLES, [9, 0, 1], 1, new Int32Array([3, 3]), 0, 2);
  assertEquals(corners(), [51, 102]);
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint16Array([0, 1, 2, 1, 2, 3]), gl.STATIC_DRAW);
  multi.multiDrawElementsInstancedWEBGL(gl.TRIANGLES, [3, 3, 3], 0, gl.UNSIGNED_SHORT, [6, 6, 0], 0, [1, 0, 2], 0, 3);
  assertEquals(corners(), [153, 51]);
  expectError(gl, gl.INVALID_OPERATION, () => multi.multiDrawArraysWEBGL(gl.TRIANGLES, [0], 0, [3], 0, 2));
});

webglTest("indexed blending state is kept for each draw buffer", { versions: [2] }, (gl) => {
  expectError(gl, gl.INVALID_ENUM, () => gl.getIndexedParameter(gl.COLOR_WRITEMASK, 1));
  gl.getExtension("OES_draw_buffers_indexed").colorMaskiOES(1, true, false, true, false);
  const masks = [0, 1].map((index) => gl.getIndexedParameter(gl.COLOR_WRITEMASK, index));
  assertEquals(masks, [[true, true, true, true], [true, false, true, false]]);
});

webglTest("the translated source is WGSL", {}, (gl) => {
  const debug = gl.getExtension("WEBGL_debug_shaders");
  assertEquals(debug.getTranslatedShaderSource(gl.createShader(gl.VERTEX_SHADER)), "");
  assertStringIncludes(debug.getTranslatedShaderSource(gl.getAttachedShaders(useProgram(gl))[1]), "@fragment");
});
