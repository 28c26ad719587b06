/** The types of operators. */
import { fail } from "../diagnostics.ts";
import { isLinearProduct } from "../fold/operators.ts";
import * as nodes from "../nodes.ts";
import type { Token } from "../preprocess/lexer.ts";
import type { ArithmeticOperator, BinaryOperator, Expression } from "../tree.ts";
import { type BasicType, basicType, BOOL, isBasic, sameType, type Type, typeName } from "../types.ts";
import type { Checker } from "./checker.ts";
import { balance, convert, requireCopyable } from "./conversions.ts";
import { checkWritable } from "./lvalues.ts";
import { checkWebGLOperand } from "./webgl_rules.ts";

const INTEGER_OPERATORS = new Set(["%", "<<", ">>", "&", "|", "^", "~"]);

function isNumeric(type: Type): type is BasicType {
  return isBasic(type) && type.scalar !== "bool";
}

/** Whether the type is a scalar or vector of `int` or `uint`. */
export function isInteger(type: Type): type is BasicType {
  return isBasic(type) && (type.scalar === "int" || type.scalar === "uint");
}

/** A prefix or postfix operator; `at` is the operator. */
export function checkUnary(checker: Checker, at: Token, operand: Expression, prefix: boolean): Expression {
  const operator = at.text as "+" | "-" | "!" | "~" | "++" | "--";
  const { type } = operand;
  if (operator === "~") checker.dialect.require("integer operators", at);
  const fits = operator === "!" ? type === BOOL : operator === "~" ? isInteger(type) : isNumeric(type);
  if (!fits) fail(at, `operator '${operator}' cannot take '${typeName(type)}'`);
  if (operator === "+") {
    checker.rvalues.add(operand);
    return operand;
  }
  if (operator !== "++" && operator !== "--") return nodes.unary(operator, operand);
  checkWritable(checker, operand, at);
  return nodes.increment(operator, prefix, operand);
}

/** A binary operator; `at` is the operator. */
export function checkBinary(checker: Checker, at: Token, first: Expression, second: Expression): Expression {
  const operator = at.text as BinaryOperator;
  const [left, right] = prepareOperands(checker, at, operator, first, second);
  const type = binaryType(operator, left.type, right.type) ?? mismatch(at, first, second);
  if (operator === "==" || operator === "!=") requireCopyable(left.type, checker.dialect, at, "compare");
  const dividesByZero = right.kind === "constant" && (operator === "/" || operator === "%") && right.value.includes(0);
  if (dividesByZero && isInteger(type)) checker.reporter.warn(at, "an integer division by zero is undefined");
  return nodes.binary(type, operator, left, right);
}

/** `=` or a compound assignment; `at` is the operator. */
export function checkAssignment(checker: Checker, at: Token, target: Expression, value: Expression): Expression {
  checkWritable(checker, target, at);
  if (at.text === "=") {
    requireCopyable(target.type, checker.dialect, at, "assign");
    return nodes.assign(null, target, convert(value, target.type, checker.dialect, at, "in an assignment"));
  }
  const operator = at.text.slice(0, -1) as ArithmeticOperator;
  const [left, right] = prepareOperands(checker, at, operator, target, value);
  if (binaryType(operator, left.type, right.type) !== target.type) mismatch(at, target, value);
  return nodes.assign(operator, target, right);
}

/** `?:`. */
export function checkConditional(
  checker: Checker,
  at: Token,
  test: Expression,
  a: Expression,
  b: Expression,
): Expression {
  if (test.type !== BOOL) fail(at, `the condition of '?:' must be a bool, not '${typeName(test.type)}'`);
  const [whenTrue, whenFalse] = balance(a, b, checker.dialect);
  if (!sameType(whenTrue.type, whenFalse.type)) mismatch(at, a, b);
  checkWebGLOperand(checker, at, whenTrue.type);
  if (whenTrue.type.kind !== "void") requireCopyable(whenTrue.type, checker.dialect, at, "select");
  return nodes.conditional(test, whenTrue, whenFalse);
}

/** The comma operator, which only the older languages allow in constant expressions. */
export function checkSequence(checker: Checker, at: Token, left: Expression, right: Expression): Expression {
  checkWebGLOperand(checker, at, left.type);
  checkWebGLOperand(checker, at, right.type);
  checker.commas++;
  const folds = left.kind === "constant" && right.kind === "constant" && !checker.dialect.since(430, 300);
  return folds ? right : nodes.sequence(left, right);
}

function prepareOperands(
  { dialect }: Checker,
  at: Token,
  operator: BinaryOperator,
  left: Expression,
  right: Expression,
): [Expression, Expression] {
  if (INTEGER_OPERATORS.has(operator)) dialect.require("integer operators", at);
  return operator === "<<" || operator === ">>" ? [left, right] : balance(left, right, dialect);
}

function mismatch(at: Token, left: Expression, right: Expression): never {
  const operator = at.text === "?" ? "?:" : at.text;
  fail(at, `operator '${operator}' cannot take '${typeName(left.type)}' and '${typeName(right.type)}'`);
}

function binaryType(operator: BinaryOperator, left: Type, right: Type): Type | undefined {
  switch (operator) {
    case "==":
    case "!=":
      return sameType(left, right) ? BOOL : undefined;
    case "&&":
    case "||":
    case "^^":
      return left === BOOL && right === BOOL ? BOOL : undefined;
    case "<":
    case ">":
    case "<=":
    case ">=":
      return left === right && left.kind === "scalar" && left !== BOOL ? BOOL : undefined;
    case "<<":
    case ">>":
      return isInteger(left) && isInteger(right) && (right.rows === 1 || right.rows === left.rows) ? left : undefined;
  }
  if (!isNumeric(left) || !isNumeric(right) || left.scalar !== right.scalar) return undefined;
  if (left.scalar === "float" && INTEGER_OPERATORS.has(operator)) return undefined;
  if (operator === "*" && isLinearProduct(left, right)) return productType(left, right);
  return left.kind === "scalar" ? right : right.kind === "scalar" || left === right ? left : undefined;
}

function productType(left: BasicType, right: BasicType): Type | undefined {
  if (left.kind === "vector") return left.rows === right.rows ? basicType("float", right.columns) : undefined;
  return left.columns === right.rows ? basicType("float", left.rows, right.columns) : undefined;
}
