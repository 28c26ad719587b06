import type { Stage } from "../../../glsl/mod.ts";
import { DIRTY_BUFFERS, DIRTY_TEXTURES } from "../../dirty.ts";
import { invalidOperation } from "../../errors.ts";
import { compileCached, linkCached } from "../../programs/build_cache.ts";
import { Executable } from "../../programs/executable.ts";
import { compileOptions } from "../../programs/shader_objects.ts";
import type { GLState } from "../../state.ts";
import { scratchUnit } from "../texture_units.ts";
import { IMAGE_SAMPLER, unitOfSampler } from "./fragment_source.ts";

/** Pairs of indices: where a value is in the user's executable, and where in the completed one. */
type Routes = [from: number, to: number][];

/**
 * Generated stages, linked with those of the program in use, if there is one. The user goes on setting the uniforms of
 * that program, so their values are copied here before a draw.
 */
export class CompletedProgram {
  readonly executable: Executable;
  readonly #user: Executable | null;
  readonly #words: Routes = [];
  readonly #samplers: Routes = [];
  readonly #blocks: Routes = [];

  constructor(gl: GLState, user: Executable | null, sources: Partial<Record<Stage, string>>) {
    const generated = Object.entries(sources).map(([stage, source]) =>
      compileCached(stage as Stage, source, compileOptions(gl))
    );
    const { build, log } = linkCached(
      [...user?.build.shaders ?? [], ...generated],
      user?.build.options ?? { limits: gl.programs.limits },
    );
    if (!build) {
      throw invalidOperation(
        `fixed function cannot run in this state: ${generated.map((shader) => shader.log).join("")}${log}`,
      );
    }
    this.#user = user;
    this.executable = new Executable(build);
    build.layout.samplers.forEach(({ uniform }, slot) => {
      const { name } = build.linked.uniforms[uniform];
      this.executable.setSamplerUnit(slot, name === IMAGE_SAMPLER ? scratchUnit(gl) : unitOfSampler(name));
    });
    if (user) this.#route(user);
  }

  /** Takes over what the user has set. `all` where another program may have taken the latest changes. */
  mirror(gl: GLState, all: boolean): void {
    const user = this.#user, own = this.executable;
    if (!user) return;
    if (all || user.uniformsChanged) {
      for (const [from, to] of this.#words) own.ints[to] = user.ints[from];
      own.uniformsChanged = true;
      user.uniformsChanged = false;
    }
    for (const [from, to] of this.#samplers) {
      if (own.setSamplerUnit(to, user.samplerUnits[from])) gl.dirty |= DIRTY_TEXTURES;
    }
    for (const [from, to] of this.#blocks) {
      if (own.blockBindings[to] !== user.blockBindings[from]) gl.dirty |= DIRTY_BUFFERS;
      own.blockBindings[to] = user.blockBindings[from];
    }
  }

  #route(user: Executable): void {
    const own = this.executable;
    for (const { name, size, type } of user.linked.uniforms) {
      const [from, to] = [user, own].map(({ slots, build }) =>
        slots[build.reflection.uniformLocations.find(name)]?.offsets(size)
      );
      if (!from || !to) continue;
      from.forEach((offset, i) => (type.kind === "sampler" ? this.#samplers : this.#words).push([offset, to[i]]));
    }
    own.linked.uniformBlocks.forEach(({ name }, to) => {
      this.#blocks.push([user.linked.uniformBlocks.findIndex((block) => block.name === name), to]);
    });
  }
}
