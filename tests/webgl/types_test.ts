import { Scratch } from "../support/process.ts";

const MOD = import.meta.resolve("../../mod.ts");
const CONTEXTS = import.meta.resolve("../../src/webgl/rendering_contexts.ts");

const USE = `
  import { createCanvas } from "${MOD}";
  const canvas = await createCanvas(1, 1);
  const gl = canvas.getContext("webgl2", { antialias: false })!;
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, canvas);
  gl.getExtension("WEBGL_lose_context")?.loseContext();
  const bit: 0x4000 = gl.COLOR_BUFFER_BIT;
  // @ts-expect-error: a mask is a number
  gl.clear("all");
  // @ts-expect-error: WebGL 1 has no vertex arrays
  canvas.getContext("webgl")!.createVertexArray();
`;

async function check(lib: string[], source: string): Promise<void> {
  using scratch = new Scratch().write({ "deno.json": JSON.stringify({ compilerOptions: { lib } }), "main.ts": source });
  await scratch.succeed("deno", ["check", "-q", "main.ts"]);
}

Deno.test("contexts are typed without the DOM's library", () => check(["deno.window"], USE));

Deno.test("with the DOM's library, contexts and canvases need no cast", () =>
  check(
    ["dom", "dom.iterable", "esnext", "deno.ns"],
    `${USE}
    import type { OwnWebGL1Context, OwnWebGL2Context } from "${CONTEXTS}";
    const second: WebGL2RenderingContext = gl;
    const first: WebGLRenderingContext | null = canvas.getContext("webgl");
    const offscreen: OffscreenCanvas = canvas;
    // The DOM's types are what users see here, so all that they promise must be there.
    const inFirst: keyof OwnWebGL1Context = "" as keyof WebGLRenderingContext;
    const inSecond: keyof OwnWebGL2Context = "" as keyof WebGL2RenderingContext;`,
  ));
