import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import config from "../../deno.json" with { type: "json" };
import { ROOT } from "../support/process.ts";
import { cliTest, GRADIENT } from "./support.ts";

cliTest("--version is the package's, and --help lists commands and flags", {}, async (glissade) => {
  assertEquals((await glissade("--version")).stdout, `glissade ${config.version}\n`);
  assertMatch((await glissade("--help")).stdout, /render[^]*translate[^]*check[^]*run[^]*info/);
  assertMatch((await glissade("render", "--help")).stdout, /-o, --output OUT.png[^]*--watch/);
});

const WRONG_USAGE = {
  "paint": "unknown command paint",
  "check --colour a.frag": "unknown flag --colour",
  "check gone.frag": "cannot read gone.frag: no such file",
  "render a.frag -o": "-o needs a value",
  "render a.frag -o a.png --size 0x4": "--size needs WIDTHxHEIGHT",
  "render a.frag -o a.png --size 999999x4": "--size is too large",
  "render a.frag -o a.png --uniform u_resolutoin=1,2": "no uniform u_resolutoin",
  "render a.frag -o a.png --uniform u_resolution=1": "takes 2 numbers, not 1",
  "render a.frag -o a.png --texture iChannel0=a.frag": "neither a PNG nor a JPEG",
  "translate a.frag --to dxil": "--to must be one of",
};
for (const [line, cause] of Object.entries(WRONG_USAGE)) {
  cliTest(`"${line}" gets one line and status 2`, { "a.frag": GRADIENT }, async (glissade) => {
    const { code, stderr } = await glissade(...line.split(" "));
    assertMatch(stderr, /^glissade: .*\n$/);
    assertStringIncludes(stderr, cause);
    assertEquals(code, 2);
  });
}

cliTest("info describes the adapter and each API", {}, async (glissade) => {
  const { adapter, limits, gl, gles, webgl2 } = JSON.parse((await glissade("info", "--json")).stdout);
  assert(adapter.renderer && limits.GL_MAX_TEXTURE_SIZE >= 8192 && webgl2.extensions.includes("WEBGL_lose_context"));
  assertMatch(`${gl.version} | ${gles.version}`, /^3\.3.* \| OpenGL ES 3\.0/);
});

const SCRIPT = `const gl = new OffscreenCanvas(2, 2).getContext("webgl2");
  const pixel = new Uint8Array(4);
  gl.clearColor(0, 1, 0, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  const main = import.meta.main;
  requestAnimationFrame(() => console.log(pixel.join(), gl instanceof WebGL2RenderingContext, Deno.args.join(), main));`;

cliTest("run gives a script the globals and its arguments", {
  "a b.ts": SCRIPT,
  "package.json": "{}",
  "bad.ts": "throw new Error('boom')",
}, async (glissade, scratch) => {
  const main = ["run", "-q", "--node-modules-dir=none", `${ROOT}src/cli/main.ts`];
  const asProgram = await scratch.succeed("deno", main.toSpliced(1, 0, "-A").concat("run", "a b.ts", "--help", "x"));
  assertEquals(asProgram, "0,255,0,255 true --help,x true\n");
  const asModule = await scratch.succeed("deno", main.toSpliced(1, 0, "-R").concat("run", "a b.ts", "y"));
  assertEquals(asModule, "0,255,0,255 true y false\n");
  const { code, stderr } = await glissade("run", "bad.ts");
  assertEquals(code, 1);
  assertStringIncludes(stderr, "boom");
});
