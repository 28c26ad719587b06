/** The steps from compiled shaders to a linked program. */
import type { CompiledShader, ShaderUnit } from "../compiled_shader.ts";
import { type Diagnostic, formatLog, Reporter } from "../diagnostics.ts";
import type { LinkedProgram, LinkedStage } from "../linked_program.ts";
import { DEFAULT_SHADER_LIMITS, type LinkOptions } from "../options.ts";
import type { Declaration } from "../tree.ts";
import { linkAttributes, linkSystemInputs } from "./attributes.ts";
import { linkFeedback } from "./feedback.ts";
import { refuse } from "./link_error.ts";
import { mergeStage } from "./merge.ts";
import { linkOutputs } from "./outputs.ts";
import { ReachedStage } from "./reach.ts";
import { linkUniformBlocks } from "./uniform_blocks.ts";
import { linkUniforms, matchUniforms } from "./uniforms.ts";
import { linkVaryings } from "./varyings.ts";

/** The outcome of `linkProgram`. */
export type LinkResult =
  & { readonly diagnostics: readonly Diagnostic[]; readonly log: string }
  & ({ readonly ok: true; readonly program: LinkedProgram } | { readonly ok: false; readonly program?: undefined });

/** Links compiled shaders, any number for each stage. A fault gives a log, never an exception. */
export function linkProgram(shaders: readonly CompiledShader[], options: LinkOptions = {}): LinkResult {
  const reporter = new Reporter(1);
  const program = reporter.run(() => link(shaders, options, reporter));
  const { diagnostics } = reporter;
  const log = formatLog(diagnostics);
  return program ? { ok: true, program, diagnostics, log } : { ok: false, diagnostics, log };
}

function link(shaders: readonly CompiledShader[], options: LinkOptions, reporter: Reporter): LinkedProgram {
  const units = shaders.map(({ unit, stage }) => unit ?? refuse(`a ${stage} shader is not compiled`));
  const { vertex: vertexUnits = [], fragment: fragmentUnits = [] } = Object.groupBy(
    units,
    (unit) => unit.dialect.stage,
  );
  if (units.some(({ dialect }) => dialect.es)) checkEsStages(vertexUnits, fragmentUnits, options);
  const reach = (own: ShaderUnit[], others: ShaderUnit[]) =>
    own.length ? new ReachedStage(mergeStage(own, others)) : undefined;
  const stages = { vertex: reach(vertexUnits, fragmentUnits), fragment: reach(fragmentUnits, vertexUnits) };
  const { vertex, fragment } = stages;
  if (vertex && !options.feedbackVaryings?.length) requirePosition(vertex);

  const limits = { ...units[0]?.dialect.limits ?? DEFAULT_SHADER_LIMITS, ...options.limits };
  const matched = matchUniforms(stages);
  const uniformVariables = linkUniforms(matched, stages, limits);
  const uniforms = uniformVariables.flatMap(({ leaves }) => leaves.filter((leaf) => leaf.stages.length));
  return {
    attributes: vertex ? linkAttributes(vertex, options.attributeBindings, limits) : [],
    systemInputs: vertex ? linkSystemInputs(vertex) : [],
    varyings: units.length ? linkVaryings(stages, limits, reporter) : [],
    outputs: fragment ? linkOutputs(fragment, options.outputBindings, limits) : [],
    uniformVariables,
    uniforms,
    samplers: uniforms.filter(({ type }) => type.kind === "sampler"),
    uniformBlocks: linkUniformBlocks(matched, limits),
    transformFeedback: linkFeedback(vertex, options, limits),
    vertex: vertex && finishStage(vertex),
    fragment: fragment && finishStage(fragment),
  };
}

function checkEsStages(vertex: ShaderUnit[], fragment: ShaderUnit[], { allowLoneStage }: LinkOptions): void {
  const [{ dialect: first }, ...rest] = [...vertex, ...fragment];
  if (rest.some(({ dialect }) => dialect.es !== first.es || dialect.version !== first.version)) {
    refuse("a GLSL ES shader links only with shaders of its own version");
  }
  if (!allowLoneStage && !(vertex.length && fragment.length)) {
    refuse(`the program has no ${vertex.length ? "fragment" : "vertex"} shader`);
  }
}

function requirePosition({ merged: { dialect, written } }: ReachedStage): void {
  if (dialect.since(140, 100) || [...written].some(({ name }) => name === "gl_Position")) return;
  refuse("the vertex stage does not write gl_Position");
}

/** Drops the globals that nothing needs. It comes last, because transform feedback may keep some. */
function finishStage({ merged, functions, kept, reads, writes, discards }: ReachedStage): LinkedStage {
  const { dialect: { stage, version, es }, main, fragCoordLayout } = merged;
  const declarations = new Map(merged.globals.map((declaration) => [declaration.variable, declaration]));
  for (const variable of kept) {
    if (!declarations.has(variable)) declarations.set(variable, { kind: "declare", variable });
  }
  const globals: Declaration[] = [...declarations.values()].filter(({ variable }) => kept.has(variable));
  const builtins = new Map(globals.flatMap(({ variable }) => variable.builtin ? [[variable.name, variable]] : []));
  return {
    stage,
    version,
    es,
    globals,
    functions,
    main,
    builtins,
    reads,
    writes,
    discards,
    originUpperLeft: fragCoordLayout?.originUpperLeft ?? false,
    pixelCenterInteger: fragCoordLayout?.pixelCenterInteger ?? false,
  };
}
