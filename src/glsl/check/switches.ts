/** `switch` statements. */
import { fail } from "../diagnostics.ts";
import { narrow } from "../fold/operators.ts";
import type { ExpressionSyntax, SwitchSyntax } from "../parse/syntax.ts";
import type { Statement, Switch } from "../tree.ts";
import { type BasicType, INT, typeName, UINT } from "../types.ts";
import type { Checker } from "./checker.ts";
import { checkValue } from "./expressions.ts";
import { checkStatements } from "./statements.ts";

/** Checks a `switch`, and groups its body into clauses. */
export function checkSwitch(checker: Checker, syntax: SwitchSyntax): Switch {
  const selector = checkValue(checker, syntax.selector);
  const { type } = selector;
  if (type !== INT && type !== UINT) fail(syntax.at, `a switch needs an integer, not '${typeName(type)}'`);
  const [first, last] = [syntax.body[0], syntax.body.at(-1)];
  if (first && first.kind !== "label") fail(first.at, "a statement in a switch must come after a label");
  if (last?.kind === "label") fail(last.at, "the last label of a switch needs a statement");

  const clauses: { labels: (number | "default")[]; body: Statement[] }[] = [];
  const seen = new Set<number | "default">();
  checker.switchDepth++;
  checker.scoped(() => {
    syntax.body.forEach((item, i) => {
      if (item.kind !== "label") {
        for (const statement of checkStatements(checker, [item])) clauses.at(-1)!.body.push(statement);
        return;
      }
      if (syntax.body[i - 1]?.kind !== "label") clauses.push({ labels: [], body: [] });
      checker.recovering(() => {
        const label = item.value ? checkLabel(checker, item.value, type) : "default";
        if (seen.has(label)) fail(item.at, `the switch already has the label '${label}'`);
        seen.add(label);
        clauses.at(-1)!.labels.push(label);
      });
    });
  });
  checker.switchDepth--;
  return { kind: "switch", selector, clauses };
}

function checkLabel(checker: Checker, syntax: ExpressionSyntax, type: BasicType): number {
  const label = checkValue(checker, syntax);
  if (label.kind !== "constant") fail(syntax.at, "a case label must be a constant expression");
  const converts = (label.type === INT || label.type === UINT) && checker.dialect.has("conversions from int to uint");
  if (label.type !== type && !converts) {
    fail(syntax.at, `a case label must have the switch's type '${type.name}', not '${typeName(label.type)}'`);
  }
  return narrow(type.scalar, label.value[0]);
}
