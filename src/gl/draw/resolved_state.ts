/**
 * GL's state as a draw sees it, brought up to date by the dirty bits.
 * @module
 */
import { BoundedCache, nextId } from "../../gpu/bounded_cache.ts";
import type { Bindings } from "../../gpu/draw/bind_groups.ts";
import type { RenderTarget } from "../../gpu/render_target.ts";
import type { ShaderVariant } from "../../wgsl/mod.ts";
import * as Dirty from "../dirty.ts";
import { resolveDrawTarget } from "../framebuffers/draw_target.ts";
import * as GL from "../generated/constants.ts";
import type { Executable } from "../programs/executable.ts";
import type { GLState } from "../state.ts";
import { type Faces, NOT_POLYGONS } from "./faces.ts";
import { type ResolvedFixedState, resolveFixedState } from "./fixed_state.ts";
import { ProgramDrawCache } from "./program_cache.ts";
import { ProgramResources } from "./program_resources.ts";
import { targetFormatsId } from "./target_formats.ts";
import { VertexInput } from "./vertex_input.ts";
import { ViewportMapping } from "./viewport_mapping.ts";
import { fitsAttachment, requireDefinedOutput } from "./webgl_rules.ts";

const { DIRTY_BUFFERS, DIRTY_DYNAMIC, DIRTY_FRAMEBUFFER, DIRTY_PIPELINE } = Dirty;
const { DIRTY_PROGRAM, DIRTY_TEXTURES, DIRTY_VARIANT, DIRTY_VERTEX_ARRAY } = Dirty;

/** The fields of a variant that come from GL's switches alone. */
type Switches = Pick<
  ShaderVariant,
  "programPointSize" | "pointCoordUp" | "clipDistances" | "nativeClipDistances" | "compat"
>;

const switchIds = new BoundedCache<string, number>(256);

/** One for each context. Everything that can refuse a draw because of the state does so here. */
export class ResolvedState {
  executable!: Executable;
  program!: ProgramDrawCache;
  target!: RenderTarget;
  switches!: Switches;
  switchesId = 0;
  fixed!: ResolvedFixedState;
  readonly resources: ProgramResources;
  readonly mapping: ViewportMapping = new ViewportMapping();
  /** The dirty bits that were resolved since the rasteriser last looked. */
  changed: number = Dirty.DIRTY_ALL;

  readonly #gl: GLState;
  readonly #inputs: readonly [fetched: VertexInput, pulled: VertexInput];
  /** The dirty bits that each of `#inputs` has yet to see. */
  readonly #inputsDirty: number[] = [Dirty.DIRTY_ALL, Dirty.DIRTY_ALL];
  #formatsId = 0;
  #faces: Faces = NOT_POLYGONS;
  #facesDirty: number = Dirty.DIRTY_ALL;

  constructor(gl: GLState) {
    this.#gl = gl;
    this.resources = new ProgramResources(gl);
    this.#inputs = [new VertexInput(gl, false), new VertexInput(gl, true)];
  }

  /** Whether it matters which vertex of a primitive provokes. */
  get hasFlatValues(): boolean {
    return this.program.hasFlatVaryings || this.switches.compat?.flatShading === true;
  }

  /** Resolves what does not depend on the draw's primitives. */
  update(executable: Executable): void {
    const gl = this.#gl;
    if (executable !== this.executable) {
      this.executable = executable;
      gl.dirty |= DIRTY_PROGRAM;
    }
    // Gathering a texture's levels can move an attachment, and the other way round: one more round settles it.
    for (let round = 0; gl.dirty !== 0 && round < 2; round++) {
      const { dirty } = gl;
      gl.dirty = 0;
      try {
        this.#resolve(dirty);
      } catch (refusal) {
        gl.dirty |= dirty;
        throw refusal;
      }
    }
  }

