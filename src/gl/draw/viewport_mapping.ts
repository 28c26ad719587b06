/**
 * GL's viewport, scissor and references, as pass state and as the driver's uniforms.
 *
 * Targets are drawn upside down, so GL's window coordinates are WebGPU's framebuffer coordinates. WebGPU gets the part
 * of the viewport that is on the target, and the vertex stage makes up the difference.
 * @module
 */
import { PassState } from "../../gpu/draw/draw_recorder.ts";
import type { RenderTarget } from "../../gpu/render_target.ts";
import { DRIVER_UNIFORM_FLOATS, DRIVER_UNIFORMS as AT, MAX_POINT_SIZE } from "../../wgsl/mod.ts";
import * as GL from "../generated/constants.ts";
import type { Rectangle, RenderState } from "../render_state/render_state.ts";
import type { GLState } from "../state.ts";
import { type Faces, polygonModeFor, stencilFaceFor, stencilReference } from "./faces.ts";
import { type BlendConstant, finite } from "./fixed_state.ts";

/** One unit of polygon offset, for outlines: enough to move a 24-bit depth. */
const DEPTH_UNIT = 2 ** -22;

/** The dynamic state of a context's draws. */
export class ViewportMapping {
  readonly passState: PassState = new PassState();
  /** The viewport or the scissor has no pixel on the target. */
  empty = false;
  /** In whole pixels. */
  lineWidth = 1;
  readonly uniforms: Float32Array = new Float32Array(DRIVER_UNIFORM_FLOATS);
  /** Changes when `uniforms` does. */
  version = 0;

  update({ render, profile, limits }: GLState, target: RenderTarget, faces: Faces, constant: BlendConstant): void {
    const { viewport, scissor, blendConstant } = this.passState;
    cover(target, viewport);
    cover(target, scissor);
    intersect(render.viewport, viewport);
    if (render.scissorTest) intersect(render.scissor, scissor);
    // Some drivers let samples leak past the scissor, but none past the viewport.
    if (render.scissorTest && target.samples > 1) intersect(render.scissor, viewport);
    this.empty = viewport[2] * viewport[3] * scissor[2] * scissor[3] === 0;
    if (this.empty) return;
    viewport[4] = Math.min(render.depthNear, render.depthFar);
    viewport[5] = Math.max(render.depthNear, render.depthFar);
    this.passState.blendsWithConstant = constant !== "unused";
    for (let i = 0; i < 4; i++) blendConstant[i] = finite(render.blendColor[constant === "alpha" ? 3 : i]);
    this.passState.stencilReference = stencilReference(stencilFaceFor(render, faces));

    const { x, y, width, height } = render.viewport;
    this.#set(AT.clipScale, width / viewport[2]);
    this.#set(AT.clipScale + 1, (render.clipOrigin === GL.GL_LOWER_LEFT ? -height : height) / viewport[3]);
    this.#set(AT.clipOffset, (2 * (x - viewport[0]) + width) / viewport[2] - 1);
    this.#set(AT.clipOffset + 1, 1 - (2 * (y - viewport[1]) + height) / viewport[3]);
    const scale = render.clipDepthMode === GL.GL_ZERO_TO_ONE ? 1 : 0.5;
    const reversed = render.depthNear > render.depthFar;
    this.#set(AT.depthScale, reversed ? -scale : scale);
    this.#set(AT.depthOffset, (reversed ? scale : 1 - scale) + outlineOffset(render, faces));
    this.#set(AT.depthNear, render.depthNear);
    this.#set(AT.depthFar, render.depthFar);
    this.#set(AT.pixelSize, 2 / viewport[2]);
    this.#set(AT.pixelSize + 1, 2 / viewport[3]);
    this.#set(AT.pointSize, Math.max(1, Math.min(render.pointSize, MAX_POINT_SIZE)));
    this.lineWidth = Math.max(1, Math.min(Math.round(render.lineWidth), limits.maxLineWidth));
    this.#set(AT.lineWidth, this.lineWidth);
    this.#set(AT.targetHeight, target.height);
    this.#set(AT.alphaReference, profile?.alphaReference ?? 0);
  }

  setDrawId(drawId: number): void {
    this.#set(AT.drawId, drawId);
  }

  #set(index: number, value: number): void {
    if (this.uniforms[index] === Math.fround(value)) return;
    this.uniforms[index] = value;
    this.version++;
  }
}

/** Makes `box`, which is x, y, width and height, the whole target. */
function cover({ width, height }: RenderTarget, box: number[]): void {
  box[0] = box[1] = 0;
  box[2] = width;
  box[3] = height;
}

/** Shrinks `box` to its part inside a rectangle. */
function intersect({ x, y, width, height }: Rectangle, box: number[]): void {
  const right = Math.min(box[0] + box[2], x + width);
  const top = Math.min(box[1] + box[3], y + height);
  box[0] = Math.max(box[0], x);
  box[1] = Math.max(box[1], y);
  box[2] = Math.max(right - box[0], 0);
  box[3] = Math.max(top - box[1], 0);
}

/** WebGPU offsets only filled polygons. Outlines get the constant term, which needs no slope. */
function outlineOffset(render: RenderState, faces: Faces): number {
  const mode = polygonModeFor(render, faces);
  const enabled = mode === GL.GL_LINE ? render.polygonOffsetLine : mode === GL.GL_POINT && render.polygonOffsetPoint;
  return enabled ? finite(render.polygonOffsetUnits) * DEPTH_UNIT : 0;
}
