/** Writes GLSL statements. Each writer returns whether WGSL can tell that control never goes on to the next. */
import {
  type Declaration,
  type Expression,
  type For,
  type If,
  type Statement,
  type Type,
  VOID,
} from "../../glsl/mod.ts";
import { walkStatements } from "../../glsl/walk.ts";
import { type Link, writeChain } from "../code/branch_chain.ts";
import { countTo, type FunctionBuilder } from "../code/function_builder.ts";
import { immutable, mutable, prefix } from "../code/value.ts";
import { zero } from "./constants.ts";
import type { ExpressionWriter } from "./expressions.ts";
import { writeSwitch } from "./switch.ts";

/**
 * Mesa nests all that follows a `return` in an `else`, and gets more than 80 levels wrong. It does not do so inside a
 * loop, so a function with more returns than this is written in one that runs once.
 */
const MAX_PLAIN_RETURNS = 32;

/** Writes the statements of one function. */
export class StatementWriter {
  readonly expressions: ExpressionWriter;
  readonly out: FunctionBuilder;
  readonly #returnType: Type;
  #loopDepth = 0;

  constructor(expressions: ExpressionWriter, returnType: Type) {
    this.expressions = expressions;
    this.out = expressions.out;
    this.#returnType = returnType;
  }

  /** Writes statements up to the first that control cannot pass. */
  list(statements: readonly Statement[]): boolean {
    for (const statement of statements) if (this.#statement(statement)) return true;
    return false;
  }

  /** Writes the body of a function. */
  functionBody(body: readonly Statement[]): void {
    let returns = 0;
    walkStatements(body, () => {}, ({ kind }) => returns += Number(kind === "return"));
    if (returns > MAX_PLAIN_RETURNS) this.#inOneTurn(body);
    else if (!this.list(body) && this.#returnType !== VOID) this.#returnDefault();
  }

  /** The last `return` comes after the loop, which would be optimised away if it ended in a jump. */
  #inOneTurn(body: readonly Statement[]): void {
    const { out, expressions } = this;
    const last = body.at(-1)!;
    const result = this.#returnType === VOID ? undefined : out.variable(this.#returnType, "result");
    countTo(out, 1, () => {
      if (!result || last.kind !== "return") this.list(body);
      else if (!this.list(body.slice(0, -1))) out.assign(result, expressions.value(last.value!));
    });
    if (result) out.line(`return ${result.code};`);
  }

  /** Returns zero, which stands for what GLSL leaves undefined. */
  #returnDefault(): void {
    this.out.line(this.#returnType === VOID ? "return;" : `return ${zero(this.out.module, this.#returnType).code};`);
  }

  #statement(statement: Statement): boolean {
    const { out, expressions } = this;
    switch (statement.kind) {
      case "declare":
        this.declare(statement);
        return false;
      case "expression":
        expressions.perform(statement.expression);
        return false;
      case "block":
        return statement.body.length > 0 && out.block("", () => this.list(statement.body));
      case "if":
        return this.#if(statement);
      case "for":
      case "do":
        this.#loopDepth++;
        out.names.scope(() =>
          statement.kind === "for" ? this.#for(statement) : this.#testedAtEnd(statement.body, [], statement.condition)
        );
        this.#loopDepth--;
        return false;
      case "switch":
        writeSwitch(this, statement);
        return false;
      case "return":
        this.#return(statement.value);
        return true;
      case "discard":
        out.line("discard;");
        // In WGSL the invocation runs on, which a loop that only `discard` ends would do for ever.
        if (this.#loopDepth > 0) this.#returnDefault();
        return this.#loopDepth > 0;
      case "break":
      case "continue":
        out.line(`${statement.kind};`);
        return true;
    }
  }

  #return(value: Expression | undefined): void {
    if (value && value.type !== VOID) return this.out.line(`return ${this.expressions.value(value).code};`);
    if (value) this.expressions.perform(value);
    this.#returnDefault();
  }

  /** Declares a local. One that a `switch` has declared in advance is only initialised. */
  declare({ variable, initializer }: Declaration): void {
    const { out, expressions } = this;
    if (variable.value || expressions.context.layout.tableOffsets.has(variable)) return;
    const { type } = variable;
    const declared = expressions.locals.get(variable);
    if (declared) return initializer && out.assign(declared, expressions.value(initializer));

    // naga zeroes a variable once for each call, not once for each turn of a loop.
    const value = initializer
      ? expressions.value(initializer)
      : this.#loopDepth > 0
      ? zero(out.module, type)
      : undefined;
    const name = out.names.claimInScope(variable.name);
    // naga folds a `let` of a constant, and may then reject what it leads to. It copies a `let` array for each index.
    const isLet = value && !value.constant && type.kind !== "array" && !expressions.analysis.assigned.has(variable);
    if (value) out.line(`${isLet ? "let" : "var"} ${name} = ${value.code};`);
    else out.line(`var ${name}: ${out.module.types.name(type)};`);
    expressions.locals.set(variable, (isLet ? immutable : mutable)(name, type));
  }

  #if(statement: If): boolean {
    const links: Link[] = [];
    let rest: readonly Statement[] = [statement];
    while (rest.length === 1 && rest[0].kind === "if") {
      const { condition, then, otherwise } = rest[0];
      links.push({ condition: () => this.expressions.value(condition), body: () => this.list(then) });
      rest = otherwise;
    }
    return writeChain(this.out, links, () => this.list(rest));
  }

  #for({ setup, condition, step, body }: For): void {
    const { out, expressions } = this;
    const start = out.capture(() => this.list(setup)).lines;
    // Chrome rejects a loop that has neither a condition nor a `break`.
    const test = out.capture(() => condition ? expressions.value(condition).code : "true");
    const advance = out.capture(() => step && expressions.perform(step)).lines;
    const fitsHeader = test.lines.length === 0 && advance.length <= 1;
    const startsInHeader = fitsHeader && start.length === 1 && advance.length === 1;

    const loop = () => {
      if (!startsInHeader) out.append(start);
      if (fitsHeader) {
        const header = advance.length === 0
          ? `while ${test.result}`
          : `for (${startsInHeader ? start[0] : ";"} ${test.result}; ${advance[0].slice(0, -1)})`;
        return void out.block(header, () => this.list(body));
      }
      // Testing once before the loop and then at the end of each turn also avoids a fault of Mesa 22, which leaves
      // `while (++i != 0)` at once where `i` starts at 0.
      out.append(test.lines);
      out.block(`if ${test.result}`, () => this.#testedAtEnd(body, advance, condition));
    };
    if (startsInHeader || start.length === 0) loop();
    else out.block("", loop);
  }

  #testedAtEnd(body: readonly Statement[], advance: readonly string[], condition: Expression | undefined): void {
    const { out } = this;
    out.block("loop", () => {
      this.list(body);
      out.block("continuing", () => {
        out.append(advance);
        out.line(`break if ${condition ? prefix("!", this.expressions.basic(condition)).code : "false"};`);
      });
    });
  }
}
