/**
 * Reads std140 memory. Where WGSL would lay a type out differently, or cannot keep it in a buffer, another type stands
 * for it in memory and is converted on the way out:
 *
 * | GLSL               | in memory         | read as                     |
 * | ------------------ | ----------------- | --------------------------- |
 * | `bool b`           | `u32`             | `bool(b)`                   |
 * | `float a[4]`       | `array<vec4f, 4>` | `a[i].x`                    |
 * | `mat2 m`           | `mat2x4f`         | `mat2x2f(m[0].xy, m[1].xy)` |
 * | `row_major mat4 m` | `mat4x4f`         | `transpose(m)`              |
 */
import {
  type ArrayType,
  arrayType,
  baseType,
  type BasicType,
  basicType,
  isBasic,
  sameType,
  type StructType,
  type Type,
} from "../../glsl/mod.ts";
import { std140Layout } from "../../glsl/std140.ts";
import { buildHelper, countTo, type FunctionBuilder } from "../code/function_builder.ts";
import type { ModuleBuilder } from "../code/module_builder.ts";
import { type Basic, call, column, compose, element, range, type Value } from "../code/value.ts";
import { convert, leading } from "../code/vectors.ts";

/** A value that is still in uniform memory. */
export interface Stored {
  /** The memory, with the type that stands for the value there. */
  readonly memory: Value;
  /** The value's own type. */
  readonly type: Type;
  readonly rowMajor: boolean;
}

/** A member of a struct in memory, with the type that it has there. */
export interface PlacedMember {
  readonly offset: number;
  readonly type: Type;
}

/** WGSL's alignment of a type in memory. */
function alignOf(type: Type): number {
  const base = baseType(type);
  if (base.kind === "struct") return Math.max(...base.fields.map((field) => alignOf(field.type)));
  return std140Layout(base).align;
}

/** For each member, the `@size` that moves the next one, or the struct's end, to where it must be. */
export function memberSizes(members: readonly PlacedMember[], structSize: number): (number | undefined)[] {
  const aligns = members.map(({ type }) => alignOf(type));
  return members.map(({ offset, type }, i) => {
    const next = members[i + 1]?.offset ?? structSize;
    const align = aligns[i + 1] ?? Math.max(...aligns);
    return Math.ceil((offset + std140Layout(type).size) / align) * align === next ? undefined : next - offset;
  });
}

/** The types that stand for others in one module's uniform memory, and the conversions from them. */
export class UniformMemory {
  readonly #module: ModuleBuilder;
  /** For column-major, then for row-major surroundings. */
  readonly #structs = [new Map<StructType, StructType>(), new Map<StructType, StructType>()];

  constructor(module: ModuleBuilder) {
    this.#module = module;
  }

  /** The type that has the std140 layout of `type` by WGSL's rules. */
  memoryType(type: Type, rowMajor = false): Type {
    if (type.kind === "struct") return this.#memoryStruct(type, rowMajor);
    if (type.kind === "array") {
      const inner = this.memoryType(type.element, rowMajor);
      return arrayType(isBasic(inner) && inner.rows < 3 ? basicType(inner.scalar, 4) : inner, type.length);
    }
    const { kind, scalar, rows, columns } = type as BasicType;
    if (kind !== "matrix") return scalar === "bool" ? basicType("uint", rows) : type;
    const [vectors, length] = rowMajor ? [rows, columns] : [columns, rows];
    return basicType("float", length === 2 ? 4 : length, vectors);
  }

  #memoryStruct(struct: StructType, rowMajor: boolean): StructType {
    const known = this.#structs[Number(rowMajor)];
    let memory = known.get(struct);
    if (memory) return memory;
    const fields = struct.fields.map(({ name, type, rowMajor: own }) => ({
      name,
      type: this.memoryType(type, own ?? rowMajor),
    }));
    const unchanged = struct.fields.every(({ type, rowMajor: own }, i) =>
      isVerbatim(type, fields[i].type, own ?? rowMajor)
    );
    known.set(struct, memory = unchanged ? struct : { kind: "struct", name: `${struct.name}_std140`, fields });
    const { offsets, size } = std140Layout(struct, rowMajor);
    const placed = fields.map(({ type }, i) => ({ type, offset: offsets[i] }));
    this.#module.types.setMemberSizes(memory, memberSizes(placed, size));
    return memory;
  }

  /** A field of a stored struct. */
  field({ memory, type, rowMajor }: Stored, index: number): Stored {
    const field = (type as StructType).fields[index];
    return { memory: this.#module.types.part(memory, index), type: field.type, rowMajor: field.rowMajor ?? rowMajor };
  }

  /** An element of a stored array. */
  element({ memory, type, rowMajor }: Stored, index: Value): Stored {
    const inMemory = element(memory, index, (memory.type as ArrayType).element);
    return { memory: inMemory, type: (type as ArrayType).element, rowMajor };
  }

  /** The stored value as its own type. */
  load({ memory, type, rowMajor }: Stored): Value {
    if (isVerbatim(type, memory.type, rowMajor)) return memory;
    if (type.kind === "scalar" || type.kind === "vector") {
      return convert(leading(memory as Basic, type.rows), type.scalar);
    }
    const name = buildHelper(
      this.#module,
      `load_${rowMajor ? "row_major_" : ""}${this.#module.types.label(type)}`,
      { stored: memory.type },
      type,
      (out, parameter) => this.#convert(out, { memory: parameter, type, rowMajor }),
    );
    return call(name, type, [memory]);
  }

  #convert(out: FunctionBuilder, stored: Stored): Value {
    const { memory, type, rowMajor } = stored;
    if (type.kind === "struct") {
      return call(this.#module.types.name(type), type, type.fields.map((_, i) => this.load(this.field(stored, i))));
    }
    if (type.kind === "array") {
      const result = out.variable(type, "result");
      countTo(
        out,
        type.length,
        (i) => out.assign(element(result, i, type.element), this.load(this.element(stored, i))),
      );
      return result;
    }
    const { rows, columns } = type as BasicType;
    const inOrder = rowMajor ? basicType("float", columns, rows) : type as BasicType;
    const vectors = range(inOrder.columns).map((i) => leading(column(memory as Basic, i), inOrder.rows));
    const matrix = inOrder === memory.type ? memory : compose(inOrder, vectors);
    return rowMajor ? call("transpose", type, [matrix]) : matrix;
  }
}

/** Whether the memory is the value. A row-major `mat4` has its own type there, but is still to be transposed. */
function isVerbatim(type: Type, memory: Type, rowMajor: boolean): boolean {
  return sameType(type, memory) && !(rowMajor && baseType(type).kind === "matrix");
}
