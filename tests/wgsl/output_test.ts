/** What the WGSL looks like, since people read it and paste it into their ports. naga checks each snapshot. */
import { assertEquals, assertNotEquals, assertNotMatch, assertStringIncludes, assertThrows } from "@std/assert";
import { type ShaderVariant, UnsupportedProgramError } from "../../src/wgsl/mod.ts";
import { ES3, link, write } from "./support.ts";

const lines = (text: string) => text.trim().split("\n").map((line) => line.trim());

/** Expects the body of the WGSL `main` for a GLSL one. */
function becomes(name: string, glsl: string, wgsl: string) {
  Deno.test(name, () => {
    const { fragment } = write(link(
      null,
      `${ES3}in vec4 v; flat in int n; out vec4 color; uniform sampler2D image;
      const float HALF = 0.5;
      void grow(inout vec4 x) { x *= 2.0; }
      void main() { ${glsl} }`,
    ));
    assertEquals(lines(/fn main\(\) {(.*?)\n}/s.exec(fragment)![1]), lines(wgsl));
  });
}

becomes(
  "names and constants stay",
  "vec4 dim = v * HALF; color = dim + 0.1;",
  "let dim = v * HALF;\ncolor = dim + 0.1;",
);
becomes(
  "parentheses are kept only where they matter",
  "color = ((v * v) + v) * (v - (v - v));",
  "color = (v * v + v) * (v - (v - v));",
);
becomes(
  "WGSL wants more of them around bits",
  "color.x = float(n & 1 | n << n + 1);",
  "color.x = f32((n & 1) | (n << u32(n + 1)));",
);
becomes("a cheap ?: is a select", "color = n > 0 ? v : -v;", "color = select(-v, v, n > 0);");
becomes(
  "a ?: that samples is a branch",
  "color = n > 0 ? texture(image, v.xy) : v;",
  `
  var tmp: vec4f;
  if n > 0 {
    tmp = textureSample(image, image_sampler, v.xy);
  } else {
    tmp = v;
  }
  color = tmp;`,
);
becomes("a swizzle store rebuilds the vector", "color.rgb *= v.a;", "color = vec4f(color.xyz * v.w, color.w);");
becomes(
  "a plain loop stays one",
  "for (int i = 0; i < n; i++) color += v;",
  "for (var i = 0; i < n; i++) {\ncolor += v;\n}",
);
becomes(
  "a local is passed by pointer, a global by copy",
  "vec4 x = v; grow(x); grow(color);",
  `
  var x = v;
  grow(&x);
  var tmp = color;
  grow(&tmp);
  color = tmp;`,
);

const VERTEX = `${ES3}in vec2 position; uniform mat4 view; out vec2 uv;
  void main() { uv = position; gl_Position = view * vec4(position, 0, 1); gl_PointSize = 2.0; }`;
const FRAGMENT = `${ES3}in vec2 uv; uniform sampler2D image; uniform vec4 tint; uniform vec4 table[64]; out vec4 color;
  void main() { color = texture(image, uv) * tint + table[int(uv.x)]; }`;

Deno.test("a stage's text changes only with the fields that concern it", () => {
  const program = link(VERTEX, FRAGMENT);
  const plain = write(program);
  assertEquals(write(program), plain);
  const ofFragment: Partial<ShaderVariant>[] = [
    { colorOutputs: [false] },
    { samplers: [{ swizzle: "bgra" }] },
    { compat: { alphaTest: "less" } },
  ];
  for (const change of ofFragment) {
    assertEquals(write(program, change).vertex, plain.vertex);
    assertNotEquals(write(program, change).fragment, plain.fragment);
  }
  const points = write(program, { pulling: { purpose: "points", sources: [0], indexSource: -1, sourceCount: 1 } });
  assertEquals(points.fragment, plain.fragment);
  assertNotEquals(points.vertex, plain.vertex);
});

Deno.test("a merged fragment stage takes small uniforms as varyings, and large ones from storage", () => {
  const { fragment } = write(link(VERTEX, FRAGMENT), { merged: true });
  assertStringIncludes(fragment, "@interpolate(flat) tint: vec4f");
  assertStringIncludes(fragment, "draws[draw_index].table[");
  assertNotMatch(fragment, /draws\[draw_index]\.tint/);
});

Deno.test("an invariant position is marked", () => {
  assertStringIncludes(
    write(link("#version 100\ninvariant gl_Position; void main() { gl_Position = vec4(1); }", null)).vertex,
    "@invariant",
  );
});

Deno.test("a program past a limit is refused with the limit's name", () => {
  const refused = (source: string, message: string) =>
    assertThrows(
      () => write(link(null, `${ES3}flat in int n; out vec4 color; ${source}`)),
      UnsupportedProgramError,
      message,
    );
  refused(`void main() { ${"if (n > 0) ".repeat(125)} color.x++; }`, "nested more deeply than the limit of 120");
  refused("vec4 big[20000]; void main() { color = big[n]; }", "hold 80000 scalars, more than the limit of 65536");
});
