/** Parses declarations, and so the whole shader. */
import { fail } from "../diagnostics.ts";
import type { Token } from "../preprocess/lexer.ts";
import type { Cursor } from "./cursor.ts";
import { isTypeKeyword, parseArraySizes, parseAssignment, parseConditional } from "./expressions.ts";
import { explainWord } from "./keywords.ts";
import { parseBlock } from "./statements.ts";
import type {
  DeclarationSyntax,
  DeclaratorSyntax,
  FunctionSyntax,
  InitializerSyntax,
  InterfaceSyntax,
  LayoutSyntax,
  ParameterSyntax,
  QualifierSyntax,
  TypeSyntax,
  VariablesSyntax,
} from "./syntax.ts";

const PRECISIONS = ["lowp", "mediump", "highp"];
const QUALIFIERS = new Set([
  ...["const", "in", "out", "inout", "attribute", "varying", "uniform", "centroid", "flat", "smooth", "noperspective"],
  ...["invariant", "precise", "layout", ...PRECISIONS],
]);

/** All the declarations of a shader. */
export function parseShader(cursor: Cursor): DeclarationSyntax[] {
  const declarations: DeclarationSyntax[] = [];
  while (cursor.token.kind !== "end") {
    // A stray semicolon is in the grammar from 4.60 only, but every driver takes it.
    const declaration = cursor.accept(";") ? undefined : cursor.recovering(parseDeclaration);
    if (declaration) declarations.push(declaration);
  }
  return declarations;
}

/** Whether a declaration starts here, rather than an expression. */
export function atDeclaration(cursor: Cursor): boolean {
  const { token } = cursor;
  if (token.kind === "identifier") return cursor.peekPastBrackets().kind === "identifier";
  if (isTypeKeyword(token)) return cursor.peekPastBrackets().text !== "(";
  return isQualifier(token) || cursor.at("struct") || cursor.at("precision");
}

/** One declaration, with its `;` or its body. */
export function parseDeclaration(cursor: Cursor): DeclarationSyntax {
  const at = cursor.token;
  if (cursor.accept("precision")) {
    if (!PRECISIONS.includes(cursor.token.text)) cursor.unexpected("lowp, mediump or highp");
    return endWithSemicolon(cursor, { kind: "precision", at: cursor.advance(), type: parseType(cursor) });
  }
  const qualifiers = parseQualifiers(cursor);
  if (qualifiers.length) {
    const following = cursor.token.kind === "identifier" ? cursor.peek(1).text : "";
    if (following === "{") return parseInterface(cursor, qualifiers);
    const invariance = at.text === "invariant" || at.text === "precise";
    if (cursor.at(";") || (invariance && (following === ";" || following === ","))) {
      const names = cursor.at(";") ? [] : parseList(cursor, () => cursor.expectName());
      return endWithSemicolon(cursor, { kind: "requalify", at, qualifiers, names });
    }
  }
  const type = parseType(cursor);
  if (cursor.token.kind === "identifier" && cursor.peek(1).text === "(") return parseFunction(cursor, qualifiers, type);
  // The grammar lets the first name of a list be left out: `float, a;`.
  const empty = cursor.at(";");
  cursor.accept(",");
  const declarators = empty ? [] : parseList(cursor, parseDeclarator);
  return endWithSemicolon(cursor, { kind: "variables", at, qualifiers, type, declarators });
}

/** The `bool b = ...` that a loop may have as its condition. */
export function parseConditionDeclaration(cursor: Cursor): VariablesSyntax {
  const at = cursor.token;
  const [qualifiers, type, declarator] = [parseQualifiers(cursor), parseType(cursor), parseDeclarator(cursor)];
  if (!declarator.initializer) cursor.unexpected("'='");
  return { kind: "variables", at, qualifiers, type, declarators: [declarator] };
}

function isQualifier(token: Token): boolean {
  return token.kind === "keyword" && QUALIFIERS.has(token.text);
}

function endWithSemicolon<T>(cursor: Cursor, result: T): T {
  cursor.expect(";");
  return result;
}

function parseList<T>(cursor: Cursor, parseItem: (cursor: Cursor) => T): T[] {
  const items = [parseItem(cursor)];
  while (cursor.accept(",")) items.push(parseItem(cursor));
  return items;
}

