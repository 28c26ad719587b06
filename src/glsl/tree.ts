/**
 * The typed tree that the checker builds and the back end reads. Names are resolved to `Variable` and `ShaderFunction`
 * objects, overloads are chosen, and each implicit conversion is a `construct` node. Nothing changes a finished tree.
 */
import type { Interpolation, Precision, Type } from "./types.ts";

/** A programmable stage. */
export type Stage = "vertex" | "fragment";

/**
 * A constant of any type, as its scalars in order: matrices column by column, arrays and structs member by member.
 * Floats are rounded to 32 bits and may be infinite or NaN; a `uint` is not negative; a `bool` is 0 or 1.
 */
export type ConstantValue = readonly number[];

/** Where a variable lives. `attribute` and `varying` become `in` and `out`. */
export type Storage = "local" | "parameter" | "global" | "uniform" | "in" | "out";

/**
 * A variable; the object is its identity, and names need not be unique.
 *
 * An interface block is one variable whose type is a struct, or an array of structs, named as the block is. Where the
 * block has no instance name, the variable takes the block's name and each use of a member is a `field` of it.
 */
export interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly storage: Storage;
  /** Declared by the language (`gl_*`). */
  readonly builtin: boolean;
  /** Declared `const`. */
  readonly readonly: boolean;
  /** The value of a `const` variable, where its initialiser is a constant expression. */
  readonly value?: ConstantValue;
  /** A uniform's initialiser. */
  readonly initialValue?: ConstantValue;
  /** A parameter's direction. */
  readonly direction?: "in" | "out" | "inout";
  readonly precision?: Precision;
  /** Absent where no qualifier was written. */
  readonly interpolation?: Interpolation;
  readonly centroid?: boolean;
  readonly invariant?: boolean;
  readonly location?: number;
  /** A fragment output's blend source. */
  readonly index?: number;
  readonly binding?: number;
  readonly block?: BlockInfo;
}

/** What an interface block has beyond its members. */
export interface BlockInfo {
  readonly name: string;
  readonly hasInstanceName: boolean;
  readonly layout: "std140" | "shared" | "packed";
}

/** A function of the shader. Overloads share a name. */
export interface ShaderFunction {
  readonly name: string;
  readonly returnType: Type;
  /** A parameter without a name has the name "". */
  readonly parameters: readonly Variable[];
  /** Always present in a linked program. Control may reach the end of a function that has a result. */
  readonly body?: readonly Statement[];
}

/** What every expression has. */
interface Typed {
  readonly type: Type;
  /** Whether evaluating it may write to a variable or call a function of the shader. */
  readonly effects: boolean;
  /** The height of its tree, at most `COMPILER_LIMITS.expressionDepth`. */
  readonly depth: number;
}

/** A literal or a folded expression, of any type but a sampler. No other node has only constant operands. */
export interface Constant extends Typed {
  readonly kind: "constant";
  readonly value: ConstantValue;
  /** The shader's own `const` variable, where the expression is just its name. */
  readonly variable?: Variable;
}

/** A use of a variable that has no constant value. */
export interface VariableReference extends Typed {
  readonly kind: "variable";
  readonly variable: Variable;
}

/** `-x`, `!x` or `~x`. A unary plus leaves no node. */
export interface Unary extends Typed {
  readonly kind: "unary";
  readonly operator: "-" | "!" | "~";
  readonly operand: Expression;
}

/** `++x`, `x++`, `--x` or `x--`, on any numeric scalar, vector or matrix. */
export interface Increment extends Typed {
  readonly kind: "increment";
  readonly operator: "++" | "--";
  readonly prefix: boolean;
  readonly target: Expression;
}

/** The operators that have a compound assignment. */
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "<<" | ">>" | "&" | "|" | "^";
/** All operators with two operands but the comma. */
export type BinaryOperator = ArithmeticOperator | "<" | ">" | "<=" | ">=" | "==" | "!=" | "&&" | "||" | "^^";

/**
 * Both operands have one scalar kind, except in shifts. A scalar may meet a vector or a matrix. `*` between a matrix
 * and a matrix or vector is the linear product. `==` and `!=` take any type without samplers and give one `bool`.
 */
