/** Computes built-in functions on constants. */
import type { Constant, ConstantValue } from "../tree.ts";
import { type BasicType, componentCount } from "../types.ts";
import { multiply, narrow } from "./operators.ts";

type ComponentRule = (a: number, b: number, c: number) => number;
type WholeRule = (args: ConstantValue[], firstType: BasicType) => ConstantValue;

const bits = new DataView(new ArrayBuffer(4));

function floatToBits(value: number): number {
  bits.setFloat32(0, value);
  return bits.getUint32(0);
}

function bitsToFloat(value: number): number {
  bits.setUint32(0, value);
  return bits.getFloat32(0);
}

function binary(value: number): string {
  return (value >>> 0).toString(2).padStart(32, "0");
}

function clamp(x: number, low: number, high: number): number {
  return Math.min(Math.max(x, low), high);
}

function roundEven(x: number): number {
  return Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x);
}

function smoothstep(low: number, high: number, x: number): number {
  const t = clamp((x - low) / (high - low), 0, 1);
  return t * t * (3 - 2 * t);
}

/** The functions that work on each component alone. A scalar argument serves every component. */
const COMPONENT_RULES: Record<string, ComponentRule | undefined> = {
  radians: (x) => x * Math.PI / 180,
  degrees: (x) => x * 180 / Math.PI,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: (y, x) => x === undefined ? Math.atan(y) : Math.atan2(y, x),
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  asinh: Math.asinh,
  acosh: Math.acosh,
  atanh: Math.atanh,
  pow: Math.pow,
  exp: Math.exp,
  log: Math.log,
  exp2: (x) => 2 ** x,
  log2: Math.log2,
  sqrt: Math.sqrt,
  inversesqrt: (x) => 1 / Math.sqrt(x),
  abs: Math.abs,
  sign: Math.sign,
  floor: Math.floor,
  trunc: Math.trunc,
  round: roundEven,
  roundEven,
  ceil: Math.ceil,
  fract: (x) => x - Math.floor(x),
  mod: (x, y) => x - y * Math.floor(Math.fround(x / y)),
  min: (x, y) => y < x ? y : x,
  max: (x, y) => x < y ? y : x,
  clamp,
  // The ends are exact whatever the other value is, which is also what a bool selector needs.
  mix: (x, y, a) => a === 0 ? x : a === 1 ? y : x * (1 - a) + y * a,
  step: (edge, x) => +(x >= edge),
  smoothstep,
  isnan: (x) => +Number.isNaN(x),
  isinf: (x) => +(Math.abs(x) === Infinity),
  floatBitsToInt: floatToBits,
  floatBitsToUint: floatToBits,
  intBitsToFloat: bitsToFloat,
  uintBitsToFloat: bitsToFloat,
  matrixCompMult: (x, y) => x * y,
  lessThan: (x, y) => +(x < y),
  lessThanEqual: (x, y) => +(x <= y),
  greaterThan: (x, y) => +(x > y),
  greaterThanEqual: (x, y) => +(x >= y),
  equal: (x, y) => +(x === y),
  notEqual: (x, y) => +(x !== y),
  not: (x) => 1 - x,
  fma: (a, b, c) => a * b + c,
  ldexp: (x, exponent) => x * 2 ** exponent,
  bitCount: (x) => binary(x).replaceAll("0", "").length,
  findLSB: (x) => 31 - Math.clz32(x & -x),
  findMSB: (x) => 31 - Math.clz32(x < 0 ? ~x : x),
  bitfieldReverse: (x) => parseInt([...binary(x)].reverse().join(""), 2),
  ...Object.fromEntries(
    ["dFdx", "dFdy", "fwidth"].flatMap((name) => ["", "Fine", "Coarse"].map((control) => [name + control, () => 0])),
  ),
};

function dot(a: ConstantValue, b: ConstantValue): number {
  return a.reduce((sum, x, i) => sum + x * b[i], 0);
}

/** A square matrix without one column and one row. */
function minor(matrix: ConstantValue, size: number, column: number, row: number): ConstantValue {
  return matrix.filter((_, i) => Math.floor(i / size) !== column && i % size !== row);
}

function cofactor(matrix: ConstantValue, size: number, column: number, row: number): number {
  return ((column + row) % 2 ? -1 : 1) * determinant(minor(matrix, size, column, row), size - 1);
}

function determinant(matrix: ConstantValue, size: number): number {
  if (size === 1) return matrix[0];
  return matrix.slice(0, size).reduce((sum, x, row) => sum + x * cofactor(matrix, size, 0, row), 0);
}

