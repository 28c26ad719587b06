import { BoundedCache } from "../../../gpu/bounded_cache.ts";
import type { CompatVariant } from "../../../wgsl/mod.ts";
import { DIRTY_DYNAMIC, DIRTY_TEXTURES, DIRTY_VARIANT } from "../../dirty.ts";
import { verticesPerPrimitive } from "../../draw/primitive_assembly.ts";
import { invalidOperation } from "../../errors.ts";
import * as GL from "../../generated/constants.ts";
import type { Executable } from "../../programs/executable.ts";
import type { GLState } from "../../state.ts";
import { compatOf, fixedOf, STALE_ALL, STALE_LIGHTING, STALE_SHADERS, STALE_VALUES } from "../access.ts";
import { BuiltinUniforms } from "../builtin_uniforms.ts";
import { MAX_TEXTURE_UNITS } from "../fixed_state.ts";
import { trackColorMaterial } from "../materials.ts";
import { describeUnitTexture, type UnitTexture } from "../texture_units.ts";
import { EDGE_FLAG } from "../vertices/slots.ts";
import { CompletedProgram } from "./completed_program.ts";
import { fragmentSource, type Rasterization } from "./fragment_source.ts";
import { compatVariant, derivesPointSize, fragmentKey, needsOfKey, needsOfProgram, vertexKey } from "./shader_keys.ts";
import { rasterVertexSource, vertexSource } from "./vertex_source.ts";

/** Completed programs that are kept for each program of the user's, and for none. */
const KEPT_PROGRAMS = 64;

/** Chooses what runs a draw: the program in use, with generated stages for those that it lacks. */
export class FixedPipeline {
  variant: CompatVariant | undefined;
  /** The generated vertex stage writes `gl_PointSize`. */
  sizesPoints = false;
  /** Set during a draw whose vertices carry these material slots. */
  vertexMaterials = 0;
  /** Set during the draw of a bitmap or a pixel rectangle. */
  raster: Rasterization | null = null;

  readonly #gl: GLState;
  readonly #builtins = new WeakMap<Executable, BuiltinUniforms>();
  /** By the user's executable, or by `this` for none; and then by the keys of the generated stages. */
  readonly #completions = new WeakMap<object, BoundedCache<string, CompletedProgram>>();
  /** What `#completed` was chosen for, beyond the state that sets `STALE_SHADERS`. */
  #user: Executable | null = null;
  #rasterization: Rasterization = "plain";
  #circumstances = -1;
  readonly #textures: (UnitTexture | null)[] = [];
  #completed: CompletedProgram | null = null;
  #variantForFixedVertex = false;
  /** The only executable whose built-in uniforms are known to be up to date. */
  #loaded: Executable | null = null;
  #loader: BuiltinUniforms | null = null;

  constructor(gl: GLState) {
    this.#gl = gl;
  }

