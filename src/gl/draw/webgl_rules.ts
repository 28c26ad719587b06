/**
 * What WebGL refuses to draw, where OpenGL leaves the result undefined.
 * @module
 */
import type { RenderTarget } from "../../gpu/render_target.ts";
import { invalidOperation } from "../errors.ts";
import { blendReadsSecondSource } from "../render_state/enums.ts";
import type { DrawBufferState } from "../render_state/render_state.ts";
import type { GLState } from "../state.ts";
import { stencilFacesDiffer } from "./faces.ts";
import { requireOneDrawBuffer } from "./fixed_state.ts";
import type { ProgramDrawCache } from "./program_cache.ts";

/** Each draw buffer that is written needs an output of its own kind, and the stencil faces must agree. */
export function requireDefinedOutput(gl: GLState, program: ProgramDrawCache, target: RenderTarget): void {
  const { render } = gl;
  if (render.stencilTest && target.depthStencil?.hasStencil && stencilFacesDiffer(render)) {
    throw invalidOperation("the front and back faces differ in their stencil reference or masks");
  }
  if (render.rasterizerDiscard) return;
  const dualSource = gl.extensions.has("WEBGL_blend_func_extended");
  if (dualSource) requireSecondOutput(render.drawBuffers[0], program, target);
  for (let i = 0; i < target.colors.length; i++) {
    const color = target.colors[i];
    const kind = program.outputKinds[i];
    if (!color || render.drawBuffers[i].colorMask === 0 || fitsAttachment(kind, color.sampleType)) continue;
    if (kind) throw invalidOperation(`the shader's output ${i} is ${kind}, but its draw buffer is not`);
    if (gl.webgl === 2 || dualSource || gl.extensions.has("WEBGL_draw_buffers")) {
      throw invalidOperation(`draw buffer ${i} is written, but the shader has no output for it`);
    }
  }
}

function requireSecondOutput(state: DrawBufferState, program: ProgramDrawCache, target: RenderTarget): void {
  if (!blendReadsSecondSource(state)) return;
  requireOneDrawBuffer(target);
  if (state.blend && state.colorMask !== 0 && !program.hasSecondOutput) {
    throw invalidOperation("blending reads a second source, but the shader has no output with index 1");
  }
}

/** Whether an output of this kind can be written to an attachment. */
export function fitsAttachment(kind: string | undefined, sampleType: "float" | "sint" | "uint"): boolean {
  return kind === (sampleType === "sint" ? "int" : sampleType);
}

/** `ANGLE_instanced_arrays` wants one array that advances with each vertex. */
export function requirePerVertexArray(gl: GLState, { inputs }: ProgramDrawCache, instanced: boolean): void {
  const { arrays } = gl.vertexArrays.bound;
  let perInstance = instanced;
  for (let i = 0; i < inputs.length; i++) {
    const { enabled, divisor } = arrays[inputs[i].slot];
    if (enabled && divisor === 0) return;
    perInstance ||= enabled;
  }
  if (perInstance) throw invalidOperation("no enabled attribute has a divisor of 0");
}
