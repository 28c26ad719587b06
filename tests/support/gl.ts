/** Tests of the C face. `./dev oracle` runs the same tests on real Mesa, which confirms their expected values. */
import { assert, assertEquals } from "@std/assert";
import { type GL, type GLContext, type GLOptions, loadGL } from "./c_face.ts";
import { testDevice, withoutValidationErrors } from "./device.ts";

export type { GL };

/** Whether this run is on Mesa instead of Glissade. */
export const ON_MESA: boolean = Deno.env.get("GLISSADE_ORACLE") === "mesa";

const implementation = await loadGL(ON_MESA ? "mesa" : "glissade");

/** `createContext`'s options, 4 x 4 pixels of desktop GL by default. */
export interface GLTestOptions extends Partial<Omit<GLOptions, "api">> {
  /** `"both"` makes one test for each API. */
  api?: "gl" | "gles" | "both";
  /** False for what Mesa cannot confirm: our own messages, exceptions and limits. */
  mesa?: boolean;
}

type Body = (gl: GL, context: GLContext, api: "gl" | "gles") => unknown;

/** A test in a new context. It also fails on a GL error that it leaves behind, and on any WebGPU validation error. */
export function glTest(name: string, ...rest: [Body] | [GLTestOptions, Body]): void {
  const [{ api = "gl", mesa = true, ...options }, body] = rest.length === 1 ? [{} as GLTestOptions, rest[0]] : rest;
  if (api === "both") {
    for (const each of ["gl", "gles"] as const) glTest(`${name} (${each})`, { ...options, mesa, api: each }, body);
    return;
  }
  const gl = implementation;
  // The shared device outlives each test.
  Deno.test({ name, ignore: ON_MESA && !mesa, sanitizeOps: false, sanitizeResources: false }, async () => {
    using context = await gl.createContext({ width: 4, height: 4, api, device: await testDevice(), ...options });
    const run = async () => {
      await body(gl, context, api);
      gl.makeCurrent(context);
      gl.glFinish();
      expectError(gl, gl.GL_NO_ERROR);
    };
    await (ON_MESA ? run() : withoutValidationErrors(context.device, run));
  });
}

const ERROR_NAMES = ["INVALID_ENUM", "INVALID_VALUE", "INVALID_OPERATION", "STACK_OVERFLOW", "STACK_UNDERFLOW"]
  .concat("OUT_OF_MEMORY", "INVALID_FRAMEBUFFER_OPERATION", "CONTEXT_LOST");
const errorName = (error: number) => `GL_${error ? ERROR_NAMES[error - 0x500] : "NO_ERROR"}`;

/** Expects `error` from `call`, with none before it; without `call`, from the calls made so far. */
export function expectError(gl: GL, error: number, call?: () => unknown): void {
  if (call) assertEquals(errorName(gl.glGetError()), errorName(gl.GL_NO_ERROR), `before ${call}`);
  call?.();
  assertEquals(errorName(gl.glGetError()), errorName(error), call?.toString());
}

/** One name from a `glGen*` function: `generate(gl.glGenBuffers)`. */
export function generate(generator: (count: number, names: Uint32Array) => void): number {
  const names = new Uint32Array(1);
  generator(1, names);
  return names[0];
}

/** One integer from a `glGet*iv` function: `getInteger(gl.glGetShaderiv, shader, gl.GL_COMPILE_STATUS)`. */
export function getInteger<A extends unknown[]>(getter: (...args: [...A, Int32Array]) => void, ...args: A): number {
  const values = new Int32Array(16);
  getter(...args, values);
  return values[0];
}

/** A text from a function that ends in `bufSize, length, text`: `getText(gl.glGetShaderInfoLog, shader)`. */
export function getText<A extends unknown[]>(
  getter: (...args: [...A, number, Int32Array, Uint8Array]) => void,
  ...args: A
): string {
  const [length, text] = [new Int32Array(1), new Uint8Array(1 << 16)];
  getter(...args, text.length, length, text);
  return new TextDecoder().decode(text.subarray(0, length[0]));
}

