/** GLSL's constructors, which convert, drop and regroup components as WGSL's do not. */
import { type BasicType, basicType, componentCount, isBasic, type Type } from "../../glsl/mod.ts";
import type { FunctionBuilder } from "../code/function_builder.ts";
import { float, literal } from "../code/literals.ts";
import { type Basic, call, column, compose, range, type Value } from "../code/value.ts";
import { convert, join, leading, splat, swizzle } from "../code/vectors.ts";

/** A value of `type` from the arguments of its GLSL constructor. */
export function construct(out: FunctionBuilder, type: Type, args: readonly Value[]): Value {
  if (!isBasic(type)) return call(out.module.types.name(type), type, args);
  const [first] = args as Basic[];
  if (args.length === 1 && first.type === type) return first;
  if (args.length === 1 && first.type.kind === "scalar") {
    const scalar = convert(first, type.scalar);
    return type.kind === "matrix" ? diagonal(out.reusable(scalar), type) : splat(scalar, type.rows);
  }
  if (type.kind === "matrix" && first.type.kind === "matrix") return resized(out.reusable(first), type);
  const columns = regroup(out, args as Basic[], type);
  return type.kind === "matrix" ? compose(type, columns) : columns[0];
}

/** `mat3(s)`. */
function diagonal(scalar: Basic, type: BasicType): Basic {
  const entries = range(type.columns).flatMap((c) => range(type.rows).map((r) => r === c ? scalar : float(0)));
  return compose(type, entries);
}

/** `mat3(m4)` or `mat4(m3)`: what the source lacks comes from the identity. */
function resized(source: Basic, type: BasicType): Basic {
  const rows = Math.min(type.rows, source.type.rows);
  const columns = range(type.columns).map((c) => {
    const identity = range(type.rows).map((r) => r === c ? 1 : 0);
    if (c >= source.type.columns) return literal(basicType("float", type.rows), identity);
    return join(leading(column(source, c), rows), ...identity.slice(rows).map(float));
  });
  return compose(type, columns);
}

/** Deals the arguments' components, in order, into the columns of `type`. */
function regroup(out: FunctionBuilder, args: readonly Basic[], type: BasicType): Basic[] {
  const columns: Basic[][] = range(type.columns).map(() => []);
  const total = componentCount(type);
  let filled = 0;
  for (const vector of args.flatMap((arg) => vectorsOf(out, arg))) {
    const wanted = Math.min(vector.type.rows, total - filled);
    const straddles = filled % type.rows + wanted > type.rows;
    const source = straddles ? out.reusable(vector) : vector;
    for (let taken = 0; taken < wanted;) {
      const count = Math.min(wanted - taken, type.rows - filled % type.rows);
      const piece = swizzle(source, range(count).map((i) => taken + i));
      columns[Math.floor(filled / type.rows)].push(convert(piece, type.scalar));
      taken += count;
      filled += count;
    }
  }
  return columns.map((pieces) => join(...pieces));
}

function vectorsOf(out: FunctionBuilder, value: Basic): Basic[] {
  if (value.type.kind !== "matrix") return [value];
  const matrix = out.reusable(value);
  return range(value.type.columns).map((i) => column(matrix, i));
}
