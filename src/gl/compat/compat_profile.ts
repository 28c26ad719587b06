import type { CompatVariant } from "../../wgsl/mod.ts";
import type { Profile } from "../profile.ts";
import type { Executable } from "../programs/executable.ts";
import type { GLState } from "../state.ts";
import type { CapabilityTable, StateTable } from "../state_table.ts";
import { STALE_ALL } from "./access.ts";
import { COMPAT_CAPABILITIES } from "./capabilities.ts";
import { FixedPipeline } from "./fixed_function/fixed_pipeline.ts";
import { FixedState } from "./fixed_state.ts";
import type { ListCompiler } from "./lists/list_compiler.ts";
import { ListTable } from "./lists/list_table.ts";
import { MatrixStacks } from "./matrix_stacks.ts";
import type { Restore } from "./snapshots.ts";
import { COMPAT_VARIABLES } from "./variables.ts";
import { Immediate } from "./vertices/immediate.ts";
import { initializeCurrentValues } from "./vertices/slots.ts";
import type { VertexSink } from "./vertices/vertex_sink.ts";

/** Everything that the compatibility profile adds to a context. */
export class CompatProfile implements Profile {
  readonly variables: StateTable = COMPAT_VARIABLES;
  readonly capabilities: CapabilityTable = COMPAT_CAPABILITIES;
  readonly fixed: FixedState = new FixedState();
  readonly matrices: MatrixStacks = new MatrixStacks();
  /** What has changed since the last draw: the `STALE_*` bits. */
  stale: number = STALE_ALL;
  readonly pipeline: FixedPipeline;
  readonly immediate: Immediate;
  /** Where vertex calls go: to `immediate`, but for the moments in which one is compiled into a list. */
  sink: VertexSink;
  clientActiveUnit = 0;
  readonly attributeStack: Restore[][] = [];
  readonly clientAttributeStack: Restore[][] = [];
  readonly lists: ListTable = new ListTable();
  /** Set between `glNewList` and `glEndList`. */
  compiler: ListCompiler | null = null;
  /** How many `glCallList`s are running. */
  listDepth = 0;
  readonly #gl: GLState;

  constructor(gl: GLState) {
    this.#gl = gl;
    this.pipeline = new FixedPipeline(gl);
    this.sink = this.immediate = new Immediate(gl);
    initializeCurrentValues(gl);
  }

  get variant(): CompatVariant | undefined {
    return this.pipeline.variant;
  }

  get programPointSize(): boolean {
    return this.pipeline.sizesPoints;
  }

  get alphaReference(): number {
    return this.fixed.colorBuffer.alphaReference;
  }

  executableForDraw(mode: number): Executable {
    return this.pipeline.prepare(mode);
  }

  flush(): void {
    if (!this.#gl.lost && !this.immediate.inside) this.immediate.flush();
  }

  destroy(): void {
    this.immediate.destroy();
    this.compiler?.list.destroy();
    this.lists.destroy();
  }
}
