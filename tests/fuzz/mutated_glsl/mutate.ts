/** Small random edits of GLSL. Most keep the text nearly valid, so that they reach the checker and the back end. */
import type { Random } from "../../support/random.ts";

const words = (text: string) => text.trim().split(/\s+/);

/** Tokens that can often stand in for each other. */
const FAMILIES = [
  `void float int uint bool vec2 vec3 vec4 ivec2 ivec3 ivec4 uvec2 uvec3 uvec4 bvec2 bvec3 bvec4 mat2 mat3 mat4 mat2x3
   mat3x2 mat4x2 mat3x4`,
  `sampler1D sampler2D sampler3D samplerCube sampler2DShadow samplerCubeShadow sampler2DArray sampler2DArrayShadow
   isampler2D usampler2D isampler3D sampler2DRect sampler1DShadow sampler1DArray samplerBuffer sampler2DMS`,
  "const in out inout uniform attribute varying",
  "flat smooth centroid invariant noperspective",
  "lowp mediump highp",
  "std140 shared packed row_major column_major",
  "+ - * / % << >> & | ^ ,",
  "< > <= >= == !=",
  "&& || ^^",
  "= += -= *= /= %= <<= >>= &= |= ^=",
  "++ --",
  "true false",
  "break continue return discard",
  "x y z w xy yx zw xx xyz zyx rgb xyzw wzyx xxyy",
  `sin cos tan asin acos atan sinh acosh atanh exp log exp2 log2 sqrt inversesqrt abs sign floor ceil fract round trunc
   normalize length dFdx fwidth radians transpose inverse determinant isnan floatBitsToInt any all not`,
  "pow mod min max step reflect dot cross distance matrixCompMult outerProduct lessThan equal modf",
  "clamp mix smoothstep faceforward refract",
  `texture textureProj textureLod textureOffset textureGrad texelFetch textureSize textureProjLod texture2D texture2DProj
   texture2DLod textureCube shadow2D`,
  `gl_Position gl_PointSize gl_FragCoord gl_FragColor gl_FragDepth gl_PointCoord gl_FrontFacing gl_Color gl_Vertex
   gl_FrontColor gl_BackColor gl_ClipVertex gl_VertexID gl_InstanceID gl_FogFragCoord`,
  "100 110 120 130 140 150 330 400 420 460",
].map(words);

const INTEGERS = words(
  "0 1 2 3 4 7 16 31 32 33 255 65536 2147483647 2147483648 4294967295 0x80000000 010 -1 0u 1u 32u",
);
const FLOATS = words("0.0 1.0 2.0 0.5 -1.0 -0.0 1e-45 1e-20 1e20 3.4e38 1e39 65536.0 4294967296.0");
const AWKWARD_NAMES = words(
  "constructor __proto__ toString fn let var loop ptr f32 vec4f select array self _ a__b main",
);
const FRAGMENTS = [
  ...words("( ) [ ] { } ; . ? : # ## \\ /* */ // ! ~ [2] [] .length() if else for while do switch case default struct"),
  ...["\n#define X X X\n", "\n#if 0\n", "\n#else\n", "\n#endif\n", "\n#line 2147483647\n", "\0", "é", "\ud800", '"'],
];

const TOKEN = /\s+|[A-Za-z_]\w*|\.?\d[\w.]*|<<=?|>>=?|\+\+|--|&&|\|\||\^\^|[-+*/%<>=!&|^]=?|[^]/g;

type Edit = (tokens: string[], random: Random) => void;

function indexOf(tokens: string[], random: Random, test: (token: string) => boolean): number {
  const found = tokens.flatMap((token, i) => test(token) ? [i] : []);
  return found.length ? random.pick(found) : 0;
}

const familyOf = (token: string) => FAMILIES.find((family) => family.includes(token));
const isName = (token: string) => /^[A-Za-z_]/.test(token) && !familyOf(token) && !FRAGMENTS.includes(token);
const isOperand = (token: string) => isName(token) || /^\.?\d/.test(token);

/** The start and the end of a random call or parenthesised expression. */
function group(tokens: string[], random: Random): [number, number] {
  const open = indexOf(tokens, random, (token) => token === "(");
  let end = open;
  for (let depth = 0; end < tokens.length && (end === open || depth > 0); end++) {
    depth += +(tokens[end] === "(") - +(tokens[end] === ")");
  }
  return [/^\w/.test(tokens[open - 1] ?? "") ? open - 1 : open, end];
}

function editLines(change: (lines: string[], from: number, to: number) => void): Edit {
  return (tokens, random) => {
    const lines = tokens.join("").split("\n");
    const from = random.int(0, lines.length - 1);
    change(lines, from, Math.max(0, from + random.int(-5, 5)));
    tokens.splice(0, tokens.length, ...lines.join("\n").match(TOKEN) ?? []);
  };
}

const swapWithinFamily: Edit = (tokens, random) => {
  const at = indexOf(tokens, random, (token) => !!familyOf(token));
  tokens[at] = random.pick(familyOf(tokens[at]) ?? FRAGMENTS);
};

const swapNumber: Edit = (tokens, random) => {
  const at = indexOf(tokens, random, (token) => /^\.?\d/.test(token));
  tokens[at] = random.pick(tokens[at]?.includes(".") ? FLOATS : INTEGERS);
};

const swapOperand: Edit = (tokens, random) => {
  tokens[indexOf(tokens, random, isOperand)] = tokens[indexOf(tokens, random, isOperand)];
};

const EDITS: Edit[] = [
  swapWithinFamily,
  swapWithinFamily,
  swapWithinFamily,
  swapNumber,
  swapNumber,
  swapOperand,
  swapOperand,
  (tokens, random) => {
    const [name, replacement] = [tokens[indexOf(tokens, random, isName)], random.pick(AWKWARD_NAMES)];
    tokens.forEach((token, i) => tokens[i] = token === name ? replacement : token);
  },
  (tokens, random) => {
    const at = indexOf(tokens, random, isOperand);
    const wrappers = ["($++)", "(--$)", "(-$)", "($ = $)", "($, $)", "($ *= $)", "(true ? $ : $)", "($ == $ ? $ : $)"];
    tokens[at] = random.pick(wrappers).split("$").join(tokens[at]);
  },
  (tokens, random) => tokens[indexOf(tokens, random, isOperand)] = tokens.slice(...group(tokens, random)).join(""),
  (tokens, random) => {
    const [start, end] = group(tokens, random);
    tokens.splice(start, end - start, tokens.slice(...group(tokens, random)).join(""));
  },
  (tokens, random) =>
    tokens.splice(random.int(0, tokens.length), 0, ` ${random.pick(random.pick([FRAGMENTS, ...FAMILIES]))} `),
  (tokens, random) => tokens.splice(random.int(0, tokens.length), random.int(0, 1), random.pick(FRAGMENTS)),
  (tokens, random) => tokens.splice(indexOf(tokens, random, (token) => token.trim() !== ""), 1),
  editLines((lines, from) => lines.splice(from, 1)),
  editLines((lines, from, to) => lines.splice(to, 0, lines[from])),
  editLines((lines, from, to) => lines.splice(to, 0, ...lines.splice(from, 1))),
];

/** The source after one to three edits. */
export function mutate(source: string, random: Random): string {
  const tokens: string[] = source.match(TOKEN) ?? [];
  for (let edits = random.pick([1, 1, 1, 2, 3]); edits > 0; edits--) random.pick(EDITS)(tokens, random);
  return tokens.join("");
}
