/**
 * GL's enums for fragment operations, each with WebGPU's name. The keys are also what validation accepts.
 * @module
 */
import * as GL from "../generated/constants.ts";
import type { DrawBufferState } from "./render_state.ts";

export const COMPARE_FUNCTIONS: Readonly<Record<number, GPUCompareFunction>> = {
  [GL.GL_NEVER]: "never",
  [GL.GL_LESS]: "less",
  [GL.GL_EQUAL]: "equal",
  [GL.GL_LEQUAL]: "less-equal",
  [GL.GL_GREATER]: "greater",
  [GL.GL_NOTEQUAL]: "not-equal",
  [GL.GL_GEQUAL]: "greater-equal",
  [GL.GL_ALWAYS]: "always",
};

export const STENCIL_OPERATIONS: Readonly<Record<number, GPUStencilOperation>> = {
  [GL.GL_KEEP]: "keep",
  [GL.GL_ZERO]: "zero",
  [GL.GL_REPLACE]: "replace",
  [GL.GL_INCR]: "increment-clamp",
  [GL.GL_DECR]: "decrement-clamp",
  [GL.GL_INVERT]: "invert",
  [GL.GL_INCR_WRAP]: "increment-wrap",
  [GL.GL_DECR_WRAP]: "decrement-wrap",
};

export const BLEND_EQUATIONS: Readonly<Record<number, GPUBlendOperation>> = {
  [GL.GL_FUNC_ADD]: "add",
  [GL.GL_FUNC_SUBTRACT]: "subtract",
  [GL.GL_FUNC_REVERSE_SUBTRACT]: "reverse-subtract",
  [GL.GL_MIN]: "min",
  [GL.GL_MAX]: "max",
};

/** WebGPU has no factor for the constant's alpha, so the draw puts that alpha in all four channels of its constant. */
export const BLEND_FACTORS: Readonly<Record<number, GPUBlendFactor>> = {
  [GL.GL_ZERO]: "zero",
  [GL.GL_ONE]: "one",
  [GL.GL_SRC_COLOR]: "src",
  [GL.GL_ONE_MINUS_SRC_COLOR]: "one-minus-src",
  [GL.GL_SRC_ALPHA]: "src-alpha",
  [GL.GL_ONE_MINUS_SRC_ALPHA]: "one-minus-src-alpha",
  [GL.GL_DST_COLOR]: "dst",
  [GL.GL_ONE_MINUS_DST_COLOR]: "one-minus-dst",
  [GL.GL_DST_ALPHA]: "dst-alpha",
  [GL.GL_ONE_MINUS_DST_ALPHA]: "one-minus-dst-alpha",
  [GL.GL_SRC_ALPHA_SATURATE]: "src-alpha-saturated",
  [GL.GL_CONSTANT_COLOR]: "constant",
  [GL.GL_ONE_MINUS_CONSTANT_COLOR]: "one-minus-constant",
  [GL.GL_CONSTANT_ALPHA]: "constant",
  [GL.GL_ONE_MINUS_CONSTANT_ALPHA]: "one-minus-constant",
  [GL.GL_SRC1_COLOR]: "src1" as GPUBlendFactor,
  [GL.GL_ONE_MINUS_SRC1_COLOR]: "one-minus-src1" as GPUBlendFactor,
  [GL.GL_SRC1_ALPHA]: "src1-alpha" as GPUBlendFactor,
  [GL.GL_ONE_MINUS_SRC1_ALPHA]: "one-minus-src1-alpha" as GPUBlendFactor,
};

/** Whether a blend factor reads the shader's second output. */
export function readsSecondSource(factor: number): boolean {
  return BLEND_FACTORS[factor].includes("src1");
}

/** Whether any of a draw buffer's four factors reads the shader's second output. */
export function blendReadsSecondSource(state: DrawBufferState): boolean {
  return readsSecondSource(state.sourceRgb) || readsSecondSource(state.destinationRgb) ||
    readsSecondSource(state.sourceAlpha) || readsSecondSource(state.destinationAlpha);
}

/** Whether a blend factor reads the constant's red, green and blue. */
export function readsConstantColor(factor: number): boolean {
  return factor === GL.GL_CONSTANT_COLOR || factor === GL.GL_ONE_MINUS_CONSTANT_COLOR;
}

/** Whether a blend factor reads the constant's alpha alone. */
export function readsConstantAlpha(factor: number): boolean {
  return factor === GL.GL_CONSTANT_ALPHA || factor === GL.GL_ONE_MINUS_CONSTANT_ALPHA;
}
