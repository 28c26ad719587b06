#version 120
#define JOIN(a, b) a ## b
uniform sampler1D ramp;
uniform sampler2DRect screen;
uniform sampler2DShadow depths;
varying vec3 eye;
void blend(inout vec4 into, const in vec4 from, out int count) {
  into = into * from.w + from;
  count = 2;
}
void main() {
  vec4 JOIN(col, our) = gl_Color * texture1D(ramp, gl_FogFragCoord);
  float count;
  blend(colour, texture2DRect(screen, gl_FragCoord.xy), count);
  colour *= shadow2DProj(depths, gl_TexCoord[1]);
  float fog = exp2(-gl_Fog.density * length(eye) / count);
  gl_FragData[0] = mix(gl_Fog.color, colour, fog);
  gl_FragData[1].xy = eye.zz + noise1(fog);
}
