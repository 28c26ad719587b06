/** Runs the directives of a shader and expands its macros. */
import { checkLimit, fail, FatalError, type Reporter } from "../diagnostics.ts";
import type { Dialect } from "../dialect.ts";
import { checkTokenLength, parseInteger } from "../parse/lexical.ts";
import { DirectiveExpression } from "./directive_expression.ts";
import { Lexer, type Token, tokenAt } from "./lexer.ts";
import { type Macro, MacroExpander, MacroTable, sameMacro, tokenSource } from "./macros.ts";

/** The tokens that the parser reads, with `end` as the last. Sets the dialect's version and extensions. */
export function preprocess(source: string, dialect: Dialect, reporter: Reporter): Token[] {
  return new Preprocessor(source, dialect, reporter).run();
}

/** An `#if` that is still open. */
interface Conditional {
  readonly at: Token;
  /** Whether the current branch is compiled. */
  active: boolean;
  /** Whether no later branch can be. */
  settled: boolean;
  sawElse: boolean;
}

const EXTENSION_BEHAVIOURS = ["require", "enable", "warn", "disable"];

class Preprocessor {
  readonly #lexer: Lexer;
  readonly #macros = new MacroTable();
  readonly #conditionals: Conditional[] = [];
  #active = true;
  #atLineStart = true;
  #versionIsFixed = false;
  #sawCode = false;
  #openBraces = 0;

  constructor(source: string, readonly dialect: Dialect, readonly reporter: Reporter) {
    this.#lexer = new Lexer(source);
  }

