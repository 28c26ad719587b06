import { assert, assertEquals } from "@std/assert";
import { buildProgram, expectError, getInteger, getText, glTest } from "../../support/gl.ts";
import { assemble, fragmentWith, HEAD, link, listActive, RED, VERTEX } from "./sources.ts";

const both = { api: "both" } as const;

glTest("only active attributes are listed", both, (gl) => {
  const program = buildProgram(
    gl,
    `${HEAD}in vec4 position; in mat2x3 turn; in uvec2 ids; in float unused;
    void main() { gl_Position = position + vec4(turn * vec2(ids), gl_VertexID); }`,
    RED,
  );
  assertEquals(listActive(gl, program, gl.GL_ACTIVE_ATTRIBUTES, gl.glGetActiveAttrib), {
    position: [1, gl.GL_FLOAT_VEC4],
    turn: [1, gl.GL_FLOAT_MAT2x3],
    ids: [1, gl.GL_UNSIGNED_INT_VEC2],
    gl_VertexID: [1, gl.GL_INT],
  });
  assertEquals(getInteger(gl.glGetProgramiv, program, gl.GL_ACTIVE_ATTRIBUTE_MAX_LENGTH), 12);
  assertEquals(["position", "unused", "gl_VertexID", "ids[1]"].map((name) => gl.glGetAttribLocation(program, name)), [
    0,
    -1,
    -1,
    -1,
  ]);
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glGetActiveAttrib(program, 4, 0, null, null, null, null));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glGetActiveAttrib(program, 0, -1, null, null, null, null));
});

glTest("glBindAttribLocation waits for the next link, and a layout wins", both, (gl) => {
  const { program } = assemble(
    gl,
    `${HEAD}in vec4 a; layout(location = 5) in vec4 b; void main() { gl_Position = a + b; }`,
  );
  const locations = () => ["a", "b"].map((name) => gl.glGetAttribLocation(program, name));
  gl.glBindAttribLocation(program, 2, "a");
  gl.glBindAttribLocation(program, 3, "b");
  link(gl, program);
  gl.glBindAttribLocation(program, 4, "a");
  assertEquals(locations(), [2, 5]);
  link(gl, program);
  assertEquals(locations(), [4, 5]);
  const limit = getInteger(gl.glGetIntegerv, gl.GL_MAX_VERTEX_ATTRIBS);
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glBindAttribLocation(program, limit, "a"));
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glBindAttribLocation(program, 0, "gl_Vertex"));
});

glTest("arrays of attributes and built-in attributes", (gl) => {
  const program = buildProgram(
    gl,
    `#version 330 compatibility
    layout(location = 4) in mat2 bones[2]; void main() { gl_Position = gl_Vertex + vec4(bones[0][0], bones[1][1]); }`,
    null,
  );
  assertEquals(listActive(gl, program, gl.GL_ACTIVE_ATTRIBUTES, gl.glGetActiveAttrib), {
    bones: [2, gl.GL_FLOAT_MAT2],
    gl_Vertex: [1, gl.GL_FLOAT_VEC4],
  });
  const names = ["bones", "bones[0]", "bones[1]", "bones[2]", "gl_Vertex"];
  assertEquals(names.map((name) => gl.glGetAttribLocation(program, name)), [4, 4, 6, -1, -1]);
});

glTest("only active uniforms are listed, with GL's names", both, (gl) => {
  const program = buildProgram(
    gl,
    VERTEX,
    fragmentWith(
      `struct Light { vec3 colour; bool on[2]; }; uniform Light lights[1];
     uniform float weights[3]; uniform mediump usampler3D volume; uniform int unused;`,
      "vec4(lights[0].colour, lights[0].on[1]) * weights[2] + vec4(texture(volume, vec3(0)))",
    ),
  );
  assertEquals(listActive(gl, program, gl.GL_ACTIVE_UNIFORMS, gl.glGetActiveUniform), {
    "lights[0].colour": [1, gl.GL_FLOAT_VEC3],
    "lights[0].on[0]": [2, gl.GL_BOOL],
    "weights[0]": [3, gl.GL_FLOAT],
    volume: [1, gl.GL_UNSIGNED_INT_SAMPLER_3D],
  });
  assertEquals(getInteger(gl.glGetProgramiv, program, gl.GL_ACTIVE_UNIFORM_MAX_LENGTH), 17);
  const at = (name: string) => gl.glGetUniformLocation(program, name);
  assert(at("weights") >= 0);
  assertEquals([at("weights[0]"), at("weights[2]")], [at("weights"), at("weights") + 2]);
  assertEquals(at("lights[0].on[1]"), at("lights[0].on") + 1);
  const missing = ["weights[3]", "weights[01]", "weights[-1]", "weights[ 1]", "lights"];
  for (const name of [...missing, "lights[0]", "lights.colour", "unused", "", "__proto__"]) {
    assertEquals(at(name), -1, name);
  }
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glGetActiveUniform(program, 4, 0, null, null, null, null));
});

