/** Assignments and increments, and the places that they write to. */
import {
  type ArithmeticOperator,
  type Assignment,
  type BasicType,
  basicType,
  type Expression,
  type Increment,
} from "../../glsl/mod.ts";
import type { FunctionBuilder } from "../code/function_builder.ts";
import { filled, literal } from "../code/literals.ts";
import { type Basic, element, range, type Value } from "../code/value.ts";
import { component, join, swizzle } from "../code/vectors.ts";
import { dataField } from "./access.ts";
import type { ExpressionWriter } from "./expressions.ts";
import { arithmetic, isNative, rightOperand } from "./operators.ts";

/** Something to assign to: a WGSL reference, or several components of one, which WGSL cannot assign at once. */
export interface Place {
  readonly reference: Value;
  readonly components?: readonly number[];
}

/** Evaluates the indices of an l-value. With `pin`, the place stays the same whatever happens before it is used. */
export function placeOf(writer: ExpressionWriter, target: Expression, pin: boolean): Place {
  switch (target.kind) {
    case "field": {
      const struct = placeOf(writer, target.base, pin).reference;
      return { reference: writer.context.module.types.part(struct, dataField(target)) };
    }
    case "swizzle": {
      const { components } = target;
      const { reference } = placeOf(writer, target.base, pin || components.length > 1);
      return components.length > 1 ? { reference, components } : { reference: swizzle(reference as Basic, components) };
    }
    case "index": {
      const pinned = pin || writer.hasEffects(target.index);
      const { reference, components } = placeOf(writer, target.base, pinned);
      let index = writer.basic(target.index);
      if (components) {
        const { scalar } = index.type;
        index = index.constant
          ? filled(index.type, components[index.constant[0]])
          : element(literal(basicType(scalar, components.length), components), index, index.type);
      }
      return { reference: element(reference, pinned ? writer.out.snapshot(index) : index, target.type) };
    }
    default:
      return { reference: writer.value(target) };
  }
}

/** What a place holds. */
export function load({ reference, components }: Place): Value {
  return components ? swizzle(reference as Basic, components) : reference;
}

/** Writes to a place: `v.xy = a` becomes `v = vec3f(a, v.z)`. */
export function store(out: FunctionBuilder, { reference, components }: Place, value: Value): void {
  if (!components) return out.assign(reference, value);
  const [vector, source] = [reference as Basic, value as Basic];
  const [first] = components;
  if (components.every((target, i) => target === first + i)) {
    const all = range(vector.type.rows);
    const kept = (part: number[]) => part.length > 0 ? [swizzle(vector, part)] : [];
    return out.assign(
      vector,
      join(...kept(all.slice(0, first)), source, ...kept(all.slice(first + components.length))),
    );
  }
  const whole = out.snapshot(source);
  for (const [i, target] of components.entries()) out.assign(component(vector, target), component(whole, i));
}

function update(out: FunctionBuilder, place: Place, operator: ArithmeticOperator, operand: Basic): void {
  const current = load(place) as Basic;
  const { type } = current;
  if (place.components || !isNative(type, operator, operand.type)) {
    return store(out, place, arithmetic(out, current, operator, operand, type));
  }
  out.line(`${current.code} ${operator}= ${rightOperand(out, operator, operand, type.rows).code};`);
}

/** Writes `target = value` or `target += value`. The result means nothing unless `used` is set. */
export function assignment(writer: ExpressionWriter, { target, operator, value }: Assignment, used: boolean): Value {
  const { out } = writer;
  const changes = writer.hasEffects(value);
  const place = placeOf(writer, target, used || changes);
  const source = writer.value(value);
  // The right side may write to the target, so it runs before any part of the target is read.
  const settled = changes && (operator || place.components) ? out.snapshot(source) : source;
  if (operator) update(out, place, operator, settled as Basic);
  else store(out, place, settled);
  return load(place);
}

/** Writes `x++` and its kin. The result means nothing unless `used` is set. */
export function increment(writer: ExpressionWriter, { target, operator, prefix }: Increment, used: boolean): Value {
  const { out } = writer;
  const { kind, scalar } = target.type as BasicType;
  const place = placeOf(writer, target, used);
  const result = used && !prefix ? out.bind(load(place)) : load(place);
  if (kind === "scalar" && scalar !== "float") {
    const { code, operator: isPointee } = place.reference;
    out.line(`${isPointee ? `(${code})` : code}${operator};`);
  } else {
    update(out, place, operator === "++" ? "+" : "-", filled(basicType(scalar), 1));
  }
  return result;
}
