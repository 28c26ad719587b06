import { assert, assertStringIncludes } from "@std/assert";
import { COMPILER_LIMITS, compileShader, linkProgram } from "../../src/glsl/mod.ts";

const times = (count: number, write: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => write(i)).join("");
const main = (body: string) => `void main() { float x = u; ${body} gl_Position = vec4(x); }`;
const elseIfs = (count: number, last = "") =>
  `${times(count, (i) => `if (u == ${i}.0) x = ${i}.0; else `)} { ${last} }`;
const sum = (terms: number) => `x = u${" + u".repeat(terms - 1)};`;

/** The log of compiling and linking. A second shader makes the linker copy the whole tree. */
function logOf(text: string) {
  const shaders = [`#version 430\nuniform float u;\n${text}`, "#version 430\n"].map((s) => compileShader("vertex", s));
  return shaders[0].ok ? linkProgram(shaders).log : shaders[0].log;
}

const TOO_MUCH: [string, string, () => string][] = [
  ["source text", "the source size", () => `/*${" ".repeat(5e6)}*/`],
  ["100,000 parentheses", "the nesting", () => main(`x = ${"(".repeat(1e5)}u${")".repeat(1e5)};`)],
  ["100,000 blocks", "the nesting", () => main("{".repeat(1e5) + "}".repeat(1e5))],
  ["100,000 signs", "the nesting", () => main(`x = ${"- ".repeat(1e5)}u;`)],
  ["100,000 indices in indices", "the nesting", () => main(`${"a[".repeat(1e5)}0${"]".repeat(1e5)};`)],
  ["100,000 ifs in ifs", "the nesting", () => main(`${"if (true) ".repeat(1e5)};`)],
  ["100,000 assignments in a chain", "the nesting", () => main(`${"x = ".repeat(1e5)}u;`)],
  ["100,000 structs in structs", "the nesting", () => "struct { ".repeat(1e5)],
  ["100,000 parentheses in #if", "the nesting", () => `#if ${"(".repeat(1e5)}`],
  ["100,000 swizzles", "the expression depth", () => main(`x = u${".x".repeat(1e5)};`)],
  ["a sum of 50,000 terms", "the expression depth", () => main(sum(5e4))],
  [
    "sums in sums",
    "the expression depth",
    () => main(`x = ${"(".repeat(50)}u${`${" + u".repeat(1000)})`.repeat(50)};`),
  ],
  ["30,000 statements", "statements in one function", () => main("x++;".repeat(3e4))],
  ["10,000 else-ifs", "else-if chain", () => main(elseIfs(1e4))],
  [
    "a macro that doubles 40 times",
    "macro expansion",
    () => `#define M0 u\n${times(40, (i) => `#define M${i + 1} M${i}+M${i}\n`)}M40`,
  ],
  [
    "an empty macro that doubles",
    "macro expansion",
    () => `#define M0\n${times(40, (i) => `#define M${i + 1} M${i} M${i}\n`)}M40`,
  ],
  [
    "a name that doubles",
    "the length of a name",
    () => `#define J(a) a##a\n#define D(a) J(a)\n${"D(".repeat(40)}x${")".repeat(40)}`,
  ],
  ["long names from a macro", "macro expansion", () => `#define N ${"n".repeat(1000)}\n${"N ".repeat(1e5)}`],
  ["macros in arguments", "macro expansion", () => `#define F(a) a\n${"F(".repeat(300)}1${")".repeat(300)}`],
  ["an array of 2e9", "array or variable size", () => "float a[2000000000];"],
  ["an index of 2e9", "array or variable size", () => main("float a[]; a[2000000000] = u;")],
  [
    "structs that double",
    "array or variable size",
    () => `struct S0 { mat4 m; };${times(14, (i) => `struct S${i + 1} { S${i} a, b, c; };`)}`,
  ],
  [
    "structs 100 deep",
    "structs and arrays",
    () => `struct S0 { int i; };${times(100, (i) => `struct S${i + 1} { S${i} s; };`)}`,
  ],
  ["many large arrays", "the total size", () => times(100, (i) => `vec4 a${i}[60000];`)],
  ["many large copies", "the total size", () => `float a[200000];${main("a = a;".repeat(100))}`],
  ["many large comparisons", "the total size", () => `float a[200000];${main("a == a;".repeat(100))}`],
  [
    "long names in a uniform array",
    "the names of a variable's parts",
    () => `uniform struct { float ${"n".repeat(3e4)}; } a[999];${main(`x = a[0].${"n".repeat(3e4)};`)}`,
  ],
  ["a call chain", "the call depth", () => `void f0() {}${times(5000, (i) => `void f${i + 1}() { f${i}(); }`)}`],
  [
    "calls that double",
    "call expansion",
    () => `void f0() {}${times(60, (i) => `void f${i + 1}() { f${i}(); f${i}(); }`)}${main("f60();")}`,
  ],
];

for (const [what, limit, write] of TOO_MUCH) {
  Deno.test(`the log names the limit that stops ${what}`, () => {
    const log = logOf(write());
    assertStringIncludes(log, limit);
    assertStringIncludes(log, "exceeds the compiler's limit");
  });
}

Deno.test("large but real shaders link", () => {
  for (const body of [sum(1000), elseIfs(200), "x = x * u + 1.0;".repeat(5000)]) assert(logOf(main(body)) === "");
});

Deno.test("the stack holds all the limits at once", () => {
  const { nesting, elseIfChain, expressionDepth } = COMPILER_LIMITS;
  const deepest = `${sum(expressionDepth - 2)} x = u${".x".repeat(expressionDepth - 2)};`;
  const log = logOf(
    main("if (u > 0.0) {".repeat(nesting - 8) + elseIfs(elseIfChain, deepest) + "}".repeat(nesting - 8)),
  );
  assert(log === "", log);
});
