/** The six workloads on Glissade, by hand on WebGPU, and on Mesa's own OpenGL. */
import { loadGL } from "../support/c_face.ts";
import { BY_HAND } from "./by_hand/workloads.ts";
import { median, ms, printTable, ratio, timeInTurn } from "./timing.ts";
import { SIZE, WORKLOADS } from "./workloads.ts";

/** A context with a workload set up in it, and the function that draws and reads back one frame. */
export async function prepareFrame(name: "glissade" | "mesa", workload: string) {
  const gl = await loadGL(name);
  const context = await gl.createContext({ width: SIZE, height: SIZE, api: "gles" });
  const calls = WORKLOADS[workload](gl);
  const pixels = new Uint8Array(SIZE * SIZE * 4);
  const frame = () => {
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    calls();
    gl.glReadPixels(0, 0, SIZE, SIZE, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, pixels);
  };
  return { frame, pixels, [Symbol.dispose]: () => context.destroy() };
}

export function requireSamePicture(what: string, drawn: Uint8Array, wanted: Uint8Array): void {
  const differing = drawn.filter((value, i) => Math.abs(value - wanted[i]) > 8).length;
  if (differing > 0.05 * wanted.filter(Boolean).length) throw new Error(`${what} draws another picture than its peer`);
}

export async function run(): Promise<void> {
  const rows = [];
  for (const workload of Object.keys(WORKLOADS)) {
    const runs = [];
    for (let i = 0; i < 3; i++) {
      using ours = await prepareFrame("glissade", workload);
      using mesa = await prepareFrame("mesa", workload);
      runs.push(timeInTurn([ours.frame, BY_HAND[workload](), mesa.frame]));
      requireSamePicture(workload, ours.pixels, mesa.pixels);
    }
    const [ours, byHand, mesa] = [0, 1, 2].map((side) => median(runs.map((times) => times[side])));
    rows.push([`\`${workload}\``, ms(ours), ms(mesa), ratio(ours, mesa), ratio(byHand, mesa)]);
  }
  printTable(["Workload", "Glissade", "Mesa", "Glissade / Mesa", "By hand / Mesa"], rows);
}
