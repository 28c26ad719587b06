/** What WebGL forbids beyond GLSL ES. Each check does nothing outside WebGL. */
import { fail } from "../diagnostics.ts";
import type { Token } from "../preprocess/lexer.ts";
import type { Expression, Statement, Variable } from "../tree.ts";
import { baseType, containsSampler, containsType, FLOAT, INT, type StructType, type Type, typeName } from "../types.ts";
import { forEachChild, rootVariable } from "../walk.ts";
import type { Checker } from "./checker.ts";

const MAX_STRUCT_NESTING = 4;
const COMPARISONS = ["<", "<=", ">", ">=", "==", "!="];

function structNesting(type: Type): number {
  const base = baseType(type);
  return base.kind === "struct" ? 1 + Math.max(...base.fields.map((field) => structNesting(field.type))) : 0;
}

/** Structs nest four deep at most. */
export function checkWebGLStruct({ dialect }: Checker, at: Token, type: StructType): void {
  if (dialect.webgl && structNesting(type) > MAX_STRUCT_NESTING) {
    fail(at, `WebGL lets structs nest only ${MAX_STRUCT_NESTING} deep`);
  }
}

/** `?:` takes neither `void`, arrays nor structs with arrays, and in WebGL 2 nor does the comma. */
export function checkWebGLOperand({ dialect }: Checker, at: Token, type: Type): void {
  if (!dialect.webgl || (at.text === "," && dialect.webgl === 1)) return;
  if ((type.kind === "void" && dialect.webgl === 2) || containsType(type, (part) => part.kind === "array")) {
    fail(at, `WebGL does not allow operator '${at.text === "?" ? "?:" : ","}' on '${typeName(type)}'`);
  }
}

/** Appendix A: only `for`, with a head that shows how often it runs. Gives the loop's index. */
export function checkWebGLLoop(
  checker: Checker,
  at: Token,
  setup: readonly Statement[],
  condition: Expression | undefined,
  step: Expression | undefined,
): Variable | undefined {
  if (!checker.dialect.appendixA) return undefined;
  if (at.text !== "for") fail(at, `WebGL 1 has no '${at.text}' loop; use 'for'`);
  const [first] = setup;
  const index = first?.kind === "declare" && first.initializer?.kind === "constant" ? first.variable : undefined;
  if (!index || setup.length > 1 || (index.type !== INT && index.type !== FLOAT)) {
    fail(at, "a loop in WebGL 1 must start by declaring one int or float with a constant value");
  }
  const isIndex = (expression: Expression) => expression.kind === "variable" && expression.variable === index;
  const compares = condition?.kind === "binary" && COMPARISONS.includes(condition.operator) &&
    isIndex(condition.left) && condition.right.kind === "constant";
  if (!compares) fail(at, `the condition of a loop in WebGL 1 must compare '${index.name}' with a constant`);
  const steps = step?.kind === "assign"
    ? (step.operator === "+" || step.operator === "-") && isIndex(step.target) && step.value.kind === "constant"
    : step?.kind === "increment" && isIndex(step.target);
  if (!steps) fail(at, `a loop in WebGL 1 must step '${index.name}' with ++, --, += or -= and a constant`);
  return index;
}

/** Appendix A: an index is made of constants and loop indices, except into a vertex shader's plain uniforms. */
export function checkWebGLIndex(checker: Checker, at: Token, base: Expression, index: Expression): void {
  const { dialect } = checker;
  if (!dialect.appendixA) return;
  if (dialect.stage === "vertex" && rootVariable(base)?.storage === "uniform" && !containsSampler(base.type)) return;
  const visit = (part: Expression): void => {
    if (part.effects || (part.kind === "variable" && !checker.loopIndices.has(part.variable))) {
      fail(at, "in WebGL 1 this index may use only constants and loop indices");
    }
    forEachChild(part, visit);
  };
  visit(index);
}
