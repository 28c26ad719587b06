/** Writes a context's or a canvas's picture to out/NAME.png, and says so. */
export async function save(name: string, target: { toPNG(): Promise<Uint8Array> }): Promise<void> {
  await Deno.mkdir("out", { recursive: true });
  await Deno.writeFile(`out/${name}.png`, await target.toPNG());
  console.log(`Wrote out/${name}.png`);
}
