/**
 * Samplers are no values in WGSL, so an expression that holds some is followed at compile time: to a uniform and the
 * way into it. Only array indices may be left for run time, and a `switch` then picks the binding.
 */
import { type SamplerType, type UniformVariable, VOID } from "../../glsl/mod.ts";
import type { FunctionBuilder } from "../code/function_builder.ts";
import { int } from "../code/literals.ts";
import { type Basic, immutable, infix, type Value } from "../code/value.ts";
import type { SamplerSlot } from "../program_layout.ts";
import type { StageContext } from "../stage_context.ts";
import type { SamplerEmulation } from "../variant.ts";

/** An index that is known only at run time, as an `i32`, and the length of its array. */
export interface DynamicStep {
  readonly index: Basic;
  readonly length: number;
}

/** The way from a uniform to a sampler, or to a struct or an array that holds some. */
export interface SamplerPath {
  readonly owner: UniformVariable;
  readonly steps: readonly (number | DynamicStep)[];
}

/** One sampler slot as the code sees it. */
export interface BoundSampler {
  readonly type: SamplerType;
  readonly emulation: SamplerEmulation;
  readonly texture: Value;
  /** Declared on first use. */
  readonly sampler: () => Value;
}

/** Whether the step is left for run time. */
export function isDynamic(step: number | DynamicStep): step is DynamicStep {
  return typeof step !== "number";
}

function textureTypeName({ viewDimension, sampleType, target }: SamplerSlot): string {
  const dimension = viewDimension.replace("-", "_");
  if (sampleType === "depth") return `texture_depth_${dimension}`;
  const texel = { float: "f32", sint: "i32", uint: "u32" }[sampleType];
  return `texture_${target.startsWith("2d-ms") ? "multisampled_" : ""}${dimension}<${texel}>`;
}

function bindSlot({ module, program, layout, variant }: StageContext, index: number): BoundSampler {
  const slot = layout.samplers[index];
  const uniform = program.uniforms[slot.uniform];
  const type = uniform.type as SamplerType;
  const wanted = uniform.isArray ? uniform.name.replace(/0]$/, `${slot.element}`) : uniform.name;
  const texture = module.resource(slot.textureBinding, wanted, (name) => `var ${name}: ${textureTypeName(slot)}`);
  const declareSampler = (name: string) => `var ${name}: ${type.shadow ? "sampler_comparison" : "sampler"}`;
  return {
    type,
    emulation: variant.samplers[index] ?? {},
    texture: immutable(texture, type),
    sampler: () => immutable(module.resource(slot.samplerBinding, `${texture}_sampler`, declareSampler), VOID),
  };
}

/** The slots that a path may lead to, each with the number that the path's run-time indices then add up to. */
function candidates({ program, layout }: StageContext, { owner, steps }: SamplerPath): [number, number][] {
  return layout.samplers.flatMap(({ uniform, element }, slot): [number, number][] => {
    if (program.uniforms[uniform].owner !== owner) return [];
    const path = [...program.uniforms[uniform].path, element];
    if (!steps.every((step, i) => isDynamic(step) || step === path[i])) return [];
    return [[
      slot,
      steps.reduce<number>((label, step, i) => isDynamic(step) ? label * step.length + path[i] : label, 0),
    ]];
  });
}

/**
 * Writes `use` for the sampler at the end of a path: once, or in each case of a `switch`, where an index out of range
 * takes the last. `use` gets `operands` in a form that it may write as often as it likes.
 */
export function withSampler(
  context: StageContext,
  out: FunctionBuilder,
  path: SamplerPath,
  operands: readonly Basic[],
  use: (sampler: BoundSampler, operands: readonly Basic[]) => Basic,
): Basic {
  const slots = candidates(context, path);
  if (slots.length === 1) return use(bindSlot(context, slots[0][0]), operands);
  const shared = operands.map((operand) => out.reusable(operand));
  const [first, ...rest] = path.steps.filter(isDynamic);
  const selector = rest.reduce(
    (sum, { index, length }) => infix(infix(sum, "*", int(length)), "+", index),
    first.index,
  );
  const cases = slots.map(([slot]) => out.capture(() => use(bindSlot(context, slot), shared)));
  const texel = out.variable(cases[0].result.type, "texel");
  out.block(`switch ${selector.code}`, () => {
    for (const [i, { lines, result }] of cases.entries()) {
      out.block(i < cases.length - 1 ? `case ${slots[i][1]}` : "default", () => {
        out.append(lines);
        out.assign(texel, result);
      });
    }
  });
  return texel;
}
