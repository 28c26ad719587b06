import { assertEquals } from "@std/assert";
import { compileShader } from "../../src/glsl/mod.ts";

const logOf = (lines: string[], options = {}) =>
  compileShader("fragment", lines.join("\n"), options).log.trim().split("\n");

Deno.test("a diagnostic has the place of its token, past comments and continued lines", () => {
  const source = "#version 330\n/* a\nb */ int \\\n  x = wrong;";
  assertEquals(compileShader("vertex", source).diagnostics, [{
    severity: "error",
    stage: "vertex",
    file: 0,
    line: 4,
    column: 7,
    offset: source.indexOf("wrong"),
    message: "'wrong' is not declared",
  }]);
});

Deno.test("an error inside a macro points at its use", () => {
  assertEquals(logOf(["#define BAD missing", "", "int x = BAD;"]), ["ERROR: 0:3: 'missing' is not declared"]);
});

Deno.test("each fault is reported once, in order, and without the errors that follow from it", () => {
  const source = [
    "#version 330",
    "Unknown light;",
    "int broken = 1 +;",
    "void main() {",
    "  float x = light.x + broken;",
    "  if (1) {",
    "    vec2 v = vec3(0);",
    "    v.x = x;",
    "  }",
    "  for (int i = 0; i < ; i++) { x++; }",
    "  int y = 1 2;",
    "  true + y;",
    "  discard 3;",
    "  false = true;",
    "}",
  ];
  assertEquals(logOf(source), [
    "ERROR: 0:2: 'Unknown' is not a type",
    "ERROR: 0:3: syntax error: expected an expression, found ';'",
    "ERROR: 0:6: a condition must be a bool, not 'int'",
    "ERROR: 0:7: cannot use 'vec3' as 'vec2' to initialise 'v'",
    "ERROR: 0:10: syntax error: expected an expression, found ';'",
    "ERROR: 0:11: syntax error: expected ';', found '2'",
    "ERROR: 0:13: syntax error: expected ';', found '3'",
    "ERROR: 0:14: cannot write to this expression: it is not an l-value",
  ]);
  assertEquals(logOf(source, { maxErrors: 2 }).length, 2);
});

Deno.test("a warning does not fail the shader", () => {
  const { ok, log } = compileShader("vertex", "#extension GL_NO_such : warn\nvoid main() {}");
  assertEquals([ok, log], [true, "WARNING: 0:1: extension 'GL_NO_such' is not supported\n"]);
});

Deno.test("characters outside GLSL's set are named", () => {
  assertEquals(logOf(["int é;"]), ["ERROR: 0:1: the character U+00E9 is not allowed in GLSL"]);
});
