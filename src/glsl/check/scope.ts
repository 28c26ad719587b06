/** Nested scopes of names and default precisions. */
import type { ShaderFunction, Variable } from "../tree.ts";
import type { Precision, StructType } from "../types.ts";

/** What a name can stand for. A member of a block without an instance name is a `field` of the block's variable. */
export type NamedItem =
  | { readonly kind: "variable"; readonly variable: Variable; readonly field?: number }
  | { readonly kind: "struct"; readonly type: StructType }
  | { readonly kind: "functions"; readonly overloads: ShaderFunction[] }
  | { readonly kind: "block" };

/** One scope. Most declare nothing, so its tables are made on demand. */
export class Scope {
  #items?: Map<string, NamedItem>;
  #precisions?: Map<string, Precision>;

  constructor(readonly parent?: Scope) {}

  /** What the name means in this scope alone. */
  own(name: string): NamedItem | undefined {
    return this.#items?.get(name);
  }

  /** What the name means here, looking outwards. */
  find(name: string): NamedItem | undefined {
    return this.own(name) ?? this.parent?.find(name);
  }

  /** Adds a name. */
  add(name: string, item: NamedItem): void {
    (this.#items ??= new Map()).set(name, item);
  }

  /** The default precision of `float`, `int` or a type of sampler. */
  defaultPrecision(typeName: string): Precision | undefined {
    return this.#precisions?.get(typeName) ?? this.parent?.defaultPrecision(typeName);
  }

  /** Applies a `precision` statement. */
  setDefaultPrecision(typeName: string, precision: Precision): void {
    (this.#precisions ??= new Map()).set(typeName, precision);
  }
}