function parseQualifiers(cursor: Cursor): QualifierSyntax[] {
  const qualifiers: QualifierSyntax[] = [];
  while (isQualifier(cursor.token)) {
    const at = cursor.advance();
    if (at.text !== "layout") qualifiers.push({ at });
    else {
      cursor.expect("(");
      qualifiers.push({ at, layout: parseList(cursor, parseLayoutEntry) });
      cursor.expect(")");
    }
  }
  return qualifiers;
}

function parseLayoutEntry(cursor: Cursor): LayoutSyntax {
  // `packed`, `shared` and `row_major` are reserved words in some of the versions that have them as layouts.
  const name = cursor.token.kind === "reserved" ? cursor.advance() : cursor.expectName();
  return { name, value: cursor.accept("=") && parseConditional(cursor) };
}

function parseType(cursor: Cursor): TypeSyntax {
  const at = cursor.token;
  if (cursor.accept("struct")) {
    const struct = { name: cursor.acceptName(), members: parseMembers(cursor) };
    return { at, struct, sizes: parseArraySizes(cursor) };
  }
  if (at.kind !== "identifier" && !isTypeKeyword(at)) cursor.unexpected("a type");
  cursor.advance();
  // A qualifier of a later version reads as the name of a type; say so instead of failing at the next word.
  if (at.kind === "identifier" && (cursor.token.kind === "keyword" || (cursor.at("(") && at.text === "layout"))) {
    const explanation = explainWord(at.text, cursor.dialect);
    if (explanation) fail(at, explanation);
  }
  return { at, sizes: parseArraySizes(cursor) };
}

function parseMembers(cursor: Cursor): VariablesSyntax[] {
  const members: VariablesSyntax[] = [];
  cursor.expect("{");
  cursor.enter();
  do {
    const [at, qualifiers, type] = [cursor.token, parseQualifiers(cursor), parseType(cursor)];
    const declarators = parseList(cursor, () => ({ name: cursor.expectName(), sizes: parseArraySizes(cursor) }));
    members.push(endWithSemicolon(cursor, { kind: "variables", at, qualifiers, type, declarators }));
  } while (!cursor.accept("}"));
  return cursor.leave(members);
}

function parseInterface(cursor: Cursor, qualifiers: QualifierSyntax[]): InterfaceSyntax {
  const [at, members, name] = [cursor.advance(), parseMembers(cursor), cursor.acceptName()];
  const instance = name && { name, sizes: parseArraySizes(cursor) };
  return endWithSemicolon(cursor, { kind: "interface", at, qualifiers, members, instance });
}

function parseDeclarator(cursor: Cursor): DeclaratorSyntax {
  const name = cursor.expectName();
  return { name, sizes: parseArraySizes(cursor), initializer: cursor.accept("=") && parseInitializer(cursor) };
}

function parseInitializer(cursor: Cursor): InitializerSyntax {
  const at = cursor.accept("{");
  if (!at) return parseAssignment(cursor);
  cursor.enter();
  const items = [parseInitializer(cursor)];
  while (cursor.accept(",") && !cursor.at("}")) items.push(parseInitializer(cursor));
  cursor.expect("}");
  return cursor.leave({ kind: "list", at, items });
}

function parseFunction(cursor: Cursor, qualifiers: QualifierSyntax[], returnType: TypeSyntax): FunctionSyntax {
  const at = cursor.advance();
  cursor.expect("(");
  if (cursor.at("void") && cursor.peek(1).text === ")") cursor.advance();
  const parameters = cursor.at(")") ? [] : parseList(cursor, parseParameter);
  cursor.expect(")");
  if (!cursor.at("{") && !cursor.at(";")) cursor.unexpected("'{' or ';'");
  const body = cursor.accept(";") ? undefined : parseBlock(cursor);
  return { kind: "function", at, qualifiers, returnType, parameters, body };
}

function parseParameter(cursor: Cursor): ParameterSyntax {
  const [qualifiers, type, name] = [parseQualifiers(cursor), parseType(cursor), cursor.acceptName()];
  return { qualifiers, type, name, sizes: parseArraySizes(cursor) };
}
