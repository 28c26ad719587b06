import { assertEquals, assertGreater, assertStringIncludes } from "@std/assert";
import { listExamples } from "../../scripts/example.ts";
import { expectColor, type Picture, readPicture } from "../support/pictures.ts";
import { ROOT, Scratch } from "../support/process.ts";

function countColors({ data }: Picture) {
  const colors = new Set<number>();
  for (let i = 0; i < data.length; i += 4) colors.add(data[i] << 16 | data[i + 1] << 8 | data[i + 2]);
  return colors.size;
}

/** Values from Mesa. Other examples are held against Mesa or against one another by tests of their own. */
const PIXELS: Record<string, [number, number, number[]][]> = {
  triangle: [[0, 0, [26, 26, 31, 255]], [128, 128, [69, 69, 118, 255]]],
  demo: [[0, 0, [18, 20, 28]], [430, 110, [42, 121, 142]], [400, 540, [177, 163, 140]]],
};

for (const [name] of listExamples().filter(([name]) => name !== "window")) {
  Deno.test(`the example ${name} draws a picture, and says nothing else`, { sanitizeOps: false }, async () => {
    using scratch = new Scratch();
    const { code, stderr } = await scratch.run("deno", ["run", "-qA", `${ROOT}examples/${name}.ts`]);
    assertEquals([code, stderr], [0, ""]);
    const picture = readPicture(scratch.path(`out/${name}.png`));
    assertGreater(countColors(picture), 30);
    for (const [x, y, color] of PIXELS[name] ?? []) expectColor(picture, x, y, color, 6);
  });
}

Deno.test("./dev example lists the examples", { sanitizeOps: false }, async () => {
  assertStringIncludes(await new Scratch(ROOT).succeed("./dev", ["example"]), "triangle ");
});
