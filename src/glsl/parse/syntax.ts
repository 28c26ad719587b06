/** The syntax tree: what the parser read, before names and types are resolved. */
import type { Token } from "../preprocess/lexer.ts";
import type { BasicType } from "../types.ts";

/** The sizes of `[2][]`, outermost first; `null` where the brackets are empty. */
export type ArraySizes = readonly (ExpressionSyntax | null)[];

/** An expression. `at` is its operator, name or literal. */
export type ExpressionSyntax =
  | { readonly kind: "literal"; readonly at: Token; readonly type: BasicType; readonly value: number }
  | { readonly kind: "name"; readonly at: Token }
  | { readonly kind: "prefix" | "postfix"; readonly at: Token; readonly operand: ExpressionSyntax }
  | OperatorSyntax
  | ConditionalSyntax
  | CallSyntax
  | { readonly kind: "index"; readonly at: Token; readonly base: ExpressionSyntax; readonly index: ExpressionSyntax }
  | { readonly kind: "member" | "length"; readonly at: Token; readonly base: ExpressionSyntax };

/** A binary operator, an assignment or a comma. */
export interface OperatorSyntax {
  readonly kind: "binary" | "assign" | "sequence";
  readonly at: Token;
  readonly left: ExpressionSyntax;
  readonly right: ExpressionSyntax;
}

/** `a ? b : c`. */
export interface ConditionalSyntax {
  readonly kind: "conditional";
  readonly at: Token;
  readonly condition: ExpressionSyntax;
  readonly whenTrue: ExpressionSyntax;
  readonly whenFalse: ExpressionSyntax;
}

/** A call or a constructor; `at` names the function or the type. */
export interface CallSyntax {
  readonly kind: "call";
  readonly at: Token;
  readonly sizes: ArraySizes;
  readonly args: readonly ExpressionSyntax[];
}

/** What follows `=` in a declaration. */
export type InitializerSyntax =
  | ExpressionSyntax
  | { readonly kind: "list"; readonly at: Token; readonly items: readonly InitializerSyntax[] };

/** One entry of `layout(...)`. */
export interface LayoutSyntax {
  readonly name: Token;
  readonly value?: ExpressionSyntax;
}

/** One qualifier; `at` is its keyword. */
export interface QualifierSyntax {
  readonly at: Token;
  readonly layout?: readonly LayoutSyntax[];
}

/** A type; `at` is its keyword or name, or `struct`. */
export interface TypeSyntax {
  readonly at: Token;
  readonly sizes: ArraySizes;
  readonly struct?: { readonly name?: Token; readonly members: readonly VariablesSyntax[] };
}

/** One name in a declaration. */
export interface DeclaratorSyntax {
  readonly name: Token;
  readonly sizes: ArraySizes;
  readonly initializer?: InitializerSyntax;
}

/** Variables or members of one type; there may be none, as in `struct S { ... };`. */
export interface VariablesSyntax {
  readonly kind: "variables";
  readonly at: Token;
  readonly qualifiers: readonly QualifierSyntax[];
  readonly type: TypeSyntax;
  readonly declarators: readonly DeclaratorSyntax[];
}

/** A parameter. */
export interface ParameterSyntax {
  readonly qualifiers: readonly QualifierSyntax[];
  readonly type: TypeSyntax;
  readonly name?: Token;
  readonly sizes: ArraySizes;
}

/** A prototype or a definition; `at` is the name. */
export interface FunctionSyntax {
  readonly kind: "function";
  readonly at: Token;
  readonly qualifiers: readonly QualifierSyntax[];
  readonly returnType: TypeSyntax;
  readonly parameters: readonly ParameterSyntax[];
  readonly body?: readonly StatementSyntax[];
}

/** An interface block; `at` is the block's name. */
export interface InterfaceSyntax {
  readonly kind: "interface";
  readonly at: Token;
  readonly qualifiers: readonly QualifierSyntax[];
  readonly members: readonly VariablesSyntax[];
  readonly instance?: DeclaratorSyntax;
}

/** Qualifiers without a type: `invariant a, b;` or `layout(std140) uniform;`. */
export interface RequalifySyntax {
  readonly kind: "requalify";
  readonly at: Token;
  readonly qualifiers: readonly QualifierSyntax[];
  readonly names: readonly Token[];
}

/** `precision highp float;`, where `at` is `highp`. */
export interface PrecisionSyntax {
  readonly kind: "precision";
  readonly at: Token;
  readonly type: TypeSyntax;
}

/** Anything that may stand outside a function. */
export type DeclarationSyntax = VariablesSyntax | FunctionSyntax | InterfaceSyntax | RequalifySyntax | PrecisionSyntax;

/** `if`. */
export interface IfSyntax {
  readonly kind: "if";
  readonly at: Token;
  readonly condition: ExpressionSyntax;
  readonly then: StatementSyntax;
  readonly otherwise?: StatementSyntax;
}

/** `for`, `while` or `do`, as `at` tells. */
export interface LoopSyntax {
  readonly kind: "loop";
  readonly at: Token;
  readonly setup?: StatementSyntax;
  readonly condition?: ExpressionSyntax | VariablesSyntax;
  readonly step?: ExpressionSyntax;
  readonly body: StatementSyntax;
}

/** `switch`; its labels are statements of the body. */
export interface SwitchSyntax {
  readonly kind: "switch";
  readonly at: Token;
  readonly selector: ExpressionSyntax;
  readonly body: readonly StatementSyntax[];
}

/** A statement. An empty one is an `expression` without a value; `default:` is a `label` without one. */
export type StatementSyntax =
  | DeclarationSyntax
  | IfSyntax
  | LoopSyntax
  | SwitchSyntax
  | { readonly kind: "block"; readonly at: Token; readonly body: readonly StatementSyntax[] }
  | { readonly kind: "expression" | "label" | "return"; readonly at: Token; readonly value?: ExpressionSyntax }
  | { readonly kind: "break" | "continue" | "discard"; readonly at: Token };
