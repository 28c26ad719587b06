/** Decides what may be written to. */
import { fail, type Position } from "../diagnostics.ts";
import type { Expression, Variable } from "../tree.ts";
import { containsSampler } from "../types.ts";
import type { Checker } from "./checker.ts";

/** Fails unless the expression can be written to, and notes the write. */
export function checkWritable(checker: Checker, target: Expression, at: Position): void {
  if (containsSampler(target.type)) fail(at, "cannot write to a sampler");
  let part = target;
  while ("base" in part && !checker.rvalues.has(part)) {
    if (part.kind === "swizzle" && hasRepeats(part.components)) fail(at, "cannot write to a component twice");
    part = part.base;
  }
  const variable = "variable" in part && !checker.rvalues.has(part) ? part.variable : undefined;
  if (!variable) fail(at, "cannot write to this expression: it is not an l-value");
  const obstacle = whyReadOnly(checker, variable);
  if (obstacle) fail(at, `cannot write to '${variable.name}': it is ${obstacle}`);
  if (variable.storage === "out" && !checker.written.has(variable)) checker.written.set(variable, at);
}

/** Whether a swizzle names a component more than once. */
export function hasRepeats(components: readonly number[]): boolean {
  return components.some((component, i) => components.indexOf(component) !== i);
}

function whyReadOnly(checker: Checker, variable: Variable): string | undefined {
  if (variable.readonly) return "const";
  if (variable.storage === "uniform") return "a uniform";
  if (variable.storage === "in") return "an input of the shader";
  if (checker.loopIndices.has(variable)) return "a loop index, which WebGL 1 keeps for the loop's head";
}
