import { assertEquals } from "@std/assert";
import { loadGL } from "../support/c_face.ts";
import { glTest } from "../support/gl.ts";
import { FUZZ_SEED, fuzzCases } from "../support/random.ts";
import { compareImageCalls } from "./image_calls.ts";

glTest("random image calls give Mesa's errors and pixels", { api: "both", mesa: false }, async (gl, _context, api) => {
  const mesa = await loadGL("mesa");
  using _mesaContext = await mesa.createContext({ width: 4, height: 4, api });
  for (let i = 0; i < fuzzCases(40, 1500); i++) {
    assertEquals(compareImageCalls(gl, mesa, api, FUZZ_SEED * 100_000 + i), undefined);
  }
});
