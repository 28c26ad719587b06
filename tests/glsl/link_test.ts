import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { linkProgram, typeName } from "../../src/glsl/mod.ts";
import { compile, fragment, links, main, positioned, refusesToLink, unlikeMesa, vertex } from "./support.ts";

const library = (version: number, text: string) => vertex(version, text, { main: false });
const names = (list) => list.map((item) => (item.variable ?? item).name);

Deno.test("stages and versions that go together", () => {
  links([vertex(110, ""), fragment(330, "")]);
  assertEquals(links([fragment(120, "")]).vertex, undefined);
  assertEquals(links([]).uniforms, []);
  refusesToLink([vertex(100, ""), fragment(300, "")], "its own version");
  refusesToLink([vertex(100, ""), fragment(110, "")], "its own version");
  unlikeMesa(() => refusesToLink([vertex(300, "")], "no fragment shader"));
  links([vertex(300, "")], { allowLoneStage: true });
  refusesToLink([library(330, "void f() {}")], "no function 'main'");
  refusesToLink([vertex(120, main(""))], "does not write gl_Position");
});

Deno.test("only what main reaches is kept, callees first", () => {
  const { vertex: stage } = links([vertex(
    330,
    `
    const float used = 1.0, spare = 2.0; uniform float u, dead; float seed = u, start = seed, idle = dead;
    float leaf() { return start * used; } void unused() { leaf(); } float branch() { return leaf(); }
    ${main("gl_Position = vec4(branch()); if (used < 0.0) gl_PointSize = dead;")}`,
  )]);
  assertEquals(names(stage.functions), ["leaf", "branch", "main"]);
  assertEquals(names(stage.globals), ["used", "u", "seed", "start", "gl_Position"]);
  assertEquals(names([...stage.writes]), ["gl_Position"]);
  refusesToLink(
    [vertex(330, `void missing(int i); ${main("missing(1);")}`)],
    "'missing(int)' is called, but never defined",
  );
});

Deno.test("the shaders of a stage share functions, globals and structs", () => {
  const shared = "struct S { float f; }; uniform S u; float total[];";
  const shaders = [
    vertex(120, `#define N 1\n${shared} S get(S s); ${main("total[N] = 1.0; gl_Position = vec4(get(u).f);")}`),
    library(120, `${shared} const int N = 4; S get(S s) { total[N] = u.f; return s; }`),
  ];
  const { vertex: stage } = links(shaders);
  const [u, total] = stage.globals.map(({ variable }) => variable);
  assertEquals([names(stage.functions), typeName(total.type)], [["get", "main"], "float[5]"]);
  assertStrictEquals(stage.functions[0].returnType, u.type);
  assertStrictEquals(stage.functions[0].body[0].expression.target.base.variable, total);
});

Deno.test("a global keeps what its initialiser in a later shader reads", () => {
  const { uniforms } = links([
    vertex(120, `float a; float b = a; ${main("gl_Position = vec4(b);")}`),
    library(120, "uniform float u; float a = u;"),
  ]);
  assertEquals(names(uniforms), ["u"]);
});

Deno.test("linking leaves the compiled shaders as they were", () => {
  const shader = compile(vertex(120, `uniform float a[]; ${main("gl_Position = vec4(a[1]);")}`));
  const sizeWith = (...others) => linkProgram([shader, ...others.map(compile)]).program.uniforms[0].size;
  assertEquals(sizeWith(fragment(120, `uniform float a[]; ${main("gl_FragColor = vec4(a[6]);")}`)), 7);
  assertEquals(sizeWith(library(120, "uniform float a[4];")), 4);
  assertEquals(sizeWith(), 2);
});

Deno.test("the shaders of a stage must agree", () => {
  const conflict = (a: string, b: string, message: string) => refusesToLink([vertex(330, a), library(330, b)], message);
  conflict("out B { float f; };", "float f;", "is a member of a block");
  conflict("void f() {}", "void f() {}", "defined in two shaders");
  conflict("int g;", "float g;", "is 'int' and 'float'");
  conflict("int g = 1;", "int g = 2;", "different initialisers");
  conflict("uniform int u = 1;", "uniform int u = 2;", "different initialisers");
  conflict("const int c = 1;", "const int c = 2;", "different values");
  conflict("float a[2];", "float a[]; void f() { a[2] = 0.0; }", "'float[2]' and 'float[3]'");
  conflict("out B { float f; } a;", "out B { float f; } b;", "different instance names");
  conflict(`void f(); void g() { f(); } ${main("g();")}`, "void g(); void f() { g(); }", "recursion is not allowed");
  refusesToLink(
    [
      vertex(130, `void f(); ${positioned("f(); gl_ClipVertex = vec4(0);")}`),
      library(130, "void f() { gl_ClipDistance[0] = 0.0; }"),
    ],
    "cannot write both",
  );
});

