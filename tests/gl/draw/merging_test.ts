import { assertEquals } from "@std/assert";
import { buildProgram, glTest } from "../../support/gl.ts";
import { feed, picture, STRIP } from "./scene.ts";

glTest("merged draws find the driver's uniforms in the fragment stage", (gl) => {
  const program = buildProgram(
    gl,
    "#version 150\nin vec4 position; void main() { gl_Position = position; }",
    `#version 150
    layout(origin_upper_left) in vec4 gl_FragCoord; uniform float rows; out vec4 result;
    void main() { result = gl_FragCoord.y < rows ? vec4(1, 0, 0, 1) : vec4(0, gl_DepthRange.far, 0, 1); }`,
  );
  feed(gl, 0, 2, STRIP);
  for (let rows = 300; rows > 0; rows--) {
    gl.glUniform1f(gl.glGetUniformLocation(program, "rows"), rows);
    gl.glDrawArrays(gl.GL_TRIANGLE_STRIP, 0, 4);
  }
  assertEquals(picture(gl, 1, 4), "R G G G");
});
