/**
 * Calls of the shader's functions. GLSL copies an `out` argument in and out; a pointer does the same where nothing
 * else can reach the variable during the call, and otherwise it points to a copy.
 *
 * ```glsl
 * swap(local, global);
 * ```
 * ```wgsl
 * var tmp = global;
 * swap(&local, &tmp);
 * global = tmp;
 * ```
 */
import { type Call, containsSampler, type Expression, isBasic, type Variable, VOID } from "../../glsl/mod.ts";
import { rootVariable } from "../../glsl/walk.ts";
import { isOutput } from "../analysis.ts";
import { dataType } from "../code/type_table.ts";
import { type Basic, call, type Value } from "../code/value.ts";
import { convert } from "../code/vectors.ts";
import { isDynamic, type SamplerPath } from "../textures/sampler_paths.ts";
import { samplerPath } from "./access.ts";
import { load, type Place, placeOf, store } from "./assignments.ts";
import type { ExpressionWriter } from "./expressions.ts";

function addressOf(variable: Value): Value {
  return { ...variable, code: variable.code.startsWith("*") ? variable.code.slice(1) : `&${variable.code}` };
}

/** Whether output argument `index` is a local of the parameter's type that the rest of the call leaves alone. */
function isUnshared(writer: ExpressionWriter, { callee, args }: Call, index: number): boolean {
  const arg = args[index];
  if (arg.kind !== "variable" || !writer.locals.has(arg.variable)) return false;
  if (isBasic(arg.type) && arg.type !== callee.parameters[index].type) return false;
  const interferes = (other: Expression, i: number) =>
    i !== index &&
    (writer.hasEffects(other) || (isOutput(callee.parameters[i]) && rootVariable(other) === arg.variable));
  return !args.some(interferes);
}

/** Writes a call. The result means nothing unless `used` is set. */
export function userCall(writer: ExpressionWriter, expression: Call, used: boolean): Value {
  const { out } = writer;
  const { callee, args, type } = expression;
  const values: Value[] = [];
  const samplers = new Map<Variable, SamplerPath>();
  const copies: { readonly place: Place; readonly copy: Value }[] = [];

  for (const [i, parameter] of callee.parameters.entries()) {
    if (containsSampler(parameter.type)) {
      const path = samplerPath(writer, args[i]);
      samplers.set(parameter, path);
      values.push(...path.steps.filter(isDynamic).map(({ index }) => index));
    }
    if (!dataType(parameter.type)) continue;
    if (!isOutput(parameter)) {
      const value = writer.value(args[i]);
      values.push(writer.mustSnapshot(args, i) ? out.snapshot(value) : value);
    } else if (isUnshared(writer, expression, i)) {
      values.push(addressOf(writer.value(args[i])));
    } else {
      const place = placeOf(writer, args[i], true);
      const copy = parameter.direction === "out" ? out.variable(parameter.type) : out.copy(load(place));
      copies.push({ place, copy });
      values.push(addressOf(copy));
    }
  }

  let result = call(writer.functions.nameOf(callee, samplers), type, values);
  if (!used || type === VOID) out.line(`${result.code};`);
  else if (copies.length > 0) result = out.bind(result);
  for (const { place, copy } of copies) {
    const target = place.reference.type;
    store(out, place, isBasic(target) ? convert(copy as Basic, target.scalar) : copy);
  }
  return result;
}
