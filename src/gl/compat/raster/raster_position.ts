/**
 * `glRasterPos*` and `glWindowPos*`.
 * @module
 */
import * as GL from "../../generated/constants.ts";
import type { GLState } from "../../state.ts";
import { clampUnit, compatOf, fixedOf } from "../access.ts";
import { dot4, transformPoint } from "../matrix.ts";
import { currentVector } from "../vertices/current_value.ts";
import { COLOR, FIRST_TEX_COORD, FOG_COORD, SECONDARY_COLOR } from "../vertices/slots.ts";
import { type ArraySetter, fromArray, type Setter } from "../vertices/vertex_calls.ts";
import { eyeNormal, litColors, processedTexCoord } from "./vertex_processing.ts";

function windowDepth({ render }: GLState, depth: number): number {
  return render.depthNear + clampUnit(depth) * (render.depthFar - render.depthNear);
}

/** The part that both calls share. `colors` is null where they are the current ones. */
function place(gl: GLState, position: number[], eyeDistance: number, colors: number[][] | null): void {
  const { current, fog } = fixedOf(gl);
  const [primary, secondary] = colors ?? [currentVector(gl, COLOR), currentVector(gl, SECONDARY_COLOR)];
  current.rasterValid = true;
  current.rasterPosition = position;
  current.rasterDistance = fog.source === GL.GL_FOG_COORD ? currentVector(gl, FOG_COORD)[0] : eyeDistance;
  current.rasterColor = primary.map(clampUnit);
  current.rasterSecondaryColor = secondary.map(clampUnit);
}

const rasterPosition: Setter = (gl, x, y = 0, z = 0, w = 1) => {
  const { matrices, fixed: { current, enabled, transform } } = compatOf(gl);
  const { viewport, clipDistances, depthClamp } = gl.render;
  const object = [x, y, z, w], eye = transformPoint(matrices.modelView.top, object);
  const clip = transformPoint(matrices.projection.top, eye), normal = eyeNormal(gl);
  const inView = clip.slice(0, depthClamp ? 2 : 3).every((value) =>
    Math.abs(Math.fround(value)) <= Math.fround(clip[3])
  );
  if (!inView || transform.clipPlanes.some((plane, i) => clipDistances & 1 << i && dot4(plane, eye) < 0)) {
    current.rasterValid = false;
    return;
  }
  const [across, up, deep] = clip.map((value) => (value / (clip[3] || 1) + 1) / 2);
  const position = [
    viewport.x + across * viewport.width,
    viewport.y + up * viewport.height,
    windowDepth(gl, deep),
    clip[3],
  ];
  place(gl, position, Math.hypot(eye[0], eye[1], eye[2]), enabled.lighting ? litColors(gl, eye, normal) : null);
  current.rasterTexCoords = current.rasterTexCoords.map((_, set) => processedTexCoord(gl, set, object, eye, normal));
};

const windowPosition: Setter = (gl, x, y = 0, z = 0) => {
  const { current } = fixedOf(gl);
  place(gl, [x, y, windowDepth(gl, z), 1], 0, null);
  current.rasterTexCoords = current.rasterTexCoords.map((_, set) => currentVector(gl, FIRST_TEX_COORD + set));
};

export const rasterPos2f: Setter = rasterPosition;
export const rasterPos2fv: ArraySetter = fromArray(2, rasterPosition);
export const rasterPos3f: Setter = rasterPosition;
export const rasterPos3fv: ArraySetter = fromArray(3, rasterPosition);
export const rasterPos4f: Setter = rasterPosition;
export const rasterPos4fv: ArraySetter = fromArray(4, rasterPosition);
export const rasterPos2d: Setter = rasterPosition;
export const rasterPos2dv: ArraySetter = fromArray(2, rasterPosition);
export const rasterPos3d: Setter = rasterPosition;
export const rasterPos3dv: ArraySetter = fromArray(3, rasterPosition);
export const rasterPos4d: Setter = rasterPosition;
export const rasterPos4dv: ArraySetter = fromArray(4, rasterPosition);
export const rasterPos2i: Setter = rasterPosition;
export const rasterPos2iv: ArraySetter = fromArray(2, rasterPosition);
export const rasterPos3i: Setter = rasterPosition;
export const rasterPos3iv: ArraySetter = fromArray(3, rasterPosition);
export const rasterPos4i: Setter = rasterPosition;
export const rasterPos4iv: ArraySetter = fromArray(4, rasterPosition);
export const rasterPos2s: Setter = rasterPosition;
export const rasterPos2sv: ArraySetter = fromArray(2, rasterPosition);
export const rasterPos3s: Setter = rasterPosition;
export const rasterPos3sv: ArraySetter = fromArray(3, rasterPosition);
export const rasterPos4s: Setter = rasterPosition;
export const rasterPos4sv: ArraySetter = fromArray(4, rasterPosition);

export const windowPos2f: Setter = windowPosition;
export const windowPos2fv: ArraySetter = fromArray(2, windowPosition);
export const windowPos3f: Setter = windowPosition;
export const windowPos3fv: ArraySetter = fromArray(3, windowPosition);
export const windowPos2d: Setter = windowPosition;
export const windowPos2dv: ArraySetter = fromArray(2, windowPosition);
export const windowPos3d: Setter = windowPosition;
export const windowPos3dv: ArraySetter = fromArray(3, windowPosition);
export const windowPos2i: Setter = windowPosition;
export const windowPos2iv: ArraySetter = fromArray(2, windowPosition);
export const windowPos3i: Setter = windowPosition;
export const windowPos3iv: ArraySetter = fromArray(3, windowPosition);
export const windowPos2s: Setter = windowPosition;
export const windowPos2sv: ArraySetter = fromArray(2, windowPosition);
export const windowPos3s: Setter = windowPosition;
export const windowPos3sv: ArraySetter = fromArray(3, windowPosition);
