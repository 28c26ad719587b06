/** The suites that `./dev conformance` runs. Their files are not part of the project. */
import { resolve } from "node:path";
import { loadGL } from "../support/c_face.ts";
import { testDevice, withoutValidationErrors } from "../support/device.ts";
import { listCases } from "./glsl/cases.ts";
import { drawScene, listScenes } from "./scenes/cases.ts";

/** `run` returns where the case passes, and throws where it does not. */
export interface SuiteCase {
  name: string;
  run(): Promise<void>;
}

export interface Suite {
  /** Where its files are by default, from the project's root. */
  folder: string;
  /** How many cases share one process. */
  batch: number;
  secondsPerCase: number;
  list(folder: string): SuiteCase[];
}

const onMesa = Deno.env.get("GLISSADE_ORACLE") === "mesa";
let implementation: ReturnType<typeof loadGL> | undefined;

export const SUITES: Record<string, Suite> = {
  glsl: {
    folder: "../shared/suites/glsl",
    batch: 200,
    secondsPerCase: 30,
    list: (folder) =>
      listCases(folder).map(({ name, api, size: [width, height], run }) => ({
        name,
        async run() {
          const gl = await (implementation ??= loadGL(onMesa ? "mesa" : "glissade"));
          using context = await gl.createContext({ width, height, api, device: await testDevice() });
          const check = () => {
            run(gl);
            const error = gl.glGetError();
            if (error) throw new Error(`GL error 0x${error.toString(16)}`);
          };
          await (onMesa ? check() : withoutValidationErrors(context.device, check));
        },
      })),
  },
  scenes: {
    folder: "../shared/tools/scenes",
    batch: 1, // Libraries leave globals and frame loops behind.
    secondsPerCase: 300,
    list: (folder) =>
      listScenes(folder).map((name) => ({
        name,
        async run() {
          const device = await testDevice();
          using context = await (await loadGL("glissade")).createContext({ width: 1, height: 1, device });
          await withoutValidationErrors(context.device, () => drawScene(resolve(folder), name, device));
        },
      })),
  },
};
