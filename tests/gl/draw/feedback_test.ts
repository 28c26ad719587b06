import { assertEquals } from "@std/assert";
import {
  buildProgram,
  createBuffer,
  drawQuad,
  expectError,
  expectPixel,
  generate,
  getInteger,
  type GL,
  glTest,
  ON_MESA,
} from "../../support/gl.ts";
import { build, feed, picture } from "./scene.ts";

const BOTH = { api: "both" } as const;

/** Records `twice` and `id`. Mesa's runner cannot map, so results are read on desktop GL or drawn. */
function recorder(gl: GL, api: string, names: string[], mode: number) {
  return build(
    gl,
    api,
    `out vec2 twice; flat out int id;
    void main() { twice = position.xy * 2.0; id = gl_VertexID + 10 * gl_InstanceID; gl_Position = position; gl_PointSize = 1.0; }`,
    "void main() { result = vec4(0, 1, 0, 1); }",
    (program) => gl.glTransformFeedbackVaryings(program, names.length, names, mode),
  );
}

function bindOutput(gl: GL, index: number, bytes: number) {
  const buffer = createBuffer(gl, gl.GL_TRANSFORM_FEEDBACK_BUFFER, new Uint8Array(bytes));
  gl.glBindBufferBase(gl.GL_TRANSFORM_FEEDBACK_BUFFER, index, buffer);
  return buffer;
}

function contents(gl: GL, buffer: number, array: Float32Array | Int32Array) {
  gl.glBindBuffer(gl.GL_COPY_READ_BUFFER, buffer);
  gl.glGetBufferSubData(gl.GL_COPY_READ_BUFFER, 0, array.byteLength, array);
  return [...array];
}

glTest("separate buffers get each instance's vertices, draw after draw", (gl, _, api) => {
  recorder(gl, api, ["twice", "id"], gl.GL_SEPARATE_ATTRIBS);
  feed(gl, 0, 2, [1, 2, 3, 4, 5, 6]);
  const [twice, id] = [bindOutput(gl, 0, 48), bindOutput(gl, 1, 24)];
  gl.glBeginTransformFeedback(gl.GL_POINTS);
  gl.glDrawArraysInstanced(gl.GL_POINTS, 1, 2, 2);
  gl.glPauseTransformFeedback();
  gl.glDrawArrays(gl.GL_POINTS, 0, 3);
  gl.glResumeTransformFeedback();
  gl.glDrawArrays(gl.GL_POINTS, 0, 1);
  gl.glEndTransformFeedback();
  assertEquals(contents(gl, twice, new Float32Array(12)), [6, 8, 10, 12, 6, 8, 10, 12, 2, 4, 0, 0]);
  assertEquals(contents(gl, id, new Int32Array(6)), [1, 2, 11, 12, 0, 0]);
});

glTest("desktop GL records an indexed strip as triangles, while there is room", (gl, _, api) => {
  recorder(gl, api, ["id"], gl.GL_INTERLEAVED_ATTRIBS);
  feed(gl, 0, 1, [0, 0, 0, 0, 0]);
  createBuffer(gl, gl.GL_ELEMENT_ARRAY_BUFFER, new Uint8Array([4, 3, 2, 1, 0]));
  const output = bindOutput(gl, 0, 32);
  const queries = [gl.GL_PRIMITIVES_GENERATED, gl.GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN]
    .map((target) => [target, generate(gl.glGenQueries)]);
  for (const [target, query] of queries) gl.glBeginQuery(target, query);
  gl.glBeginTransformFeedback(gl.GL_TRIANGLES);
  gl.glDrawElements(gl.GL_TRIANGLE_STRIP, 5, gl.GL_UNSIGNED_BYTE, 0);
  gl.glEndTransformFeedback();
  for (const [target] of queries) gl.glEndQuery(target);
  assertEquals(contents(gl, output, new Int32Array(8)), [4, 3, 2, 2, 3, 1, 0, 0]);
  assertEquals(queries.map(([, query]) => getInteger(gl.glGetQueryObjectiv, query, gl.GL_QUERY_RESULT)), [3, 2]);
});

glTest("recorded vertices feed the next draw", BOTH, (gl, _, api) => {
  recorder(gl, api, ["twice", "id"], gl.GL_INTERLEAVED_ATTRIBS);
  feed(gl, 0, 2, [0.375, 0.375, -0.125, -0.375]);
  const output = bindOutput(gl, 0, 24);
  gl.glEnable(gl.GL_RASTERIZER_DISCARD);
  gl.glBeginTransformFeedback(gl.GL_POINTS);
  gl.glDrawArrays(gl.GL_POINTS, 0, 2);
  gl.glEndTransformFeedback();
  gl.glDisable(gl.GL_RASTERIZER_DISCARD);
  gl.glBindBuffer(gl.GL_ARRAY_BUFFER, output);
  gl.glVertexAttribPointer(0, 2, gl.GL_FLOAT, false, 12, 0);
  gl.glDrawArrays(gl.GL_POINTS, 0, 2);
  assertEquals(picture(gl), "...G .... .... .G..");
});

glTest("transform feedback refuses calls out of order", { api: "gles" }, (gl, _, api) => {
  const refused = (call) => expectError(gl, gl.GL_INVALID_OPERATION, call);
  recorder(gl, api, ["id"], gl.GL_INTERLEAVED_ATTRIBS);
  refused(() => gl.glBeginTransformFeedback(gl.GL_POINTS));
  refused(() => gl.glEndTransformFeedback());
  const output = bindOutput(gl, 0, 8);
  gl.glBeginTransformFeedback(gl.GL_POINTS);
  refused(() => gl.glResumeTransformFeedback());
  refused(() => gl.glUseProgram(0));
  refused(() => gl.glBindBufferBase(gl.GL_TRANSFORM_FEEDBACK_BUFFER, 0, output));
  refused(() => gl.glDrawArrays(gl.GL_LINES, 0, 2));
  // Mesa is ES 3.2, which dropped this rule of 3.0.
  if (!ON_MESA) refused(() => gl.glDrawArrays(gl.GL_POINTS, 0, 3));
  gl.glEndTransformFeedback();
});

glTest("a buffer texture keeps what was recorded in its deleted buffer", (gl, _, api) => {
  const recorder = "#version 150\nin float position; out float kept; void main() { kept = position; }";
  buildProgram(
    gl,
    recorder,
    null,
    (program) => gl.glTransformFeedbackVaryings(program, 1, ["kept"], gl.GL_INTERLEAVED_ATTRIBS),
  );
  feed(gl, 0, 1, [1]);
  const buffer = createBuffer(gl, gl.GL_TRANSFORM_FEEDBACK_BUFFER, new Float32Array(1));
  gl.glBindBufferBase(gl.GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
  gl.glBeginTransformFeedback(gl.GL_POINTS);
  gl.glDrawArrays(gl.GL_POINTS, 0, 1);
  gl.glEndTransformFeedback();
  gl.glBindTexture(gl.GL_TEXTURE_BUFFER, generate(gl.glGenTextures));
  gl.glTexBuffer(gl.GL_TEXTURE_BUFFER, gl.GL_R32F, buffer);
  gl.glDeleteBuffers(1, [buffer]);
  const fragment = "uniform samplerBuffer kept; void main() { result = texelFetch(kept, 0); }";
  build(gl, api, "void main() { gl_Position = position; }", fragment);
  drawQuad(gl);
  expectPixel(gl, 0, 0, [255, 0, 0, 255]);
});