Deno.test("clip vertex and clip distance conflict at the link, in one shader too", () => {
  refusesToLink([vertex(130, positioned("gl_ClipVertex = vec4(0); gl_ClipDistance[0] = 0.0;"))], "cannot write both");
});

Deno.test("calls count in all of main's shader, and in the others where they are reached", () => {
  const unused = "void missing(); void unused() { missing(); }";
  refusesToLink([vertex(330, unused)], "'missing()' is called, but never defined");
  links([vertex(330, ""), library(330, unused)]);
  refusesToLink([vertex(330, "void f(); void g() { f(); }"), library(330, "void g(); void f() { g(); }")], "recursion");
});

Deno.test("a block's unsized member is as long as all the shaders of its stage need", () => {
  const block = "B { vec4 a[]; } b;";
  const writers = [
    vertex(150, `out ${block} void f(); ${positioned("f(); b.a[1] = vec4(1);")}`),
    library(150, `out ${block} void f() { b.a[3] = vec4(1); }`),
  ];
  const reader = (index: number) => fragment(150, `in ${block} out vec4 c; ${main(`c = b.a[${index}];`)}`);
  links([...writers, reader(3)]);
  refusesToLink([...writers, reader(2)], "different members");
});

Deno.test("an input block that is read needs its output block", () => {
  const reader = (body: string) => fragment(150, `in B { vec4 a; }; out vec4 c; ${main(body)}`);
  refusesToLink([vertex(150, "out vec4 a;"), reader("c = a;")], "does not declare");
  links([vertex(150, ""), reader("c = vec4(1);")]);
});

Deno.test("the built-in colours are flat in both stages or in neither", () => {
  const writer = vertex(130, `flat out vec4 gl_FrontColor; ${positioned("gl_FrontColor = vec4(1);")}`);
  refusesToLink([writer, fragment(130, main("gl_FragColor = gl_Color;"))], "is flat in the vertex stage");
  links([writer, fragment(130, `flat in vec4 gl_Color; ${main("gl_FragColor = gl_Color;")}`)]);
});

Deno.test("attributes get their locations", () => {
  const shader = vertex(
    "330 compatibility",
    `layout(location = 1) in vec4 placed; in vec4 bound, free, unused; in mat3 big;
    ${main("gl_Position = placed + bound + free + gl_Vertex + big[0].x + gl_VertexID;")}`,
  );
  const attributeBindings = new Map([["bound", 3], ["placed", 9]]);
  const { attributes, systemInputs } = links([shader], { attributeBindings });
  assertEquals(attributes.map(({ name, location }) => `${name} ${location}`), [
    "placed 1",
    "bound 3",
    "free 2",
    "big 4",
    "gl_Vertex 0",
  ]);
  assertEquals(names(systemInputs), ["gl_VertexID"]);
  refusesToLink([shader], "'big' does not fit", { attributeBindings: new Map([["big", 14]]) });
  const aliased = `layout(location = 0) in vec4 a; layout(location = 0) in vec4 b; ${main("gl_Position = a + b;")}`;
  links([vertex(330, aliased)]);
  refusesToLink([vertex(300, aliased), fragment(300, "")], "share a location");
});

Deno.test("varyings match by name, type and qualifiers", () => {
  const pair = (version: number, output: string, input: string) => [
    vertex(version, `${output} ${positioned(output ? "v = v;" : "")}`),
    fragment(version, `${input} ${main(`${version === 100 ? "gl_FragColor" : "gl_FragDepth"} += v[0];`)}`),
  ];
  links(pair(100, "varying highp vec2 v;", "varying lowp vec2 v;"));
  links([vertex(330, ""), fragment(330, "in vec2 unused;")]);
  refusesToLink(pair(300, "", "in vec2 v;"), "does not declare");
  links(pair(300, "smooth out vec2 v;", "in vec2 v;"));
  refusesToLink(pair(330, "smooth out vec2 v;", "in vec2 v;"), "smooth in the vertex stage and unqualified");
  links([vertex(330, "out struct A { float f; } v;"), fragment(330, "in struct B { float f; } v;")]);
  refusesToLink(pair(330, "out vec3 v;", "in vec2 v;"), "is 'vec3' and 'vec2'");
  refusesToLink(pair(300, "flat out vec2 v;", "in vec2 v;"), "flat in the vertex stage and smooth");
  refusesToLink(pair(100, "invariant varying vec2 v;", "varying vec2 v;"), "invariant in one stage only");
  links(pair(300, "invariant out vec2 v;", "in vec2 v;"));
  refusesToLink([vertex(100, ""), fragment(100, "invariant gl_FragCoord;")], "only where gl_Position is");
  refusesToLink(pair(330, "out float v[9];", "in float v[9];"), "too many components of varyings: 9", {
    limits: { maxVaryingVectors: 2 },
  });
});

