/** The smallest whole program: one triangle, with a colour at each corner. */
import * as gl from "../mod.ts";
import { save } from "./support/save.ts";

const VERTEX = `#version 330 core
layout(location = 0) in vec2 position;
layout(location = 1) in vec3 colour;
out vec3 blended;
void main() {
  blended = colour;
  gl_Position = vec4(position, 0.0, 1.0);
}`;

const FRAGMENT = `#version 330 core
in vec3 blended;
out vec4 pixel;
void main() { pixel = vec4(blended, 1.0); }`;

using context = await gl.createContext({ width: 256, height: 256 });

const program = gl.glCreateProgram();
for (const [type, source] of [[gl.GL_VERTEX_SHADER, VERTEX], [gl.GL_FRAGMENT_SHADER, FRAGMENT]] as const) {
  const shader = gl.glCreateShader(type);
  gl.glShaderSource(shader, 1, [source], null);
  gl.glCompileShader(shader);
  gl.glAttachShader(program, shader);
}
gl.glLinkProgram(program);
gl.glUseProgram(program);

// deno-fmt-ignore
const vertices = new Float32Array([
  -0.8, -0.7,  1, 0, 0,
   0.8, -0.7,  0, 1, 0,
   0.0,  0.8,  0, 0, 1,
]);
const buffer = new Uint32Array(1);
gl.glGenBuffers(1, buffer);
gl.glBindBuffer(gl.GL_ARRAY_BUFFER, buffer[0]);
gl.glBufferData(gl.GL_ARRAY_BUFFER, vertices.byteLength, vertices, gl.GL_STATIC_DRAW);
gl.glVertexAttribPointer(0, 2, gl.GL_FLOAT, gl.GL_FALSE, 20, 0);
gl.glVertexAttribPointer(1, 3, gl.GL_FLOAT, gl.GL_FALSE, 20, 8);
gl.glEnableVertexAttribArray(0);
gl.glEnableVertexAttribArray(1);

gl.glClearColor(0.1, 0.1, 0.12, 1);
gl.glClear(gl.GL_COLOR_BUFFER_BIT);
gl.glDrawArrays(gl.GL_TRIANGLES, 0, 3);
await save("triangle", context);
