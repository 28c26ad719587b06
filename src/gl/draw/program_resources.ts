/**
 * The textures and uniform buffers that a program reads.
 * @module
 */
import { BoundedCache, nextId } from "../../gpu/bounded_cache.ts";
import type { BufferSlice } from "../../gpu/gpu_buffer.ts";
import type { BoundTexture } from "../../gpu/render_target.ts";
import type { SamplerEmulation } from "../../wgsl/mod.ts";
import { requireUsable } from "../buffers/bindings.ts";
import { invalidOperation } from "../errors.ts";
import type { Executable } from "../programs/executable.ts";
import type { GLState } from "../state.ts";
import { resolveSampler } from "../textures/sampling.ts";

const idsByDescription = new BoundedCache<string, number>(1024);
const idsByEmulation = new WeakMap<SamplerEmulation, number>();

/** A number that is the same for bound textures which the same pipeline can read. */
export function samplingId({ emulation, filterable }: BoundTexture): number {
  let id = emulation ? idsByEmulation.get(emulation) : 0;
  if (id === undefined) idsByEmulation.set(emulation!, id = idsByDescription.obtain(JSON.stringify(emulation), nextId));
  return filterable ? id : ~id;
}

/** By the slots of the program in use; entries past those are left over from others. */
export class ProgramResources {
  readonly textures: BoundTexture[] = [];
  readonly blocks: BufferSlice[] = [];
  readonly #gl: GLState;

  constructor(gl: GLState) {
    this.#gl = gl;
  }

  resolveTextures(executable: Executable): void {
    const { samplers } = executable.layout;
    executable.requireConsistentSamplers();
    for (let i = 0; i < samplers.length; i++) {
      this.textures[i] = resolveSampler(this.#gl, executable.samplerUnits[i], samplers[i]);
    }
  }

  /** Refuses a draw whose blocks have no fit buffer. */
  requireBlocks({ linked: { uniformBlocks }, blockBindings }: Executable): void {
    const gl = this.#gl;
    for (let i = 0; i < uniformBlocks.length; i++) {
      const range = gl.buffers.uniformRanges[blockBindings[i]];
      if (range.buffer) requireUsable(gl, range.buffer);
      if (gl.webgl && range.available < uniformBlocks[i].byteSize) {
        const { name, byteSize } = uniformBlocks[i];
        throw invalidOperation(`block ${name} needs ${byteSize} bytes, but its binding has ${range.available}`);
      }
    }
  }

  /** Finds each block's bytes for the next command. Where C binds too few, the rest read as zeros. */
  locateBlocks({ layout: { blocks }, blockBindings }: Executable): void {
    const { buffers, gpu, limits: { uniformBufferOffsetAlignment: alignment } } = this.#gl;
    for (let i = 0; i < blocks.length; i++) {
      const { buffer, offset, available } = buffers.uniformRanges[blockBindings[blocks[i].block]];
      const { size } = blocks[i];
      if (buffer && offset + size <= buffer.size) {
        const slice = this.blocks[i] ??= { buffer: gpu.stream.ring.buffer, offset: 0 };
        buffer.store.locate(offset, offset + size, alignment, slice);
      } else {
        const padded = new Uint8Array(size);
        if (buffer) padded.set(buffer.store.read().subarray(offset, offset + available));
        this.blocks[i] = gpu.stream.stage(padded, alignment);
      }
    }
  }
}
