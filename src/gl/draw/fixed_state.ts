/**
 * GL's rasterisation and fragment state, as the fixed part of a WebGPU pipeline.
 * @module
 */
import { nextId, SequenceCache, SequenceKey } from "../../gpu/bounded_cache.ts";
import type { FixedState } from "../../gpu/draw/pipeline_recipe.ts";
import type { ColorAttachment, RenderTarget } from "../../gpu/render_target.ts";
import { invalidOperation } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import {
  BLEND_EQUATIONS,
  BLEND_FACTORS,
  blendReadsSecondSource,
  COMPARE_FUNCTIONS,
  readsConstantAlpha,
  readsConstantColor,
  STENCIL_OPERATIONS,
} from "../render_state/enums.ts";
import type { DrawBufferState, RenderState, StencilFace } from "../render_state/render_state.ts";
import { type Faces, stencilFaceFor } from "./faces.ts";

/** What the pass's blend constant must be: anything, GL's constant colour, or its alpha in all four channels. */
export type BlendConstant = "unused" | "color" | "alpha";

/** The fixed state, and what it asks of the pass. */
export interface ResolvedFixedState extends FixedState {
  readonly blendConstant: BlendConstant;
}

const key = new SequenceKey();
const states = new SequenceCache<ResolvedFixedState>(1024);
const floats = new Float32Array(3);
const floatBits = new Int32Array(floats.buffer);

/** The state of a draw of `faces`. The key holds only what has an effect, so that the rest makes no new pipeline. */
export function resolveFixedState(
  render: RenderState,
  target: RenderTarget,
  formatsId: number,
  faces: Faces,
): ResolvedFixedState {
  key.reset().add(formatsId).add(faces << 2 | +frontIsClockwise(render) << 1 | +render.depthClamp);
  key.add(target.samples > 1 ? sampleMask(render, target) << 1 | +usesAlphaToCoverage(render, target) : 0);
  if (render.depthTest && target.depthStencil?.hasDepth) {
    key.add(render.depthFunc << 2 | +render.depthMask << 1 | +render.polygonOffsetFill);
    if (render.polygonOffsetFill) {
      floats[0] = render.polygonOffsetFactor;
      floats[1] = render.polygonOffsetUnits;
      floats[2] = render.polygonOffsetClamp;
      key.add(floatBits[0]).add(floatBits[1]).add(floatBits[2]);
    }
  } else key.add(0);
  if (render.stencilTest && target.depthStencil?.hasStencil) {
    const { valueMask, writeMask } = stencilFaceFor(render, faces);
    key.add(1 << 16 | (valueMask & 255) << 8 | writeMask & 255);
    addStencilFace(render.stencilFront);
    addStencilFace(render.stencilBack);
  } else key.add(0);
  for (let i = 0; i < target.colors.length; i++) {
    const buffer = render.drawBuffers[i];
    key.add(buffer.colorMask << 1 | +buffer.blend);
    if (!buffer.blend) continue;
    key.add(buffer.sourceRgb << 16 | buffer.destinationRgb).add(buffer.sourceAlpha << 16 | buffer.destinationAlpha)
      .add(buffer.equationRgb << 16 | buffer.equationAlpha);
  }
  return states.get(key) ?? states.set(key, describe(render, target, faces));
}

function addStencilFace({ func, fail, depthFail, depthPass }: StencilFace): void {
  key.add(func << 16 | fail).add(depthFail << 16 | depthPass);
}

/** Drawing upside down turns the winding over, unless GL's own origin is at the top. */
function frontIsClockwise({ frontFace, clipOrigin }: RenderState): boolean {
  return (frontFace === GL.GL_CCW) === (clipOrigin === GL.GL_LOWER_LEFT);
}

function sampleMask(render: RenderState, { samples }: RenderTarget): number {
  const all = (1 << samples) - 1;
  if (samples === 1 || !render.multisample) return all;
  const covered = (1 << Math.round(render.sampleCoverageValue * samples)) - 1;
  const coverage = render.sampleCoverage ? (render.sampleCoverageInvert ? ~covered : covered) : all;
  return coverage & (render.sampleMask ? render.sampleMaskValue : all) & all;
}

function usesAlphaToCoverage(render: RenderState, { samples, colors }: RenderTarget): boolean {
  return render.sampleAlphaToCoverage && render.multisample && samples > 1 && colors[0]?.blendable === true &&
    /^(rgba|bgra|rgb10a2)/.test(colors[0].format);
}

