/** Small programs and geometry that the draw tests share. */
import { buildProgram, createBuffer, type GL, readPixels } from "../../support/gl.ts";

export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const CLEAR = [0, 0, 0, 0];
/** A triangle strip over the viewport. */
export const STRIP = [-1, -1, 1, -1, -1, 1, 1, 1];

/** Builds a program from bodies that both APIs accept, with `position` at 0 and the output `result`. */
export function build(gl: GL, api: string, vertex: string, fragment: string, beforeLink?: (program: number) => void) {
  // GL leaves a new framebuffer undefined.
  gl.glClear(gl.GL_COLOR_BUFFER_BIT);
  const head = api === "gl" ? "#version 330\n" : "#version 300 es\nprecision highp float; precision highp int;\n";
  return buildProgram(gl, `${head}in vec4 position;\n${vertex}`, `${head}out vec4 result;\n${fragment}`, beforeLink);
}

/** A program of one colour; returns the function that sets it. */
export function solid(gl: GL, api: string, color = GREEN) {
  const program = build(
    gl,
    api,
    "void main() { gl_Position = position; }",
    "uniform vec4 color; void main() { result = color; }",
  );
  const setColor = (rgba: number[]) =>
    gl.glUniform4fv(gl.glGetUniformLocation(program, "color"), 1, rgba.map((c) => c / 255));
  setColor(color);
  return setColor;
}

/** A program that shows attribute 1. */
export function colored(gl: GL, api: string, interpolation = "", type = "vec4", scale = "1.0") {
  return build(
    gl,
    api,
    `layout(location = 1) in ${type} color; ${interpolation} out vec4 shade;
    void main() { shade = vec4(color) * ${scale}; gl_Position = position; }`,
    `${interpolation} in vec4 shade; void main() { result = shade; }`,
  );
}

/** Feeds floats to an attribute from a new buffer. */
export function feed(gl: GL, location: number, size: number, values: number[]) {
  const buffer = createBuffer(gl, gl.GL_ARRAY_BUFFER, new Float32Array(values));
  gl.glVertexAttribPointer(location, size, gl.GL_FLOAT, false, 0, 0);
  gl.glEnableVertexAttribArray(location);
  return buffer;
}

/** The frame as rows of letters, top row first: the strongest of R, G and B, or a dot for black. */
export function picture(gl: GL, width = 4, height = width) {
  const pixels = readPixels(gl, 0, 0, width, height);
  const letter = (at: number) => {
    const rgb = [...pixels.subarray(at, at + 3)];
    return Math.max(...rgb) === 0 ? "." : "RGB"[rgb.indexOf(Math.max(...rgb))];
  };
  const row = (y: number) => Array.from({ length: width }, (_, x) => letter((y * width + x) * 4)).join("");
  return Array.from({ length: height }, (_, y) => row(height - 1 - y)).join(" ");
}
