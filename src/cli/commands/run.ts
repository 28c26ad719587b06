/** `glissade run`. */
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Command, Failure, UsageError } from "../command.ts";
import { readInput } from "../files.ts";

/** As a program of its own the script gets `import.meta.main`, and the imports of its own deno.json. */
async function runAsProgram(script: string, args: string[]): Promise<void> {
  const preload = import.meta.resolve("../install_globals.ts");
  // Beside a package.json, Deno would look for Glissade's own dependencies in the script's node_modules.
  const packages = preload.includes("/node_modules/") ? [] : ["--node-modules-dir=none"];
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "--allow-all", "--quiet", ...packages, `--preload=${preload}`, script, ...args],
  }).spawn();
  const stop = (): void => child.kill();
  if (Deno.build.os !== "windows") Deno.addSignalListener("SIGTERM", stop);
  if (!(await child.status).success) throw new Failure();
}

/** Where the command may start no program, the script runs within it, with no more permissions than it has. */
async function runAsModule(script: string, args: string[]): Promise<void> {
  await import("../install_globals.ts");
  Object.defineProperty(Deno, "args", { value: args });
  const { host, pathname } = pathToFileURL(script);
  // The literal scheme tells `deno publish` that no import map could apply.
  await import(`file://${host}${pathname}`).catch((error) => Promise.reject(new Failure(Deno.inspect(error))));
}

/** Runs a script that was written for a browser's WebGL. */
export const run: Command<Record<never, never>> = {
  usage: "SCRIPT.ts [ARGUMENT...]",
  summary: "Run a script with the WebGL globals installed",
  flags: {},
  passesArguments: true,
  async run([script, ...args]): Promise<void> {
    if (script === undefined) throw new UsageError("run needs a script");
    readInput(script);
    const mayStartPrograms = Deno.permissions.querySync({ name: "run" }).state === "granted";
    await (mayStartPrograms ? runAsProgram : runAsModule)(resolve(script), args);
  },
};