  /** The executable for a draw of this mode, with all its uniforms up to date. */
  prepare(mode: number): Executable {
    const gl = this.#gl, compat = compatOf(gl);
    const user = this.raster ? null : gl.programs.executable;
    const fixedVertex = !user?.linked.vertex, rasterization = this.raster ?? rasterizationOf(gl, mode);
    if (user && rasterization !== "plain") requireStipplable(user, rasterization);
    if (gl.render.polygonModeFront !== GL.GL_FILL) noteHiddenEdges(gl);
    let executable;
    if (user && !fixedVertex && user.linked.fragment) {
      executable = user;
      this.#completed = null;
    } else executable = this.#complete(user, rasterization);

    if (compat.stale & STALE_SHADERS || fixedVertex !== this.#variantForFixedVertex) this.#updateVariant(fixedVertex);
    const sizesPoints = fixedVertex && derivesPointSize(compat.fixed, gl.render.pointSize);
    if (sizesPoints !== this.sizesPoints) gl.dirty |= DIRTY_VARIANT;
    this.sizesPoints = sizesPoints;
    this.#loadBuiltins(executable);
    compat.stale = 0;
    return executable;
  }

  #complete(user: Executable | null, rasterization: Rasterization): Executable {
    const gl = this.#gl, { stale, fixed } = compatOf(gl);
    const circumstances = this.vertexMaterials << 3 | +(gl.render.clipDistances !== 0) << 2 |
      +(this.raster !== null) << 1 | +derivesPointSize(fixed, gl.render.pointSize);
    const outdated = !this.#completed || (stale & STALE_SHADERS) !== 0;
    const texturesChanged = (outdated || (gl.dirty & DIRTY_TEXTURES) !== 0) && this.#noteTextures();
    if (
      outdated || texturesChanged || user !== this.#user || rasterization !== this.#rasterization ||
      circumstances !== this.#circumstances
    ) {
      // Null stays if the choice is refused, so that the next draw chooses again.
      this.#completed = null;
      this.#completed = this.#choose(user, rasterization);
      this.#user = user;
      this.#rasterization = rasterization;
      this.#circumstances = circumstances;
    }
    const completed = this.#completed!;
    completed.mirror(gl, completed.executable !== this.#loaded);
    return completed.executable;
  }

  /** Whether any unit now has another kind of texture. Binding one like the last changes no shader. */
  #noteTextures(): boolean {
    let changed = false;
    for (let unit = 0; unit < MAX_TEXTURE_UNITS; unit++) {
      const texture = describeUnitTexture(this.#gl, unit);
      changed ||= texture !== this.#textures[unit];
      this.#textures[unit] = texture;
    }
    return changed;
  }

  #choose(user: Executable | null, rasterization: Rasterization): CompletedProgram {
    const gl = this.#gl, fixedVertex = !user?.linked.vertex;
    const fragment = user?.linked.fragment ? null : fragmentKey(gl, rasterization, fixedVertex);
    const needs = fragment ? needsOfKey(fragment) : needsOfProgram(user!.linked);
    const vertex = fixedVertex && !this.raster ? vertexKey(gl, needs, this.vertexMaterials) : null;
    let cache = this.#completions.get(user ?? this);
    if (!cache) this.#completions.set(user ?? this, cache = new BoundedCache(KEPT_PROGRAMS));
    return cache.obtain(JSON.stringify([vertex, fragment]), () =>
      new CompletedProgram(gl, user, {
        ...fixedVertex && { vertex: vertex ? vertexSource(vertex) : rasterVertexSource(needs.texCoordSets) },
        ...fragment && { fragment: fragmentSource(fragment) },
      }));
  }

  #updateVariant(fixedVertex: boolean): void {
    const variant = compatVariant(fixedOf(this.#gl), fixedVertex);
    this.#variantForFixedVertex = fixedVertex;
    if (JSON.stringify(variant) === JSON.stringify(this.variant)) return;
    this.variant = variant;
    this.#gl.dirty |= DIRTY_VARIANT;
  }

  #loadBuiltins(executable: Executable): void {
    const gl = this.#gl, isNew = executable !== this.#loaded;
    if (isNew) {
      this.#loaded = executable;
      this.#loader = this.#builtins.get(executable) ?? null;
      if (!this.#loader) this.#builtins.set(executable, this.#loader = new BuiltinUniforms(executable));
    }
    const loader = this.#loader!;
    // The generated stage reads the colour itself, in place of the materials that follow it.
    if (loader.reads & STALE_LIGHTING && gl.programs.executable) trackColorMaterial(gl);
    // The point size and the viewport are the core's.
    const coreChanges = gl.dirty & (DIRTY_DYNAMIC | DIRTY_VARIANT) ? STALE_VALUES : 0;
    loader.load(gl, isNew ? STALE_ALL : compatOf(gl).stale | coreChanges);
  }
}

function rasterizationOf(gl: GLState, mode: number): Rasterization {
  const { enabled } = fixedOf(gl);
  if (!enabled.pointSmooth && !enabled.lineStipple && !enabled.polygonStipple) return "plain";
  const shape = [GL.GL_POINT, GL.GL_LINE, gl.render.polygonModeFront][verticesPerPrimitive(mode) - 1];
  if (shape === GL.GL_POINT) return enabled.pointSmooth && !enabled.pointSprite ? "round-point" : "plain";
  if (shape === GL.GL_LINE) return enabled.lineStipple ? "line-stipple" : "plain";
  return enabled.polygonStipple ? "polygon-stipple" : "plain";
}

function noteHiddenEdges({ vertexArrays: { bound, currentFloats }, debug }: GLState): void {
  if (!bound.arrays[EDGE_FLAG].enabled && currentFloats[EDGE_FLAG * 4] !== 0) return;
  debug.reportUndefined("every edge is drawn, because Glissade does not apply edge flags");
}

/** Stipples are part of the generated stages, so a program's own stages cannot have them. */
function requireStipplable({ linked }: Executable, rasterization: Rasterization): void {
  if (rasterization === "round-point" || !(linked.fragment || (linked.vertex && rasterization === "line-stipple"))) {
    return;
  }
  throw invalidOperation("Glissade implements stipples for fixed function only");
}
