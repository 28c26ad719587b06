import { accepts, fragment, main, refuses, unlikeMesa, vertex } from "./support.ts";

Deno.test("scopes", () => {
  accepts(
    vertex(330, `int x = 1; ${main("int x = x; { float x; } if (true) int x; struct S { int i; }; { S S = S(1); }")}`),
  );
  accepts(vertex(110, "float f; float f(float f) { return f; }"));
  refuses(vertex(300, "void f(int a) { int a; }"), "already declared");
  refuses(vertex(300, main("for (int i = 0; i < 1; i++) { int i; }")), "already declared");
  refuses(vertex(120, "float f; void f() {}"), "already declared");
  refuses(vertex(110, "void S() {} struct S { int i; };"), "already declared");
  refuses(vertex(330, main("{ int x; } x = 1;")), "'x' is not declared");
  refuses(vertex(330, main("float sin; sin(1.0);")), "'sin' is not a function");
  refuses(vertex(330, main("do { bool b; } while (b);")), "'b' is not declared");
});

Deno.test("names of the host language and of WGSL are plain names", () => {
  for (const name of ["constructor", "__proto__", "toString", "hasOwnProperty", "fn", "let", "f32"]) {
    accepts(vertex(330, `struct S { int ${name}; }; int ${name}(int ${name}) { return S(${name}).${name}; }`));
    accepts(vertex(330, `#define ${name} 1\nint x = ${name};`));
    refuses(vertex(330, main(`${name}(1.0);`)), "is not declared");
  }
});

Deno.test("keywords and reserved words follow the version", () => {
  accepts(vertex(110, "float uint, flat, layout, centroid, lowp, sample;"));
  accepts(vertex(330, "float sample, buffer, patch, precise;"));
  refuses(vertex(120, "float goto;"), "'goto' is a reserved word");
  refuses(vertex(300, "attribute vec4 a;"), "use 'in' or 'out'");
  refuses(vertex(120, "uint u;"), "'uint' is not in GLSL 1.20; use GLSL 1.30");
  refuses(vertex(120, "layout(location = 0) attribute vec4 a;"), "#extension GL_ARB_explicit_attrib_location");
  refuses(vertex(330, "float gl_Mine;"), "is reserved");
});

Deno.test("what GLSL 4 has and we lack is named", () =>
  unlikeMesa(() => {
    refuses(vertex(400, "dvec2 d;"), "not supported: double precision");
    refuses(vertex(430, "layout(std430) buffer B { int i; };"), "not supported: shader storage buffers");
    refuses(fragment(420, "uniform image2D i;"), "not supported: images");
    refuses(fragment(400, "subroutine void f();"), "not supported: subroutines");
    refuses(fragment(400, main("int i = gl_SampleID;")), "not supported: per-sample shading");
    refuses(
      fragment(400, `uniform sampler2D s; ${main("textureGather(s, vec2(0));")}`),
      "not supported: texture gather",
    );
  }));

Deno.test("initialisers", () => {
  accepts(vertex(120, "uniform float u = 1; float g = u; const float c = sin(1.0); float a[] = float[](c, g);"));
  accepts(
    vertex(
      420,
      `struct S { vec2 v; int a[2]; }; S s[] = { { { 1, 2 }, { 3, 4 } }, }; ${main("const int c = s[0].a[0];")}`,
    ),
  );
  refuses(vertex(110, "uniform float u = 1.0;"), "initialisers of uniforms");
  refuses(vertex(110, "const float c = sin(1.0);"), "built-in calls in constant expressions");
  refuses(vertex(330, "const int c;"), "needs an initialiser");
  refuses(vertex(330, `int g; ${main("const int c = g;")}`), "must be a constant expression");
  refuses(vertex(300, "uniform float u; float g = u;"), "must be a constant expression");
  refuses(vertex(100, "uniform float u; float g = u;", { api: "gles" }), "must be a constant expression");
  unlikeMesa(() => accepts(vertex(100, "uniform float u; float g = u;")));
  refuses(vertex(300, "const int c = (1, 2);"), "must be a constant expression");
  refuses(vertex(330, "in float a = 1.0;"), "takes no initialiser");
  refuses(vertex(420, "vec3 v = { 1, 2 };"), "takes 3 values, not 2");
  refuses(vertex(330, "vec2 v = { 1, 2 };"), "initialiser lists");
});

