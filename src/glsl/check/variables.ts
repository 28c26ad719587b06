/** Declarations of variables. */
import { fail } from "../diagnostics.ts";
import { assign, reference } from "../nodes.ts";
import type { DeclaratorSyntax, InitializerSyntax, VariablesSyntax } from "../parse/syntax.ts";
import type { Token } from "../preprocess/lexer.ts";
import type { Expression, Statement, Storage, Variable } from "../tree.ts";
import {
  type ArrayType,
  type BasicType,
  containsSampler,
  elementCount,
  elementType,
  type Type,
  typeName,
} from "../types.ts";
import { forEachChild } from "../walk.ts";
import type { Checker, Draft } from "./checker.ts";
import { checkConstructor } from "./constructors.ts";
import { convert, requireCopyable } from "./conversions.ts";
import { checkValue } from "./expressions.ts";
import { checkGlobal, globalStorage, roleOf } from "./interface_variables.ts";
import { type Qualifiers, readQualifiers } from "./qualifiers.ts";
import { redeclare } from "./redeclarations.ts";
import {
  checkTypeSize,
  completeArrayType,
  lacksSize,
  resolvePrecision,
  resolveType,
  sizedByUse,
  withArraySizes,
} from "./type_specifiers.ts";

/** Declares the variables of one statement, local or global. */
export function checkVariables(checker: Checker, syntax: VariablesSyntax): Statement[] {
  try {
    return declareAll(checker, syntax);
  } catch (error) {
    for (const { name } of syntax.declarators) checker.doubtfulNames.add(name.text);
    if (syntax.type.struct?.name) checker.doubtfulNames.add(syntax.type.struct.name.text);
    throw error;
  }
}

function declareAll(checker: Checker, syntax: VariablesSyntax): Statement[] {
  const qualifiers = checker.atGlobalScope
    ? readQualifiers(checker, syntax.qualifiers, "a variable")
    : readQualifiers(checker, syntax.qualifiers, "a local variable", ["precise", "const", "precision"]);
  const storage = checker.atGlobalScope ? globalStorage(checker.dialect, qualifiers, syntax.at) : "local";
  const shared = resolveType(checker, syntax.type);
  if (!syntax.declarators.length) {
    if (checker.dialect.es && lacksSize(shared)) fail(syntax.at, "this array needs a size");
    if (qualifiers.precision) resolvePrecision(checker, shared, qualifiers.precision, syntax.at);
  }
  return syntax.declarators.flatMap((declarator) => {
    const type = withArraySizes(checker, shared, declarator.sizes, declarator.name);
    return declareVariable(checker, declarator, type, storage, qualifiers);
  });
}

function declareVariable(
  checker: Checker,
  { name, initializer: initializerSyntax }: DeclaratorSyntax,
  written: Type,
  storage: Storage,
  qualifiers: Qualifiers,
): Statement[] {
  if (written.kind === "void") fail(name, `variable '${name.text}' cannot be 'void'`);
  if (storage !== "uniform" && containsSampler(written)) fail(name, `sampler '${name.text}' must be a uniform`);
  if (qualifiers.isConst && !initializerSyntax) fail(name, `const '${name.text}' needs an initialiser`);
  checkTypeSize(checker, written, name);
  const callsBefore = checker.builtinCalls;
  const initializer = initializerSyntax && checkInitializer(checker, name, written, initializerSyntax);
  const earlier = redeclare(checker, name, initializer?.type ?? written, storage, qualifiers);
  if (earlier) return initializer ? initialiseLater(checker, name, earlier, initializer) : [];
  const { isConst, layout } = qualifiers;
  const variable: Draft<Variable> = {
    name: name.text,
    type: initializer?.type ?? sizedByUse(checker, written, name),
    storage,
    builtin: false,
    readonly: isConst,
    value: isConst && initializer?.kind === "constant" ? initializer.value : undefined,
    precision: resolvePrecision(checker, written, qualifiers.precision, name),
    interpolation: qualifiers.interpolation,
    centroid: qualifiers.centroid,
    invariant: qualifiers.invariant,
    location: layout.get("location")?.value,
    index: layout.get("index")?.value,
    binding: layout.get("binding")?.value,
  };
  if (initializer) setInitialValue(checker, name, variable, initializer);
  if (variable.value && checker.builtinCalls > callsBefore) {
    checker.dialect.require("built-in calls in constant expressions", name);
  }
  if (storage !== "local") checkGlobal(checker.dialect, variable, qualifiers, name);
  checker.declare(name, { kind: "variable", variable });
  return [{ kind: "declare", variable, initializer: storage === "uniform" ? undefined : initializer }];
}

/** A redeclared array may get an initialiser. A local one is declared already, so this assigns to it. */
function initialiseLater(checker: Checker, name: Token, variable: Variable, initializer: Expression): Statement[] {
  setInitialValue(checker, name, variable, initializer);
  if (variable.storage === "local") {
    return [{ kind: "expression", expression: assign(null, reference(variable), initializer) }];
  }
  return variable.storage === "uniform" ? [] : [{ kind: "declare", variable, initializer }];
}

function checkInitializer(checker: Checker, name: Token, written: Type, syntax: InitializerSyntax): Expression {
  if (syntax.kind !== "list") {
    const value = checkValue(checker, syntax);
    const type = completeArrayType(written, value.type);
    const converted = convert(value, type, checker.dialect, name, `to initialise '${name.text}'`);
    requireCopyable(type, checker.dialect, name, "initialise");
    return converted;
  }
  checker.dialect.require("initialiser lists", syntax.at);
  const { items, at } = syntax;
  const count = (written.kind === "struct" ? written.fields.length : elementCount(written)) ??
    fail(at, `'${typeName(written)}' cannot be initialised with a list`);
  if (count && items.length !== count) fail(at, `'${typeName(written)}' takes ${count} values, not ${items.length}`);
  const values = items.map((item, i) => checkInitializer(checker, name, itemType(written, i), item));
  return checkConstructor(checker, at, written, values);
}

function itemType(type: Type, position: number): Type {
  return type.kind === "struct" ? type.fields[position].type : elementType(type as ArrayType | BasicType);
}

/** Fails where this kind of variable takes no initialiser, or only a constant one. A uniform keeps its value. */
function setInitialValue({ dialect }: Checker, name: Token, variable: Draft<Variable>, initializer: Expression): void {
  const { storage, readonly } = variable;
  if (storage === "in" || storage === "out") {
    fail(name, `${roleOf(dialect, storage)} '${name.text}' takes no initialiser`);
  }
  if (storage === "uniform") dialect.require("initialisers of uniforms", name);
  if (initializer.kind === "constant") {
    if (storage === "uniform") variable.initialValue = initializer.value;
    return;
  }
  const allowed = storage === "local"
    ? !readonly || dialect.has("const variables with run-time values")
    : storage === "global" && !readonly && (!dialect.es || (dialect.lenientGlobals && readsOnlyGlobals(initializer)));
  if (!allowed) fail(name, `the initialiser of '${name.text}' must be a constant expression`);
}

/** Whether the expression is plain arithmetic on constants, uniforms and other globals. */
function readsOnlyGlobals(expression: Expression): boolean {
  if (expression.kind === "variable") return ["global", "uniform"].includes(expression.variable.storage);
  let allowed = !expression.effects && !(expression.kind === "builtin" && containsSampler(expression.args[0].type));
  forEachChild(expression, (child) => allowed &&= readsOnlyGlobals(child));
  return allowed;
}
