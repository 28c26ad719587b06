/** Finite constants of basic types. WGSL has no literal for infinity or NaN: see `constants.ts`. */
import { type BasicType, type ConstantValue, FLOAT, INT, type ScalarKind, UINT } from "../../glsl/mod.ts";
import { type Basic, basicTypeName } from "./value.ts";

const LARGEST_FLOAT = 3.4028234663852886e38;

/** The shortest decimal that reads back as the same 32-bit float. */
function floatText(value: number): string {
  if (Object.is(value, -0)) return "-0.0";
  let shortest = value;
  for (let digits = Number.isSafeInteger(value) && Math.abs(value) < 1e7 ? 10 : 1; digits <= 9; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value && Math.abs(candidate) <= LARGEST_FLOAT) {
      shortest = candidate;
      break;
    }
  }
  const text = Math.abs(shortest) >= 1e9 ? shortest.toExponential() : String(shortest);
  return /[.e]/.test(text) ? text : `${text}.0`;
}

function scalarText(scalar: ScalarKind, value: number): string {
  switch (scalar) {
    case "float":
      return floatText(Math.fround(value));
    case "int":
      return value === -(2 ** 31) ? `i32(${value})` : String(value);
    case "uint":
      return `${value}u`;
    case "bool":
      return value ? "true" : "false";
  }
}

/** A literal, or a constructor of literals. */
export function literal(type: BasicType, constant: ConstantValue): Basic {
  const isSplat = type.kind !== "matrix" && constant.every((value) => Object.is(value, constant[0]));
  const list = (isSplat ? [constant[0]] : constant).map((value) => scalarText(type.scalar, value)).join(", ");
  const code = type.kind === "scalar" ? list : `${basicTypeName(type)}(${list})`;
  const operator = code.startsWith("-") ? "unary" : undefined;
  return { code, type, depth: 1, operator, constant, simple: true, stable: true };
}

/** A constant whose components are all `value`. */
export function filled(type: BasicType, value: number): Basic {
  return literal(type, new Array(type.rows * type.columns).fill(value));
}

/** An `f32` literal. */
export const float = (value: number): Basic => literal(FLOAT, [value]);
/** An `i32` literal. */
export const int = (value: number): Basic => literal(INT, [value]);
/** A `u32` literal. */
export const uint = (value: number): Basic => literal(UINT, [value]);
