import type { LinkedProgram } from "../../glsl/mod.ts";
import type { ProgramLayout } from "../../wgsl/mod.ts";
import type { ProgramDrawCache } from "../draw/program_cache.ts";
import { invalidOperation } from "../errors.ts";
import type { Build } from "./build_cache.ts";
import { UniformSlot } from "./uniform_slot.ts";

/** A successful link of one program object: shared code, and the values that are its own. */
export class Executable {
  readonly build: Build;
  readonly linked: LinkedProgram;
  readonly layout: ProgramLayout;
  /** By uniform location. */
  readonly slots: readonly (UniformSlot | null | undefined)[];
  /** The default block as the GPU reads it. The draw code fills the driver's uniforms, which come first. */
  readonly floats: Float32Array;
  /** The same memory. */
  readonly ints: Int32Array;
  /** Set by each write to the default block; cleared by whoever has taken a copy. */
  uniformsChanged = true;
  /** The texture unit of each sampler slot. Change it through `setSamplerUnit`. */
  readonly samplerUnits: Int32Array;
  /** The binding point of each uniform block, by GL's index. */
  readonly blockBindings: Uint32Array;
  drawCache: ProgramDrawCache | null = null;
  #samplersChecked = false;

  constructor(build: Build) {
    const { linked, layout } = build;
    this.build = build;
    this.linked = linked;
    this.layout = layout;
    this.slots = build.reflection.slots;
    this.floats = new Float32Array(layout.initialBlock.slice(0));
    this.ints = new Int32Array(this.floats.buffer);
    this.samplerUnits = Int32Array.from(layout.samplers, ({ uniform, element }) => {
      const { binding } = linked.uniforms[uniform];
      return binding === undefined ? 0 : binding + element;
    });
    this.blockBindings = Uint32Array.from(linked.uniformBlocks, (block) => block.binding ?? 0);
    linked.uniforms.forEach((uniform, index) => {
      const { initialValue, type, size } = uniform;
      if (!initialValue) return;
      const words = type.scalar === "float" ? this.floats : this.ints;
      new UniformSlot(layout, uniform, index, 0).offsets(size).forEach((offset, i) => words[offset] = initialValue[i]);
    });
  }

  /** Points a sampler slot at a texture unit, and says whether that is a change. */
  setSamplerUnit(slot: number, unit: number): boolean {
    if (this.samplerUnits[slot] === unit) return false;
    this.samplerUnits[slot] = unit;
    this.#samplersChecked = false;
    return true;
  }

  /** Refuses to run while samplers of different types share a texture unit. Costs nothing until a unit changes. */
  requireConsistentSamplers(): void {
    if (this.#samplersChecked) return;
    const { samplerUnits, layout: { samplers }, linked: { uniforms } } = this;
    for (let slot = 1; slot < samplerUnits.length; slot++) {
      const first = uniforms[samplers[samplerUnits.indexOf(samplerUnits[slot])].uniform];
      const second = uniforms[samplers[slot].uniform];
      if (first.type === second.type) continue;
      throw invalidOperation(
        `${first.type.name} ${first.name} and ${second.type.name} ${second.name} both use texture unit ${
          samplerUnits[slot]
        }`,
      );
    }
    this.#samplersChecked = true;
  }
}
