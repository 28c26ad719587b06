import { assert, assertEquals } from "@std/assert";
import { compileCached, linkCached } from "../../../src/gl/programs/build_cache.ts";
import { loadNaga } from "../../../src/wgsl/mod.ts";
import { buildProgram, drawQuad, getInteger, glTest, readPixel } from "../../support/gl.ts";
import { fragmentWith, RED, VERTEX } from "./sources.ts";

await loadNaga();

function build(fragment: string, location = 0) {
  const shaders = [compileCached("vertex", VERTEX, {}), compileCached("fragment", fragment, {})];
  return linkCached(shaders, { attributeBindings: new Map([["position", location]]) }).build!;
}

Deno.test("equal sources and bindings give the same build, and any difference another", () => {
  assert(build(RED) === build(RED));
  assertEquals([build(RED, 3), build(RED)].map(({ linked }) => linked.attributes[0].location), [3, 0]);
  assert(compileCached("fragment", RED, {}) !== compileCached("fragment", RED, { api: "gles" }));
});

Deno.test("the caches forget", () => {
  const first = build(RED);
  for (let i = 0; i < 150; i++) build(`${RED}// ${i}`);
  assert(build(RED) !== first);
});

glTest("GLSL's limits are those that glGet reports", { api: "gles" }, (gl) => {
  for (
    const [constant, pname, components] of [
      ["gl_MaxVertexAttribs", gl.GL_MAX_VERTEX_ATTRIBS, 1],
      ["gl_MaxVertexUniformVectors", gl.GL_MAX_VERTEX_UNIFORM_VECTORS, 1],
      ["gl_MaxVertexOutputVectors", gl.GL_MAX_VERTEX_OUTPUT_COMPONENTS, 4],
      ["gl_MaxFragmentInputVectors", gl.GL_MAX_FRAGMENT_INPUT_COMPONENTS, 4],
      ["gl_MaxCombinedTextureImageUnits", gl.GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, 1],
      ["gl_MaxDrawBuffers", gl.GL_MAX_DRAW_BUFFERS, 1],
    ] as const
  ) {
    buildProgram(
      gl,
      VERTEX,
      fragmentWith("", `vec4(${constant} * ${components} == ${getInteger(gl.glGetIntegerv, pname)})`),
    );
    drawQuad(gl);
    assertEquals(readPixel(gl)[0], 255, constant);
  }
});
