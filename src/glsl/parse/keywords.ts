/** The keywords and reserved words of each version. */
import type { Dialect } from "../dialect.ts";
import { type Availability, NEVER } from "../features.ts";

/** Words that share a history. A word is a keyword where it can be, else reserved where it is, else a plain name. */
interface WordGroup {
  readonly words: string;
  readonly keyword?: Availability;
  /** The first desktop and ES versions that reserve it. */
  readonly reserved?: readonly [number, number];
  /** The ES version that takes the keyword away again. */
  readonly removedFromEs?: number;
  /** The only ES version that reserves it. */
  readonly onlyReservedInEs?: number;
  /** The feature that it belongs to, where we do not have that. */
  readonly missing?: string;
}

const signed = (...names: string[]): string => names.map((name) => `${name} i${name} u${name}`).join(" ");
const unsigned = (...names: string[]): string => names.map((name) => `i${name} u${name}`).join(" ");
const IMAGES = "images";
const DOUBLES = "double precision";

function wordGroups(): WordGroup[] {
  const rectangle = "GL_ARB_texture_rectangle";
  return [
    {
      words: `const uniform break continue do for while if else in out inout float int void bool true false discard
        return mat2 mat3 mat4 vec2 vec3 vec4 ivec2 ivec3 ivec4 bvec2 bvec3 bvec4 sampler2D samplerCube struct`,
      keyword: [110, 100],
    },
    { words: "attribute varying", keyword: [110, 100], removedFromEs: 300, reserved: [NEVER, 300] },
    { words: "invariant", keyword: [120, 100] },
    { words: "centroid mat2x2 mat2x3 mat2x4 mat3x2 mat3x3 mat3x4 mat4x2 mat4x3 mat4x4", keyword: [120, 300] },
    { words: "lowp mediump highp precision", keyword: [130, 100], reserved: [120, 100] },
    { words: "switch default", keyword: [130, 300], reserved: [110, 100] },
    { words: "flat", keyword: [130, 300], reserved: [130, 100] },
    { words: "case smooth uint uvec2 uvec3 uvec4 samplerCubeShadow", keyword: [130, 300] },
    { words: unsigned("sampler2D", "sampler3D", "samplerCube", "sampler2DArray"), keyword: [130, 300] },
    { words: "noperspective", keyword: [130, NEVER, "GL_NV_shader_noperspective_interpolation"], reserved: [130, 300] },
    {
      words: "layout",
      keyword: [
        140,
        300,
        "GL_ARB_explicit_attrib_location",
        "GL_ARB_explicit_uniform_location",
        "GL_ARB_uniform_buffer_object",
        "GL_ARB_fragment_coord_conventions",
        "GL_ARB_conservative_depth",
        "GL_ARB_separate_shader_objects",
        "GL_ARB_shading_language_420pack",
      ],
    },
    { words: "sampler1D sampler1DShadow", keyword: [110, NEVER], reserved: [110, 100] },
    { words: "sampler3D sampler2DShadow", keyword: [110, 300], reserved: [110, 100] },
    { words: "sampler2DArray sampler2DArrayShadow", keyword: [130, 300, "GL_EXT_texture_array"] },
    {
      words: "sampler1DArray sampler1DArrayShadow",
      keyword: [130, NEVER, "GL_EXT_texture_array"],
      reserved: [130, 300],
    },
    { words: unsigned("sampler1D", "sampler1DArray"), keyword: [130, NEVER], reserved: [130, 300] },
    { words: "sampler2DRect sampler2DRectShadow", keyword: [140, NEVER, rectangle], reserved: [110, 100] },
    { words: unsigned("sampler2DRect"), keyword: [140, NEVER], reserved: [140, 300] },
    { words: signed("samplerBuffer"), keyword: [140, NEVER], reserved: [130, 300] },
    {
      words: signed("sampler2DMS", "sampler2DMSArray"),
      keyword: [150, NEVER, "GL_ARB_texture_multisample"],
      reserved: [150, 300],
    },
    { words: "precise", keyword: [400, NEVER] },
    {
      words: `asm class union enum typedef template this goto inline noinline volatile public static extern external
        interface long short half fixed unsigned input output hvec2 hvec3 hvec4 fvec2 fvec3 fvec4 sampler3DRect sizeof
        cast namespace using`,
      reserved: [110, 100],
    },
    { words: "packed", reserved: [110, 100], onlyReservedInEs: 100 },
    { words: "superp", reserved: [130, 100] },
    { words: "common partition active filter", reserved: [130, 300] },
    { words: "row_major", reserved: [130, NEVER] },
    { words: "resource", reserved: [420, 300] },
    { words: "double dvec2 dvec3 dvec4", reserved: [110, 100], missing: DOUBLES },
    {
      words: "dmat2 dmat3 dmat4 dmat2x2 dmat2x3 dmat2x4 dmat3x2 dmat3x3 dmat3x4 dmat4x2 dmat4x3 dmat4x4",
      reserved: [400, NEVER],
      missing: DOUBLES,
    },
    {
      words: `${signed("image1D", "image2D", "image3D", "imageCube", "image1DArray", "image2DArray", "imageBuffer")}
        image1DShadow image2DShadow image1DArrayShadow image2DArrayShadow`,
      reserved: [130, 300],
      missing: IMAGES,
    },
    {
      words: signed("image2DRect", "imageCubeArray", "image2DMS", "image2DMSArray"),
      reserved: [420, NEVER],
      missing: IMAGES,
    },
    { words: "coherent restrict readonly writeonly", reserved: [420, 300], missing: "images and storage buffers" },
    { words: "atomic_uint", reserved: [420, 300], missing: "atomic counters" },
    { words: "buffer", reserved: [430, NEVER], missing: "shader storage buffers" },
    { words: "shared", reserved: [430, NEVER], missing: "compute shaders" },
    { words: "patch", reserved: [400, 300], missing: "tessellation" },
    { words: "sample", reserved: [400, 300], missing: "per-sample shading" },
    { words: "subroutine", reserved: [400, 300], missing: "subroutines" },
    {
      words: `${signed("samplerCubeArray")} samplerCubeArrayShadow`,
      reserved: [400, NEVER],
      missing: "cube map arrays",
    },
  ];
}

