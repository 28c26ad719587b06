import { drawArrays } from "../../draw/draw_calls.ts";
import { invalidOperation } from "../../errors.ts";
import type { GLState } from "../../state.ts";
import { setCurrentValue } from "../../vertex_arrays/current_values.ts";
import type { ScalarKind } from "../../vertex_arrays/vertex_array.ts";
import { changeFixed, STALE_LIGHTING } from "../access.ts";
import { updateInterceptor } from "../interception.ts";
import { currentValue } from "./current_value.ts";
import { Geometry } from "./geometry.ts";
import { FIRST_MATERIAL, POSITION } from "./slots.ts";
import { VertexBatch } from "./vertex_batch.ts";
import { requirePrimitiveMode, type VertexSink } from "./vertex_sink.ts";

/** A batch with this many vertices is drawn at its next `glEnd`, so that memory stays bounded. */
const FULL_BATCH = 1 << 14;

/**
 * `glBegin` and `glEnd`. Their vertices gather in a batch, which stays open after `glEnd` for as long as only vertex
 * calls follow. Any attribute that is set while it is open becomes part of its vertices.
 */
export class Immediate implements VertexSink {
  /** Between `glBegin` and `glEnd`. */
  inside = false;
  /** From the first `glBegin` until the batch is drawn. */
  open = false;
  readonly #gl: GLState;
  readonly #batch = new VertexBatch();
  /** Holds vertices for the length of one draw. */
  readonly geometry: Geometry;

  constructor(gl: GLState) {
    this.#gl = gl;
    this.geometry = new Geometry(gl);
  }

  begin(mode: number): void {
    if (this.inside) throw invalidOperation("glBegin was already called");
    requirePrimitiveMode(mode);
    // An empty draw checks the state, which cannot change while the batch is open.
    if (!this.open) drawArrays(this.#gl, mode, 0, 0);
    this.#batch.begin(mode);
    this.inside = this.open = true;
    updateInterceptor(this.#gl);
  }

  attribute(slot: number, x: number, y: number, z: number, w: number, kind: ScalarKind): void {
    const batch = this.#batch;
    if (slot === POSITION || (slot === 0 && this.inside)) {
      if (!this.inside) return;
      batch.set(POSITION, x, y, z, w, kind);
      batch.addVertex();
      return;
    }
    // A material is better off as a uniform, where it can be one.
    if (slot >= FIRST_MATERIAL && !this.inside) this.flush();
    if (this.open && slot !== 0) {
      if (batch.vertexCount > 0 && !batch.has(slot)) batch.set(slot, ...currentValue(this.#gl, slot));
      batch.set(slot, x, y, z, w, kind);
    }
    if (slot < FIRST_MATERIAL) setCurrentValue(this.#gl, slot, x, y, z, w, kind);
    else changeFixed(this.#gl, STALE_LIGHTING).lighting.materials[slot - FIRST_MATERIAL] = [x, y, z, w];
  }

  end(): void {
    if (!this.inside) throw invalidOperation("glBegin was not called");
    this.inside = false;
    this.#batch.end();
    if (this.#batch.vertexCount >= FULL_BATCH) this.flush();
  }

  /** Draws the batch. Not to be called between `glBegin` and `glEnd`. */
  flush(): void {
    if (!this.open) return;
    this.open = false;
    updateInterceptor(this.#gl);
    try {
      if (this.#batch.primitives.length > 0) this.geometry.load(this.#batch).draw();
    } catch (thrown) {
      // The call that caused the flush is not to blame, and goes on.
      this.#gl.report("glEnd", thrown);
    } finally {
      this.#batch.clear();
    }
  }

  destroy(): void {
    this.geometry.destroy();
  }
}
