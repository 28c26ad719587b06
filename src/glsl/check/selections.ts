/** Parts of values: indices, fields, swizzles and `length()`. */
import { builtinArrayLimit } from "../builtins/variables.ts";
import { checkLimit, fail } from "../diagnostics.ts";
import * as nodes from "../nodes.ts";
import type { Token } from "../preprocess/lexer.ts";
import type { Expression } from "../tree.ts";
import {
  type ArrayType,
  basicType,
  componentCount,
  containsSampler,
  elementCount,
  INT,
  typeName,
  UINT,
  UNSIZED,
} from "../types.ts";
import type { Checker } from "./checker.ts";
import { hasRepeats } from "./lvalues.ts";
import { checkWebGLIndex } from "./webgl_rules.ts";

const SWIZZLE_SETS = ["xyzw", "rgba", "stpq"];

/** `base[index]`. */
export function checkIndex(checker: Checker, at: Token, base: Expression, index: Expression): Expression {
  const { type } = base;
  const length = elementCount(type) ?? fail(at, `'${typeName(type)}' cannot be indexed`);
  if (index.type !== INT && index.type !== UINT) fail(at, `an index must be an integer, not '${typeName(index.type)}'`);
  if (index.kind !== "constant") checkComputedIndex(checker, at, base, index);
  else {
    const [position] = index.value;
    if (position < 0 || position >= (length || Infinity)) {
      fail(at, `index ${position} is out of range for '${typeName(type)}'`);
    }
    if (length === UNSIZED) growArray(checker, at, base, position + 1);
  }
  return nodes.index(base, index);
}

function growArray(checker: Checker, at: Token, array: Expression, length: number): void {
  const type = array.type as ArrayType;
  checkLimit("variableComponents", length * componentCount(type.element), at);
  if (array.kind === "variable" && array.variable.builtin) {
    const limit = builtinArrayLimit(array.variable.name, checker.dialect.limits);
    if (length > limit) fail(at, `'${array.variable.name}' has at most ${limit} elements`);
  }
  const growth = length - checker.unsizedArrays.get(type)!;
  if (growth <= 0) return;
  checker.charge(growth * componentCount(type.element), at);
  checker.unsizedArrays.set(type, length);
}

function checkComputedIndex(checker: Checker, at: Token, base: Expression, index: Expression): void {
  const { dialect } = checker;
  checkWebGLIndex(checker, at, base, index);
  if (base.type.kind !== "array") return;
  if (base.type.length === UNSIZED) fail(at, "an array without a size takes constant indices only");
  const variable = base.kind === "variable" ? base.variable : undefined;
  // The first languages let a loop index pick a sampler; the later ones took that back.
  const picksSampler = dialect.since(130, 300) && containsSampler(base.type) &&
    (base.type.element.kind === "sampler" || dialect.webgl > 0);
  if (picksSampler || (variable?.block && variable.storage === "uniform")) {
    dialect.require("computed indices into samplers and blocks", at);
  }
  const isOutput = variable?.storage === "out" && dialect.stage === "fragment";
  if (isOutput && dialect.es && (dialect.version >= 300 || dialect.webgl === 2)) {
    fail(at, "an array of fragment outputs takes constant indices only");
  }
}

/** `base.name`; `at` is the name. */
export function checkMember(checker: Checker, at: Token, base: Expression): Expression {
  const { type } = base;
  if (type.kind === "struct") {
    const position = type.fields.findIndex((field) => field.name === at.text);
    return position < 0 ? fail(at, `'${typeName(type)}' has no field '${at.text}'`) : nodes.field(base, position);
  }
  if (type.kind !== "vector" && type.kind !== "scalar") fail(at, `'${typeName(type)}' has no field '${at.text}'`);
  if (type.kind === "scalar") checker.dialect.require("swizzles of scalars", at);
  const set = SWIZZLE_SETS.find((letters) => letters.includes(at.text[0])) ?? "";
  const components = Array.from(at.text.slice(0, 5), (letter) => set.indexOf(letter));
  if (components.length > 4 || components.some((component) => component < 0 || component >= type.rows)) {
    fail(at, `'${at.text}' is not a swizzle of '${type.name}'`);
  }
  if (type.kind === "scalar") {
    return components.length === 1 ? base : nodes.construct(basicType(type.scalar, components.length), [base]);
  }
  const result = nodes.swizzle(base, components);
  if (base.kind === "swizzle" && (hasRepeats(base.components) || checker.rvalues.has(base))) {
    checker.rvalues.add(result);
  }
  return result;
}

/** `base.length()`. */
export function checkLength({ dialect }: Checker, at: Token, base: Expression): Expression {
  const { type } = base;
  const length = elementCount(type) ?? fail(at, `'${typeName(type)}' has no length()`);
  dialect.require(type.kind === "array" ? "arrays as values" : "lengths of vectors and matrices", at);
  if (length === UNSIZED) fail(at, "an array without a size has no length()");
  return nodes.afterEffects(base, nodes.constant(INT, [length]));
}
