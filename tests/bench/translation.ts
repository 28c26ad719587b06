/** three.js's physical material from GLSL to WGSL, beside glslangValidator on the same text. */
import * as THREE from "npm:three@0.187.0";
import * as gl from "../../mod.ts";
import { compileShader, linkProgram } from "../../src/glsl/mod.ts";
import { defaultVariant, layoutProgram, writeFragmentStage, writeVertexStage } from "../../src/wgsl/mod.ts";
import { build } from "../conformance/glsl/program.ts";
import { ms, printTable, ratio, time, timeInTurn } from "./timing.ts";

async function physicalMaterial(): Promise<[string, string]> {
  using canvas = await gl.createCanvas(4, 4);
  const renderer = new THREE.WebGLRenderer({ canvas });
  const map = new THREE.DataTexture(new Uint8Array(4), 1, 1);
  const material = new THREE.MeshPhysicalMaterial({ map, normalMap: map, clearcoat: 1, sheen: 1, iridescence: 1 });
  const lights = [new THREE.DirectionalLight(), new THREE.PointLight(), new THREE.SpotLight()];
  renderer.compile(
    new THREE.Scene().add(new THREE.Mesh(new THREE.BoxGeometry(), material), ...lights),
    new THREE.Camera(),
  );
  const { vertexShader, fragmentShader } = renderer.info.programs[0];
  return [vertexShader, fragmentShader].map((shader) => renderer.getContext().getShaderSource(shader))
    .map((source) => source.replaceAll("average", "mean")); // glslangValidator 12 takes that name for a built-in.
}

function toWGSL(vertex: string, fragment: string): void {
  const shaders = [
    compileShader("vertex", vertex, { api: "gles" }),
    compileShader("fragment", fragment, { api: "gles" }),
  ];
  const { program } = linkProgram(shaders, {});
  const layout = layoutProgram(program);
  for (const write of [writeVertexStage, writeFragmentStage]) write(program, layout, defaultVariant(program, layout));
}

export async function run(): Promise<void> {
  const [vertex, fragment] = await physicalMaterial();
  const folder = Deno.makeTempDirSync();
  Deno.writeTextFileSync(`${folder}/m.vert`, vertex);
  Deno.writeTextFileSync(`${folder}/m.frag`, fragment);
  const glslang = (...args: string[]) => () => {
    const { success, stdout } = new Deno.Command("glslangValidator", { args, cwd: folder }).outputSync();
    if (!success) throw new Error(new TextDecoder().decode(stdout));
  };
  const [ours, peer, idle] = timeInTurn([
    () => toWGSL(vertex, fragment),
    glslang("-l", "m.vert", "m.frag"),
    glslang("--version"),
  ]);
  Deno.removeSync(folder, { recursive: true });

  using _context = await gl.createContext({ width: 1, height: 1, api: "gles" });
  const link = () => build(gl, [["vertex", vertex], ["fragment", fragment]], "position");
  const [first, again] = [time(link), time(link)];
  printTable(["three.js's physical material", "Time", "Over glslangValidator's"], [
    ["GLSL to WGSL", ms(ours), ratio(ours, peer)],
    [`glslangValidator -l (${ms(idle)} of it to start)`, ms(peer), "1.00"],
    ["Compile and link, with naga's check", ms(first), ratio(first, peer)],
    ["The same sources again", ms(again), ratio(again, peer)],
  ]);
}
