/** A whole process that draws one triangle, beside one that only requests a device. */
import { median, ms, printTable, ratio, timeInTurn } from "./timing.ts";

export function run(): void {
  const resident: number[][] = [[], []];
  const times = timeInTurn(["device_only.ts", "first_triangle.ts"].map((script, side) => () => {
    const args = ["run", "--allow-read", `${import.meta.dirname}/scripts/${script}`];
    const { success, stdout } = new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).outputSync();
    if (!success) throw new Error(`${script} failed`);
    resident[side].push(parseInt(new TextDecoder().decode(stdout).replace(/\p{Cc}\[\d+m/gu, "")) / 2 ** 20);
  }));
  const [bare, ours] = resident.map(median);
  printTable(["Start-up", "Device only", "First triangle", "Comparison"], [
    ["Time", ms(times[0]), ms(times[1]), `${ratio(times[1], times[0])} times`],
    ["Resident memory", `${bare.toFixed(0)} MiB`, `${ours.toFixed(0)} MiB`, `${(ours - bare).toFixed(0)} MiB more`],
  ]);
}
