/**
 * The render state, as `glGet*` reads it.
 * @module
 */
import { FRAMEBUFFER_VARIABLES } from "../framebuffers/variables.ts";
import * as GL from "../generated/constants.ts";
import type { StateTable, StateValue, StateVariable } from "../state_table.ts";
import type { DrawBufferState, Rectangle, RenderState, StencilFace } from "./render_state.ts";

function variable(read: (render: RenderState) => StateValue, more?: Omit<StateVariable, "read">): StateVariable {
  return { read: (gl) => read(gl.render), ...more };
}

function corners({ x, y, width, height }: Rectangle): number[] {
  return [x, y, width, height];
}

/** GL clamps it to the range of the stencil buffer; browsers give it as it was set. */
function stencilReference(face: (render: RenderState) => StencilFace): StateVariable {
  return {
    read(gl) {
      const { reference } = face(gl.render);
      if (gl.webgl) return reference;
      const bits = FRAMEBUFFER_VARIABLES[GL.GL_STENCIL_BITS].read(gl) as number;
      return Math.max(0, Math.min(reference, 2 ** bits - 1));
    },
  };
}

const DESKTOP = { api: "gl" } as const;
const NORMALIZED = { normalized: true };

/** The variables that each draw buffer has. Without an index they are those of the first. */
export const DRAW_BUFFER_VARIABLES: Readonly<Record<number, (state: DrawBufferState) => StateValue>> = {
  [GL.GL_BLEND]: ({ blend }) => blend,
  [GL.GL_BLEND_SRC_RGB]: ({ sourceRgb }) => sourceRgb,
  [GL.GL_BLEND_DST_RGB]: ({ destinationRgb }) => destinationRgb,
  [GL.GL_BLEND_SRC_ALPHA]: ({ sourceAlpha }) => sourceAlpha,
  [GL.GL_BLEND_DST_ALPHA]: ({ destinationAlpha }) => destinationAlpha,
  [GL.GL_BLEND_EQUATION_RGB]: ({ equationRgb }) => equationRgb,
  [GL.GL_BLEND_EQUATION_ALPHA]: ({ equationAlpha }) => equationAlpha,
  [GL.GL_COLOR_WRITEMASK]: ({ colorMask }) => [1, 2, 4, 8].map((bit) => (colorMask & bit) !== 0),
};

/** By `pname`. */
export const RENDER_VARIABLES: StateTable = {
  ...Object.fromEntries(
    Object.entries(DRAW_BUFFER_VARIABLES).map(([pname, read]) => [pname, variable((r) => read(r.drawBuffers[0]))]),
  ),
  [GL.GL_BLEND_SRC]: variable((r) => r.drawBuffers[0].sourceRgb, DESKTOP),
  [GL.GL_BLEND_DST]: variable((r) => r.drawBuffers[0].destinationRgb, DESKTOP),
  [GL.GL_BLEND_COLOR]: variable((r) => r.blendColor, NORMALIZED),
  [GL.GL_VIEWPORT]: variable((r) => corners(r.viewport)),
  [GL.GL_SCISSOR_BOX]: variable((r) => corners(r.scissor)),
  [GL.GL_DEPTH_RANGE]: variable((r) => [r.depthNear, r.depthFar], NORMALIZED),
  [GL.GL_CLIP_ORIGIN]: variable((r) => r.clipOrigin, DESKTOP),
  [GL.GL_CLIP_DEPTH_MODE]: variable((r) => r.clipDepthMode, DESKTOP),
  [GL.GL_PRIMITIVE_RESTART_INDEX]: variable((r) => r.primitiveRestartIndex, DESKTOP),
  [GL.GL_PROVOKING_VERTEX]: variable((r) => r.provokingVertex, DESKTOP),
  [GL.GL_POINT_SIZE]: variable((r) => r.pointSize, DESKTOP),
  [GL.GL_POINT_SPRITE_COORD_ORIGIN]: variable((r) => r.pointCoordOrigin, DESKTOP),
  [GL.GL_LINE_WIDTH]: variable((r) => r.lineWidth),
  [GL.GL_CULL_FACE_MODE]: variable((r) => r.cullFaceMode),
  [GL.GL_FRONT_FACE]: variable((r) => r.frontFace),
  [GL.GL_POLYGON_MODE]: variable((r) => [r.polygonModeFront, r.polygonModeBack], DESKTOP),
  [GL.GL_POLYGON_OFFSET_FACTOR]: variable((r) => r.polygonOffsetFactor),
  [GL.GL_POLYGON_OFFSET_UNITS]: variable((r) => r.polygonOffsetUnits),
  [GL.GL_POLYGON_OFFSET_CLAMP]: variable((r) => r.polygonOffsetClamp, DESKTOP),
  [GL.GL_SAMPLE_COVERAGE_VALUE]: variable((r) => r.sampleCoverageValue),
  [GL.GL_SAMPLE_COVERAGE_INVERT]: variable((r) => r.sampleCoverageInvert),
  [GL.GL_DEPTH_FUNC]: variable((r) => r.depthFunc),
  [GL.GL_DEPTH_WRITEMASK]: variable((r) => r.depthMask),
  [GL.GL_STENCIL_FUNC]: variable((r) => r.stencilFront.func),
  [GL.GL_STENCIL_REF]: stencilReference((r) => r.stencilFront),
  [GL.GL_STENCIL_VALUE_MASK]: variable((r) => r.stencilFront.valueMask),
  [GL.GL_STENCIL_WRITEMASK]: variable((r) => r.stencilFront.writeMask),
  [GL.GL_STENCIL_FAIL]: variable((r) => r.stencilFront.fail),
  [GL.GL_STENCIL_PASS_DEPTH_FAIL]: variable((r) => r.stencilFront.depthFail),
  [GL.GL_STENCIL_PASS_DEPTH_PASS]: variable((r) => r.stencilFront.depthPass),
  [GL.GL_STENCIL_BACK_FUNC]: variable((r) => r.stencilBack.func),
  [GL.GL_STENCIL_BACK_REF]: stencilReference((r) => r.stencilBack),
  [GL.GL_STENCIL_BACK_VALUE_MASK]: variable((r) => r.stencilBack.valueMask),
  [GL.GL_STENCIL_BACK_WRITEMASK]: variable((r) => r.stencilBack.writeMask),
  [GL.GL_STENCIL_BACK_FAIL]: variable((r) => r.stencilBack.fail),
  [GL.GL_STENCIL_BACK_PASS_DEPTH_FAIL]: variable((r) => r.stencilBack.depthFail),
  [GL.GL_STENCIL_BACK_PASS_DEPTH_PASS]: variable((r) => r.stencilBack.depthPass),
};
