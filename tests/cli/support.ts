/** Runs the real command. */
import { assertEquals } from "@std/assert";
import { type Picture, readPicture } from "../support/pictures.ts";
import { type Outcome, ROOT, Scratch } from "../support/process.ts";

export const GLISSADE: string[] = ["run", "-qA", `${ROOT}src/cli/main.ts`];

type Files = Record<string, string | Uint8Array>;

/** A test in a new folder that holds `files`. */
export function cliTest(
  name: string,
  files: Files,
  body: (glissade: (...args: string[]) => Promise<Outcome>, scratch: Scratch) => Promise<void>,
): void {
  Deno.test(name, { sanitizeOps: false }, async () => {
    using scratch = new Scratch().write(files);
    await body((...args) => scratch.run("deno", [...GLISSADE, ...args]), scratch);
  });
}

/** A test that renders at 4 x 4 pixels, and checks the picture. */
export function renderTest(name: string, files: Files, args: string[], check: (picture: Picture) => void): void {
  cliTest(name, files, async (glissade, scratch) => {
    const { code, stderr } = await glissade("render", "--size", "4x4", ...args, "-o", "out.png");
    assertEquals([code, stderr], [0, ""]);
    check(readPicture(scratch.path("out.png")));
  });
}

/** Red grows to the right and green upwards. */
export const GRADIENT = `#version 300 es
precision highp float; // Café au lait €
uniform vec2 u_resolution;
out vec4 color;
void main() { color = vec4(gl_FragCoord.xy / u_resolution, 0.0, 1.0); }
`;

/** Two errors, at 4:11 and 5:3. */
export const BROKEN = `#version 330
out vec4 color;
void main() {
  color = missing;
  absent();
}
`;
