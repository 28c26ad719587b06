/**
 * Frees pipelines, shader modules, views and encoders that are no longer used. They have no `destroy`, so their native
 * memory waits for a full garbage collection; but V8 sees only their small wrappers, and lets hundreds of MiB gather.
 * @module
 */

/** How many of each leave enough behind for a collection. Most programs never make so many. */
const BETWEEN_COLLECTIONS = { context: 96, pipeline: 96, "bind group": 2048, "blocking read": 4096 };
/** A collection earns this many times its own duration without another, which bounds their share of the time. */
const REST_FACTOR = 10;

/** Spelled out, because a program that is checked against the DOM's types has none for Node's globals. */
interface NodeProcess {
  getBuiltinModule(name: "node:v8"): { setFlagsFromString(flags: string): void };
  getBuiltinModule(name: "node:vm"): { runInNewContext(code: "gc"): () => void };
}

/** The share of a collection that is due. */
let due = 0;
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

/** Call it for each of these that is made. */
export function collectNativeGarbage(made: keyof typeof BETWEEN_COLLECTIONS): void {
  if ((due += 1 / BETWEEN_COLLECTIONS[made]) < 1) return;
  const start = performance.now();
  if (start < restUntil) return;
  (collect ??= findCollector())();
  due = 0;
  restUntil = start + (performance.now() - start) * REST_FACTOR;
}
