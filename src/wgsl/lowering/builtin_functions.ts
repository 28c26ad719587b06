/** GLSL's built-in functions, but for those on textures and those with `out` parameters. */
import { type BasicType, basicType, FLOAT } from "../../glsl/mod.ts";
import type { FunctionBuilder } from "../code/function_builder.ts";
import { filled, float } from "../code/literals.ts";
import { apply, type Basic, basicTypeName, bitcast, call, compose, infix, prefix, range } from "../code/value.ts";
import { component, convert, join, splat } from "../code/vectors.ts";
import { UnsupportedProgramError } from "../limits.ts";
import { MATRIX_INVERSE } from "./matrix_inverse.ts";
import { byColumn } from "./operators.ts";

/** Writes one call from its arguments and its result type. */
type Lowering = (args: Basic[], type: BasicType, out: FunctionBuilder) => Basic;

/** Functions that WGSL has under the same name, with the same overloads. */
const UNCHANGED = `abs acos acosh all any asin asinh atanh ceil cos cosh cross degrees determinant distance exp exp2
  floor fma fract length log log2 pow radians round sign sin sinh sqrt tan tanh transpose trunc`;

const named = (name: string): Lowering => (args, type) => call(name, type, args);

/** GLSL lets some arguments be scalars where the others are vectors. */
const splatted = (name: string): Lowering => (args, type) => call(name, type, args.map((arg) => splat(arg, type.rows)));

const comparison = (operator: string): Lowering => ([a, b]) => infix(a, operator, b);

const reinterpret: Lowering = ([value], type) => bitcast(value, type.scalar);

/** WGSL has these for vectors only, so a scalar is the first component of one. */
const geometric = (name: string, vectorArguments: number): Lowering => (args, type) => {
  if (type !== FLOAT) return call(name, type, args);
  const widened = args.map((arg, i) => i < vectorArguments ? join(arg, float(0)) : arg);
  return component(call(name, basicType("float", 2), widened), 0);
};

/** Two constant bounds out of order are undefined in GLSL, but do not compile in WGSL. */
function bounded(name: string, lowIndex: number, inOrder: (low: number, high: number) => boolean): Lowering {
  return (args, type, out) => {
    const vectors = args.map((arg) => splat(arg, type.rows));
    const [low, high] = [vectors[lowIndex].constant, vectors[lowIndex + 1].constant];
    if (low && high && !low.every((bound, i) => inOrder(bound, high[i]))) {
      vectors[lowIndex] = out.copy(vectors[lowIndex]);
    }
    return call(name, type, vectors);
  };
}

/** Looks at the bits, since a compiler may assume that no float is infinite or NaN. */
const classify = (operator: string): Lowering => ([value]) => {
  const bits = bitcast(value, "uint");
  return infix(infix(bits, "&", filled(bits.type, 0x7fffffff)), operator, filled(bits.type, 0x7f800000));
};

const derivative = (name: string): Lowering => (args, type, out) => {
  out.module.allowDerivatives();
  return call(name, type, args);
};

/** The result is signed in GLSL, whatever the argument is. */
const bitQuery = (name: string): Lowering => ([value]) => convert(apply(name, value), "int");

/** The offset and the count are unsigned in WGSL, and must fit 32 bits where they are constant. */
const bitField = (name: string): Lowering => (args, type, out) => {
  const field = args.slice(-2).map((arg) => convert(arg, "uint"));
  const overflows = field.reduce((end, { constant }) => end + (constant?.[0] ?? 0), 0) > 32;
  return call(name, type, [...args.slice(0, -2), ...overflows ? field.map((arg) => out.copy(arg)) : field]);
};

