import { assertEquals, assertMatch, assertNotEquals } from "@std/assert";
import { existsSync } from "node:fs";
import { translate } from "../../mod.ts";
import { BROKEN, cliTest, GLISSADE, GRADIENT } from "./support.ts";

const VERTEX = "#version 300 es\nin vec4 at; uniform mat4 view; void main() { gl_Position = view * at; }\n";
const PAIR = { "sky.vert": VERTEX, "sky.frag": GRADIENT };

cliTest("translate -o writes what translate() gives, and needs no GPU", PAIR, async (_, scratch) => {
  const args = [...GLISSADE, "translate", "sky.vert", "sky.frag", "-o", "out dir", "--flip-y"];
  await scratch.succeed("deno", args, { DENO_WEBGPU_BACKEND: "none" });
  const read = (name: string) => Deno.readTextFileSync(scratch.path(`out dir/${name}`));
  const expected = translate({ vertex: VERTEX, fragment: GRADIENT }, { flipY: true });
  assertEquals([read("sky.vert.wgsl"), read("sky.frag.wgsl")], [expected.vertex.code, expected.fragment.code]);
  assertNotEquals(expected.vertex.code, translate({ vertex: VERTEX, fragment: GRADIENT }).vertex.code);
  const { uniforms, fragment } = JSON.parse(read("sky.json"));
  assertEquals([uniforms, fragment], [expected.uniforms, { entryPoint: expected.fragment.entryPoint }]);
});

cliTest("translate prints a single stage", PAIR, async (glissade) => {
  assertEquals((await glissade("translate", "sky.frag")).stdout, translate({ fragment: GRADIENT }).fragment.code);
});

cliTest("translate goes to SPIR-V and back, and to MSL and HLSL", PAIR, async (glissade, scratch) => {
  await glissade("translate", "sky.vert", "--to", "spirv", "-o", ".");
  assertEquals([...Deno.readFileSync(scratch.path("sky.vert.spv")).subarray(0, 4)], [3, 2, 0x23, 7]);
  assertMatch((await glissade("translate", "sky.vert.spv")).stdout, /@vertex/);
  assertMatch((await glissade("translate", "sky.frag", "--to", "msl")).stdout, /metal_stdlib[^]*fragment /);
  assertMatch((await glissade("translate", "sky.frag", "--to", "hlsl")).stdout, /SV_Target0/);
});

cliTest("translate writes nothing where an input is bad", {
  ...PAIR,
  "bad.frag": BROKEN,
  "bad.spv": "not SPIR-V!!",
}, async (glissade, scratch) => {
  for (const [bad, message] of [["bad.frag", /^bad.frag:4:11: error/], ["bad.spv", /^bad.spv: error: /]] as const) {
    const { code, stderr } = await glissade("translate", "sky.frag", bad, "-o", "out");
    assertMatch(stderr, message);
    assertEquals([code, existsSync(scratch.path("out"))], [1, false]);
  }
});
