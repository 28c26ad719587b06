/** Macro definitions and their expansion, by the rules of C++. */
import { checkLimit, fail, type Position } from "../diagnostics.ts";
import { Lexer, type Token, tokenAt } from "./lexer.ts";

/** A macro's token counts once for each of this many characters, so that long names cannot multiply without bound. */
const LONG_TOKEN = 16;

/** A `#define`. */
export interface Macro {
  /** Each parameter's position in the list; absent for a macro without parentheses. */
  readonly parameters?: ReadonlyMap<string, number>;
  readonly body: readonly Token[];
  readonly predefined: boolean;
  /** Set while its replacement is being read. */
  expanding: boolean;
}

/** A macro's name and arguments in the source. */
interface MacroUse {
  readonly name: Token;
  readonly args: Token[][];
  /** Where the use ends, which is where the macros in the body expand, `__LINE__` among them. */
  readonly last: Token;
}

/** The macros of one shader, and the count of tokens that bounds their expansion. */
export class MacroTable extends Map<string, Macro> {
  #tokens = 0;

  /** Counts tokens against the compiler's limit. */
  charge(tokens: number, at: Position): void {
    checkLimit("tokens", this.#tokens += tokens, at);
  }
}

/** Whether a redefinition says the same as the first definition, as it must. */
export function sameMacro(a: Macro, b: Macro): boolean {
  const spell = ({ parameters, body }: Macro) =>
    `${parameters && [...parameters.keys()]}:${body.map((t, i) => (i && t.spaceBefore ? " " : "") + t.text).join("")}`;
  return spell(a) === spell(b);
}

/** A source that gives these tokens, then `end`. */
export function tokenSource(tokens: readonly Token[], at: Position): () => Token {
  let index = 0;
  return () => index < tokens.length ? tokens[index++] : tokenAt(at, "end", "", false);
}

/** Reads tokens from a source and replaces the macros among them. */
export class MacroExpander {
  /** Tokens to read before the source, last first. A macro marks the end of its own replacement. */
  readonly #pending: (Token | Macro)[] = [];

  constructor(readonly macros: MacroTable, readonly source: () => Token, readonly depth = 0) {}

  /** Whether the last token read came from a macro. */
  get inExpansion(): boolean {
    return this.#pending.some((item) => "body" in item);
  }

  /** The next token that is not a macro. */
  next(): Token {
    for (;;) {
      const token = this.nextUnexpanded();
      const macro = token.kind === "identifier" && !token.frozen ? this.macros.get(token.text) : undefined;
      if (!macro) return token;
      if (token.text === "__LINE__") return tokenAt(token, "number", `${token.line}`, token.spaceBefore);
      if (token.text === "__FILE__") return tokenAt(token, "number", `${token.file}`, token.spaceBefore);
      if (!this.#expand(token, macro)) return token;
    }
  }

  /** The next token as it stands, which the operand of `defined` needs. */
  nextUnexpanded(): Token {
    while (this.#pending.length) {
      const item = this.#pending.pop()!;
      if ("body" in item) item.expanding = false;
      else if (item.kind !== "identifier" || !this.macros.get(item.text)?.expanding) return item;
      else return tokenAt(item, item.kind, item.text, item.spaceBefore, true);
    }
    return this.source();
  }

  /** Drops what is left of the expansions in progress. */
  abandon(): void {
    for (const item of this.#pending.splice(0)) if ("body" in item) item.expanding = false;
  }

  #expand(name: Token, macro: Macro): boolean {
    let use: MacroUse = { name, args: [], last: name };
    if (macro.parameters) {
      const following = this.nextUnexpanded();
      if (following.text !== "(") {
        this.#pending.push(following);
        return false;
      }
      use = this.#readArguments(name, macro.parameters.size);
    }
    const replacement = this.#substitute(macro, use);
    macro.expanding = true;
    this.#pending.push(macro);
    for (let i = replacement.length - 1; i >= 0; i--) this.#pending.push(replacement[i]);
    return true;
  }

  #readArguments(name: Token, count: number): MacroUse {
    const args: Token[][] = [[]];
    let token: Token;
    for (let depth = 0;;) {
      token = this.nextUnexpanded();
      if (token.kind === "end") fail(name, `the arguments of macro '${name.text}' are never closed`);
      if (token.text === "(") depth++;
      else if (token.text === ")" && depth-- === 0) break;
      if (token.text === "," && depth === 0) args.push([]);
      else args[args.length - 1].push(token);
      this.macros.charge(1, name);
    }
    const given = count === 0 && args.length === 1 && args[0].length === 0 ? 0 : args.length;
    if (given !== count) fail(name, `macro '${name.text}' takes ${count} argument(s), not ${given}`);
    return { name, args, last: token };
  }

  /** The macro's body with its arguments filled in. The body's own tokens take the position of the use. */
  #substitute({ body, parameters }: Macro, { name, args, last }: MacroUse): Token[] {
    const result: Token[] = [];
    const expandedArgs: Token[][] = [];
    let operandStart = 0;
    for (let i = 0; i < body.length; i++) {
      const token = body[i];
      if (token.text === "##") continue;
      const pastes = i > 0 && body[i - 1].text === "##";
      const parameter = parameters?.get(token.text);
      const tokens = parameter === undefined
        ? [tokenAt(this.macros.has(token.text) ? last : name, token.kind, token.text, token.spaceBefore)]
        : pastes || body[i + 1]?.text === "##"
        ? args[parameter]
        : expandedArgs[parameter] ??= this.#expandArgument(name, args[parameter]);
      this.macros.charge(tokens.reduce((sum, { text }) => sum + Math.ceil(text.length / LONG_TOKEN), 1), name);
      if (!pastes) operandStart = result.length;
      const joins = pastes && tokens.length > 0 && result.length > operandStart;
      if (joins) result.push(this.#paste(result.pop()!, tokens[0]));
      for (let k = joins ? 1 : 0; k < tokens.length; k++) result.push(tokens[k]);
    }
    return result;
  }

  #expandArgument(name: Token, argument: Token[]): Token[] {
    checkLimit("macroNesting", this.depth + 1, name);
    const expander = new MacroExpander(this.macros, tokenSource(argument, name), this.depth + 1);
    const tokens: Token[] = [];
    for (let token = expander.next(); token.kind !== "end"; token = expander.next()) tokens.push(token);
    return tokens;
  }

  #paste(left: Token, right: Token): Token {
    const text = left.text + right.text;
    checkLimit("tokenLength", text.length, left);
    const pasted = text.startsWith("/*") ? undefined : new Lexer(text).next();
    if (pasted?.text !== text) fail(left, `pasting '${left.text}' and '${right.text}' does not give one token`);
    return tokenAt(left, pasted.kind, text, left.spaceBefore);
  }
}
