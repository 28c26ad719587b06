/** `--watch`. */
import { basename, dirname } from "node:path";
import { report } from "../command.ts";

/** An editor saves in several steps; wait for the last. */
const QUIET_MS = 80;

/** Runs `action` now and whenever one of the files changes, for ever. Its errors are printed, and the watch goes on. */
export async function watch(paths: readonly string[], action: () => Promise<void>): Promise<void> {
  // Folders, because many editors save by replacing the file.
  using watcher = Deno.watchFs(paths.map((path) => dirname(Deno.realPathSync(path))), { recursive: false });
  const names = new Set(paths.map((path) => basename(Deno.realPathSync(path))));
  let running = Promise.resolve();
  const enqueue = (): void => {
    running = running.then(action).catch(report).then(() => console.error("Watching for changes; Ctrl+C stops."));
  };
  enqueue();
  let timer: ReturnType<typeof setTimeout> | undefined;
  for await (const event of watcher) {
    if (event.kind === "access" || !event.paths.some((path) => names.has(basename(path)))) continue;
    clearTimeout(timer);
    timer = setTimeout(enqueue, QUIET_MS);
  }
}
