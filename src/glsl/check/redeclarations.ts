/** Declarations that add to a variable which already exists. */
import { builtinArrayLimit, isInBuiltinBlock } from "../builtins/variables.ts";
import { fail } from "../diagnostics.ts";
import type { InterfaceSyntax, RequalifySyntax } from "../parse/syntax.ts";
import type { Token } from "../preprocess/lexer.ts";
import type { Storage, Variable } from "../tree.ts";
import { type ArrayType, sameType, type Type, UNSIZED } from "../types.ts";
import type { Checker, Draft } from "./checker.ts";
import { checkInvariance } from "./interface_variables.ts";
import { type Qualifiers, readQualifiers, restrictLayout } from "./qualifiers.ts";
import { checkTypeSize, resolveType, withArraySizes } from "./type_specifiers.ts";

const COLOUR = /^gl_(Front|Back)?(Secondary)?Color$/;
const DEPTH_LAYOUTS = ["depth_any", "depth_greater", "depth_less"];

/** Applies a declaration of a built-in variable, or one that gives an array its size. Nothing for a new variable. */
export function redeclare(
  checker: Checker,
  name: Token,
  type: Type,
  storage: Storage,
  qualifiers: Qualifiers,
): Variable | undefined {
  const builtin = checker.atGlobalScope && name.text.startsWith("gl_") && checker.builtinVariable(name.text);
  const item = checker.scope.own(name.text);
  const earlier = builtin || (item?.kind === "variable" && item.field === undefined && item.variable);
  if (!earlier) return undefined;
  const isOpenArray = earlier.type.kind === "array" && earlier.type.length === UNSIZED && type.kind === "array" &&
    sameType(earlier.type.element, type.element);
  if (!builtin && !isOpenArray) return undefined;
  if (storage !== earlier.storage || !(isOpenArray || sameType(earlier.type, type))) {
    fail(name, `a redeclaration of '${name.text}' must keep its type and its storage`);
  }
  if (isOpenArray) {
    restrictLayout(qualifiers, [], `a redeclaration of '${name.text}'`);
    giveSize(checker, name, earlier, type.length);
  } else requalifyBuiltin(checker, name, earlier, qualifiers);
  if (builtin) applyVaryingQualifiers(checker, name, builtin, qualifiers);
  return earlier;
}

function giveSize(checker: Checker, name: Token, variable: Variable, length: number): void {
  if (length === UNSIZED) return;
  const type = variable.type as Draft<ArrayType>;
  const needed = checker.unsizedArrays.get(type)!;
  if (length < needed) fail(name, `'${name.text}' cannot have size ${length}: index ${needed - 1} is already in use`);
  const limit = variable.builtin ? builtinArrayLimit(name.text, checker.dialect.limits) : Infinity;
  if (length > limit) fail(name, `'${name.text}' has at most ${limit} elements`);
  type.length = length;
  checker.unsizedArrays.delete(type);
  checkTypeSize(checker, type, name);
}

function requalifyBuiltin(checker: Checker, name: Token, variable: Variable, qualifiers: Qualifiers): void {
  const { dialect } = checker;
  const subject = `'${name.text}'`;
  if (name.text === "gl_FragCoord") {
    dialect.require("fragment coordinate conventions", name);
    restrictLayout(qualifiers, ["origin_upper_left", "pixel_center_integer"], subject);
    const originUpperLeft = qualifiers.layout.has("origin_upper_left");
    const pixelCenterInteger = qualifiers.layout.has("pixel_center_integer");
    const earlier = checker.fragCoordLayout;
    if (!earlier) requireUnused(checker, name, variable);
    else if (earlier.originUpperLeft !== originUpperLeft || earlier.pixelCenterInteger !== pixelCenterInteger) {
      fail(name, `${subject} was redeclared before with another layout`);
    }
    checker.fragCoordLayout = { originUpperLeft, pixelCenterInteger };
  } else if (name.text === "gl_FragDepth") {
    // A depth layout is a promise that allows early tests; to ignore it is always right.
    dialect.require("depth layouts", name);
    restrictLayout(qualifiers, dialect.webgl ? DEPTH_LAYOUTS : [...DEPTH_LAYOUTS, "depth_unchanged"], subject);
    requireUnused(checker, name, variable);
  } else if (COLOUR.test(name.text) && dialect.version >= 130) restrictLayout(qualifiers, [], subject);
  else fail(name, `${subject} cannot be redeclared`);
}

