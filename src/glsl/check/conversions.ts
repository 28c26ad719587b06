/** Implicit conversions, and the demands that a context makes of a value. */
import { fail, type Position } from "../diagnostics.ts";
import type { Dialect } from "../dialect.ts";
import { construct } from "../nodes.ts";
import type { Expression } from "../tree.ts";
import {
  type BasicType,
  basicType,
  containsSampler,
  isBasic,
  sameType,
  type ScalarKind,
  type Type,
  typeName,
  UNSIZED,
} from "../types.ts";

/** Whether components of one kind become another without a constructor. */
function kindConverts(from: ScalarKind, to: ScalarKind, dialect: Dialect): boolean {
  if (to === "float") return (from === "int" || from === "uint") && dialect.has("implicit conversions");
  return from === "int" && to === "uint" && dialect.has("conversions from int to uint");
}

/** Whether a value of one type becomes another, different one without a constructor. */
export function typeConverts(from: Type, to: Type, dialect: Dialect): boolean {
  return isBasic(from) && isBasic(to) && from.rows === to.rows && from.columns === to.columns &&
    kindConverts(from.scalar, to.scalar, dialect);
}

/** The value as the type, if it is that or converts to it. */
export function tryConvert(value: Expression, type: Type, dialect: Dialect): Expression | undefined {
  if (sameType(value.type, type)) return value;
  return typeConverts(value.type, type, dialect) ? construct(type, [value]) : undefined;
}

/** The value as the type; `role` says in the error what it was for. */
export function convert(value: Expression, type: Type, dialect: Dialect, at: Position, role: string): Expression {
  return tryConvert(value, type, dialect) ??
    fail(at, `cannot use '${typeName(value.type)}' as '${typeName(type)}' ${role}`);
}

/** Two operands with one scalar kind, where an implicit conversion of either can give them that. */
export function balance(left: Expression, right: Expression, dialect: Dialect): [Expression, Expression] {
  const [a, b] = [left.type, right.type];
  if (!isBasic(a) || !isBasic(b) || a.scalar === b.scalar) return [left, right];
  const recast = (value: Expression, { rows }: BasicType, kind: ScalarKind) =>
    construct(basicType(kind, rows), [value]);
  if (kindConverts(a.scalar, b.scalar, dialect)) return [recast(left, a, b.scalar), right];
  return [left, kindConverts(b.scalar, a.scalar, dialect) ? recast(right, b, a.scalar) : right];
}

function containsArray(type: Type): boolean {
  return type.kind === "array" || (type.kind === "struct" && type.fields.some((field) => containsArray(field.type)));
}

/** Fails unless values of the type can be copied and compared whole. `action` is what the shader tried. */
export function requireCopyable(type: Type, dialect: Dialect, at: Position, action: string): void {
  if (isBasic(type)) return;
  if (type.kind === "void") fail(at, `cannot ${action} 'void'`);
  if (containsSampler(type)) fail(at, `cannot ${action} '${typeName(type)}': samplers have no value`);
  if (type.kind === "array" && type.length === UNSIZED) fail(at, `cannot ${action} an array that has no size yet`);
  if (dialect.has("arrays as values")) return;
  if (dialect.es ? containsArray(type) : type.kind === "array") dialect.require("arrays as values", at);
}
