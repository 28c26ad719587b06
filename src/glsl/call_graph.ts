/** Orders functions by their calls, and refuses recursion. */
import { checkLimit, fail, type Position } from "./diagnostics.ts";
import type { Expression, ShaderFunction } from "./tree.ts";
import { forEachChild, walkStatements } from "./walk.ts";

/** The functions that a body calls itself. */
export function calleesOf({ body = [] }: ShaderFunction): Set<ShaderFunction> {
  const callees = new Set<ShaderFunction>();
  const visit = (expression: Expression): void => {
    if (expression.kind === "call") callees.add(expression.callee);
    // A call counts as an effect, so there is none below a node without effects.
    if (expression.effects) forEachChild(expression, visit);
  };
  walkStatements(body, visit);
  return callees;
}

/** The functions that the roots reach, callees before their callers. */
export function orderByCalls(
  roots: Iterable<ShaderFunction>,
  calleesOf: (caller: ShaderFunction) => Iterable<ShaderFunction>,
  positionOf: (callee: ShaderFunction) => Position,
): ShaderFunction[] {
  const heights = new Map<ShaderFunction, number>();
  const path: ShaderFunction[] = [];
  const visit = (current: ShaderFunction): number => {
    const known = heights.get(current);
    if (known) return known;
    if (path.includes(current)) {
      const cycle = [...path.slice(path.indexOf(current)), current].map(({ name }) => name).join(" -> ");
      fail(positionOf(current), `recursion is not allowed: ${cycle}`);
    }
    checkLimit("callDepth", path.push(current), positionOf(current));
    let height = 1;
    for (const callee of calleesOf(current)) height = Math.max(height, visit(callee) + 1);
    checkLimit("callDepth", height, positionOf(current));
    heights.set(path.pop()!, height);
    return height;
  };
  for (const root of roots) visit(root);
  return [...heights.keys()];
}
