import { SampleCounter } from "../../gpu/draw/occlusion.ts";
import * as GL from "../generated/constants.ts";
import { NameTable } from "../names.ts";

/** A query object. Its target is fixed by its first use. */
export class Query {
  readonly name: number;
  readonly target: number;
  /** What the CPU counts or times. */
  value = 0;
  /** What the GPU counts, for an occlusion query. */
  counter: SampleCounter = new SampleCounter();

  constructor(name: number, target: number) {
    this.name = name;
    this.target = target;
  }
}

/** A sync object. */
export interface Fence {
  signaled: boolean;
}

/** A context's queries and fences. */
export class QueryState {
  readonly names: NameTable<Query> = new NameTable();
  readonly fences: NameTable<Fence> = new NameTable();
  /** By target; all the occlusion targets share `GL_SAMPLES_PASSED`. */
  readonly active: Map<number, Query> = new Map();
  /** Of the active occlusion query. */
  sampleCounter: SampleCounter | null = null;
  countsPrimitives = false;
  /** Between `glBeginConditionalRender` and its end; and whether its query passed no sample. */
  conditional = false;
  suppressed = false;

  /** Makes a query, or none, the active one of its slot. */
  activate(slot: number, query: Query | null): void {
    if (query) this.active.set(slot, query);
    else this.active.delete(slot);
    this.sampleCounter = this.active.get(GL.GL_SAMPLES_PASSED)?.counter ?? null;
    this.countsPrimitives = this.active.has(GL.GL_PRIMITIVES_GENERATED);
  }

  /** Adds to the active query of a target that the CPU counts. */
  count(target: number, primitives: number): void {
    const query = this.active.get(target);
    if (query) query.value += primitives;
  }
}
