import { assertEquals, assertMatch } from "@std/assert";
import { BROKEN, cliTest, GLISSADE, GRADIENT } from "./support.ts";

const VERTEX = "#version 300 es\nin vec4 at; out vec2 uv; void main() { uv = at.xy; gl_Position = at; }";

cliTest("check prints every error with its line and a caret", { "a.frag": BROKEN }, async (glissade) => {
  const { code, stdout } = await glissade("check", "a.frag");
  assertEquals(code, 1);
  assertMatch(stdout, /^a.frag:4:11: error: .*\n {2}color = missing;\n {10}\^\na.frag:5:3: error: .*\n.*\n {2}\^\n$/);
});

cliTest("check --json counts the file's own lines, whatever was mended and #line says", {
  "a.frag": `// Title\r\n\r\n${BROKEN.replace("out vec4 color;", "#line 900\nout vec4 color;")}`,
}, async (glissade) => {
  const { ok, diagnostics } = JSON.parse((await glissade("check", "--json", "a.frag")).stdout);
  assertEquals(ok, false);
  assertEquals(diagnostics.map(({ file, line, column }: never) => [file, line, column]), [
    ["a.frag", 7, 11],
    ["a.frag", 8, 3],
  ]);
});

cliTest("check reports a link error", {
  "a.vert": VERTEX,
  "a.frag": "#version 300 es\nin highp vec3 uv; out lowp vec4 color; void main() { color = uv.xyzz; }",
}, async (glissade) => {
  const { code, stdout } = await glissade("check", "a.vert", "a.frag");
  assertEquals(code, 1);
  assertMatch(stdout, /^a\.(vert|frag).*error: .*uv/);
});

cliTest("check takes a folder of programs, and needs no GPU", {
  "a.vert": VERTEX,
  "a.frag": GRADIENT,
  "b.vs.glsl": VERTEX,
  "c.glsl": GRADIENT,
}, async (_, scratch) => {
  const args = [...GLISSADE, "check", "a.vert", "a.frag", "b.vs.glsl", "c.glsl"];
  assertEquals(await scratch.run("deno", args, { DENO_WEBGPU_BACKEND: "none" }), { code: 0, stdout: "", stderr: "" });
});

cliTest("check asks for --stage where nothing tells it", { "a.glsl": "void main() {}" }, async (glissade) => {
  const { code, stderr } = await glissade("check", "a.glsl");
  assertEquals(code, 2);
  assertMatch(stderr, /--stage/);
  assertEquals((await glissade("check", "a.glsl", "--stage", "fragment")).code, 0);
});
