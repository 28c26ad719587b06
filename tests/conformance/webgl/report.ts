// What the runner prints.
import type { Result } from "./page_runner.ts";

const LABELS = { passed: "PASS", failed: "FAIL", skipped: "SKIP" };
const PARTS: Record<string, string> = { conformance2: "WebGL 2", deqp: "dEQP" };

function tally(results: Result[]): string {
  const count = (status: Result["status"]) => results.filter((result) => result.status === status).length;
  return `${count("passed")} passed, ${count("failed")} failed, ${count("skipped")} skipped`;
}

/** Two levels deep, and three where the suite has its large families. */
const folderOf = (page: string) => page.match(/^[^/]+\/((glsl|textures)\/)?[^/]+(?=\/)/)?.[0] ?? ".";

const oneLine = (text: string) => text.replace(/\s+/g, " ").slice(0, 300);

/** Prints a page that did not pass, with up to `shown` of its failures. */
export function printResult(result: Result, known: string | undefined, shown: number, verbose: boolean): void {
  const { page, status, message, passes, failures, failureMessages, ms } = result;
  if (status === "passed") {
    if (known) console.log(`PASS ${page}: but it is listed as a known failure`);
    else if (verbose) console.log(`PASS ${page}: ${passes} assertions, ${ms} ms`);
  } else if (known && !verbose) {
    console.log(`KNOWN ${page}: ${known}`);
  } else {
    const share = status === "failed" ? ` (${failures} of ${failures + passes})` : "";
    console.log(`${LABELS[status]} ${page}${share}: ${verbose ? message : oneLine(message)}`);
    for (const other of failureMessages.slice(1, shown)) console.log(`    ${oneLine(other)}`);
  }
}

export function printTotals(results: Result[]): void {
  const folders = Map.groupBy(results, ({ page }) => folderOf(page));
  const width = Math.max(...[...folders.keys()].map((folder) => folder.length));
  console.log();
  for (const [folder, group] of folders) {
    if (group.some(({ status }) => status !== "passed")) console.log(`${folder.padEnd(width)}  ${tally(group)}`);
  }
  for (const [part, group] of Map.groupBy(results, ({ page }) => PARTS[page.split("/")[0]] ?? "WebGL 1")) {
    console.log(`${part}: ${tally(group)}`);
  }
}
