/** A lit, textured torus knot, drawn by ordinary OpenGL 3.3 calls and GLSL. */
import * as gl from "../mod.ts";
import {
  BACKGROUND,
  buildTube,
  FRAGMENT,
  HEIGHT,
  paintTiles,
  TILES_SIZE,
  UNIFORMS,
  VERTEX,
  WIDTH,
} from "./support/knot.ts";
import { buildProgram } from "./support/program.ts";
import { save } from "./support/save.ts";

using context = await gl.createContext({ width: WIDTH, height: HEIGHT, samples: 4 });

const { vertices, indices } = buildTube();
const [vertexArray, buffers, texture] = [new Uint32Array(1), new Uint32Array(2), new Uint32Array(1)];
gl.glGenVertexArrays(1, vertexArray);
gl.glBindVertexArray(vertexArray[0]);
gl.glGenBuffers(2, buffers);
gl.glBindBuffer(gl.GL_ARRAY_BUFFER, buffers[0]);
gl.glBufferData(gl.GL_ARRAY_BUFFER, vertices.byteLength, vertices, gl.GL_STATIC_DRAW);
gl.glBindBuffer(gl.GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
gl.glBufferData(gl.GL_ELEMENT_ARRAY_BUFFER, indices.byteLength, indices, gl.GL_STATIC_DRAW);
for (const [location, size, offset] of [[0, 3, 0], [1, 3, 12], [2, 2, 24]]) {
  gl.glVertexAttribPointer(location, size, gl.GL_FLOAT, gl.GL_FALSE, 32, offset);
  gl.glEnableVertexAttribArray(location);
}

gl.glGenTextures(1, texture);
gl.glBindTexture(gl.GL_TEXTURE_2D, texture[0]);
gl.glTexImage2D(
  gl.GL_TEXTURE_2D,
  0,
  gl.GL_SRGB8_ALPHA8,
  TILES_SIZE,
  TILES_SIZE,
  0,
  gl.GL_RGBA,
  gl.GL_UNSIGNED_BYTE,
  paintTiles(),
);
gl.glGenerateMipmap(gl.GL_TEXTURE_2D);
gl.glTexParameteri(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_MIN_FILTER, gl.GL_LINEAR_MIPMAP_LINEAR);

const program = buildProgram(VERTEX, FRAGMENT);
gl.glUseProgram(program);
for (const [name, value] of Object.entries(UNIFORMS)) {
  const location = gl.glGetUniformLocation(program, name);
  if (value.length === 3) gl.glUniform3fv(location, 1, value);
  else gl.glUniformMatrix4fv(location, 1, gl.GL_FALSE, value);
}

gl.glEnable(gl.GL_DEPTH_TEST);
gl.glEnable(gl.GL_CULL_FACE);
gl.glClearColor(...BACKGROUND);
gl.glClear(gl.GL_COLOR_BUFFER_BIT | gl.GL_DEPTH_BUFFER_BIT);
gl.glDrawElements(gl.GL_TRIANGLES, indices.length, gl.GL_UNSIGNED_SHORT, 0);
await save("demo", context);
