/**
 * `./dev conformance glsl|scenes [--dir FOLDER] [--filter REGEX] [--every N] [--jobs N]` runs a suite, and holds the
 * outcome against its known_failures.txt. A new failure fails the run, and so does a listed case that passes, so that
 * the list can only shrink.
 */
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import { SUITES } from "./suites.ts";

const VERDICT = "@@verdict ";

// The WebGL pages need a host of their own, and so have a runner and flags of their own.
if (Deno.args[0] === "webgl") {
  const args = ["run", "-A", import.meta.resolve("./webgl/run.ts"), ...Deno.args.slice(1)];
  Deno.exit((await new Deno.Command(Deno.execPath(), { args }).spawn().status).code);
}

const text = (fallback: string) => ({ type: "string" as const, default: fallback });
const { values: options, positionals: [suiteName] } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: { dir: text(""), filter: text(""), every: text("1"), jobs: text("2"), range: text("") },
});
const suite = SUITES[suiteName];
if (!suite) {
  console.error(`Name a suite: ${Object.keys(SUITES).join(", ")} or webgl`);
  Deno.exit(2);
}
const filter = new RegExp(options.filter);
const cases = suite.list(options.dir || suite.folder)
  .filter(({ name }) => filter.test(name))
  .filter((_, index) => index % +options.every === 0);

/** The child prints a line for each case of its range, empty for a pass. */
async function work(from: number, to: number): Promise<never> {
  for (const { run } of cases.slice(from, to)) {
    console.log(VERDICT + await run().then(() => "", (error) => String(error).replace(/\s+/g, " ").slice(0, 300)));
  }
  Deno.exit(0);
}

/** A child that dies or stalls fails the case that it was on, and a new one takes the next. */
async function supervise(from: number, to: number, verdicts: string[]): Promise<void> {
  const importMap = `--import-map=${import.meta.resolve("../support/import_map.json")}`;
  while (from < to) {
    const args = ["run", "-qA", importMap, import.meta.filename!, ...Deno.args, `--range=${from}:${to}`];
    const child = spawn(Deno.execPath(), args, { stdio: ["ignore", "pipe", "pipe"] });
    let errors = "";
    child.stderr.on("data", (chunk) => errors = (errors + chunk).slice(-2000));
    const watchdog = () => setTimeout(() => child.kill("SIGKILL"), suite.secondsPerCase * 1000);
    let timer = watchdog();
    for await (const line of createInterface({ input: child.stdout })) {
      if (!line.startsWith(VERDICT)) continue;
      verdicts[from++] = line.slice(VERDICT.length);
      clearTimeout(timer);
      timer = watchdog();
    }
    clearTimeout(timer);
    if (from < to) verdicts[from++] = `crash or time-out: ${/.*(error|panicked).*/.exec(errors)?.[0] ?? ""}`;
  }
}

async function runAll(): Promise<string[]> {
  const verdicts: string[] = [];
  let next = 0;
  await Promise.all(Array.from({ length: +options.jobs }, async () => {
    while (next < cases.length) await supervise(next, next = Math.min(next + suite.batch, cases.length), verdicts);
  }));
  return verdicts;
}

if (options.range) await work(...options.range.split(":").map(Number) as [number, number]);

const list = Deno.readTextFileSync(new URL(`${suiteName}/known_failures.txt`, import.meta.url));
const known = new Set(list.split("\n").map((line) => line.replace(/#.*/, "").trim()));
const verdicts = await runAll();
let unexpected = 0;
for (const [index, { name }] of cases.entries()) {
  if (verdicts[index]) console.log(`${known.has(name) ? "known" : "FAIL"} ${name}  ${verdicts[index]}`);
  else if (known.has(name)) console.log(`FAIL ${name}  passes now: take it off known_failures.txt`);
  if (!!verdicts[index] !== known.has(name)) unexpected++;
}
const groups = Map.groupBy(cases.keys(), (index) => /^[^/]+\/[^/]+/.exec(cases[index].name)?.[0] ?? suiteName);
for (const [group, members] of groups) {
  console.log(`${group}: ${members.filter((index) => !verdicts[index]).length} of ${members.length}`);
}
console.log(
  `${cases.filter(({ name }, index) => !verdicts[index] && !known.has(name)).length} passed, ${unexpected} failed`,
);
Deno.exit(unexpected || cases.length === 0 ? 1 : 0);
