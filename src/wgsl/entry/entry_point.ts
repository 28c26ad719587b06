/** What the entry points of all stages have in common. */
import { type BasicType, VOID } from "../../glsl/mod.ts";
import { FunctionBuilder } from "../code/function_builder.ts";
import { MemberNames } from "../code/names.ts";
import { structText } from "../code/type_table.ts";
import { type Basic, basicTypeName, call, immutable, infix, member, mutable, type Value } from "../code/value.ts";
import { FunctionInstances } from "../lowering/functions.ts";
import type { StageContext } from "../stage_context.ts";

/** The name of the entry point in the vertex stage's module. */
export const VERTEX_ENTRY_POINT = "vertex_main";
/** The name of the entry point in the fragment stage's module. */
export const FRAGMENT_ENTRY_POINT = "fragment_main";
/** The name of the compute entry point that the vertex stage is in a `capture` variant. */
export const CAPTURE_ENTRY_POINT = "capture_main";

/** The struct of an entry point's inputs or outputs, which gains members as they are asked for. */
export class InterfaceStruct {
  readonly names: MemberNames = new MemberNames();
  readonly members: string[] = [];
  readonly #byAttributes = new Map<string, Basic>();

  constructor(readonly variable: Value) {}

  /** The member with these attributes, such as `@builtin(position)`. */
  member(attributes: string, wanted: string, type: BasicType, typeName: string = basicTypeName(type)): Basic {
    if (!this.#byAttributes.has(attributes)) {
      const name = this.names.claim(wanted);
      this.members.push(`${attributes} ${name}: ${typeName}`);
      this.#byAttributes.set(attributes, member(this.variable, name, type));
    }
    return this.#byAttributes.get(attributes)!;
  }

  builtin(name: string, type: BasicType): Basic {
    return this.member(`@builtin(${name})`, name, type);
  }
}

/** An entry point under construction: it fills the shader's inputs, calls `main`, and returns the outputs. */
export class EntryPoint {
  readonly out: FunctionBuilder;
  readonly input: InterfaceStruct;
  readonly output: InterfaceStruct;
  readonly #main: string | undefined;

  /** Writes the stage's functions first, so that their names are the shader's own. */
  constructor(readonly context: StageContext) {
    this.#main = context.shader && new FunctionInstances(context, context.shader).writeAll();
    this.out = new FunctionBuilder(context.module);
    this.input = new InterfaceStruct(immutable(this.out.names.claim("input"), VOID));
    this.output = new InterfaceStruct(mutable(this.out.names.claim("output"), VOID));
  }

  /** Sets a built-in input, where the shader has it. */
  provide(name: string, value: () => Value): void {
    const variable = this.context.builtin(name);
    if (variable) this.out.assign(variable, value());
  }

  callMain(): void {
    const { module, defaultBlock } = this.context;
    this.provide("gl_DepthRange", () => {
      const { type } = this.context.builtin("gl_DepthRange")!;
      const [near, far] = [defaultBlock.driver("depthNear"), defaultBlock.driver("depthFar")];
      return call(module.types.name(type), type, [near, far, infix(far, "-", near)]);
    });
    if (this.#main) this.out.line(`${this.#main}();`);
  }

  /** Has `fill` write the outputs, and returns the module. `stem` starts the names of the two structs. */
  finish(attributes: string, name: string, stem: string, fill: () => void): string {
    const { out, input, output, context } = this;
    const { lines } = out.capture(fill);
    const [inputType, outputType] = [input, output].map(({ members }, i) => {
      if (members.length === 0) return undefined;
      const struct = context.module.names.claim(stem + ["Input", "Output"][i]);
      context.module.add("entry", structText(struct, members));
      return struct;
    });
    if (outputType) out.line(`var ${output.variable.code}: ${outputType};`);
    out.append(lines);
    if (outputType) out.line(`return ${output.variable.code};`);
    const parameter = inputType ? `${input.variable.code}: ${inputType}` : "";
    context.module.add(
      "entry",
      out.text(`${attributes}\nfn ${name}(${parameter})${outputType ? ` -> ${outputType}` : ""}`),
    );
    return context.finish();
  }
}
