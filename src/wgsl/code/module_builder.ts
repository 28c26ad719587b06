/** Collects the declarations of one WGSL module, and prints them in a fixed order. */
import { ModuleNames } from "./names.ts";
import { TypeTable } from "./type_table.ts";

/** The parts of a module, in the order of the text. */
type Section = "directives" | "structs" | "constants" | "variables" | "helpers" | "functions" | "entry";

/** One WGSL module under construction. Declarations are made on first use, so it holds only what is reached. */
export class ModuleBuilder {
  readonly names: ModuleNames = new ModuleNames();
  readonly types: TypeTable = new TypeTable(this.names);
  readonly #declared = new Map<unknown, string>();
  /** By group, then by binding. */
  readonly #bindings: string[][] = [];
  readonly #sections: Record<Section, string[]> = {
    directives: [],
    structs: [],
    constants: [],
    variables: [],
    helpers: [],
    functions: [],
    entry: [],
  };

  add(section: Section, text: string): void {
    this.#sections[section].push(text);
  }

  /** Adds a resource, given as `var<uniform> name: Type`. */
  bind(group: number, binding: number, variable: string): void {
    (this.#bindings[group] ??= [])[binding] = `@group(${group}) @binding(${binding}) ${variable};`;
  }

  /** The name of the resource at a binding of group 0. The first call claims the name and adds the variable. */
  resource(binding: number, wanted: string, write: (name: string) => string): string {
    return this.#once(binding, wanted, (name) => this.bind(0, binding, write(name)));
  }

  /** Adds a directive, unless the module has it. */
  direct(directive: string): void {
    if (!this.#sections.directives.includes(directive)) this.add("directives", directive);
  }

  /** The name of the declaration that `key` stands for. The first call claims the name and adds the text. */
  declare(section: Section, key: unknown, wanted: string, write: (name: string) => string): string {
    return this.#once(key, wanted, (name) => this.add(section, write(name)));
  }

  #once(key: unknown, wanted: string, declare: (name: string) => void): string {
    let name = this.#declared.get(key);
    if (name === undefined) {
      this.#declared.set(key, name = this.names.claim(wanted));
      declare(name);
    }
    return name;
  }

  /**
   * The name of a support function. `rest` is its text after the name, and also its identity.
   * Its parameters and locals may hide the module's names, so it must not mention any that are the shader's.
   */
  helper(wanted: string, rest: string): string {
    return this.declare("helpers", rest, wanted, (name) => `fn ${name}${rest}`);
  }

  /** Derivatives in non-uniform control flow are undefined in GLSL, but an error in WGSL unless this is said. */
  allowDerivatives(): void {
    this.direct("diagnostic(off, derivative_uniformity);");
  }

  toString(): string {
    const { directives, structs, constants, variables, helpers, functions, entry } = this.#sections;
    const paragraphs = [
      directives.join("\n"),
      ...this.types.declarations(),
      ...structs,
      constants.join("\n"),
      this.#bindings.flat(2).join("\n"),
      variables.join("\n"),
      ...helpers,
      ...functions,
      ...entry,
    ];
    return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
  }
}
