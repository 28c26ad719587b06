/** Reads shader files, and tells the stage of each. */
import { basename, extname } from "node:path";
import type { Stage } from "../../glsl/mod.ts";
import { type Flag, oneOf, UsageError } from "../command.ts";
import { readInput } from "../files.ts";
import { decodeText } from "./decode_text.ts";

/** A shader as the user wrote it. */
export interface ShaderFile {
  readonly path: string;
  readonly stage: Stage;
  readonly text: string;
  /** The text with spaces in place of its comments. */
  readonly code: string;
}

/** The flag of every command that reads shaders. */
export const STAGE_FLAG = {
  value: "STAGE",
  help: "vertex or fragment, for files whose extension does not tell",
} as const satisfies Flag;

const STAGE_WORDS: Record<Stage, RegExp> = {
  vertex: /^(vert|vertex|vs|vsh|vshader|glslv)$/i,
  fragment: /^(frag|fragment|fs|fsh|fshader|glslf|pixel)$/i,
};
const STAGE_BUILTINS: Record<Stage, RegExp> = {
  vertex: /\b(gl_Position|gl_PointSize|gl_VertexID|gl_InstanceID|attribute)\b/,
  fragment: /\b(gl_Frag\w+|gl_PointCoord|gl_FrontFacing|discard|mainImage)\b/,
};
const OTHER_STAGES = /^(geom|gs|gsh|tesc|tese|comp)$/i;

/** The one stage whose pattern matches one of the texts. */
function onlyMatch(patterns: Record<Stage, RegExp>, ...texts: string[]): Stage | undefined {
  const stages = (["vertex", "fragment"] as const).filter((stage) => texts.some((text) => patterns[stage].test(text)));
  return stages.length === 1 ? stages[0] : undefined;
}

/** Spaces in place of every character but the line ends. */
export function blank(text: string): string {
  return text.replace(/[^\n]/g, " ");
}

/**
 * Reads the files of a command. A stage comes from the extension, `--stage`, the built-ins that the file uses, a word
 * of its name or its place in `byPosition`, in that order; with a single file `--stage` comes first.
 */
export function readShaderFiles(paths: readonly string[], stageFlag?: string, byPosition: Stage[] = []): ShaderFile[] {
  const chosen = stageFlag === undefined
    ? undefined
    : onlyMatch(STAGE_WORDS, stageFlag) ?? oneOf<Stage>("stage", stageFlag, ["vertex", "fragment"]);
  const files = [...new Set(paths)].map((path) => {
    const text = decodeText(readInput(path));
    const code = text.replace(/\/\/.*|\/\*[^]*?\*\//g, blank);
    const extension = extname(path.replace(/\.(glsl|txt)$/i, "")).slice(1);
    if (OTHER_STAGES.test(extension)) throw new UsageError(`${path}: only vertex and fragment shaders are supported`);
    const stage = (paths.length === 1 ? chosen : undefined) ?? onlyMatch(STAGE_WORDS, extension) ?? chosen ??
      onlyMatch(STAGE_BUILTINS, code) ?? onlyMatch(STAGE_WORDS, ...basename(path).split(/[^a-z]/i));
    return { path, text, code, stage };
  });
  const unclaimed = byPosition.filter((stage) => files.every((file) => file.stage !== stage));
  return files.map((file): ShaderFile => {
    const stage = file.stage ?? unclaimed.shift();
    if (stage) return { ...file, stage };
    throw new UsageError(`cannot tell the stage of ${file.path}: add --stage vertex or --stage fragment`);
  });
}

/** A file's path without the extensions that tell its stage: `a/sky.frag.glsl` gives `a/sky`. */
export function stem(path: string): string {
  const inner = path.replace(/\.(glsl|txt)$/i, "");
  return inner.slice(0, inner.length - extname(inner).length);
}

/**
 * Files make one program, unless a stage has several `main`s. Then each stem is a program, as in `check shaders/*`,
 * and files without a `main` join every program that has their stage.
 */
export function groupIntoPrograms(files: readonly ShaderFile[]): ShaderFile[][] {
  const entries = files.filter((file) => /\bvoid\s+main(Image)?\s*\(/.test(file.code));
  if (new Set(entries.map((file) => file.stage)).size === entries.length) return [[...files]];
  const libraries = files.filter((file) => !entries.includes(file));
  return [...Map.groupBy(entries, (file) => stem(file.path)).values()].map((group) => [
    ...group,
    ...libraries.filter((library) => group.some((file) => file.stage === library.stage)),
  ]);
}