  run(): Token[] {
    const expander = new MacroExpander(this.#macros, () => this.#nextCodeToken());
    const tokens: Token[] = [];
    for (let kind = ""; kind !== "end";) {
      const token = expander.next();
      if (token.text === "{") this.#openBraces++;
      else if (token.text === "}") this.#openBraces--;
      tokens.push(token);
      kind = token.kind;
    }
    const open = this.#conditionals.pop();
    if (open) fail(open.at, `#${open.at.text} has no #endif`);
    return tokens;
  }

  #nextCodeToken(): Token {
    for (;;) {
      const token = this.#lexer.next();
      if (token.kind === "newline") this.#atLineStart = true;
      else if (this.#atLineStart && token.text === "#") this.#readDirective(token);
      else if (!this.#active && token.kind !== "end") this.#lexer.skipLine();
      else {
        this.#atLineStart = false;
        if (!this.#versionIsFixed) this.#fixVersion(token);
        this.#sawCode = true;
        this.#macros.charge(1, token);
        return token;
      }
    }
  }

  #readDirective(hash: Token): void {
    const line: Token[] = [];
    for (let token = this.#lexer.next(); token.kind !== "newline" && token.kind !== "end"; token = this.#lexer.next()) {
      this.#macros.charge(1, token);
      line.push(token);
    }
    const name = line.shift();
    if (!this.#versionIsFixed) {
      if (name?.text === "version") this.#version(name, line);
      this.#fixVersion(hash);
      if (name?.text === "version") return;
    }
    try {
      if (name && !this.#runConditional(name, line) && this.#active) this.#runDirective(name, line);
    } catch (error) {
      this.reporter.recover(error);
    }
    this.#active = this.#conditionals.at(-1)?.active ?? true;
  }

  #runDirective(name: Token, line: Token[]): void {
    switch (name.text) {
      case "define":
        return this.#define(name, line);
      case "undef":
        return this.#undefine(name, line);
      case "extension":
        return this.#extension(name, line);
      case "line":
        return this.#line(name, line);
      case "pragma":
        return this.#pragma(name, line);
      case "error":
        return fail(name, `#error ${spell(line)}`);
      case "version":
        throw new FatalError(name, "#version must come before everything else");
      default:
        fail(name, `'#${name.text}' is not a directive of GLSL`);
    }
  }

  /** Runs a directive of the `#if` family, which matter in skipped lines too. Returns false for any other. */
  #runConditional(name: Token, line: Token[]): boolean {
    if (name.text === "if" || name.text === "ifdef" || name.text === "ifndef") {
      const conditional = { at: name, active: false, settled: !this.#active, sawElse: false };
      checkLimit("nesting", this.#conditionals.push(conditional), name);
      if (this.#active) conditional.settled = conditional.active = this.#test(name, line);
      return true;
    }
    if (name.text !== "elif" && name.text !== "else" && name.text !== "endif") return false;
    const conditional = this.#conditionals.at(-1) ?? fail(name, `#${name.text} has no #if`);
    const outerIsActive = this.#conditionals.at(-2)?.active ?? true;
    if (name.text === "endif") this.#conditionals.pop();
    else {
      if (conditional.sawElse) fail(name, `#${name.text} cannot follow #else`);
      conditional.sawElse = name.text === "else";
      conditional.active = !conditional.settled && (conditional.sawElse || this.#test(name, line));
      conditional.settled ||= conditional.active;
    }
    if (name.text !== "elif" && outerIsActive) expectLength(name, line, 0);
    return true;
  }

  #test(name: Token, line: Token[]): boolean {
    if (name.text === "if" || name.text === "elif") return this.#evaluate(name, line, 1)[0] !== 0;
    const defined = this.#macros.has(macroName(name, line).text);
    expectLength(name, line, 1);
    return defined === (name.text === "ifdef");
  }

  /** The values of the one to `most` expressions on a directive's line. */
  #evaluate(name: Token, line: Token[], most: number): number[] {
    const expander = new MacroExpander(this.#macros, tokenSource(line, name));
    try {
      const expression = new DirectiveExpression(expander, this.dialect.es || name.text === "line");
      const values = [expression.evaluate()];
      while (values.length < most && !expression.atEnd) values.push(expression.evaluate());
      expression.expectEnd();
      return values;
    } finally {
      expander.abandon();
    }
  }

  #version(name: Token, line: Token[]): void {
    const version = /^[1-9]\d*$/.test(line[0]?.text) ? parseInteger(line[0].text) : undefined;
    if (!version) fail(name, "#version needs a number, such as 330 or 300 es");
    if (line.length > 1) expectLength(name, line, 2);
    this.dialect.setVersion(version, line[1]?.text, name);
    if (this.dialect.webgl && version === 300 && name.line > 1) fail(name, "#version 300 es must be on the first line");
  }

  /** Defines the macros that depend on the version, once no `#version` can come. */
  #fixVersion(at: Token): void {
    this.#versionIsFixed = true;
    const { dialect } = this;
    const extensions = dialect.supportedExtensions();
    // Rectangle textures are older than #extension, so desktop drivers have them on from the start.
    if (extensions.includes("GL_ARB_texture_rectangle")) dialect.enabled.add("GL_ARB_texture_rectangle");
    const flags: string[] = ["__LINE__", "__FILE__", ...extensions];
    if (dialect.es) flags.push("GL_ES");
    if (dialect.since(130, 100)) flags.push("GL_FRAGMENT_PRECISION_HIGH");
    if (!dialect.es && dialect.version >= 150) {
      flags.push(dialect.compatibility ? "GL_compatibility_profile" : "GL_core_profile");
    }
    const predefine = (name: string, value: number) =>
      this.#macros.set(name, { body: [tokenAt(at, "number", `${value}`, true)], predefined: true, expanding: false });
    for (const flag of flags) predefine(flag, 1);
    predefine("__VERSION__", dialect.version);
  }

  #define(directive: Token, line: Token[]): void {
    const name = macroName(directive, line);
    this.#checkMacroName(name, "defined");
    const parameters = line[1]?.text === "(" && !line[1].spaceBefore ? new Map<string, number>() : undefined;
    const body = line.slice(parameters ? readParameters(name, line, parameters) : 1);
    for (const token of line) checkTokenLength(token, this.dialect);
    const paste = body.find((token) => token.text === "##");
    if (paste && this.dialect.es) fail(paste, "GLSL ES has no '##' operator");
    if (paste && (paste === body[0] || body.at(-1)!.text === "##")) fail(paste, "'##' needs a token on each side");
    if (parameters && body.some((token) => token.text === "#")) fail(name, "GLSL has no '#' operator");
    const macro: Macro = { parameters, body, predefined: false, expanding: false };
    const earlier = this.#macros.get(name.text);
    if (earlier && !sameMacro(earlier, macro)) fail(name, `macro '${name.text}' is already defined differently`);
    if (!earlier) this.#macros.set(name.text, macro);
  }

  #undefine(directive: Token, line: Token[]): void {
    const name = macroName(directive, line);
    expectLength(directive, line, 1);
    this.#checkMacroName(name, "undefined");
    this.#macros.delete(name.text);
  }

