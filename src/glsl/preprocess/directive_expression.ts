/** Evaluates the integer expressions of `#if`, `#elif` and `#line`. */
import { checkLimit, fail } from "../diagnostics.ts";
import { foldScalarOperator } from "../fold/operators.ts";
import { BINARY_PRECEDENCE, parseInteger } from "../parse/lexical.ts";
import type { BinaryOperator } from "../tree.ts";
import type { Token } from "./lexer.ts";
import type { MacroExpander } from "./macros.ts";

/** Reads expressions from the rest of a directive's line. */
export class DirectiveExpression {
  #token: Token;
  #nesting = 0;

  /** Where `strict`, as in GLSL ES, a name that is not a macro is an error instead of 0. */
  constructor(readonly expander: MacroExpander, readonly strict: boolean) {
    this.#token = expander.next();
  }

  /** Whether the line is used up. */
  get atEnd(): boolean {
    return this.#token.kind === "end";
  }

  /** Fails unless the line is used up. */
  expectEnd(): void {
    if (!this.atEnd) this.#unexpected(this.#token);
  }

  /** The value of the next expression. What a short circuit skips is not `live`, and cannot fail on its value. */
  evaluate(minimumPrecedence = 1, live = true): number {
    let left = this.#operand(live);
    for (;;) {
      const token = this.#token;
      const precedence = BINARY_PRECEDENCE.get(token.text) ?? 0;
      if (precedence < minimumPrecedence || token.text === "^^") return left;
      const operator = token.text as BinaryOperator;
      this.#advance();
      const decided = (operator === "&&" && left === 0) || (operator === "||" && left !== 0);
      const right = this.evaluate(precedence + 1, live && !decided);
      if (live && right === 0 && (operator === "/" || operator === "%")) fail(token, "division by zero in a directive");
      if (live && (right < 0 || right > 31) && (operator === "<<" || operator === ">>")) {
        fail(token, `a shift by ${right} in a directive is out of range`);
      }
      left = foldScalarOperator(operator, "int", left, right);
    }
  }

  #operand(live: boolean): number {
    checkLimit("nesting", ++this.#nesting, this.#token);
    const value = this.#token.text === "defined" ? this.#defined() : this.#prefixed(this.#advance(), live);
    this.#nesting--;
    return value;
  }

  #prefixed(token: Token, live: boolean): number {
    switch (token.text) {
      case "+":
        return this.#operand(live);
      case "-":
        return -this.#operand(live) | 0;
      case "~":
        return ~this.#operand(live);
      case "!":
        return +!this.#operand(live);
      case "(": {
        const value = this.evaluate(1, live);
        if (this.#token.text !== ")") this.#unexpected(this.#token);
        this.#advance();
        return value;
      }
    }
    if (token.kind === "identifier") {
      return this.strict && live ? fail(token, `'${token.text}' is not defined, and GLSL ES does not take it as 0`) : 0;
    }
    const value = parseInteger(token.text) ?? this.#unexpected(token);
    return value > 0xffffffff ? fail(token, `'${token.text}' does not fit in 32 bits`) : value | 0;
  }

  #defined(): number {
    if (this.strict && this.expander.inExpansion) fail(this.#token, "in GLSL ES 'defined' cannot come from a macro");
    let name = this.expander.nextUnexpanded();
    const parenthesised = name.text === "(";
    if (parenthesised) name = this.expander.nextUnexpanded();
    if (name.kind !== "identifier" || (parenthesised && this.expander.nextUnexpanded().text !== ")")) {
      fail(name, "'defined' takes the name of one macro");
    }
    this.#advance();
    return +this.expander.macros.has(name.text);
  }

  #advance(): Token {
    const token = this.#token;
    this.#token = this.expander.next();
    return token;
  }

  #unexpected(token: Token): never {
    fail(token, token.kind === "end" ? "the directive ends too early" : `unexpected '${token.text}' in a directive`);
  }
}
