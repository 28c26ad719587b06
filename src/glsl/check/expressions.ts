/** Turns the syntax of an expression into a typed tree. */
import { explainMissingVariable, isInBuiltinBlock } from "../builtins/variables.ts";
import { checkLimit, fail } from "../diagnostics.ts";
import * as nodes from "../nodes.ts";
import type { CallSyntax, ExpressionSyntax, OperatorSyntax } from "../parse/syntax.ts";
import type { Token } from "../preprocess/lexer.ts";
import type { Expression } from "../tree.ts";
import { componentCount, INT, isBasic, typeName, UINT } from "../types.ts";
import { checkCall } from "./calls.ts";
import type { Checker } from "./checker.ts";
import { checkConstructor } from "./constructors.ts";
import { checkAssignment, checkBinary, checkConditional, checkSequence, checkUnary } from "./operators.ts";
import { checkIndex, checkLength, checkMember } from "./selections.ts";
import { findType, resolveType } from "./type_specifiers.ts";

/** Checks an expression. */
function checkExpression(checker: Checker, syntax: ExpressionSyntax): Expression {
  checkLimit("expressionDepth", ++checker.expressionDepth, syntax.at);
  const result = checkByKind(checker, syntax);
  checker.expressionDepth--;
  checkLimit("expressionDepth", result.depth, syntax.at);
  if (result.kind === "constant" && !result.variable && !isBasic(result.type)) {
    checker.charge(componentCount(result.type), syntax.at);
  }
  return result;
}

function checkByKind(checker: Checker, syntax: ExpressionSyntax): Expression {
  const { at } = syntax;
  switch (syntax.kind) {
    case "literal":
      return nodes.constant(syntax.type, [syntax.value]);
    case "name":
      return checkName(checker, at);
    case "prefix":
    case "postfix":
      return checkUnary(checker, at, checkValue(checker, syntax.operand), syntax.kind === "prefix");
    case "binary":
    case "assign":
    case "sequence":
      return checkOperator(checker, syntax);
    case "conditional": {
      const [test, a, b] = [syntax.condition, syntax.whenTrue, syntax.whenFalse].map((x) => checkValue(checker, x));
      return checkConditional(checker, at, test, a, b);
    }
    case "call":
      return checkCallOrConstructor(checker, syntax);
    case "index":
      return checkIndex(checker, at, checkExpression(checker, syntax.base), checkValue(checker, syntax.index));
    case "member":
      return checkMember(checker, at, checkExpression(checker, syntax.base));
    case "length":
      return checkLength(checker, at, checkExpression(checker, syntax.base));
  }
}

/** Checks an expression that is used whole, which an interface block cannot be. */
export function checkValue(checker: Checker, syntax: ExpressionSyntax): Expression {
  const value = checkExpression(checker, syntax);
  const whole = value.kind === "index" ? value.base : value;
  if (whole.kind === "variable" && whole.variable.block) {
    fail(syntax.at, `block '${whole.variable.name}' has no value; name one of its members`);
  }
  if (!isBasic(value.type)) checker.charge(componentCount(value.type), syntax.at);
  return value;
}

const OPERATOR_CHECKS = { binary: checkBinary, assign: checkAssignment, sequence: checkSequence };

/** A long sum nests to the left, so that side is walked in a loop, to spare the stack. */
function checkOperator(checker: Checker, syntax: OperatorSyntax): Expression {
  const chain = [syntax];
  let first = syntax.left;
  for (; first.kind === "binary" || first.kind === "sequence"; first = first.left) chain.push(first);
  checkLimit("expressionDepth", chain.length, syntax.at);
  let result = checkValue(checker, first);
  for (let i = chain.length - 1; i >= 0; i--) {
    const { kind, at, right } = chain[i];
    result = OPERATOR_CHECKS[kind](checker, at, result, checkValue(checker, right));
  }
  return result;
}

function checkName(checker: Checker, name: Token): Expression {
  const item = checker.scope.find(name.text);
  if (item && item.kind !== "variable") fail(name, `'${name.text}' is not a variable`);
  const variable = item?.variable ?? (name.text.startsWith("gl_") ? checker.builtinVariable(name.text) : undefined) ??
    checker.undeclared(name, explainMissingVariable(name.text, checker.dialect));
  if (checker.builtinBlock?.has(variable.name) === false && isInBuiltinBlock(variable, checker.dialect)) {
    fail(name, `'${name.text}' was left out when its block was redeclared`);
  }
  if (variable.storage !== "local" && variable.storage !== "parameter") checker.used.add(variable);
  const whole = nodes.reference(variable);
  return item?.field === undefined ? whole : nodes.field(whole, item.field);
}

function checkCallOrConstructor(checker: Checker, syntax: CallSyntax): Expression {
  const { at, sizes } = syntax;
  const type = sizes.length ? resolveType(checker, syntax) : findType(checker, at);
  const args = syntax.args.map((arg) => checkValue(checker, arg));
  return type ? checkConstructor(checker, at, type, args) : checkCall(checker, at, args);
}

/** The value of an integer constant expression; `role` names it in errors. */
export function checkIntegerConstant(checker: Checker, syntax: ExpressionSyntax, role: string): number {
  const { builtinCalls, commas, dialect } = checker;
  const value = checkValue(checker, syntax);
  if (value.kind !== "constant" || (checker.commas > commas && dialect.since(120, 300))) {
    fail(syntax.at, `${role} must be a constant expression`);
  }
  if (checker.builtinCalls > builtinCalls) dialect.require("built-in calls in constant expressions", syntax.at);
  if (value.type !== INT && value.type !== UINT) {
    fail(syntax.at, `${role} must be an integer, not '${typeName(value.type)}'`);
  }
  return value.value[0];
}