function applyVaryingQualifiers(
  checker: Checker,
  name: Token,
  variable: Draft<Variable>,
  qualifiers: Qualifiers,
): void {
  if (qualifiers.invariant) makeInvariant(checker, name, variable);
  if (!qualifiers.interpolation && !qualifiers.centroid) return;
  if (variable.storage !== (checker.dialect.stage === "vertex" ? "out" : "in")) {
    fail(name, `'${name.text}' is not interpolated`);
  }
  variable.interpolation = qualifiers.interpolation;
  variable.centroid = qualifiers.centroid;
}

function requireUnused(checker: Checker, name: Token, variable: Variable): void {
  if (checker.used.has(variable)) fail(name, `'${name.text}' cannot be redeclared after its first use`);
}

function makeInvariant(checker: Checker, name: Token, variable: Draft<Variable>): void {
  checkInvariance(checker.dialect, variable, name);
  requireUnused(checker, name, variable);
  variable.invariant = true;
}

/** `invariant a, b;` and `precise a;`. */
export function checkRequalifiedNames(checker: Checker, { qualifiers, names, at }: RequalifySyntax): void {
  const { invariant } = readQualifiers(checker, qualifiers, "a redeclaration", ["precise", "invariant"]);
  if (invariant && !checker.atGlobalScope) fail(at, "'invariant' is allowed at global scope only");
  for (const name of names) {
    const item = checker.scope.find(name.text);
    const variable = (item?.kind === "variable" ? item.variable : checker.builtinVariable(name.text)) ??
      checker.undeclared(name);
    if (invariant) makeInvariant(checker, name, variable);
  }
}

/** `out gl_PerVertex { ... };` and `in gl_PerFragment { ... };`, which list built-in varyings. */
export function redeclareBuiltinBlock(checker: Checker, syntax: InterfaceSyntax, storage: Storage): void {
  const isVertex = checker.dialect.stage === "vertex";
  if (syntax.at.text !== (isVertex ? "gl_PerVertex" : "gl_PerFragment") || storage !== (isVertex ? "out" : "in")) {
    fail(syntax.at, `this stage has no built-in ${storage} block '${syntax.at.text}'`);
  }
  if (syntax.instance) fail(syntax.instance.name, `'${syntax.at.text}' takes no instance name`);
  for (const variable of checker.builtins.values()) {
    if (isInBuiltinBlock(variable, checker.dialect)) requireUnused(checker, syntax.at, variable);
  }
  checker.builtinBlock = new Set(syntax.members.flatMap((member) => member.declarators.map(({ name }) => name.text)));
  for (const member of syntax.members) {
    const qualifiers = readQualifiers(checker, member.qualifiers, "a member");
    for (const { name, sizes } of member.declarators) {
      const type = withArraySizes(checker, resolveType(checker, member.type), sizes, name);
      const variable = checker.builtinVariable(name.text);
      if (!variable || !isInBuiltinBlock(variable, checker.dialect)) {
        fail(name, `'${name.text}' is not a member of '${syntax.at.text}'`);
      }
      if (type.kind === "array") redeclare(checker, name, type, storage, qualifiers);
      else if (type === variable.type) applyVaryingQualifiers(checker, name, variable, qualifiers);
      else fail(name, `a redeclaration of '${name.text}' must keep its type`);
    }
  }
}
