/** Prototypes and definitions of functions. */
import { checkLimit, fail } from "../diagnostics.ts";
import { NEVER } from "../features.ts";
import type { FunctionSyntax, ParameterSyntax } from "../parse/syntax.ts";
import type { Token } from "../preprocess/lexer.ts";
import type { ShaderFunction, Variable } from "../tree.ts";
import { containsSampler, sameType, type Type, VOID } from "../types.ts";
import { exactOverload } from "./calls.ts";
import type { Checker, Draft } from "./checker.ts";
import { requireCopyable } from "./conversions.ts";
import { readQualifiers } from "./qualifiers.ts";
import { checkStatements } from "./statements.ts";
import { checkTypeSize, lacksSize, resolvePrecision, resolveType, withArraySizes } from "./type_specifiers.ts";

/** Declares a function, and checks its body if it has one. */
export function checkFunction(checker: Checker, syntax: FunctionSyntax): void {
  const { at, body } = syntax;
  if (!checker.atGlobalScope && (body || checker.dialect.version !== 110)) {
    fail(at, `function '${at.text}' cannot be declared inside another`);
  }
  let declared: Draft<ShaderFunction>;
  try {
    declared = declareFunction(checker, syntax);
  } catch (error) {
    checker.doubtfulNames.add(at.text);
    throw error;
  }
  if (body) defineFunction(checker, declared, syntax);
}

function declareFunction(checker: Checker, syntax: FunctionSyntax): Draft<ShaderFunction> {
  const { at, body } = syntax;
  checkLimit("parameters", syntax.parameters.length, at);
  const returnType = checkReturnType(checker, syntax);
  const parameters = syntax.parameters.map((parameter) => checkParameter(checker, parameter));
  if (at.text === "main" && (returnType !== VOID || parameters.length)) fail(at, "'main' must be 'void main()'");
  checkAgainstBuiltins(checker, at, parameters);

  const overloads = overloadsOf(checker, at);
  const earlier: Draft<ShaderFunction> | undefined = exactOverload(overloads, parameters);
  if (!earlier) {
    const declared = { name: at.text, returnType, parameters };
    checkLimit("overloads", overloads.push(declared), at);
    checker.functions.set(declared, at);
    return declared;
  }
  const differs = (a: Variable, b: Variable) =>
    a.direction !== b.direction || a.readonly !== b.readonly || a.precision !== b.precision;
  if (!sameType(earlier.returnType, returnType)) fail(at, `'${at.text}' was declared before with another return type`);
  if (parameters.some((parameter, i) => differs(parameter, earlier.parameters[i]))) {
    fail(at, `'${at.text}' was declared before with other qualifiers on its parameters`);
  }
  if (body && earlier.body) fail(at, `function '${at.text}' is already defined`);
  if (!body && !earlier.body && checker.dialect.version === 100) fail(at, `'${at.text}' already has a prototype`);
  if (body) earlier.parameters = parameters;
  return earlier;
}

/** The overloads of a name. A prototype inside a function, which GLSL 1.10 allows, joins the global ones. */
function overloadsOf(checker: Checker, name: Token): ShaderFunction[] {
  const key = checker.keyOf(name.text, "functions");
  const item = checker.globalScope.own(key);
  if (item?.kind === "functions") return item.overloads;
  checker.checkName(name);
  if (item || checker.globalScope.own(name.text)?.kind === "struct") {
    fail(name, `'${name.text}' is already declared in this scope`);
  }
  const overloads: ShaderFunction[] = [];
  checker.globalScope.add(key, { kind: "functions", overloads });
  return overloads;
}

function checkAgainstBuiltins(checker: Checker, name: Token, parameters: Variable[]): void {
  if (!checker.dialect.es) return;
  const builtins = checker.builtinFunction(name.text);
  if (exactOverload(builtins, parameters)) fail(name, `built-in function '${name.text}' cannot be redefined`);
  if (builtins.length && checker.dialect.version >= 300) fail(name, `built-in '${name.text}' cannot be overloaded`);
}

function checkReturnType(checker: Checker, { at, qualifiers, returnType }: FunctionSyntax): Type {
  const { precision } = readQualifiers(checker, qualifiers, "a function", ["precise", "precision"]);
  if (returnType.struct && checker.dialect.since(NEVER, 300)) fail(at, "a return type cannot define a struct");
  const type = resolveType(checker, returnType);
  if (lacksSize(type)) fail(at, `the array that '${at.text}' returns needs a size`);
  if (type !== VOID) requireCopyable(type, checker.dialect, at, "return");
  checkTypeSize(checker, type, at);
  resolvePrecision(checker, type, precision, at);
  return type;
}

function checkParameter(checker: Checker, syntax: ParameterSyntax): Variable {
  const at = syntax.name ?? syntax.type.at;
  const allowed = ["precise", "const", "storage", "precision"] as const;
  const { storage: direction = "in", isConst, precision } = readQualifiers(
    checker,
    syntax.qualifiers,
    "a parameter",
    allowed,
  );
  if (direction !== "in" && direction !== "out" && direction !== "inout") {
    fail(at, `a parameter cannot be '${direction}'`);
  }
  if (syntax.type.struct && checker.dialect.es) fail(at, "a parameter cannot define a struct");
  const type = withArraySizes(checker, resolveType(checker, syntax.type), syntax.sizes, at);
  if (type === VOID) fail(at, "a parameter cannot be 'void'");
  if (lacksSize(type)) fail(at, "an array parameter needs a size");
  if (direction !== "in") {
    if (isConst || containsSampler(type)) fail(at, `${isConst ? "a const" : "a sampler"} cannot be '${direction}'`);
    if (type.kind === "array" && !checker.dialect.es) checker.dialect.require("arrays as values", at);
  }
  checkTypeSize(checker, type, at);
  return {
    name: syntax.name?.text ?? "",
    type,
    storage: "parameter",
    builtin: false,
    readonly: isConst,
    direction,
    precision: resolvePrecision(checker, type, precision, at),
  };
}

function defineFunction(checker: Checker, defined: Draft<ShaderFunction>, syntax: FunctionSyntax): void {
  checker.currentFunction = defined;
  checker.returns = 0;
  checker.calls.set(defined, new Set());
  defined.body = checker.scoped(() => {
    syntax.parameters.forEach(({ name, type }, i) => {
      if (!name && !checker.dialect.webgl) checker.reporter.error(type.at, "a parameter of a definition needs a name");
      if (name) checker.recovering(() => checker.declare(name, { kind: "variable", variable: defined.parameters[i] }));
    });
    return checkStatements(checker, syntax.body!);
  });
  checker.currentFunction = undefined;
  if (defined.returnType !== VOID && !checker.returns && !checker.reporter.failed) {
    fail(syntax.at, `function '${defined.name}' has a result, but no 'return'`);
  }
}