  /** Resolves `fixed` and `mapping` for a draw of these faces. */
  updateFor(faces: Faces): void {
    if (faces !== this.#faces) this.#facesDirty |= DIRTY_PIPELINE | DIRTY_DYNAMIC;
    if (!(this.#facesDirty & (DIRTY_FRAMEBUFFER | DIRTY_PIPELINE | DIRTY_DYNAMIC))) return;
    this.#faces = faces;
    if (this.#facesDirty & (DIRTY_FRAMEBUFFER | DIRTY_PIPELINE)) {
      const fixed = resolveFixedState(this.#gl.render, this.target, this.#formatsId, faces);
      if (fixed.blendConstant !== this.fixed?.blendConstant) this.#facesDirty |= DIRTY_DYNAMIC;
      this.fixed = fixed;
    }
    if (this.#facesDirty & (DIRTY_FRAMEBUFFER | DIRTY_DYNAMIC)) {
      this.mapping.update(this.#gl, this.target, faces, this.fixed.blendConstant);
    }
    this.changed |= this.#facesDirty;
    this.#facesDirty = 0;
  }

  /** The vertex streams, for a shader that pulls them or for one that has them fetched. */
  vertexInput(pulled: boolean): VertexInput {
    const input = this.#inputs[+pulled];
    const dirty = this.#inputsDirty[+pulled];
    if (dirty & DIRTY_VERTEX_ARRAY) input.plan(this.program.inputs);
    if (dirty & (DIRTY_VERTEX_ARRAY | DIRTY_BUFFERS)) input.measure();
    this.#inputsDirty[+pulled] = 0;
    return input;
  }

  /** Brings the driver's part of the default block up to date, and notes changes to the program's part. */
  refreshUniforms(drawId: number): void {
    const { executable, program, mapping } = this;
    if (program.readsDrawId) mapping.setDrawId(drawId);
    if (program.driverVersion !== mapping.version) {
      program.driverVersion = mapping.version;
      executable.floats.set(mapping.uniforms);
    } else if (!executable.uniformsChanged) return;
    executable.uniformsChanged = false;
    program.uniforms.invalidate();
  }

  /** Group 0, once the blocks are located. */
  bindings(): Bindings {
    return this.program.gpuProgram.bindGroups.bindings(this.resources.textures, this.resources.blocks);
  }

  /** The variant for this state, and which sampler slots can filter. */
  describeVariant(): { variant: ShaderVariant; filterable: boolean[] } {
    const { target, program, fixed } = this;
    const textures = this.resources.textures.slice(0, this.executable.layout.samplers.length);
    const variant = {
      colorOutputs: target.colors.map((color, i) =>
        !!color && fitsAttachment(program.outputKinds[i], color.sampleType)
      ),
      depthOutput: target.depthStencil?.hasDepth ?? false,
      samplers: textures.map(({ emulation }) => emulation),
      dualSource: fixed.dualSource,
      ...this.switches,
    };
    return { variant, filterable: textures.map(({ filterable }) => filterable) };
  }

  #resolve(dirty: number): void {
    const { executable, resources } = this;
    const gl = this.#gl;
    if (dirty & DIRTY_PROGRAM) this.#useProgram(executable.drawCache ??= new ProgramDrawCache(gl, executable));
    if (dirty & DIRTY_FRAMEBUFFER) {
      this.target = resolveDrawTarget(gl);
      this.#formatsId = targetFormatsId(this.target);
    }
    if (dirty & (DIRTY_PROGRAM | DIRTY_TEXTURES | DIRTY_FRAMEBUFFER)) resources.resolveTextures(executable);
    if (dirty & (DIRTY_PROGRAM | DIRTY_BUFFERS)) resources.requireBlocks(executable);
    if (dirty & DIRTY_VARIANT) this.#resolveSwitches();
    if (gl.webgl && dirty & (DIRTY_PROGRAM | DIRTY_FRAMEBUFFER | DIRTY_PIPELINE | DIRTY_DYNAMIC)) {
      requireDefinedOutput(gl, this.program, this.target);
    }
    this.changed |= dirty;
    this.#facesDirty |= dirty & (DIRTY_FRAMEBUFFER | DIRTY_PIPELINE | DIRTY_DYNAMIC);
    this.#inputsDirty[0] |= dirty;
    this.#inputsDirty[1] |= dirty;
  }

  #useProgram(program: ProgramDrawCache): void {
    if (program.inputs !== this.program?.inputs) this.#inputsDirty.fill(Dirty.DIRTY_ALL);
    this.program = program;
  }

  #resolveSwitches(): void {
    const { render, api, profile, gpu } = this.#gl;
    this.switches = {
      programPointSize: api === "gles" || render.programPointSize || profile?.programPointSize === true,
      pointCoordUp: render.pointCoordOrigin === GL.GL_LOWER_LEFT,
      clipDistances: render.clipDistances,
      nativeClipDistances: render.clipDistances !== 0 && gpu.features.has("clip-distances"),
      compat: profile?.variant,
    };
    this.switchesId = switchIds.obtain(JSON.stringify(this.switches), nextId);
  }
}
