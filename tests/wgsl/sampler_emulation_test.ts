/** Sampling that is written out in WGSL agrees with the device's own, on a second texture with the same texels. */
import { assertEquals } from "@std/assert";
import { buildQuadProgram, drawQuad, generate, type GL, glTest, readPixels } from "../support/gl.ts";
import { Random } from "../support/random.ts";

const SIZE = 16;
const options = { width: SIZE, height: SIZE };

type Format = [internal: number, format: number];

/** Fills units 0 and 1 with the same random texels, two levels of them, in two formats. */
function uploadPair(gl: GL, target: number, formats: Format[], parameters: [number, number][]) {
  gl.glPixelStorei(gl.GL_UNPACK_ALIGNMENT, 1);
  const isCube = target === gl.GL_TEXTURE_CUBE_MAP;
  for (const [unit, [internal, format]] of formats.entries()) {
    const random = new Random(1);
    gl.glActiveTexture(gl.GL_TEXTURE0 + unit);
    gl.glBindTexture(target, generate(gl.glGenTextures));
    for (const [name, value] of [[gl.GL_TEXTURE_MAX_LEVEL, 1], ...parameters]) gl.glTexParameteri(target, name, value);
    for (let face = 0; face < (isCube ? 6 : 1); face++) {
      for (const [level, size] of [8, 4].entries()) {
        const image = isCube ? gl.GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : target;
        gl.glTexImage2D(image, level, internal, size, size, 0, format, gl.GL_UNSIGNED_BYTE, random.bytes(size * size));
      }
    }
  }
}

/** Expects two samplers to give the same red at every pixel. `lookup` reads `s` at `uv`; `scale` normalises the first. */
function expectAgreement(gl: GL, types: string[], lookup: string, scale = 1) {
  const program = buildQuadProgram(
    gl,
    `#version 330
    uniform ${types[0]} emulated; uniform ${types[1]} native; in vec2 uv; out vec4 color;
    #define READ(s) float(${lookup}.r)
    void main() { color = vec4(abs(READ(emulated) / ${scale} - READ(native)) > 0.02); }`,
  );
  gl.glUniform1i(gl.glGetUniformLocation(program, "native"), 1);
  gl.glClearColor(1, 1, 1, 1);
  gl.glClear(gl.GL_COLOR_BUFFER_BIT);
  drawQuad(gl);
  assertEquals(readPixels(gl, 0, 0, SIZE, SIZE).filter(Boolean).length / 4, 0, `pixels that differ in ${lookup}`);
}

/** Directions that meet all six faces, away from their edges. */
const DIRECTION = `(mat3(vec3(equal(ivec3(gl_FragCoord.x) % 3, ivec3(0, 1, 2))), vec3(equal(ivec3(gl_FragCoord.x) % 3,
  ivec3(1, 2, 0))), vec3(equal(ivec3(gl_FragCoord.x) % 3, ivec3(2, 0, 1)))) * vec3(uv * 1.4 - 0.69, 1)
  * (int(gl_FragCoord.y) % 2 * 4 - 2))`.replaceAll("\n", "");

const depthAndRed = (gl: GL): Format[] => [[gl.GL_DEPTH_COMPONENT16, gl.GL_DEPTH_COMPONENT], [gl.GL_R8, gl.GL_RED]];
const integerAndRed = (gl: GL): Format[] => [[gl.GL_R8UI, gl.GL_RED_INTEGER], [gl.GL_R8, gl.GL_RED]];
const filters = (
  gl: GL,
  min: number,
  mag: number,
): [number, number][] => [[gl.GL_TEXTURE_MIN_FILTER, min], [gl.GL_TEXTURE_MAG_FILTER, mag]];
const nearest = (gl: GL) => filters(gl, gl.GL_NEAREST_MIPMAP_NEAREST, gl.GL_NEAREST);
const linear = (gl: GL) => filters(gl, gl.GL_LINEAR_MIPMAP_LINEAR, gl.GL_LINEAR);

for (const wrap of ["GL_REPEAT", "GL_MIRRORED_REPEAT", "GL_CLAMP_TO_EDGE"] as const) {
  const wraps = (gl: GL): [number, number][] => [[gl.GL_TEXTURE_WRAP_S, gl[wrap]], [gl.GL_TEXTURE_WRAP_T, gl[wrap]]];

  glTest(`an integer texture wraps with ${wrap}, and picks its level`, options, (gl) => {
    uploadPair(gl, gl.GL_TEXTURE_2D, integerAndRed(gl), [...nearest(gl), ...wraps(gl)]);
    for (
      const lookup of [
        "textureLod(s, uv * 5.0 - 2.51, 0.0)",
        "texture(s, uv * 4.0 - 2.1)",
        "texture(s, uv + 0.01, 2.0)",
      ]
    ) {
      expectAgreement(gl, ["usampler2D", "sampler2D"], lookup, 255);
    }
  });

  glTest(`a depth texture filters linearly with ${wrap}`, options, (gl) => {
    uploadPair(gl, gl.GL_TEXTURE_2D, depthAndRed(gl), [...linear(gl), ...wraps(gl)]);
    for (const lookup of ["texture(s, uv * 1.7 - 0.4)", "textureLodOffset(s, uv * 3.1 - 1.0, 0.25, ivec2(0))"]) {
      expectAgreement(gl, ["sampler2D", "sampler2D"], lookup);
    }
  });
}

glTest("an integer cube map finds each face", options, (gl) => {
  uploadPair(gl, gl.GL_TEXTURE_CUBE_MAP, integerAndRed(gl), nearest(gl));
  expectAgreement(gl, ["usamplerCube", "samplerCube"], `textureLod(s, ${DIRECTION}, 0.0)`, 255);
});

glTest("a depth cube map filters linearly on each face", options, (gl) => {
  uploadPair(gl, gl.GL_TEXTURE_CUBE_MAP, depthAndRed(gl), linear(gl));
  expectAgreement(gl, ["samplerCube", "samplerCube"], `textureLod(s, ${DIRECTION}, 0.5)`);
});
