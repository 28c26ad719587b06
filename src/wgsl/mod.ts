/** The WGSL back end: the memory layout and the code of a linked program. It knows no GL state and no GPU. */
import type { LinkedProgram } from "../glsl/mod.ts";
import { writeCaptureStage } from "./entry/capture_stage.ts";
import { writeFragmentModule } from "./entry/fragment_stage.ts";
import { vectorCount } from "./entry/varyings.ts";
import { writeVertexModule } from "./entry/vertex_stage.ts";
import type { ProgramLayout } from "./program_layout.ts";
import type { ShaderVariant } from "./variant.ts";

export { CAPTURE_ENTRY_POINT, FRAGMENT_ENTRY_POINT, VERTEX_ENTRY_POINT } from "./entry/entry_point.ts";
export { layoutProgram } from "./layout.ts";
export { UnsupportedProgramError } from "./limits.ts";
export { checkWGSL, loadNaga } from "./naga.ts";
export * from "./program_layout.ts";
export * from "./variant.ts";

/** The variant for GL's initial state, on a target that has a depth buffer and takes every output. */
export function defaultVariant({ outputs }: LinkedProgram, layout: ProgramLayout): ShaderVariant {
  const colorOutputs: boolean[] = [];
  for (const { location, type } of outputs.filter(({ index }) => index === 0)) {
    for (let i = 0; i < vectorCount(type); i++) colorOutputs[location + i] = true;
  }
  return {
    colorOutputs: Array.from(colorOutputs, Boolean),
    depthOutput: true,
    samplers: layout.samplers.map(() => null),
  };
}

/**
 * The vertex stage's module; in a `capture` variant it is a compute shader.
 * @throws {UnsupportedProgramError} where WGSL cannot express the program.
 */
export function writeVertexStage(program: LinkedProgram, layout: ProgramLayout, variant: ShaderVariant): string {
  return (variant.pulling?.purpose === "capture" ? writeCaptureStage : writeVertexModule)({ program, layout, variant });
}

/**
 * The fragment stage's module. For a program without that stage it only clips.
 * @throws {UnsupportedProgramError} where WGSL cannot express the program.
 */
export function writeFragmentStage(program: LinkedProgram, layout: ProgramLayout, variant: ShaderVariant): string {
  return writeFragmentModule({ program, layout, variant });
}
