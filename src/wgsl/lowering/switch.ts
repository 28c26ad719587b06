/**
 * `switch`. WGSL has no fall-through, so clauses that fall into each other share one case, and a flag tells from which
 * of them it was entered.
 *
 * ```glsl
 * case 1: a();
 * case 2: b(); break;
 * ```
 * ```wgsl
 * case 1, 2 {
 *   var entered = selector == 1;
 *   if entered { a(); }
 *   b();
 * }
 * ```
 */
import type { Statement, Switch, SwitchClause } from "../../glsl/mod.ts";
import { filled } from "../code/literals.ts";
import { type Basic, infix } from "../code/value.ts";
import { combine } from "./operators.ts";
import type { StatementWriter } from "./statements.ts";

/** Whether control certainly does not reach the end of these statements. */
function exits(statements: readonly Statement[]): boolean {
  return statements.some((statement) => {
    if (statement.kind === "block") return exits(statement.body);
    if (statement.kind === "if") return exits(statement.then) && exits(statement.otherwise);
    return statement.kind === "break" || statement.kind === "continue" || statement.kind === "return";
  });
}

/** Groups the clauses into runs that end where control cannot fall further. */
function fallThroughRuns(clauses: readonly SwitchClause[]): SwitchClause[][] {
  const runs: SwitchClause[][] = [];
  for (const [i, clause] of clauses.entries()) {
    if (i === 0 || exits(clauses[i - 1].body)) runs.push([]);
    runs.at(-1)!.push(clause);
  }
  return runs;
}

/** Writes a `switch`. */
export function writeSwitch(writer: StatementWriter, { selector, clauses }: Switch): void {
  const { out, expressions } = writer;
  const runs = fallThroughRuns(clauses);
  let value = expressions.basic(selector);
  if (runs.length < clauses.length) value = out.snapshot(value);
  // A declaration is in scope in the later clauses too.
  for (const statement of clauses.slice(0, -1).flatMap((clause) => clause.body)) {
    if (statement.kind === "declare") writer.declare({ kind: "declare", variable: statement.variable });
  }
  out.block(`switch ${value.code}`, () => {
    for (const run of runs) {
      const labels = run.flatMap((clause) => clause.labels);
      const list = labels.map((label) => label === "default" ? label : filled(value.type, label).code).join(", ");
      out.block(list === "default" ? list : `case ${list}`, () => writeRun(writer, run, value));
    }
    if (!clauses.some((clause) => clause.labels.includes("default"))) out.line("default {}");
  });
}

function writeRun(writer: StatementWriter, run: readonly SwitchClause[], selector: Basic): void {
  const { out } = writer;
  const compare = (clauses: readonly SwitchClause[], operator: string) =>
    clauses.flatMap(({ labels }) => labels as number[]).map((label) =>
      infix(selector, operator, filled(selector.type, label))
    );
  let entered: Basic | undefined;
  for (const [i, clause] of run.slice(0, -1).entries()) {
    // This case is entered only by its own labels, so `default` means none of the later ones.
    const test = clause.labels.includes("default")
      ? combine(out, "&&", compare(run.slice(i + 1), "!="))
      : combine(out, "||", [...entered ? [entered] : [], ...compare([clause], "==")]);
    if (entered) out.assign(entered, test);
    else entered = out.copy(test, "entered");
    out.block(`if ${entered.code}`, () => writer.list(clause.body));
  }
  const { body } = run.at(-1)!;
  writer.list(body.at(-1)?.kind === "break" ? body.slice(0, -1) : body);
}
