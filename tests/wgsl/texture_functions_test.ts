/** Every texture function of GLSL 3.30, in both stages, on textures whose texels hold their own position and level. */
import { assert } from "@std/assert";
import { compileShader } from "../../src/glsl/mod.ts";
import { generate, type GL, glTest } from "../support/gl.ts";
import { buildTest, ES3, expectPass, link, write } from "./support.ts";

const SIZE = 8;
const LAYERS = 3;
/** The texel that every call aims at, and the layer or cube face. */
const [X, Y, Z] = [1, 2, 1];
const OFFSET = [1, -1, 1];

interface Shape {
  name: string;
  target: string;
  axes: number;
  arrayed?: boolean;
}

const SHAPES: Shape[] = [
  { name: "1D", target: "1D", axes: 1 },
  { name: "2D", target: "2D", axes: 2 },
  { name: "3D", target: "3D", axes: 3 },
  { name: "Cube", target: "CUBE_MAP", axes: 3 },
  { name: "2DRect", target: "RECTANGLE", axes: 2 },
  { name: "1DArray", target: "1D_ARRAY", axes: 1, arrayed: true },
  { name: "2DArray", target: "2D_ARRAY", axes: 2, arrayed: true },
];

/** By the sampler's prefix or suffix: the formats, and a texel from its position and level. */
const KINDS = {
  "": ["RGBA8", "RGBA", "UNSIGNED_BYTE", Uint8Array],
  i: ["RGBA8I", "RGBA_INTEGER", "BYTE", Int8Array],
  u: ["RGBA8UI", "RGBA_INTEGER", "UNSIGNED_BYTE", Uint8Array],
  Shadow: ["DEPTH_COMPONENT32F", "DEPTH_COMPONENT", "FLOAT", Float32Array],
} as const;
type Kind = keyof typeof KINDS;

const depthAt = ([x, y, z, level]: number[]) => (x + 8 * y + 64 * z + 512 * level + 1) / 4096;
const list = (type: string, values: number[]) =>
  `${values.length > 1 ? `${type[0] === "i" ? "i" : ""}vec${values.length}` : type}(${values})`;

function upload(gl: GL, { name, target, axes, arrayed }: Shape, kind: Kind) {
  const constant = (name: string) => gl[`GL_${name}` as "GL_RGBA"];
  const [internal, format, type] = KINDS[kind].slice(0, 3).map((name) => constant(name as string));
  const bound = constant(`TEXTURE_${target}`);
  const levels = name === "2DRect" ? 1 : 4;
  gl.glBindTexture(bound, generate(gl.glGenTextures));
  gl.glTexParameteri(bound, gl.GL_TEXTURE_MIN_FILTER, levels > 1 ? gl.GL_NEAREST_MIPMAP_NEAREST : gl.GL_NEAREST);
  gl.glTexParameteri(bound, gl.GL_TEXTURE_MAG_FILTER, gl.GL_NEAREST);
  if (kind === "Shadow") gl.glTexParameteri(bound, gl.GL_TEXTURE_COMPARE_MODE, gl.GL_COMPARE_REF_TO_TEXTURE);
  if (kind === "Shadow") gl.glTexParameteri(bound, gl.GL_TEXTURE_COMPARE_FUNC, gl.GL_EQUAL);
  for (let level = 0; level < levels; level++) {
    const width = SIZE >> level;
    const [height, depth] = [axes > 1 ? width : 1, arrayed ? LAYERS : name === "3D" ? width : 1];
    const data = (face = 0) => {
      const texels = Array.from(
        { length: width * height * depth },
        (_, i) => [i % width, Math.floor(i / width) % height, Math.floor(i / width / height) + face, level],
      );
      return new KINDS[kind][3](kind === "Shadow" ? texels.map(depthAt) : texels.flat());
    };
    if (name === "1D") gl.glTexImage1D(bound, level, internal, width, 0, format, type, data());
    else if (name === "3D" || name === "2DArray") {
      gl.glTexImage3D(bound, level, internal, width, height, depth, 0, format, type, data());
    } else if (name !== "Cube") gl.glTexImage2D(bound, level, internal, width, height * depth, 0, format, type, data());
    for (let face = 0; name === "Cube" && face < 6; face++) {
      gl.glTexImage2D(
        gl.GL_TEXTURE_CUBE_MAP_POSITIVE_X + face,
        level,
        internal,
        width,
        width,
        0,
        format,
        type,
        data(face),
      );
    }
  }
}

