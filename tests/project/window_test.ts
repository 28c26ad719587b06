import { assertEquals } from "@std/assert";
import { existsSync } from "node:fs";
import { expectColor, type Picture } from "../support/pictures.ts";
import { isInstalled, ROOT, Scratch } from "../support/process.ts";

/** Xvfb's screen, which it keeps in a file of XWD's format: a header, a colour map, then BGRX pixels. */
function readScreen(path: string): Picture {
  const bytes = Deno.readFileSync(path);
  const field = (index: number) => new DataView(bytes.buffer).getUint32(index * 4);
  const pixels = bytes.subarray(field(0) + field(19) * 12);
  return { width: field(4), height: field(5), data: pixels.map((_, i) => pixels[i % 2 ? i : i ^ 2]) };
}

Deno.test(
  "the window example shows its picture upright",
  { ignore: !isInstalled("xvfb-run"), sanitizeOps: false },
  async () => {
    using scratch = new Scratch();
    const server = `-screen 0 640x480x24 -nolisten tcp -nocursor -fbdir ${scratch.folder}`;
    let running = true;
    const example = [Deno.execPath(), "run", "-qA", `${ROOT}examples/window.ts`, "90"];
    // The system's own driver: Chromium's SwiftShader cannot present to a window of Xlib's.
    const outcome = scratch.run("env", ["-u", "VK_ICD_FILENAMES", "xvfb-run", "-a", "-s", server, ...example]).finally(
      () => running = false,
    );
    let screen: Picture | undefined;
    while (running && !screen?.data[2]) {
      await new Promise((later) => setTimeout(later, 100));
      const file = scratch.path("Xvfb_screen0");
      if (existsSync(file) && Deno.statSync(file).size > 640 * 480 * 4) screen = readScreen(file);
    }
    assertEquals(await outcome, { code: 0, stdout: "", stderr: "" });
    expectColor(screen!, 0, 0, [0, 0, 127]);
    expectColor(screen!, 0, 479, [0, 0, 0]);
    expectColor(screen!, 320, 240, [85, 85, 85], 2);
  },
);
