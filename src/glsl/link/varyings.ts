/** Matches the outputs of the vertex stage with the inputs of the fragment stage. */
import { NOWHERE, type Reporter } from "../diagnostics.ts";
import { NEVER } from "../features.ts";
import type { Varying } from "../linked_program.ts";
import type { ShaderLimits } from "../options.ts";
import type { Variable } from "../tree.ts";
import { componentCount, locationCount, type Type, typeName } from "../types.ts";
import { apiName, leavesOf } from "./leaves.ts";
import { refuse, requireWithin } from "./link_error.ts";
import { assignLocations } from "./locations.ts";
import { describe, refuseTypes, sameShape } from "./matching.ts";
import { packsInto } from "./packing.ts";
import { presentStages, type ReachedStage, type Stages } from "./reach.ts";

/** Each built-in input of the fragment stage, and the vertex outputs that feed it on front and back faces. */
const BUILTIN_VARYINGS: readonly (readonly [input: string, front: string, back?: string])[] = [
  ["gl_Color", "gl_FrontColor", "gl_BackColor"],
  ["gl_SecondaryColor", "gl_FrontSecondaryColor", "gl_BackSecondaryColor"],
  ["gl_TexCoord", "gl_TexCoord"],
  ["gl_FogFragCoord", "gl_FogFragCoord"],
  ["gl_ClipDistance", "gl_ClipDistance"],
];

/** In ES 1.00 these inputs can be invariant only where their vertex outputs are. */
const INVARIANT_SOURCES = [["gl_FragCoord", "gl_Position"], ["gl_PointCoord", "gl_PointSize"]];

/** Explicit locations only pair variables up, so there may be more of them than there is room for varyings. */
const VARYING_LOCATIONS = 64;

/** One variable's two ends; at least one is present. */
interface Pair {
  readonly output?: Variable;
  readonly input?: Variable;
  readonly back?: Variable;
}

/** Checks that the stages agree, and lists what passes between them. */
export function linkVaryings(stages: Stages, limits: ShaderLimits, reporter: Reporter): Varying[] {
  const pairs = [...pairBuiltins(stages), ...pairOwnVariables(stages, reporter)];
  const { webgl } = presentStages(stages)[0].merged.dialect;
  const components = pairs.reduce((sum, pair) => sum + componentCount(endOf(pair).type), 0);
  requireWithin(components, 4 * limits.maxVaryingVectors, "components of varyings");
  if (webgl && !packsInto(pairs.flatMap((pair) => leavesOf("", endOf(pair).type)), limits.maxVaryingVectors)) {
    refuse(`the varyings cannot be packed into ${limits.maxVaryingVectors} vectors`);
  }
  return pairs.flatMap(splitIntoVaryings);
}

function endOf({ input, output, back }: Pair): Variable {
  return (input ?? output ?? back)!;
}

function splitIntoVaryings(pair: Pair): Varying[] {
  const { input, output, back } = pair;
  const variable = endOf(pair);
  const { builtin } = variable;
  const name = builtin ? BUILTIN_VARYINGS.find((names) => names.includes(variable.name))![0] : apiName(variable);
  let location = variable.location;
  return leavesOf(name, variable.type).map(({ name, type, path, member }) => {
    const first = location;
    if (location !== undefined) location += locationCount(type);
    return {
      name,
      type,
      interpolation: member?.interpolation ?? variable.interpolation ?? output?.interpolation ?? "smooth",
      centroid: !!(member?.centroid ?? variable.centroid),
      builtin,
      location: first,
      vertex: output && { variable: output, path },
      vertexBack: back && { variable: back, path },
      fragment: input && { variable: input, path },
    };
  });
}

function byName(variables: readonly Variable[] = []): Map<string, Variable> {
  return new Map(
    variables.map((variable) => [variable.block ? `block ${variable.block.name}` : variable.name, variable]),
  );
}

function pairBuiltins({ vertex, fragment }: Stages): Pair[] {
  const [outputs, inputs] = [byName(vertex?.declared("out")), byName(fragment?.declared("in"))];
  if (vertex && fragment?.merged.dialect.version === 100) {
    for (const [input, output] of INVARIANT_SOURCES) {
      if (inputs.get(input)?.invariant && !outputs.get(output)?.invariant && !vertex.merged.dialect.invariantAll) {
        refuse(`${input} can be invariant only where ${output} is`);
      }
    }
  }
  // Fixed function's generated stages say 440, and so take whatever interpolation the user's stage asks for.
  const mustAgree = presentStages({ vertex, fragment }).every(({ merged }) => merged.dialect.version < 440);
  const ifIn = (set: ReadonlySet<Variable> | undefined, variable?: Variable) =>
    variable && set?.has(variable) ? variable : undefined;
  return BUILTIN_VARYINGS.flatMap(([inputName, frontName, backName = ""]) => {
    const input = ifIn(fragment?.reads, inputs.get(inputName));
    const [output, back] = [frontName, backName].map((name) => ifIn(vertex?.writes, outputs.get(name)));
    if (fragment ? !input : !output && !back) return [];
    for (const source of [output, back]) {
      if (input && source && mustAgree) requireSameInterpolation(source, input);
    }
    return [{ input, output, back }];
  });
}

