/** Splits a variable into the parts that GL names one by one. */
import { checkLimit, NOWHERE } from "../diagnostics.ts";
import type { Variable } from "../tree.ts";
import { type BasicType, componentCount, type Field, type SamplerType, type Type } from "../types.ts";

/** A basic type, a sampler, or an array of one. */
export interface Leaf {
  /** Such as `lights[1].colour`, without a last `[0]`. */
  readonly name: string;
  readonly type: Type;
  readonly element: BasicType | SamplerType;
  readonly isArray: boolean;
  readonly size: number;
  readonly path: readonly number[];
  /** The outermost field on the path, which in a block carries the qualifiers. */
  readonly member?: Field;
  /** Where it starts among the components of the whole. */
  readonly firstComponent: number;
}

/** The leaves of a type, in order. An empty `name` gives the bare names of its fields. */
export function leavesOf(name: string, type: Type): Leaf[] {
  const leaves: Leaf[] = [];
  let firstComponent = 0;
  let nameLengths = 0;
  const visit = (name: string, type: Type, path: number[], member?: Field): void => {
    const element = type.kind === "array" ? type.element : type;
    if (type.kind === "struct") {
      type.fields.forEach((field, i) => {
        visit(name ? `${name}.${field.name}` : field.name, field.type, [...path, i], member ?? field);
      });
    } else if (element.kind !== "struct" && element.kind !== "array" && element.kind !== "void") {
      const [isArray, size] = type.kind === "array" ? [true, type.length] : [false, 1];
      leaves.push({ name, type, element, isArray, size, path, member, firstComponent });
      firstComponent += componentCount(type);
      checkLimit("partNames", nameLengths += name.length, NOWHERE);
    } else if (type.kind === "array") {
      for (let i = 0; i < type.length; i++) visit(`${name}[${i}]`, element, [...path, i], member);
    }
  };
  visit(name, type, []);
  return leaves;
}

/** What the API's names for a variable's parts start with: for a block, not its instance name. */
export function apiName({ name, block }: Variable): string {
  return !block ? name : block.hasInstanceName ? block.name : "";
}

/** A leaf's name as GL lists it. */
export function listedName({ name, isArray }: Leaf): string {
  return isArray ? `${name}[0]` : name;
}
