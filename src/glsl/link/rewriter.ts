/** Copies the trees of several shaders into one, so that what they share becomes one object. */
import type { Declaration, Expression, ShaderFunction, Statement, Variable } from "../tree.ts";
import {
  type ArrayType,
  baseType,
  type BasicType,
  elementType,
  type Field,
  type StructType,
  type Type,
  typeName,
} from "../types.ts";

/** Maps the types, variables and functions of compiled shaders to those of a merged stage. */
export class Rewriter {
  readonly #variables = new Map<Variable, Variable>();
  readonly #structs = new Map<StructType, StructType>();
  readonly #structsByShape = new Map<string, StructType>();
  readonly #structNumbers = new Map<Type, number>();
  readonly #functions = new Map<ShaderFunction, ShaderFunction>();
  readonly #unfinished: [copy: { body?: readonly Statement[] }, original: ShaderFunction][] = [];

  /** `definitionOf` finds the body for a prototype. */
  constructor(readonly definitionOf: (callee: ShaderFunction) => ShaderFunction) {}

  /** Makes every one of a global's declarations stand for `merged`, and gives the variable that they become. */
  mergeGlobal(declarations: readonly Variable[], merged: Variable): Variable {
    const variable = { ...merged, type: this.type(merged.type) };
    for (const declared of declarations) this.#variables.set(declared, variable);
    return variable;
  }

  /** Structs of one name and shape become one. */
  type(type: Type): Type {
    if (type.kind === "array") return { ...type, element: this.type(type.element) };
    if (type.kind !== "struct") return type;
    let struct = this.#structs.get(type);
    if (!struct) {
      const fields = type.fields.map((field) => ({ ...field, type: this.type(field.type) }));
      const shape = `${type.name} ${fields.map((field) => this.#spell(field))}`;
      struct = this.#structsByShape.get(shape) ?? { ...type, fields };
      if (!this.#structsByShape.has(shape)) this.#structNumbers.set(struct, this.#structNumbers.size);
      this.#structsByShape.set(shape, struct);
      this.#structs.set(type, struct);
    }
    return struct;
  }

  /** The merged stage's variable. */
  variable(variable: Variable): Variable {
    return this.#variables.get(variable) ?? this.mergeGlobal([variable], variable);
  }

  /** The merged stage's function. Its body is there after `finish`. */
  function(callee: ShaderFunction): ShaderFunction {
    const original = this.definitionOf(callee);
    if (!this.#functions.has(original)) {
      const parameters = original.parameters.map((parameter) => this.variable(parameter));
      const copy = { name: original.name, returnType: this.type(original.returnType), parameters, body: undefined };
      this.#functions.set(original, copy);
      this.#unfinished.push([copy, original]);
    }
    return this.#functions.get(original)!;
  }

  /** Copies the bodies of all the functions met, and of those that they call. */
  finish(): void {
    for (const [copy, { body }] of this.#unfinished) copy.body = body && this.#statements(body);
  }

  /** A copy of a declaration. */
  declaration({ variable, initializer }: Declaration): Declaration {
    return { kind: "declare", variable: this.variable(variable), initializer: this.#optional(initializer) };
  }

  #spell({ name, type, interpolation, rowMajor }: Field): string {
    return [name, typeName(type), this.#structNumbers.get(baseType(type)), interpolation, rowMajor].join(" ");
  }

  #statements(list: readonly Statement[]): Statement[] {
    return list.map((statement) => this.#statement(statement));
  }

  #statement(node: Statement): Statement {
    switch (node.kind) {
      case "declare":
        return this.declaration(node);
      case "expression":
        return { ...node, expression: this.#expression(node.expression) };
      case "return":
        return { ...node, value: this.#optional(node.value) };
      case "block":
        return { ...node, body: this.#statements(node.body) };
      case "if": {
        const [then, otherwise] = [this.#statements(node.then), this.#statements(node.otherwise)];
        return { ...node, condition: this.#expression(node.condition), then, otherwise };
      }
      case "for": {
        const [setup, body] = [this.#statements(node.setup), this.#statements(node.body)];
        return { ...node, setup, condition: this.#optional(node.condition), step: this.#optional(node.step), body };
      }
      case "do":
        return { ...node, body: this.#statements(node.body), condition: this.#expression(node.condition) };
      case "switch": {
        const clauses = node.clauses.map(({ labels, body }) => ({ labels, body: this.#statements(body) }));
        return { ...node, selector: this.#expression(node.selector), clauses };
      }
      default:
        return node;
    }
  }

  #optional(node: Expression | undefined): Expression | undefined {
    return node && this.#expression(node);
  }

  /** A variable's array may have grown, so the types of its parts come from the new variable. */
  #expression(node: Expression): Expression {
    const type = this.type(node.type);
    switch (node.kind) {
      case "constant":
        return { ...node, type, variable: node.variable && this.variable(node.variable) };
      case "variable": {
        const variable = this.variable(node.variable);
        return { ...node, type: variable.type, variable };
      }
      case "index": {
        const base = this.#expression(node.base);
        const element = elementType(base.type as ArrayType | BasicType);
        return { ...node, type: element, base, index: this.#expression(node.index) };
      }
      case "field": {
        const base = this.#expression(node.base);
        return { ...node, type: (base.type as StructType).fields[node.field].type, base };
      }
      case "swizzle":
        return { ...node, base: this.#expression(node.base) };
      case "unary":
        return { ...node, operand: this.#expression(node.operand) };
      case "increment":
        return { ...node, target: this.#expression(node.target) };
      case "binary":
      case "sequence":
        return { ...node, type, left: this.#expression(node.left), right: this.#expression(node.right) };
      case "assign":
        return { ...node, type, target: this.#expression(node.target), value: this.#expression(node.value) };
      case "conditional": {
        const [whenTrue, whenFalse] = [this.#expression(node.whenTrue), this.#expression(node.whenFalse)];
        return { ...node, type, condition: this.#expression(node.condition), whenTrue, whenFalse };
      }
      case "construct":
      case "builtin":
        return { ...node, type, args: node.args.map((arg) => this.#expression(arg)) };
      case "call":
        return {
          ...node,
          type,
          callee: this.function(node.callee),
          args: node.args.map((arg) => this.#expression(arg)),
        };
    }
  }
}