Deno.test("array sizes", () => {
  accepts(vertex(120, `float a[]; void f() { a[3] = 1.0; } float a[4]; ${main("a[int(a[0])] = a.length();")}`));
  accepts(vertex(430, "float a[2][3]; float[3] b[2] = a; int c[][] = { { 1 }, { 2 } };"));
  refuses(vertex(120, "float a[]; void f() { a[3] = 1.0; } float a[3];"), "index 3 is already in use");
  refuses(vertex(120, "float a[]; void f(int i) { a[i] = 1.0; }"), "constant indices only");
  refuses(vertex(120, "float a[]; int n = a.length();"), "has no length()");
  refuses(vertex(300, "float a[];"), "arrays without a size");
  refuses(vertex(330, "float a[0];"), "must be positive");
  refuses(vertex(330, "float a[2.0];"), "must be an integer");
  refuses(vertex(330, "int n = 2; float a[n];"), "must be a constant expression");
  refuses(vertex(330, "float a[2][2];"), "arrays of arrays");
  unlikeMesa(() => refuses(vertex(330, "struct S { float a[]; };"), "needs a size"));
});

Deno.test("structs", () => {
  accepts(vertex(110, "struct A { struct B { int i; } b; }; B b; struct { int i; } nameless;"));
  refuses(vertex(120, "struct A { struct B { int i; } b; };"), "inside another");
  unlikeMesa(() => refuses(vertex(330, "struct S { int i; float i; };"), "two members"));
  refuses(vertex(330, "struct S { };"), "syntax error");
  refuses(vertex(330, "struct S { const int i; };"), "cannot be 'const'");
  refuses(vertex(330, "struct S { S s; };"), "'S' is not a type");
});

Deno.test("qualifiers come in order until GLSL 4.20", () => {
  accepts(vertex(330, "invariant flat centroid out highp vec2 v;"));
  accepts(vertex(420, "out highp flat layout(location = 1) invariant vec2 v; void f(in const int i) {}"));
  refuses(vertex(330, "out flat vec2 v;"), "'flat' must come before 'out'");
  refuses(vertex(300, "in layout(location = 0) vec2 v;"), "'layout' must come before 'in'");
  refuses(vertex(300, "void f(in const int i) {}"), "'const' must come before 'in'");
  refuses(vertex(420, "flat smooth out vec2 v;"), "cannot follow");
  refuses(vertex(330, main("uniform int u;")), "a local variable cannot be 'uniform'");
});

Deno.test("inputs and outputs", () => {
  unlikeMesa(() => refuses(vertex(120, "attribute int a;"), "cannot have type"));
  for (const type of ["bool", "S"]) {
    refuses(vertex(120, `struct S { float f; }; attribute ${type} a;`), "cannot have type");
  }
  refuses(vertex(300, "in vec2 a[2];"), "vertex inputs that are arrays");
  refuses(vertex(330, "flat in vec2 a;"), "cannot be 'flat'");
  refuses(fragment(120, "attribute vec2 a;"), "no attributes");
  refuses(vertex(120, "out vec2 v;"), "global in and out variables");
  refuses(vertex(120, "varying int v;"), "cannot have type");
  accepts(vertex(330, "out int v;"));
  unlikeMesa(() => refuses(vertex(300, "out int v;"), "must be 'flat'"));
  refuses(fragment(330, "struct S { int i; }; in S v;"), "must be 'flat'");
  refuses(vertex(300, "struct S { float f; }; out S v[2];"), "cannot have type");
  for (const type of ["mat2", "bool"]) refuses(fragment(330, `out ${type} o;`), "cannot have type");
  refuses(fragment(300, "invariant in vec2 v;"), "cannot be invariant");
  refuses(vertex(330, "out vec2 v; void f() { v = vec2(0); } invariant v;"), "after its first use");
  refuses(vertex(330, "layout(location = 0) out vec2 v;"), "locations of varyings");
  refuses(vertex(330, "layout(location = 0) uniform vec2 u;"), "locations of uniforms");
  refuses(fragment(330, "layout(index = 1) out vec4 o;"), "needs a location");
  unlikeMesa(() =>
    refuses(fragment(300, `out vec4 o[2]; uniform int i; ${main("o[i] = vec4(0);")}`), "constant indices only")
  );
  refuses(fragment(130, `out vec4 o; ${main("o = gl_FragColor = vec4(0);")}`), "cannot write both");
  refuses(fragment(120, main("gl_FragData[0] = gl_FragColor = vec4(0);")), "cannot write both");
  unlikeMesa(() => refuses(fragment(300, "out vec4 a; out vec4 b;"), "needs a location"));
});