const LOWERINGS: Readonly<Record<string, Lowering>> = {
  atan: (args, type) => call(args.length === 2 ? "atan2" : "atan", type, args),
  inversesqrt: named("inverseSqrt"),
  roundEven: named("round"),
  min: splatted("min"),
  max: splatted("max"),
  step: splatted("step"),
  clamp: bounded("clamp", 1, (low, high) => low <= high),
  smoothstep: bounded("smoothstep", 0, (low, high) => low < high),
  mix: (args, type) => call(args[2].type.scalar === "bool" ? "select" : "mix", type, args),
  mod: ([x, y], type, { module }) => {
    const [left, right] = [basicTypeName(type), basicTypeName(y.type)];
    const text = `(x: ${left}, y: ${right}) -> ${left} {\n  return x - y * floor(x / y);\n}`;
    return call(module.helper(left === right ? `mod_${left}` : `mod_${left}_${right}`, text), type, [x, y]);
  },
  ldexp: ([x, exponent], _type, out) =>
    apply("ldexp", x, exponent.constant?.some((e) => e > 128) ? out.copy(exponent) : exponent),
  isnan: classify(">"),
  isinf: classify("=="),
  floatBitsToInt: reinterpret,
  floatBitsToUint: reinterpret,
  intBitsToFloat: reinterpret,
  uintBitsToFloat: reinterpret,

  packSnorm2x16: named("pack2x16snorm"),
  packUnorm2x16: named("pack2x16unorm"),
  packHalf2x16: named("pack2x16float"),
  packSnorm4x8: named("pack4x8snorm"),
  packUnorm4x8: named("pack4x8unorm"),
  unpackSnorm4x8: named("unpack4x8snorm"),
  unpackUnorm4x8: named("unpack4x8unorm"),
  unpackSnorm2x16: named("unpack2x16snorm"),
  unpackUnorm2x16: named("unpack2x16unorm"),
  unpackHalf2x16: named("unpack2x16float"),

  dot: ([a, b], type) => a.type === FLOAT ? infix(a, "*", b) : call("dot", type, [a, b]),
  normalize: ([value], type) => apply(type === FLOAT ? "sign" : "normalize", value),
  faceforward: geometric("faceForward", 3),
  reflect: geometric("reflect", 2),
  refract: geometric("refract", 2),

  matrixCompMult: ([a, b], _type, out) => byColumn(out, a, "*", b),
  outerProduct: (args, type, out) => {
    const [down, across] = args.map((arg) => out.reusable(arg));
    return compose(type, range(type.columns).map((i) => infix(down, "*", component(across, i))));
  },
  inverse: (args, type, { module }) =>
    call(module.helper(`inverse_${type.name}`, MATRIX_INVERSE[type.rows]), type, args),

  lessThan: comparison("<"),
  lessThanEqual: comparison("<="),
  greaterThan: comparison(">"),
  greaterThanEqual: comparison(">="),
  equal: comparison("=="),
  notEqual: comparison("!="),
  not: ([value]) => prefix("!", value),

  bitCount: bitQuery("countOneBits"),
  findLSB: bitQuery("firstTrailingBit"),
  findMSB: bitQuery("firstLeadingBit"),
  bitfieldReverse: named("reverseBits"),
  bitfieldExtract: bitField("extractBits"),
  bitfieldInsert: bitField("insertBits"),

  dFdx: derivative("dpdx"),
  dFdxFine: derivative("dpdxFine"),
  dFdxCoarse: derivative("dpdxCoarse"),
  dFdy: derivative("dpdy"),
  dFdyFine: derivative("dpdyFine"),
  dFdyCoarse: derivative("dpdyCoarse"),
  fwidth: derivative("fwidth"),
  fwidthFine: derivative("fwidthFine"),
  fwidthCoarse: derivative("fwidthCoarse"),

  ...Object.fromEntries(UNCHANGED.split(/\s+/).map((name) => [name, named(name)])),
};

/** A call of the built-in function `name`. */
export function builtinCall(out: FunctionBuilder, name: string, args: Basic[], type: BasicType): Basic {
  if (!Object.hasOwn(LOWERINGS, name)) throw new UnsupportedProgramError(`'${name}' has no equivalent in WGSL`);
  return LOWERINGS[name](args, type, out);
}
