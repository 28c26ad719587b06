/** Computes operators and constructors on constants, in 32 bits as the GPU would. */
import type { BinaryOperator, Constant, ConstantValue, Unary } from "../tree.ts";
import { type BasicType, isBasic, type ScalarKind, type Type } from "../types.ts";

/** Brings an exact result into the range and precision of a scalar kind. */
export function narrow(kind: ScalarKind, value: number): number {
  if (kind === "float") return Math.fround(value);
  return kind === "int" ? value | 0 : kind === "uint" ? value >>> 0 : +(value !== 0);
}

/** One operator on two scalars. GLSL leaves an integer division by zero undefined; it gives 0 here. */
export function foldScalarOperator(operator: BinaryOperator, kind: ScalarKind, a: number, b: number): number {
  switch (operator) {
    case "+":
      return narrow(kind, a + b);
    case "-":
      return narrow(kind, a - b);
    case "*":
      return narrow(kind, kind === "float" ? a * b : Math.imul(a, b));
    case "/":
      return narrow(kind, a / b);
    case "%":
      return narrow(kind, a % b);
    case "<<":
      return narrow(kind, a << b);
    case ">>":
      return kind === "int" ? a >> b : a >>> b;
    case "&":
      return narrow(kind, a & b);
    case "|":
      return narrow(kind, a | b);
    case "^":
      return narrow(kind, a ^ b);
    case "<":
      return +(a < b);
    case ">":
      return +(a > b);
    case "<=":
      return +(a <= b);
    case ">=":
      return +(a >= b);
    case "==":
      return +(a === b);
    case "!=":
    case "^^":
      return +(a !== b);
    case "&&":
      return +(a !== 0 && b !== 0);
    case "||":
      return +(a !== 0 || b !== 0);
  }
}

/** Whether `left * right` is the product of linear algebra, and not one of components. */
export function isLinearProduct(left: Type, right: Type): boolean {
  return left.kind !== "scalar" && right.kind !== "scalar" && (left.kind === "matrix" || right.kind === "matrix");
}

/** A binary operator on constants of any type. */
export function foldBinary(operator: BinaryOperator, left: Constant, right: Constant): ConstantValue {
  const [a, b] = [left.value, right.value];
  if (operator === "==" || operator === "!=") return [+(a.every((x, i) => x === b[i]) === (operator === "=="))];
  if (operator === "*" && isLinearProduct(left.type, right.type)) return multiply(a, b, (right.type as BasicType).rows);
  const { scalar } = left.type as BasicType;
  const longer = a.length > b.length ? a : b;
  return longer.map((_, i) => foldScalarOperator(operator, scalar, a[i % a.length], b[i % b.length]));
}

/** The product of two column-major matrices whose shared dimension is `inner`. A vector is one row or one column. */
export function multiply(a: ConstantValue, b: ConstantValue, inner: number): ConstantValue {
  const rows = a.length / inner;
  return Array.from({ length: rows * b.length / inner }, (_, i) => {
    const [column, row] = [Math.floor(i / rows), i % rows];
    let sum = 0;
    for (let k = 0; k < inner; k++) sum += a[k * rows + row] * b[column * inner + k];
    return Math.fround(sum);
  });
}

/** A unary operator on a constant. */
export function foldUnary(operator: Unary["operator"], { type, value }: Constant): ConstantValue {
  const { scalar } = type as BasicType;
  return value.map((x) => narrow(scalar, operator === "-" ? -x : operator === "~" ? ~x : 1 - x));
}

/** A constructor or a conversion of constants. */
export function foldConstruct(type: Type, args: readonly Constant[]): ConstantValue {
  const components = args.length === 1 ? args[0].value : args.flatMap((arg) => arg.value);
  if (!isBasic(type)) return components;
  const { rows, columns, scalar } = type;
  const first = args[0].type as BasicType;
  const pick = (column: number, row: number): number => {
    if (type.kind === "matrix" && first.kind === "matrix") {
      return column < first.columns && row < first.rows ? components[column * first.rows + row] : +(column === row);
    }
    if (components.length > 1) return components[column * rows + row];
    return type.kind === "matrix" && column !== row ? 0 : components[0];
  };
  const result: number[] = [];
  for (let column = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++) result.push(narrow(scalar, pick(column, row)));
  }
  return result;
}
