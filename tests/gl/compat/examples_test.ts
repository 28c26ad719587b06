import { assertGreater } from "@std/assert";
import { pathToFileURL } from "node:url";
import { readPicture, shareWithin } from "../../support/pictures.ts";
import { ROOT, Scratch } from "../../support/process.ts";

/** Runs an example, unchanged, with an import map that puts Mesa in the place of mod.ts. */
async function drawOnMesa(scratch: Scratch, name: string): Promise<void> {
  const source = [name, "support/program"].map((file) => Deno.readTextFileSync(`${ROOT}examples/${file}.ts`)).join();
  const names = [...new Set(source.match(/(?<=\bgl\.)\w+/g))];
  scratch.write({
    "mesa.js": `import { loadMesa } from "${pathToFileURL(ROOT)}tests/support/mesa.ts";
      export const { ${names} } = loadMesa();`,
    "map.json": JSON.stringify({ imports: { [`${pathToFileURL(ROOT)}mod.ts`]: "./mesa.js" } }),
  });
  await scratch.succeed("deno", ["run", "-qA", "--import-map=map.json", `${ROOT}examples/${name}.ts`]);
}

for (const name of ["triangle", "gears", "shadow_map"]) {
  Deno.test(`${name} agrees with Mesa within 6/255 on 99% of pixels`, async () => {
    using scratch = new Scratch();
    await drawOnMesa(scratch, name);
    const expected = readPicture(scratch.path(`out/${name}.png`));
    await scratch.succeed("deno", ["run", "-qA", `${ROOT}examples/${name}.ts`]);
    const share = shareWithin(readPicture(scratch.path(`out/${name}.png`)).data, expected.data, 6);
    console.log(`${name}: ${(share * 100).toFixed(2)}% of pixels agree`);
    assertGreater(share, 0.99);
  });
}
