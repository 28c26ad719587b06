/**
 * Frees pipelines, shader modules and views that are no longer used. WebGPU has no `destroy` for them, so their native
 * memory waits for a full garbage collection; but V8 sees only their small wrappers, and lets hundreds of MiB gather.
 * @module
 */

/** Most programs never make this many, and so are never made to collect. */
const OBJECTS_BETWEEN_COLLECTIONS = 96;
/** A collection earns this many times its own duration without another, which bounds their share of the time. */
const REST_FACTOR = 10;

/** Spelled out, because a program that is checked against the DOM's types has none for Node's globals. */
interface NodeProcess {
  getBuiltinModule(name: "node:v8"): { setFlagsFromString(flags: string): void };
  getBuiltinModule(name: "node:vm"): { runInNewContext(code: "gc"): () => void };
}

let made = 0;
let restUntil = 0;
let collect: (() => void) | undefined;

/** V8's `gc`, fetched in a realm of its own so that no global changes. Without it, memory levels off higher. */
function findCollector(): () => void {
  try {
    const { process } = globalThis as unknown as { process: NodeProcess };
    const { setFlagsFromString } = process.getBuiltinModule("node:v8");
    setFlagsFromString("--expose-gc");
    const gc = process.getBuiltinModule("node:vm").runInNewContext("gc");
    if (!("gc" in globalThis)) setFlagsFromString("--no-expose-gc");
    return gc;
  } catch {
    return () => {};
  }
}

/** Call it before making a pipeline or a context. */
export function collectNativeGarbage(): void {
  const start = performance.now();
  if (++made < OBJECTS_BETWEEN_COLLECTIONS || start < restUntil) return;
  (collect ??= findCollector())();
  made = 0;
  restUntil = start + (performance.now() - start) * REST_FACTOR;
}
