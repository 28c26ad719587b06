/** `translate`'s results, diagnostics and options, without a GPU. */
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { translate, TranslationError } from "../../src/translate/mod.ts";
import { checkWGSL } from "../../src/wgsl/mod.ts";
import { ES3 } from "../wgsl/support.ts";

const VERTEX = `${ES3}layout(location = 2) in vec3 position; in ivec2 cell; uniform mat3 turn; out vec2 uv;
  void main() { uv = vec2(cell); gl_Position = vec4(turn * position, 1); }`;
const FRAGMENT = `${ES3}in vec2 uv; out vec4 color;
  uniform float weights[2]; uniform highp sampler2DShadow shadows[2]; uniform highp usampler2D ids;
  layout(std140, row_major) uniform Light { vec3 colour; mat2 spin; } light;
  void main() {
    color = vec4(light.colour * weights[1], texture(shadows[1], vec3(light.spin * uv, 1))) + vec4(texture(ids, uv));
  }`;

Deno.test("the reflection describes every resource, and survives JSON", () => {
  const result = translate({ vertex: VERTEX, fragment: FRAGMENT }, { attributeLocations: { cell: 5 } });
  assertEquals(JSON.parse(JSON.stringify(result)), result);
  assertEquals([checkWGSL(result.vertex.code), checkWGSL(result.fragment.code)], [null, null]);
  assertEquals(result.attributes, [
    { name: "position", type: "vec3", location: 2, locationCount: 1, format: "float32x3" },
    { name: "cell", type: "ivec2", location: 5, locationCount: 1, format: "sint32x2" },
  ]);
  assertEquals(result.outputs, [{ name: "color", type: "vec4", location: 0, index: 0 }]);
  assertEquals(result.uniformBuffer, { group: 0, binding: 0, size: 80 });
  assertEquals(result.uniforms, [
    { name: "turn", type: "mat3", size: 1, offset: 0, arrayStride: 0, matrixStride: 16 },
    { name: "weights[0]", type: "float", size: 2, offset: 48, arrayStride: 16, matrixStride: 0 },
  ]);
  assertEquals(result.blocks.map(({ name, binding, size }) => [name, binding, size]), [["Light", 1, 48]]);
  assertEquals(result.blocks[0].members[1], {
    name: "Light.spin",
    type: "mat2",
    size: 1,
    offset: 16,
    arrayStride: 0,
    matrixStride: 16,
    rowMajor: true,
  });
  assertEquals(result.textures.map(({ name, binding, sampleType }) => [name, binding, sampleType]), [
    ["shadows[0]", 2, "depth"],
    ["shadows[1]", 4, "depth"],
    ["ids", 6, "uint"],
  ]);
  assertEquals(result.samplers.map(({ binding, type }) => [binding, type]), [[3, "comparison"], [5, "comparison"]]);
  assertEquals(result.bindGroupLayouts[0].entries.map(({ binding }) => binding), [0, 1, 2, 3, 4, 5, 6]);
});

Deno.test("what GL would supply is a uniform only where the shader needs it", () => {
  const supplied = (value: string, flipY = false) =>
    translate({ fragment: `void main() { gl_FragColor = vec4(${value}); }` }, { flipY }).uniforms.map(({ name }) =>
      name
    );
  assertEquals(supplied("gl_FragCoord.x + gl_FragCoord.z"), []);
  assertEquals(supplied("gl_FragCoord.y"), ["gl_targetHeight"]);
  assertEquals(supplied("gl_FragCoord.y", true), []);
  assertEquals(supplied("gl_DepthRange.diff"), ["gl_depthNear", "gl_depthFar"]);
});

Deno.test("a stage translates alone, at the locations that the GLSL gives", () => {
  const vertex = translate({ vertex: "#version 410\nlayout(location = 3) out vec2 uv; void main() { uv = vec2(1); }" });
  const fragment = translate({
    fragment: "#version 410\nlayout(location = 3) in vec2 uv; out vec2 o; void main() { o = uv; }",
  });
  assertEquals([vertex.fragment, fragment.vertex, vertex.bindGroupLayouts], [undefined, undefined, []]);
  for (const { code } of [vertex.vertex, fragment.fragment]) assertStringIncludes(code, "@location(3) uv: vec2f");
});

Deno.test("the strings of an array are separate shader objects", () => {
  const { fragment } = translate({
    fragment: [
      "#define ONE 1.0\nvec4 white() { return vec4(ONE); }",
      "vec4 white(); float ONE; void main() { gl_FragColor = white(); }",
    ],
  });
  assertStringIncludes(fragment.code, "gl_FragColor = white();");
});

Deno.test("source without #version may be either language", () => {
  assert(translate({ fragment: "precision mediump float; void main() { gl_FragColor = vec4(1); }" }).fragment);
  const forBrowsers =
    "precision mediump float; uniform float u; float twice = u * 2.0; void main() { gl_FragColor = vec4(twice); }";
  assertStringIncludes(translate({ fragment: forBrowsers }).fragment.code, "twice = uniforms.u * 2.0;");
  const desktop = { fragment: "void main() { gl_FragColor = gl_Color; }" };
  assert(translate(desktop).fragment);
  assertThrows(() => translate(desktop, { api: "gles" }), TranslationError, "gl_Color");
});

Deno.test("an error has its stage, source, line and column", () => {
  const fragment = ["void f() {}", "void main() {\n  gl_FragColor = missing;\n}"];
  const error = assertThrows(() => translate({ fragment }), TranslationError, "fragment:2:18:");
  const [{ stage, source, line, column, message }] = error.diagnostics;
  assertEquals([stage, source, line, column], ["fragment", 1, 2, 18]);
  assertStringIncludes(message, "missing");
});

Deno.test("link errors and the back end's limits are translation errors too", () => {
  const vertex = `${ES3}out vec3 uv; void main() { uv = vec3(1); }`;
  assertThrows(() => translate({ vertex, fragment: FRAGMENT }), TranslationError, "uv");
  const deep = `uniform bool b; void main() { ${"if (b) ".repeat(125)} discard; }`;
  assertThrows(() => translate({ fragment: deep }), TranslationError, "nested");
});

Deno.test("what WebGPU will do differently is a warning", () => {
  const { warnings } = translate({ vertex: "void main() { gl_Position = vec4(1); gl_PointSize = 4.0; }" });
  assertEquals(warnings.map(({ message }) => message), ["'gl_PointSize' has no effect: WebGPU's points are one pixel"]);
});

Deno.test("wrong arguments are type errors", () => {
  assertThrows(() => translate({}), TypeError, "give a vertex stage");
  assertThrows(() => translate({ vertex: 1 as never }), TypeError, "neither a string");
  assertThrows(() => translate({ vertex: VERTEX }, { clipDepth: "gl" as never }), TypeError, "options.clipDepth");
});
