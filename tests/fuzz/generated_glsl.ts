/** Draws a generated program, with the same uniforms on any implementation of the C face. */
import { crc32 } from "node:zlib";
import { buildProgram, createBuffer, drawQuad, getInteger, type GL, readPixels } from "../support/gl.ts";
import { Random } from "../support/random.ts";
import { generateProgram } from "./generated_glsl/shader.ts";

/** The width and height of the picture. */
export const SIZE = 4;

/** Small whole numbers that depend on the name alone, since implementations differ in which uniforms are active. */
function valuesFor(name: string, count: number): number[] {
  const random = new Random([...name].reduce((hash, letter) => hash * 31 + letter.charCodeAt(0) | 0, 0));
  return Array.from({ length: count }, () => random.pick([0, 0, 1, 2, 3, 5, 8]));
}

function uniformSetters(gl: GL): Map<number, (location: number, count: number, values: number[]) => void> {
  const table = gl as unknown as Record<string, (...args: unknown[]) => void> & Record<`GL_${string}`, number>;
  const setters: ReturnType<typeof uniformSetters> = new Map();
  for (const [scalar, suffix] of [["FLOAT", "f"], ["INT", "i"], ["UNSIGNED_INT", "ui"], ["BOOL", "i"]]) {
    const array = { f: Float32Array, i: Int32Array, ui: Uint32Array }[suffix]!;
    for (const rows of [1, 2, 3, 4]) {
      setters.set(
        table[`GL_${scalar}${rows > 1 ? `_VEC${rows}` : ""}`],
        (location, count, values) => table[`glUniform${rows}${suffix}v`](location, count, new array(values)),
      );
    }
  }
  for (const shape of ["2", "3", "4", "2x3", "2x4", "3x2", "3x4", "4x2", "4x3"]) {
    setters.set(
      table[`GL_FLOAT_MAT${shape}`],
      (location, count, values) => table[`glUniformMatrix${shape}fv`](location, count, 0, new Float32Array(values)),
    );
  }
  return setters;
}

function setUniforms(gl: GL, program: number): void {
  const setters = uniformSetters(gl);
  const [length, size, type, text] = [new Int32Array(1), new Int32Array(1), new Uint32Array(1), new Uint8Array(256)];
  for (let i = 0; i < getInteger(gl.glGetProgramiv, program, gl.GL_ACTIVE_UNIFORMS); i++) {
    gl.glGetActiveUniform(program, i, text.length, length, size, type, text);
    const name = new TextDecoder().decode(text.subarray(0, length[0]));
    const location = gl.glGetUniformLocation(program, name);
    if (location >= 0) setters.get(type[0])!(location, size[0], valuesFor(name, size[0] * 16));
  }
}

/** The sources of case `seed`. */
export function generatedCase(seed: number): { vertex: string; fragment: string } {
  return generateProgram(new Random(seed));
}

/** Draws a generated program in the current context, and gives a checksum of the pixels. */
export function drawGenerated(gl: GL, { vertex, fragment }: { vertex: string; fragment: string }): number {
  const program = buildProgram(gl, vertex, fragment);
  setUniforms(gl, program);
  const block = createBuffer(gl, gl.GL_UNIFORM_BUFFER, new Float32Array(valuesFor("Block", 4096)));
  gl.glBindBufferBase(gl.GL_UNIFORM_BUFFER, 0, block);
  gl.glClear(gl.GL_COLOR_BUFFER_BIT);
  drawQuad(gl);
  const pixels = readPixels(gl, 0, 0, SIZE, SIZE);
  gl.glDeleteBuffers(1, [block]);
  gl.glDeleteProgram(program);
  return crc32(pixels);
}
