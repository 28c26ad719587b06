import { assertEquals, assertGreater } from "@std/assert";
import { builtinValue } from "../../../src/gl/compat/builtin_values.ts";
import { buildProgram, expectPixel, glTest } from "../../support/gl.ts";
import { listActive } from "../programs/sources.ts";
import { enableTexture, fill, sketch } from "./support.ts";

const PASS_THROUGH = "void main() { gl_Position = gl_Vertex; }";

glTest("built-in uniforms hold GL's state", (gl) => {
  gl.glLightfv(gl.GL_LIGHT2, gl.GL_POSITION, [3, 0, 0, 0]);
  gl.glLightfv(gl.GL_LIGHT2, gl.GL_DIFFUSE, [0.5, 1, 2, 1]);
  gl.glLightf(gl.GL_LIGHT2, gl.GL_SPOT_CUTOFF, 60);
  gl.glMaterialf(gl.GL_BACK, gl.GL_SHININESS, 9);
  gl.glFogf(gl.GL_FOG_END, 4);
  gl.glPointSize(3);
  gl.glClipPlane(gl.GL_CLIP_PLANE1, [1, 2, 3, 4]);
  gl.glActiveTexture(gl.GL_TEXTURE1);
  gl.glTexEnvfv(gl.GL_TEXTURE_ENV, gl.GL_TEXTURE_ENV_COLOR, [0.25, 0, 0, 1]);
  for (const [mode, factor] of [[gl.GL_TEXTURE, 5], [gl.GL_PROJECTION, 4], [gl.GL_MODELVIEW, 2]]) {
    gl.glMatrixMode(mode);
    gl.glTranslatef(1, 0, 0);
    gl.glScalef(factor, factor, factor);
  }
  for (
    const [expression, value] of Object.entries({
      "gl_ModelViewMatrix[3].x": 1,
      "gl_ModelViewProjectionMatrix[3].x": 5,
      "gl_ProjectionMatrixInverse[3].x": -0.25,
      "gl_ModelViewMatrixInverseTranspose[0].w": -0.5,
      "gl_TextureMatrixTranspose[1][0].w + gl_TextureMatrix[1][1].y": 6,
      "gl_NormalMatrix[2].z": 0.5,
      "gl_NormalScale": 2,
      "gl_LightSource[2].halfVector.x": 0.7071,
      "gl_LightSource[2].spotCosCutoff": 0.5,
      "gl_FrontLightProduct[2].diffuse.b": 1.6,
      "gl_BackLightModelProduct.sceneColor.r": 0.04,
      "gl_BackMaterial.shininess": 9,
      "gl_Fog.scale": 0.25,
      "gl_Point.size": 3,
      "gl_ClipPlane[1].z": 3,
      "gl_TextureEnvColor[1].r": 0.25,
      "gl_ObjectPlaneT[3].y": 1,
    })
  ) {
    buildProgram(
      gl,
      PASS_THROUGH,
      `void main() { gl_FragColor = vec4(abs(${expression} - float(${value})) < 0.001); }`,
    );
    fill(gl);
    assertEquals(sketch(gl, 1, 1), "w", expression);
  }
});

glTest("built-in uniforms follow changes made while another program was in use", (gl) => {
  const program = buildProgram(
    gl,
    "void main() { gl_Position = ftransform(); }",
    "void main() { gl_FragColor = gl_Fog.color; }",
  );
  fill(gl);
  gl.glUseProgram(0);
  gl.glFogfv(gl.GL_FOG_COLOR, [0, 1, 0, 1]);
  gl.glTranslatef(1, 0, 0);
  fill(gl);
  gl.glUseProgram(program);
  gl.glTranslatef(0.5, 0, 0);
  fill(gl);
  assertEquals(sketch(gl, 4, 1), "..wg");
});

