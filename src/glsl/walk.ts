/** Visits the parts of the typed tree. */
import type { Expression, Statement, Variable } from "./tree.ts";

/** Calls `visit` on each operand of an expression, in the order of the source. */
export function forEachChild(expression: Expression, visit: (child: Expression) => void): void {
  switch (expression.kind) {
    case "constant":
    case "variable":
      return;
    case "unary":
      return visit(expression.operand);
    case "increment":
      return visit(expression.target);
    case "binary":
    case "sequence":
      visit(expression.left);
      return visit(expression.right);
    case "assign":
      visit(expression.target);
      return visit(expression.value);
    case "conditional":
      visit(expression.condition);
      visit(expression.whenTrue);
      return visit(expression.whenFalse);
    case "construct":
    case "call":
    case "builtin":
      for (const arg of expression.args) visit(arg);
      return;
    case "index":
      visit(expression.base);
      return visit(expression.index);
    case "field":
    case "swizzle":
      return visit(expression.base);
  }
}

/** Calls `onStatement` on every statement at any depth, and `onExpression` on the root of each of their expressions. */
export function walkStatements(
  statements: readonly Statement[],
  onExpression: (expression: Expression) => void,
  onStatement?: (statement: Statement) => void,
): void {
  const list = (body: readonly Statement[]) => walkStatements(body, onExpression, onStatement);
  for (const statement of statements) {
    onStatement?.(statement);
    switch (statement.kind) {
      case "declare":
        if (statement.initializer) onExpression(statement.initializer);
        break;
      case "expression":
        onExpression(statement.expression);
        break;
      case "return":
        if (statement.value) onExpression(statement.value);
        break;
      case "block":
        list(statement.body);
        break;
      case "if":
        onExpression(statement.condition);
        list(statement.then);
        list(statement.otherwise);
        break;
      case "for":
        list(statement.setup);
        if (statement.condition) onExpression(statement.condition);
        if (statement.step) onExpression(statement.step);
        list(statement.body);
        break;
      case "do":
        list(statement.body);
        onExpression(statement.condition);
        break;
      case "switch":
        onExpression(statement.selector);
        for (const clause of statement.clauses) list(clause.body);
    }
  }
}

/** The variable under an expression's fields, indices and swizzles, if that is all it is. */
export function rootVariable(expression: Expression): Variable | undefined {
  while ("base" in expression) expression = expression.base;
  return expression.kind === "variable" ? expression.variable : undefined;
}
