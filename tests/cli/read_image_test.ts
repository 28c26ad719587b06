import { assertEquals } from "@std/assert";
import { encode } from "npm:fast-png@8.0.0";
import { readImage } from "../../src/cli/render/read_image.ts";
import { Scratch } from "../support/process.ts";

const bytes = (...values: number[]) => new Uint8Array(values);
const LAYOUTS = {
  "grey": [{ channels: 1, data: bytes(0, 200) }, [0, 0, 0, 255, 200, 200, 200, 255]],
  "1-bit grey": [{ channels: 1, depth: 1, data: bytes(0b01000000) }, [0, 0, 0, 255, 255, 255, 255, 255]],
  "grey with alpha": [{ channels: 2, data: bytes(1, 2, 3, 4) }, [1, 1, 1, 2, 3, 3, 3, 4]],
  "16-bit RGB": [
    { channels: 3, depth: 16, data: new Uint16Array([0xffff, 0, 0x8080, 0, 0x0101, 0]) },
    [255, 0, 128, 255, 0, 1, 0, 255],
  ],
  "a palette": [{ channels: 1, data: bytes(1, 0), palette: [[1, 2, 3], [4, 5, 6]] }, [4, 5, 6, 255, 1, 2, 3, 255]],
} as const;

for (const [name, [layout, expected]] of Object.entries(LAYOUTS)) {
  Deno.test(`a PNG of ${name} becomes RGBA`, () => {
    using scratch = new Scratch().write({ "a.png": encode({ width: 2, height: 1, ...layout }) });
    assertEquals([...readImage(scratch.path("a.png")).data], [...expected]);
  });
}
