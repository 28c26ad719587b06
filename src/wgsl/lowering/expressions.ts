/**
 * Writes GLSL expressions. In WGSL an assignment, a comma or a `?:` is no expression, so one of GLSL's may become some
 * statements and a value. Operands are evaluated left to right: one that a later operand could change is bound first.
 *
 * ```glsl
 * y = x + x++;
 * ```
 * ```wgsl
 * let tmp = x;
 * let tmp_1 = x;
 * x += 1.0;
 * y = tmp + tmp_1;
 * ```
 */
import {
  type ArithmeticOperator,
  type BasicType,
  type Binary,
  type BuiltinCall,
  type Conditional,
  type Expression,
  type Variable,
  VOID,
} from "../../glsl/mod.ts";
import type { Analysis } from "../analysis.ts";
import { type Link, writeChain } from "../code/branch_chain.ts";
import type { FunctionBuilder } from "../code/function_builder.ts";
import { type Basic, call, immutable, infix, member, prefix, type Value } from "../code/value.ts";
import type { StageContext } from "../stage_context.ts";
import { type SamplerPath, withSampler } from "../textures/sampler_paths.ts";
import { textureCall } from "../textures/texture_functions.ts";
import { access, samplerPath } from "./access.ts";
import { assignment, increment, placeOf, store } from "./assignments.ts";
import { builtinCall } from "./builtin_functions.ts";
import { userCall } from "./calls.ts";
import { constantValue, namedConstant } from "./constants.ts";
import { construct } from "./constructors.ts";
import type { FunctionInstances } from "./functions.ts";
import { arithmetic, equal, notEqual, unary } from "./operators.ts";

/** The value of an expression whose type is `void`. */
const NOTHING: Value = immutable("", VOID);

/** Writes the expressions of one function. */
export class ExpressionWriter {
  /** The function's parameters and locals. */
  readonly locals: Map<Variable, Value> = new Map();
  /** Where the samplers in the function's parameters come from. */
  readonly samplerParameters: Map<Variable, SamplerPath> = new Map();
  /** Indices that were evaluated to follow an argument's samplers, and that its data must not evaluate again. */
  readonly evaluatedIndices: Map<Expression, Basic> = new Map();

  constructor(
    readonly context: StageContext,
    readonly analysis: Analysis,
    readonly functions: FunctionInstances,
    readonly out: FunctionBuilder,
  ) {}

  hasEffects(expression: Expression): boolean {
    return expression.effects && this.analysis.effectful.has(expression);
  }

  /** The expression's value, after any statements that it needs. */
  value(expression: Expression): Value {
    const value = this.#write(expression);
    // What GLSL does not count as constant, such as `(f(), 0)`, must not meet WGSL's compile-time errors.
    return value.constant && expression.kind !== "constant" ? this.out.copy(value) : this.out.shallow(value);
  }

  basic(expression: Expression): Basic {
    return this.value(expression) as Basic;
  }

  /** Whether operand `index` must be bound before the later ones are evaluated. */
  mustSnapshot(operands: readonly Expression[], index: number): boolean {
    const changes = this.hasEffects(operands[index]);
    for (let i = index + 1; i < operands.length; i++) {
      if (changes ? operands[i].kind !== "constant" : this.hasEffects(operands[i])) return true;
    }
    return false;
  }

  /** The values of some operands, evaluated in order. */
  operands(expressions: readonly Expression[]): Value[] {
    const ordered = expressions.some((expression) => this.hasEffects(expression));
    const values: Value[] = [];
    for (let i = 0; i < expressions.length; i++) {
      const value = this.value(expressions[i]);
      values.push(ordered && this.mustSnapshot(expressions, i) ? this.out.snapshot(value) : value);
    }
    return values;
  }

  /** Evaluates an expression for its effects alone. */
  perform(expression: Expression): void {
    if (!this.hasEffects(expression)) return;
    if (expression.kind === "assign") return void assignment(this, expression, false);
    if (expression.kind === "increment") return void increment(this, expression, false);
    if (expression.kind === "call") return void userCall(this, expression, false);
    if (expression.kind === "sequence") {
      this.perform(expression.left);
      return this.perform(expression.right);
    }
    if (expression.kind === "conditional") {
      return this.#branch(expression, (branch) => this.perform(branch));
    }
    const value = this.value(expression);
    if (!value.simple) this.out.line(`_ = ${value.code};`);
  }

