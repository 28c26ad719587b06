/** `translate`: GLSL to WGSL that runs on plain WebGPU, with no GPU and no Glissade at run time. */
import { type CompileOptions, compileShader, type Diagnostic, type LinkedProgram, linkProgram } from "../glsl/mod.ts";
import {
  defaultVariant,
  FRAGMENT_ENTRY_POINT,
  layoutProgram,
  type ShaderVariant,
  UnsupportedProgramError,
  VERTEX_ENTRY_POINT,
  writeFragmentStage,
  writeVertexStage,
} from "../wgsl/mod.ts";
import { reflect, type Reflection } from "./reflection.ts";
import { type TranslationDiagnostic, TranslationError } from "./translation_error.ts";

export type {
  Reflection,
  TranslatedAttribute,
  TranslatedBlock,
  TranslatedBuffer,
  TranslatedOutput,
  TranslatedSampler,
  TranslatedTexture,
  TranslatedUniform,
} from "./reflection.ts";
export { type TranslationDiagnostic, TranslationError } from "./translation_error.ts";

/** The GLSL of a program: one stage or both. Each string of an array is one shader object. */
export interface ShaderSources {
  /** The vertex stage. */
  vertex?: string | readonly string[];
  /** The fragment stage. */
  fragment?: string | readonly string[];
}

/** Options of {@linkcode translate}. */
export interface TranslateOptions {
  /**
   * Draws upside down, so that row 0 of the target is the bottom of the picture, as it is in a GL texture. Use it for
   * passes whose result is sampled with GL's texture coordinates. By default the picture is the right way up.
   */
  flipY?: boolean;
  /** The range of `gl_Position.z / w` that the GLSL works with. The default, GL's -1..1, is mapped to WebGPU's 0..1. */
  clipDepth?: "minus-one-to-one" | "zero-to-one";
  /** `"gles"` takes only GLSL ES. By default, source without `#version` may be GLSL 1.10 or GLSL ES 1.00. */
  api?: "gl" | "gles";
  /** Locations for attributes that have none in the GLSL, as `glBindAttribLocation` gives them. */
  attributeLocations?: Readonly<Record<string, number>>;
  /** Locations for fragment outputs that have none in the GLSL, as `glBindFragDataLocation` gives them. */
  outputLocations?: Readonly<Record<string, number>>;
}

/** One WGSL module. */
export interface TranslatedStage {
  /** For `device.createShaderModule`. */
  code: string;
  /** The name of its entry point. */
  entryPoint: string;
}

/** A program as WGSL, with all that is needed to draw with it. */
export interface Translation extends Reflection {
  /** Present where a vertex stage was given. */
  vertex?: TranslatedStage;
  /** Present where a fragment stage was given. */
  fragment?: TranslatedStage;
  /** The pipeline's `frontFace` that matches GL's default, `GL_CCW`. */
  frontFace: GPUFrontFace;
  /** The features that the device must have. */
  requiredFeatures: string[];
  /** The compiler's warnings, and what WebGPU will do differently. */
  warnings: TranslationDiagnostic[];
}

/**
 * Translates GLSL ES 1.00 or 3.00, or desktop GLSL, to WGSL. It is synchronous and needs no GPU.
 *
 * ```ts
 * import { translate } from "../../mod.ts";
 *
 * const { vertex, uniforms } = translate({
 *   vertex: "attribute vec4 position; uniform mat4 view; void main() { gl_Position = view * position; }",
 *   fragment: "void main() { gl_FragColor = vec4(1.0); }",
 * });
 * console.log(vertex.code, uniforms[0].offset);
 * ```
 *
 * @throws {TranslationError} where the GLSL does not compile or link, or WebGPU cannot run it.
 */
