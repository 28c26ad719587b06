import { assertEquals } from "@std/assert";
import {
  buildProgram,
  createBuffer,
  expectError,
  expectPixel,
  generate,
  getInteger,
  glTest,
} from "../../support/gl.ts";
import { fill, sketch, usePixels } from "./support.ts";

glTest("a vertex shader alone records transform feedback, from glBegin too", (gl) => {
  const source =
    "#version 130\nuniform float scale; out float result; void main() { result = gl_Vertex.x * scale; gl_Position = vec4(0); }";
  const program = buildProgram(
    gl,
    source,
    null,
    (program) => gl.glTransformFeedbackVaryings(program, 1, ["result"], gl.GL_INTERLEAVED_ATTRIBS),
  );
  const results = new Float32Array(2);
  gl.glUniform1f(gl.glGetUniformLocation(program, "scale"), 3);
  gl.glBindBufferBase(gl.GL_TRANSFORM_FEEDBACK_BUFFER, 0, createBuffer(gl, gl.GL_ARRAY_BUFFER, results));
  gl.glEnable(gl.GL_RASTERIZER_DISCARD);
  gl.glBeginTransformFeedback(gl.GL_POINTS);
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glLinkProgram(program));
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glUseProgram(0));
  gl.glBegin(gl.GL_POINTS);
  gl.glVertex2f(1, 0);
  gl.glVertex2f(2, 0);
  gl.glEnd();
  gl.glEndTransformFeedback();
  gl.glGetBufferSubData(gl.GL_ARRAY_BUFFER, 0, 8, results);
  assertEquals([...results], [3, 6]);
});

glTest("a one-stage program reads its uniform blocks", (gl) => {
  const program = buildProgram(
    gl,
    null,
    "#version 330\nlayout(std140) uniform Paint { vec4 tint; }; out vec4 color; void main() { color = tint; }",
  );
  gl.glBindBufferBase(gl.GL_UNIFORM_BUFFER, 2, createBuffer(gl, gl.GL_UNIFORM_BUFFER, new Float32Array([0, 1, 0, 1])));
  gl.glUniformBlockBinding(program, 0, 2);
  fill(gl);
  expectPixel(gl, 0, 0, [0, 255, 0]);
});

glTest("glBegin is refused while the framebuffer is incomplete", (gl) => {
  gl.glBindFramebuffer(gl.GL_FRAMEBUFFER, generate(gl.glGenFramebuffers));
  expectError(gl, gl.GL_INVALID_FRAMEBUFFER_OPERATION, () => gl.glBegin(gl.GL_POINTS));
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glEnd());
});

glTest("a query counts the samples of a batch that was open when it ended", (gl) => {
  const query = generate(gl.glGenQueries);
  gl.glBeginQuery(gl.GL_ANY_SAMPLES_PASSED, query);
  fill(gl);
  gl.glEndQuery(gl.GL_ANY_SAMPLES_PASSED);
  assertEquals(getInteger(gl.glGetQueryObjectiv, query, gl.GL_QUERY_RESULT), 1);
});

glTest("a quad's outline has no diagonal", { width: 6, height: 6 }, (gl) => {
  usePixels(gl, 6);
  gl.glPolygonMode(gl.GL_FRONT_AND_BACK, gl.GL_LINE);
  gl.glRectf(0.5, 0.5, 5.5, 5.5);
  assertEquals(sketch(gl, 6, 6).split(" ").slice(1, 5), Array(4).fill("w....w"));
});

glTest("each context keeps its own open batch, and toPNG draws it", { mesa: false }, async (gl, context) => {
  const blank = await context.toPNG();
  gl.glBegin(gl.GL_TRIANGLES);
  using other = await gl.createContext({ width: 4, height: 4, device: context.device });
  fill(gl);
  gl.makeCurrent(context);
  gl.glEnd();
  assertEquals(await context.toPNG(), blank);
  assertEquals(`${await other.toPNG()}` === `${blank}`, false);
});

glTest("a depth texture is compared, and read as its depth mode says", (gl) => {
  gl.glTexImage2D(
    gl.GL_TEXTURE_2D,
    0,
    gl.GL_DEPTH_COMPONENT,
    1,
    1,
    0,
    gl.GL_DEPTH_COMPONENT,
    gl.GL_FLOAT,
    new Float32Array([0.4]),
  );
  gl.glEnable(gl.GL_TEXTURE_2D);
  fill(gl);
  expectPixel(gl, 0, 0, [102, 102, 102, 255]);
  gl.glTexParameteri(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_COMPARE_MODE, gl.GL_COMPARE_R_TO_TEXTURE);
  gl.glTexParameteri(gl.GL_TEXTURE_2D, gl.GL_DEPTH_TEXTURE_MODE, gl.GL_INTENSITY);
  for (const [depth, level] of [[0.6, 255], [1, 0]]) {
    gl.glTexCoord4f(0, 0, depth, 2);
    fill(gl);
    expectPixel(gl, 0, 0, [level, level, level, level]);
  }
});

glTest("1D, rectangle and cube textures", (gl) => {
  const upload = (target: number, width: number, texels: number[]) =>
    gl.glTexImage2D(target, 0, gl.GL_RGB, width, 1, 0, gl.GL_RGB, gl.GL_UNSIGNED_BYTE, new Uint8Array(texels));
  const draw = (target: number, ...at: [number, number, number]) => {
    gl.glTexParameteri(target, gl.GL_TEXTURE_MIN_FILTER, gl.GL_NEAREST);
    gl.glEnable(target);
    gl.glTexCoord3f(...at);
    fill(gl);
    return sketch(gl, 1, 1);
  };
  gl.glTexImage1D(gl.GL_TEXTURE_1D, 0, 3, 2, 0, gl.GL_RGB, gl.GL_UNSIGNED_BYTE, new Uint8Array([0, 0, 0, 255, 0, 0]));
  assertEquals(draw(gl.GL_TEXTURE_1D, 0.75, 0, 0), "r");
  upload(gl.GL_TEXTURE_RECTANGLE, 3, [0, 0, 0, 0, 255, 0, 0, 0, 0]);
  assertEquals(draw(gl.GL_TEXTURE_RECTANGLE, 1.5, 0.5, 0), "g");
  for (let face = 0; face < 6; face++) {
    upload(gl.GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 1, [0, 0, face === 3 ? 255 : 0]);
  }
  assertEquals(draw(gl.GL_TEXTURE_CUBE_MAP, 0, -1, 0), "b");
});

glTest("texture residency, pixel transfer and colour clamping keep their state", (gl) => {
  const texture = generate(gl.glGenTextures), priority = new Float32Array(1);
  gl.glBindTexture(gl.GL_TEXTURE_2D, texture);
  gl.glPrioritizeTextures(1, [texture], [0.25]);
  gl.glGetTexParameterfv(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_PRIORITY, priority);
  assertEquals([priority[0], gl.glAreTexturesResident(1, [texture], new Uint8Array(1))], [0.25, 1]);
  gl.glPixelTransferf(gl.GL_RED_SCALE, 1);
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glPixelTransferi(gl.GL_BLEND, 0));
  gl.glClampColor(gl.GL_CLAMP_VERTEX_COLOR, gl.GL_FALSE);
  buildProgram(gl, null, "void main() { gl_FragColor = gl_Color / 10.0; }");
  gl.glColor3f(2, 4, 6);
  fill(gl);
  expectPixel(gl, 0, 0, [51, 102, 153]);
});