function refract([incident, normal, [eta]]: ConstantValue[]): ConstantValue {
  const cosine = dot(normal, incident);
  const k = 1 - eta * eta * (1 - cosine * cosine);
  return incident.map((x, i) => k < 0 ? 0 : eta * x - (eta * cosine + Math.sqrt(k)) * normal[i]);
}

function floatToHalf(value: number): number {
  const sign = (floatToBits(value) >>> 16) & 0x8000;
  const magnitude = Math.abs(value);
  if (Number.isNaN(value)) return 0x7e00;
  if (magnitude >= 65520) return sign | 0x7c00;
  const exponent = Math.max(Math.floor(Math.log2(magnitude)), -14);
  return sign | ((exponent + 14) * 1024 + roundEven(magnitude * 2 ** (10 - exponent)));
}

function halfToFloat(half: number): number {
  const [sign, exponent, fraction] = [half & 0x8000 ? -1 : 1, (half >> 10) & 31, half & 1023];
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? (1024 + fraction) * 2 ** (exponent - 25) : fraction * 2 ** -24);
}

function pack(encode: (x: number) => number): WholeRule {
  return ([parts]) => {
    const width = 32 / parts.length;
    return [parts.reduce((word, x, i) => word | (encode(x) & (2 ** width - 1)) << (i * width), 0)];
  };
}

function unpack(decode: (part: number) => number, width = 16): WholeRule {
  return ([[word]]) => Array.from({ length: 32 / width }, (_, i) => decode((word >>> (i * width)) & (2 ** width - 1)));
}

/** The functions that need whole vectors or matrices. */
const WHOLE_RULES: Record<string, WholeRule | undefined> = {
  length: ([v]) => [Math.hypot(...v)],
  distance: ([a, b]) => [Math.hypot(...a.map((x, i) => x - b[i]))],
  dot: ([a, b]) => [dot(a, b)],
  cross: ([a, b]) => a.map((_, i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]),
  normalize: ([v]) => v.map((x) => x / Math.hypot(...v)),
  faceforward: ([normal, incident, reference]) => normal.map((x) => dot(reference, incident) < 0 ? x : -x),
  reflect: ([incident, normal]) => incident.map((x, i) => x - 2 * dot(normal, incident) * normal[i]),
  refract,
  outerProduct: ([column, row]) => multiply(column, row, 1),
  transpose: ([m], { rows, columns }) => m.map((_, i) => m[(i % columns) * rows + Math.floor(i / columns)]),
  determinant: ([m], { rows }) => [determinant(m, rows)],
  inverse: ([m], { rows }) => m.map((_, i) => cofactor(m, rows, i % rows, Math.floor(i / rows)) / determinant(m, rows)),
  any: ([v]) => [+v.includes(1)],
  all: ([v]) => [+!v.includes(0)],
  packSnorm2x16: pack((x) => roundEven(clamp(x, -1, 1) * 32767)),
  packUnorm2x16: pack((x) => roundEven(clamp(x, 0, 1) * 65535)),
  packHalf2x16: pack(floatToHalf),
  unpackSnorm2x16: unpack((half) => Math.max((half << 16 >> 16) / 32767, -1)),
  unpackUnorm2x16: unpack((half) => half / 65535),
  unpackHalf2x16: unpack(halfToFloat),
  packSnorm4x8: pack((x) => roundEven(clamp(x, -1, 1) * 127)),
  packUnorm4x8: pack((x) => roundEven(clamp(x, 0, 1) * 255)),
  unpackSnorm4x8: unpack((byte) => Math.max((byte << 24 >> 24) / 127, -1), 8),
  unpackUnorm4x8: unpack((byte) => byte / 255, 8),
  bitfieldExtract: ([values, [offset], [count]], { scalar }) =>
    values.map((x) => {
      const atTop = count > 0 ? x << (32 - offset - count) : 0;
      return scalar === "int" ? atTop >> (32 - count) : atTop >>> (32 - count);
    }),
  bitfieldInsert: ([bases, inserted, [offset], [count]]) => {
    const mask = (2 ** count - 1) << offset;
    return bases.map((base, i) => (base & ~mask) | ((inserted[i] << offset) & mask));
  },
};

/** The value of a built-in function whose arguments are all constant, unless it has none that can be known. */
export function foldBuiltin(name: string, result: BasicType, args: readonly Constant[]): ConstantValue | undefined {
  const values = args.map((arg) => arg.value);
  const rule = COMPONENT_RULES[name];
  const component = (argument: number, i: number) => values[argument]?.[i % values[argument].length];
  const exact = rule
    ? Array.from({ length: componentCount(result) }, (_, i) => rule(component(0, i), component(1, i), component(2, i)))
    : WHOLE_RULES[name]?.(values, args[0].type as BasicType);
  return exact?.map((x) => narrow(result.scalar, x));
}
