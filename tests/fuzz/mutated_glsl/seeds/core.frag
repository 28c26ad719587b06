#version 420
struct Step { float at; vec2 range[2]; };
layout(binding = 1) uniform sampler2D images[2];
layout(origin_upper_left) in vec4 gl_FragCoord;
in Surface {
  vec3 point;
  noperspective vec2 screen;
  flat int cell;
};
layout(location = 0) out vec4 colour;
out uvec4 tag;
void main() {
  const float scale = point.z;
  Step steps[] = { { 0.5, { vec2(0), { 1, 2 } } }, { scale, vec2[2](screen, scale.xx) } };
  uint count = screen.length();
  colour = textureLod(images[1], steps[cell].range[1], 2.0);
  colour += textureProj(images[0], point) * gl_FragCoord.y;
  colour.xy = fma(colour.xy, screen, refract(screen, point.xy, 0.5));
  tag = uvec4(count % 3u, -cell, round(colour.zw));
}
