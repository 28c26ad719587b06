/** The uniforms of the default block. */
import type { StageVariables, Uniform, UniformVariable } from "../linked_program.ts";
import type { ShaderLimits } from "../options.ts";
import type { Variable } from "../tree.ts";
import { componentCount, type Type } from "../types.ts";
import { leavesOf, listedName } from "./leaves.ts";
import { refuse, requireWithin } from "./link_error.ts";
import { assignLocations } from "./locations.ts";
import {
  combineDeclarations,
  describe,
  type FieldRule,
  linkName,
  requireDistinctNames,
  sameFieldQualifiers,
} from "./matching.ts";
import { packsInto } from "./packing.ts";
import { presentStages, type ReachedStage, type Stages } from "./reach.ts";

/** A uniform or a uniform block of the program. */
export interface ProgramUniform {
  /** All that the stages' declarations say, together. */
  readonly declared: Variable;
  /** The stages that declare it, each with its own variable. */
  readonly owners: readonly (readonly [ReachedStage, Variable])[];
}

const samePrecision: FieldRule = (a, b) => a.precision === b.precision && sameFieldQualifiers(a, b);

/** Matches the uniforms and the uniform blocks of the stages by name. */
export function matchUniforms(stages: Stages): ProgramUniform[] {
  const all = presentStages(stages).flatMap((stage) => stage.declared("uniform").map((v) => [stage, v] as const));
  const uniforms = Array.from(Map.groupBy(all, ([, variable]) => linkName(variable)).values(), (owners) => {
    const [[firstStage, first], [, second = first] = []] = owners;
    const { es, version, webgl } = firstStage.merged.dialect;
    // Many ES 1.00 shaders declare a uniform in both stages and use it in one, so drivers let that pass.
    const comparesPrecision = es && (version >= 300 || webgl > 0 || owners.every(([s, v]) => s.merged.used.has(v)));
    if (comparesPrecision && first.precision !== second.precision) {
      refuse(
        `${describe(first)} is ${first.precision} in the vertex stage and ${second.precision} in the fragment stage`,
      );
    }
    const rule = comparesPrecision && (webgl || !first.block) ? samePrecision : undefined;
    return { declared: first === second ? first : combineDeclarations(first, second, rule), owners };
  });
  requireDistinctNames(uniforms.map(({ declared }) => declared));
  return uniforms;
}

/** The variable of each stage whose code reads the uniform or, given a path, that part of it. */
export function readers({ owners }: ProgramUniform, path: readonly number[] = []): StageVariables {
  const reading = owners.filter(([stage, variable]) => stage.partsRead.get(variable)?.touches(path));
  return Object.fromEntries(reading.map(([stage, variable]) => [stage.merged.dialect.stage, variable]));
}

/** The uniforms that are active or have an explicit location, within the limits. */
export function linkUniforms(
  uniforms: readonly ProgramUniform[],
  stages: Stages,
  limits: ShaderLimits,
): UniformVariable[] {
  for (const stage of presentStages(stages)) checkUniformRoom(stage, limits);
  const plain = uniforms.filter(({ declared }) => !declared.block);
  const requests = plain.map(({ declared }) => declared).filter(({ location }) => location !== undefined)
    .map(({ name, type, location }) => ({ name, count: countElements(type, () => true), location }));
  if (requests.length) assignLocations(requests, limits.maxUniformLocations, "uniform", false);

  const linked = plain.filter((uniform) =>
    uniform.declared.location !== undefined || Object.keys(readers(uniform)).length
  )
    .map(linkUniform);
  const samplers = linked.flatMap(({ leaves }) => leaves).filter(({ type }) => type.kind === "sampler");
  const count = (stage: "vertex" | "fragment") =>
    samplers.reduce((n, s) => n + (s.stages.includes(stage) ? s.size : 0), 0);
  requireWithin(count("vertex"), limits.maxVertexTextureImageUnits, "samplers in the vertex stage");
  requireWithin(count("fragment"), limits.maxTextureImageUnits, "samplers in the fragment stage");
  requireWithin(count("vertex") + count("fragment"), limits.maxCombinedTextureImageUnits, "samplers");
  return linked;
}

/** How many scalars, vectors, matrices and samplers in the type pass the test. */
function countElements(type: Type, test: (element: Type) => boolean): number {
  if (type.kind === "array") return type.length * countElements(type.element, test);
  return type.kind === "struct"
    ? type.fields.reduce((n, field) => n + countElements(field.type, test), 0)
    : +test(type);
}

/** A variable takes its whole room once any part of it is read. */
function checkUniformRoom(stage: ReachedStage, limits: ShaderLimits): void {
  const { dialect } = stage.merged;
  const vectors = dialect.stage === "vertex" ? limits.maxVertexUniformVectors : limits.maxFragmentUniformVectors;
  const types = [...stage.partsRead.keys()].filter(({ block }) => !block).map(({ type }) => type);
  const samplers = types.reduce((sum, type) => sum + countElements(type, ({ kind }) => kind === "sampler"), 0);
  const components = types.reduce((sum, type) => sum + componentCount(type), 0) - samplers;
  requireWithin(components, 4 * vectors, `components of uniforms in the ${dialect.stage} stage`);
  requireWithin(samplers, limits.maxUniformLocations, `samplers declared in the ${dialect.stage} stage`);
  if (dialect.webgl && !packsInto(types.flatMap((type) => leavesOf("", type)), vectors)) {
    refuse(`the uniforms of the ${dialect.stage} stage cannot be packed into ${vectors} vectors`);
  }
}

function linkUniform(uniform: ProgramUniform): UniformVariable {
  const { name, type, builtin, initialValue, location, binding } = uniform.declared;
  const leaves: Uniform[] = [];
  const owner: UniformVariable = { name, type, builtin, variables: readers(uniform), leaves };
  let elementsBefore = 0;
  for (const leaf of leavesOf(name, type)) {
    const { element, isArray, size, path, firstComponent } = leaf;
    leaves.push({
      name: listedName(leaf),
      type: element,
      isArray,
      size,
      builtin,
      owner,
      path,
      stages: Object.keys(readers(uniform, path)) as Uniform["stages"],
      initialValue: initialValue?.slice(firstComponent, firstComponent + componentCount(leaf.type)),
      location: location === undefined ? undefined : location + elementsBefore,
      binding: binding === undefined ? undefined : binding + elementsBefore,
    });
    elementsBefore += size;
  }
  return owner;
}
