/** Random arguments, as source text: mostly of the right kind, so that calls get past their first check. */
import { type Parameter, readRegistry, type Registry } from "../../../scripts/registry.ts";
import * as constants from "../../../src/gl/generated/constants.ts";
import type { Random } from "../../support/random.ts";

let cached: Registry | undefined;

/** gl.xml, whose groups tell which constants suit a parameter. */
export const registry = (): Registry => cached ??= readRegistry();

const CONSTANTS = Object.keys(constants).filter((name) => name !== "GL_TIMEOUT_IGNORED");
const SMALL = [0, 0, 0, 0, 1, 1, 1, 2, 2, 3, 4, 4, 4, 5, 6, 7, 8, 8, 12, 15, 16, 17, 31, 32, 64];
/** Nothing between 256 and 65,536: a texture of such a size is valid, and only slow. */
const EXTREME = [-1, -2, -0x80000000, 255, 256, 0x10001, 0x7fffffff, 0xffffffff, NaN, 1.5];
const FLOATS = [0, 1, 0.5, 0.25, -1, 2, 3, 64, 1e-30, 1e30, -1e39, NaN, Infinity, -Infinity];
const NAMES = ["position", "extra", "tint", "transform", "image", "weights[1]", "Block", "shade", "gl_Position", ""];
const JUNK = [
  "undefined",
  "null",
  "NaN",
  "-1",
  "'text'",
  "{}",
  "[]",
  "[1, 'x']",
  "true",
  "new DataView(new ArrayBuffer(3))",
];
const ARRAY_TYPES = ["Uint8", "Uint8", "Int8", "Uint16", "Int16", "Uint32", "Int32", "Float32", "Float32"];
const ELEMENT_TYPES: Record<string, string> = {
  GLfloat: "Float32",
  GLdouble: "Float64",
  GLint: "Int32",
  GLsizei: "Int32",
  GLuint: "Uint32",
  GLenum: "Uint32",
  GLint64: "BigInt64",
  GLuint64: "BigUint64",
};

/** An internal format with a format, a type and an array that suit it; four draws at random seldom agree. */
const IMAGE_FORMATS = [
  "RGBA RGBA UNSIGNED_BYTE Uint8",
  "RGBA8 RGBA UNSIGNED_BYTE Uint8",
  "RGB RGB UNSIGNED_SHORT_5_6_5 Uint16",
  "LUMINANCE_ALPHA LUMINANCE_ALPHA UNSIGNED_BYTE Uint8",
  "SRGB8_ALPHA8 RGBA UNSIGNED_BYTE Uint8",
  "R8_SNORM RED BYTE Int8",
  "RGB16F RGB HALF_FLOAT Uint16",
  "RGBA32F RGBA FLOAT Float32",
  "RGB9_E5 RGB FLOAT Float32",
  "RG32I RG_INTEGER INT Int32",
  "RGBA8UI RGBA_INTEGER UNSIGNED_BYTE Uint8",
  "DEPTH_COMPONENT16 DEPTH_COMPONENT UNSIGNED_SHORT Uint16",
  "DEPTH_COMPONENT32F DEPTH_COMPONENT FLOAT Float32",
  "DEPTH24_STENCIL8 DEPTH_STENCIL UNSIGNED_INT_24_8 Uint32",
].map((row) => row.split(" "));
/** Each has 16 bytes in a block of 4 x 4. */
const COMPRESSED_FORMATS = ["RGBA8_ETC2_EAC", "RGBA_S3TC_DXT5_EXT", "RG_RGTC2", "RGBA_BPTC_UNORM"];
const TARGETS: Record<string, string[]> = {
  "1D": ["1D"],
  "2D": ["2D", "2D", "2D", "CUBE_MAP_POSITIVE_X", "CUBE_MAP", "RECTANGLE"],
  "3D": ["3D", "2D_ARRAY"],
};

/** Makes one face's arguments. */
export class Arguments {
  readonly #groups = new Map<string | undefined, string[]>();
  #image: string[] | undefined;

  constructor(readonly random: Random) {}

  /** Called before each call's arguments are made. */
  startCall(): void {
    this.#image = this.random.chance(0.7) ? this.random.pick(IMAGE_FORMATS) : undefined;
  }

