import type { DisplayList } from "./display_list.ts";

const LAST_NAME = 0xffffffff;

/** The names of display lists. They come in ranges, which are kept as ranges: a count of two billion costs nothing. */
export class ListTable {
  readonly #lists = new Map<number, DisplayList>();
  /** Half-open, and apart from each other. */
  #reserved: [start: number, end: number][] = [];
  /** Above every name that has been used. */
  #next = 1;

  /** Takes `count` consecutive names and gives the first, or 0 where none are left. */
  reserve(count: number): number {
    const first = this.#next;
    if (first + count - 1 > LAST_NAME) return 0;
    this.#next += count;
    const last = this.#reserved.at(-1);
    if (last?.[1] === first) last[1] += count;
    else this.#reserved.push([first, first + count]);
    return first;
  }

  has(name: number): boolean {
    return this.#lists.has(name) || this.#reserved.some(([start, end]) => name >= start && name < end);
  }

  get(name: number): DisplayList | undefined {
    return this.#lists.get(name);
  }

  /** Defines a list, in place of any that had the name. */
  set(name: number, list: DisplayList): void {
    this.#lists.get(name)?.destroy();
    this.#lists.set(name, list);
    this.#next = Math.max(this.#next, name + 1);
  }

  /** Frees a range of names, and their lists. */
  delete(first: number, count: number): void {
    const last = first + count;
    const names = count < this.#lists.size ? Array.from({ length: count }, (_, i) => first + i) : this.#lists.keys();
    for (const name of names) {
      if (name < first || name >= last) continue;
      this.#lists.get(name)?.destroy();
      this.#lists.delete(name);
    }
    this.#reserved = this.#reserved
      .flatMap(([start, end]): [number, number][] => [[start, Math.min(end, first)], [Math.max(start, last), end]])
      .filter(([start, end]) => start < end);
  }

  destroy(): void {
    this.delete(1, LAST_NAME);
  }
}