Deno.test("precision", () => {
  const bare = (source: string) => ({ stage: "fragment" as const, source: `#version 300 es\n${source}`, options: {} });
  accepts(bare(`uniform sampler2D s; int i; lowp vec2 v; ${main("precision highp float; float f;")}`));
  refuses(bare(main("{ precision highp float; } vec2 v;")), "'vec2' needs a precision");
  refuses(bare(`uniform sampler3D s; ${main("")}`), "'sampler3D' needs a precision");
  refuses(vertex(300, "highp bool b;"), "takes no precision");
  refuses(vertex(300, "precision highp vec2;"), "a default precision is for");
});

Deno.test("interface blocks", () => {
  accepts(
    vertex(330, "layout(row_major) uniform; uniform A { mat2 m; layout(column_major) mat2 n; }; out A { vec2 m; } a;"),
  );
  refuses(vertex(330, "uniform A { int i; }; int i;"), "already declared");
  refuses(vertex(330, "uniform A { int i; } a; uniform A { int j; } b;"), "already declared");
  refuses(vertex(330, "uniform A { int i; } a; int j = i;"), "'i' is not declared");
  refuses(vertex(330, "uniform A { sampler2D s; };"), "cannot hold a sampler");
  refuses(vertex(330, "uniform A { in int i; };"), "storage of its block");
  refuses(vertex(330, "uniform A { layout(std140) int i; };"), "cannot have layout 'std140'");
  refuses(vertex(330, "layout(std140) uniform int i;"), "cannot have layout 'std140'");
  refuses(vertex(330, "uniform A { int i; } a[2]; int f(int n) { return a[n].i; }"), "computed indices");
  refuses(vertex(330, "uniform A { int i; } a[];"), "needs a size");
  refuses(vertex(330, "in A { vec2 v; };"), "a block must be");
  refuses(vertex(140, "uniform A { int i; } a;"), "block instance names");
  refuses(vertex(300, "out A { vec2 v; };"), "in and out blocks");
});

Deno.test("functions", () => {
  accepts(vertex(330, "float f(float); float f(float x); float f(float y) { return y; } int f(int x) { return x; }"));
  accepts(vertex(110, main("float local(); local();")));
  refuses(vertex(120, main("float local();")), "inside another");
  refuses(vertex(330, "void f() {} void f() {}"), "already defined");
  refuses(vertex(330, "void f(); int f();"), "another return type");
  refuses(vertex(330, "void f(int i); void f(out int i) {}"), "other qualifiers");
  refuses(vertex(330, "int main() { return 0; }"), "must be 'void main()'");
  refuses(vertex(330, "int f() { }"), "no 'return'");
  refuses(vertex(330, "void f() { return 1; }"), "cannot return a value");
  refuses(vertex(330, "void f(const out int i) {}"), "a const cannot be 'out'");
  unlikeMesa(() => refuses(vertex(330, "void g(); void f() { if (false) g(); } void g() { f(); }"), "g -> f -> g"));
});

Deno.test("overloads", () => {
  const two = "void f(float a, int b) {} void f(float a, float b) {}";
  refuses(vertex(330, two + main("f(1, 1);")), "is ambiguous");
  accepts(vertex(400, two + main("f(1, 1);")));
  accepts(vertex(120, `void f(out int i) {} ${main("float x; f(x);")}`));
  refuses(vertex(120, `void f(inout int i) {} ${main("float x; f(x);")}`), "no overload of 'f' takes (float)");
  const sine = `int sin(bool b) { return 0; } ${main("sin(1.0);")}`;
  accepts(vertex(100, sine));
  unlikeMesa(() => accepts(vertex(330, sine)));
  refuses(vertex(110, sine), "no overload");
  refuses(vertex(300, sine), "cannot be overloaded");
  refuses(vertex(100, "float sin(float x) { return x; }"), "cannot be redefined");
});

Deno.test("control flow", () => {
  const invalid = (code: string, message: string) => refuses(vertex(300, main(`int i; ${code}`)), message);
  accepts(
    vertex(300, main("int i; while (bool b = i < 2) { switch (i) { case 0: int x; default: x = 1; continue; } }")),
  );
  invalid("if (i) {}", "must be a bool");
  invalid("break;", "inside a loop or a switch");
  invalid("switch (i) { default: continue; }", "inside a loop");
  invalid("discard;", "only a fragment shader");
  invalid("switch (1.0) { default: break; }", "needs an integer");
  invalid("switch (i) { case 1: case 2 - 1: break; }", "already has the label '1'");
  invalid("switch (i) { case i: break; }", "must be a constant");
  invalid("switch (i) { case 1u: break; }", "the switch's type");
  invalid("switch (i) { i++; default: break; }", "after a label");
  invalid("switch (i) { default: }", "needs a statement");
  invalid("switch (i) { case 0: { case 1: break; } }", "directly inside a switch");
});
