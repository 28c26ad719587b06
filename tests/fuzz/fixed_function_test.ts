/**
 * Random fixed-function scenes. A display list must draw exactly what its calls draw; the long run also holds each
 * picture against Mesa's.
 */
import { assertEquals, assertGreater } from "@std/assert";
import { loadGL } from "../support/c_face.ts";
import { testDevice } from "../support/device.ts";
import { expectError, type GL, glTest, readPixels } from "../support/gl.ts";
import { shareWithin } from "../support/pictures.ts";
import { FUZZ_SEED, fuzzCases, Random } from "../support/random.ts";
import { type Call, play, randomScene, SIZE } from "./fixed_function/scene.ts";

const QUICK_CASES = 10;
const CASES = fuzzCases(QUICK_CASES, 300);

async function draw(gl: GL, calls: Call[]): Promise<Uint8Array> {
  using _context = await gl.createContext({ width: SIZE, height: SIZE, device: await testDevice() });
  play(gl, calls);
  const pixels = readPixels(gl, 0, 0, SIZE, SIZE);
  expectError(gl, gl.GL_NO_ERROR);
  return pixels;
}

glTest("random fixed-function scenes", { mesa: false }, async (gl) => {
  const mesa = CASES > QUICK_CASES ? await loadGL("mesa") : null;
  for (let seed = FUZZ_SEED; seed < FUZZ_SEED + CASES; seed++) {
    const calls = randomScene(new Random(seed)), pixels = await draw(gl, calls);
    const listed = await draw(gl, [["NewList", 1, "COMPILE"], ...calls, ["EndList"], ["CallList", 1]]);
    assertEquals(shareWithin(listed, pixels, 0), 1, `seed ${seed}, from a list`);
    if (mesa) assertGreater(shareWithin(pixels, await draw(mesa, calls), 6), 0.98, `seed ${seed}, against Mesa`);
  }
});