function describe(render: RenderState, target: RenderTarget, faces: Faces): ResolvedFixedState {
  const blending = render.drawBuffers.filter(({ blend }, i) => blend && target.colors[i]?.sampleType === "float");
  const blendConstant = blendConstantOf(blending);
  const dualSource = blending.some(blendReadsSecondSource);
  if (dualSource) requireOneDrawBuffer(target);
  const targets = target.colors.map((color, i) => color && describeColorTarget(color, render.drawBuffers[i]));
  return {
    id: nextId(),
    frontFace: frontIsClockwise(render) ? "cw" : "ccw",
    cullMode: faces === GL.GL_FRONT ? "back" : faces === GL.GL_BACK ? "front" : "none",
    unclippedDepth: render.depthClamp,
    depthStencil: describeDepthStencil(render, target, faces),
    multisample: {
      count: target.samples,
      mask: sampleMask(render, target),
      alphaToCoverageEnabled: usesAlphaToCoverage(render, target),
    },
    targets,
    dualSource,
    blendConstant,
  };
}

function blendConstantOf(blending: readonly DrawBufferState[]): BlendConstant {
  const colorFactors = blending.flatMap(({ sourceRgb, destinationRgb }) => [sourceRgb, destinationRgb]);
  const alphaFactors = blending.flatMap(({ sourceAlpha, destinationAlpha }) => [sourceAlpha, destinationAlpha]);
  const [color, alpha] = [colorFactors.some(readsConstantColor), colorFactors.some(readsConstantAlpha)];
  if (color && alpha) {
    throw invalidOperation("WebGPU cannot blend with the constant colour and the constant alpha at once");
  }
  if (color) return "color";
  return alpha || alphaFactors.some(readsConstantColor) || alphaFactors.some(readsConstantAlpha) ? "alpha" : "unused";
}

/** Blending with a second source can write only the first draw buffer. */
export function requireOneDrawBuffer({ colors }: RenderTarget): void {
  if (colors.findLastIndex(Boolean) > 0) throw invalidOperation("blending with a second source allows one draw buffer");
}

function describeColorTarget(color: ColorAttachment, state: DrawBufferState): GPUColorTargetState {
  const target = { format: color.format, writeMask: state.colorMask & color.channels };
  if (!state.blend || color.sampleType !== "float") return target;
  if (!color.blendable) throw invalidOperation("this device cannot blend into 32-bit floats");
  // In the alpha channel the saturating factor is 1.
  const alphaFactor = (factor: number) => factor === GL.GL_SRC_ALPHA_SATURATE ? GL.GL_ONE : factor;
  const blend = {
    color: describeBlend(state.equationRgb, state.sourceRgb, state.destinationRgb),
    alpha: describeBlend(state.equationAlpha, alphaFactor(state.sourceAlpha), alphaFactor(state.destinationAlpha)),
  };
  return { ...target, blend };
}

function describeBlend(equation: number, source: number, destination: number): GPUBlendComponent {
  const operation = BLEND_EQUATIONS[equation];
  // GL ignores the factors of these two, and WebGPU wants them to be 1.
  if (operation === "min" || operation === "max") return { operation, srcFactor: "one", dstFactor: "one" };
  return { operation, srcFactor: BLEND_FACTORS[source], dstFactor: BLEND_FACTORS[destination] };
}

function describeDepthStencil(
  render: RenderState,
  { depthStencil }: RenderTarget,
  faces: Faces,
): GPUDepthStencilState | undefined {
  if (!depthStencil) return undefined;
  const testsDepth = render.depthTest && depthStencil.hasDepth;
  const state: GPUDepthStencilState = {
    format: depthStencil.format,
    depthCompare: testsDepth ? COMPARE_FUNCTIONS[render.depthFunc] : "always",
    depthWriteEnabled: testsDepth && render.depthMask,
  };
  if (testsDepth && render.polygonOffsetFill) {
    state.depthBias = Math.round(finite(render.polygonOffsetUnits));
    state.depthBiasSlopeScale = finite(render.polygonOffsetFactor);
    state.depthBiasClamp = finite(render.polygonOffsetClamp);
  }
  if (render.stencilTest && depthStencil.hasStencil) {
    // Only in a draw of both faces is WebGPU's facing GL's: a point's quad, or an outline, has one of its own.
    const face = stencilFaceFor(render, faces);
    state.stencilFront = describeStencilFace(face);
    state.stencilBack = describeStencilFace(faces === GL.GL_FRONT_AND_BACK ? render.stencilBack : face);
    state.stencilReadMask = face.valueMask & 255;
    state.stencilWriteMask = face.writeMask & 255;
  }
  return state;
}

function describeStencilFace({ func, fail, depthFail, depthPass }: StencilFace): GPUStencilFaceState {
  return {
    compare: COMPARE_FUNCTIONS[func],
    failOp: STENCIL_OPERATIONS[fail],
    depthFailOp: STENCIL_OPERATIONS[depthFail],
    passOp: STENCIL_OPERATIONS[depthPass],
  };
}

/** A number that WebGPU accepts as an integer or a float: it throws on NaN and on infinities. */
export function finite(value: number): number {
  return Math.max(-(2 ** 30), Math.min(value || 0, 2 ** 30));
}
