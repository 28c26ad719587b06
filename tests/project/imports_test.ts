/** The shape of the source. */
import { assertEquals, assertGreater } from "@std/assert";
import { readdirSync } from "node:fs";
import { posix } from "node:path";
import { ROOT } from "../support/process.ts";

/** Each may import from itself and from those after it. */
const LAYERS = ["src/cli/", "mod.ts", "src/webgl/", "src/gl/", "src/gpu/", "src/translate", "src/wgsl/", "src/glsl/"];
const layerOf = (path: string) => LAYERS.findIndex((prefix) => path.startsWith(prefix));

const files = (readdirSync(`${ROOT}src`, { recursive: true }) as string[])
  .filter((name) => name.endsWith(".ts"))
  .map((name) => `src/${name.replaceAll("\\", "/")}`)
  .concat("mod.ts");
const imports = files.flatMap((from) =>
  [
    ...Deno.readTextFileSync(ROOT + from).matchAll(
      /^(?! *(?:\/?\*|\/\/)).*?(?:\bfrom |^import |\bimport(?:\.meta\.resolve)?\()"([^" ]+)"/gm,
    ),
  ]
    .map(([, specifier]) => ({
      from,
      to: specifier.startsWith(".") ? posix.join(posix.dirname(from), specifier) : specifier,
      local: specifier.startsWith("."),
    }))
);

Deno.test("imports point one way", () => {
  assertGreater(imports.length, files.length);
  assertEquals(files.filter((path) => layerOf(path) < 0), [], "files outside every layer");
  assertEquals(imports.filter(({ from, to, local }) => local && layerOf(to) < layerOf(from)), []);
});

Deno.test("a package is named in full, with its exact version, since a URL import gets no import map", () => {
  assertEquals(imports.filter(({ to, local }) => !local && !/^(node:|npm:[^@]+@\d+\.\d+\.\d+(\/|$))/.test(to)), []);
});

Deno.test("every source file is reached from an entry point", () => {
  const reached = new Set(["mod.ts", "src/cli/main.ts"]);
  for (const path of reached) for (const { from, to } of imports) if (from === path) reached.add(to);
  assertEquals(files.filter((path) => !reached.has(path)), []);
});
