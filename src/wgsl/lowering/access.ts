/** Reads variables and their parts: locals, globals, uniform memory, and the ways to samplers. */
import type {
  ArrayType,
  Expression,
  FieldAccess,
  Index,
  StructType,
  Swizzle,
  VariableReference,
} from "../../glsl/mod.ts";
import { aggregateRoot } from "../analysis.ts";
import { filled } from "../code/literals.ts";
import { dataType } from "../code/type_table.ts";
import { apply, type Basic, element, type Value } from "../code/value.ts";
import { convert, swizzle } from "../code/vectors.ts";
import { UnsupportedProgramError } from "../limits.ts";
import { tableKey } from "../resources/constant_tables.ts";
import { uniformBlock } from "../resources/uniform_blocks.ts";
import type { Stored } from "../resources/uniform_memory.ts";
import type { SamplerPath } from "../textures/sampler_paths.ts";
import type { ExpressionWriter } from "./expressions.ts";

/** The value of a variable, or of a field, an element or a swizzle of anything. */
export function access(writer: ExpressionWriter, expression: VariableReference | FieldAccess | Index | Swizzle): Value {
  const { context, out } = writer;
  if (isInMemory(writer, expression)) return context.memory.load(locate(writer, expression));
  switch (expression.kind) {
    case "variable":
      return writer.locals.get(expression.variable) ?? context.globals.get(expression.variable)!;
    case "field":
      return context.module.types.part(writer.value(expression.base), dataField(expression));
    case "swizzle":
      return swizzle(writer.basic(expression.base), expression.components);
    case "index": {
      const base = writer.value(expression.base);
      const earlier = writer.mustSnapshot([expression.base, expression.index], 0) ? out.snapshot(base) : base;
      return element(earlier, indexValue(writer, expression), dataType(expression.type)!);
    }
  }
}

/** The position of a field among those that WGSL's struct has: it lacks the samplers. */
export function dataField({ base, field }: FieldAccess): number {
  const struct = base.type as StructType;
  const data = dataType(struct) as StructType;
  return data === struct ? field : data.fields.findIndex(({ name }) => name === struct.fields[field].name);
}

function indexValue(writer: ExpressionWriter, { index }: Index): Basic {
  const evaluated = writer.evaluatedIndices.get(index);
  writer.evaluatedIndices.delete(index);
  return evaluated ?? writer.basic(index);
}

/** Whether the expression is a uniform or a constant table, or a field or an array element in one. */
function isInMemory({ context }: ExpressionWriter, expression: Expression): boolean {
  const root = aggregateRoot(expression);
  if (context.layout.tableOffsets.has(tableKey(root)!)) return true;
  return root.kind === "variable" && root.variable.storage === "uniform" && !context.globals.has(root.variable);
}

function locate(writer: ExpressionWriter, expression: Expression): Stored {
  const { context } = writer;
  const key = tableKey(expression)!;
  if (context.layout.tableOffsets.has(key)) return context.defaultBlock.table(key);
  if (expression.kind === "variable") {
    const { variable } = expression;
    if (variable.block) return uniformBlock(context, variable);
    return context.defaultBlock.uniform(context.uniforms.get(variable)!, variable.type);
  }
  if (expression.kind === "field") return context.memory.field(locate(writer, expression.base), dataField(expression));

  const { base, index } = expression as Index;
  if (base.kind === "variable" && base.variable.block && index.kind === "constant") {
    return uniformBlock(context, base.variable, index.value[0]);
  }
  let array = locate(writer, base);
  if (writer.mustSnapshot([base, index], 0)) array = { ...array, memory: writer.out.snapshot(array.memory) };
  const position = indexValue(writer, expression as Index);
  if (position.constant || context.layout.standalone) return context.memory.element(array, position);
  // A device only has to keep the read inside the buffer, and other draws have their uniforms there.
  const bounds = [0, (base.type as ArrayType).length - 1].map((bound) => filled(position.type, bound));
  return context.memory.element(array, apply("clamp", position, ...bounds));
}

/** Follows an expression that holds samplers to their uniform. Indices that are not constant are evaluated now. */
export function samplerPath(writer: ExpressionWriter, expression: Expression): SamplerPath {
  switch (expression.kind) {
    case "variable": {
      const { variable } = expression;
      return writer.samplerParameters.get(variable) ?? { owner: writer.context.uniforms.get(variable)!, steps: [] };
    }
    case "field": {
      const { owner, steps } = samplerPath(writer, expression.base);
      return { owner, steps: [...steps, expression.field] };
    }
    case "index": {
      const { base, index } = expression;
      const { owner, steps } = samplerPath(writer, base);
      if (index.kind === "constant") return { owner, steps: [...steps, index.value[0]] };
      const value = writer.out.snapshot(writer.basic(index));
      writer.evaluatedIndices.set(index, value);
      return { owner, steps: [...steps, { index: convert(value, "int"), length: (base.type as ArrayType).length }] };
    }
    case "sequence":
      writer.perform(expression.left);
      return samplerPath(writer, expression.right);
    default:
      throw new UnsupportedProgramError("a sampler can only be a uniform, a parameter or a part of one");
  }
}
