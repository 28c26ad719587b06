/** Draws generated programs in child processes, since Mesa's compiler crashes on a few of them. */
import { loadGL } from "../../support/c_face.ts";
import { drawGenerated, generatedCase, SIZE } from "../generated_glsl.ts";

/** The checksums of cases `from` to `to - 1`, with null for each that ends its process. */
export function drawCases(implementation: "glissade" | "mesa", from: number, to: number): (number | null)[] {
  const importMap = `--import-map=${import.meta.resolve("../../support/import_map.json")}`;
  const checksums: (number | null)[] = [];
  while (from + checksums.length < to) {
    const args = [
      "run",
      "-qA",
      importMap,
      import.meta.filename!,
      implementation,
      `${from + checksums.length}`,
      `${to}`,
    ];
    const { stdout, stderr, signal, success } = new Deno.Command(Deno.execPath(), { args }).outputSync();
    if (!success && !signal) throw new Error(new TextDecoder().decode(stderr));
    checksums.push(...new TextDecoder().decode(stdout).match(/^\d+$/gm)?.map(Number) ?? []);
    if (signal) checksums.push(null);
  }
  return checksums;
}

if (import.meta.main) {
  const [implementation, from, to] = Deno.args;
  const gl = await loadGL(implementation as "glissade" | "mesa");
  await gl.createContext({ api: "gles", width: SIZE, height: SIZE });
  for (let seed = +from; seed < +to; seed++) console.log(String(drawGenerated(gl, generatedCase(seed))));
  Deno.exit(0);
}
