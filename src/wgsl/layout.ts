/** Decides where a linked program's uniforms, blocks and textures live. */
import type { LinkedProgram, SamplerType, Stage, StructType, Type, Uniform } from "../glsl/mod.ts";
import { std140Layout } from "../glsl/std140.ts";
import { analyse } from "./analysis.ts";
import { dataType } from "./code/type_table.ts";
import { countVaryingLocations } from "./entry/varyings.ts";
import { BACKEND_LIMITS, UnsupportedProgramError } from "./limits.ts";
import {
  type BlockSlot,
  DEFAULT_BLOCK_BINDING,
  type ProgramLayout,
  type SamplerSlot,
  type Standalone,
  type UniformPlacement,
} from "./program_layout.ts";
import { type ConstantTable, findTables, storeTable } from "./resources/constant_tables.ts";
import { DRIVER_UNIFORM_FLOATS, DRIVER_UNIFORMS, type DriverUniform } from "./variant.ts";

/** The user clip planes of the compatibility profile. */
export const CLIP_PLANES = 8;

const STAGE_BITS: Record<Stage, number> = { vertex: 1, fragment: 2 };

function visibilityOf(stages: readonly Stage[]): number {
  return stages.reduce((bits, stage) => bits | STAGE_BITS[stage], 0);
}

/** Hands out consecutive, aligned ranges of bytes. */
class Allocator {
  #end = 0;

  take(size: number, align: number): number {
    this.#end = Math.ceil(this.#end / align) * align + size;
    return this.#end - size;
  }
}

/**
 * Lays a program out: the default block by the std140 rules, then a binding for each block, texture and sampler.
 * @throws {UnsupportedProgramError} where WebGPU cannot hold it.
 */
export function layoutProgram(program: LinkedProgram, standalone?: Standalone): ProgramLayout {
  const memory = new Allocator();
  if (!standalone) memory.take(DRIVER_UNIFORM_FLOATS * 4, 16);
  const variableOffsets = program.uniformVariables.map(({ name, type }) => {
    const data = name === "gl_DepthRange" ? null : dataType(type);
    if (!data) return -1;
    const { size, align } = std140Layout(data);
    return memory.take(size, align);
  });
  const driverOffsets = Object.fromEntries(
    standalone
      ? standaloneDriverUniforms(program, standalone).map((name) => [name, memory.take(4, 4)])
      : Object.entries(DRIVER_UNIFORMS).map(([name, index]) => [name, index * 4]),
  );
  const clipPlaneOffset = !standalone && usesClipPlanes(program) ? memory.take(CLIP_PLANES * 16, 16) : -1;
  const tables = standalone ? [] : placeTables(program, memory);
  const defaultBlockSize = memory.take(0, 16);
  checkLimits(program, defaultBlockSize);

  const initialBlock = new ArrayBuffer(defaultBlockSize);
  for (const [table, offset] of tables) storeTable(new DataView(initialBlock), offset, table);

  const offsets = new Map(program.uniformVariables.map((owner, i) => [owner, variableOffsets[i]]));
  const uniforms = program.uniforms.map((uniform) => place(uniform, offsets.get(uniform.owner)!));
  const blocks = blockSlots(program);
  return {
    standalone,
    driverOffsets,
    variableOffsets,
    defaultBlockSize,
    initialBlock,
    tableOffsets: new Map(tables.map(([{ key }, offset]) => [key, offset])),
    uniforms,
    clipPlaneOffset,
    blocks,
    samplers: samplerSlots(program, DEFAULT_BLOCK_BINDING + 1 + blocks.length),

    varyingLocations: countVaryingLocations(program),
  };
}

/** Gives each table its offset. One that the block has no room for stays in the code. */
function placeTables({ vertex, fragment }: LinkedProgram, memory: Allocator): [ConstantTable, number][] {
  return [vertex, fragment].flatMap((stage) => stage ? findTables(stage) : []).flatMap(
    (table): [ConstantTable, number][] => {
      const { size } = std140Layout(table.type);
      return memory.take(0, 16) + size <= BACKEND_LIMITS.defaultBlockSize ? [[table, memory.take(size, 16)]] : [];
    },
  );
}

