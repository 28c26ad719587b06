/** What passes into, between and out of the stages. */
import { assertEquals } from "@std/assert";
import { layoutProgram } from "../../src/wgsl/mod.ts";
import { buildProgram, buildQuadProgram, drawQuad, expectPixel, glTest } from "../support/gl.ts";
import { ES3, link } from "./support.ts";

/** Sources in which the vertex stage sets each varying to a value, and the fragment stage is white if all arrive. */
function passing(varyings: [declaration: string, parts: [text: string, value: string][]][]): [string, string] {
  const declare = (direction: string) =>
    varyings.map(([text]) => `${text.replace(/^(flat |centroid )?/, `$1${direction} `)};`).join("\n");
  const parts = varyings.flatMap(([, parts]) => parts);
  const arrived = ([text, value]: string[]) =>
    /^[iu]/.test(value) ? `${text} == ${value}` : `distance(${text}, ${value}) < 0.01`;
  return [
    `${ES3}in vec4 position; uniform int zero; ${declare("out")}
    void main() { gl_Position = position; if (zero == 0) { ${
      parts.map(([text, value]) => `${text} = ${value};`).join(" ")
    } } }`,
    `${ES3}out vec4 color; ${declare("in")}\nvoid main() { color = vec4(${parts.map(arrived).join(" && ")}); }`,
  ];
}

const numbered = <T>(count: number, make: (i: number) => T) => Array.from({ length: count }, (_, i) => make(i));

const CROWDS = {
  "60 floats": passing(numbered(60, (i) => [`float f${i}`, [[`f${i}`, `${i}.0`]]])),
  "15 vec3 and 15 floats": passing([
    ["vec3 v[15]", numbered(15, (i) => [`v[${i}]`, `vec3(${i}, ${i + 20}, ${i + 40})`])],
    ["float f[15]", numbered(15, (i) => [`f[${i}]`, `${i + 60}.0`])],
  ]),
  "integers, matrices and centroids": passing([
    ["flat ivec3 signs[4]", numbered(4, (i) => [`signs[${i}]`, `ivec3(-1, ${i}, 0x7fffffff)`])],
    ["flat uint bits[3]", numbered(3, (i) => [`bits[${i}]`, `uint(-${i + 1})`])],
    ["flat vec2 level", [["level", "vec2(0.25, -3)"]]],
    ["mat3 m[2]", numbered(6, (i) => [`m[${i % 2}][${i >> 1}]`, `vec3(${i}, 1, 2)`])],
    ["centroid vec2 c", [["c", "vec2(5, 6)"]]],
  ]),
};

for (const [name, [vertex, fragment]] of Object.entries(CROWDS)) {
  glTest(`${name} cross the rasteriser`, { api: "gles" }, (gl) => {
    buildProgram(gl, vertex, fragment);
    drawQuad(gl);
    expectPixel(gl, 1, 1, [255, 255, 255, 255]);
  });
}

Deno.test("60 components take 15 locations", () => {
  assertEquals(layoutProgram(link(...CROWDS["60 floats"])).varyingLocations, 15);
});

glTest("gl_FragCoord and derivatives run upwards", { api: "gles" }, (gl) => {
  buildQuadProgram(
    gl,
    `${ES3}in vec2 uv; out vec4 color; void main() { color = vec4(gl_FragCoord.xy / 5.0, dFdy(uv.y), gl_FrontFacing); }`,
  );
  drawQuad(gl);
  expectPixel(gl, 0, 3, [26, 179, 64, 255]);
});

glTest("gl_FragCoord takes its layout qualifiers", (gl) => {
  buildQuadProgram(
    gl,
    `#version 150
    layout(origin_upper_left, pixel_center_integer) in vec4 gl_FragCoord;
    out vec4 color;
    void main() { color = vec4(gl_FragCoord.xy / 5.0, 0, 1); }`,
  );
  drawQuad(gl);
  expectPixel(gl, 1, 0, [51, 153, 0, 255]);
});

glTest("gl_DepthRange is the context's", { api: "gles" }, (gl) => {
  buildQuadProgram(
    gl,
    "void main() { gl_FragColor = vec4(gl_DepthRange.near, gl_DepthRange.far, gl_DepthRange.diff, 1); }",
  );
  gl.glDepthRangef(0.2, 0.8);
  drawQuad(gl);
  expectPixel(gl, 0, 0, [51, 204, 153, 255]);
});
