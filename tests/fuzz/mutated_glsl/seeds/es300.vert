#version 300 es
struct Pair { vec3 a; int b; };
layout(std140) uniform Scene {
  layout(row_major) mat3x4 view;
  mat2 shear[2];
  Pair pairs[2];
  bool mirrored;
} scene;
layout(location = 1) in vec4 position;
in uvec2 bits;
flat out Pair pair;
flat out uint key;
centroid out vec3 normal;
const int primes[4] = int[](2, 3, 5, 7);
float[2] split(float value) {
  float whole;
  float part = modf(value, whole);
  return float[2](whole, part);
}
void main() {
  uint hash = bits.x ^ (bits.y << 3u);
  int i = gl_VertexID % 4;
  do {
    hash = hash * 31u + uint(primes[i]);
    hash >>= 1;
  } while (--i >= 0 && hash != 0u);
  float halves[2] = split(position.x);
  pair = scene.pairs[gl_InstanceID & 1];
  pair.a[i + 1] *= halves[1];
  key = hash | packHalf2x16(scene.shear[1] * position.xy);
  normal = inverse(mat3(scene.view)) * pair.a;
  bool same = halves == split(1.5) || pair != Pair(vec3(1.0), primes.length());
  gl_Position = scene.view * position.xyz * (same ^^ scene.mirrored ? -1.0 : 1.0);
}
