/** `./dev soak [--quick] [REGEX]` measures how resident memory grows, each workload in a process of its own. */
import { parseArgs } from "node:util";
import { measure, WORKLOADS } from "./workloads.ts";

const MOST_GROWTH_MIB = 64;

const { values: { quick, only }, positionals: [pattern = ""] } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: { quick: { type: "boolean" }, only: { type: "string" } },
});

if (only) {
  const steps = WORKLOADS[only][quick ? "quickSteps" : "steps"];
  const start = performance.now();
  const { warm, growth } = await measure(WORKLOADS[only], steps);
  const seconds = ((performance.now() - start) / 1000).toFixed(0);
  console.log(`${steps} ${only}: ${warm.toFixed(0)} MiB when warm, then +${growth.toFixed(0)} MiB (${seconds} s)`);
  Deno.exitCode = growth < MOST_GROWTH_MIB ? 0 : 1;
} else {
  const names = Object.keys(WORKLOADS).filter((name) => new RegExp(pattern).test(name));
  const importMap = `--import-map=${import.meta.resolve("../support/import_map.json")}`;
  let failed = 0;
  for (const name of names) {
    const args = ["run", "-qA", importMap, import.meta.filename!, ...Deno.args, "--only", name];
    if (!(await new Deno.Command(Deno.execPath(), { args }).spawn().status).success) failed++;
  }
  console.log(`${names.length - failed} passed, ${failed} failed`);
  Deno.exitCode = failed || names.length === 0 ? 1 : 0;
}
