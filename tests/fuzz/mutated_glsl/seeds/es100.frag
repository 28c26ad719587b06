#version 100
#extension GL_OES_standard_derivatives : enable
precision mediump float;
struct Layer { sampler2D image; vec4 tint; };
uniform Layer layers[2];
uniform samplerCube sky;
uniform ivec2 mode;
uniform bvec3 mask;
varying vec2 uv;
varying mat2 frame;
varying float weights[2];
vec4 total;
vec4 shade(Layer layer, vec2 at) {
  total.w++;
  return texture2D(layer.image, at) * layer.tint;
}
void main() {
  vec2 at = frame[0] + uv * frame;
  for (int i = 0; i < 2; i++) {
    if (mode[i] == 0) continue;
    total += shade(layers[i], at) * weights[i];
  }
  if (any(mask) && !gl_FrontFacing) discard;
  float edge = smoothstep(0.0, fwidth(at.x), length(gl_PointCoord) / 2.0);
  vec3 mirrored = reflect(vec3(at, 1.0), vec3(mask));
  total.rgb = mix(total.rgb, textureCube(sky, mirrored, 1.0).rgb, edge);
  total.x -= float(mode.x / 2) * gl_DepthRange.far;
  gl_FragColor = clamp(total / gl_FragCoord.w, 0.0, 1.0);
}
