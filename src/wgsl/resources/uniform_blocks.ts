/** The uniform blocks that a stage reads. Each element of an array of blocks is a binding of its own. */
import { baseType, type Variable } from "../../glsl/mod.ts";
import { call, immutable } from "../code/value.ts";
import type { StageContext } from "../stage_context.ts";
import type { Stored } from "./uniform_memory.ts";

/** The block that `variable` declares, or element `index` of it where it is an array. */
export function uniformBlock(context: StageContext, variable: Variable, index?: number): Stored {
  const { module, memory, program, layout, stage } = context;
  const struct = baseType(variable.type);
  const memoryType = memory.memoryType(struct);
  const blocks = layout.blocks.flatMap(({ block, binding }) => {
    const { variables, element } = program.uniformBlocks[block];
    if (variables[stage] !== variable || (index !== undefined && element !== index)) return [];
    // Without an instance name the variable is named as its struct is.
    const stem = variable.block!.hasInstanceName ? variable.name : `${variable.name}_block`;
    const name = module.resource(binding, element === undefined ? stem : `${stem}_${element}`, (name) => {
      return `var<uniform> ${name}: ${module.types.name(memoryType)}`;
    });
    return [immutable(name, memoryType)];
  });
  if (index !== undefined || variable.type.kind !== "array") {
    return { memory: blocks[0], type: struct, rowMajor: false };
  }
  return { memory: call("array", memory.memoryType(variable.type), blocks), type: variable.type, rowMajor: false };
}
