/** The built-in functions of each version. Their signatures are worked out when a shader first names them. */
import type { Dialect } from "../dialect.ts";
import { type Availability, NEVER } from "../features.ts";
import { type BasicType, basicType, keywordType, type ScalarKind } from "../types.ts";
import type { BuiltinSignature } from "./signature.ts";
import { textureSignatures } from "./texture_functions.ts";

/**
 * Names, their overloads, and where they exist. An overload is `result: parameters`, with `&` before an `out`
 * parameter. `F`, `I`, `U` and `B` stand for a scalar or vector of float, int, uint and bool, all of one size; `vec`,
 * `ivec`, `uvec` and `bvec` for the vectors alone; `CxR` for any matrix, and `C` and `R` for vectors of its sizes.
 */
type Row = readonly [names: string, overloads: string, availability?: Availability, only?: (d: Dialect) => boolean];

const V120: Availability = [120, 300];
const V130: Availability = [130, 300];
const V400: Availability = [400, NEVER];
/** These overloads came with 1.30, but desktop drivers have them in every version. */
const SIGNED_INTEGERS: Availability = [110, 300];
const BIT_ENCODING: Availability = [330, 300, "GL_ARB_shader_bit_encoding"];
const ORDERINGS = "lessThan lessThanEqual greaterThan greaterThanEqual";

const ROWS: readonly Row[] = [
  ["radians degrees sin cos tan asin acos atan exp log exp2 log2 sqrt inversesqrt", "F: F"],
  ["abs sign floor ceil fract normalize", "F: F"],
  ["sinh cosh tanh asinh acosh atanh trunc round roundEven", "F: F", V130],
  ["atan pow reflect", "F: F F"],
  ["abs sign", "I: I", SIGNED_INTEGERS],
  ["mod min max", "F: F F, vec: vec float"],
  ["min max", "I: I I, ivec: ivec int", SIGNED_INTEGERS],
  ["min max", "U: U U, uvec: uvec uint", V130],
  ["modf", "F: F &F", V130],
  ["clamp", "F: F F F, vec: vec float float"],
  ["clamp", "I: I I I, ivec: ivec int int", SIGNED_INTEGERS],
  ["clamp", "U: U U U, uvec: uvec uint uint", V130],
  ["mix", "F: F F F, vec: vec vec float"],
  ["mix", "F: F F B", V130],
  ["step", "F: F F, vec: float vec"],
  ["smoothstep", "F: F F F, vec: float float vec"],
  ["fma", "F: F F F", V400],
  ["ldexp", "F: F I", V400],
  ["bitCount findLSB findMSB", "I: I, I: U", V400],
  ["bitfieldReverse", "I: I, U: U", V400],
  ["bitfieldExtract", "I: I int int, U: U int int", V400],
  ["bitfieldInsert", "I: I I int int, U: U U int int", V400],
  ["packUnorm4x8 packSnorm4x8", "uint: vec4", V400],
  ["unpackUnorm4x8 unpackSnorm4x8", "vec4: uint", V400],
  ["isnan isinf", "B: F", V130],
  ["floatBitsToInt", "I: F", BIT_ENCODING],
  ["floatBitsToUint", "U: F", BIT_ENCODING],
  ["intBitsToFloat", "F: I", BIT_ENCODING],
  ["uintBitsToFloat", "F: U", BIT_ENCODING],
  ["packUnorm2x16", "uint: vec2", [400, 300]],
  ["unpackUnorm2x16", "vec2: uint", [400, 300]],
  ["packSnorm2x16 packHalf2x16", "uint: vec2", [420, 300]],
  ["unpackSnorm2x16 unpackHalf2x16", "vec2: uint", [420, 300]],
  ["length", "float: F"],
  ["distance dot", "float: F F"],
  ["cross", "vec3: vec3 vec3"],
  ["faceforward", "F: F F F"],
  ["refract", "F: F F float"],
  ["ftransform", "vec4:", [110, NEVER], (dialect) => dialect.compatibility && dialect.stage === "vertex"],
  ["matrixCompMult", "CxR: CxR CxR"],
  ["outerProduct", "CxR: R C", V120],
  ["transpose", "RxC: CxR", V120],
  ["determinant", "float: mat2, float: mat3, float: mat4", [150, 300]],
  ["inverse", "mat2: mat2, mat3: mat3, mat4: mat4", [140, 300]],
  [`${ORDERINGS} equal notEqual`, "bvec: vec vec, bvec: ivec ivec"],
  [`${ORDERINGS} equal notEqual`, "bvec: uvec uvec", V130],
  ["equal notEqual", "bvec: bvec bvec"],
  ["any all", "bool: bvec"],
  ["not", "bvec: bvec"],
  ["dFdx dFdy fwidth", "F: F", [110, 300, "GL_OES_standard_derivatives"], (dialect) => dialect.stage === "fragment"],
  ["dFdxFine dFdyFine fwidthFine", "F: F", [450, NEVER], (dialect) => dialect.stage === "fragment"],
  ["dFdxCoarse dFdyCoarse fwidthCoarse", "F: F", [450, NEVER], (dialect) => dialect.stage === "fragment"],
  ["noise1", "float: F", [110, NEVER]],
  ["noise2", "vec2: F", [110, NEVER]],
  ["noise3", "vec3: F", [110, NEVER]],
  ["noise4", "vec4: F", [110, NEVER]],
];

