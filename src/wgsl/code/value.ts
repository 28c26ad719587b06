/** WGSL expressions as text with a type, and the ways to combine them with no more parentheses than WGSL needs. */
import { type BasicType, basicType, type ConstantValue, type ScalarKind, type Type } from "../../glsl/mod.ts";

/** A WGSL expression. */
export interface Value<T extends Type = Type> {
  readonly code: string;
  readonly type: T;
  /** The height of its tree. */
  readonly depth: number;
  /** Its outermost operator, or `unary`; absent for a name, a literal, a call or an access. */
  readonly operator?: string;
  /** Its components, where WGSL evaluates it at compile time. */
  readonly constant?: ConstantValue;
  /** It costs nothing to write twice. */
  readonly simple?: boolean;
  /** No later statement can change it. */
  readonly stable?: boolean;
}

/** A scalar, vector or matrix. */
export type Basic = Value<BasicType>;

/** The letters of a swizzle. */
export const AXES = "xyzw";

const SCALAR_NAMES: Record<ScalarKind, string> = { float: "f32", int: "i32", uint: "u32", bool: "bool" };
const SUFFIXES: Record<ScalarKind, string> = { float: "f", int: "i", uint: "u", bool: "<bool>" };

/** As WGSL spells it. */
export function basicTypeName({ kind, scalar, columns, rows }: BasicType): string {
  if (kind === "scalar") return SCALAR_NAMES[scalar];
  return kind === "vector" ? `vec${rows}${SUFFIXES[scalar]}` : `mat${columns}x${rows}f`;
}

/** A `var`, or a part of one. */
export function mutable<T extends Type>(code: string, type: T): Value<T> {
  return { code, type, depth: 1, simple: true };
}

/** A `let`, a parameter, a uniform or an input. */
export function immutable<T extends Type>(code: string, type: T): Value<T> {
  return { code, type, depth: 1, simple: true, stable: true };
}

/** What the pointer parameter `name` points to. */
export function pointee<T extends Type>(name: string, type: T): Value<T> {
  return { code: `*${name}`, type, depth: 2, operator: "unary", simple: true };
}

const PRODUCTS = ["unary", "*", "/", "%"];
const SUMS = [...PRODUCTS, "+", "-"];
const COMPARISONS = ["<", ">", "<=", ">=", "==", "!="];
const RELATIONS = [...SUMS, "<<", ">>", ...COMPARISONS];

/** The operators that may stand bare as the left and the right operand. WGSL gives many pairs no precedence at all. */
function bareOperands(operator: string): [left: readonly string[], right: readonly string[]] {
  if (PRODUCTS.includes(operator)) return [PRODUCTS, ["unary"]];
  if (SUMS.includes(operator)) return [SUMS, PRODUCTS];
  if (COMPARISONS.includes(operator)) return [SUMS, SUMS];
  if (operator === "&&" || operator === "||") return [[...RELATIONS, operator], RELATIONS];
  return [operator === "<<" || operator === ">>" ? ["unary"] : ["unary", operator], ["unary"]];
}

function operand({ code, operator }: Value, bare: readonly string[] = []): string {
  return operator === undefined || bare.includes(operator) ? code : `(${code})`;
}

/** `left operator right`. The type defaults to that of the operand with more components. */
export function infix(left: Basic, operator: string, right: Basic, type?: BasicType): Basic {
  const [bareLeft, bareRight] = bareOperands(operator);
  const wider = right.type.rows > left.type.rows ? right.type : left.type;
  return {
    code: `${operand(left, bareLeft)} ${operator} ${operand(right, bareRight)}`,
    type: type ?? (COMPARISONS.includes(operator) ? basicType("bool", wider.rows) : wider),
    depth: Math.max(left.depth, right.depth) + 1,
    operator,
  };
}

/** `-x`, `!x` or `~x`. */
export function prefix(operator: string, value: Basic): Basic {
  return { code: operator + operand(value), type: value.type, depth: value.depth + 1, operator: "unary" };
}

/** Without parentheses, WGSL would read `f(a < b, c > d)` as `f(a<b, c> d)`: a template. */
function mayOpenTemplate({ code, operator }: Value): boolean {
  return operator === "<" || ((operator === "&&" || operator === "||") && code.includes(" < "));
}

/** A call of a function or a constructor. */
export function call<T extends Type>(callee: string, type: T, args: readonly Value[]): Value<T> {
  let depth = 0;
  const list = args.map((arg, i) => {
    depth = Math.max(depth, arg.depth);
    return i < args.length - 1 && mayOpenTemplate(arg) ? `(${arg.code})` : arg.code;
  });
  return { code: `${callee}(${list.join(", ")})`, type, depth: depth + 1 };
}

/** A call of a function whose result has the type of its first argument. */
export function apply(callee: string, ...args: Basic[]): Basic {
  return call(callee, args[0].type, args);
}

/** WGSL's own constructor, which converts nothing but a whole scalar or vector. */
export function compose(type: BasicType, args: readonly Value[]): Basic {
  return call(basicTypeName(type), type, args);
}

/** The same bits as another kind of scalar. */
export function bitcast(value: Basic, scalar: ScalarKind): Basic {
  const type = basicType(scalar, value.type.rows);
  return type === value.type ? value : call(`bitcast<${basicTypeName(type)}>`, type, [value]);
}

/** `base.name`. */
export function member<T extends Type>(base: Value, name: string, type: T): Value<T> {
  const { depth, simple, stable } = base;
  return { code: `${operand(base)}.${name}`, type, depth: depth + 1, simple, stable };
}

/** `base[index]`. */
export function element<T extends Type>(base: Value, index: Value | number, type: T): Value<T> {
  if (typeof index === "number") return element(base, immutable(String(index), type), type);
  return {
    code: `${operand(base)}[${index.code}]`,
    type,
    depth: Math.max(base.depth, index.depth) + 1,
    simple: base.simple && index.simple,
    stable: base.stable && index.stable,
  };
}

/** One column of a matrix. */
export function column(matrix: Basic, index: number): Basic {
  const { rows } = matrix.type;
  const constant = matrix.constant?.slice(index * rows, (index + 1) * rows);
  return { ...element(matrix, index, basicType("float", rows)), constant };
}

/** `[0, 1, ... count - 1]`. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i);
}
