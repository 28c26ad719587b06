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
/**
 * Mesa 22.3 drops some swizzles of a uniform block's integer and boolean vectors: it reads `.zyx` of (1, 2, 3) as
 * (1, 2, 3). These cases of seed 1 come down to that, and other seeds meet it too.
 */
// deno-fmt-ignore
const WRONG_ON_MESA = new Set([
  835, 1251, 1615, 1625, 1766, 2187, 2270, 2440, 2518, 2748, 2865, 3065, 3145, 3262, 3502, 3538,
  3619, 3798, 3907, 3942, 4143, 4160, 4288, 4298, 4459, 4465, 4484, 4703, 4807, 4830, 4880, 4887,
]);

glTest("generated GLSL gives Mesa's pixels", { api: "gles", width: SIZE, height: SIZE, mesa: isRecorded }, (gl) => {
  const expected = isRecorded ? recorded : drawCases("mesa", first, first + cases);
  assertGreater(expected.filter((checksum) => checksum !== null).length, 0.9 * cases);
  for (const [i, checksum] of expected.entries()) {
    const sources = generatedCase(first + i);
    const drawn = drawGenerated(gl, sources);
    if (checksum === null || WRONG_ON_MESA.has(first + i)) continue;
    assertEquals(drawn, checksum, `Case ${first + i}:\n${sources.vertex}\n${sources.fragment}`);
  }
});
