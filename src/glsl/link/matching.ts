/** Decides whether declarations in different shaders are of the same thing. */
import type { Variable } from "../tree.ts";
import { type ArrayType, componentCount, type Field, type StructType, type Type, typeName } from "../types.ts";
import { refuse } from "./link_error.ts";

/** Tells whether two fields of one name agree in more than their types. */
export type FieldRule = (a: Field, b: Field) => boolean;

/** The same interpolation and matrix order. */
export const sameFieldQualifiers: FieldRule = (a, b) =>
  (a.interpolation ?? "smooth") === (b.interpolation ?? "smooth") && a.centroid === b.centroid &&
  a.rowMajor === b.rowMajor;

/**
 * The type that two shaders' declarations share, if they have one shape. It is `a` itself unless an array that `a`
 * sizes by use has to grow.
 */
export function unifyTypes(a: Type, b: Type, rule: FieldRule = sameFieldQualifiers): Type | undefined {
  if (a === b) return a;
  if (a.kind === "array" && b.kind === "array") return unifyArrays(a, b, rule);
  if (a.kind !== "struct" || b.kind !== "struct") return undefined;
  if (a.name !== b.name || a.fields.length !== b.fields.length) return undefined;
  const fields: Field[] = [];
  for (const [i, field] of a.fields.entries()) {
    const other = b.fields[i];
    const type = field.name === other.name && rule(field, other) && unifyTypes(field.type, other.type, rule);
    if (!type) return undefined;
    fields.push(type === field.type ? field : { ...field, type });
  }
  return fields.every((field, i) => field === a.fields[i]) ? a : { ...a, fields };
}

function unifyArrays(a: ArrayType, b: ArrayType, rule: FieldRule): ArrayType | undefined {
  const element = unifyTypes(a.element, b.element, rule);
  const length = Math.max(a.length, b.length);
  if (!element || (a.length < length && !a.implicit) || (b.length < length && !b.implicit)) return undefined;
  const implicit = a.implicit && b.implicit;
  return element === a.element && length === a.length && implicit === a.implicit
    ? a
    : { ...a, element, length, implicit };
}

/** What a global is matched by: a block by its interface and its block name, anything else by its name. */
export function linkName({ name, storage, block }: Variable): string {
  return block ? `${storage} ${block.name}` : name;
}

/** The global as a message names it. */
export function describe({ name, storage, block }: Variable): string {
  return block ? `block '${block.name}'` : `${storage === "uniform" ? "uniform" : "variable"} '${name}'`;
}

/** Whether two shaders' types have one shape as they stand, without any array growing. */
export function sameShape(a: Type, b: Type): boolean {
  const unified = unifyTypes(a, b);
  return !!unified && componentCount(a) === componentCount(unified) && componentCount(b) === componentCount(unified);
}

/** Ends the link because two declarations of one global have different types. */
export function refuseTypes(a: Variable, b: Variable): never {
  const [first, second] = [typeName(a.type), typeName(b.type)];
  refuse(
    `${describe(a)} ${first === second ? "has different members" : `is '${first}' and '${second}'`} in two shaders`,
  );
}

/** Two declarations of one global as one, with all that either says. Where they disagree, the link ends. */
export function combineDeclarations(a: Variable, b: Variable, rule?: FieldRule): Variable {
  const differ = (what: string) => refuse(`${describe(a)} has different ${what} in two shaders`);
  const either = <T>(x: T | undefined, y: T | undefined, what: string): T | undefined =>
    x !== undefined && y !== undefined && `${x}` !== `${y}` ? differ(what) : x ?? y;
  if (a.storage !== b.storage || a.readonly !== b.readonly) differ("storage qualifiers");
  if (a.block?.layout !== b.block?.layout) differ("layouts");
  if (a.block?.hasInstanceName !== b.block?.hasInstanceName) {
    refuse(`${describe(a)} has an instance name in one shader only`);
  }
  if (!a.builtin && (a.invariant !== b.invariant || a.centroid !== b.centroid)) differ("qualifiers");
  return {
    ...a,
    type: unifyTypes(a.type, b.type, rule) ?? refuseTypes(a, b),
    value: either(a.value, b.value, "values"),
    initialValue: either(a.initialValue, b.initialValue, "initialisers"),
    interpolation: either(a.interpolation, b.interpolation, "interpolation qualifiers"),
    invariant: a.invariant || b.invariant,
    location: either(a.location, b.location, "locations"),
    index: either(a.index, b.index, "indices"),
    binding: either(a.binding, b.binding, "bindings"),
  };
}

/** The members of a block without an instance name share one name space with the variables around them. */
export function requireDistinctNames(globals: readonly Variable[]): void {
  const names = new Set<string>();
  for (const global of globals) {
    const { block, type } = global;
    for (const { name } of !block ? [global] : block.hasInstanceName ? [] : (type as StructType).fields) {
      if (names.has(name)) refuse(`'${name}' is a member of a block, and another shader declares it elsewhere`);
      names.add(name);
    }
  }
}
