/** three.js on Glissade, and on Chromium's WebGL on the same machine. It needs `chromium` on PATH. */
import * as THREE from "npm:three@0.187.0";
import { createCanvas } from "../../mod.ts";
import { timeScenes } from "./three_scenes.js";
import { ms, printTable, ratio } from "./timing.ts";

const PAGE = `<canvas></canvas><script type="module">
  import * as THREE from "./three.module.js";
  import { timeScenes } from "./three_scenes.js";
  let result;
  try { result = timeScenes(THREE, document.querySelector("canvas")); } catch (error) { result = { error: error.message }; }
  fetch("/", { method: "POST", body: JSON.stringify(result) });
</script>`;
const QUIET = ["headless", "no-first-run", "disable-background-networking", "disable-component-update", "disable-sync"]
  .concat("disable-quic", "host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
/** ANGLE's back ends: the software one that Chromium ships, and the system's OpenGL driver. */
const BACK_ENDS = {
  SwiftShader: ["use-angle=swiftshader", "enable-unsafe-swiftshader"],
  "the system's OpenGL": ["use-gl=angle", "use-angle=gl-egl", "ignore-gpu-blocklist", "enable-gpu"],
};

async function timeInChromium(flags: string[]) {
  const { promise, resolve } = Promise.withResolvers();
  const three = import.meta.resolve("npm:three@0.187.0");
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const name = new URL(request.url).pathname.slice(1);
    if (request.method === "POST") resolve(await request.json());
    if (!/^three[\w.]+\.js$/.test(name)) return new Response(PAGE, { headers: { "content-type": "text/html" } });
    const file = new URL(name, name === "three_scenes.js" ? import.meta.url : three);
    return new Response(await Deno.readFile(file), { headers: { "content-type": "text/javascript" } });
  });
  const profile = Deno.makeTempDirSync();
  const switches = [...QUIET, ...flags, `user-data-dir=${profile}`, ...Deno.uid() === 0 ? ["no-sandbox"] : []];
  const args = [...switches.map((flag) => `--${flag}`), `http://127.0.0.1:${server.addr.port}/`];
  const browser = new Deno.Command("chromium", { args, stdout: "null", stderr: "null" }).spawn();
  const timer = setTimeout(() => resolve({ error: "no answer in two minutes" }), 120_000);
  const result = await promise;
  clearTimeout(timer);
  browser.kill();
  await browser.status;
  await Deno.remove(profile, { recursive: true }).catch(() => {}); // Its helper processes may still be writing.
  return result;
}

export async function run(): Promise<void> {
  using canvas = await createCanvas(1, 1);
  const ours = timeScenes(THREE, canvas);
  for (const [backEnd, flags] of Object.entries(BACK_ENDS)) {
    const { renderer, times, error } = await timeInChromium(flags);
    console.log(`Chromium on ${backEnd}: ${renderer ?? error}\n`);
    if (error) continue;
    const rows = ours.times.map(([name, time], i) => [name, ms(time), ms(times[i][1]), ratio(time, times[i][1])]);
    printTable(["three.js scene", "Glissade", "Chromium", "Glissade / Chromium"], rows);
  }
}
