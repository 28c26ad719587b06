/** Finds what `main` reaches: the functions, and the globals that they read and write. */
import { calleesOf, orderByCalls } from "../call_graph.ts";
import { checkLimit, NOWHERE } from "../diagnostics.ts";
import type { Expression, ShaderFunction, Statement, Variable } from "../tree.ts";
import { forEachChild, walkStatements } from "../walk.ts";
import { refuseUndefined } from "./definitions.ts";
import { refuse } from "./link_error.ts";
import type { MergedStage } from "./merge.ts";

/** The parts of a uniform that the code reads: all of it, or some fields and elements. */
class PartsRead {
  #whole = false;
  /** By field or element; `undefined` stands for a computed index. */
  readonly #parts = new Map<number | undefined, PartsRead>();

  /** Notes a read of the part at this path. */
  add(path: readonly (number | undefined)[], depth = 0): void {
    if (depth === path.length) this.#whole = true;
    if (this.#whole) return;
    if (!this.#parts.has(path[depth])) this.#parts.set(path[depth], new PartsRead());
    this.#parts.get(path[depth])!.add(path, depth + 1);
  }

  /** Whether anything in the part at this path is read. */
  touches(path: readonly number[], depth = 0): boolean {
    return this.#whole || depth === path.length ||
      [path[depth], undefined].some((step) => this.#parts.get(step)?.touches(path, depth + 1));
  }
}

/** A merged stage, and what its `main` reaches. */
export class ReachedStage {
  /** Callees before their callers, with `main` as the last. */
  readonly functions: readonly ShaderFunction[];
  readonly reads: Set<Variable> = new Set();
  readonly writes: Set<Variable> = new Set();
  /** All globals that the linked stage must declare. The interface adds those that it names. */
  readonly kept: Set<Variable> = new Set();
  readonly partsRead: Map<Variable, PartsRead> = new Map();
  discards = false;
  /** The size of each function with its calls expanded. */
  readonly #sizes = new Map<ShaderFunction, number>();
  #size = 0;

  constructor(readonly merged: MergedStage) {
    const { globals, main } = merged;
    // Initialisers with effects run whether or not their variables are used.
    const startUp = globals.filter(({ initializer }) => initializer?.effects);
    const body: Statement[] = [...startUp];
    const ordered = orderByCalls([{ ...main, body }, main], calleesOf, () => NOWHERE).filter((each) =>
      each.body !== body
    );
    if (ordered.at(-1) !== main) refuse("recursion is not allowed: the initialiser of a global calls 'main'");
    this.functions = ordered;
    for (const reached of ordered) this.#visitFunction(reached);
    const initializers = new Map(globals.map(({ variable, initializer }) => [variable, initializer]));
    for (const { variable } of startUp) this.kept.add(variable);
    // The loop also meets the globals that it adds.
    for (const variable of this.kept) {
      const initializer = initializers.get(variable);
      if (initializer) this.#read(initializer);
    }
    checkLimit("expandedNodes", this.#size, NOWHERE);
  }

  /** The stage's globals of one storage, in order, whether or not they are reached. */
  declared(storage: Variable["storage"]): Variable[] {
    return this.merged.globals.map(({ variable }) => variable).filter((variable) => variable.storage === storage);
  }

  #visitFunction(reached: ShaderFunction): void {
    if (!reached.body) refuseUndefined(reached);
    this.#size = 0;
    let statements = 0;
    walkStatements(reached.body, this.#read, ({ kind }) => {
      checkLimit("statements", ++statements, NOWHERE);
      this.#size++;
      this.discards ||= kind === "discard";
    });
    this.#sizes.set(reached, this.#size);
  }

  readonly #read = (node: Expression): void => {
    this.#size++;
    switch (node.kind) {
      case "constant":
        if (node.variable?.storage === "global") this.kept.add(node.variable);
        if (!node.variable) this.#size += node.value.length - 1;
        return;
      case "variable":
      case "index":
      case "field":
      case "swizzle":
        return this.#access(node, true, false);
      case "increment":
        return this.#access(node.target, true, true);
      case "assign":
        this.#access(node.target, node.operator !== null, true);
        return this.#read(node.value);
      case "call":
        this.#size += this.#sizes.get(node.callee)!;
        return node.callee.parameters.forEach(({ direction }, i) => {
          this.#access(node.args[i], direction !== "out", direction !== "in");
        });
      case "builtin":
        return node.args.forEach((arg, i) => {
          const isResult = node.name === "modf" && i === 1;
          this.#access(arg, !isResult, isResult);
        });
      default:
        forEachChild(node, this.#read);
    }
  };

  /** Notes a use of a variable, or of a part of one; any other expression is just read. */
  #access(node: Expression, reads: boolean, writes: boolean): void {
    const path: (number | undefined)[] = [];
    for (; "base" in node; node = node.base) {
      if (node.kind === "field") path.push(node.field);
      if (node.kind !== "index") continue;
      path.push(node.index.kind === "constant" ? node.index.value[0] : undefined);
      this.#read(node.index);
    }
    if (node.kind !== "variable") return this.#read(node);
    const { variable } = node;
    if (variable.storage === "local" || variable.storage === "parameter") return;
    this.kept.add(variable);
    if (reads) this.reads.add(variable);
    if (writes) this.writes.add(variable);
    if (variable.storage !== "uniform") return;
    if (!this.partsRead.has(variable)) this.partsRead.set(variable, new PartsRead());
    this.partsRead.get(variable)!.add(path.reverse());
  }
}

/** The stages of the program being linked. */
export interface Stages {
  readonly vertex?: ReachedStage;
  readonly fragment?: ReachedStage;
}

/** The stages that are present, the vertex stage first. */
export function presentStages({ vertex, fragment }: Stages): ReachedStage[] {
  return [vertex, fragment].filter((stage) => stage !== undefined);
}
