/** The parser's place in the tokens, and its way back to safety after a syntax error. */
import { checkLimit, fail, type Reporter } from "../diagnostics.ts";
import type { Dialect } from "../dialect.ts";
import type { Token } from "../preprocess/lexer.ts";
import { classifyWord, explainWord } from "./keywords.ts";
import { checkTokenLength } from "./lexical.ts";

/** Reads a list of tokens that ends with `end`. */
export class Cursor {
  /** The token to be read next. */
  token: Token;
  /** The names in text that a syntax error made us skip. They may have been declared there. */
  readonly skippedNames: Set<string> = new Set();
  /** The `else if` branches that are open. */
  elseIfs = 0;
  /** For the index of each `[`, that of its `]`. */
  readonly #closingBrackets = new Map<number, number>();
  #index = 0;
  #nesting = 0;

  constructor(readonly tokens: readonly Token[], readonly dialect: Dialect, readonly reporter: Reporter) {
    const open: number[] = [];
    tokens.forEach((token, index) => {
      checkTokenLength(token, dialect);
      if (token.kind === "identifier") token.kind = classifyWord(token.text, dialect);
      else if (token.text === "[") open.push(index);
      else if (token.text === "]" && open.length) this.#closingBrackets.set(open.pop()!, index);
    });
    this.token = tokens[0];
  }

  /** A token further on. */
  peek(distance: number): Token {
    return this.tokens[Math.min(this.#index + distance, this.tokens.length - 1)];
  }

  /** The token that follows the next one and any `[...]` after it. It tells `S[2] a` and `S[2](...)` from `a[2]`. */
  peekPastBrackets(): Token {
    let index = this.#index + 1;
    while (this.#closingBrackets.has(index)) index = this.#closingBrackets.get(index)! + 1;
    return this.peek(index - this.#index);
  }

  /** Takes the next token. */
  advance(): Token {
    const { token } = this;
    if (token.kind !== "end") this.token = this.tokens[++this.#index];
    return token;
  }

  /** Whether the next token is this punctuation or keyword. */
  at(text: string): boolean {
    return this.token.text === text && (this.token.kind === "punctuation" || this.token.kind === "keyword");
  }

  /** Takes the next token if it is this punctuation or keyword. */
  accept(text: string): Token | undefined {
    return this.at(text) ? this.advance() : undefined;
  }

  /** Takes the next token, which must be this punctuation or keyword. */
  expect(text: string): Token {
    return this.accept(text) ?? this.unexpected(`'${text}'`);
  }

  /** Takes the next token if it is a name. */
  acceptName(): Token | undefined {
    return this.token.kind === "identifier" ? this.advance() : undefined;
  }

  /** Takes the next token, which must be a name. */
  expectName(): Token {
    return this.acceptName() ?? this.unexpected("a name");
  }

  /** Fails at the next token. */
  unexpected(expected: string): never {
    const { token, dialect } = this;
    if (token.kind === "reserved") fail(token, explainWord(token.text, dialect)!);
    if (token.kind === "invalid") fail(token, `the character ${describeCharacter(token.text)} is not allowed in GLSL`);
    const found = token.kind === "end" ? "the end of the shader" : `'${token.text}'`;
    fail(token, `syntax error: expected ${expected}, found ${found}`);
  }

  /** Goes one level deeper into the grammar; `leave` comes back. */
  enter(): void {
    checkLimit("nesting", ++this.#nesting, this.token);
  }

  /** Comes back from `enter`, and passes the result through. */
  leave<T>(result: T): T {
    this.#nesting--;
    return result;
  }

  /** Parses one statement or declaration. After a syntax error it reports that, skips the rest and gives nothing. */
  recovering<T>(parse: (cursor: Cursor) => T): T | undefined {
    const start = this.#index;
    const nesting = this.#nesting;
    const { elseIfs } = this;
    try {
      return parse(this);
    } catch (error) {
      if (this.token.kind === "end") throw error;
      this.reporter.recover(error);
      this.#nesting = nesting;
      this.elseIfs = elseIfs;
      this.#skipStatement(start);
    }
  }

  /** Moves past the `;` or `}` that ends the statement which began at `start`. */
  #skipStatement(start: number): void {
    const faulty = this.#index;
    let index = start;
    for (let braces = 0, inLoopHead = false; this.tokens[index].kind !== "end"; index++) {
      const { kind, text } = this.tokens[index];
      if (kind === "identifier") this.skippedNames.add(text);
      if (text === "for") inLoopHead = true;
      else if (text === "{" || text === ")") inLoopHead = false;
      if (text === "{") braces++;
      if (text === "}" && --braces < 0 && index > start) break;
      const ends = braces <= 0 && (text === "}" || (text === ";" && !inLoopHead));
      const following = this.tokens[index + 1].text;
      if (ends && index >= faulty && following !== "else" && following !== ";") {
        index++;
        break;
      }
    }
    this.token = this.tokens[this.#index = index];
  }
}

function describeCharacter(text: string): string {
  const code = text.charCodeAt(0);
  return code > 32 && code < 127 ? `'${text}'` : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}
