/**
 * Large constant arrays that are indexed at run time live in the default block, as GL drivers keep them. Left in the
 * code, one is copied to a variable at each use, and lavapipe then takes half a minute to compile 256 vectors.
 */
import type { BasicType, ConstantValue, Expression, LinkedStage, Type, Variable } from "../../glsl/mod.ts";
import { std140Layout } from "../../glsl/std140.ts";
import { analyse } from "../analysis.ts";

/** Up to this many scalars, a copy is cheaper than a load. */
const SMALL_TABLE = 32;

/** A `const`, a variable that keeps its constant initialiser, or a constant that has no name. */
export type TableKey = Variable | Expression;

/** A table before it has a place. */
export interface ConstantTable {
  readonly key: TableKey;
  readonly type: Type;
  readonly value: ConstantValue;
}

/** What stands for the expression among the tables, if it can be one. */
export function tableKey(expression: Expression): TableKey | undefined {
  if (expression.kind === "constant") return expression.variable ?? expression;
  return expression.kind === "variable" ? expression.variable : undefined;
}

/** The tables of a stage. */
export function findTables(stage: LinkedStage): ConstantTable[] {
  const { indexedArrays, assigned, constantInitializers } = analyse(stage);
  const tables = new Map<TableKey, ConstantTable>();
  for (const array of indexedArrays) {
    const key = tableKey(array)!;
    const value = array.kind === "constant"
      ? array.value
      : !assigned.has(key as Variable) && constantInitializers.get(key as Variable);
    if (value && value.length > SMALL_TABLE) tables.set(key, { key, type: array.type, value });
  }
  return [...tables.values()];
}

/** Writes a table at a byte offset, by the std140 rules. */
export function storeTable(block: DataView, start: number, { type, value }: ConstantTable): void {
  let next = 0;
  const store = (part: Type, offset: number): void => {
    const { stride, offsets } = std140Layout(part);
    if (part.kind === "struct") return part.fields.forEach((field, i) => store(field.type, offset + offsets[i]));
    if (part.kind === "array") {
      for (let i = 0; i < part.length; i++) store(part.element, offset + i * stride);
      return;
    }
    const { scalar, rows, columns } = part as BasicType;
    for (let i = 0; i < rows * columns; i++) {
      const at = offset + Math.floor(i / rows) * stride + i % rows * 4;
      block[scalar === "float" ? "setFloat32" : "setInt32"](at, value[next++], true);
    }
  };
  store(type, start);
}
