import type { Executable } from "../programs/executable.ts";
import { UniformSlot } from "../programs/uniform_slot.ts";
import type { GLState } from "../state.ts";
import { type BuiltinValue, builtinValue } from "./builtin_values.ts";
import { MAX_CLIP_PLANES } from "./fixed_state.ts";

/** One element of one built-in uniform of a program. */
interface Copy extends BuiltinValue {
  readonly index: number;
  readonly words: Float32Array | Int32Array;
  readonly slot: Pick<UniformSlot, "offset" | "rows" | "columns" | "columnStride">;
}

/** Keeps the built-in uniforms of one executable up to date. */
export class BuiltinUniforms {
  readonly #executable: Executable;
  readonly #copies: Copy[] = [];
  /** The `STALE_*` bits that concern the executable. */
  readonly reads: number;

  constructor(executable: Executable) {
    const { linked, layout, floats, ints } = executable;
    this.#executable = executable;
    linked.uniforms.forEach((uniform, position) => {
      const value = builtinValue(uniform.name), words = uniform.type.scalar === "float" ? floats : ints;
      for (let element = 0; value && element < uniform.size; element++) {
        const slot = new UniformSlot(layout, uniform, position, element);
        this.#copies.push({ ...value, index: uniform.isArray ? element : uniform.path[0], words, slot });
      }
    });
    for (let index = 0; layout.clipPlaneOffset >= 0 && index < MAX_CLIP_PLANES; index++) {
      const slot = { offset: layout.clipPlaneOffset / 4 + index * 4, rows: 4, columns: 1, columnStride: 0 };
      this.#copies.push({ ...builtinValue("gl_ClipPlane")!, index, words: floats, slot });
    }
    this.reads = this.#copies.reduce((bits, copy) => bits | copy.stale, 0);
  }

  /** Copies the values that these `STALE_*` bits cover. */
  load(gl: GLState, stale: number): void {
    if ((stale & this.reads) === 0) return;
    for (const copy of this.#copies) {
      if ((copy.stale & stale) === 0) continue;
      const { words, slot: { offset, rows, columns, columnStride } } = copy;
      const value = copy.read(gl, copy.index);
      if (typeof value === "number") words[offset] = value;
      else {
        for (let column = 0; column < columns; column++) {
          for (let row = 0; row < rows; row++) words[offset + column * columnStride + row] = value[column * 4 + row];
        }
      }
    }
    this.#executable.uniformsChanged = true;
  }
}
