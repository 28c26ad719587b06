/** What `mod.ts` exports is released: a name may be added, and never taken away. */
import { assertEquals } from "@std/assert";
import * as glissade from "../../mod.ts";
import { ROOT, Scratch } from "../support/process.ts";

const released = Deno.readTextFileSync(new URL("public_names.txt", import.meta.url)).trim().split(/\s+/);

Deno.test("no public name has disappeared", () => {
  assertEquals(released.filter((name) => !(name in glissade)), []);
});

Deno.test("nothing is exported without being entered in public_names.txt", () => {
  const entered = new Set(released);
  assertEquals(Object.keys(glissade).filter((name) => !entered.has(name)), []);
});

Deno.test(
  "importing starts no GPU work, changes no global and needs no permission",
  { sanitizeOps: false },
  async () => {
    using scratch = new Scratch().write({
      "a.ts": `import "./before.ts";
      import "${ROOT}mod.ts";
      import { names } from "./before.ts";
      console.log(Reflect.ownKeys(globalThis).filter((name) => !names.has(name)).length);`,
      "before.ts": `navigator.gpu.requestAdapter = () => Deno.exit(3);
      export const names = new Set(Reflect.ownKeys(globalThis));`,
    });
    assertEquals(await scratch.succeed("deno", ["run", "--no-prompt", "a.ts"]), "0\n");
  },
);
