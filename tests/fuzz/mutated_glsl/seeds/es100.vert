#version 100
#define SCALE(v, s) ((v) * (s))
#if defined(GL_ES) && __VERSION__ >= 100
#define COUNT 3
#else
#define COUNT 2
#endif
struct Wave { vec2 direction; float height; bool enabled; };
attribute vec4 position;
attribute mat2 twist;
uniform Wave waves[COUNT];
uniform mat4 bones[4];
uniform sampler2D heights;
varying vec2 uv;
varying mat2 frame;
varying float weights[2];
invariant gl_Position;
const vec3 up = normalize(vec3(0.0, 2.0, 1.0));
float lift(in Wave wave, inout vec2 at, out float slope) {
  at += wave.direction;
  slope = cos(dot(at, wave.direction));
  return wave.enabled ? sin(at.x) * wave.height : 0.0;
}
void main() {
  vec2 at = twist * position.xy;
  float height = texture2DLod(heights, at, 0.0).x;
  float slope;
  for (int i = 0; i < COUNT; i++) {
    height += lift(waves[i], at, slope);
    if (height > 2.0 || slope < 0.0) break;
    weights[1] = mod(slope, 0.5);
  }
  uv.yx = SCALE(at, 0.5);
  frame = matrixCompMult(twist, mat2(height)) + 1.0;
  weights[0] = pow(abs(height), 2.0);
  gl_PointSize = 1.0 / height;
  gl_Position = bones[int(position.w)] * vec4(position.xyz + up * height, 1);
}
