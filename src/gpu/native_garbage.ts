/**
 * Frees pipelines, shader modules and views that are no longer used. WebGPU has no `destroy` for them, so their native
 * memory waits for a full garbage collection; but V8 sees only their small wrappers, and lets hundreds of MiB gather.
 * @module
 */

/** Most programs never make this many, and so are never made to collect. */
const OBJECTS_BETWEEN_COLLECTIONS = 96;
/** A collection earns this many times its own duration without another, which bounds their share of the time. */
const REST_FACTOR = 10;

let made = 0;
let restUntil = 0;
let collect: (() => void) | undefined;

/** V8's `gc`, fetched in a realm of its own so that no global changes. Without it, memory levels off higher. */
function findCollector(): () => void {
  try {
    const { setFlagsFromString } = process.getBuiltinModule("node:v8");
    setFlagsFromString("--expose-gc");
    const gc: () => void = process.getBuiltinModule("node:vm").runInNewContext("gc");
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