function ownVariables(stage: ReachedStage | undefined, storage: "in" | "out"): Variable[] {
  const variables = stage?.declared(storage).filter(({ builtin }) => !builtin) ?? [];
  const placed = variables.filter(({ location }) => location !== undefined);
  const requests = placed.map(({ name, type, location }) => ({ name, count: locationCount(type), location }));
  assignLocations(requests, VARYING_LOCATIONS, "varying", false);
  return variables;
}

function pairOwnVariables({ vertex, fragment }: Stages, reporter: Reporter): Pair[] {
  const [outputs, inputs] = [ownVariables(vertex, "out"), ownVariables(fragment, "in")];
  if (!fragment) return outputs.filter((output) => vertex!.writes.has(output)).map((output) => ({ output }));
  if (!vertex) return inputs.filter((input) => fragment.reads.has(input)).map((input) => ({ input }));
  const outputsByName = byName(outputs);
  return [...byName(inputs)].flatMap(([key, input]) => {
    const { location } = input;
    const output = location === undefined ? outputsByName.get(key) : outputs.find((each) => each.location === location);
    if (output) requireAgreement(vertex, fragment, output, input);
    if (!output || !vertex.merged.written.has(output)) reportUnfed(vertex, fragment, input, !!output, reporter);
    if (!fragment.reads.has(input)) return [];
    return [{ input, output: output && vertex.kept.has(output) ? output : undefined }];
  });
}

/** An input that nothing feeds has an undefined value. The languages differ in when that is an error. */
function reportUnfed(
  vertex: ReachedStage,
  fragment: ReachedStage,
  input: Variable,
  isDeclared: boolean,
  reporter: Reporter,
): void {
  const { dialect, used } = fragment.merged;
  const where = input.location === undefined ? "" : ` at location ${input.location}`;
  const fault = isDeclared ? "never writes" : `does not declare${where}`;
  const message = `the fragment stage reads ${describe(input)}, which the vertex stage ${fault}`;
  if (dialect.es) {
    if (!isDeclared && used.has(input)) refuse(message);
  } else if (fragment.reads.has(input)) {
    if (Math.max(dialect.version, vertex.merged.dialect.version) < 130 || (input.block && !isDeclared)) refuse(message);
    reporter.warn(NOWHERE, message);
  }
}

/** Desktop GLSL lets the two stages call a varying's struct by different names. */
function sameMembers(a: Type, b: Type): boolean {
  const spell = (type: Type) => leavesOf("", type).map(({ name, type }) => `${typeName(type)} ${name}`).join();
  return componentCount(a) === componentCount(b) && spell(a) === spell(b);
}

function requireAgreement(vertex: ReachedStage, fragment: ReachedStage, output: Variable, input: Variable): void {
  const { dialect } = fragment.merged;
  const isLoose = !dialect.es && !input.block && !output.block;
  if (!sameShape(output.type, input.type) && !(isLoose && sameMembers(output.type, input.type))) {
    refuseTypes(output, input);
  }
  // To leave the qualifier out is to say `smooth` in GLSL ES only.
  if (!dialect.since(440, NEVER)) requireSameInterpolation(output, input, dialect.es ? "smooth" : "unqualified");
  // Only WebGL makes the fragment stage follow the vertex stage's `invariant(all)`.
  const byPragma = vertex.merged.dialect.invariantAll && (dialect.webgl > 0 || input.invariant);
  if (!dialect.since(420, 300) && !(output.invariant || byPragma) !== !input.invariant) {
    refuse(`${describe(input)} is invariant in one stage only`);
  }
}

function requireSameInterpolation(output: Variable, input: Variable, otherwise = "smooth"): void {
  const [sent, received] = [output.interpolation ?? otherwise, input.interpolation ?? otherwise];
  if (sent !== received) {
    refuse(`${describe(input)} is ${sent} in the vertex stage and ${received} in the fragment stage`);
  }
}
