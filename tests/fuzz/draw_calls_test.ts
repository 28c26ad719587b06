import { assert, assertEquals } from "@std/assert";
import { type GL, loadGL } from "../support/c_face.ts";
import { testDevice, withoutValidationErrors } from "../support/device.ts";
import { FUZZ_SEED, fuzzCases } from "../support/random.ts";
import { runDrawScript, SIZE } from "./draw_script.ts";

const glissade = await loadGL("glissade");
const OPTIONS = { sanitizeOps: false, sanitizeResources: false };

async function observe(gl: GL, seed: number, mergeDraws = true) {
  using context = await gl.createContext({
    width: SIZE,
    height: SIZE,
    api: "gles",
    device: await testDevice(),
    mergeDraws,
  });
  let observed;
  const run = () => observed = runDrawScript(gl, seed);
  await (gl === glissade ? withoutValidationErrors(context.device, run) : run());
  return observed;
}

Deno.test("random call sequences give Mesa's pixels and errors", OPTIONS, async () => {
  const mesa = await loadGL("mesa");
  for (let i = 0, cases = fuzzCases(20, 2500); i < cases; i++) {
    const seed = FUZZ_SEED * 1e5 + i;
    assertEquals(await observe(glissade, seed), await observe(mesa, seed), `seed ${seed}`);
  }
});

Deno.test("merging draws saves WebGPU draws and changes no pixel", OPTIONS, async () => {
  const { draw } = GPURenderPassEncoder.prototype;
  const draws = { merged: 0, single: 0 };
  let side: keyof typeof draws;
  GPURenderPassEncoder.prototype.draw = function (...args) {
    draws[side]++;
    return draw.apply(this, args);
  };
  try {
    for (let i = 0, cases = fuzzCases(20, 300); i < cases; i++) {
      const seed = FUZZ_SEED * 1e5 + 5e4 + i;
      side = "merged";
      const merged = await observe(glissade, seed, true);
      side = "single";
      assertEquals(merged, await observe(glissade, seed, false), `seed ${seed}`);
    }
  } finally {
    GPURenderPassEncoder.prototype.draw = draw;
  }
  assert(draws.merged < draws.single * 0.8, JSON.stringify(draws));
});
