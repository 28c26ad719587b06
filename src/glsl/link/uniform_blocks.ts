/** The uniform blocks of a program, and the offsets of their members. */
import type { BlockMember, UniformBlock } from "../linked_program.ts";
import type { ShaderLimits } from "../options.ts";
import { std140Layout } from "../std140.ts";
import { baseType, type BasicType, type Type } from "../types.ts";
import { apiName, type Leaf, leavesOf, listedName } from "./leaves.ts";
import { requireWithin } from "./link_error.ts";
import { type ProgramUniform, readers } from "./uniforms.ts";

/** The active blocks, within the limits. Only a `packed` block needs to be read to be active. */
export function linkUniformBlocks(uniforms: readonly ProgramUniform[], limits: ShaderLimits): UniformBlock[] {
  const active = uniforms.filter((uniform) => {
    const { block } = uniform.declared;
    return block && (block.layout !== "packed" || Object.keys(readers(uniform)).length);
  });
  const count = (stage: string) =>
    active.filter(({ owners }) => owners.some(([owner]) => owner.merged.dialect.stage === stage))
      .reduce((sum, { declared: { type } }) => sum + (type.kind === "array" ? type.length : 1), 0);
  requireWithin(count("vertex"), limits.maxVertexUniformBlocks, "uniform blocks in the vertex stage");
  requireWithin(count("fragment"), limits.maxFragmentUniformBlocks, "uniform blocks in the fragment stage");
  requireWithin(count("vertex") + count("fragment"), limits.maxCombinedUniformBlocks, "uniform blocks");
  return active.flatMap((uniform) => linkBlock(uniform, limits));
}

function linkBlock(uniform: ProgramUniform, limits: ShaderLimits): UniformBlock[] {
  const { type, binding, block } = uniform.declared;
  const { name } = block!;
  const struct = baseType(type);
  const byteSize = std140Layout(struct).size;
  requireWithin(byteSize, limits.maxUniformBlockSize, `bytes in block '${name}'`);
  const members = leavesOf(apiName(uniform.declared), struct).map((leaf) => placeMember(struct, leaf));
  const shared = { byteSize, members, variables: readers(uniform) };
  if (type.kind !== "array") return [{ ...shared, name, binding }];
  return Array.from({ length: type.length }, (_, element) => {
    return {
      ...shared,
      name: `${name}[${element}]`,
      element,
      binding: binding === undefined ? undefined : binding + element,
    };
  });
}

function placeMember(struct: Type, leaf: Leaf): BlockMember {
  const { path, isArray, size, element, member } = leaf;
  const rowMajor = member!.rowMajor;
  let offset = 0;
  let type = struct;
  for (const step of path) {
    const { offsets, stride } = std140Layout(type, rowMajor);
    offset += type.kind === "struct" ? offsets[step] : step * stride;
    type = type.kind === "struct" ? type.fields[step].type : type.kind === "array" ? type.element : type;
  }
  const isMatrix = element.kind === "matrix";
  return {
    name: listedName(leaf),
    type: element as BasicType,
    isArray,
    size,
    path,
    offset,
    arrayStride: isArray ? std140Layout(type, rowMajor).stride : 0,
    matrixStride: isMatrix ? std140Layout(element, rowMajor).stride : 0,
    rowMajor: isMatrix && !!rowMajor,
  };
}
