/** The packing rules of GLSL ES 1.00, Appendix A.7. WebGL refuses a program whose variables do not fit by them. */
import type { Leaf } from "./leaves.ts";

/** Whether the variables fit a grid of four columns and `rowCount` rows. */
export function packsInto(leaves: readonly Leaf[], rowCount: number): boolean {
  /** For each width, the height of each variable that has it. */
  const heights: number[][] = [[], [], [], [], []];
  for (const { element, size } of leaves) {
    if (element.kind === "sampler") continue;
    const { kind, rows, columns } = element;
    // A mat2 takes two whole rows, and a matrix that is not square the room of the square one around it.
    const side = Math.max(rows, columns);
    heights[kind !== "matrix" ? rows : side === 2 ? 4 : side].push(kind === "matrix" ? size * side : size);
  }
  const total = (list: number[]) => list.reduce((sum, height) => sum + height, 0);
  const belowFours = rowCount - total(heights[4]);
  const belowThrees = belowFours - total(heights[3]);
  if (belowThrees < 0) return false;

  // What is free in each column stays one run of rows: pairs fill the left from the top, the right from the bottom.
  const free = [belowThrees, belowThrees, belowThrees, belowThrees];
  for (const height of heights[2].sort((a, b) => b - a)) {
    const column = height <= free[0] ? 0 : 2;
    if (height > free[column]) return false;
    free[column] = free[column + 1] = free[column] - height;
  }
  free[3] += belowFours - belowThrees;
  for (const height of heights[1].sort((a, b) => b - a)) {
    const tightest = Math.min(...free.filter((room) => room >= height));
    if (tightest === Infinity) return false;
    free[free.indexOf(tightest)] -= height;
  }
  return true;
}
