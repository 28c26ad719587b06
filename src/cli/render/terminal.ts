/** The preview and the progress bar. */

const BAR_WIDTH = 30;

/** Redraws the bar on a terminal; elsewhere, such as in a log, prints it at each tenth. */
export function showProgress(done: number, total: number): void {
  const filled = Math.floor(done / total * BAR_WIDTH);
  const bar = `[${"#".repeat(filled).padEnd(BAR_WIDTH, "-")}] ${done}/${total} frames`;
  const tenth = (count: number): number => Math.floor(count / total * 10);
  if (Deno.stderr.isTerminal()) Deno.stderr.writeSync(new TextEncoder().encode(`\r${bar}${done < total ? "" : "\n"}`));
  else if (tenth(done) > tenth(done - 1)) console.error(bar);
}

function terminalSize(): { columns: number; rows: number } {
  const size = Deno.stdout.isTerminal() ? Deno.consoleSize() : undefined;
  return size && size.columns > 0 && size.rows > 2 ? size : { columns: 80, rows: 42 };
}

/**
 * Prints RGBA pixels, bottom row first, shrunk to fit. A character shows two: its upper half block in the text's
 * colour, and its lower half in the background's. With `replace` it covers the preview before it.
 */
export function showPreview(pixels: Uint8Array, width: number, height: number, replace: boolean): void {
  const { columns, rows } = terminalSize();
  const scale = Math.max(1, width / columns, height / (2 * (rows - 2)));
  const [across, down] = [width, height].map((length) => Math.max(1, Math.floor(length / scale)));
  const averageColor = (column: number, row: number): string => {
    const [left, right] = [column, column + 1].map((x) => Math.floor(x * width / across));
    const [top, bottom] = [row, row + 1].map((y) => Math.floor(y * height / down));
    const sums = [0, 0, 0];
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        for (let c = 0; c < 3; c++) sums[c] += pixels[((height - 1 - y) * width + x) * 4 + c];
      }
    }
    return sums.map((sum) => Math.round(sum / ((right - left) * (bottom - top)))).join(";");
  };
  const cell = (column: number, row: number): string =>
    `\x1b[38;2;${averageColor(column, row)}m${row + 1 < down ? `\x1b[48;2;${averageColor(column, row + 1)}m` : ""}▀`;
  const lines = Array.from(
    { length: Math.ceil(down / 2) },
    (_, line) => Array.from({ length: across }, (_, column) => cell(column, line * 2)).join("") + "\x1b[0m",
  );
  console.log((replace ? `\x1b[${lines.length}A` : "") + lines.join("\n"));
}
