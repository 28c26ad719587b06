/** Statements, and the dispatch of declarations. */
import { fail } from "../diagnostics.ts";
import * as nodes from "../nodes.ts";
import type { DeclarationSyntax, ExpressionSyntax, IfSyntax, LoopSyntax, StatementSyntax } from "../parse/syntax.ts";
import type { Token } from "../preprocess/lexer.ts";
import type { Expression, Statement } from "../tree.ts";
import { BOOL, sameType, typeName, VOID } from "../types.ts";
import { checkBlock, checkBlockDefaults } from "./blocks.ts";
import type { Checker } from "./checker.ts";
import { convert } from "./conversions.ts";
import { checkValue } from "./expressions.ts";
import { checkFunction } from "./functions.ts";
import { checkRequalifiedNames } from "./redeclarations.ts";
import { checkSwitch } from "./switches.ts";
import { checkPrecisionStatement } from "./type_specifiers.ts";
import { checkVariables } from "./variables.ts";
import { checkWebGLLoop } from "./webgl_rules.ts";

/** Checks a declaration, local or global, and gives the variables that it adds. */
export function checkDeclaration(checker: Checker, syntax: DeclarationSyntax): Statement[] {
  if (syntax.kind === "variables") return checkVariables(checker, syntax);
  if (syntax.kind === "function") checkFunction(checker, syntax);
  else if (syntax.kind === "interface") checkBlock(checker, syntax);
  else if (syntax.kind === "precision") checkPrecisionStatement(checker, syntax);
  else if (syntax.names.length) checkRequalifiedNames(checker, syntax);
  else checkBlockDefaults(checker, syntax);
  return [];
}

/** Checks statements in the current scope. A faulty one is reported and left out. */
export function checkStatements(checker: Checker, list: readonly StatementSyntax[]): Statement[] {
  return list.flatMap((syntax) => checker.recovering(() => checkStatement(checker, syntax)) ?? []);
}

function checkStatement(checker: Checker, syntax: StatementSyntax): Statement | Statement[] {
  const { at } = syntax;
  switch (syntax.kind) {
    case "expression":
      return syntax.value ? { kind: "expression", expression: checkValue(checker, syntax.value) } : [];
    case "block":
      return { kind: "block", body: checkScopedBody(checker, syntax) };
    case "if":
      return checkIf(checker, syntax);
    case "loop":
      return checker.scoped(() => checkLoop(checker, syntax));
    case "switch":
      return checkSwitch(checker, syntax);
    case "label":
      return fail(at, `'${at.text}' must stand directly inside a switch`);
    case "return":
      return checkReturn(checker, at, syntax.value);
    case "break":
      if (!checker.loopDepth && !checker.switchDepth) fail(at, "'break' must be inside a loop or a switch");
      return { kind: "break" };
    case "continue":
      if (!checker.loopDepth) fail(at, "'continue' must be inside a loop");
      return { kind: "continue" };
    case "discard":
      if (checker.dialect.stage !== "fragment") fail(at, "only a fragment shader can 'discard'");
      return { kind: "discard" };
    default:
      return checkDeclaration(checker, syntax);
  }
}

/** The statements of a body, with or without braces, in the current scope. */
function checkBody(checker: Checker, body: StatementSyntax): Statement[] {
  return checkStatements(checker, body.kind === "block" ? body.body : [body]);
}

function checkScopedBody(checker: Checker, body: StatementSyntax): Statement[] {
  return checker.scoped(() => checkBody(checker, body));
}

function requireBool(condition: Expression, at: Token): Expression {
  if (condition.type !== BOOL) fail(at, `a condition must be a bool, not '${typeName(condition.type)}'`);
  return condition;
}

/** A faulty condition is reported here, so that the statements under it are still checked. */
function checkCondition(checker: Checker, syntax: ExpressionSyntax): Expression {
  return checker.recovering(() => requireBool(checkValue(checker, syntax), syntax.at)) ?? nodes.constant(BOOL, [0]);
}

/** A branch that a constant condition rules out is checked and then dropped, so that nothing in it is active. */
function checkIf(checker: Checker, syntax: IfSyntax): Statement[] {
  const condition = checkCondition(checker, syntax.condition);
  const then = checkScopedBody(checker, syntax.then);
  const rest = syntax.otherwise;
  const otherwise = !rest ? [] : rest.kind === "if" ? checkIf(checker, rest) : checkScopedBody(checker, rest);
  if (condition.kind !== "constant") return [{ kind: "if", condition, then, otherwise }];
  const body = condition.value[0] ? then : otherwise;
  return body.some(({ kind }) => kind === "declare") ? [{ kind: "block", body }] : body;
}

function checkLoop(checker: Checker, syntax: LoopSyntax): Statement {
  const { at } = syntax;
  const setup = syntax.setup ? checkStatements(checker, [syntax.setup]) : [];
  let condition: Expression | undefined;
  let prologue: Statement[] = [];
  if (syntax.condition?.kind === "variables") prologue = checkDeclaredCondition(checker, syntax.condition);
  else if (syntax.condition) condition = checkCondition(checker, syntax.condition);
  const step = syntax.step && checkValue(checker, syntax.step);
  const index = checkWebGLLoop(checker, at, setup, condition, step);

  if (index) checker.loopIndices.add(index);
  checker.loopDepth++;
  // The body of `for` or `while` shares the scope of the loop's head.
  const body = at.text === "do" ? checkScopedBody(checker, syntax.body) : checkBody(checker, syntax.body);
  checker.loopDepth--;
  if (index) checker.loopIndices.delete(index);

  if (at.text === "do") return { kind: "do", body, condition: condition! };
  if (!prologue.length) return { kind: "for", setup, condition, step, body };
  // The step may read the condition's variable, so that is declared before the loop and set at the top of the body.
  return { kind: "for", setup: [...setup, prologue[0]], step, body: [...prologue.slice(1), { kind: "block", body }] };
}

/** `bool b = test` as a loop's condition: its declaration, then the statements that start each round. */
function checkDeclaredCondition(checker: Checker, syntax: DeclarationSyntax): Statement[] {
  const [declaration] = checkDeclaration(checker, syntax);
  if (declaration?.kind !== "declare") fail(syntax.at, "a condition must declare a new bool");
  const { variable, initializer } = declaration;
  const test = requireBool(nodes.reference(variable), syntax.at);
  const exit: Statement = { kind: "if", condition: nodes.unary("!", test), then: [{ kind: "break" }], otherwise: [] };
  if (variable.value) return [{ kind: "declare", variable, initializer }, exit];
  return [
    { kind: "declare", variable },
    { kind: "expression", expression: nodes.assign(null, test, initializer!) },
    exit,
  ];
}

function checkReturn(checker: Checker, at: Token, syntax: ExpressionSyntax | undefined): Statement {
  const { name, returnType } = checker.currentFunction!;
  checker.returns++;
  if (!syntax) return returnType === VOID ? { kind: "return" } : fail(at, `'${name}' must return a value`);
  const value = checkValue(checker, syntax);
  if (returnType === VOID) fail(at, `'${name}' is void and cannot return a value`);
  if (!sameType(value.type, returnType) && !checker.dialect.has("conversions of return values")) {
    fail(at, `'${name}' must return '${typeName(returnType)}', not '${typeName(value.type)}'`);
  }
  return { kind: "return", value: convert(value, returnType, checker.dialect, at, `as the result of '${name}'`) };
}
