/**
 * Draws rectangles in window coordinates with the raster position's attributes: the fragments of bitmaps and images.
 * @module
 */
import { DIRTY_DYNAMIC, DIRTY_PIPELINE, DIRTY_VARIANT } from "../../dirty.ts";
import { resolveDrawTarget } from "../../framebuffers/draw_target.ts";
import * as GL from "../../generated/constants.ts";
import type { GLState } from "../../state.ts";
import { compatOf } from "../access.ts";
import type { Rasterization } from "../fixed_function/fragment_source.ts";
import { IMAGE_POSITION_LOCATION } from "../fixed_function/vertex_source.ts";
import { saveFields } from "../snapshots.ts";
import { COLOR, FIRST_TEX_COORD, FOG_COORD, POSITION, SECONDARY_COLOR } from "../vertices/slots.ts";
import { VertexBatch } from "../vertices/vertex_batch.ts";

/** One corner, and the signed distances to the opposite one. */
export type WindowQuad = readonly [x: number, y: number, width: number, height: number];

/** The state of polygons and of the vertex stage, which pixels do not go through. */
const NEUTRAL_STATE = {
  depthNear: 0,
  depthFar: 1,
  clipOrigin: GL.GL_LOWER_LEFT,
  clipDepthMode: GL.GL_NEGATIVE_ONE_TO_ONE,
  clipDistances: 0,
  cullFace: false,
  frontFace: GL.GL_CCW,
  polygonModeFront: GL.GL_FILL,
  polygonModeBack: GL.GL_FILL,
  polygonOffsetFill: false,
};

const NEUTRAL_FIELDS = Object.keys(NEUTRAL_STATE) as (keyof typeof NEUTRAL_STATE)[];
const RENDER_STATE = DIRTY_PIPELINE | DIRTY_DYNAMIC | DIRTY_VARIANT;

/** The corners of a quad. */
const ACROSS = [0, 1, 1, 0], UP = [0, 0, 1, 1];

let batch: VertexBatch | undefined;

function fillBatch(
  gl: GLState,
  quads: readonly WindowQuad[],
  extent: number,
  [columns, rows]: readonly number[],
): VertexBatch {
  const { current, enabled } = compatOf(gl).fixed, vertices = batch ??= new VertexBatch();
  const set = (slot: number, [x, y = 0, z = 0, w = 1]: readonly number[]): void =>
    vertices.set(slot, x, y, z, w, "float");
  vertices.clear();
  set(COLOR, current.rasterColor);
  set(SECONDARY_COLOR, current.rasterSecondaryColor);
  set(FOG_COORD, [current.rasterDistance]);
  current.rasterTexCoords.forEach((coordinates, unit) =>
    enabled.textureTargets[unit] && set(FIRST_TEX_COORD + unit, coordinates)
  );
  const scale = 2 / extent, z = current.rasterPosition[2] * 2 - 1;
  vertices.begin(GL.GL_QUADS);
  for (const [x, y, width, height] of quads) {
    // Counter-clockwise under any zoom, because pixels face the front.
    const mirrored = width * height < 0;
    for (let corner = 0; corner < 4; corner++) {
      const across = mirrored ? UP[corner] : ACROSS[corner], up = mirrored ? ACROSS[corner] : UP[corner];
      vertices.set(IMAGE_POSITION_LOCATION, across * columns, up * rows, 0, 1, "float");
      vertices.set(POSITION, (x + across * width) * scale - 1, (y + up * height) * scale - 1, z, 1, "float");
      vertices.addVertex();
    }
  }
  vertices.end();
  return vertices;
}

/** Draws the quads. Each spans the whole of an image of `imageSize`, where the rasterisation reads one. */
export function drawWindowQuads(
  gl: GLState,
  quads: readonly WindowQuad[],
  rasterization: Rasterization,
  imageSize: readonly number[] = [0, 0],
): void {
  const { pipeline, immediate } = compatOf(gl), { render } = gl;
  const restore = saveFields(render, "viewport", ...NEUTRAL_FIELDS);
  const { width, height } = resolveDrawTarget(gl);
  // A power of two, so that window coordinates survive the way through clip space exactly.
  const extent = 2 ** Math.ceil(Math.log2(Math.max(width, height)));
  Object.assign(render, NEUTRAL_STATE, { viewport: { x: 0, y: 0, width: extent, height: extent } });
  pipeline.raster = rasterization;
  gl.dirty |= RENDER_STATE;
  try {
    immediate.geometry.load(fillBatch(gl, quads, extent, imageSize)).draw();
  } finally {
    restore();
    pipeline.raster = null;
    gl.dirty |= RENDER_STATE;
  }
}
