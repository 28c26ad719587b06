/** Timing things in turn, so that a noisy machine weighs on each alike. */

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function time(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median milliseconds of each piece of work, after some rounds of warming up. */
export function timeInTurn(works: (() => unknown)[], rounds = 15, warmUp = 4): number[] {
  const times = Array.from({ length: warmUp + rounds }, () => works.map(time)).slice(warmUp);
  return works.map((_, i) => median(times.map((round) => round[i])));
}

export const ms = (value: number) => `${value.toFixed(value < 100 ? 1 : 0)} ms`;
export const ratio = (value: number, peer: number) => (value / peer).toFixed(2);

/** Prints rows as a Markdown table. */
export function printTable(header: string[], rows: (string | number)[][]): void {
  console.log([header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n") + "\n");
}
