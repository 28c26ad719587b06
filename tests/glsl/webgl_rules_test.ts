import { accepts, fragment, links, main, refuses, refusesToLink, vertex } from "./support.ts";

const webgl1 = { webgl: 1 } as const;
const webgl2 = { webgl: 2 } as const;

Deno.test("WebGL 1 loops show how often they run", () => {
  const loop = (code: string, options: object = webgl1) =>
    vertex(100, `uniform int n; void set(out int x) { x = 0; } ${main(`int k; ${code}`)}`, options);
  accepts(
    loop("const int last = 4; for (float f = 1.0; f > 0.0; f -= 0.5) for (int i = 0; i != last * 2; ++i) k = i;"),
  );
  accepts(loop("while (k < n) k++;", { api: "gles" }));
  refuses(loop("while (k < n) k++;"), "no 'while' loop");
  refuses(loop("do {} while (false);", webgl2), "no 'do' loop");
  for (const head of ["k = 0; k < 1; k++", "int i = n; i < 1; i++", "int i = 0, j = 0; i < 1; i++"]) {
    refuses(loop(`for (${head}) {}`), "must start by declaring");
  }
  for (const test of ["i < n", "1 > i", "", "i < 1 && true"]) {
    refuses(loop(`for (int i = 0; ${test}; i++) {}`), "must compare");
  }
  for (const step of ["i *= 2", "i += n", "k++", "i = i + 1"]) {
    refuses(loop(`for (int i = 0; i < 1; ${step}) {}`), "must step");
  }
  for (const body of ["i++", "set(i)"]) refuses(loop(`for (int i = 0; i < 1; i++) ${body};`), "it is a loop index");
});

Deno.test("WebGL 1 indices are made of constants and loop indices", () => {
  const declarations = "uniform vec4 u[4]; uniform int n; uniform sampler2D s[2]; vec4 g[4];";
  accepts(
    fragment(100, declarations + main("for (int i = 0; i < 2; i++) g[i + 1] = texture2D(s[i], u[2 * i].xy);"), webgl1),
  );
  accepts(vertex(100, declarations + main("g[0] = u[n];"), webgl1));
  refuses(fragment(100, declarations + main("g[0] = u[n];"), webgl1), "only constants and loop indices");
  for (const code of ["g[n]", "g[0][n]", "s[n]"]) {
    refuses(vertex(100, declarations + main(`${code};`), webgl1), "only constants");
  }
});

Deno.test("WebGL reserves names and bounds their length", () => {
  for (const name of ["webgl_x", "_webgl_x", "a__b"]) {
    refuses(vertex(100, `struct S { int ${name}; };`, webgl1), "reserved");
  }
  accepts(vertex(100, `int ${"x".repeat(256)};`, webgl1));
  refuses(vertex(100, `int ${"x".repeat(257)};`, webgl1), "longer than 256");
  accepts(vertex(300, `int ${"x".repeat(1024)};`, webgl2));
  refuses(vertex(300, `#define X ${"x".repeat(1025)}`, webgl2), "longer than 1024");
});

Deno.test("WebGL forbids some declarations and operands", () => {
  const nested = "struct A { int i; }; struct B { A a[2]; }; struct C { B b; }; struct D { C c; };";
  accepts(vertex(100, nested, webgl1));
  refuses(vertex(100, `${nested} struct E { D d; };`, webgl1), "nest only 4 deep");
  refuses(vertex(300, "layout(shared) uniform B { int i; };", webgl2), "std140 layout only");
  for (const code of ["true ? a : a", "(a, 1)", "true ? f() : f()"]) {
    refuses(vertex(300, `void f() {} ${main(`int a[2]; ${code};`)}`, webgl2), "WebGL does not allow");
  }
  accepts(vertex(100, "uniform float u; float g = u * 2.0, h = g;", webgl1));
  refuses(vertex(100, "attribute float a; float g = a;", webgl1), "must be a constant expression");
  const depth = "#extension GL_EXT_conservative_depth : require\nlayout(depth_unchanged) out float gl_FragDepth;";
  refuses(fragment(300, depth, { ...webgl2, extensions: ["EXT_conservative_depth"] }), "cannot have layout");
  refuses(fragment(100, main("gl_FragData[1] = vec4(0);"), webgl1), "out of range");
  refuses(fragment(100, "#extension GL_EXT_frag_depth : require\n", webgl1), "not supported");
});

Deno.test("WebGL packs variables by Appendix A", () => {
  const options = { ...webgl1, limits: { maxVertexUniformVectors: 8 } };
  const program = (...declarations: string[]) => [
    vertex(
      100,
      declarations.map((d, i) => `uniform ${d.replace("[", ` u${i}[`)};`).join("") +
        main(declarations.map((_, i) => `u${i}[0];`).join("")),
      options,
    ),
    fragment(100, "", options),
  ];
  links(program("vec4[1]", "mat3[1]", "float[3]", "vec2[4]", "vec2[2]", "float[2]", "float[2]"));
  for (
    const declarations of [["float[9]"], ["mat2[4]", "float[1]"], ["vec3[6]", "vec2[3]"], [
      "vec2[5]",
      "vec2[5]",
      "float[4]",
    ]]
  ) {
    refusesToLink(program(...declarations), "cannot be packed");
  }
});

Deno.test("WebGL's link rules", () => {
  links([vertex(100, "attribute vec4 x;", webgl1), fragment(100, "uniform vec4 x;", webgl1)]);
  const invariantAll = vertex(100, "#pragma STDGL invariant(all)\nvarying vec4 v;", webgl1);
  links([invariantAll, fragment(100, "invariant varying vec4 v;", webgl1)]);
  refusesToLink([invariantAll, fragment(100, "varying vec4 v;", webgl1)], "invariant in one stage only");
  refusesToLink(
    [vertex(100, "uniform float u;", webgl1), fragment(100, "uniform float u;", webgl1)],
    "highp in the vertex stage",
  );
  const shaders = [
    vertex(100, `attribute vec4 a, b; ${main("gl_Position = a + b;")}`, webgl1),
    fragment(100, "", webgl1),
  ];
  refusesToLink(shaders, "share a location", { attributeBindings: new Map([["a", 0], ["b", 0]]) });
});
