import { assertEquals } from "@std/assert";
import { Scratch } from "../../support/process.ts";

const RUN = new URL("run.ts", import.meta.url).href;

const page = (body: string) =>
  `<body><canvas id="c"></canvas><script>
    var gl = c.getContext("webgl");
    var check = (holds, message) => webglTestHarness.reportResults("", holds, message);
    ${body};
    webglTestHarness.notifyFinished();
  </script></body>`;

const PAGES: Record<string, [body: string, status: string, message: string]> = {
  "leaves_a_global.html": ["var mark = 1; check(gl.drawingBufferWidth === 300, 'width')", "passed", ""],
  "has_its_own_realm.html": ["check(typeof mark === 'undefined', 'mark')", "passed", ""],
  "fails.html": ["check(true, 'one'); check(false, 'two')", "failed", "two"],
  "throws.html": ["check(true, 'one'); throw 'up'", "failed", "uncaught up"],
  "silent.html": ["", "failed", "made no assertion"],
  "misuses_webgpu.html": [
    "check(true, 'one'); new OffscreenCanvas(1, 1).device.createBuffer({ size: 4, usage: 0 })",
    "failed",
    "WebGPU validation error",
  ],
  "a/extensions/no-such.html": ["gl.getExtension('NO_such'); check(true, 'one')", "skipped", "NO_such is missing"],
};

Deno.test("the runner tells passes from failures and skips", async () => {
  using scratch = new Scratch().write({
    "js/js-test-pre.js": "",
    "pages.txt": Object.keys(PAGES).join("\n"),
    ...Object.fromEntries(Object.entries(PAGES).map(([name, [body]]) => [name, page(body)])),
  });
  const { code } = await scratch.run("deno", ["run", "-qA", RUN, ".", "--list=pages.txt", "--json=results.json"]);
  const { pages } = JSON.parse(Deno.readTextFileSync(scratch.path("results.json")));
  assertEquals(
    pages.map(({ status, message }: Record<string, string>) => [status, message.split(":")[0]]),
    Object.values(PAGES).map(([, ...verdict]) => verdict),
  );
  assertEquals(code, 1);
});