Deno.test("varyings with locations match by those alone", () => {
  const reading = fragment(410, `layout(location = 1) in vec4 v; ${main("gl_FragColor = v;")}`);
  const writing = (location: number, name: string) =>
    vertex(410, `layout(location = ${location}) out vec4 ${name}; ${main(`${name} = vec4(0);`)}`);
  assertEquals(links([writing(1, "other"), reading]).varyings[0].vertex.variable.name, "other");
  assertEquals(
    linkProgram([writing(2, "v"), reading].map(compile)).log,
    "WARNING: the fragment stage reads variable 'v', which the vertex stage does not declare at location 1\n",
  );
});

Deno.test("a varying that is read must be written, up to GLSL 1.20", () => {
  const pair = (
    version: number,
  ) => [vertex(version, "varying vec4 v;"), fragment(version, `varying vec4 v; ${main("gl_FragColor = v;")}`)];
  refusesToLink(pair(120), "never writes");
  for (const version of [130, 100]) assertEquals(links(pair(version)).varyings[0].vertex, undefined);
});

Deno.test("varyings are split into members", () => {
  const block = "struct S { float f; vec2 v[2]; }; # Data { S s; flat int i; }";
  const { varyings } = links([
    vertex(
      "440 compatibility",
      `${block.replace("#", "out")} a; layout(location = 7) out vec2 sent; flat out vec4 gl_FrontColor;
      ${positioned("a.i = 1; sent = vec2(0); gl_FrontColor = gl_BackColor = vec4(1);")}`,
    ),
    fragment(
      "440 compatibility",
      `${block.replace("#", "in")} b; layout(location = 7) in vec2 received;
      ${main("gl_FragColor = gl_Color + b.i + received.x;")}`,
    ),
  ], {});
  assertEquals(
    varyings.map((v) => `${v.name} ${typeName(v.type)} ${v.interpolation} ${v.vertex.variable.name}[${v.vertex.path}]`),
    [
      "gl_Color vec4 flat gl_FrontColor[]",
      "Data.s.f float smooth a[0,0]",
      "Data.s.v vec2[2] smooth a[0,1]",
      "Data.i int flat a[1]",
      "received vec2 smooth sent[]",
    ],
  );
  assertEquals(varyings[0].vertexBack.variable.name, "gl_BackColor");
});

Deno.test("fragment outputs get their locations", () => {
  const shader = fragment(
    330,
    `layout(location = 1) out vec4 a; out vec4 b, c[2], d; ${main("a = b = c[0] = d = vec4(0);")}`,
  );
  const place = (bindings) => ({ outputBindings: new Map(Object.entries(bindings)) });
  const { outputs } = links([shader], place({ d: { location: 0, index: 1 } }));
  assertEquals(outputs.map(({ name, location, index }) => `${name} ${location} ${index}`), [
    "a 1 0",
    "b 0 0",
    "c 2 0",
    "d 0 1",
  ]);
  refusesToLink([shader], "share a location", place({ c: { location: 0, index: 0 } }));
  assert(links([fragment(120, main("gl_FragColor = vec4(0);"))]).outputs[0].broadcast);
});

Deno.test("transform feedback", () => {
  const shader = vertex(330, `out vec3 v; out float a[4]; out B { mat2 m; } b; ${positioned("")}`);
  const record = (feedbackVaryings: string[], feedbackMode?: "separate") => ({ feedbackVaryings, feedbackMode });
  const { transformFeedback, vertex: stage } = links([shader], record(["v", "a[2]", "B.m", "gl_PointSize"]));
  assertEquals(transformFeedback.varyings.map(({ path, offset }) => [path, offset]), [[[], 0], [[2], 12], [[0], 16], [
    [],
    32,
  ]]);
  assertEquals(transformFeedback.strides, [36]);
  assertEquals(names(stage.globals), ["v", "a", "b", "gl_Position", "gl_PointSize"]);
  assertEquals(links([shader], record(["a", "v"], "separate")).transformFeedback.strides, [16, 12]);
  for (const name of ["w", "a[4]", "v[0]", "b.m", "B"]) refusesToLink([shader], "not an output", record([name]));
  refusesToLink([shader], "twice", record(["a", "a[1]"]));
  refusesToLink([shader], "too many separate", record(["a[0]", "a[1]", "a[2]", "a[3]", "v"], "separate"));
});
