/** A context's textures, sampler objects, texture units and pixel store. */
import { NameTable } from "../names.ts";
import type { GLState } from "../state.ts";
import { PixelStore, UnpackStore } from "./pixels/pixel_store.ts";
import type { Sampler } from "./sampler_parameters.ts";
import { type TargetName, TARGETS, type TextureTarget } from "./targets.ts";
import { Texture } from "./texture.ts";

/** The bindings of one target. */
export class TargetBindings {
  /** By unit. Null stands for the default texture. */
  readonly units: (Texture | null)[];
  readonly fallback: Texture;
  proxy: Texture | undefined;

  constructor(gl: GLState, target: TextureTarget) {
    this.units = Array(gl.limits.maxCombinedTextureImageUnits).fill(null);
    this.fallback = new Texture(gl, 0, target);
  }
}

/** `gl.textures`. */
export class TextureState {
  readonly names: NameTable<Texture> = new NameTable();
  readonly samplerNames: NameTable<Sampler> = new NameTable();
  /** The sampler object of each unit. */
  readonly samplers: (Sampler | null)[];
  /** By unit, the bias of `glTexEnv`. Set `DIRTY_TEXTURES` after changing one. */
  readonly lodBiases: number[];
  readonly pack: PixelStore = new PixelStore();
  readonly unpack: UnpackStore = new UnpackStore();
  /** From 0, not from `GL_TEXTURE0`. */
  activeUnit = 0;
  readonly #gl: GLState;
  /** Only the targets that have been used. */
  readonly #targets = new Map<TargetName, TargetBindings>();

  constructor(gl: GLState) {
    this.#gl = gl;
    this.samplers = Array(gl.limits.maxCombinedTextureImageUnits).fill(null);
    this.lodBiases = this.samplers.map(() => 0);
  }

  bindings(name: TargetName): TargetBindings {
    return this.#targets.get(name) ?? this.#addTarget(name);
  }

  /** The texture that a unit has for a target. */
  bound(name: TargetName, unit: number = this.activeUnit): Texture {
    const { units, fallback } = this.bindings(name);
    return units[unit] ?? fallback;
  }

  /** The texture that stands for a target's proxy. */
  proxy(target: TextureTarget): Texture {
    return this.bindings(target.name).proxy ??= new Texture(this.#gl, 0, target);
  }

  /** The named textures and the default ones. */
  all(): Texture[] {
    return [...this.names.objects(), ...Array.from(this.#targets.values(), ({ fallback }) => fallback)];
  }

  destroy(): void {
    for (const texture of this.all()) texture.delete();
  }

  #addTarget(name: TargetName): TargetBindings {
    const bindings = new TargetBindings(this.#gl, TARGETS.find((target) => target.name === name)!);
    this.#targets.set(name, bindings);
    return bindings;
  }
}
