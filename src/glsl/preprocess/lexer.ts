/** Splits source text into preprocessing tokens. */
import { FatalError, type Position } from "../diagnostics.ts";

/** The parser gives `keyword` and `reserved`. `invalid` is a character outside GLSL's set, harmless where skipped. */
export type TokenKind =
  | "identifier"
  | "keyword"
  | "reserved"
  | "number"
  | "punctuation"
  | "invalid"
  | "newline"
  | "end";

/** A token, which is also its own position. */
export interface Token extends Position {
  kind: TokenKind;
  readonly text: string;
  readonly spaceBefore: boolean;
  /** A macro's name met inside its own expansion, which never expands again. */
  readonly frozen: boolean;
}

/** A token at another's position. All tokens are made here, so that they have one shape. */
export function tokenAt(at: Position, kind: TokenKind, text: string, spaceBefore: boolean, frozen = false): Token {
  return { kind, text, spaceBefore, frozen, file: at.file, line: at.line, column: at.column, offset: at.offset };
}

const NUMBER = /0[xX]\w*|\.?\d(?:[eE][-+]|[\w.])*/y;
const PUNCTUATION = /<<=?|>>=?|\+\+|--|&&|\|\||\^\^|##|[-+*/%<>=!&|^]=?|[()[\]{}.,;:?~#]/y;
const UP_TO_SLASH_OR_LINE_END = /[^/\r\n]*/y;
const UP_TO_LINE_END = /[^\r\n]*/y;
const IDENTIFIER = /\w+/y;
const LINE_CONTINUATION = /\\(?:\r\n?|\n)/g;
const [TAB, LF, CR, SPACE, STAR, DOT, SLASH] = [9, 10, 13, 32, 42, 46, 47];

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
}

/** Where a sticky pattern stops matching. */
function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** Reads tokens one at a time, without comments, with a `newline` token at the end of each line. */
export class Lexer {
  /** The number of the line being read; `#line` sets it. */
  line = 1;
  /** The source string number; `#line` sets it. */
  file = 0;
  readonly #text: string;
  /** Where each line continuation was cut out of the text, and how long it was. */
  readonly #splices: { index: number; length: number }[] = [];
  #splicesPassed = 0;
  #charactersCut = 0;
  #index = 0;
  #lineStart = 0;

  constructor(source: string) {
    let cut = 0;
    this.#text = source.replace(LINE_CONTINUATION, ({ length }, offset: number) => {
      this.#splices.push({ index: offset - cut, length });
      cut += length;
      return "";
    });
  }

  /** The next token; `end` for ever once the text is used up. */
  next(): Token {
    const spaceBefore = this.#skipSpace();
    const text = this.#text;
    const start = this.#index;
    const at = this.#position(start);
    if (start >= text.length) return tokenAt(at, "end", "", spaceBefore);
    const code = text.charCodeAt(start);
    if (code === LF || code === CR) {
      this.#index = this.#passLineEnd(start);
      return tokenAt(at, "newline", "\n", spaceBefore);
    }
    const isNumber = isDigit(code) || (code === DOT && isDigit(text.charCodeAt(start + 1)));
    const kind = isLetter(code) ? "identifier" : isNumber ? "number" : "punctuation";
    const end = matchEnd(kind === "identifier" ? IDENTIFIER : isNumber ? NUMBER : PUNCTUATION, text, start);
    if (end === start) return tokenAt(at, "invalid", text[this.#index++], spaceBefore);
    this.#index = end;
    return tokenAt(at, kind, text.slice(start, end), spaceBefore);
  }

  /** Passes the rest of the line without making tokens. Most of an engine's shader is in lines that are skipped. */
  skipLine(): void {
    for (;;) {
      this.#index = matchEnd(UP_TO_SLASH_OR_LINE_END, this.#text, this.#index);
      if (this.#text.charCodeAt(this.#index) !== SLASH) return;
      if (!this.#skipSpace()) this.#index++;
    }
  }

  #position(index: number): Position {
    while (this.#splicesPassed < this.#splices.length && this.#splices[this.#splicesPassed].index <= index) {
      const splice = this.#splices[this.#splicesPassed++];
      this.line++;
      this.#lineStart = Math.max(this.#lineStart, splice.index);
      this.#charactersCut += splice.length;
    }
    const column = index - this.#lineStart + 1;
    return { file: this.file, line: this.line, column, offset: index + this.#charactersCut };
  }

  #passLineEnd(index: number): number {
    const isPair = this.#text.charCodeAt(index) === CR && this.#text.charCodeAt(index + 1) === LF;
    this.line++;
    return this.#lineStart = index + (isPair ? 2 : 1);
  }

  /** Passes blanks and comments, and tells whether there were any. */
  #skipSpace(): boolean {
    const text = this.#text;
    let index = this.#index;
    for (;;) {
      const code = text.charCodeAt(index);
      if (code === SPACE || (code >= TAB && code < CR && code !== LF)) index++;
      else if (code !== SLASH) break;
      else if (text.charCodeAt(index + 1) === STAR) index = this.#skipBlockComment(index);
      else if (text.charCodeAt(index + 1) !== SLASH) break;
      else index = matchEnd(UP_TO_LINE_END, text, index);
    }
    const skipped = index > this.#index;
    this.#index = index;
    return skipped;
  }

  #skipBlockComment(start: number): number {
    const end = this.#text.indexOf("*/", start + 2);
    if (end < 0) throw new FatalError(this.#position(start), "this comment is never closed");
    for (let index = start; index < end;) {
      const code = this.#text.charCodeAt(index);
      index = code === LF || code === CR ? this.#passLineEnd(index) : index + 1;
    }
    return end + 2;
  }
}
