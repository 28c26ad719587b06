// What one page did.

export interface PageRecord {
  finished: boolean;
  passes: number;
  /** Failing assertions, uncaught errors and WebGPU validation errors. */
  failures: number;
  /** The first few of them. */
  failureMessages: string[];
  /** The first distinct passing messages. */
  messages: string[];
  /** WebGL contexts obtained. */
  contexts: number;
  /** Extensions obtained. */
  granted: string[];
  /** Extensions asked for in vain. */
  refused: string[];
}

const MOST_KEPT = 200;

function remember(list: string[], item: string): void {
  if (list.length < MOST_KEPT && !list.includes(item)) list.push(item);
}

export class Recorder {
  readonly record: PageRecord = {
    finished: false,
    passes: 0,
    failures: 0,
    failureMessages: [],
    messages: [],
    contexts: 0,
    granted: [],
    refused: [],
  };
  readonly #ending = Promise.withResolvers<void>();

  /** Settles when the page finishes or throws. */
  readonly ended = this.#ending.promise;

  /** The object that the suite's pages report to, as `parent.webglTestHarness`. */
  readonly harness = {
    reportResults: (_url: string, success: boolean, message: unknown, skipped?: boolean): void => {
      if (skipped || this.record.finished) return;
      if (!success) return this.fail(message);
      this.record.passes++;
      if (this.record.messages.length < MOST_KEPT) remember(this.record.messages, String(message).slice(0, 200));
    },
    notifyFinished: (): void => {
      this.record.finished = true;
      this.#ending.resolve();
    },
  };

  fail(message: unknown): void {
    this.record.failures++;
    remember(this.record.failureMessages, String(message).slice(0, 1000));
  }

  /** An uncaught error ends the page. */
  abort(error: unknown): void {
    if (!this.record.finished) this.fail(`uncaught ${(error as Error)?.stack ?? error}`);
    this.#ending.resolve();
  }

  noteExtension(name: unknown, extension: unknown): void {
    remember(extension ? this.record.granted : this.record.refused, String(name));
  }
}
