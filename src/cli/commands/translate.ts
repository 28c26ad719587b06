/** `glissade translate`. */
import { basename, extname, join } from "node:path";
import { translate as translateProgram, type TranslateOptions, TranslationError } from "../../../mod.ts";
import { loadNaga, spirvToWgsl, wgslToHlsl, wgslToMsl, wgslToSpirv } from "../../wgsl/naga.ts";
import { type Command, Failure, oneOf, UsageError } from "../command.ts";
import { readInput, writeOutput, writeToStdout } from "../files.ts";
import { buildOrFail } from "../shaders/build.ts";
import { decodeText } from "../shaders/decode_text.ts";
import { groupIntoPrograms, readShaderFiles, type ShaderFile, STAGE_FLAG, stem } from "../shaders/shader_file.ts";

const FLAGS = {
  output: { short: "o", value: "DIR", help: "Write a file for each stage, and the reflection as JSON" },
  to: { value: "LANGUAGE", help: "wgsl (the default), spirv, msl or hlsl" },
  "flip-y": { help: "Draw upside down, so that row 0 is the bottom, as in a GL texture" },
  "clip-depth": { value: "RANGE", help: "The GLSL's clip z: minus-one-to-one (the default) or zero-to-one" },
  stage: STAGE_FLAG,
} as const;

const LANGUAGES = {
  wgsl: { extension: "wgsl", convert: (wgsl: string): string => wgsl },
  spirv: { extension: "spv", convert: (wgsl: string): Uint8Array => new Uint8Array(wgslToSpirv(wgsl).slice().buffer) },
  msl: { extension: "metal", convert: wgslToMsl },
  hlsl: { extension: "hlsl", convert: wgslToHlsl },
};

/** What one input becomes. Names have no extension yet. */
interface Product {
  readonly path: string;
  readonly modules: readonly { name: string; wgsl: string }[];
  readonly reflection?: { name: string; json: string };
}

/** Runs a step that naga or the back end may refuse, and blames the file. */
function blaming<T>(path: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    const reason = error instanceof TranslationError ? error.diagnostics[0] : error as Error;
    throw new Failure(`${path}: error: ${reason.message.replace(/^error: /, "")}`);
  }
}

function fromGlsl(files: ShaderFile[], options: TranslateOptions): Product {
  const { sources } = buildOrFail(files);
  const { path } = files[0];
  const byStage = Map.groupBy(sources, ({ file }) => file.stage);
  const input = Object.fromEntries([...byStage].map(([stage, each]) => [stage, each.map(({ source }) => source)]));
  const { vertex, fragment, ...reflection } = blaming(path, () => translateProgram(input, options));
  // Those with a line are the compiler's, and are printed already.
  for (const { line, message } of reflection.warnings) if (line === 0) console.error(`${path}: warning: ${message}`);
  const nameOf = (stage: "vertex" | "fragment"): string => basename(stem(byStage.get(stage)![0].file.path));
  const entryPoints = {
    vertex: vertex && { entryPoint: vertex.entryPoint },
    fragment: fragment && { entryPoint: fragment.entryPoint },
  };
  return {
    path,
    modules: [
      ...vertex ? [{ name: `${nameOf("vertex")}.vert`, wgsl: vertex.code }] : [],
      ...fragment ? [{ name: `${nameOf("fragment")}.frag`, wgsl: fragment.code }] : [],
    ],
    reflection: { name: basename(stem(path)), json: `${JSON.stringify({ ...entryPoints, ...reflection }, null, 2)}\n` },
  };
}

function fromModule(path: string): Product {
  const bytes = readInput(path);
  const wgsl = /\.spv$/i.test(path) ? blaming(path, () => spirvToWgsl(bytes)) : decodeText(bytes);
  return { path, modules: [{ name: basename(path, extname(path)), wgsl }] };
}

function print(outputs: (readonly [string, string | Uint8Array])[]): void {
  const [[, first]] = outputs;
  if (typeof first === "string") {
    const titled = outputs.map(([name, text]) => outputs.length > 1 ? `// ${name}\n${text}` : text as string);
    console.log(titled.join("\n").trimEnd());
  } else if (outputs.length === 1 && !Deno.stdout.isTerminal()) writeToStdout(first);
  else throw new UsageError("SPIR-V is binary: add -o DIR");
}

/** Converts shaders for use on plain WebGPU, or on a native API. */
export const translate: Command<typeof FLAGS> = {
  usage: "FILE... [-o DIR] [FLAGS]",
  summary: "Translate GLSL or SPIR-V to WGSL, with reflection",
  flags: FLAGS,
  async run(paths, flags): Promise<void> {
    if (paths.length === 0) throw new UsageError("translate needs at least one shader file");
    const language = oneOf("to", flags.to?.toLowerCase() ?? "wgsl", ["wgsl", "spirv", "msl", "hlsl"]);
    const clipDepth = oneOf("clip-depth", flags["clip-depth"] ?? "minus-one-to-one", [
      "minus-one-to-one",
      "zero-to-one",
    ]);
    const { modules = [], glsl = [] } = Object.groupBy(
      paths,
      (path) => /\.(spv|wgsl)$/i.test(path) ? "modules" : "glsl",
    );
    if (language !== "wgsl" || modules.length) await loadNaga();
    const programs = glsl.length ? groupIntoPrograms(readShaderFiles(glsl, flags.stage)) : [];
    const products = [
      ...programs.map((files) => fromGlsl(files, { flipY: flags["flip-y"], clipDepth })),
      ...modules.map(fromModule),
    ];
    const { extension, convert } = LANGUAGES[language];
    const code = products.flatMap(({ path, modules }) =>
      modules.map(({ name, wgsl }) => [`${name}.${extension}`, blaming(path, () => convert(wgsl))] as const)
    );
    if (flags.output === undefined) return print(code);
    const json = products.flatMap(({ reflection }) => reflection ? [[`${reflection.name}.json`, reflection.json]] : []);
    const outputs = [...code, ...json];
    const clash = outputs.find(([name], index) => outputs.findIndex(([other]) => other === name) < index);
    if (clash) throw new UsageError(`two inputs would both be written to ${clash[0]}: translate them one at a time`);
    for (const [name, content] of outputs) writeOutput(join(flags.output, name), content);
  },
};