  /** For a call that takes or gives an image, a value that agrees with its other arguments. */
  #imageValue(call: string, name: string): string | undefined {
    const { random } = this;
    if (!this.#image || !/tex(Sub)?Image|Storage|(read|draw)Pixels|bufferTexture/i.test(call)) return undefined;
    const [internalFormat, format, type, array] = this.#image;
    const compressed = /compressed/i.test(call) && `GL_COMPRESSED_${random.pick(COMPRESSED_FORMATS)}`;
    const targets = TARGETS[/\dD/.exec(call)?.[0] ?? ""];
    const side = compressed ? "4" : `${random.pick([1, 2, 3, 4, 8, 8])}`;
    const values: Record<string, string | undefined> = {
      [/bufferTexture/.test(call) ? "textarget" : "target"]: targets && `GL_TEXTURE_${random.pick(targets)}`,
      internalformat: compressed || `GL_${internalFormat}`,
      format: compressed || `GL_${format}`,
      type: `GL_${type}`,
      width: side,
      height: side,
      depth: compressed ? "1" : side,
      xoffset: "0",
      yoffset: "0",
      zoffset: "0",
      imageSize: "16",
      data: "new Uint8Array(16).fill(77)",
      pixels: `new ${array}Array(4096).fill(1)`,
    };
    return values[name];
  }

  /** Something of the wrong type altogether. */
  junk(): string {
    return this.random.pick(JUNK);
  }

  constant(group?: string): string {
    if (!this.#groups.has(group)) {
      this.#groups.set(group, registry().groups.get(group ?? "")?.filter((name) => name in constants) ?? []);
    }
    const members = this.#groups.get(group)!;
    return this.random.pick(members.length && this.random.chance(0.9) ? members : CONSTANTS);
  }

  #integer(call: string): string {
    const { random } = this;
    if (random.chance(0.92)) return `${random.pick(SMALL)}`;
    // A draw of two thousand million vertices is valid too.
    return `${random.pick(/draw/i.test(call) ? [-1, -0x80000000, 255, NaN] : EXTREME)}`;
  }

  #array(type: string, element: () => string): string {
    const length = this.random.chance(0.9) ? this.random.pick([16, 64, 4096]) : this.random.int(0, 4);
    return `new ${type}Array(${length})${type.startsWith("Big") ? "" : `.fill(${element()})`}`;
  }

  #pointer(call: string, { type, group }: Parameter): string {
    const { random } = this;
    const element = /GL\w+/.exec(type)?.[0] ?? "void";
    if (random.chance(0.04)) return "null";
    if (type === "const GLchar *") return JSON.stringify(random.pick(NAMES));
    if (type === "const GLchar *const*") return JSON.stringify(Array.from({ length: 4 }, () => random.pick(NAMES)));
    if (type === "const void *const*" || type === "void **") return `Array(16).fill(${random.pick(SMALL)})`;
    if (element === "void" && random.chance(0.4)) return this.#integer(call);
    const arrayType = element === "void" ? random.pick(ARRAY_TYPES) : ELEMENT_TYPES[element] ?? "Uint8";
    const filler = element === "void" ? "GLubyte" : element;
    return this.#array(arrayType, () => this.value(call, { name: "", type: filler, group }));
  }

  /** A value for a parameter of C's type. */
  value(call: string, parameter: Parameter): string {
    const { random } = this;
    const { name, type, group, objectClass } = parameter;
    const agreeing = this.#imageValue(call, name);
    if (agreeing) return agreeing;
    if (type.includes("*")) return this.#pointer(call, parameter);
    if (type === "GLDEBUGPROC") return random.pick(["null", "() => {}"]);
    if (type === "GLboolean") return random.pick(["false", "true"]);
    if (type === "GLbitfield") return `${this.constant(group)} | ${this.constant(group)}`;
    if (type === "GLenum" || /^internalformat$/i.test(name)) return this.constant(group);
    if (name === "param" && random.chance(0.6)) {
      return this.constant(random.pick(["TextureMinFilter", "TextureWrapMode", "TextureSwizzle", "DepthFunction", ""]));
    }
    if (type === "GLfloat" || type === "GLdouble") return `${random.pick(FLOATS)}`;
    if ((objectClass || /^(index|level|location|border)$/.test(name)) && random.chance(0.85)) {
      return `${random.int(0, objectClass ? 4 : name === "border" ? 0 : 2)}`;
    }
    if (type.endsWith("ptr") && random.chance(0.08)) return `${random.pick([-1, 256, 2 ** 40, 2 ** 53])}`;
    return type.endsWith("ptr") ? `${random.pick(SMALL) * random.pick([1, 4])}` : this.#integer(call);
  }
}
