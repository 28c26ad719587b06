/**
 * Generated programs draw what they draw on Mesa. The quick run compares with pictures recorded from Mesa, which
 * `./dev oracle` confirms; the long run, and a run with another seed, ask Mesa itself.
 */
import { assertEquals } from "@std/assert";
import { loadGL } from "../support/c_face.ts";
import { glTest } from "../support/gl.ts";
import { FUZZ_SEED, fuzzCases } from "../support/random.ts";
import { drawGenerated, generatedCase, SIZE } from "./generated_glsl.ts";
import recorded from "./generated_glsl/recorded_on_mesa.json" with { type: "json" };

const cases = fuzzCases(recorded.length, 5000);
const isRecorded = FUZZ_SEED === 1 && cases === recorded.length;
const options = { api: "gles", width: SIZE, height: SIZE } as const;

glTest("generated GLSL gives Mesa's pixels", { ...options, mesa: isRecorded }, async (gl) => {
  const mesa = isRecorded ? undefined : await loadGL("mesa");
  using _mesaContext = await mesa?.createContext(options);
  for (let i = 0; i < cases; i++) {
    const seed = (FUZZ_SEED - 1) * cases + i;
    const sources = generatedCase(seed);
    const expected = mesa ? drawGenerated(mesa, sources) : recorded[i];
    assertEquals(drawGenerated(gl, sources), expected, `Case ${seed}:\n${sources.vertex}\n${sources.fragment}`);
  }
});
