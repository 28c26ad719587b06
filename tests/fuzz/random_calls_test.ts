/** Random arguments to every entry point give a GL error or the documented exception, and nothing worse. */
import { assertEquals, assertGreater, assertMatch } from "@std/assert";
import { hasRegistry } from "../../scripts/registry.ts";
import { FUZZ_SEED, fuzzCases, Random } from "../support/random.ts";
import { Arguments } from "./calls/arguments.ts";
import { cFace } from "./calls/c_face.ts";
import { fuzzCalls } from "./calls/fuzzer.ts";
import { webGLFace } from "./calls/webgl_face.ts";

const options = { ignore: !hasRegistry(), sanitizeOps: false, sanitizeResources: false };

for (const kind of ["gl", "gles", "webgl", "webgl2"] as const) {
  Deno.test(`random calls on ${kind} break nothing`, options, async () => {
    const values = new Arguments(new Random(FUZZ_SEED));
    const face = kind === "gl" || kind === "gles" ? cFace(kind, values) : await webGLFace(kind, values);
    const { faults, takenShare } = await fuzzCalls(face, values, fuzzCases(5_000, 250_000));
    assertEquals(faults.length, 0, faults.join("\n\n"));
    assertGreater(takenShare, 0.2, "nearly every call was refused, so little was tried");
  });
}

Deno.test("the fuzzer finds a planted validation error, and cuts it down to its call", options, async () => {
  const values = new Arguments(new Random(FUZZ_SEED));
  const face = cFace("gles", values);
  const open = async () => {
    const session = await face.open();
    const run = (line: string) => {
      if (line.startsWith("glClear(")) session.device.createBuffer({ size: 4, usage: 0 });
      return session.run(line);
    };
    return { ...session, run };
  };
  const { faults } = await fuzzCalls({ ...face, open }, values, 200);
  assertMatch(faults.join(), /usage[^]*\n {2}after: glClear\([^;]*\)$/i);
});