glTest("a vertex shader alone gets fixed texturing and fog, and keeps its uniforms", (gl) => {
  const program = buildProgram(
    gl,
    `uniform vec4 tint;
    void main() { gl_Position = gl_Vertex; gl_FrontColor = tint; gl_TexCoord[0] = vec4(0.75, 0, 0, 1); gl_FogFragCoord = 0.5; }`,
    null,
  );
  const tint = gl.glGetUniformLocation(program, "tint");
  gl.glUniform4f(tint, 1, 1, 0, 1);
  fill(gl);
  expectPixel(gl, 0, 0, [255, 255, 0]);
  enableTexture(gl, gl.GL_RGB, [0, 0, 0, 0, 102, 255, 255, 0], 2);
  gl.glEnable(gl.GL_FOG);
  gl.glFogi(gl.GL_FOG_MODE, gl.GL_LINEAR);
  fill(gl);
  expectPixel(gl, 0, 0, [51, 128, 0]);
  gl.glUniform4f(tint, 0, 0, 1, 1);
  gl.glDisable(gl.GL_TEXTURE_2D);
  gl.glDisable(gl.GL_FOG);
  fill(gl);
  expectPixel(gl, 0, 0, [0, 0, 255]);
});

glTest("a fragment shader alone gets fixed lighting and coordinates, and keeps its samplers", (gl) => {
  const program = buildProgram(
    gl,
    null,
    "uniform sampler2D map; void main() { gl_FragColor = gl_Color * texture2D(map, gl_TexCoord[2].st); }",
  );
  gl.glActiveTexture(gl.GL_TEXTURE3);
  enableTexture(gl, gl.GL_RGB, [0, 0, 0, 0, 255, 0, 255, 0], 2);
  gl.glUniform1i(gl.glGetUniformLocation(program, "map"), 3);
  gl.glMultiTexCoord1f(gl.GL_TEXTURE2, 0.75);
  gl.glEnable(gl.GL_LIGHTING);
  gl.glEnable(gl.GL_LIGHT0);
  fill(gl);
  expectPixel(gl, 0, 0, [214, 0, 214]);
});

glTest("a program with no shaders is fixed function", (gl) => {
  buildProgram(gl, null, null);
  gl.glColor3f(0, 1, 0);
  fill(gl);
  expectPixel(gl, 0, 0, [0, 255, 0]);
});

glTest("the alpha test, two sides and gl_ClipVertex act on programs too", (gl) => {
  buildProgram(
    gl,
    "void main() { gl_Position = gl_Vertex; gl_ClipVertex = gl_Vertex.yxzw; gl_FrontColor = vec4(1); gl_BackColor = vec4(1, 0, 0, gl_Vertex.x); }",
    "void main() { gl_FragColor = gl_Color; }",
  );
  gl.glClipPlane(gl.GL_CLIP_PLANE0, [1, 0, 0, 0]);
  gl.glAlphaFunc(gl.GL_GREATER, 0.5);
  for (const cap of [gl.GL_CLIP_PLANE0, gl.GL_ALPHA_TEST, gl.GL_VERTEX_PROGRAM_TWO_SIDE]) gl.glEnable(cap);
  gl.glRectf(1, -1, -1, 1);
  assertEquals(sketch(gl), "..rr ..rr .... ....");
});

glTest("every built-in uniform has a value", { mesa: false }, (gl) => {
  const matrices = ["ModelView", "Projection", "ModelViewProjection", "Texture"]
    .flatMap((name) => ["", "Inverse", "Transpose", "InverseTranspose"].map((form) => `${name}Matrix${form}`));
  const sided = ["Material", "LightModelProduct", "LightProduct"].flatMap((name) => [`Front${name}`, `Back${name}`]);
  const planes = [..."STRQ"].flatMap((axis) => [`EyePlane${axis}`, `ObjectPlane${axis}`]);
  const others = [
    "NormalMatrix",
    "NormalScale",
    "ClipPlane",
    "Point",
    "LightSource",
    "LightModel",
    "TextureEnvColor",
    "Fog",
  ];
  const uses = [...matrices, ...sided, ...planes, ...others].map((name) => `gl_${name} == gl_${name}`).join(" && ");
  const program = buildProgram(gl, null, `#version 120\nvoid main() { gl_FragColor = vec4(${uses}); }`);
  const names = Object.keys(listActive(gl, program, gl.GL_ACTIVE_UNIFORMS, gl.glGetActiveUniform));
  assertGreater(names.length, 180);
  assertEquals(names.filter((name) => !builtinValue(name)), []);
});
