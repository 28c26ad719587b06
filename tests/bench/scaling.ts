/** Ten times the draws, and ten times the shader. */
import * as gl from "../../mod.ts";
import { build } from "../conformance/glsl/program.ts";
import { ms, printTable, ratio, timeInTurn } from "./timing.ts";
import { HEAD, PLACED, SIZE, WORKLOADS } from "./workloads.ts";

let salt = 0;

/** Compiles and links a shader of `functions` functions that no cache has seen. */
function link(functions: number): void {
  const indices = Array.from({ length: functions }, (_, i) => i);
  const fragment = `${HEAD}in vec2 uv; out vec4 color;
    ${
    indices.map((i) => `vec4 f${i}(vec4 v) { vec4 s = sin(v * ${i}.5); return s.x > v.y ? mix(s, v, 0.5) : v.wzyx; }`)
      .join("\n")
  }
    void main() { color = uv.xyxy + ${salt++}.0; ${indices.map((i) => `color = f${i}(color);`).join("\n")} }`;
  const { program, failed, log } = build(gl, [["vertex", PLACED], ["fragment", fragment]], "at");
  if (failed) throw new Error(log);
  gl.glDeleteProgram(program);
}

export async function run(): Promise<void> {
  const rows = [];
  const compare = (what: string, work: (times: number) => void) => {
    const [once, tenfold] = timeInTurn([() => work(1), () => work(10)], 9);
    rows.push([what, ms(once), ms(tenfold), ratio(tenfold, once)]);
  };
  for (const workload of ["uniforms", "state"]) {
    using _context = await gl.createContext({ width: SIZE, height: SIZE, api: "gles" });
    const calls = WORKLOADS[workload](gl);
    compare(`The draws of \`${workload}\``, (times) => {
      gl.glClear(gl.GL_COLOR_BUFFER_BIT);
      for (let i = 0; i < times; i++) calls();
      gl.glFinish();
    });
  }
  using _context = await gl.createContext({ width: 1, height: 1, api: "gles" });
  compare("Compile and link of 100 functions", (times) => link(100 * times));
  printTable(["Scaling", "Once", "Ten times", "Ratio"], rows);
}
