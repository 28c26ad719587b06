/** Merges the shaders of one stage. */
import type { FragCoordLayout, ShaderUnit } from "../compiled_shader.ts";
import { findOutputConflict } from "../output_conflicts.ts";
import type { Declaration, ShaderFunction, Variable } from "../tree.ts";
import { containsType, type Type, typeName } from "../types.ts";
import { refuse } from "./link_error.ts";
import { combineDeclarations, describe, linkName, unifyTypes } from "./matching.ts";
import { Rewriter } from "./rewriter.ts";

/** The shaders of a stage as one, before what `main` does not reach is dropped. */
export interface MergedStage extends Omit<ShaderUnit, "functions"> {
  readonly main: ShaderFunction;
}

/** Merges the shaders of a stage. `others`, those of the other stage, may give a size to an array that has none. */
export function mergeStage(units: readonly ShaderUnit[], others: readonly ShaderUnit[]): MergedStage {
  const { dialect } = units.reduce((a, b) => b.dialect.version > a.dialect.version ? b : a);
  const definitions = collectDefinitions(units);
  const main = definitions.get("main()") ?? refuse(`the ${dialect.stage} stage has no function 'main'`);
  if (units.length === 1 && !units[0].globals.some(({ variable }) => isOpenInterface(variable))) {
    return { ...units[0], main };
  }
  const rewriter = new Rewriter((callee) => callee.body ? callee : findDefinition(definitions, callee));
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
  const conflict = findOutputConflict(dialect, merged.written, merged.used);
  return conflict ? refuse(conflict.message) : merged;
}

/** Whether the other stage could lengthen an array in this variable. */
function isOpenInterface({ builtin, storage, type }: Variable): boolean {
  return !builtin && storage !== "global" && containsType(type, (part) => part.kind === "array" && !!part.implicit);
}

/** A function as it is matched across shaders, such as `shade(vec3, Light)`. */
export function signatureOf({ name, parameters }: ShaderFunction): string {
  return `${name}(${parameters.map(({ type }) => typeName(type)).join(", ")})`;
}

function collectDefinitions(units: readonly ShaderUnit[]): Map<string, ShaderFunction> {
  const definitions = new Map<string, ShaderFunction>();
  for (const { functions } of units) {
    const own = functions.filter(({ body }) => body).map((defined) => [signatureOf(defined), defined] as const);
    for (const [signature] of own) {
      if (definitions.has(signature)) refuse(`function '${signature}' is defined in two shaders`);
    }
    for (const [signature, defined] of own) definitions.set(signature, defined);
  }
  return definitions;
}

/** The definition that a prototype stands for, or the prototype itself where there is none. */
function findDefinition(definitions: ReadonlyMap<string, ShaderFunction>, prototype: ShaderFunction): ShaderFunction {
  const defined = definitions.get(signatureOf(prototype)) ?? prototype;
  const agrees = unifyTypes(defined.returnType, prototype.returnType) && defined.parameters.every((parameter, i) => {
    const declared = prototype.parameters[i];
    return parameter.direction === declared.direction && unifyTypes(parameter.type, declared.type);
  });
  return agrees ? defined : refuse(`function '${signatureOf(prototype)}' is declared differently in two shaders`);
}

/** What one shader's declaration is matched by inside its stage. A constant is its shader's own. */
function mergeKey(variable: Variable): string | Variable {
  return variable.readonly ? variable : linkName(variable);
}

function mergeGlobals(units: readonly ShaderUnit[], others: readonly ShaderUnit[], rewriter: Rewriter): Declaration[] {
  const groups = Map.groupBy(units.flatMap(({ globals }) => globals), ({ variable }) => mergeKey(variable));
  const counterparts = Map.groupBy(others.flatMap(({ globals }) => globals.map((g) => g.variable)), interfaceKey);
  const chosen = new Set<Declaration>();
  for (const group of groups.values()) {
    const variables = group.map(({ variable }) => variable);
    const combined = variables.reduce(combineWithinStage);
    const peers = isOpenInterface(combined) ? counterparts.get(interfaceKey(combined)) ?? [] : [];
    const type = peers.reduce((sized: Type, peer) => unifyTypes(sized, peer.type) ?? sized, combined.type);
    rewriter.mergeGlobal(variables, { ...combined, type });
    chosen.add(initialisedDeclaration(group));
  }
  const declarations = units.flatMap(({ globals }) => globals.filter((declaration) => chosen.has(declaration)));
  return declarations.map((declaration) => rewriter.declaration(declaration));
}

function interfaceKey({ storage, name, block }: Variable): string {
  return `${storage === "in" || storage === "out" ? "varying" : storage} ${block ? `block ${block.name}` : name}`;
}

function combineWithinStage(a: Variable, b: Variable): Variable {
  const namesMayDiffer = a.storage === "uniform" && a.block?.hasInstanceName === b.block?.hasInstanceName;
  if (a.name !== b.name && !namesMayDiffer) refuse(`${describe(a)} has different instance names in two shaders`);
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
