// Runs the Khronos WebGL conformance pages without a browser. docs/webgl.md describes the pass rule.
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { parseArgs } from "node:util";
import { PageRunner, type Result } from "./page_runner.ts";
import { printResult, printTotals } from "./report.ts";

const USAGE = `usage: run.ts SUITE [options]      SUITE: a checkout of KhronosGroup/WebGL, or its sdk/tests folder
  --list FILE        the pages, one a line, in place of webgl1.txt and webgl2.txt
  --deqp             dEQP's ES 3.0 pages in their place; the slowest need --timeout 400
  --filter REGEX     only the pages whose path matches
  --every N          only every Nth of those
  --json FILE        keep the results in FILE, merged with those that it holds
  --failed           only the pages that FILE does not show as passed
  --show N           print up to N failures of a page (default 1)
  --verbose          also print passes, the page's console and why each call was refused
  --isolate          a new process for each page, in place of a new realm
  --jobs N           processes at once (default 1)
  --timeout SECONDS  for one page (default 60)`;

/** Realms are not collected promptly, so a process is retired before it grows large. */
const PAGES_PER_PROCESS = 100;

const beside = (name: string): URL => new URL(name, import.meta.url);

function readLines(file: string | URL): string[] {
  const text = Deno.readTextFileSync(file);
  return text.split("\n").filter((line) => line !== "" && !line.startsWith("#"));
}

/** The pages of one of the suite's own lists, which name each other. */
function listedPages(suite: string, list: string): string[] {
  return readLines(join(suite, list)).filter((line) => !line.startsWith("//")).flatMap((line) => {
    const entry = posix.join(posix.dirname(list), line.trim().split(" ").at(-1)!);
    return entry.endsWith(".txt") ? listedPages(suite, entry) : [entry];
  });
}

function positive(name: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${name} takes a positive whole number`);
  return Number(text);
}

function configure() {
  const text = (fallback: string) => ({ type: "string", default: fallback } as const);
  const flag = { type: "boolean", default: false } as const;
  const { values, positionals: [checkout] } = parseArgs({
    args: Deno.args,
    allowPositionals: true,
    options: {
      list: text(""),
      filter: text(""),
      every: text("1"),
      json: text(""),
      show: text("1"),
      jobs: text("1"),
      timeout: text("60"),
      deqp: flag,
      failed: flag,
      verbose: flag,
      isolate: flag,
    },
  });
  const suite = checkout &&
    [checkout, join(checkout, "sdk/tests")].find((at) => existsSync(join(at, "js/js-test-pre.js")));
  if (!suite) throw new Error("the first argument must be the folder of the suite");

  const { json, verbose } = values;
  const earlier: Result[] = json && existsSync(json) ? JSON.parse(Deno.readTextFileSync(json)).pages : [];
  const kept = new Map(earlier.map((result) => [result.page, result]));
  const filter = new RegExp(values.filter);
  const every = positive("every", values.every);
  const lists = values.list ? [values.list] : ["webgl1.txt", "webgl2.txt"].map(beside);
  const pages = (values.deqp ? listedPages(suite, "deqp/functional/gles3/00_test_list.txt") : lists.flatMap(readLines))
    .filter((page) => filter.test(page))
    .filter((_, index) => index % every === 0)
    .filter((page) => !values.failed || kept.get(page)?.status !== "passed");
  const seconds = positive("timeout", values.timeout);
  const options = { suite, seconds, verbose, pagesPerProcess: values.isolate ? 1 : PAGES_PER_PROCESS };
  return { pages, kept, json, options, jobs: positive("jobs", values.jobs), shown: positive("show", values.show) };
}

let config: ReturnType<typeof configure>;
try {
  config = configure();
} catch (error) {
  console.error(`error: ${(error as Error).message}\n${USAGE}`);
  Deno.exit(2);
}

const { pages, kept, json, options, jobs, shown } = config;
const known = new Map(
  readLines(beside("known_failures.txt")).map((line) => line.match(/^(\S+)\s+(.*)/)!.slice(1) as [string, string]),
);
const results: Result[] = [];
const queue = pages.values();
await Promise.all(Array.from({ length: jobs }, async () => {
  const runner = new PageRunner(options);
  for (const page of queue) {
    const result = await runner.run(page);
    printResult(result, known.get(page), shown, options.verbose);
    results.push(result);
    kept.set(page, { ...result, failureMessages: result.failureMessages.slice(0, 5) });
    // Written as it goes, so that a run cut short can go on with --failed.
    if (json) Deno.writeTextFileSync(json, JSON.stringify({ pages: [...kept.values()] }));
  }
  runner.stop();
}));

printTotals(results);
Deno.exit(results.some(({ page, status }) => status !== "passed" && !known.has(page)) ? 1 : 0);