export function translate(
  sources: Required<ShaderSources>,
  options?: TranslateOptions,
): Translation & { vertex: TranslatedStage; fragment: TranslatedStage };
/** Translates a vertex stage. */
export function translate(
  sources: { vertex: string | readonly string[] },
  options?: TranslateOptions,
): Translation & { vertex: TranslatedStage };
/** Translates a fragment stage. */
export function translate(
  sources: { fragment: string | readonly string[] },
  options?: TranslateOptions,
): Translation & { fragment: TranslatedStage };
/** Translates the stages that are given. */
export function translate(sources: ShaderSources, options?: TranslateOptions): Translation;
export function translate(sources: ShaderSources, options: TranslateOptions = {}): Translation {
  const { flipY = false, clipDepth = "minus-one-to-one" } = options;
  checkChoice("clipDepth", clipDepth, ["minus-one-to-one", "zero-to-one"]);
  checkChoice("api", options.api ?? "gl", ["gl", "gles"]);
  const { program, diagnostics } = build(listShaders(sources), options);
  if (!program) throw new TranslationError(diagnostics);
  try {
    const layout = layoutProgram(program, { flipY, remapDepth: clipDepth === "minus-one-to-one" });
    const variant: ShaderVariant = {
      ...defaultVariant(program, layout),
      dualSource: program.outputs.some(({ index }) => index === 1),
      clipDistances: 0xff,
      nativeClipDistances: !program.fragment,
    };
    const needsClipFeature = variant.nativeClipDistances && writes(program, "gl_ClipDistance");
    return {
      ...program.vertex &&
        { vertex: { code: writeVertexStage(program, layout, variant), entryPoint: VERTEX_ENTRY_POINT } },
      ...program.fragment &&
        { fragment: { code: writeFragmentStage(program, layout, variant), entryPoint: FRAGMENT_ENTRY_POINT } },
      ...reflect(program, layout),
      frontFace: flipY ? "cw" : "ccw",
      requiredFeatures: [
        ...variant.dualSource ? ["dual-source-blending"] : [],
        ...program.fragment?.builtins.has("gl_PrimitiveID") ? ["primitive-index"] : [],
        ...needsClipFeature ? ["clip-distances"] : [],
      ],
      warnings: [...diagnostics, ...portingWarnings(program)],
    };
  } catch (error) {
    if (!(error instanceof UnsupportedProgramError)) throw error;
    throw new TranslationError([{ severity: "error", ...NO_PLACE, message: error.message }]);
  }
}

const NO_PLACE = { line: 0, column: 0, offset: -1 };

interface ShaderSource {
  readonly stage: "vertex" | "fragment";
  readonly index: number;
  readonly text: string;
}

interface Built {
  readonly program?: LinkedProgram;
  readonly diagnostics: TranslationDiagnostic[];
}

function checkChoice(option: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  throw new TypeError(`Cannot translate: options.${option} is "${value}", not "${choices.join('" or "')}"`);
}

function listShaders(sources: ShaderSources): ShaderSource[] {
  const shaders = (["vertex", "fragment"] as const).flatMap((stage) =>
    [sources?.[stage] ?? []].flat().map((text, index) => {
      if (typeof text === "string") return { stage, index, text };
      throw new TypeError(`Cannot translate: the ${stage} stage is neither a string nor an array of strings`);
    })
  );
  if (shaders.length === 0) throw new TypeError("Cannot translate: give a vertex stage, a fragment stage or both");
  return shaders;
}

/** Without `#version` the source may be in either language. The errors are those of the likelier one. */
function build(shaders: readonly ShaderSource[], options: TranslateOptions): Built {
  const { api } = options;
  if (api || shaders.every(({ text }) => /#[ \t]*version\b/.test(text))) return buildFor({ api }, shaders, options);
  const likelyES = shaders.some(({ text }) => /\b(lowp|mediump|highp)\b/.test(text));
  const first = buildFor({ defaultsToES: likelyES }, shaders, options);
  if (first.program) return first;
  const second = buildFor({ defaultsToES: !likelyES }, shaders, options);
  return second.program ? second : first;
}

function buildFor(language: CompileOptions, shaders: readonly ShaderSource[], options: TranslateOptions): Built {
  const publish = ({ severity, stage, line, column, offset, message }: Diagnostic): TranslationDiagnostic => (
    { severity, stage, line, column, offset, message }
  );
  const compiled = shaders.map(({ stage, text }) => compileShader(stage, text, language));
  const diagnostics: TranslationDiagnostic[] = compiled.flatMap((shader, i) =>
    shader.diagnostics.map((diagnostic) => ({ ...publish(diagnostic), stage: shader.stage, source: shaders[i].index }))
  );
  if (!compiled.every((shader) => shader.ok)) return { diagnostics };
  const linked = linkProgram(compiled, {
    allowLoneStage: true,
    attributeBindings: new Map(Object.entries(options.attributeLocations ?? {})),
    outputBindings: new Map(
      Object.entries(options.outputLocations ?? {}).map(([name, location]) => [name, { location, index: 0 }]),
    ),
  });
  return { program: linked.program, diagnostics: [...diagnostics, ...linked.diagnostics.map(publish)] };
}

function writes({ vertex }: LinkedProgram, builtin: string): boolean {
  return vertex !== undefined && vertex.writes.has(vertex.builtins.get(builtin)!);
}

/** What only a driver can do, and plain WGSL therefore leaves out. */
function portingWarnings(program: LinkedProgram): TranslationDiagnostic[] {
  const cases = [
    [writes(program, "gl_PointSize"), "vertex", "'gl_PointSize' has no effect: WebGPU's points are one pixel"],
    [
      program.fragment?.builtins.has("gl_PointCoord"),
      "fragment",
      "'gl_PointCoord' is 0.5: WebGPU's points are one pixel",
    ],
    [writes(program, "gl_ClipVertex"), "vertex", "'gl_ClipVertex' has no effect: write 'gl_ClipDistance' instead"],
  ] as const;
  return cases.flatMap(([applies, stage, message]) =>
    applies ? [{ severity: "warning", stage, ...NO_PLACE, message }] : []
  );
}
