#version 300 es
precision highp float;
precision highp int;
struct Pair { vec3 a; int b; };
uniform highp sampler2DShadow shadow;
uniform highp isampler2D ids;
uniform highp sampler2DArray pages;
uniform highp sampler3D volume;
uniform Tone { vec4 tone; float gamma[2]; };
flat in Pair pair;
flat in uint key;
centroid in vec3 normal;
layout(location = 0) out vec4 colour;
layout(location = 1) out ivec2 picked[2];
void main() {
  vec4 sum = vec4(0.0);
  switch (pair.b) {
    case 0:
      float light = texture(shadow, normal);
      sum.x = light;
    case 1:
    case 2:
      sum += textureOffset(pages, normal, ivec2(1, -2));
      break;
    default:
      sum = textureGrad(volume, normal, dFdx(normal), pair.a);
      if (isnan(sum.x)) return;
  }
  int steps = 0;
  while (bool more = steps < 3) {
    sum.zw = sqrt(sum.xy) + float(steps++);
  }
  picked[0] = texelFetch(ids, textureSize(ids, 0) / 2, 0).xy;
  picked[1] = ivec2(floatBitsToInt(sum.w), ~key);
  gl_FragDepth = uintBitsToFloat(key) + log(2.0);
  colour = mix(tone, sum * gamma[1], lessThan(sum, tone));
}
