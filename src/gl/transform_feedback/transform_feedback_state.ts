import { type Buffer, BufferRange } from "../buffers/buffer.ts";
import type { Limits } from "../limits.ts";
import { NameTable } from "../names.ts";
import type { Executable } from "../programs/executable.ts";

/** A transform feedback object. */
export class TransformFeedback {
  readonly name: number;
  readonly ranges: readonly BufferRange[];
  paused = false;
  /** The program that it was begun with; null while it is not active. */
  executable: Executable | null = null;
  mode = 0;
  recordedVertices = 0;

  constructor(name: number, limits: Limits) {
    this.name = name;
    this.ranges = Array.from({ length: limits.maxTransformFeedbackSeparateAttribs }, () => new BufferRange());
  }

  get active(): boolean {
    return this.executable !== null;
  }

  /** The bytes of one vertex in each buffer that is written. */
  get strides(): readonly number[] {
    return this.executable?.linked.transformFeedback.strides ?? [];
  }

  /** The vertices that every buffer still has room for. */
  get room(): number {
    const capacities = this.strides.map((stride, i) => Math.floor(this.ranges[i].available / stride));
    return Math.max(Math.min(...capacities) - this.recordedVertices, 0);
  }

  holds(buffer: Buffer): boolean {
    for (let i = 0; i < this.ranges.length; i++) if (this.ranges[i].buffer === buffer) return true;
    return false;
  }
}

/** A context's transform feedback objects. */
export class TransformFeedbackState {
  readonly names: NameTable<TransformFeedback> = new NameTable();
  readonly default: TransformFeedback;
  bound: TransformFeedback;
  /** Those that are begun and not ended. */
  readonly active: Set<TransformFeedback> = new Set();

  constructor(limits: Limits) {
    this.bound = this.default = new TransformFeedback(0, limits);
  }

  /** Whether an active object, bound or not, holds the buffer. */
  records(buffer: Buffer): boolean {
    for (const feedback of this.active) if (feedback.holds(buffer)) return true;
    return false;
  }
}
