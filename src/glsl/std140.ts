/** The std140 layout of uniform blocks. */
import type { StructType, Type } from "./types.ts";

/** Where a value lies in a uniform block. All figures are bytes. */
export interface Std140Layout {
  readonly size: number;
  readonly align: number;
  /** Between an array's elements, or a matrix's columns (its rows where row-major); otherwise 0. */
  readonly stride: number;
  /** Of a struct's fields; otherwise empty. */
  readonly offsets: readonly number[];
}

const VEC4 = 16;

function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}

/** The layout of a type. `rowMajor` holds for the matrices inside it, unless a field says otherwise. */
export function std140Layout(type: Type, rowMajor = false): Std140Layout {
  switch (type.kind) {
    case "scalar":
    case "vector":
      return { size: 4 * type.rows, align: type.rows === 3 ? VEC4 : 4 * type.rows, stride: 0, offsets: [] };
    case "matrix":
      return { size: VEC4 * (rowMajor ? type.rows : type.columns), align: VEC4, stride: VEC4, offsets: [] };
    case "array": {
      const stride = roundUp(std140Layout(type.element, rowMajor).size, VEC4);
      return { size: stride * type.length, align: VEC4, stride, offsets: [] };
    }
    case "struct":
      return structLayout(type, rowMajor);
    default:
      throw new TypeError(`Cannot lay out ${type.name}: a uniform block cannot hold it`);
  }
}

/** Each struct's layout as column-major and as row-major. */
const structLayouts = new WeakMap<StructType, Std140Layout[]>();

function structLayout(type: StructType, rowMajor: boolean): Std140Layout {
  const known = structLayouts.get(type) ?? [];
  if (known[+rowMajor]) return known[+rowMajor];
  let end = 0;
  const offsets = type.fields.map((field) => {
    const { size, align } = std140Layout(field.type, field.rowMajor ?? rowMajor);
    end = roundUp(end, align) + size;
    return end - size;
  });
  structLayouts.set(type, known);
  return known[+rowMajor] = { size: roundUp(end, VEC4), align: VEC4, stride: 0, offsets };
}
