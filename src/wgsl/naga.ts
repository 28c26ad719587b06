/**
 * The project's one use of naga: checking WGSL, and converting between it and other shading languages.
 * naga is 2 MB of WebAssembly that compiles on import, so it is loaded on demand and not with the library.
 * @module
 */
import type * as Naga from "npm:naga-wasm@30.1.0";

let loading: Promise<typeof Naga> | undefined;
let loaded: typeof Naga | undefined;

/** Loads naga. Await it once before any other function of this file. */
export async function loadNaga(): Promise<void> {
  loaded = await (loading ??= loadDirectly().catch(() => import("npm:naga-wasm@30.1.0")));
}

/**
 * The package's entry point starts Deno's `node:fs`, which takes longer than all the rest, and compiles on the main
 * thread. This takes the files beside the binary instead, and compiles while the caller waits for its device. It fails
 * where the package is not on disk yet, or is bundled.
 */
async function loadDirectly(): Promise<typeof Naga> {
  const binary = new URL(import.meta.resolve("npm:naga-wasm@30.1.0/naga_bg.wasm"));
  const folder = new URL(".", binary).href.slice("file://".length);
  const [module, bindings, library] = await Promise.all([
    WebAssembly.compile(Deno.readFileSync(binary)),
    import(`file://${folder}naga.js`),
    import(`file://${folder}../index.js`),
  ]);
  bindings.initSync({ module });
  return library;
}

function naga(): typeof Naga {
  if (!loaded) throw new Error("Cannot use naga: loadNaga() has not finished");
  return loaded;
}

/** naga's report on invalid WGSL, or null where the module is valid. */
export function checkWGSL(code: string): string | null {
  const { NagaError, parseWgsl, validate } = naga();
  try {
    using module = parseWgsl(code);
    validate(module).free();
    return null;
  } catch (error) {
    if (error instanceof NagaError) return error.formatted;
    throw error;
  }
}

function convert<T>(run: (library: typeof Naga) => T): T {
  const library = naga();
  try {
    return run(library);
  } catch (error) {
    throw error instanceof library.NagaError ? new Error(error.formatted.trimEnd(), { cause: error }) : error;
  }
}

/** A WGSL module as SPIR-V words. Throws an `Error` with naga's report where it cannot be converted. */
export function wgslToSpirv(source: string): Uint32Array {
  return convert(({ translate }) => translate({ from: "wgsl", to: "spirv", source }));
}

/** A WGSL module in the Metal Shading Language. Throws as {@linkcode wgslToSpirv} does. */
export function wgslToMsl(source: string): string {
  return convert(({ translate }) => translate({ from: "wgsl", to: "msl", source, options: { langVersion: [2, 1] } }));
}

/** A WGSL module in HLSL. Throws as {@linkcode wgslToSpirv} does. */
export function wgslToHlsl(source: string): string {
  return convert(({ translate }) => translate({ from: "wgsl", to: "hlsl", source }));
}

/** A SPIR-V module as WGSL. Throws as {@linkcode wgslToSpirv} does. */
export function spirvToWgsl(source: Uint8Array | Uint32Array): string {
  return convert(({ translate }) => translate({ from: "spirv", to: "wgsl", source }));
}
