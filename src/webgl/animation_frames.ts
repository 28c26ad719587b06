/**
 * `requestAnimationFrame` for a runtime that has no display.
 * @module
 */
import { display } from "./compositing.ts";

type FrameCallback = (time: number) => void;

/** Runs the callbacks that were requested, together, at a steady rate. It holds a timer only while some are waiting. */
export class AnimationFrames {
  readonly #interval: number;
  readonly #callbacks = new Map<number, FrameCallback>();
  #lastId = 0;
  #lastFrame = -Infinity;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(framesPerSecond: number) {
    this.#interval = 1000 / framesPerSecond;
  }

  request(callback: FrameCallback): number {
    if (typeof callback !== "function") throw new TypeError("requestAnimationFrame: callback must be a function");
    this.#callbacks.set(++this.#lastId, callback);
    this.#timer ??= setTimeout(
      () => this.#runFrame(),
      Math.max(this.#lastFrame + this.#interval - performance.now(), 0),
    );
    return this.#lastId;
  }

  cancel(id: number): void {
    if (!this.#callbacks.delete(id) || this.#callbacks.size > 0) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #runFrame(): void {
    this.#timer = undefined;
    // The frame includes the promises that its callbacks settle, so it ends in a task of its own.
    display.inFrame = true;
    setTimeout(() => {
      display.inFrame = false;
      display.framesShown++;
    });
    const time = this.#lastFrame = performance.now();
    const lastDue = this.#lastId;
    for (const [id, callback] of this.#callbacks) {
      if (id > lastDue) break;
      this.#callbacks.delete(id);
      try {
        callback(time);
      } catch (error) {
        reportError(error);
      }
    }
  }
}