/** A condition for each call that the shape might allow. The compiler tells which of them it does. */
function conditions({ name, axes, arrayed }: Shape, kind: Kind): string[] {
  const all: string[] = [];
  const position = [X, Y, Z].slice(0, axes);
  const layer = arrayed ? [Z] : [];
  const mipmapped = name !== "2DRect";
  for (const suffix of ["", "Offset"]) {
    const offset = suffix ? [list("int", OFFSET.slice(0, axes))] : [];
    const texelAt = (level: number) => {
      const [x, y = 0, z = arrayed ? Z : 0] = position.map((at, i) => at + (suffix ? OFFSET[i] : 0));
      return [x, y, z, level];
    };
    const equals = (call: string, level: number) =>
      kind === "Shadow"
        ? `${call} == 1.0`
        : `ivec4(vec4(${call}) * ${kind ? "1.0" : "255.0"} + 0.5) == ivec4(${texelAt(level)})`;
    const fetched = [list("int", [...position, ...layer]), ...mipmapped ? ["1"] : [], ...offset];
    all.push(equals(`texelFetch${suffix}(s, ${fetched})`, Number(mipmapped)));

    for (const how of ["", "Lod", "Grad"]) {
      // WGSL compares a cube map's depths at no chosen level but the first.
      const level = how && mipmapped && !(name === "Cube" && kind === "Shadow") ? 1 : 0;
      const centre = position.map((at) => (at + 0.5) / (mipmapped ? SIZE >> level : 1));
      // Face 1 is -x: s runs along +z and t along -y.
      const coordinate = name === "Cube" ? [-1, 1 - 2 * centre[1], 2 * centre[0] - 1] : centre;
      const slope = (name === "Cube" ? 2 : 1) * 2 ** level / SIZE;
      const gradient = list("float", coordinate.map((_, i) => i === axes - 1 ? slope : 0));
      const extra = [...how === "Lod" ? [`${level}.0`] : how ? [gradient, gradient] : [], ...offset];
      const operands = [...coordinate, ...layer];
      if (kind === "Shadow") operands.push(...operands.length === 1 ? [0] : [], depthAt(texelAt(level)));
      const doubled = operands.map((value) => value * 2);
      const forms = [["", operands], ["Proj", [...doubled, 2]], [
        "Proj",
        [...doubled, 0, 0].slice(0, 3).concat(2),
      ]] as const;
      for (const [proj, values] of forms) {
        all.push(equals(`texture${proj}${how}${suffix}(s, ${[list("float", [...values]), ...extra]})`, level));
      }
    }
  }
  const sizes = [...Array(name === "Cube" ? 2 : axes).fill(mipmapped ? SIZE / 2 : SIZE), ...arrayed ? [LAYERS] : []];
  return [...all, `textureSize(s${mipmapped ? ", 1" : ""}) == ${list("int", sizes)}`];
}

function source(sampler: string, tests: string[]): string {
  return `#version 330\nuniform ${sampler} s;\nuniform int which;\nbool test() {\n${
    tests.map((test, i) => `if (which == ${i}) return ${test};\n`).join("")
  }return false;\n}`;
}

