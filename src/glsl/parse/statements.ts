/** Parses statements. */
import { checkLimit } from "../diagnostics.ts";
import type { Cursor } from "./cursor.ts";
import { atDeclaration, parseConditionDeclaration, parseDeclaration } from "./declarations.ts";
import { parseExpression } from "./expressions.ts";
import type { ExpressionSyntax, IfSyntax, LoopSyntax, StatementSyntax } from "./syntax.ts";

/** The statements between `{` and `}`. */
export function parseBlock(cursor: Cursor): StatementSyntax[] {
  const body: StatementSyntax[] = [];
  cursor.expect("{");
  cursor.enter();
  while (!cursor.accept("}")) {
    if (cursor.token.kind === "end") cursor.unexpected("'}'");
    const statement = cursor.recovering(parseStatement);
    if (statement) body.push(statement);
  }
  return cursor.leave(body);
}

function parseStatement(cursor: Cursor): StatementSyntax {
  const at = cursor.token;
  if (cursor.at("{")) return { kind: "block", at, body: parseBlock(cursor) };
  const keyword = at.kind === "keyword" ? at.text : "";
  switch (keyword) {
    case "if":
      return parseIf(cursor);
    case "for":
      return parseFor(cursor);
    case "while":
      return parseWhile(cursor);
    case "do":
      return parseDo(cursor);
    case "switch":
      return { kind: "switch", at: cursor.advance(), selector: parseParenthesised(cursor), body: parseBlock(cursor) };
    case "case":
    case "default": {
      cursor.advance();
      const value = keyword === "case" ? parseExpression(cursor) : undefined;
      cursor.expect(":");
      return { kind: "label", at, value };
    }
    case "return":
      return { kind: "return", at: cursor.advance(), value: parseOptionalExpression(cursor, ";") };
    case "break":
    case "continue":
    case "discard":
      cursor.advance();
      cursor.expect(";");
      return { kind: keyword, at };
    default:
      return parseSimpleStatement(cursor);
  }
}

function parseSimpleStatement(cursor: Cursor): StatementSyntax {
  if (atDeclaration(cursor)) return parseDeclaration(cursor);
  return { kind: "expression", at: cursor.token, value: parseOptionalExpression(cursor, ";") };
}

/** The body of an `if` or a loop. Braces count their own nesting. */
function parseSubstatement(cursor: Cursor): StatementSyntax {
  if (cursor.at("{")) return parseStatement(cursor);
  cursor.enter();
  return cursor.leave(parseStatement(cursor));
}

function parseOptionalExpression(cursor: Cursor, terminator: string): ExpressionSyntax | undefined {
  const expression = cursor.at(terminator) ? undefined : parseExpression(cursor);
  cursor.expect(terminator);
  return expression;
}

function parseParenthesised(cursor: Cursor): ExpressionSyntax {
  cursor.expect("(");
  const expression = parseExpression(cursor);
  cursor.expect(")");
  return expression;
}

function parseIf(cursor: Cursor): IfSyntax {
  const [at, condition, then] = [cursor.advance(), parseParenthesised(cursor), parseSubstatement(cursor)];
  if (!cursor.accept("else")) return { kind: "if", at, condition, then };
  if (!cursor.at("if")) return { kind: "if", at, condition, then, otherwise: parseSubstatement(cursor) };
  checkLimit("elseIfChain", ++cursor.elseIfs, cursor.token);
  const otherwise = parseIf(cursor);
  cursor.elseIfs--;
  return { kind: "if", at, condition, then, otherwise };
}

function parseCondition(cursor: Cursor): LoopSyntax["condition"] {
  return atDeclaration(cursor) ? parseConditionDeclaration(cursor) : parseExpression(cursor);
}

function parseFor(cursor: Cursor): LoopSyntax {
  const at = cursor.advance();
  cursor.expect("(");
  const setup = parseSimpleStatement(cursor);
  const condition = cursor.at(";") ? undefined : parseCondition(cursor);
  cursor.expect(";");
  const step = parseOptionalExpression(cursor, ")");
  return { kind: "loop", at, setup, condition, step, body: parseSubstatement(cursor) };
}

function parseWhile(cursor: Cursor): LoopSyntax {
  const at = cursor.advance();
  cursor.expect("(");
  const condition = parseCondition(cursor);
  cursor.expect(")");
  return { kind: "loop", at, condition, body: parseSubstatement(cursor) };
}

function parseDo(cursor: Cursor): LoopSyntax {
  const [at, body] = [cursor.advance(), parseSubstatement(cursor)];
  cursor.expect("while");
  const condition = parseParenthesised(cursor);
  cursor.expect(";");
  return { kind: "loop", at, condition, body };
}
