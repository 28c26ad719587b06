/** The default uniform block as one stage sees it: a struct with the members that the stage reads, and gaps. */
import { arrayType, basicType, FLOAT, type Type, UINT, type UniformVariable } from "../../glsl/mod.ts";
import type { ModuleBuilder } from "../code/module_builder.ts";
import { MemberNames } from "../code/names.ts";
import { dataType, structText } from "../code/type_table.ts";
import { type Basic, immutable, mutable, type Value } from "../code/value.ts";
import { CLIP_PLANES } from "../layout.ts";
import { DEFAULT_BLOCK_BINDING, type ProgramLayout } from "../program_layout.ts";
import type { StageSource } from "../stage_context.ts";
import type { DriverUniform } from "../variant.ts";
import type { TableKey } from "./constant_tables.ts";
import { memberSizes, type PlacedMember, type Stored, type UniformMemory } from "./uniform_memory.ts";

const VECTOR_UNIFORMS: readonly DriverUniform[] = ["clipScale", "clipOffset", "pixelSize"];

/** Declares the block's members as they are read. */
export class DefaultBlock {
  readonly #module: ModuleBuilder;
  readonly #memory: UniformMemory;
  readonly #layout: ProgramLayout;
  readonly #offsets: ReadonlyMap<UniformVariable, number>;
  readonly #members = new Map<number, PlacedMember & { readonly name: string }>();
  readonly #memberNames = new MemberNames();
  readonly #name: string;
  /** In a merged variant, the variable that the entry point sets to the index of the GL draw. */
  readonly drawIndex?: Basic;

  constructor(module: ModuleBuilder, memory: UniformMemory, { program, layout, variant }: StageSource) {
    this.#module = module;
    this.#memory = memory;
    this.#layout = layout;
    this.#offsets = new Map(program.uniformVariables.map((owner, i) => [owner, layout.variableOffsets[i]]));
    this.#name = module.names.claim(variant.merged ? "draws" : "uniforms");
    if (variant.merged) {
      this.drawIndex = mutable(module.names.claim("draw_index"), UINT);
      module.add("variables", `var<private> ${this.drawIndex.code}: u32;`);
    }
  }

  /** One of the program's uniforms. `type` is the stage's own, which has the same shape. */
  uniform(owner: UniformVariable, type: Type = owner.type): Stored {
    const data = dataType(type)!;
    const memory = this.#member(this.#offsets.get(owner)!, owner.name, this.#memory.memoryType(data));
    return { memory, type: data, rowMajor: false };
  }

  /** A constant table that the layout has placed. */
  table(key: TableKey): Stored {
    const name = "name" in key ? key.name : "table";
    const memory = this.#member(this.#layout.tableOffsets.get(key)!, name, this.#memory.memoryType(key.type));
    return { memory, type: key.type, rowMajor: false };
  }

  driver(name: DriverUniform): Basic {
    const type = VECTOR_UNIFORMS.includes(name) ? basicType("float", 2) : FLOAT;
    return this.#member(this.#layout.driverOffsets[name]!, `gl_${name}`, type);
  }

  clipPlanes(): Value {
    return this.#member(this.#layout.clipPlaneOffset, "gl_clipPlanes", arrayType(basicType("float", 4), CLIP_PLANES));
  }

  #member<T extends Type>(offset: number, wanted: string, type: T): Value<T> {
    if (!this.#members.has(offset)) this.#members.set(offset, { offset, type, name: this.#memberNames.claim(wanted) });
    const block = this.drawIndex ? `${this.#name}[${this.drawIndex.code}]` : this.#name;
    return immutable(`${block}.${this.#members.get(offset)!.name}`, type);
  }

  /** Adds the struct and its binding to the module, once nothing more will be read. */
  declare(): void {
    if (this.#members.size === 0) return;
    this.#member(0, "unused", UINT);
    const module = this.#module;
    const members = [...this.#members.values()].sort((a, b) => a.offset - b.offset);
    const sizes = memberSizes(members, this.#layout.defaultBlockSize);
    const lines = members.map(({ name, type }, i) =>
      `${sizes[i] ? `@size(${sizes[i]}) ` : ""}${name}: ${module.types.name(type)}`
    );
    const struct = module.names.claim("Uniforms");
    module.add("structs", structText(struct, lines));
    const variable = this.drawIndex
      ? `var<storage> ${this.#name}: array<${struct}>`
      : `var<uniform> ${this.#name}: ${struct}`;
    module.bind(0, DEFAULT_BLOCK_BINDING, variable);
  }
}
