import * as gl from "../../../mod.ts";

await gl.createContext({ width: 256, height: 256 });
const program = gl.glCreateProgram();
for (
  const [type, source] of [
    [gl.GL_VERTEX_SHADER, "#version 330\nin vec4 at; void main() { gl_Position = at; }"],
    [gl.GL_FRAGMENT_SHADER, "#version 330\nout vec4 color; void main() { color = vec4(1); }"],
  ] as const
) {
  const shader = gl.glCreateShader(type);
  gl.glShaderSource(shader, 1, [source], null);
  gl.glCompileShader(shader);
  gl.glAttachShader(program, shader);
}
gl.glLinkProgram(program);
gl.glUseProgram(program);
gl.glBindBuffer(gl.GL_ARRAY_BUFFER, 1);
gl.glBufferData(gl.GL_ARRAY_BUFFER, 24, new Float32Array([-1, -1, 1, -1, -1, 1]), gl.GL_STATIC_DRAW);
gl.glVertexAttribPointer(0, 2, gl.GL_FLOAT, false, 0, 0);
gl.glEnableVertexAttribArray(0);
gl.glDrawArrays(gl.GL_TRIANGLES, 0, 3);
const pixel = new Uint8Array(4);
gl.glReadPixels(0, 0, 1, 1, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, pixel);
if (pixel[0] !== 255) throw new Error("The triangle was not drawn");
console.log(Deno.memoryUsage().rss);
