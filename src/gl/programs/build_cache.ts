/**
 * Compiling and linking, through caches that all contexts share. Results never change, so equal sources give the same
 * objects, and with them the same pipelines.
 * @module
 */
import {
  type CompiledShader,
  type CompileOptions,
  compileShader,
  type LinkedProgram,
  type LinkOptions,
  linkProgram,
  type Stage,
} from "../../glsl/mod.ts";
import { BoundedCache, nextId } from "../../gpu/bounded_cache.ts";
import {
  checkWGSL,
  defaultVariant,
  layoutProgram,
  type ProgramLayout,
  UnsupportedProgramError,
  writeFragmentStage,
  writeVertexStage,
} from "../../wgsl/mod.ts";
import { Reflection } from "./reflection.ts";

/** What every executable of one link has in common. */
export interface Build {
  readonly shaders: readonly CompiledShader[];
  readonly options: LinkOptions;
  readonly linked: LinkedProgram;
  readonly layout: ProgramLayout;
  readonly reflection: Reflection;
  /** The default variant of each stage that the program has. */
  readonly wgsl: Readonly<Partial<Record<Stage, string>>>;
}

/** The outcome of a link: `build` is null where it failed. */
export interface LinkOutcome {
  readonly build: Build | null;
  readonly log: string;
}

/** Longer sources are not kept, so that the caches are bounded in bytes too. */
const MAX_CACHED_SOURCE = 1 << 18;

const compiles = new BoundedCache<string, CompiledShader>(64);
const links = new BoundedCache<string, LinkOutcome>(32);
const cachedShaderIds = new WeakMap<CompiledShader, number>();

function optionsKey(options: CompileOptions | LinkOptions): string {
  return JSON.stringify(options, (_, value) => value instanceof Map ? [...value] : value);
}

/** Compiles one shader. */
export function compileCached(stage: Stage, source: string, options: CompileOptions): CompiledShader {
  if (source.length > MAX_CACHED_SOURCE) return compileShader(stage, source, options);
  return compiles.obtain(`${stage}${optionsKey(options)}${source}`, () => {
    const compiled = compileShader(stage, source, options);
    cachedShaderIds.set(compiled, nextId());
    return compiled;
  });
}

/** Links shaders that compiled. The options must not change afterwards. */
export function linkCached(shaders: readonly CompiledShader[], options: LinkOptions): LinkOutcome {
  const ids = shaders.map((shader) => cachedShaderIds.get(shader));
  if (ids.includes(undefined)) return link(shaders, options);
  return links.obtain(`${ids}${optionsKey(options)}`, () => link(shaders, options));
}

function link(shaders: readonly CompiledShader[], options: LinkOptions): LinkOutcome {
  const { program: linked, log } = linkProgram(shaders, options);
  if (!linked) return { build: null, log };
  try {
    const layout = layoutProgram(linked);
    const variant = defaultVariant(linked, layout);
    const wgsl = {
      vertex: linked.vertex && writeVertexStage(linked, layout, variant),
      fragment: linked.fragment && writeFragmentStage(linked, layout, variant),
    };
    for (const [stage, code] of Object.entries(wgsl)) {
      const complaint = code && checkWGSL(code);
      if (complaint) {
        return { build: null, log: `${log}ERROR: the ${stage} stage cannot run on WebGPU: ${complaint}\n` };
      }
    }
    return { build: { shaders, options, linked, layout, reflection: new Reflection(linked, layout), wgsl }, log };
  } catch (error) {
    if (!(error instanceof UnsupportedProgramError)) throw error;
    return { build: null, log: `${log}ERROR: ${error.message}\n` };
  }
}
