import { ROOT, Scratch } from "../support/process.ts";
import { WORKLOADS } from "./workloads.ts";

for (const name of Object.keys(WORKLOADS)) {
  Deno.test(`memory levels off over ${name}`, { sanitizeOps: false }, async () => {
    const args = ["run", "-A", "--import-map=tests/support/import_map.json", "tests/soak/run.ts", "--quick"];
    await new Scratch(ROOT).succeed("deno", [...args, "--only", name]);
  });
}
