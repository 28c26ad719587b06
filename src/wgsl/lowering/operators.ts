/** GLSL's operators on values that are already evaluated. */
import { type ArithmeticOperator, type BasicType, BOOL, FLOAT, isBasic, type StructType } from "../../glsl/mod.ts";
import { buildHelper, countTo, type FunctionBuilder } from "../code/function_builder.ts";
import { filled, float, literal } from "../code/literals.ts";
import { type Basic, call, column, compose, element, infix, prefix, range, type Value } from "../code/value.ts";
import { convert, splat } from "../code/vectors.ts";

/** `-x`, `!x` or `~x`. WGSL negates neither matrices nor unsigned integers. */
export function unary(operator: string, value: Basic): Basic {
  if (operator === "-" && value.type.kind === "matrix") return infix(value, "*", float(-1));
  if (operator === "-" && value.type.scalar === "uint") return infix(filled(value.type, 0), "-", value);
  return prefix(operator, value);
}

/** Applies `operation` to each column of the matrix operands; a scalar operand goes to every column. */
export function byColumn(out: FunctionBuilder, left: Basic, operator: string, right: Basic): Basic {
  const type = left.type.kind === "matrix" ? left.type : right.type;
  const [a, b] = [out.reusable(left), out.reusable(right)];
  const part = (value: Basic, i: number) => value.type === FLOAT ? value : column(value, i);
  return compose(type, range(type.columns).map((i) => infix(part(a, i), operator, part(b, i))));
}

/** Whether WGSL has this operator for the operands' shapes, given {@linkcode rightOperand}. */
export function isNative(left: BasicType, operator: ArithmeticOperator, right: BasicType): boolean {
  if (operator === "*" || (left.kind !== "matrix" && right.kind !== "matrix")) return true;
  return operator !== "/" && left === right;
}

/** The right operand as WGSL takes it. What GLSL leaves undefined must not become a compile-time error. */
export function rightOperand(out: FunctionBuilder, operator: ArithmeticOperator, value: Basic, rows: number): Basic {
  switch (operator) {
    case "<<":
    case ">>": {
      const count = convert(value, "uint");
      return splat(count.constant ? literal(count.type, count.constant.map((bits) => bits & 31)) : count, rows);
    }
    case "&":
    case "|":
    case "^":
      return splat(value, rows);
    case "/":
    case "%":
      return value.type.scalar !== "float" && value.constant?.includes(0) ? out.copy(value) : value;
    default:
      return value;
  }
}

/** An arithmetic or bitwise operator whose result has `type`. */
export function arithmetic(
  out: FunctionBuilder,
  left: Basic,
  operator: ArithmeticOperator,
  right: Basic,
  type: BasicType,
): Basic {
  if (!isNative(left.type, operator, right.type)) return byColumn(out, left, operator, right);
  const first = "&|^".includes(operator) ? splat(left, type.rows) : left;
  return infix(first, operator, rightOperand(out, operator, right, type.rows), type);
}

/** Joins conditions with `&&` or `||`. */
export function combine(out: FunctionBuilder, operator: "&&" | "||", conditions: readonly Basic[]): Basic {
  return conditions.reduce((sofar, condition) => infix(out.shallow(sofar), operator, condition));
}

/** `a == b` on any type. */
export function equal(out: FunctionBuilder, a: Value, b: Value): Basic {
  const { type } = a;
  if (type.kind === "scalar") return infix(a as Basic, "==", b as Basic);
  if (type.kind === "vector") return call("all", BOOL, [infix(a as Basic, "==", b as Basic)]);
  const { module } = out;
  const name = buildHelper(module, `equal_${module.types.label(type)}`, { a: type, b: type }, BOOL, equalParts);
  return call(name, BOOL, [a, b]);
}

/** `a != b` on any type. */
export function notEqual(out: FunctionBuilder, a: Value, b: Value): Basic {
  if (a.type.kind === "scalar") return infix(a as Basic, "!=", b as Basic);
  if (a.type.kind === "vector") return call("any", BOOL, [infix(a as Basic, "!=", b as Basic)]);
  return prefix("!", equal(out, a, b));
}

function equalParts(out: FunctionBuilder, a: Value, b: Value): Basic {
  const { type } = a;
  if (type.kind === "array") {
    countTo(out, type.length, (i) => {
      const differs = notEqual(out, element(a, i, type.element), element(b, i, type.element));
      out.branch(differs, ["return false;"], []);
    });
    return filled(BOOL, 1);
  }
  const part = (value: Value, i: number) => isBasic(type) ? column(value as Basic, i) : out.module.types.part(value, i);
  const count = isBasic(type) ? type.columns : (type as StructType).fields.length;
  return combine(out, "&&", range(count).map((i) => equal(out, part(a, i), part(b, i))));
}