glTest("built-in uniforms have no location", both, (gl) => {
  const program = buildProgram(gl, VERTEX, fragmentWith("", "vec4(gl_DepthRange.far)"));
  assertEquals(gl.glGetUniformLocation(program, "gl_DepthRange.far"), -1);
});

glTest("explicit uniform locations and bindings", (gl) => {
  const program = buildProgram(
    gl,
    null,
    `#version 430
    uniform vec4 loose[2]; layout(location = 1) uniform vec4 placed[2]; layout(binding = 3) uniform sampler2D maps[2];
    layout(std140, binding = 4) uniform Block { vec4 member; }; out vec4 color;
    void main() { color = loose[1] + placed[1] + texture(maps[1], member.xy); }`,
  );
  const at = (name: string) => gl.glGetUniformLocation(program, name);
  assertEquals([at("placed"), at("placed[1]")], [1, 2]);
  assert(at("loose") > 2);
  assertEquals(getInteger(gl.glGetUniformiv, program, at("maps[1]")), 4);
  assertEquals(getInteger(gl.glGetActiveUniformBlockiv, program, 0, gl.GL_UNIFORM_BLOCK_BINDING), 4);
});

glTest("uniform blocks and their members", both, (gl) => {
  const program = buildProgram(
    gl,
    VERTEX,
    fragmentWith(
      `uniform float plain; layout(std140) uniform Scene { float a; layout(row_major) mat2x3 b; vec2 c[2]; } scene[2];`,
      "vec4(scene[0].b * scene[1].c[1], scene[0].a * plain)",
    ),
  );
  const block = gl.glGetUniformBlockIndex(program, "Scene[1]");
  assertEquals(gl.glGetUniformBlockIndex(program, "scene"), gl.GL_INVALID_INDEX);
  assertEquals(getText(gl.glGetActiveUniformBlockName, program, block), "Scene[1]");
  assertEquals(getInteger(gl.glGetProgramiv, program, gl.GL_ACTIVE_UNIFORM_BLOCKS), 2);
  assertEquals(getInteger(gl.glGetProgramiv, program, gl.GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH), 9);
  assertEquals(getInteger(gl.glGetProgramiv, program, gl.GL_ACTIVE_UNIFORMS), 4);
  gl.glUniformBlockBinding(program, block, 3);
  const expected = {
    BINDING: 3,
    DATA_SIZE: 96,
    NAME_LENGTH: 9,
    ACTIVE_UNIFORMS: 3,
    REFERENCED_BY_VERTEX_SHADER: 0,
    REFERENCED_BY_FRAGMENT_SHADER: 1,
  };
  for (const [name, value] of Object.entries(expected)) {
    const pname = gl[`GL_UNIFORM_BLOCK_${name as keyof typeof expected}`];
    assertEquals(getInteger(gl.glGetActiveUniformBlockiv, program, block, pname), value, name);
  }

  const indices = new Uint32Array(5);
  gl.glGetUniformIndices(program, 5, ["Scene.a", "Scene.b", "Scene.c", "plain", "Scene"], indices);
  assertEquals(indices[4], gl.GL_INVALID_INDEX);
  const members = new Int32Array(3);
  gl.glGetActiveUniformBlockiv(program, block, gl.GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES, members);
  assertEquals([...members].sort(), [...indices.slice(0, 3)].sort());
  const column = (pname: number) => {
    const values = new Int32Array(4);
    gl.glGetActiveUniformsiv(program, 4, indices, pname, values);
    return [...values];
  };
  assertEquals(column(gl.GL_UNIFORM_OFFSET), [0, 16, 64, -1]);
  assertEquals(column(gl.GL_UNIFORM_ARRAY_STRIDE), [0, 0, 16, -1]);
  assertEquals(column(gl.GL_UNIFORM_MATRIX_STRIDE), [0, 16, 0, -1]);
  assertEquals(column(gl.GL_UNIFORM_IS_ROW_MAJOR), [0, 1, 0, 0]);
  assertEquals(column(gl.GL_UNIFORM_SIZE), [1, 1, 2, 1]);
  assertEquals(column(gl.GL_UNIFORM_NAME_LENGTH), [8, 8, 11, 6]);
  assertEquals(column(gl.GL_UNIFORM_BLOCK_INDEX), [0, 0, 0, -1]);
  assertEquals(gl.glGetUniformLocation(program, "Scene.a"), -1);
  expectError(gl, gl.GL_INVALID_ENUM, () => column(gl.GL_LINK_STATUS));
  expectError(
    gl,
    gl.GL_INVALID_VALUE,
    () => gl.glGetActiveUniformsiv(program, 5, indices, gl.GL_UNIFORM_SIZE, new Int32Array(5)),
  );
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glUniformBlockBinding(program, 2, 0));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glUniformBlockBinding(program, 0, 9999));
  expectError(gl, gl.GL_INVALID_ENUM, () => getInteger(gl.glGetActiveUniformBlockiv, program, 0, gl.GL_LINK_STATUS));
});

