/** Collects the declarations of one WGSL module, and prints them in a fixed order. */
import { ModuleNames } from "./names.ts";
import { TypeTable } from "./type_table.ts";

/** The parts of a module, in the order of the text. */
type Section = "directives" | "constants" | "bindings" | "variables" | "helpers" | "functions" | "entry";

/** One WGSL module under construction. Declarations are made on first use, so it holds only what is reached. */
export class ModuleBuilder {
  readonly names: ModuleNames = new ModuleNames();
  readonly types: TypeTable = new TypeTable(this.names);
  readonly #declared = new Map<unknown, string>();
  readonly #sections: Record<Section, string[]> = {
    directives: [],
    constants: [],
    bindings: [],
    variables: [],
    helpers: [],
    functions: [],
    entry: [],
  };

  add(section: Section, text: string): void {
    this.#sections[section].push(text);
  }

  /** Adds a directive, unless the module has it. */
  direct(directive: string): void {
    if (!this.#sections.directives.includes(directive)) this.add("directives", directive);
  }

  /** The name of the declaration that `key` stands for. The first call claims the name and adds the text. */
  declare(section: Section, key: unknown, wanted: string, write: (name: string) => string): string {
    let name = this.#declared.get(key);
    if (name === undefined) {
      this.#declared.set(key, name = this.names.claim(wanted));
      this.add(section, write(name));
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
    const { directives, constants, bindings, variables, helpers, functions, entry } = this.#sections;
    const paragraphs = [
      directives.join("\n"),
      ...this.types.declarations(),
      constants.join("\n"),
      bindings.join("\n"),
      variables.join("\n"),
      ...helpers,
      ...functions,
      ...entry,
    ];
    return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
  }
}
