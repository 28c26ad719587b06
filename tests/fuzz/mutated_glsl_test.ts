/** Mutated GLSL gives a log or a success, never an exception or a hang; and what links, naga and the device accept. */
import { assert, assertEquals } from "@std/assert";
import { compileShader, type LinkedProgram, linkProgram } from "../../src/glsl/mod.ts";
import * as wgsl from "../../src/wgsl/mod.ts";
import { withoutValidationErrors } from "../support/device.ts";
import { FUZZ_SEED, fuzzCases, Random } from "../support/random.ts";
import { mutate } from "./mutated_glsl/mutate.ts";

const STAGES = ["vertex", "fragment"] as const;
const SEEDS = ["es100", "es300", "compatibility", "core"].map((name) =>
  ["vert", "frag"].map((extension) =>
    Deno.readTextFileSync(`${import.meta.dirname}/mutated_glsl/seeds/${name}.${extension}`)
  )
);

function expectProperLog({ ok, log }: { ok: boolean; log: string }) {
  assertEquals(/^ERROR: ./m.test(log), !ok, log);
  assert(!log.includes("internal compiler error"), log);
}

function link(sources: string[], webgl: 0 | 2) {
  const shaders = sources.map((source, i) =>
    compileShader(STAGES[i], source, { webgl, extensions: webgl ? ["OES_standard_derivatives"] : undefined })
  );
  shaders.forEach(expectProperLog);
  const result = linkProgram(shaders);
  expectProperLog(result);
  return result.program;
}

/** The module of one stage; nothing where the back end refuses the program with a message. */
function writeStage(program: LinkedProgram, stage: number) {
  try {
    const layout = wgsl.layoutProgram(program);
    return [wgsl.writeVertexStage, wgsl.writeFragmentStage][stage](
      program,
      layout,
      wgsl.defaultVariant(program, layout),
    );
  } catch (error) {
    if (!(error instanceof wgsl.UnsupportedProgramError)) throw error;
  }
}

Deno.test("the seeds of the mutation fuzzer link", () => {
  for (const sources of SEEDS) assert(link(sources, 0), sources[0]);
});

Deno.test("mutated GLSL gives a log, or WGSL that naga and the device accept", async () => {
  const device = await (await navigator.gpu.requestAdapter())!.requestDevice();
  await wgsl.loadNaga();
  const count = fuzzCases(1500, 100_000);
  let accepted = 0;
  for (let i = 0; i < count; i++) {
    const random = new Random(FUZZ_SEED * 1_000_003 + i);
    const [sources, stage] = [[...random.pick(SEEDS)], random.int(0, 1)];
    sources[stage] = mutate(sources[stage], random);
    try {
      const program = link(sources, sources[0].includes("#version 100") && random.chance(0.5) ? 2 : 0);
      const code = program && writeStage(program, stage);
      if (!code) continue;
      assertEquals(wgsl.checkWGSL(code), null);
      await withoutValidationErrors(device, () => device.createShaderModule({ code }));
      accepted++;
    } catch (cause) {
      throw new Error(`Case ${i} of seed ${FUZZ_SEED}:\n${sources[stage]}`, { cause });
    }
  }
  device.destroy();
  assert(accepted > count / 10, `only ${accepted} of ${count} mutants linked, so the back end was hardly tried`);
});
