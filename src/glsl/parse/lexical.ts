/** What single tokens mean, for the parser and for the preprocessor's expressions. */
import { checkLimit, fail } from "../diagnostics.ts";
import type { Dialect } from "../dialect.ts";
import { NEVER } from "../features.ts";
import type { Token } from "../preprocess/lexer.ts";
import { type BasicType, FLOAT, INT, UINT } from "../types.ts";

/** How tightly each binary operator binds, from 1. */
export const BINARY_PRECEDENCE: ReadonlyMap<string, number> = new Map(
  ["||", "^^", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"]
    .flatMap((level, index) => level.split(" ").map((operator) => [operator, index + 1] as const)),
);

const WEBGL_1_TOKEN_LENGTH = 256;
const ES_3_TOKEN_LENGTH = 1024;
const INTEGER = /^(?:(0[0-7]*)|([1-9]\d*|0[xX][\da-fA-F]+))[uU]?$/;
const REAL = /^(?:(?:\d+\.\d*|\.\d+)(?:[eE][-+]?\d+)?|\d+[eE][-+]?\d+)([fF]|lf|LF)?$/;

/** The value of a decimal, octal or hexadecimal literal, however large. */
export function parseInteger(text: string): number | undefined {
  const match = INTEGER.exec(text);
  if (match) return match[1] ? parseInt(match[1], 8) : Number(match[2]);
}

/** The type and value of a number token. */
export function parseNumber(token: Token, dialect: Dialect): { type: BasicType; value: number } {
  const { text } = token;
  const real = REAL.exec(text);
  if (real) {
    if (real[1]?.length === 2) fail(token, `'${text}' needs double precision, which is not supported`);
    if (real[1]) dialect.require("float suffixes", token);
    return { type: FLOAT, value: Math.fround(parseFloat(text)) };
  }
  const value = parseInteger(text) ?? fail(token, `'${text}' is not a valid number`);
  const unsigned = text.endsWith("u") || text.endsWith("U");
  if (unsigned) dialect.require("unsigned integers", token);
  if (value <= 0xffffffff) return unsigned ? { type: UINT, value } : { type: INT, value: value | 0 };
  // The early languages leave the size of an integer open, and its overflow undefined.
  return dialect.since(130, 300) ? fail(token, `'${text}' does not fit in 32 bits`) : { type: INT, value: 0x7fffffff };
}

/** Fails where a token is longer than WebGL, GLSL ES 3.00 or the compiler allows. */
export function checkTokenLength(token: Token, dialect: Dialect): void {
  const { length } = token.text;
  if (length <= WEBGL_1_TOKEN_LENGTH) return;
  const limit = dialect.webgl === 1 ? WEBGL_1_TOKEN_LENGTH : ES_3_TOKEN_LENGTH;
  if (length > limit && (dialect.webgl || dialect.since(NEVER, 300))) {
    fail(token, `'${token.text.slice(0, 20)}...' is longer than ${limit} characters`);
  }
  checkLimit("tokenLength", length, token);
}
