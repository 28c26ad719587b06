/** The flags of `glissade render`, checked and converted. */
import { extname } from "node:path";
import { type FlagValues, UsageError } from "../command.ts";
import { STAGE_FLAG } from "../shaders/shader_file.ts";

/** What `render` accepts. */
export const RENDER_FLAGS = {
  output: { short: "o", value: "OUT.png", help: "The image to write; - is standard output" },
  size: { value: "WxH", help: "Its size in pixels (default 512x512)" },
  time: { value: "SECONDS", help: "iTime and u_time of the first frame (default 0)" },
  uniform: { value: "NAME=1,2,3", multiple: true, help: "Set a uniform; may be repeated" },
  texture: { value: "NAME=FILE", multiple: true, help: "Give a sampler a PNG or JPEG image; may be repeated" },
  frames: { value: "N", help: "Write N images, OUT_0000.png and on, or as a %04d in the name says" },
  fps: { value: "F", help: "Frames for each second of the shader's time (default 30)" },
  vertices: { value: "N", help: "Draw N vertices as triangles, for a vertex shader without attributes" },
  watch: { help: "Draw again whenever a shader or a texture is saved" },
  preview: { help: "Show the picture in the terminal" },
  stage: STAGE_FLAG,
} as const;

/** The flags' meaning. */
export interface RenderOptions {
  readonly output?: string;
  readonly width: number;
  readonly height: number;
  readonly time: number;
  readonly uniforms: ReadonlyMap<string, number[]>;
  /** Image paths by sampler name. */
  readonly textures: ReadonlyMap<string, string>;
  readonly frames: number;
  readonly fps: number;
  readonly vertices?: number;
  readonly preview: boolean;
}

const KINDS = {
  "a number": Number.isFinite,
  "a number above 0": (value: number) => Number.isFinite(value) && value > 0,
  "a whole number above 0": (value: number) => Number.isSafeInteger(value) && value > 0,
};

function parseNumber(flag: string, text: string, kind: keyof typeof KINDS): number {
  if (text.trim() !== "" && KINDS[kind](Number(text))) return Number(text);
  throw new UsageError(`--${flag} needs ${kind}, not "${text}"`);
}

function parseAssignment(flag: "uniform" | "texture", text: string): [string, string] {
  const [, name, value] = /^\s*([^=\s]+)\s*=(.+)$/s.exec(text) ?? [];
  if (name) return [name, value];
  throw new UsageError(`--${flag} needs ${RENDER_FLAGS[flag].value}, not "${text}"`);
}

function parseUniform(text: string): [string, number[]] {
  const [name, list] = parseAssignment("uniform", text);
  const words = list.replace(/\btrue\b/g, "1").replace(/\bfalse\b/g, "0").split(",");
  return [name, words.map((word) => parseNumber(`uniform ${name}`, word, "a number"))];
}

/** Checks every flag before any work starts. */
export function parseRenderOptions(flags: FlagValues<typeof RENDER_FLAGS>): RenderOptions {
  const { output, size = "512x512", preview = false } = flags;
  if (output === undefined && !preview) throw new UsageError("render needs -o OUT.png, or --preview");
  if (output === "-" && preview) throw new UsageError("-o - and --preview cannot share standard output");
  if (/\.(jpe?g|gif|webp|bmp|tiff?|mp4|frag|vert|glsl|[fv]sh?)$/i.test(output ?? "")) {
    throw new UsageError(`render writes PNG, so -o cannot end in ${extname(output!)}`);
  }
  const [, width, height = width] = /^([1-9]\d*)(?:[x×]([1-9]\d*))?$/i.exec(size) ?? [];
  if (!width) throw new UsageError(`--size needs WIDTHxHEIGHT, such as 640x360, not "${size}"`);
  return {
    output,
    width: Number(width),
    height: Number(height),
    time: parseNumber("time", flags.time ?? "0", "a number"),
    uniforms: new Map(flags.uniform?.map(parseUniform)),
    textures: new Map(flags.texture?.map((text) => parseAssignment("texture", text))),
    frames: parseNumber("frames", flags.frames ?? "1", "a whole number above 0"),
    fps: parseNumber("fps", flags.fps ?? "30", "a number above 0"),
    vertices: flags.vertices ? parseNumber("vertices", flags.vertices, "a whole number above 0") : undefined,
    preview,
  };
}

/** The file of one frame. */
export function framePath(output: string, frame: number, frames: number): string {
  const number = (digits: number): string => String(frame).padStart(digits, "0");
  if (/%\d*d/.test(output)) return output.replace(/%(\d*)d/, (_, digits) => number(Number(digits)));
  if (frames === 1 || output === "-") return output;
  const extension = extname(output);
  return `${output.slice(0, output.length - extension.length)}_${number(4)}${extension}`;
}
