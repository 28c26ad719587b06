/** Merges the shaders of one stage. */
import { isInBuiltinBlock } from "../builtins/variables.ts";
import type { FragCoordLayout, ShaderUnit } from "../compiled_shader.ts";
import { findOutputConflict } from "../output_conflicts.ts";
import type { Declaration, ShaderFunction, Variable } from "../tree.ts";
import type { Type } from "../types.ts";
import { Definitions } from "./definitions.ts";
import { refuse } from "./link_error.ts";
import { combineDeclarations, describe, linkName, requireDistinctNames, unifyTypes } from "./matching.ts";
import { Rewriter } from "./rewriter.ts";

/** The shaders of a stage as one, before what `main` does not reach is dropped. */
export interface MergedStage extends Omit<ShaderUnit, "functions"> {
  readonly main: ShaderFunction;
}

/** Merges the shaders of a stage. `others`, those of the other stage, may give a size to an array that has none. */
export function mergeStage(units: readonly ShaderUnit[], others: readonly ShaderUnit[]): MergedStage {
  const { dialect } = units.reduce((a, b) => b.dialect.version > a.dialect.version ? b : a);
  const definitions = new Definitions(units, dialect);
  const main = definitions.main ?? refuse(`the ${dialect.stage} stage has no function 'main'`);
  definitions.requireCallees(units.find(({ functions }) => functions.includes(main))!);
  const standsAlone = units.length === 1 && !units[0].globals.some(({ variable }) => isOpenUniform(variable));
  const merged = standsAlone ? { ...units[0], main } : rewriteAsOne(units, others, definitions, main);
  const conflict = findOutputConflict("link", dialect, merged.written, merged.used);
  return conflict ? refuse(conflict.message) : merged;
}

function rewriteAsOne(
  units: readonly ShaderUnit[],
  others: readonly ShaderUnit[],
  definitions: Definitions,
  main: ShaderFunction,
): MergedStage {
  const { dialect } = definitions;
  const rewriter = new Rewriter((callee) => definitions.resolve(callee));
  const globals = mergeGlobals(units, others, rewriter);
  const merged: MergedStage = {
    dialect,
    globals,
    main: rewriter.function(main),
    used: new Set(units.flatMap(({ used }) => Array.from(used, (variable) => rewriter.variable(variable)))),
    written: new Set(units.flatMap(({ written }) => Array.from(written, (variable) => rewriter.variable(variable)))),
    fragCoordLayout: mergeFragCoordLayouts(units),
  };
  rewriter.finish();
  requireOneBuiltinBlock(units);
  return merged;
}

/** Whether the other stage could lengthen the array: a uniform is one object in both. */
function isOpenUniform({ storage, type }: Variable): boolean {
  return storage === "uniform" && type.kind === "array" && !!type.implicit;
}

function mergeGlobals(units: readonly ShaderUnit[], others: readonly ShaderUnit[], rewriter: Rewriter): Declaration[] {
  const groups = Map.groupBy(units.flatMap(({ globals }) => globals), ({ variable }) => linkName(variable));
  const counterparts = Map.groupBy(others.flatMap(({ globals }) => globals.map((g) => g.variable)), linkName);
  const chosen = new Set<Declaration>();
  for (const group of groups.values()) {
    const variables = group.map(({ variable }) => variable);
    const combined = variables.reduce(combineWithinStage);
    const peers = isOpenUniform(combined) ? counterparts.get(linkName(combined)) ?? [] : [];
    const type = peers.reduce((sized: Type, peer) => unifyTypes(sized, peer.type) ?? sized, combined.type);
    rewriter.mergeGlobal(variables, { ...combined, type });
    chosen.add(initialisedDeclaration(group));
  }
  const declarations = units.flatMap(({ globals }) => globals.filter((declaration) => chosen.has(declaration)));
  requireDistinctNames(declarations.map(({ variable }) => variable));
  return declarations.map((declaration) => rewriter.declaration(declaration));
}

function combineWithinStage(a: Variable, b: Variable): Variable {
  if (a.name !== b.name && a.storage !== "uniform") {
    refuse(`${describe(a)} has different instance names in two shaders`);
  }
  return combineDeclarations(a, b);
}

/** The declaration that gives a global its first value. Several may, with one constant. */
function initialisedDeclaration(group: readonly Declaration[]): Declaration {
  const [first = group[0], ...rest] = group.filter(({ initializer }) => initializer);
  const spell = ({ initializer }: Declaration) => initializer?.kind === "constant" ? `${initializer.value}` : undefined;
  if (rest.some((other) => spell(other) === undefined || spell(other) !== spell(first))) {
    refuse(`${describe(first.variable)} has different initialisers in two shaders`);
  }
  return first;
}

function mergeFragCoordLayouts(units: readonly ShaderUnit[]): FragCoordLayout | undefined {
  const layout = units.find((unit) => unit.fragCoordLayout)?.fragCoordLayout;
  for (const { fragCoordLayout: own, used } of layout ? units : []) {
    const agrees = own
      ? own.originUpperLeft === layout!.originUpperLeft && own.pixelCenterInteger === layout!.pixelCenterInteger
      : ![...used].some(({ name }) => name === "gl_FragCoord");
    if (!agrees) refuse("all fragment shaders that use gl_FragCoord must redeclare it with one layout");
  }
  return layout;
}

/** Where one shader redeclares `gl_PerVertex`, each that uses a member must redeclare it alike. */
function requireOneBuiltinBlock(units: readonly ShaderUnit[]): void {
  const first = units.find((unit) => unit.builtinBlock)?.builtinBlock;
  for (const { builtinBlock: own, used, dialect } of first ? units : []) {
    const agrees = own
      ? own.size === first!.size && own.isSubsetOf(first!)
      : ![...used].some((variable) => isInBuiltinBlock(variable, dialect));
    if (!agrees) refuse("all shaders of a stage that use its built-in block must redeclare it alike");
  }
}
