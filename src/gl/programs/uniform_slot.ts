/**
 * What a uniform location stands for, prepared at link so that setting it is one comparison and a few stores.
 * @module
 */
import type { BasicType, SamplerType, Uniform } from "../../glsl/mod.ts";
import type { ProgramLayout } from "../../wgsl/mod.ts";

/** The bits of a signature that say what the components are. The rest hold the shape. */
export const KIND = { float: 0x000, int: 0x100, uint: 0x200, bool: 0x300, sampler: 0x400, mask: 0x700 } as const;

/** A type as one small integer. A call fits a uniform exactly where their signatures are equal. */
export function signatureOf(kind: number, rows: number, columns = 1): number {
  return kind | columns << 4 | rows;
}

function typeSignature(type: BasicType | SamplerType): number {
  if (type.kind === "sampler") return signatureOf(KIND.sampler, 1);
  return signatureOf(KIND[type.scalar], type.rows, type.columns);
}

/** One element of a uniform of the default block. Offsets and strides count 32-bit words. */
export class UniformSlot {
  readonly uniform: Uniform;
  readonly signature: number;
  readonly rows: number;
  readonly columns: number;
  /** The elements from this one to the end of its array. */
  readonly remaining: number;
  /** In the default block, or for a sampler among the sampler slots. */
  readonly offset: number;
  readonly arrayStride: number;
  readonly columnStride: number;
  /** No padding lies between its components, up to the end of its array. */
  readonly contiguous: boolean;

  /** `index` is the uniform's among those of the linked program. */
  constructor(layout: ProgramLayout, uniform: Uniform, index: number, element: number) {
    const placement = layout.uniforms[index];
    this.uniform = uniform;
    this.signature = typeSignature(uniform.type);
    this.rows = uniform.type.kind === "sampler" ? 1 : uniform.type.rows;
    this.columns = uniform.type.kind === "sampler" ? 1 : uniform.type.columns;
    this.remaining = uniform.size - element;
    this.offset = placement
      ? (placement.offset + element * placement.arrayStride) >> 2
      : layout.samplers.findIndex((slot) => slot.uniform === index && slot.element === element);
    this.arrayStride = placement ? placement.arrayStride >> 2 : 1;
    this.columnStride = placement ? placement.matrixStride >> 2 : 0;
    this.contiguous = (this.columns === 1 || this.columnStride === this.rows) &&
      (this.remaining === 1 || this.arrayStride === this.rows * this.columns);
  }

  /** The offset of each component of this element and the next `count - 1`, in GLSL's order. */
  offsets(count: number): number[] {
    const offsets = [];
    for (let element = 0; element < count; element++) {
      for (let column = 0; column < this.columns; column++) {
        const start = this.offset + element * this.arrayStride + column * this.columnStride;
        for (let row = 0; row < this.rows; row++) offsets.push(start + row);
      }
    }
    return offsets;
  }
}
