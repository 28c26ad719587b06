/** Plain WebGL 2: a sunflower of 600 instanced, antialiased petals in one draw. */
import { createCanvas } from "../mod.ts";
import { save } from "./support/save.ts";
import { buildWebGLProgram } from "./support/webgl_program.ts";

const PETALS = 600;

using canvas = await createCanvas(512, 512, { warnings: true });
const gl = canvas.getContext("webgl2")!;

const program = buildWebGLProgram(
  gl,
  `#version 300 es
  layout(location = 0) in vec2 corner;
  uniform float petals;
  out vec3 colour;
  const float GOLDEN_ANGLE = 2.39996323;

  void main() {
    float rank = petals - float(gl_InstanceID); // The outermost petal is drawn first.
    float radius = sqrt(rank / petals), angle = rank * GOLDEN_ANGLE;
    mat2 turn = mat2(cos(angle), sin(angle), -sin(angle), cos(angle));
    gl_Position = vec4(turn * (vec2(radius * 0.78, 0) + corner * mix(0.03, 0.17, radius * radius)), 0, 1);
    colour = mix(vec3(0.4, 0.12, 0.08), vec3(1, 0.8, 0.15), radius) * (0.75 + 0.35 * corner.x);
  }`,
  `#version 300 es
  precision mediump float;
  in vec3 colour;
  out vec4 pixel;

  void main() {
    pixel = vec4(colour, 1);
  }`,
);

gl.bindVertexArray(gl.createVertexArray());
gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, 0, 0.2, -0.4, 1, 0, 0.2, 0.4]), gl.STATIC_DRAW);
gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
gl.enableVertexAttribArray(0);

gl.clearColor(0.07, 0.1, 0.16, 1);
gl.clear(gl.COLOR_BUFFER_BIT);
gl.useProgram(program);
gl.uniform1f(gl.getUniformLocation(program, "petals"), PETALS);
gl.drawArraysInstanced(gl.TRIANGLE_FAN, 0, 4, PETALS);

await save("webgl2", canvas);