export interface Binary extends Typed {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

/** `target = value`, or `target += value` and the like. The target is a variable under fields, indices and swizzles. */
export interface Assignment extends Typed {
  readonly kind: "assign";
  readonly operator: ArithmeticOperator | null;
  readonly target: Expression;
  readonly value: Expression;
}

/** `condition ? whenTrue : whenFalse`, of any type, `void` too. */
export interface Conditional extends Typed {
  readonly kind: "conditional";
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** `left, right`. */
export interface Sequence extends Typed {
  readonly kind: "sequence";
  readonly left: Expression;
  readonly right: Expression;
}

/**
 * A constructor or a conversion, with GLSL's rules: for a scalar, vector or matrix the arguments are of any basic
 * types and the last may have spare components. For a struct or array they have exactly the members' types.
 */
export interface Construct extends Typed {
  readonly kind: "construct";
  readonly args: readonly Expression[];
}

/**
 * A call of a function of the shader. Arguments have their parameters' types, with one exception: the argument of an
 * `out` parameter may have another scalar kind (`out int` into a `float`), and is then converted on the way out.
 */
export interface Call extends Typed {
  readonly kind: "call";
  readonly callee: ShaderFunction;
  readonly args: readonly Expression[];
}

/**
 * A call of a built-in function, by its name in GLSL 3.30 or ES 3.00; the argument types tell the overload. Older
 * texture functions are renamed (`texture2DProjLodEXT` is `textureProjLod`), and `shadow2D` and its kin keep
 * their `vec4` result. `ftransform()` and `fma` become arithmetic, and `noise1` to `noise4` become zero.
 * Only `modf` has an `out` parameter.
 */
export interface BuiltinCall extends Typed {
  readonly kind: "builtin";
  readonly name: string;
  readonly args: readonly Expression[];
}

/** `base[index]` on an array, matrix or vector. The index is an `int` or `uint`, in range where it is constant. */
export interface Index extends Typed {
  readonly kind: "index";
  readonly base: Expression;
  readonly index: Expression;
}

/** `base.name` on a struct or block. */
export interface FieldAccess extends Typed {
  readonly kind: "field";
  readonly base: Expression;
  /** The position in the struct's `fields`. */
  readonly field: number;
}

/** `base.zyx`. The base is a vector and never another swizzle. */
export interface Swizzle extends Typed {
  readonly kind: "swizzle";
  readonly base: Expression;
  readonly components: readonly number[];
}

/** Any expression. */
export type Expression =
  | Constant
  | VariableReference
  | Unary
  | Increment
  | Binary
  | Assignment
  | Conditional
  | Sequence
  | Construct
  | Call
  | BuiltinCall
  | Index
  | FieldAccess
  | Swizzle;

/** Declares one variable. That of a `const` with a value has a `constant` initialiser. */
export interface Declaration {
  readonly kind: "declare";
  readonly variable: Variable;
  readonly initializer?: Expression;
}

/** `if`. An `else if` is an `otherwise` that holds one `if`. A constant condition leaves only its branch. */
export interface If {
  readonly kind: "if";
  readonly condition: Expression;
  readonly then: readonly Statement[];
  readonly otherwise: readonly Statement[];
}

/** `for`, and `while` as a `for` with a condition alone. A condition that declares a variable moves into the body. */
export interface For {
  readonly kind: "for";
  readonly setup: readonly Statement[];
  readonly condition?: Expression;
  readonly step?: Expression;
  readonly body: readonly Statement[];
}

/** `do ... while`. */
export interface DoWhile {
  readonly kind: "do";
  readonly body: readonly Statement[];
  readonly condition: Expression;
}

/** Adjacent labels and the statements after them. Control falls into the next clause, and so do its declarations. */
export interface SwitchClause {
  readonly labels: readonly (number | "default")[];
  readonly body: readonly Statement[];
}

/** `switch` on an `int` or `uint`. */
export interface Switch {
  readonly kind: "switch";
  readonly selector: Expression;
  readonly clauses: readonly SwitchClause[];
}

/** Any statement. Each list of statements is a scope. */
export type Statement =
  | Declaration
  | If
  | For
  | DoWhile
  | Switch
  | { readonly kind: "block"; readonly body: readonly Statement[] }
  | { readonly kind: "expression"; readonly expression: Expression }
  | { readonly kind: "return"; readonly value?: Expression }
  | { readonly kind: "break" | "continue" | "discard" };
