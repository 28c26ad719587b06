/**
 * In WebGL the result of a query or a fence may appear only between tasks of the event loop.
 * @module
 */

/** Stands for the running task. A timer replaces it, so it differs in any task that the user schedules afterwards. */
let task: object | undefined;

function currentTask(): object {
  if (!task) setTimeout(() => task = undefined);
  return task ??= {};
}

/** Whether the result of something that was issued in this task may be seen yet. */
export class Availability {
  #available = false;
  #lastAsked = currentTask();

  /** Asks `isDone` at most once in a task, and never in the first. */
  poll(isDone: () => boolean): boolean {
    if (!this.#available && this.#lastAsked !== currentTask()) {
      this.#lastAsked = currentTask();
      this.#available = isDone();
    }
    return this.#available;
  }
}