glTest("fragment outputs", (gl) => {
  const source = "#version 330\nout vec4 first, rest[2]; void main() { first = rest[0] = rest[1] = vec4(1); }";
  const program = buildProgram(gl, null, source, (program) => {
    gl.glBindFragDataLocation(program, 3, "first");
    gl.glBindFragDataLocation(program, 1, "rest");
  });
  const names = ["first", "rest", "rest[1]", "rest[2]", "gl_FragColor"];
  assertEquals(names.map((name) => gl.glGetFragDataLocation(program, name)), [3, 1, 2, -1, -1]);
  const hasSecondSource = getInteger(gl.glGetIntegerv, gl.GL_MAX_DUAL_SOURCE_DRAW_BUFFERS);
  const dual = buildProgram(gl, null, "#version 330\nout vec4 a, b; void main() { a = b = vec4(1); }", (program) => {
    gl.glBindFragDataLocationIndexed(program, 0, 0, "a");
    const bind = () => gl.glBindFragDataLocationIndexed(program, 0, 1, "b");
    expectError(gl, hasSecondSource ? gl.GL_NO_ERROR : gl.GL_INVALID_VALUE, bind);
  });
  assertEquals(["a", "b", "c"].map((name) => gl.glGetFragDataIndex(dual, name)), [0, hasSecondSource, -1]);
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glBindFragDataLocation(program, 99, "a"));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glBindFragDataLocationIndexed(program, 0, 2, "a"));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glBindFragDataLocationIndexed(program, 1, 1, "a"));
  expectError(gl, gl.GL_INVALID_OPERATION, () => gl.glBindFragDataLocation(program, 0, "gl_FragColor"));
});

glTest("transform feedback varyings", both, (gl) => {
  const { program } = assemble(
    gl,
    `${HEAD}out vec2 speed; flat out int age; void main() { speed = vec2(1); age = 2; gl_Position = vec4(0); }`,
  );
  gl.glTransformFeedbackVaryings(program, 3, ["age", "gl_Position", "speed"], gl.GL_SEPARATE_ATTRIBS);
  assertEquals(link(gl, program), 1);
  assertEquals(listActive(gl, program, gl.GL_TRANSFORM_FEEDBACK_VARYINGS, gl.glGetTransformFeedbackVarying), {
    age: [1, gl.GL_INT],
    gl_Position: [1, gl.GL_FLOAT_VEC4],
    speed: [1, gl.GL_FLOAT_VEC2],
  });
  assertEquals(getInteger(gl.glGetProgramiv, program, gl.GL_TRANSFORM_FEEDBACK_BUFFER_MODE), gl.GL_SEPARATE_ATTRIBS);
  assertEquals(getInteger(gl.glGetProgramiv, program, gl.GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH), 12);
  expectError(gl, gl.GL_INVALID_ENUM, () => gl.glTransformFeedbackVaryings(program, 0, [], gl.GL_FLOAT));
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glTransformFeedbackVaryings(program, -1, [], gl.GL_SEPARATE_ATTRIBS));
  expectError(
    gl,
    gl.GL_INVALID_VALUE,
    () => gl.glTransformFeedbackVaryings(program, 99, Array(99).fill("a"), gl.GL_SEPARATE_ATTRIBS),
  );
  gl.glTransformFeedbackVaryings(program, 1, ["missing"], gl.GL_INTERLEAVED_ATTRIBS);
  assertEquals(link(gl, program), 0);
});