  #write(expression: Expression): Value {
    const { module } = this.context;
    switch (expression.kind) {
      case "constant":
        return expression.variable
          ? namedConstant(module, expression.variable, expression.value)
          : constantValue(module, expression.type, expression.value);
      case "variable":
      case "field":
      case "index":
      case "swizzle":
        return access(this, expression);
      case "unary":
        return unary(expression.operator, this.basic(expression.operand));
      case "binary":
        return this.#binary(expression);
      case "increment":
        return increment(this, expression, true);
      case "assign":
        return assignment(this, expression, true);
      case "conditional":
        return this.#conditional(expression);
      case "sequence":
        this.perform(expression.left);
        return this.value(expression.right);
      case "construct":
        return construct(this.out, expression.type, this.operands(expression.args));
      case "call":
        return userCall(this, expression, true);
      case "builtin":
        return this.#builtin(expression);
    }
  }

  #binary(expression: Binary): Value {
    const { operator, type } = expression;
    if (operator === "&&" || operator === "||") return this.#shortCircuit(expression, operator);
    const [left, right] = this.operands([expression.left, expression.right]) as Basic[];
    if (operator === "==") return equal(this.out, left, right);
    if (operator === "!=" || operator === "^^") return notEqual(this.out, left, right);
    if (["<", ">", "<=", ">="].includes(operator)) return infix(left, operator, right);
    return arithmetic(this.out, left, operator as ArithmeticOperator, right, type as BasicType);
  }

  #shortCircuit({ left, right }: Binary, operator: "&&" | "||"): Value {
    const { out } = this;
    if (!this.hasEffects(right)) {
      let first = this.basic(left);
      const { lines, result } = out.capture(() => this.basic(right));
      // Statements without effects may run needlessly, unless they are dear or may never end.
      if (lines.length === 0 || !this.analysis.costly.has(right)) {
        if (lines.length > 0 && this.hasEffects(left)) first = out.snapshot(first);
        out.append(lines);
        return infix(first, operator, result);
      }
      return this.#guarded(first, operator, () => (out.append(lines), result));
    }
    return this.#guarded(this.basic(left), operator, () => this.basic(right));
  }

  #guarded(first: Basic, operator: "&&" | "||", second: () => Basic): Basic {
    const { out } = this;
    const result = out.copy(first);
    out.block(`if ${(operator === "&&" ? result : prefix("!", result)).code}`, () => out.assign(result, second()));
    return result;
  }

  #conditional(expression: Conditional): Value {
    const { type, condition, whenTrue, whenFalse } = expression;
    if (type === VOID) {
      this.perform(expression);
      return NOTHING;
    }
    if (this.#isSelect(expression)) {
      const [test, yes, no] = this.operands([condition, whenTrue, whenFalse]);
      return call("select", type, [no, yes, test]);
    }
    const result = this.out.variable(type);
    this.#branch(expression, (branch) => this.out.assign(result, this.value(branch)));
    return result;
  }

  /** `select` takes only scalars and vectors, and evaluates both. */
  #isSelect({ type, whenTrue, whenFalse }: Conditional): boolean {
    const isFree = (branch: Expression) => !this.hasEffects(branch) && !this.analysis.costly.has(branch);
    return (type.kind === "scalar" || type.kind === "vector") && isFree(whenTrue) && isFree(whenFalse);
  }

  #branch(expression: Conditional, write: (branch: Expression) => void): void {
    const body = (branch: Expression) => () => {
      write(branch);
      return false;
    };
    const links: Link[] = [];
    let rest: Expression = expression;
    while (rest.kind === "conditional" && (links.length === 0 || !this.#isSelect(rest))) {
      const { condition, whenTrue, whenFalse }: Conditional = rest;
      links.push({ condition: () => this.value(condition), body: body(whenTrue) });
      rest = whenFalse;
    }
    writeChain(this.out, links, body(rest));
  }

  #builtin({ name, args, type }: BuiltinCall): Value {
    const { context, out } = this;
    const resultType = type as BasicType;
    if (args[0]?.type.kind === "sampler") {
      const path = samplerPath(this, args[0]);
      const operands = this.operands(args.slice(1)) as Basic[];
      return withSampler(context, out, path, operands, (bound, args) => {
        return textureCall(context, out, { name, type: resultType, bound, args });
      });
    }
    if (name === "modf") {
      const parts = out.bind(call("modf", type, [this.value(args[0])]), "parts");
      store(out, placeOf(this, args[1], true), member(parts, "whole", type));
      return member(parts, "fract", type);
    }
    const result = builtinCall(out, name, this.operands(args) as Basic[], resultType);
    return context.mirrorsWindowY && name.startsWith("dFdy") ? prefix("-", result) : result;
  }
}