for (const shape of SHAPES) {
  for (const kind of Object.keys(KINDS) as Kind[]) {
    const sampler = kind === "Shadow" ? `sampler${shape.name}Shadow` : `${kind}sampler${shape.name}`;
    if (sampler === "sampler3DShadow") continue;
    const allowed = () => conditions(shape, kind).filter((test) => compileShader("vertex", source(sampler, [test])).ok);

    glTest(`every function reads the right texel of a ${sampler}`, (gl) => {
      const tests = allowed();
      assert(tests.length >= 3);
      upload(gl, shape, kind);
      for (const stage of ["vertex", "fragment"] as const) {
        const which = gl.glGetUniformLocation(buildTest(gl, stage, source(sampler, tests)), "which");
        for (const [i, test] of tests.entries()) {
          gl.glUniform1i(which, i);
          expectPass(gl, `${stage}: ${test}`);
        }
      }
    });

    Deno.test(`naga accepts every function on a ${sampler} with all emulation at once`, () => {
      const stage = (output: string) => `${source(sampler, allowed())}\nvoid main() { ${output} = vec4(test()); }`;
      const program = link(stage("gl_Position"), stage("gl_FragColor"));
      for (const blends of [false, true]) {
        const border = { axes: [true, blends, true], color: [1, 0, 0, 1], blends, clamped: [true, false, false] };
        const wrap = ["repeat", "mirror-repeat", "clamp-to-edge"] as const;
        const swizzle = blends ? "1b0r" : "abgr";
        write(program, {
          samplers: [{
            swizzle,
            border,
            mirrorOnce: [false, true],
            lodBias: 1,
            wrap,
            linear: true,
            compare: "less",
          }],
        });
      }
    });
  }
}

/** Binds one-texel textures to the first units; the red of each is its unit. */
function bindNumberedTextures(gl: GL, program: number, names: string[]) {
  for (const [unit, name] of names.entries()) {
    gl.glActiveTexture(gl.GL_TEXTURE0 + unit);
    gl.glBindTexture(gl.GL_TEXTURE_2D, generate(gl.glGenTextures));
    gl.glTexImage2D(
      gl.GL_TEXTURE_2D,
      0,
      gl.GL_RGBA,
      1,
      1,
      0,
      gl.GL_RGBA,
      gl.GL_UNSIGNED_BYTE,
      new Uint8Array([unit, 0, 0, 0]),
    );
    gl.glUniform1i(gl.glGetUniformLocation(program, name), unit);
  }
}

const UNIT_OF = "int unitOf(sampler2D s) { return int(texture(s, vec2(0.5)).r * 255.0 + 0.5); }";

glTest("samplers pass through functions, structs and arrays", { api: "gles" }, (gl) => {
  const program = buildTest(
    gl,
    "fragment",
    `${ES3}${UNIT_OF}
    struct Pair { sampler2D images[2]; int add; };
    uniform Pair pairs[2];
    int second(sampler2D images[2]) { return unitOf(images[1]); }
    int sum(Pair pair) { return unitOf(pair.images[0]) * 10 + second(pair.images) + pair.add + 1; }
    bool test() { return sum(pairs[0]) == 2 && sum(pairs[1]) == 124; }`,
  );
  bindNumberedTextures(gl, program, [
    "pairs[0].images[0]",
    "pairs[0].images[1]",
    "pairs[1].images[0]",
    "pairs[1].images[1]",
  ]);
  gl.glUniform1i(gl.glGetUniformLocation(program, "pairs[1].add"), 100);
  expectPass(gl, "fragment");
});

glTest("loop counters index samplers, across calls too", (gl) => {
  const program = buildTest(
    gl,
    "fragment",
    `#version 400\n${UNIT_OF}
    struct Pair { sampler2D images[2]; };
    uniform Pair pairs[2];
    int pick(Pair pair, int j) { return unitOf(pair.images[j]); }
    bool test() {
      int digits = 0;
      for (int i = 1; i >= 0; i--) for (int j = 0; j < 2; j++) digits = digits * 10 + pick(pairs[i], j);
      return digits == 2301;
    }`,
  );
  bindNumberedTextures(gl, program, [
    "pairs[0].images[0]",
    "pairs[0].images[1]",
    "pairs[1].images[0]",
    "pairs[1].images[1]",
  ]);
  expectPass(gl, "fragment");
});
