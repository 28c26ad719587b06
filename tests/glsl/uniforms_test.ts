import { assertEquals } from "@std/assert";
import { fragment, links, main, refusesToLink, vertex } from "./support.ts";

Deno.test("active uniforms have GL's names, and the stages that read them", () => {
  const shared =
    "struct Light { vec3 colour; float weights[2]; sampler2D map; }; uniform Light lights[2]; uniform int i, unused;";
  const { uniforms, samplers } = links([
    vertex(330, shared + main("gl_Position = vec4(lights[i].colour, gl_DepthRange.far);")),
    fragment(330, shared + main("gl_FragColor = texture(lights[1].map, lights[0].colour.xy) * lights[1].weights[0];")),
  ]);
  assertEquals(uniforms.map(({ name, type, size, stages }) => `${type.name} ${name} ${size} ${stages}`), [
    "vec3 lights[0].colour 1 vertex,fragment",
    "vec3 lights[1].colour 1 vertex",
    "float lights[1].weights[0] 2 fragment",
    "sampler2D lights[1].map 1 fragment",
    "int i 1 vertex",
    "float gl_DepthRange.far 1 vertex",
  ]);
  assertEquals(samplers.map(({ path }) => path), [[1, 2]]);
});

Deno.test("initial values, locations and bindings reach each part", () => {
  const { uniformVariables } = links([vertex(
    430,
    `struct S { float a[2]; vec2 b; };
    layout(location = 5) uniform S s = S(float[](1, 2), vec2(3, 4));
    layout(location = 1) uniform int inactive;
    layout(binding = 3) uniform sampler2D maps[2][2];
    ${main("gl_Position = texture(maps[1][0], s.b);")}`,
  )]);
  const leaves = uniformVariables.flatMap(({ leaves }) => leaves);
  assertEquals(leaves.map((u) => [u.name, u.initialValue, u.location ?? u.binding, u.stages.length]), [
    ["s.a[0]", [1, 2], 5, 0],
    ["s.b", [3, 4], 7, 1],
    ["inactive", undefined, 1, 0],
    ["maps[0][0]", undefined, 3, 0],
    ["maps[1][0]", undefined, 5, 1],
  ]);
  refusesToLink(
    [vertex(430, "layout(location = 0) uniform int a[2]; layout(location = 1) uniform int b;")],
    "share a location",
  );
});

Deno.test("the stages must agree on their uniforms", () => {
  const conflict = (version: number, a: string, b: string, message: string) =>
    refusesToLink([vertex(version, a), fragment(version, b)], message);
  conflict(330, "uniform int u;", "uniform float u;", "is 'int' and 'float'");
  conflict(330, "struct S { int a; }; uniform S u;", "struct S { int b; }; uniform S u;", "different members");
  conflict(300, "uniform float u;", "uniform float u;", "highp in the vertex stage and mediump");
  conflict(330, "uniform B { mat2 m; };", "uniform B { layout(row_major) mat2 m; };", "different members");
  conflict(330, "uniform B { int i; };", "layout(std140) uniform B { int i; };", "different layouts");
  conflict(330, "uniform B { int i; };", "uniform int i;", "is a member of a block");
  conflict(330, "uniform B { int i; };", "uniform B { int i; } b;", "instance name in one shader only");
  links([vertex(330, "uniform B { int i; } a;"), fragment(330, "uniform B { int i; } b;")]);
  links([vertex(100, "uniform float u;"), fragment(100, "uniform float u;")]);
});

Deno.test("uniform blocks are laid out by the std140 rules", () => {
  const { uniformBlocks } = links([vertex(
    420,
    `struct S { vec2 v; mat2x3 m; };
    layout(std140, binding = 2) uniform Scene {
      float a; vec3 b; bool c; vec2 d[2]; layout(row_major) S s[2]; mat2x3 e; int f;
    } scenes[2];
    layout(std140) uniform Idle { vec3 idle; };
    ${main("gl_Position = vec4(scenes[1].a);")}`,
  )]);
  assertEquals(uniformBlocks.map((b) => [b.name, b.byteSize, b.binding, Object.keys(b.variables)]), [
    ["Scene[0]", 240, 2, ["vertex"]],
    ["Scene[1]", 240, 3, ["vertex"]],
    ["Idle", 16, undefined, []],
  ]);
  assertEquals(uniformBlocks[0].members.map((m) => [m.name, m.offset, m.arrayStride, m.matrixStride, m.rowMajor]), [
    ["Scene.a", 0, 0, 0, false],
    ["Scene.b", 16, 0, 0, false],
    ["Scene.c", 28, 0, 0, false],
    ["Scene.d[0]", 32, 16, 0, false],
    ["Scene.s[0].v", 64, 0, 0, false],
    ["Scene.s[0].m", 80, 0, 16, true],
    ["Scene.s[1].v", 128, 0, 0, false],
    ["Scene.s[1].m", 144, 0, 16, true],
    ["Scene.e", 192, 0, 16, false],
    ["Scene.f", 224, 0, 0, false],
  ]);
  assertEquals(uniformBlocks[2].members[0].name, "idle");
});

Deno.test("uniforms must fit the limits", () => {
  const limits = {
    maxVertexUniformVectors: 8,
    maxVertexTextureImageUnits: 2,
    maxVertexUniformBlocks: 1,
    maxUniformBlockSize: 32,
  };
  const reading = (declaration: string, value: string) => [vertex(330, declaration + main(`gl_Position = ${value};`))];
  links(reading("uniform vec4 u[8], unused[99];", "u[0]"), { limits });
  refusesToLink(reading("uniform vec4 u[9];", "u[0]"), "too many components of uniforms in the vertex stage: 36", {
    limits,
  });
  refusesToLink(reading("uniform sampler2D s[3];", "texture(s[0], vec2(0))"), "too many samplers", { limits });
  refusesToLink(reading("uniform B { vec4 v; } b[2];", "b[0].v"), "too many uniform blocks", { limits });
  refusesToLink(reading("uniform B { vec4 v[3]; };", "v[0]"), "too many bytes in block 'B'", { limits });
});
