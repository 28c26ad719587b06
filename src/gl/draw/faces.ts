/**
 * Front and back faces. WebGPU has one stencil reference, one pair of stencil masks and one way to rasterise for both,
 * so where GL's differ, the back faces are drawn and then the front ones.
 * @module
 */
import * as GL from "../generated/constants.ts";
import type { RenderState, StencilFace } from "../render_state/render_state.ts";

/** Points and lines, which face the front and are never culled. */
export const NOT_POLYGONS = 0;

/** What one WebGPU draw rasterises. */
export type Faces = typeof NOT_POLYGONS | typeof GL.GL_FRONT | typeof GL.GL_BACK | typeof GL.GL_FRONT_AND_BACK;

/** The stencil state whose reference and masks a draw of `faces` uses. */
export function stencilFaceFor(render: RenderState, faces: Faces): StencilFace {
  return faces === GL.GL_BACK ? render.stencilBack : render.stencilFront;
}

/** How a draw of `faces` rasterises. */
export function polygonModeFor(render: RenderState, faces: Faces): number {
  if (faces === NOT_POLYGONS) return GL.GL_FILL;
  return faces === GL.GL_BACK ? render.polygonModeBack : render.polygonModeFront;
}

/** The reference as an 8-bit stencil buffer sees it. */
export function stencilReference({ reference }: StencilFace): number {
  return Math.max(0, Math.min(reference, 255));
}

/** Whether the two faces differ in stencil state that WebGPU has only once. Outlines have only one face to it. */
export function stencilFacesDiffer({ stencilFront: front, stencilBack: back, polygonModeFront }: RenderState): boolean {
  if (
    polygonModeFront !== GL.GL_FILL && (front.func !== back.func || front.fail !== back.fail ||
      front.depthFail !== back.depthFail || front.depthPass !== back.depthPass)
  ) return true;
  return stencilReference(front) !== stencilReference(back) ||
    ((front.valueMask ^ back.valueMask | front.writeMask ^ back.writeMask) & 255) !== 0;
}
