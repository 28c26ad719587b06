/** Builds expression nodes from operands whose types already fit, and folds those that are constant. */
import { foldBuiltin } from "./fold/builtins.ts";
import { foldBinary, foldConstruct, foldUnary } from "./fold/operators.ts";
import type * as tree from "./tree.ts";
import type { Constant, Expression } from "./tree.ts";
import {
  type ArrayType,
  type BasicType,
  basicType,
  componentCount,
  elementType,
  fieldOffset,
  type StructType,
  type Type,
} from "./types.ts";

function isConstant(expression: Expression): expression is Constant {
  return expression.kind === "constant";
}

function depthAbove(operands: readonly Expression[]): number {
  return operands.reduce((depth, operand) => Math.max(depth, operand.depth), 0) + 1;
}

/** The fields that a node takes from its operands. */
function over(operands: readonly Expression[]): { effects: boolean; depth: number } {
  return { effects: operands.some((operand) => operand.effects), depth: depthAbove(operands) };
}

/** A constant. */
export function constant(type: Type, value: tree.ConstantValue, variable?: tree.Variable): Constant {
  return { kind: "constant", type, effects: false, depth: 1, value, variable };
}

/** A use of a variable, which is a constant where the variable has a value. */
export function reference(variable: tree.Variable): Expression {
  const { type, value } = variable;
  if (value) return constant(type, value, variable.builtin ? undefined : variable);
  return { kind: "variable", type, effects: false, depth: 1, variable };
}

/** `-x`, `!x` or `~x`. */
export function unary(operator: tree.Unary["operator"], operand: Expression): Expression {
  const { type, effects, depth } = operand;
  if (isConstant(operand)) return constant(type, foldUnary(operator, operand));
  return { kind: "unary", type, effects, depth: depth + 1, operator, operand };
}

/** `++x` and its kin. */
export function increment(operator: "++" | "--", prefix: boolean, target: Expression): Expression {
  return { kind: "increment", type: target.type, effects: true, depth: target.depth + 1, operator, prefix, target };
}

/** A binary operator whose result has the given type. */
export function binary(type: Type, operator: tree.BinaryOperator, left: Expression, right: Expression): Expression {
  if (isConstant(left) && isConstant(right)) return constant(type, foldBinary(operator, left, right));
  const depth = Math.max(left.depth, right.depth) + 1;
  return { kind: "binary", type, effects: left.effects || right.effects, depth, operator, left, right };
}

/** An assignment. */
export function assign(operator: tree.ArithmeticOperator | null, target: Expression, value: Expression): Expression {
  const depth = Math.max(target.depth, value.depth) + 1;
  return { kind: "assign", type: target.type, effects: true, depth, operator, target, value };
}

/** `?:`, which is constant only where all three operands are. */
export function conditional(condition: Expression, whenTrue: Expression, whenFalse: Expression): Expression {
  if (isConstant(condition) && isConstant(whenTrue) && isConstant(whenFalse)) {
    return condition.value[0] ? whenTrue : whenFalse;
  }
  const { effects, depth } = over([condition, whenTrue, whenFalse]);
  return { kind: "conditional", type: whenTrue.type, effects, depth, condition, whenTrue, whenFalse };
}

/** The comma operator. */
export function sequence(left: Expression, right: Expression): Expression {
  const { effects, depth } = over([left, right]);
  return { kind: "sequence", type: right.type, effects, depth, left, right };
}

/** `value`, after the effects of an operand whose own value is not needed. */
export function afterEffects(operand: Expression, value: Expression): Expression {
  return operand.effects ? sequence(operand, value) : value;
}

/** A constructor or a conversion. */
export function construct(type: Type, args: readonly Expression[]): Expression {
  if (args.every(isConstant)) return constant(type, foldConstruct(type, args));
  const { effects, depth } = over(args);
  return { kind: "construct", type, effects, depth, args };
}

/** A call of a function of the shader. */
export function call(callee: tree.ShaderFunction, args: readonly Expression[]): Expression {
  return { kind: "call", type: callee.returnType, effects: true, depth: depthAbove(args), callee, args };
}

/** A call of a built-in function. */
export function builtinCall(type: BasicType, name: string, args: readonly Expression[]): Expression {
  const value = args.every(isConstant) && foldBuiltin(name, type, args);
  if (value) return constant(type, value);
  const { effects, depth } = over(args);
  return { kind: "builtin", type, effects: effects || name === "modf", depth, name, args };
}

function slice({ value }: Constant, type: Type, offset: number): Constant {
  return constant(type, value.slice(offset, offset + componentCount(type)));
}

/** `base[position]`. */
export function index(base: Expression, position: Expression): Expression {
  const type = elementType(base.type as ArrayType | BasicType);
  if (isConstant(base) && isConstant(position)) return slice(base, type, position.value[0] * componentCount(type));
  const { effects, depth } = over([base, position]);
  return { kind: "index", type, effects, depth, base, index: position };
}

/** A field of a struct or block. */
export function field(base: Expression, position: number): Expression {
  const struct = base.type as StructType;
  const { type } = struct.fields[position];
  if (isConstant(base)) return slice(base, type, fieldOffset(struct, position));
  return { kind: "field", type, effects: base.effects, depth: base.depth + 1, base, field: position };
}

/** Components of a vector. A swizzle of a swizzle becomes one. */
export function swizzle(base: Expression, components: readonly number[]): Expression {
  const type = basicType((base.type as BasicType).scalar, components.length);
  if (isConstant(base)) return constant(type, components.map((i) => base.value[i]));
  if (base.kind === "swizzle") return swizzle(base.base, components.map((i) => base.components[i]));
  return { kind: "swizzle", type, effects: base.effects, depth: base.depth + 1, base, components };
}