/** The functions of GLSL 4 that we lack, and the feature that each belongs to. */
const MISSING: readonly (readonly [RegExp, string])[] = [
  [/^(frexp|uaddCarry|usubBorrow|[ui]mulExtended)$/, "extended arithmetic"],

  [/^(un)?packDouble2x32$/, "double precision"],
  [/^textureGather(Offsets?)?$/, "texture gather"],
  [/^texture(QueryLod|QueryLevels|Samples)$/, "texture queries"],
  [/^interpolateAt(Centroid|Sample|Offset)$/, "per-sample shading"],

  [/^(image(Load|Store|Size|Atomic\w+)|atomic[A-Z]\w+|memoryBarrier\w*)$/, "images and atomics"],
];

const GENERIC_KINDS = new Map<string, ScalarKind>([["F", "float"], ["I", "int"], ["U", "uint"], ["B", "bool"]]);

function resolveType(word: string, columns: number, rows: number): BasicType {
  const kind = GENERIC_KINDS.get(word);
  if (kind) return basicType(kind, rows);
  if (word.endsWith("vec")) return keywordType(word + rows) as BasicType;
  if (word === "C" || word === "R") return basicType("float", word === "C" ? columns : rows);
  if (word === "CxR") return basicType("float", rows, columns);
  return word === "RxC" ? basicType("float", columns, rows) : keywordType(word) as BasicType;
}

function expandOverload(name: string, overload: string): BuiltinSignature[] {
  const [result, ...parameters] = overload.trim().split(/:? |:/).filter(Boolean);
  const anyMatrix = overload.includes("CxR");
  const rowCounts = /\b[FIUB]\b/.test(overload) ? [1, 2, 3, 4] : anyMatrix || /vec\b/.test(overload) ? [2, 3, 4] : [1];
  return (anyMatrix ? [2, 3, 4] : [1]).flatMap((columns) =>
    rowCounts.map((rows) => ({
      name,
      returnType: resolveType(result, columns, rows),
      parameters: parameters.map((word) => ({
        type: resolveType(word.replace("&", ""), columns, rows),
        direction: word.startsWith("&") ? "out" as const : undefined,
      })),
    }))
  );
}

interface Entry {
  readonly row: Row;
  signatures?: BuiltinSignature[];
}

let entriesByName: Map<string, Entry[]> | undefined;

function entriesOf(name: string): Entry[] {
  if (!entriesByName) {
    entriesByName = new Map();
    for (const row of ROWS) {
      for (const word of row[0].split(" ")) entriesByName.set(word, [...entriesByName.get(word) ?? [], { row }]);
    }
  }
  return entriesByName.get(name) ?? [];
}

/** The overloads of a built-in function in this dialect; none where the name is not one. */
export function builtinSignatures(name: string, dialect: Dialect): readonly BuiltinSignature[] {
  const entries = entriesOf(name);
  if (!entries.length) return textureSignatures(name, dialect);
  return entries.flatMap((entry) => {
    const [, overloads, availability, only] = entry.row;
    if ((availability && !dialect.meets(availability)) || only?.(dialect) === false) return [];
    return entry.signatures ??= overloads.split(",").flatMap((overload) => expandOverload(name, overload));
  });
}

/** Why a function that GLSL has elsewhere is not here. Nothing for any other name. */
export function explainMissingFunction(name: string, dialect: Dialect): string | undefined {
  const availability = entriesOf(name)[0]?.row[2];
  if (availability && !dialect.meets(availability)) return dialect.lacks(name, availability);
  if (availability) return `'${name}' is not available in this stage or profile`;
  const feature = MISSING.find(([pattern]) => pattern.test(name))?.[1];
  return feature && `'${name}' belongs to a feature that is not supported: ${feature}`;
}