function checkLimits(program: LinkedProgram, blockSize: number): void {
  const { defaultBlockSize, variableComponents } = BACKEND_LIMITS;
  if (blockSize > defaultBlockSize) {
    throw new UnsupportedProgramError(
      `the uniforms take ${blockSize} bytes, more than the limit of ${defaultBlockSize}`,
    );
  }
  for (const stage of [program.vertex, program.fragment]) {
    const count = stage ? analyse(stage).variableComponents : 0;
    if (count <= variableComponents) continue;
    throw new UnsupportedProgramError(
      `the ${
        stage!.stage
      } stage's arrays and structs hold ${count} scalars, more than the limit of ${variableComponents}`,
    );
  }
}

/** What the code of a standalone program cannot do without. */
function standaloneDriverUniforms({ vertex, fragment }: LinkedProgram, { flipY }: Standalone): DriverUniform[] {
  const names: DriverUniform[] = [];
  if (fragment && analyse(fragment).readsWindowY && fragment.originUpperLeft === flipY) names.push("targetHeight");
  if ([vertex, fragment].some((stage) => stage?.builtins.has("gl_DepthRange"))) names.push("depthNear", "depthFar");
  if (vertex?.builtins.has("gl_DrawID")) names.push("drawId");
  return names;
}

/** Up to GLSL 1.30 the planes clip `gl_Position` where the shader gives nothing else. */
function usesClipPlanes({ vertex }: LinkedProgram): boolean {
  if (!vertex || vertex.es) return false;
  const writes = (name: string) => vertex.writes.has(vertex.builtins.get(name)!);
  return writes("gl_ClipVertex") || (vertex.version < 140 && !writes("gl_ClipDistance"));
}

function place({ type, isArray, owner, path }: Uniform, ownerOffset: number): UniformPlacement | null {
  if (type.kind === "sampler" || ownerOffset < 0) return null;
  let offset = ownerOffset;
  let part: Type = owner.type;
  for (const step of path) {
    const data = dataType(part)!;
    if (part.kind === "array") {
      offset += step * std140Layout(data).stride;
      part = part.element;
    } else {
      const field = (part as StructType).fields[step];
      offset += std140Layout(data).offsets[(data as StructType).fields.findIndex(({ name }) => name === field.name)];
      part = field.type;
    }
  }
  return { offset, arrayStride: isArray ? std140Layout(part).stride : 0, matrixStride: std140Layout(type).stride };
}

function blockSlots(program: LinkedProgram): BlockSlot[] {
  const slots: BlockSlot[] = [];
  for (const [block, { byteSize, variables }] of program.uniformBlocks.entries()) {
    const visibility = visibilityOf((["vertex", "fragment"] as const).filter((stage) => variables[stage]));
    if (visibility) {
      slots.push({ block, binding: DEFAULT_BLOCK_BINDING + 1 + slots.length, size: byteSize, visibility });
    }
  }
  return slots;
}

const TARGETS = {
  "1D": "1d",
  "2D": "2d",
  "3D": "3d",
  Cube: "cube",
  "2DRect": "rect",
  Buffer: "buffer",
  "2DMS": "2d-ms",
};

function viewDimensionOf({ dimension, arrayed, scalar }: SamplerType): GPUTextureViewDimension {
  if (dimension === "3D") return "3d";
  // Integer textures are read with textureLoad, which takes no cube.
  if (dimension === "Cube") return scalar === "float" ? "cube" : "2d-array";
  return arrayed && dimension !== "2DMS" ? "2d-array" : "2d";
}

function samplerSlots(program: LinkedProgram, firstBinding: number): SamplerSlot[] {
  const slots: SamplerSlot[] = [];
  let binding = firstBinding;
  for (const [uniform, { type, size, stages }] of program.uniforms.entries()) {
    if (type.kind !== "sampler") continue;
    const hasSampler = type.scalar === "float" && type.dimension !== "Buffer" && type.dimension !== "2DMS";
    for (let element = 0; element < size; element++) {
      slots.push({
        uniform,
        element,
        target: (TARGETS[type.dimension] + (type.arrayed ? "-array" : "")) as SamplerSlot["target"],
        viewDimension: viewDimensionOf(type),
        sampleType: type.shadow ? "depth" : type.scalar === "int" ? "sint" : type.scalar,
        textureBinding: binding++,
        samplerBinding: hasSampler ? binding++ : -1,
        visibility: visibilityOf(stages),
      });
    }
  }
  return slots;
}
