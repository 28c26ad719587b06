/** A port draws what its original draws. */
import { assertGreaterOrEqual } from "@std/assert";
import { existsSync } from "node:fs";
import { GLISSADE } from "../cli/support.ts";
import { loadGL } from "../support/c_face.ts";
import { readCodeBlocks } from "../support/markdown.ts";
import { expectColor, readPicture, shareWithin } from "../support/pictures.ts";
import { isInstalled, ROOT, Scratch } from "../support/process.ts";

const HEADERS = "/usr/include/khronos-api";

function expectSame(scratch: Scratch, one: string, other: string, share: number) {
  assertGreaterOrEqual(
    shareWithin(readPicture(scratch.path(one)).data, readPicture(scratch.path(other)).data, 6),
    share,
  );
}

/** The files of docs/porting.md, and the picture that its Glissade program draws. */
async function drawSail(): Promise<Scratch> {
  const files = readCodeBlocks("docs/porting.md").filter(({ file }) => file)
    .map(({ file, code }) => [file, code.replace("./mod.ts", `${ROOT}mod.ts`)]);
  const scratch = new Scratch().write(Object.fromEntries(files));
  await scratch.succeed("deno", ["run", "-A", "sail_gl.ts"]);
  expectColor(readPicture(scratch.path("sail_gl.png")), 64, 64, [152, 91, 30, 255], 2);
  return scratch;
}

Deno.test("the guide's program draws the same on plain WebGPU", { sanitizeOps: false }, async () => {
  using scratch = await drawSail();
  await scratch.succeed("deno", [...GLISSADE, "translate", "sail.vert", "sail.frag", "-o", "wgsl"]);
  await scratch.succeed("deno", ["run", "-A", "sail_webgpu.ts"]);
  expectSame(scratch, "sail_webgpu.png", "sail_gl.png", 0.999);
});

const canBuildC = isInstalled("cc") && existsSync(HEADERS) && existsSync("/usr/share/glvnd/egl_vendor.d/50_mesa.json");
Deno.test("the guide's C program draws the same on Mesa", {
  ignore: !canBuildC,
  sanitizeOps: false,
  sanitizeResources: false,
}, async () => {
  using scratch = await drawSail();
  await scratch.succeed("cc", ["-shared", "-fPIC", `-I${HEADERS}`, "sail.c", "-l:libGL.so.1", "-o", "sail.so"]);
  using context = await (await loadGL("mesa")).createContext({ width: 128, height: 128 });
  const { draw } =
    Deno.dlopen(scratch.path("sail.so"), { draw: { parameters: ["buffer", "buffer"], result: "void" } }).symbols;
  const source = (name: string) => new Uint8Array([...Deno.readFileSync(scratch.path(name)), 0]);
  draw(source("sail.vert"), source("sail.frag"));
  scratch.write({ "sail_c.png": await context.toPNG() });
  expectSame(scratch, "sail_c.png", "sail_gl.png", 0.999);
});

Deno.test("the plain WebGPU example draws the demo's picture", { sanitizeOps: false }, async () => {
  using scratch = new Scratch();
  for (const name of ["demo", "plain_webgpu"]) {
    await scratch.succeed("deno", ["run", "-A", `${ROOT}examples/${name}.ts`]);
  }
  expectSame(scratch, "out/plain_webgpu.png", "out/demo.png", 0.99);
});
