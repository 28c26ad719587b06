/** Runs random image calls on Glissade and on Mesa, and compares their errors and pixels. */
import type { GL } from "../support/c_face.ts";
import { Random } from "../support/random.ts";
import type { Api } from "./images/families.ts";
import { type Call, createOutput, ImageScript, Name, Output, TEXTURES } from "./images/image_script.ts";

interface Result {
  error: number;
  output?: ArrayLike<number>;
}

function run(gl: GL, calls: Call[], afterEach?: () => void): Result[] {
  const members = gl as unknown as Record<string, number & ((...args: unknown[]) => void)>;
  const names = { texture: new Uint32Array(TEXTURES), framebuffer: new Uint32Array(2) };
  gl.glGenTextures(TEXTURES, names.texture);
  gl.glGenFramebuffers(2, names.framebuffer);
  const results = calls.map(([name, ...args]) => {
    let output;
    members[`gl${name}`](...args.map((value) => {
      if (value instanceof Name) return names[value.kind][value.index];
      if (value instanceof Output) return output = createOutput(value);
      return typeof value === "string" ? value.split("|").reduce((bits, e) => bits | members[`GL_${e}`], 0) : value;
    }));
    afterEach?.();
    return { error: gl.glGetError(), output };
  });
  gl.glDeleteFramebuffers(2, names.framebuffer);
  gl.glDeleteTextures(TEXTURES, names.texture);
  return results;
}

function difference(call: Call, ours: Result, theirs: Result): string | undefined {
  if (ours.error !== theirs.error) return `error 0x${ours.error.toString(16)}, on Mesa 0x${theirs.error.toString(16)}`;
  const output = call.at(-1);
  if (!(output instanceof Output)) return;
  for (let i = 0; i < output.length; i++) {
    const [a, b] = [ours.output![i], theirs.output![i]];
    if (!(Math.abs(a - b) <= output.tolerance)) return `element ${i} is ${a}, on Mesa ${b}`;
  }
}

function show([name, ...args]: Call): string {
  const text = (value: unknown) =>
    value instanceof Name
      ? value.kind + value.index
      : value instanceof Output || ArrayBuffer.isView(value)
      ? "..."
      : value;
  return `gl${name}(${args.map(text).join(", ")})`;
}

/** Runs one case on the current context of each implementation. Gives the calls up to the first difference, if any. */
export function compareImageCalls(glissade: GL, mesa: GL, api: Api, seed: number): string | undefined {
  const { calls } = new ImageScript(new Random(seed), api);
  // Left to itself, llvmpipe 22.3 now and then reads a texture before a clear of it has run.
  const [ours, theirs] = [run(glissade, calls), run(mesa, calls, mesa.glFinish)];
  for (const [i, call] of calls.entries()) {
    const found = difference(call, ours[i], theirs[i]);
    if (found) return `Seed ${seed} (${api}): ${found}, at the end of\n${calls.slice(0, i + 1).map(show).join("\n")}`;
  }
}
