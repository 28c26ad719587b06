/** The C face and its support table, held against gl.xml. */
import { assertEquals, assertStringIncludes } from "@std/assert";
import * as gl from "../../mod.ts";
import { commandVersions, hasRegistry, readRegistry } from "../../scripts/registry.ts";
import unsupported from "../../src/gl/generated/unsupported.json" with { type: "json" };
import { expectError, glTest } from "../support/gl.ts";
import { ROOT, Scratch } from "../support/process.ts";

const options = { ignore: !hasRegistry(), sanitizeOps: false };
const support = () => Deno.readTextFileSync(`${ROOT}docs/support.md`);

Deno.test("the generated files are up to date", options, async () => {
  using scratch = new Scratch();
  await scratch.succeed("deno", ["run", "-A", `${ROOT}scripts/generate.ts`, "--check"]);
});

Deno.test("all of OpenGL ES 3.0 is there, with the registry's argument counts and values", options, () => {
  const registry = readRegistry();
  const names = [...commandVersions(registry, "gles2", 3).keys()];
  assertEquals(names.length, 246);
  assertEquals(names.filter((name) => unsupported.includes(name)), []);
  for (const name of names) {
    assertEquals(Reflect.get(gl, name).length, registry.commands.get(name)!.parameters.length, name);
  }
  for (const { constants } of registry.versions.filter(({ api, number }) => api === "gles2" && number <= 3)) {
    for (const name of constants) {
      assertEquals(BigInt(Reflect.get(gl, name)), BigInt(registry.constants.get(name)!), name);
    }
  }
});

Deno.test("docs/support.md counts the entry points, and names exactly those that are missing", options, () => {
  const all = [...commandVersions(readRegistry(), "gl", 3.3).keys()];
  assertStringIncludes(support(), `${all.length - unsupported.length} of ${all.length}`);
  const section = support().split("## Entry points that are not implemented")[1].split("\n## ")[0];
  const rows = section.split("\n").filter((line) => line.startsWith("- ") || line.startsWith("  ")).join("\n");
  assertEquals(rows.match(/(?<=`)gl\w+(?=`)/g)?.sort(), unsupported);
});

glTest("an entry point that is not implemented says so", { mesa: false }, (gl) => {
  for (const name of unsupported) expectError(gl, gl.GL_INVALID_OPERATION, Reflect.get(gl, name));
});
