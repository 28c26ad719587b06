import { unknownEnum } from "../../errors.ts";
import * as GL from "../../generated/constants.ts";
import type { ScalarKind } from "../../vertex_arrays/vertex_array.ts";

/** Takes vertex calls, after they are reduced to these three: to draw them, or to keep them in a display list. */
export interface VertexSink {
  begin(mode: number): void;
  /** Sets an attribute. Setting `POSITION`, or generic attribute 0 within a primitive, makes a vertex. */
  attribute(slot: number, x: number, y: number, z: number, w: number, kind: ScalarKind): void;
  end(): void;
}

/** Refuses what is not a mode of `glBegin`. */
export function requirePrimitiveMode(mode: number): void {
  if (mode > GL.GL_POLYGON) throw unknownEnum("primitive mode", mode);
}
