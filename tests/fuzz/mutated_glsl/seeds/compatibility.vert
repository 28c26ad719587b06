#version 120
uniform float gain = 2;
uniform vec2 offsets[] = vec2[](vec2(1), vec2(0.5f, 3));
attribute float size;
varying vec3 eye;
float history[];
mat2x3 basis = outerProduct(gl_Normal, offsets[0]);
vec4 light(gl_LightSourceParameters source, vec3 normal) {
  return source.diffuse * max(dot(normal, source.position.xyz), 0);
}
void main() {
  vec3 normal = normalize(gl_NormalMatrix * gl_Normal);
  history[2] = size * gain;
  eye = vec3(gl_ModelViewMatrix * gl_Vertex) + basis * offsets[1];
  gl_FrontColor = gl_Color * light(gl_LightSource[0], normal);
  gl_BackColor = gl_FrontMaterial.emission + history[2];
  gl_TexCoord[1] = gl_TextureMatrix[0] * gl_MultiTexCoord0;
  gl_FogFragCoord = -eye.z;
  gl_ClipVertex = vec4(eye, 1);
  gl_Position = ftransform();
}