/** Compiles a shader that must be valid. */
export function compileShader(gl: GL, type: number, source: string): number {
  const shader = gl.glCreateShader(type);
  gl.glShaderSource(shader, 1, [source], null);
  gl.glCompileShader(shader);
  assert(getInteger(gl.glGetShaderiv, shader, gl.GL_COMPILE_STATUS), getText(gl.glGetShaderInfoLog, shader));
  return shader;
}

/** Links and uses a program that must be valid, with `position` as attribute 0. A null stage is left out. */
export function buildProgram(
  gl: GL,
  vertex: string | null,
  fragment: string | null,
  beforeLink?: (program: number) => void,
): number {
  const program = gl.glCreateProgram();
  if (vertex !== null) gl.glAttachShader(program, compileShader(gl, gl.GL_VERTEX_SHADER, vertex));
  if (fragment !== null) gl.glAttachShader(program, compileShader(gl, gl.GL_FRAGMENT_SHADER, fragment));
  gl.glBindAttribLocation(program, 0, "position");
  beforeLink?.(program);
  gl.glLinkProgram(program);
  assert(getInteger(gl.glGetProgramiv, program, gl.GL_LINK_STATUS), getText(gl.glGetProgramInfoLog, program));
  gl.glUseProgram(program);
  return program;
}

/** Builds a fragment shader for `drawQuad`, with a vertex shader of its version that writes `vec2 uv`, 0 to 1. */
export function buildQuadProgram(gl: GL, fragment: string): number {
  const [version = "", number = "0"] = /#version (\d+).*/.exec(fragment) ?? [];
  const [input, output] = +number >= 130 ? ["in", "out"] : ["attribute", "varying"];
  const vertex = `${version}
    ${input} vec4 position;
    ${output} vec2 uv;
    void main() { uv = position.xy * 0.5 + 0.5; gl_Position = position; }`;
  return buildProgram(gl, vertex, fragment);
}

/** Makes a buffer that holds `data`, and leaves it bound to `target`. */
export function createBuffer(gl: GL, target: number, data: ArrayBufferView): number {
  const buffer = generate(gl.glGenBuffers);
  gl.glBindBuffer(target, buffer);
  gl.glBufferData(target, data.byteLength, data, gl.GL_STATIC_DRAW);
  return buffer;
}

/** Covers the viewport with the program in use, through attribute 0, at depth `z` (-1 to 1). */
export function drawQuad(gl: GL, z = 0): void {
  const buffer = createBuffer(gl, gl.GL_ARRAY_BUFFER, new Float32Array([-1, -1, z, 1, -1, z, -1, 1, z, 1, 1, z]));
  gl.glVertexAttribPointer(0, 3, gl.GL_FLOAT, false, 0, 0);
  gl.glEnableVertexAttribArray(0);
  gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
  gl.glDisableVertexAttribArray(0);
  gl.glDeleteBuffers(1, [buffer]);
}

/** RGBA bytes of a rectangle, bottom row first. */
export function readPixels(gl: GL, x: number, y: number, width: number, height: number): Uint8Array {
  const pixels = new Uint8Array(width * height * 4);
  gl.glReadPixels(x, y, width, height, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, pixels);
  return pixels;
}

/** One pixel as `[r, g, b, a]`, 0 to 255. */
export function readPixel(gl: GL, x = 0, y = 0): number[] {
  return [...readPixels(gl, x, y, 1, 1)];
}

/** Expects a pixel to be `[r, g, b]` or `[r, g, b, a]`, each within `tolerance`. */
export function expectPixel(gl: GL, x: number, y: number, expected: readonly number[], tolerance = 1): void {
  const pixel = readPixel(gl, x, y);
  const close = expected.every((value, i) => Math.abs(pixel[i] - value) <= tolerance);
  assert(close, `Pixel ${x},${y} is [${pixel}], expected [${expected}]`);
}
