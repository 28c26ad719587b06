/** `glissade info`. */
import * as gl from "../../../mod.ts";
import { table } from "../arguments.ts";
import { type Command, UsageError } from "../command.ts";
import { VERSION } from "../version.ts";

const FLAGS = { json: { help: "Print the same as JSON" } } as const;

const LIMITS = [
  "GL_MAX_TEXTURE_SIZE",
  "GL_MAX_3D_TEXTURE_SIZE",
  "GL_MAX_CUBE_MAP_TEXTURE_SIZE",
  "GL_MAX_ARRAY_TEXTURE_LAYERS",
  "GL_MAX_RENDERBUFFER_SIZE",
  "GL_MAX_SAMPLES",
  "GL_MAX_DRAW_BUFFERS",
  "GL_MAX_VERTEX_ATTRIBS",
  "GL_MAX_VARYING_VECTORS",
  "GL_MAX_VERTEX_UNIFORM_VECTORS",
  "GL_MAX_FRAGMENT_UNIFORM_VECTORS",
  "GL_MAX_TEXTURE_IMAGE_UNITS",
  "GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS",
  "GL_MAX_COMBINED_UNIFORM_BLOCKS",
  "GL_MAX_UNIFORM_BLOCK_SIZE",
] as const;

type Section = Record<string, unknown>;

function integer(name: number): number {
  const value = new Int32Array(1);
  gl.glGetIntegerv(name, value);
  return value[0];
}

function describeCurrentApi(): Section {
  return {
    version: gl.glGetString(gl.GL_VERSION),
    glsl: gl.glGetString(gl.GL_SHADING_LANGUAGE_VERSION),
    extensions: Array.from({ length: integer(gl.GL_NUM_EXTENSIONS) }, (_, i) => gl.glGetStringi(gl.GL_EXTENSIONS, i)),
  };
}

async function describeWebGL(kind: "webgl" | "webgl2"): Promise<Section> {
  using canvas = await gl.createCanvas(1, 1);
  const context = kind === "webgl" ? canvas.getContext("webgl")! : canvas.getContext("webgl2")!;
  return {
    version: context.getParameter(context.VERSION),
    glsl: context.getParameter(context.SHADING_LANGUAGE_VERSION),
    extensions: context.getSupportedExtensions(),
  };
}

async function describe(): Promise<Record<string, Section>> {
  using desktop = await gl.createContext({ width: 1, height: 1 });
  const sections = {
    versions: { glissade: VERSION, deno: Deno.version.deno },
    adapter: { renderer: gl.glGetString(gl.GL_RENDERER), features: [...desktop.device.features].sort() },
    limits: Object.fromEntries(LIMITS.map((name) => [name, integer(gl[name])])),
    gl: describeCurrentApi(),
  };
  using _es = await gl.createContext({ width: 1, height: 1, api: "gles" });
  const gles = describeCurrentApi();
  return { ...sections, gles, webgl: await describeWebGL("webgl"), webgl2: await describeWebGL("webgl2") };
}

function formatSection([title, section]: [string, Section]): string {
  const rows = Object.entries(section).flatMap(([name, value]) =>
    [value].flat().map((item, index) => [index ? "" : name, item] as const)
  );
  return `${title}\n${table(rows)}`;
}

/** Describes what this machine offers. */
export const info: Command<typeof FLAGS> = {
  usage: "[--json]",
  summary: "Print the adapter, versions, limits and extensions",
  flags: FLAGS,
  async run(operands, { json }): Promise<void> {
    if (operands.length) throw new UsageError(`info takes no arguments, but got ${operands[0]}`);
    const sections = await describe();
    console.log(json ? JSON.stringify(sections, null, 2) : Object.entries(sections).map(formatSection).join("\n\n"));
  },
};
