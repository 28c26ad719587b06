/**
 * How much of what `translate()` writes Chrome's WGSL compiler accepts, for the GLSL suites' valid programs and for
 * three.js's materials. Each program becomes a pipeline on Dawn's null back end, with the reflected layouts.
 *
 * ```text
 * deno run -A tests/conformance/chrome_wgsl.ts [--dir SUITES] [--only suites|three]
 * ```
 */
import { parseArgs } from "node:util";
import { create } from "npm:webgpu@0.6.2";
import { compileShader, linkProgram } from "../../src/glsl/mod.ts";
import { translate, type Translation } from "../../src/translate/mod.ts";
import { listCases } from "./glsl/cases.ts";

const REQUIRED_SHARE = 0.99;

interface Program {
  name: string;
  api: "gl" | "gles";
  vertex: string[];
  fragment: string[];
}

/** The shaders that each case compiles before its first link, where they make a valid program. */
function suitePrograms(folder: string): Program[] {
  return listCases(folder).flatMap(({ name, api, run }) => {
    const program: Program = { name, api, vertex: [], fragment: [] };
    const linked = new Error("The case has given all its sources");
    const listener = {
      GL_VERTEX_SHADER: "vertex",
      GL_FRAGMENT_SHADER: "fragment",
      glCreateShader: (stage: string) => stage,
      glShaderSource: (stage: "vertex" | "fragment", _count: number, [text]: string[]) => program[stage].push(text),
      glGetShaderiv: (_shader: unknown, _name: unknown, status: Int32Array) => status.fill(1),
      glLinkProgram() {
        throw linked;
      },
    };
    try {
      run(new Proxy(listener, { get: (target, key) => Reflect.get(target, key) ?? (() => {}) }));
    } catch {
      // Only the sources matter, not the case's verdict.
    }
    const shaders = (["vertex", "fragment"] as const)
      .flatMap((stage) => program[stage].map((text) => compileShader(stage, text, { api })));
    const valid = shaders.length > 0 && shaders.every(({ ok }) => ok) &&
      linkProgram(shaders, { allowLoneStage: true }).ok;
    return valid ? [program] : [];
  });
}

/** The programs that three.js builds for each of its materials, plain and with many features on. */
async function threePrograms(): Promise<Program[]> {
  const THREE = await import("npm:three@0.187.0");
  const { createCanvas } = await import("../../mod.ts");
  const renderer = new THREE.WebGLRenderer({ canvas: await createCanvas(4, 4) });
  const texture = new THREE.DataTexture(new Uint8Array(4), 1, 1);
  const scene = new THREE.Scene();
  const materials = Object.keys(THREE).filter((name) => /^(Mesh\w+|Line\w+|Points|Sprite|Shadow)Material$/.test(name));
  const features = ["map", "normalMap", "roughnessMap", "aoMap", "emissiveMap", "alphaMap", "displacementMap"];
  const amounts = ["clearcoat", "sheen", "iridescence", "anisotropy", "transmission", "dispersion", "alphaTest"];
  for (const rich of [false, true]) {
    for (const name of materials) {
      const material = new THREE[name]({ name });
      for (const key of rich ? features : []) if (key in material) material[key] = texture;
      for (const key of rich ? amounts : []) if (key in material) material[key] = 0.5;
      if (rich) material.clippingPlanes = [new THREE.Plane()];
      const geometry = new THREE.BoxGeometry();
      if (rich) geometry.morphAttributes.position = [geometry.attributes.position];
      scene.add(rich ? new THREE.InstancedMesh(geometry, material, 1) : new THREE.Mesh(geometry, material));
    }
  }
  renderer.localClippingEnabled = true;
  renderer.compile(scene, new THREE.PerspectiveCamera());
  for (const kind of ["Directional", "Point", "Spot", "Hemisphere"]) {
    scene.add(Object.assign(new THREE[`${kind}Light`](), { castShadow: kind !== "Hemisphere" }));
  }
  Object.assign(scene, {
    fog: new THREE.FogExp2(0),
    environment: new THREE.PMREMGenerator(renderer).fromScene(new THREE.Scene()).texture,
  });
  Object.assign(renderer, { toneMapping: THREE.AgXToneMapping }).shadowMap.enabled = true;
  renderer.compile(scene, new THREE.PerspectiveCamera());

  const gl = renderer.getContext();
  return renderer.info.programs.map((built: { name: string; vertexShader: unknown; fragmentShader: unknown }) => ({
    name: built.name,
    api: "gles",
    vertex: [gl.getShaderSource(built.vertexShader)],
    fragment: [gl.getShaderSource(built.fragmentShader)],
  }));
}

function createPipeline(
  device: GPUDevice,
  { vertex, fragment, attributes, outputs, bindGroupLayouts }: Translation,
): void {
  const [vertexModule, fragmentModule] = [vertex, fragment].map((stage) =>
    stage && device.createShaderModule({ code: stage.code })
  );
  if (!vertexModule || !fragmentModule) return;
  const layouts = bindGroupLayouts.map((descriptor) => device.createBindGroupLayout(descriptor));
  const inputs = new Map(
    attributes.flatMap(({ location, locationCount, format }) =>
      Array.from(
        { length: locationCount },
        (_, i) => [location + i, { shaderLocation: location + i, offset: 0, format }] as const,
      )
    ),
  );
  const isFloat = outputs.some(({ location, type }) => location === 0 && type.startsWith("vec4"));
  device.createRenderPipeline({
    layout: device.createPipelineLayout({ bindGroupLayouts: layouts }),
    vertex: { module: vertexModule, buffers: [{ arrayStride: 16, attributes: [...inputs.values()] }] },
    fragment: {
      module: fragmentModule,
      targets: isFloat && !fragment!.code.includes("@blend_src") ? [{ format: "rgba8unorm" }] : [],
    },
    depthStencil: { format: "depth24plus", depthWriteEnabled: true, depthCompare: "less" },
  });
}

async function complaint(device: GPUDevice, { vertex, fragment, api }: Program): Promise<string | undefined> {
  device.pushErrorScope("validation");
  let refusal: string | undefined;
  try {
    createPipeline(device, translate({ vertex, fragment }, { api }));
  } catch (error) {
    refusal = String(error);
  }
  return (await device.popErrorScope())?.message ?? refusal;
}

const { values: { dir, only } } = parseArgs({
  args: Deno.args,
  options: { dir: { type: "string", default: "../shared/suites/glsl" }, only: { type: "string" } },
});
/** Exported to keep it alive: Dawn aborts if it is collected before its device. */
export const dawn = create(["backend=null"]) as unknown as GPU;
const requiredFeatures = ["clip-distances", "dual-source-blending", "primitive-index"] as GPUFeatureName[];
const device = await (await dawn.requestAdapter())!.requestDevice({ requiredFeatures });
let enough = true;
for (const [group, list] of Object.entries({ suites: () => suitePrograms(dir), three: threePrograms })) {
  if (only && only !== group) continue;
  const programs = await list();
  let accepted = 0;
  for (const program of programs) {
    const message = await complaint(device, program);
    if (message) console.log(`FAIL ${program.name}  ${message.replace(/\s+/g, " ").slice(0, 300)}`);
    else accepted++;
  }
  console.log(`${group}: Chrome accepts ${accepted} of ${programs.length}`);
  enough &&= programs.length > 0 && accepted >= REQUIRED_SHARE * programs.length;
}
Deno.exit(enough ? 0 : 1);
