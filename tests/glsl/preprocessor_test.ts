import { assertEquals } from "@std/assert";
import { compileShader } from "../../src/glsl/mod.ts";
import { accepts, fragment, refuses, unlikeMesa, valueOf, vertex } from "./support.ts";

const integer = (before: string, expression: string, version = 330) => valueOf("int", expression, version, before)[0];
const holds = (condition: string, version = 330) =>
  integer(`#define A 2\n#if ${condition}\n#define R 1\n#else\n#define R 0\n#endif`, "R", version) === 1;

Deno.test("macros expand as in C++", () => {
  assertEquals(integer("#define TWICE(x) ((x) + (x))", "TWICE(TWICE(3))"), 12);
  assertEquals(integer("#define FIRST(a, b) a", "FIRST(max(1, 2),\n 3)"), 2);
  assertEquals(integer("const int a = 1;\n#define a a + 1", "a"), 2);
  assertEquals(integer("const int a = 1, b = 10;\n#define a b\n#define b a", "a"), 1);
  assertEquals(integer("const int f = 5;\n#define f(x) x", "f + f(1)"), 6);
  assertEquals(integer("#define CALL INC\n#define INC(x) x + 1", "CALL(1)"), 2);
  assertEquals(integer("#define NONE() 4\n#define EMPTY(x) x", "NONE() EMPTY()"), 4);
  assertEquals(integer("#define SPACED (2) + 1", "SPACED"), 3);
  assertEquals(integer("#define LONG 1 + \\\n 2 /* a\n b */ + 3", "LONG"), 6);
});

Deno.test("## pastes tokens on desktop only", () => {
  assertEquals(
    integer("#define JOIN(a, b) a ## b\n#define X1 7\n#define X 9", "JOIN(X, 1) + JOIN(1, 2) + JOIN(, 1)"),
    20,
  );
  refuses(vertex(330, "#define JOIN(a, b) a ## b\nint x = JOIN(1, +) 2;"), "does not give one token");
  refuses(vertex(300, "#define JOIN(a, b) a ## b\nint JOIN(x, y);"), "no '##' operator");
});

Deno.test("conditions", () => {
  assertEquals(
    ["A * 3 == 6", "defined A && !defined(B)", "(1 << 4 | 1) == 0x11", "-7 / 2 == -3"].map((c) => holds(c)),
    [true, true, true, true],
  );
  assertEquals(["B", "010 == 10", "0 && 1 / 0"].map((c) => holds(c)), [false, false, false]);
  assertEquals(holds("1 || B", 300), true);
  assertEquals(integer("#if 0\n#bad $ '\n#if ???\n#endif\n#elif 1\n#define R 1\n#elif 1 / 0\n#endif", "R"), 1);
  refuses(vertex(300, "#if B\n#endif"), "'B' is not defined");
  refuses(vertex(330, "#if 1 / 0\n#endif"), "division by zero");
  refuses(vertex(330, "#if 1"), "#if has no #endif");
  refuses(vertex(330, "#if 1\n#else\n#else\n#endif"), "cannot follow #else");
  refuses(vertex(330, "#endif"), "#endif has no #if");
  unlikeMesa(() => refuses(vertex(300, "#define D defined(X)\n#if D\n#endif"), "cannot come from a macro"));
});

Deno.test("faulty directives", () => {
  accepts(vertex(330, "#define A 1 + 2\n#define A 1  +  2\n#\n#pragma anything at all"));
  refuses(vertex(330, "#define A 1\n#define A 2"), "already defined differently");
  refuses(vertex(330, "#define GL_MINE 1"), "is reserved");
  refuses(vertex(300, "#undef __LINE__"), "is reserved");
  refuses(vertex(330, "#define F(a, a) a"), "two parameters");
  refuses(vertex(330, "#define F(a) a\nint x = F(1, 2);"), "takes 1 argument(s), not 2");
  refuses(vertex(330, "#include <x>"), "not a directive");
  refuses(vertex(330, "#error stop  here"), "ERROR: 0:2: #error stop here");
  refuses(vertex(330, "/* open"), "never closed");
  refuses(vertex(330, "void f() {\n#pragma optimize(off)\n}"), "outside functions");
});

Deno.test("predefined macros and #line", () => {
  assertEquals(integer("", "__VERSION__ + GL_ES", 300), 301);
  assertEquals(integer("", "GL_core_profile + __LINE__"), 4);
  assertEquals(integer("#define HERE __LINE__\n#define AT(x) x * 10 + HERE", "AT(\n__LINE__\n)"), 56);
  assertEquals(integer("#line 20 3", "__LINE__ * 10 + __FILE__"), 203);
  assertEquals(integer("#line 20", "__LINE__", 120), 21);
  refuses(vertex(330, "#line 40 2\nint x = y;"), "ERROR: 2:40: 'y' is not declared");
});

Deno.test("#version", () => {
  const version = (text: string, options = {}) => {
    const { ok, version, es } = compileShader("vertex", `${text}\nvoid main() {}`, options);
    return ok && `${version}${es ? " es" : ""}`;
  };
  assertEquals(version(""), "110");
  assertEquals(version("", { api: "gles" }), "100 es");
  assertEquals(version("// first\n\n # version 300 es"), "300 es");
  assertEquals(version("#version 460 compatibility"), "460");
  for (const text of ["300", "310 es", "200", "120 core", "330 es", "100 es", "0x64", "330 core x", ""]) {
    assertEquals(version(`#version ${text}`), false, text);
  }
  assertEquals(version("#define A\n#version 330"), false);
  assertEquals(version("#version 330", { api: "gles" }), false);
  assertEquals(version("#version 300 es", { webgl: 1 }), false);
  assertEquals(version("\n#version 300 es", { webgl: 2 }), false);
});

Deno.test("#extension", () => {
  const derivative = "float f(float x) { return dFdx(x); }";
  const enable = "#extension GL_OES_standard_derivatives : enable\n";
  accepts(fragment(100, enable + derivative));
  refuses(fragment(100, derivative), "use GLSL ES 3.00 or #extension GL_OES_standard_derivatives");
  refuses(fragment(100, enable + derivative, { extensions: [] }), "'dFdx' is not in GLSL ES 1.00");
  refuses(fragment(100, `${enable}#extension all : disable\n${derivative}`), "'dFdx' is not in");
  refuses(vertex(330, "#extension GL_NO_such : require\n"), "'GL_NO_such' is not supported");
  refuses(vertex(330, "#extension all : enable\n"), "cannot enable 'all'");
  accepts(vertex(330, "#extension GL_NO_such : enable\n"));
  refuses(vertex(330, "int i;\n#extension all : warn\n"), "must come before any code");
  accepts(fragment(100, `${derivative}\n${enable}`, { webgl: 1, extensions: ["OES_standard_derivatives"] }));
});

Deno.test("the strings of a shader are one text, with any line ending", () => {
  const { log } = compileShader("vertex", ["#vers", "ion 120\r\n// é\r", "void main() {\n  x;\n}"]);
  assertEquals(log, "ERROR: 0:4: 'x' is not declared\n");
});
