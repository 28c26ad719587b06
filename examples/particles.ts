/** 40,000 particles fall into the Lorenz attractor, moved on the GPU by transform feedback. */
import { createCanvas, type WebGLBuffer } from "../mod.ts";
import { save } from "./support/save.ts";
import { buildWebGLProgram } from "./support/webgl_program.ts";

const PARTICLES = 40_000;
const STEPS = 60;

using canvas = await createCanvas(512, 512, { warnings: true });
const gl = canvas.getContext("webgl2", { antialias: false, depth: false, alpha: false })!;

const move = buildWebGLProgram(
  gl,
  `#version 300 es
  layout(location = 0) in vec3 position;
  out vec3 moved;

  void main() {
    moved = position;
    for (int i = 0; i < 20; i++) {
      vec3 p = moved;
      moved += 0.004 * vec3(10.0 * (p.y - p.x), p.x * (28.0 - p.z) - p.y, p.x * p.y - p.z * 8.0 / 3.0);
    }
  }`,
  "#version 300 es\nvoid main() {}",
  ["moved"],
);

const show = buildWebGLProgram(
  gl,
  `#version 300 es
  layout(location = 0) in vec3 position;
  out vec3 colour;

  void main() {
    gl_Position = vec4(position.x / 23.0, (position.z - 25.0) / 26.0, 0, 1);
    gl_PointSize = 3.0;
    colour = mix(vec3(0.1, 0.4, 1), vec3(1, 0.4, 0.1), smoothstep(-15.0, 15.0, position.y));
  }`,
  `#version 300 es
  precision mediump float;
  in vec3 colour;
  out vec4 pixel;

  void main() {
    pixel = vec4(colour * 0.6 * max(1.0 - 2.0 * distance(gl_PointCoord, vec2(0.5)), 0.0), 1);
  }`,
);

function createPositions(): WebGLBuffer {
  const buffer = gl.createBuffer();
  // Multiples of three unrelated numbers scatter evenly through a cube.
  const scatter = (index: number): number => (index * [0.819173, 0.671044, 0.549701][index % 3] % 1) * 50 - 25;
  gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
  gl.bufferData(gl.ARRAY_BUFFER, Float32Array.from({ length: PARTICLES * 3 }, (_, i) => scatter(i)), gl.DYNAMIC_COPY);
  return buffer;
}

function readFrom(positions: WebGLBuffer): void {
  gl.bindBuffer(gl.ARRAY_BUFFER, positions);
  gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
  gl.enableVertexAttribArray(0);
}

let [current, next] = [createPositions(), createPositions()];
gl.useProgram(move);
gl.enable(gl.RASTERIZER_DISCARD);
for (let step = 0; step < STEPS; step++) {
  readFrom(current);
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, next);
  gl.beginTransformFeedback(gl.POINTS);
  gl.drawArrays(gl.POINTS, 0, PARTICLES);
  gl.endTransformFeedback();
  [current, next] = [next, current];
}
gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, null);
gl.disable(gl.RASTERIZER_DISCARD);

readFrom(current);
gl.useProgram(show);
gl.enable(gl.BLEND);
gl.blendFunc(gl.ONE, gl.ONE);
gl.drawArrays(gl.POINTS, 0, PARTICLES);

await save("particles", canvas);