let groupsByWord: Map<string, WordGroup> | undefined;

function groupOf(word: string): WordGroup | undefined {
  groupsByWord ??= new Map(wordGroups().flatMap((group) => group.words.split(/\s+/).map((word) => [word, group])));
  return groupsByWord.get(word);
}

/** What a word is in this dialect. */
export function classifyWord(word: string, dialect: Dialect): "keyword" | "reserved" | "identifier" {
  const group = groupOf(word);
  if (!group) return "identifier";
  const { keyword, reserved, removedFromEs = NEVER, onlyReservedInEs } = group;
  if (keyword && dialect.meets(keyword) && !dialect.since(NEVER, removedFromEs)) return "keyword";
  if (dialect.es && onlyReservedInEs) return dialect.version === onlyReservedInEs ? "reserved" : "identifier";
  return reserved && dialect.since(reserved[0], reserved[1]) ? "reserved" : "identifier";
}

/** Why a word of another version, or of a feature that we lack, cannot be used. Nothing for any other word. */
export function explainWord(word: string, dialect: Dialect): string | undefined {
  const group = groupOf(word);
  if (!group || classifyWord(word, dialect) === "keyword") return undefined;
  if (group.removedFromEs) return `'${word}' is not in GLSL ES 3.00; use 'in' or 'out'`;
  if (group.keyword) return dialect.lacks(word, group.keyword);
  if (group.missing && !dialect.es) {
    return `'${word}' is reserved for a feature that is not supported: ${group.missing}`;
  }
  return `'${word}' is a reserved word`;
}
