/** The WGSL back end: the memory layout and the code of a linked program. It knows no GL state and no GPU. */
import type { LinkedProgram } from "../glsl/mod.ts";
import type { ProgramLayout } from "./program_layout.ts";
import type { ShaderVariant } from "./variant.ts";

export { UnsupportedProgramError } from "./limits.ts";
export { checkWGSL, loadNaga } from "./naga.ts";
export * from "./program_layout.ts";
export * from "./variant.ts";

export const VERTEX_ENTRY_POINT = "vertex_main";
export const FRAGMENT_ENTRY_POINT = "fragment_main";
export const CAPTURE_ENTRY_POINT = "capture_main";

export function layoutProgram(_program: LinkedProgram): ProgramLayout {
  throw new Error("The WGSL back end is not written yet");
}
export function defaultVariant(_program: LinkedProgram, _layout: ProgramLayout): ShaderVariant {
  throw new Error("The WGSL back end is not written yet");
}
export function writeVertexStage(_program: LinkedProgram, _layout: ProgramLayout, _variant: ShaderVariant): string {
  throw new Error("The WGSL back end is not written yet");
}
export function writeFragmentStage(_program: LinkedProgram, _layout: ProgramLayout, _variant: ShaderVariant): string {
  throw new Error("The WGSL back end is not written yet");
}
