/** The WGSL names of GLSL types, and the declarations of a module's structs. */
import { arrayType, containsSampler, type Field, isBasic, type StructType, type Type } from "../../glsl/mod.ts";
import { MemberNames, type ModuleNames } from "./names.ts";
import { basicTypeName, element, member, type Value } from "./value.ts";

const strippedStructs = new WeakMap<StructType, StructType | null>();

/** The type without its samplers, which WGSL cannot keep in a struct or an array; null where nothing else is left. */
export function dataType(type: Type): Type | null {
  if (isBasic(type)) return type;
  if (type.kind === "array") {
    const data = dataType(type.element);
    return data === type.element ? type : data && arrayType(data, type.length);
  }
  if (type.kind !== "struct") return null;
  if (!strippedStructs.has(type)) strippedStructs.set(type, containsSampler(type) ? withoutSamplers(type) : type);
  return strippedStructs.get(type)!;
}

function withoutSamplers(struct: StructType): StructType | null {
  const fields = struct.fields.flatMap((field): Field[] => {
    const type = dataType(field.type);
    return type ? [{ ...field, type }] : [];
  });
  return fields.length > 0 ? { ...struct, fields } : null;
}

/** The text of a struct from its members, such as `x: f32`. */
export function structText(name: string, members: readonly string[]): string {
  return `struct ${name} {\n${members.map((member) => `  ${member},\n`).join("")}}`;
}

interface DeclaredStruct {
  readonly name: string;
  readonly members: readonly string[];
  readonly memberTypes: readonly string[];
  /** By field, a `@size` that puts the next one where uniform memory has it. */
  sizes: readonly (number | undefined)[];
}

/** Declares each struct when it is first named. All types here are data types: they hold no samplers. */
export class TypeTable {
  readonly #names: ModuleNames;
  readonly #structs = new Map<StructType, DeclaredStruct>();

  constructor(names: ModuleNames) {
    this.#names = names;
  }

  name(type: Type): string {
    if (isBasic(type)) return basicTypeName(type);
    if (type.kind === "array") return `array<${this.name(type.element)}, ${type.length}>`;
    if (type.kind === "struct") return this.#declared(type).name;
    throw new TypeError(`Cannot name ${type.name} in WGSL`);
  }

  /** The type as a part of an identifier, such as `vec3f_4`. */
  label(type: Type): string {
    return type.kind === "array"
      ? `${this.label(type.element)}_${type.length}`
      : this.name(type).replace("<bool>", "b");
  }

  /** Field or element `index` of a struct or an array. */
  part(base: Value, index: number): Value {
    const { type } = base;
    if (type.kind === "array") return element(base, index, type.element);
    const struct = type as StructType;
    return member(base, this.#declared(struct).members[index], struct.fields[index].type);
  }

  /** Pads the struct's members. That changes nothing for its values outside uniform memory. */
  setMemberSizes(struct: StructType, sizes: readonly (number | undefined)[]): void {
    this.#declared(struct).sizes = sizes;
  }

  declarations(): string[] {
    return [...this.#structs.values()].map(({ name, members, memberTypes, sizes }) =>
      structText(
        name,
        members.map((member, i) => `${sizes[i] ? `@size(${sizes[i]}) ` : ""}${member}: ${memberTypes[i]}`),
      )
    );
  }

  #declared(struct: StructType): DeclaredStruct {
    let declared = this.#structs.get(struct);
    if (!declared) {
      const names = new MemberNames();
      declared = {
        name: this.#names.claim(struct.name || "Unnamed"),
        members: struct.fields.map((field) => names.claim(field.name)),
        memberTypes: struct.fields.map((field) => this.name(field.type)),
        sizes: [],
      };
      this.#structs.set(struct, declared);
    }
    return declared;
  }
}
