#version 330 core
layout(location = 0) in vec3 position;
layout(location = 2) in ivec2 cells[2];
uniform Camera { mat4 projection; vec4 plane; } cameras[2];
out Surface {
  vec3 point;
  noperspective vec2 screen;
  flat int cell;
} surface;
out float gl_ClipDistance[2];
int pick(int a, int b) { return a > b ? a : b; }
float pick(float a, float b) { return min(a, b); }
void main() {
  vec4 world = vec4(position, 1);
  for (int i = 0, j = 1; i < 2; i++, j--) {
    gl_ClipDistance[i] = pick(dot(world, cameras[1].plane), j);
  }
  surface.point = position * determinant(mat3(cameras[0].projection));
  surface.cell = pick(cells[0].x, cells[1][1]) >> 2;
  gl_Position = cameras[0].projection * world;
  surface.screen = gl_Position.xy / gl_Position.w;
}
