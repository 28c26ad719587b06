/** Resolves the names that transform feedback records. */
import { createBuiltinVariable } from "../builtins/variables.ts";
import type { FeedbackVarying, TransformFeedback } from "../linked_program.ts";
import type { LinkOptions, ShaderLimits } from "../options.ts";
import { type BasicType, componentCount } from "../types.ts";
import { apiName, leavesOf } from "./leaves.ts";
import { refuse, requireWithin } from "./link_error.ts";
import type { ReachedStage } from "./reach.ts";

type Recorded = Omit<FeedbackVarying, "buffer" | "offset">;

const BYTES_PER_COMPONENT = 4;

/** What the program records, and where in which buffer. */
export function linkFeedback(
  vertex: ReachedStage | undefined,
  options: LinkOptions,
  limits: ShaderLimits,
): TransformFeedback {
  const { feedbackVaryings: names = [], feedbackMode: mode = "interleaved" } = options;
  if (!names.length) return { mode, varyings: [], strides: [] };
  if (!vertex) refuse("transform feedback needs a vertex shader");
  const separate = mode === "separate";
  if (separate) requireWithin(names.length, limits.maxTransformFeedbackSeparateAttribs, "separate feedback varyings");
  const limit = separate
    ? limits.maxTransformFeedbackSeparateComponents
    : limits.maxTransformFeedbackInterleavedComponents;
  const varyings: FeedbackVarying[] = [];
  const strides: number[] = [];
  for (const name of names) {
    const recorded = resolve(vertex, name);
    if (varyings.some((earlier) => overlap(earlier, recorded))) refuse(`transform feedback records '${name}' twice`);
    const buffer = separate ? varyings.length : 0;
    const offset = strides[buffer] ?? 0;
    strides[buffer] = offset + BYTES_PER_COMPONENT * recorded.size * componentCount(recorded.type);
    requireWithin(strides[buffer] / BYTES_PER_COMPONENT, limit, "components in a transform feedback buffer");
    varyings.push({ ...recorded, buffer, offset });
    vertex.kept.add(recorded.variable);
  }
  return { mode, varyings, strides };
}

function overlap(a: Recorded, b: Recorded): boolean {
  return a.variable.name === b.variable.name && a.path.every((step, i) => step === (b.path[i] ?? step));
}

function resolve(vertex: ReachedStage, name: string): Recorded {
  const [, leafName = name, subscript] = /^(.*)\[(\d+)\]$/.exec(name) ?? [];
  const outputs = vertex.declared("out");
  // These two may be recorded even where the shader never names them.
  if (name === "gl_Position" || name === "gl_PointSize") {
    outputs.push(createBuiltinVariable(name, vertex.merged.dialect)!);
  }
  for (const variable of outputs.filter((output) => name.startsWith(apiName(output)))) {
    const leaf = leavesOf(apiName(variable), variable.type).find((each) => each.name === leafName);
    if (!leaf) continue;
    const { path, size, isArray } = leaf;
    const type = leaf.element as BasicType;
    if (subscript === undefined) return { name, variable, path, type, size, isArray };
    if (isArray && +subscript < size) {
      return { name, variable, path: [...path, +subscript], type, size: 1, isArray: false };
    }
  }
  refuse(`transform feedback names '${name}', which is not an output of the vertex stage`);
}
