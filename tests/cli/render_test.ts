import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { encode } from "npm:fast-png@8.0.0";
import { encode as encodeJpeg } from "npm:jpeg-js@0.4.4";
import { expectColor, type Picture, readPicture } from "../support/pictures.ts";
import { BROKEN, cliTest, GLISSADE, GRADIENT, renderTest } from "./support.ts";

function expectGradient(picture: Picture) {
  expectColor(picture, 0, 0, [32, 223, 0, 255]);
  expectColor(picture, 3, 3, [223, 32, 0, 255]);
}

const plain = "void main() { gl_FragColor = vec4(gl_FragCoord.xy / 4.0, 0.0, 1.0); }";
const FORMS: Record<string, Record<string, string>> = {
  "GLSL ES 3.00 with u_resolution": { "a.frag": GRADIENT },
  "no #version, as WebGL 1 writes it": { "a.frag": `precision mediump float;\n${plain}` },
  "no #version, as desktop GL writes it": { "a.frag": plain },
  "no #version, guarded by GL_ES, with a desktop function": {
    "a.frag": `#ifdef GL_ES\nprecision mediump float;\n#endif\n${plain.replace("0.0", "fwidth(0.5)")}`,
  },
  "a fragment shader with an input": {
    "a.frag": "#version 330 core\nin vec2 vUv; out vec4 color; void main() { color = vec4(vUv, 0, 1); }",
  },
  "gl_TexCoord": { "a.frag": "#version 120\nvoid main() { gl_FragColor = gl_TexCoord[0] * gl_Color; }" },
  "Shadertoy, which is opaque": {
    "a.glsl": "void mainImage(out vec4 color, in vec2 at) { color = vec4(at / iResolution.xy, iMouse.x, 0.0); }",
  },
  "Shadertoy with its own version and declarations": {
    "a.frag": `#version 120\nuniform vec2 iResolution;
      void mainImage(out vec4 color, vec2 at) { color = vec4(at / iResolution, iTime, 1); }`,
  },
  "a pair, with a transform left at the identity": {
    "a.fs": "#version 150\nin vec2 at; out vec4 color; void main() { color = vec4(at, 0, 1); }",
    "a.vs": `#version 150\nin vec2 aTexCoord; in vec3 aVertex; uniform mat4 mvp; out vec2 at;
      void main() { at = aTexCoord; gl_Position = mvp * vec4(aVertex, 1); }`,
  },
  "a pair in the fixed-function style, vertex first": {
    "a.vsh": "void main() { gl_TexCoord[0] = gl_MultiTexCoord0; gl_Position = ftransform(); }",
    "a.fsh": "void main() { gl_FragColor = gl_TexCoord[0]; }",
  },
  "a pair that makes its own triangle": {
    "a.frag": GRADIENT,
    "a.vert":
      "#version 300 es\nvoid main() { gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4. - 1., 0, 1); }",
  },
};
for (const [name, files] of Object.entries(FORMS)) {
  renderTest(`render draws ${name}`, files, Object.keys(files), expectGradient);
}

function utf16(text: string, littleEndian: boolean) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

const SAVED: Record<string, Record<string, string | Uint8Array>> = {
  "a byte-order mark": { "a.frag": `\uFEFF${GRADIENT}` },
  "UTF-16 LE": { "a.frag": utf16(`\uFEFF${GRADIENT}`, true) },
  "UTF-16 BE without a mark": { "a.frag": utf16(GRADIENT, false) },
  "Windows-1252": { "a.frag": Uint8Array.from(GRADIENT.replace("€", "\x80"), (each) => each.charCodeAt(0)) },
  "CRLF": { "a.frag": GRADIENT.replaceAll("\n", "\r\n") },
  "CR": { "a.frag": GRADIENT.replaceAll("\n", "\r") },
  "no last newline, in a file that ends in a comment": { "a.frag": `${GRADIENT}// end` },
  "comments and blank lines above #version": { "a.frag": `// #version 100\n/* By me\n */\n\n  ${GRADIENT}` },
  "spaces pasted from a page": { "a.frag": GRADIENT.replaceAll(" ", "\u00A0") },
  "an upper-case extension and spaces in its path": { "my shaders/A B.FRAG": GRADIENT },
};
for (const [name, files] of Object.entries(SAVED)) {
  renderTest(`render reads ${name}`, files, Object.keys(files), expectGradient);
}

