import type { GLState } from "../../state.ts";
import type { ScalarKind } from "../../vertex_arrays/vertex_array.ts";
import { compatOf } from "../access.ts";
import { closeBatch } from "../interception.ts";
import type { AttributeValue } from "../vertices/current_value.ts";
import { Geometry } from "../vertices/geometry.ts";
import { FIRST_MATERIAL, POSITION } from "../vertices/slots.ts";
import { VertexBatch } from "../vertices/vertex_batch.ts";
import { requirePrimitiveMode, type VertexSink } from "../vertices/vertex_sink.ts";
import type { DisplayList } from "./display_list.ts";

type AttributeCall = readonly [slot: number, ...value: AttributeValue];

const makesVertex = ([slot]: AttributeCall): boolean => slot === POSITION || slot === 0;

/**
 * Compiles a list's vertex calls. Whole primitives go into buffers, so that calling the list only draws them. What
 * cannot be known until the list runs is kept as calls: half a primitive, or one whose first vertices take the current
 * value of an attribute that its later ones set.
 */
export class GeometryBaker implements VertexSink {
  readonly #gl: GLState;
  readonly #list: DisplayList;
  readonly #batch = new VertexBatch();
  /** The last value of each attribute that the calls in the batch, or just before it, have set. */
  readonly #values = new Map<number, AttributeCall>();
  /** The primitive that has begun, if any. */
  #primitive: { readonly mode: number; readonly calls: AttributeCall[] } | null = null;

  constructor(gl: GLState, list: DisplayList) {
    this.#gl = gl;
    this.#list = list;
  }

  begin(mode: number): void {
    requirePrimitiveMode(mode);
    if (this.#primitive) this.flush();
    this.#primitive = { mode, calls: [] };
  }

  attribute(slot: number, x: number, y: number, z: number, w: number, kind: ScalarKind): void {
    const call = [slot, x, y, z, w, kind] as const;
    if (this.#primitive) this.#primitive.calls.push(call);
    else if (makesVertex(call) || slot >= FIRST_MATERIAL) {
      this.flush();
      this.#keepCalls([call]);
    } else this.#take([call]);
  }

  end(): void {
    const primitive = this.#primitive;
    if (!primitive || this.#needsCurrentValues(primitive.calls)) {
      this.flush();
      this.#list.commands.push({ name: "glEnd", run: (gl) => compatOf(gl).immediate.end() });
      return;
    }
    this.#primitive = null;
    this.#take(primitive.calls, primitive.mode);
  }

  /** Adds to the list all that is pending, since another kind of command comes next. */
  flush(): void {
    this.#keepBatch();
    this.#keepCalls([...this.#values.values()]);
    this.#values.clear();
    const primitive = this.#primitive;
    this.#primitive = null;
    if (!primitive) return;
    this.#list.commands.push({ name: "glBegin", run: (gl) => compatOf(gl).immediate.begin(primitive.mode) });
    this.#keepCalls(primitive.calls);
  }

  #needsCurrentValues(calls: readonly AttributeCall[]): boolean {
    const firstVertex = calls.findIndex(makesVertex);
    const known = new Set([...this.#values.keys(), ...calls.slice(0, firstVertex).map(([slot]) => slot)]);
    return firstVertex >= 0 && calls.some((call) => !makesVertex(call) && !known.has(call[0]));
  }

  /** Puts calls in the batch; they are one primitive where there is a mode. */
  #take(calls: readonly AttributeCall[], mode?: number): void {
    const batch = this.#batch;
    // The vertices so far take the current value of a new attribute, so they cannot share a layout with what follows.
    if (calls.some((call) => !makesVertex(call) && !this.#values.has(call[0]))) this.#keepBatch();
    if (batch.vertexCount === 0) { for (const call of this.#values.values()) batch.set(...call); }
    if (mode !== undefined) batch.begin(mode);
    for (const call of calls) {
      const isVertex = makesVertex(call);
      batch.set(isVertex ? POSITION : call[0], call[1], call[2], call[3], call[4], call[5]);
      if (isVertex) batch.addVertex();
      else this.#values.set(call[0], call);
    }
    if (mode !== undefined) batch.end();
  }

  #keepBatch(): void {
    if (this.#batch.primitives.length > 0) {
      const geometry = new Geometry(this.#gl).load(this.#batch);
      this.#list.geometries.push(geometry);
      this.#list.commands.push({ name: "glBegin", run: (gl) => (closeBatch(gl), geometry.draw()) });
    }
    this.#batch.clear();
  }

  #keepCalls(calls: readonly AttributeCall[]): void {
    if (calls.length === 0) return;
    this.#list.commands.push({
      name: "glCallList",
      run(gl) {
        const { immediate } = compatOf(gl);
        for (const call of calls) immediate.attribute(...call);
      },
    });
  }
}
