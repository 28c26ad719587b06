/**
 * What the draw code works out once for each executable.
 * @module
 */
import {
  baseType,
  type BasicType,
  type Expression,
  forEachChild,
  type LinkedStage,
  type Type,
  walkStatements,
} from "../../glsl/mod.ts";
import { BoundedCache } from "../../gpu/bounded_cache.ts";
import { DefaultBlock } from "../../gpu/draw/default_block.ts";
import { GpuProgram } from "../../gpu/draw/gpu_program.ts";
import type { Executable } from "../programs/executable.ts";
import type { GLState } from "../state.ts";
import { CONVENTIONAL_SLOTS, type ScalarKind } from "../vertex_arrays/vertex_array.ts";

/** One attribute location that the vertex stage reads. */
export interface ShaderInput {
  readonly location: number;
  /** The slot of the vertex array. */
  readonly slot: number;
  readonly kind: ScalarKind;
}

const inputLists = new BoundedCache<string, readonly ShaderInput[]>(256);

/** The facts of a program that draws ask for, flattened. */
export class ProgramDrawCache {
  readonly gpuProgram: GpuProgram;
  readonly uniforms: DefaultBlock;
  /** The version of the driver's uniforms that the default block holds. */
  driverVersion = -1;
  /** One object for all programs with the same inputs, so that a switch between them keeps the vertex streams. */
  readonly inputs: readonly ShaderInput[];
  /** By draw buffer, the kind of the output that goes there. */
  readonly outputKinds: readonly (ScalarKind | undefined)[];
  readonly hasSecondOutput: boolean;
  readonly hasFlatVaryings: boolean;
  readonly readsVertexId: boolean;
  readonly readsDrawId: boolean;
  readonly readsPointCoord: boolean;
  readonly readsFrontFacing: boolean;
  readonly readsPrimitiveId: boolean;
  /** What the vertex stage makes of `gl_PointSize`; `unit` where it only ever assigns a constant of at most 1. */
  readonly pointSize: "unwritten" | "unit" | "any";

  constructor(gl: GLState, { linked, layout, ints }: Executable) {
    this.gpuProgram = GpuProgram.of(gl.gpu, linked, layout);
    this.uniforms = new DefaultBlock(ints);

    const inputs = new Map<number, ShaderInput>();
    for (const { location: first, locationCount, builtin, type } of linked.attributes) {
      for (let location = first; location < first + locationCount; location++) {
        inputs.set(location, {
          location,
          slot: builtin ? CONVENTIONAL_SLOTS + location : location,
          kind: kindOf(type),
        });
      }
    }
    const list = [...inputs.values()];
    this.inputs = inputLists.obtain(JSON.stringify(list), () => list);

    const outputKinds = new Array<ScalarKind | undefined>(gl.limits.maxDrawBuffers).fill(undefined);
    for (const { type, location, broadcast } of linked.outputs.filter(({ index }) => index === 0)) {
      const end = broadcast ? outputKinds.length : location + (type.kind === "array" ? type.length : 1);
      outputKinds.fill(kindOf(type), location, end);
    }
    this.outputKinds = outputKinds;
    this.hasSecondOutput = linked.outputs.some(({ index }) => index === 1);

    this.hasFlatVaryings = linked.varyings.some(({ interpolation }) => interpolation === "flat");
    this.readsVertexId = linked.systemInputs.some(({ name }) => name === "gl_VertexID");
    this.readsDrawId = linked.systemInputs.some(({ name }) => name === "gl_DrawID");
    this.readsPointCoord = linked.fragment?.builtins.has("gl_PointCoord") ?? false;
    this.readsFrontFacing = linked.fragment?.builtins.has("gl_FrontFacing") ?? false;
    this.readsPrimitiveId = linked.fragment?.builtins.has("gl_PrimitiveID") ?? false;
    this.pointSize = linked.vertex ? classifyPointSize(linked.vertex) : "unwritten";
  }
}

function classifyPointSize({ builtins, writes, functions }: LinkedStage): ProgramDrawCache["pointSize"] {
  const size = builtins.get("gl_PointSize");
  if (!size || !writes.has(size)) return "unwritten";
  let otherUses = 0;
  const visit = (expression: Expression) => {
    if (expression.kind === "variable" && expression.variable === size) otherUses++;
    const assignsUnit = expression.kind === "assign" && !expression.operator && expression.target.kind === "variable" &&
      expression.value.kind === "constant" && expression.value.value[0] <= 1;
    if (!assignsUnit) forEachChild(expression, visit);
  };
  for (const { body = [] } of functions) walkStatements(body, visit);
  return otherUses === 0 ? "unit" : "any";
}

function kindOf(type: Type): ScalarKind {
  return (baseType(type) as BasicType).scalar as ScalarKind;
}