const UNIFORMS = `#version 330
  uniform float u_time, weights[2]; uniform ivec2 counts; uniform bool on; uniform mat2 m; uniform float unread;
  out vec4 color;
  void main() { color = vec4(-u_time + weights[1], float(counts.y) / 255.0, m[1][0], on); }`;
renderTest(
  "render sets --time and --uniform of each type",
  { "a.frag": UNIFORMS },
  ["a.frag", "--time", "-0.25", "--uniform=unread=1"]
    .concat(["weights=0,0.25", "counts=1,77", "on=true", "m=0,0,1,0"].flatMap((each) => ["--uniform", each])),
  (picture) => expectColor(picture, 0, 0, [128, 77, 255, 255]),
);

/** Red above blue. */
const flag = (size: number) => ({
  width: size,
  height: size,
  data: Uint8Array.from(
    Array.from({ length: size * size }, (_, i) => i < size * size / 2 ? [255, 0, 0, 255] : [0, 0, 255, 255]).flat(),
  ),
});
const TEXTURED = `void mainImage(out vec4 color, vec2 at) {
  color = texture(iChannel1, at / iResolution.xy) + vec4(0, iChannelResolution[1].x / 64.0, 0, 0);
}`;
for (const [name, bytes] of [["flag.png", encode(flag(32))], ["flag.JPG", encodeJpeg(flag(32), 100).data]] as const) {
  const args = ["a.frag", "--texture", `iChannel1=${name}`];
  renderTest(`render shows ${name} upright`, { "a.frag": TEXTURED, [name]: bytes }, args, (picture) => {
    expectColor(picture, 1, 0, [255, 128, 0], 3);
    expectColor(picture, 1, 3, [0, 128, 255], 3);
  });
}

const CLOCK = "void mainImage(out vec4 color, vec2 at) { color = vec4(iTime, float(iFrame) / 255.0, 0, 1); }";
cliTest("render --frames numbers its files and shows progress", { "a.frag": CLOCK }, async (glissade, scratch) => {
  const { stderr } = await glissade("render", "a.frag", "-o", "f/a.png", "--size=2x1", "--frames=3", "--fps=4");
  assertMatch(stderr, /\[#+\] 3\/3 frames/);
  for (const [frame, red] of [0, 64, 128].entries()) {
    expectColor(readPicture(scratch.path(`f/a_000${frame}.png`)), 1, 0, [red, frame, 0]);
  }
});

cliTest("render --preview prints two pixels in each character", { "a.frag": GRADIENT }, async (glissade) => {
  const lines = (await glissade("render", "a.frag", "--size=4x4", "--preview")).stdout.trimEnd().split("\n");
  assertEquals(lines.map((line) => line.split("▀").length - 1), [4, 4]);
  assertStringIncludes(lines[0], "\x1b[38;2;32;223;0m\x1b[48;2;32;159;0m▀");
});

cliTest("a failed render names the user's line and keeps the earlier image", {
  "a.frag": "// A title\n\nvoid mainImage(out vec4 color, vec2 at) {\n\tcolor = oops;\n}",
  "out.png": "earlier",
}, async (glissade, scratch) => {
  const { code, stderr } = await glissade("render", "a.frag", "-o", "out.png");
  assertEquals(code, 1);
  assertMatch(stderr, /^a\.frag:4:10: error: .*oops.*\n\tcolor = oops;\n\t {8}\^\n$/);
  assertEquals(Deno.readTextFileSync(scratch.path("out.png")), "earlier");
});

cliTest("render --watch survives an error, and draws the mended file", { "a.frag": BROKEN }, async (_, scratch) => {
  const args = [...GLISSADE, "render", "a.frag", "-o", "out.png", "--size=4x4", "--watch"];
  const options = { args, cwd: scratch.folder, stderr: "piped", signal: AbortSignal.timeout(120_000) } as const;
  await using child = new Deno.Command(Deno.execPath(), options).spawn();
  let log = "";
  for await (const text of child.stderr.pipeThrough(new TextDecoderStream())) {
    log += text;
    if (log.split("Watching").length > 2) break;
    if (text.includes("Watching")) scratch.write({ "a.frag": GRADIENT });
  }
  assertStringIncludes(log, "a.frag:4:11: error");
  expectGradient(readPicture(scratch.path("out.png")));
});
