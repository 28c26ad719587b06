// Hands pages to a child process under a time-out, and replaces the child when it hangs, crashes or has grown old.
import { type ChildProcess, spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { PageRecord } from "./record.ts";
import { judge, type Verdict } from "./verdict.ts";

export interface Result extends Verdict {
  page: string;
  passes: number;
  failures: number;
  failureMessages: string[];
  ms: number;
}

export interface RunnerOptions {
  suite: string;
  seconds: number;
  verbose: boolean;
  pagesPerProcess: number;
}

const CHILD = fileURLToPath(new URL("./child.ts", import.meta.url));

export class PageRunner {
  #child: ChildProcess | null = null;
  #pagesRun = 0;
  #stderr = "";

  constructor(readonly options: RunnerOptions) {}

  async run(page: string): Promise<Result> {
    if (this.#pagesRun >= this.options.pagesPerProcess) this.stop();
    const child = this.#child ?? await this.#start();
    this.#pagesRun++;
    this.#stderr = "";
    const start = performance.now();
    child.send(page);
    const outcome = await this.#answer<PageRecord>(child).then(
      (record) => {
        const { passes, failures, failureMessages } = record;
        return { ...judge(page, record), passes, failures, failureMessages };
      },
      ({ message }: Error) => ({
        status: "failed" as const,
        message,
        passes: 0,
        failures: 1,
        failureMessages: [message],
      }),
    );
    return { page, ...outcome, ms: Math.round(performance.now() - start) };
  }

  stop(): void {
    this.#child?.kill("SIGKILL");
    this.#child = null;
    this.#pagesRun = 0;
  }

  async #start(): Promise<ChildProcess> {
    const { suite, verbose } = this.options;
    const args = ["run", "-A", "-q", "--no-check", "--unstable-webgpu", CHILD, suite, String(verbose)];
    const output = verbose ? "inherit" : "ignore";
    const child = spawn(Deno.execPath(), args, { stdio: ["ignore", output, verbose ? "inherit" : "pipe", "ipc"] });
    child.stderr?.on("data", (chunk) => this.#stderr = (this.#stderr + chunk).slice(-1500));
    this.#child = child;
    await this.#answer(child);
    return child;
  }

  #answer<T>(child: ChildProcess): Promise<T> {
    const { promise, resolve, reject } = Promise.withResolvers<T>();
    const giveUp = (reason: string) => {
      this.stop();
      reject(new Error(reason));
    };
    const crashed = (code: number | null, signal: string | null) =>
      giveUp(`crashed (${signal ?? `exit status ${code}`}): ${this.#stderr}`);
    const timer = setTimeout(() => giveUp(`timed out after ${this.options.seconds} s`), this.options.seconds * 1000);
    child.once("message", resolve).once("close", crashed);
    return promise.finally(() => {
      clearTimeout(timer);
      child.off("message", resolve).off("close", crashed);
    });
  }
}
