/** Parses expressions. */
import { fail } from "../diagnostics.ts";
import type { Token } from "../preprocess/lexer.ts";
import { BOOL, keywordType } from "../types.ts";
import type { Cursor } from "./cursor.ts";
import { BINARY_PRECEDENCE, parseNumber } from "./lexical.ts";
import type { ArraySizes, ExpressionSyntax } from "./syntax.ts";

const ASSIGNMENT_OPERATORS = new Set(["=", "+=", "-=", "*=", "/=", "%=", "<<=", ">>=", "&=", "|=", "^="]);
const PREFIX_OPERATORS = new Set(["+", "-", "!", "~", "++", "--"]);
const NO_SIZES: ArraySizes = [];

/** Whether the token is a keyword that names a type. */
export function isTypeKeyword(token: Token): boolean {
  return token.kind === "keyword" && keywordType(token.text) !== undefined;
}

/** An expression, commas included. */
export function parseExpression(cursor: Cursor): ExpressionSyntax {
  let left = parseAssignment(cursor);
  while (cursor.at(",")) left = { kind: "sequence", at: cursor.advance(), left, right: parseAssignment(cursor) };
  return left;
}

/** An expression without a comma at its top. */
export function parseAssignment(cursor: Cursor): ExpressionSyntax {
  cursor.enter();
  const left = parseConditional(cursor);
  if (!ASSIGNMENT_OPERATORS.has(cursor.token.text)) return cursor.leave(left);
  return cursor.leave({ kind: "assign", at: cursor.advance(), left, right: parseAssignment(cursor) });
}

/** An expression without a comma or an assignment at its top, as constant expressions are. */
export function parseConditional(cursor: Cursor): ExpressionSyntax {
  const condition = parseBinary(cursor, 1);
  const at = cursor.accept("?");
  if (!at) return condition;
  const whenTrue = parseExpression(cursor);
  cursor.expect(":");
  return { kind: "conditional", at, condition, whenTrue, whenFalse: parseAssignment(cursor) };
}

/** Any number of `[size]` and `[]`. */
export function parseArraySizes(cursor: Cursor): ArraySizes {
  if (!cursor.at("[")) return NO_SIZES;
  const sizes: (ExpressionSyntax | null)[] = [];
  while (cursor.accept("[")) {
    cursor.enter();
    sizes.push(cursor.leave(cursor.at("]") ? null : parseConditional(cursor)));
    cursor.expect("]");
  }
  return sizes;
}

function parseBinary(cursor: Cursor, minimumPrecedence: number): ExpressionSyntax {
  let left = parseUnary(cursor);
  for (;;) {
    const precedence = BINARY_PRECEDENCE.get(cursor.token.text) ?? 0;
    if (precedence < minimumPrecedence) return left;
    const at = cursor.advance();
    cursor.enter();
    left = cursor.leave({ kind: "binary", at, left, right: parseBinary(cursor, precedence + 1) });
  }
}

function parseUnary(cursor: Cursor): ExpressionSyntax {
  if (!PREFIX_OPERATORS.has(cursor.token.text)) return parsePostfix(cursor, parsePrimary(cursor));
  cursor.enter();
  return cursor.leave({ kind: "prefix", at: cursor.advance(), operand: parseUnary(cursor) });
}

function parsePrimary(cursor: Cursor): ExpressionSyntax {
  const at = cursor.token;
  if (at.kind === "number") return { kind: "literal", at, ...parseNumber(cursor.advance(), cursor.dialect) };
  if (cursor.accept("true") || cursor.accept("false")) {
    return { kind: "literal", at, type: BOOL, value: at.text === "true" ? 1 : 0 };
  }
  if (cursor.accept("(")) {
    const inner = parseExpression(cursor);
    cursor.expect(")");
    return inner;
  }
  if (at.kind !== "identifier" && !isTypeKeyword(at)) cursor.unexpected("an expression");
  const isCall = at.kind === "keyword" || cursor.peekPastBrackets().text === "(";
  cursor.advance();
  return isCall
    ? { kind: "call", at, sizes: parseArraySizes(cursor), args: parseArguments(cursor) }
    : { kind: "name", at };
}

function parseArguments(cursor: Cursor): ExpressionSyntax[] {
  const args: ExpressionSyntax[] = [];
  cursor.expect("(");
  if (cursor.at("void") && cursor.peek(1).text === ")") cursor.advance();
  if (!cursor.at(")")) { do args.push(parseAssignment(cursor)); while (cursor.accept(",")); }
  cursor.expect(")");
  return args;
}

function parsePostfix(cursor: Cursor, base: ExpressionSyntax): ExpressionSyntax {
  for (;;) {
    if (cursor.at("[")) {
      base = { kind: "index", at: cursor.advance(), base, index: parseExpression(cursor) };
      cursor.expect("]");
    } else if (cursor.accept(".")) {
      const at = cursor.expectName();
      const isMethod = cursor.at("(");
      if (isMethod && (at.text !== "length" || parseArguments(cursor).length)) fail(at, "the only method is length()");
      base = { kind: isMethod ? "length" : "member", at, base };
    } else if (cursor.at("++") || cursor.at("--")) base = { kind: "postfix", at: cursor.advance(), operand: base };
    else return base;
  }
}
