/**
 * Generated programs draw what they draw on Mesa. The quick run compares with checksums recorded from Mesa, which
 * `./dev oracle` confirms; the long run, and a run with another seed, ask Mesa itself.
 */
import { assertEquals, assertGreater } from "@std/assert";
import { glTest } from "../support/gl.ts";
import { FUZZ_SEED, fuzzCases } from "../support/random.ts";
import { drawGenerated, generatedCase, SIZE } from "./generated_glsl.ts";
import { drawCases } from "./generated_glsl/draw_cases.ts";
import recorded from "./generated_glsl/recorded_on_mesa.json" with { type: "json" };

const cases = fuzzCases(recorded.length, 5000);
const first = (FUZZ_SEED - 1) * cases;
const isRecorded = first === 0 && cases === recorded.length;

glTest("generated GLSL gives Mesa's pixels", { api: "gles", width: SIZE, height: SIZE, mesa: isRecorded }, (gl) => {
  const expected = isRecorded ? recorded : drawCases("mesa", first, first + cases);
  assertGreater(expected.filter((checksum) => checksum !== null).length, 0.9 * cases);
  for (const [i, checksum] of expected.entries()) {
    const sources = generatedCase(first + i);
    const drawn = drawGenerated(gl, sources);
    if (checksum !== null) assertEquals(drawn, checksum, `Case ${first + i}:\n${sources.vertex}\n${sources.fragment}`);
  }
});
