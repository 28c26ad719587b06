/** What the back end needs to know about a stage's code. It is the same for every variant, so it is found once. */
import {
  componentCount,
  type ConstantValue,
  type Declaration,
  type Expression,
  isBasic,
  type LinkedStage,
  type ShaderFunction,
  type Variable,
} from "../glsl/mod.ts";
import { forEachChild, rootVariable, walkStatements } from "../glsl/walk.ts";

/** Facts about one stage. */
export interface Analysis {
  /** Variables that are written other than by their initialiser. */
  readonly assigned: ReadonlySet<Variable>;
  /** Expressions that change a variable or discard. Calling a function that does neither is no effect. */
  readonly effectful: ReadonlySet<Expression>;
  /** Expressions that sample a texture or call a function: too dear to evaluate where GLSL would skip them. */
  readonly costly: ReadonlySet<Expression>;
  /** The constants and variables in which an array is indexed at run time. */
  readonly indexedArrays: readonly Expression[];
  readonly constantInitializers: ReadonlyMap<Variable, ConstantValue>;
  /** Whether `gl_FragCoord.y` is read. */
  readonly readsWindowY: boolean;
  /** Scalars in all its arrays and structs but the uniforms. */
  readonly variableComponents: number;
}

const analyses = new WeakMap<LinkedStage, Analysis>();

/** The facts about a stage. */
export function analyse(stage: LinkedStage): Analysis {
  let analysis = analyses.get(stage);
  if (!analysis) analyses.set(stage, analysis = new Analyser(stage));
  return analysis;
}

/** Whether the callee writes to the argument of this parameter. */
export function isOutput({ direction }: Variable): boolean {
  return direction === "out" || direction === "inout";
}

/** What is left of an expression without the fields and array elements that it selects. */
export function aggregateRoot(expression: Expression): Expression {
  while (expression.kind === "field" || (expression.kind === "index" && expression.base.type.kind === "array")) {
    expression = expression.base;
  }
  return expression;
}

/** The arguments or operands that an expression writes to. */
function targetsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "assign":
    case "increment":
      return [expression.target];
    case "call":
      return expression.args.filter((_, i) => isOutput(expression.callee.parameters[i]));
    case "builtin":
      return expression.name === "modf" ? [expression.args[1]] : [];
    default:
      return [];
  }
}

class Analyser implements Analysis {
  readonly assigned = new Set<Variable>();
  readonly effectful = new Set<Expression>();
  readonly costly = new Set<Expression>();
  readonly indexedArrays: Expression[] = [];
  readonly constantInitializers = new Map<Variable, ConstantValue>();
  readsWindowY = false;
  variableComponents = 0;
  /** Functions that write a global or discard. */
  readonly #impure = new Set<ShaderFunction>();
  readonly #fragCoord: Variable | undefined;

  constructor(stage: LinkedStage) {
    this.#fragCoord = stage.builtins.get("gl_FragCoord");
    for (const global of stage.globals) {
      if (global.variable.storage !== "uniform") this.#declare(global);
      if (global.initializer) this.#visit(global.initializer, stage.main);
    }
    for (const owner of stage.functions) {
      walkStatements(owner.body!, (expression) => this.#visit(expression, owner), (statement) => {
        if (statement.kind === "discard") this.#impure.add(owner);
        if (statement.kind === "declare") this.#declare(statement);
      });
    }
  }

  #declare({ variable, initializer }: Declaration): void {
    if (isBasic(variable.type)) return;
    this.variableComponents += componentCount(variable.type);
    if (initializer?.kind === "constant") this.constantInitializers.set(variable, initializer.value);
  }

  #visit(expression: Expression, owner: ShaderFunction): void {
    const { kind } = expression;
    if (kind === "variable") this.readsWindowY ||= expression.variable === this.#fragCoord;
    if (kind === "swizzle" && expression.base.kind === "variable" && !expression.components.includes(1)) return;
    if (kind === "call" || (kind === "builtin" && expression.args[0]?.type.kind === "sampler")) {
      this.costly.add(expression);
    }
    if (kind === "index" && expression.base.type.kind === "array" && expression.index.kind !== "constant") {
      const root = aggregateRoot(expression);
      if (root.kind === "constant" || root.kind === "variable") this.indexedArrays.push(root);
    }
    forEachChild(expression, (child) => {
      this.#visit(child, owner);
      if (this.costly.has(child)) this.costly.add(expression);
      if (child.effects && this.effectful.has(child)) this.effectful.add(expression);
    });
    if (!expression.effects) return;
    if (kind === "call" && this.#impure.has(expression.callee)) {
      this.effectful.add(expression);
      this.#impure.add(owner);
    }
    for (const target of targetsOf(expression)) {
      const variable = rootVariable(target)!;
      this.assigned.add(variable);
      this.effectful.add(expression);
      if (variable.storage !== "local" && variable.storage !== "parameter") this.#impure.add(owner);
    }
  }
}
