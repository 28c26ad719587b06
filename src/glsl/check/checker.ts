/** The state that the checks of one shader share. */
import { builtinSignatures } from "../builtins/functions.ts";
import type { BuiltinSignature } from "../builtins/signature.ts";
import { canonicalBuiltinName, createBuiltinVariable } from "../builtins/variables.ts";
import type { FragCoordLayout } from "../compiled_shader.ts";
import { checkLimit, fail, type Position, type Reporter } from "../diagnostics.ts";
import type { Dialect } from "../dialect.ts";
import type { Token } from "../preprocess/lexer.ts";
import type { BlockInfo, Declaration, Expression, ShaderFunction, Variable } from "../tree.ts";
import type { ArrayType } from "../types.ts";
import { type NamedItem, Scope } from "./scope.ts";

/** An object that the checker is still filling in. */
export type Draft<T> = { -readonly [K in keyof T]: T[K] };

/** One shader being checked: its scopes, and what has been found so far. */
export class Checker {
  readonly globalScope: Scope;
  scope: Scope;
  readonly #globals = new Map<Variable, Declaration>();
  /** Each function with the place of its first declaration. */
  readonly functions: Map<Draft<ShaderFunction>, Token> = new Map();
  /** What each function calls, in dead branches too. */
  readonly calls: Map<ShaderFunction, Set<ShaderFunction>> = new Map();
  readonly used: Set<Variable> = new Set();
  /** The outputs that are assigned to, each with the first place. */
  readonly written: Map<Variable, Position> = new Map();
  /** The built-in variables named so far, by their names in the tree. */
  readonly builtins: Map<string, Draft<Variable>> = new Map();
  /** The arrays still without a size, each with the length that its indices need. */
  readonly unsizedArrays: Map<Draft<ArrayType>, number> = new Map();
  /** Nodes that look like l-values and are not, such as `+x`. */
  readonly rvalues: Set<Expression> = new Set();
  /** The indices of the loops around us, where Appendix A applies. */
  readonly loopIndices: Set<Variable> = new Set();
  /** Interface blocks so far, as `storage name`. */
  readonly blockNames: Set<string> = new Set();
  /** What `layout(...) uniform;` has set. */
  blockDefaults: { layout: BlockInfo["layout"]; rowMajor: boolean } = { layout: "shared", rowMajor: false };
  fragCoordLayout?: FragCoordLayout;
  builtinBlock?: Set<string>;
  currentFunction?: ShaderFunction;
  /** The `return` statements of the current function so far. */
  returns = 0;
  loopDepth = 0;
  switchDepth = 0;
  expressionDepth = 0;
  /** How many of these have been met: some versions keep them out of some constant expressions. */
  builtinCalls = 0;
  commas = 0;
  #components = 0;
  readonly #signatures = new Map<string, readonly BuiltinSignature[]>();

  /** `doubtfulNames` stood in faulty declarations, so that their absence is not worth another error. */
  constructor(readonly dialect: Dialect, readonly reporter: Reporter, readonly doubtfulNames: Set<string>) {
    this.scope = this.globalScope = new Scope();
  }

  /** Whether we are outside every function. */
  get atGlobalScope(): boolean {
    return this.scope === this.globalScope;
  }

  /** The global variables, in the order of declaration. */
  get globals(): Declaration[] {
    return [...this.#globals.values()];
  }

  /** Adds a global. One that is declared again moves to the end, since its initialiser may name later ones. */
  addGlobal(declaration: Declaration): void {
    this.#globals.delete(declaration.variable);
    this.#globals.set(declaration.variable, declaration);
  }

  /** Runs `check` in a new scope. */
  scoped<T>(check: () => T): T {
    const outer = this.scope;
    this.scope = new Scope(outer);
    try {
      return check();
    } finally {
      this.scope = outer;
    }
  }

  /** Runs `check`; where it fails, reports that and gives nothing. */
  recovering<T>(check: () => T): T | undefined {
    try {
      return check();
    } catch (error) {
      this.reporter.recover(error);
      this.expressionDepth = 0;
    }
  }

  /** Gives a name its meaning in the current scope. */
  declare(name: Token, item: NamedItem): void {
    this.checkName(name);
    const key = this.keyOf(name.text, item.kind);
    const isTaken = this.scope.own(key) ||
      (item.kind === "struct" && this.scope.own(this.keyOf(name.text, "functions")));
    if (isTaken) fail(name, `'${name.text}' is already declared in this scope`);
    this.scope.add(key, item);
  }

  /** The key of a name in a scope. GLSL 1.10 alone keeps functions apart from variables. */
  keyOf(name: string, kind: NamedItem["kind"]): string {
    return this.dialect.version === 110 && kind === "functions" ? `${name}()` : name;
  }

  /** Fails where a shader may not declare this name. */
  checkName(name: Token): void {
    const { text } = name;
    const { webgl } = this.dialect;
    const prefix = (webgl ? /^(gl|_?webgl)_/ : /^gl_/).exec(text)?.[0];
    if (prefix) fail(name, `'${text}' is reserved, as are all names that start with '${prefix}'`);
    if (!text.includes("__")) return;
    const message = `names with '__', such as '${text}', are reserved`;
    if (webgl && this.dialect.version === 100) fail(name, message);
    this.reporter.warn(name, message);
  }

  /** The built-in variable of this name, if the dialect has one. */
  builtinVariable(sourceName: string): Draft<Variable> | undefined {
    const name = canonicalBuiltinName(sourceName, this.dialect);
    if (!name || this.builtins.has(name)) return name ? this.builtins.get(name) : undefined;
    const variable = createBuiltinVariable(name, this.dialect);
    if (!variable) return undefined;
    this.builtins.set(name, variable);
    if (!variable.value) this.addGlobal({ kind: "declare", variable });
    if (variable.type.kind === "array" && !variable.type.length) this.unsizedArrays.set(variable.type, 0);
    return variable;
  }

  /** The overloads of the built-in function of this name, if any. */
  builtinFunction(name: string): readonly BuiltinSignature[] {
    let signatures = this.#signatures.get(name);
    if (!signatures) this.#signatures.set(name, signatures = builtinSignatures(name, this.dialect));
    return signatures;
  }

  /** Counts the components of a variable, or of a struct or array used whole, against the compiler's limit. */
  charge(components: number, at: Position): void {
    checkLimit("totalComponents", this.#components += components, at);
  }

  /** Fails because a name means nothing here. */
  undeclared(name: Token, explanation?: string): never {
    fail(name, this.doubtfulNames.has(name.text) ? "" : explanation ?? `'${name.text}' is not declared`);
  }
}