  #checkMacroName(name: Token, action: string): void {
    if (name.text.startsWith("GL_") || name.text === "defined" || this.#macros.get(name.text)?.predefined) {
      fail(name, `'${name.text}' is reserved and cannot be ${action}`);
    }
    if (name.text.includes("__")) this.reporter.warn(name, `names with '__', such as '${name.text}', are reserved`);
  }

  #extension(directive: Token, line: Token[]): void {
    const [name, colon, behaviour] = line;
    if (name?.kind !== "identifier" || colon?.text !== ":" || !EXTENSION_BEHAVIOURS.includes(behaviour?.text)) {
      fail(directive, "expected '#extension name : behaviour', with require, enable, warn or disable");
    }
    expectLength(directive, line, 3);
    const { dialect } = this;
    if (this.#sawCode && !dialect.appendixA) fail(directive, "#extension must come before any code");
    const supported = dialect.supportedExtensions();
    const named = name.text === "all" ? supported : supported.filter((extension) => extension === name.text);
    if (name.text === "all") {
      if (behaviour.text === "require" || behaviour.text === "enable") fail(name, `cannot ${behaviour.text} 'all'`);
    } else if (!named.length) {
      const message = `extension '${name.text}' is not supported`;
      if (behaviour.text === "require") fail(name, message);
      this.reporter.warn(name, message);
    }
    for (const extension of named) {
      if (behaviour.text === "disable") dialect.enabled.delete(extension);
      else dialect.enabled.add(extension);
    }
  }

  #line(directive: Token, line: Token[]): void {
    const [number, file = this.#lexer.file] = this.#evaluate(directive, line, 2);
    if (number < 0 || file < 0) fail(directive, "#line takes no negative number");
    // Before 3.30 the number is that of the directive's own line.
    this.#lexer.line = this.dialect.since(330, 100) ? number : number + 1;
    this.#lexer.file = file;
  }

  #pragma(directive: Token, line: Token[]): void {
    const text = line.map((token) => token.text).join(" ");
    if (this.#openBraces > 0 && !this.dialect.es && /^(debug|optimize) \( (on|off) \)$/.test(text)) {
      fail(directive, `#pragma ${line[0].text} must stand outside functions`);
    }
    if (text !== "STDGL invariant ( all )") return;
    if (this.dialect.stage === "fragment" && this.dialect.since(120, 300)) {
      fail(directive, "'invariant(all)' is not allowed in a fragment shader");
    }
    this.dialect.invariantAll = true;
  }
}

function spell(tokens: Token[]): string {
  return tokens.map(({ text, spaceBefore }) => spaceBefore ? ` ${text}` : text).join("").trim();
}

function macroName(directive: Token, [name]: Token[]): Token {
  return name?.kind === "identifier" ? name : fail(name ?? directive, `#${directive.text} needs the name of a macro`);
}

function expectLength(directive: Token, line: Token[], length: number): void {
  if (line.length > length) fail(line[length], `unexpected '${line[length].text}' after #${directive.text}`);
}

/** Fills in the parameters of `name(a, b)`, and returns where the body starts. */
function readParameters(name: Token, line: Token[], parameters: Map<string, number>): number {
  if (line[2]?.text === ")") return 3;
  for (let i = 2;; i += 2) {
    const [parameter, separator] = [line[i], line[i + 1]?.text];
    if (parameter?.kind !== "identifier" || (separator !== "," && separator !== ")")) {
      fail(parameter ?? name, `the parameters of macro '${name.text}' must be names between commas`);
    }
    if (parameters.has(parameter.text)) fail(parameter, `macro '${name.text}' has two parameters '${parameter.text}'`);
    parameters.set(parameter.text, parameters.size);
    if (separator === ")") return i + 2;
  }
}
