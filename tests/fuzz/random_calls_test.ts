/** Random arguments to every entry point give a GL error or the documented exception, and nothing worse. */
import { assertEquals, assertGreater } from "@std/assert";
import { hasRegistry } from "../../scripts/registry.ts";
import { FUZZ_SEED, fuzzCases, Random } from "../support/random.ts";
import { Arguments } from "./calls/arguments.ts";
import { cFace } from "./calls/c_face.ts";
import { fuzzCalls } from "./calls/fuzzer.ts";

for (const kind of ["gl", "gles", "webgl", "webgl2"] as const) {
  const options = { ignore: !hasRegistry(), sanitizeOps: false, sanitizeResources: false };
  Deno.test(`random calls on ${kind} break nothing`, options, async () => {
    const values = new Arguments(new Random(FUZZ_SEED));
    const face = kind === "gl" || kind === "gles"
      ? cFace(kind, values)
      : await (await import("./calls/webgl_face.ts")).webGLFace(kind, values);
    const { faults, takenShare } = await fuzzCalls(face, values, fuzzCases(5_000, 250_000));
    assertEquals(faults.length, 0, faults.join("\n\n"));
    assertGreater(takenShare, 0.2, "nearly every call was refused, so little was tried");
  });
}
