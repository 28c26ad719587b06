/** Reshaping scalars and vectors. Constants stay constants, so that callers can tell what WGSL will fold. */
import { basicType, type ScalarKind } from "../../glsl/mod.ts";
import { filled, literal } from "./literals.ts";
import { AXES, type Basic, compose, member, range } from "./value.ts";

/** Some components of a vector. A scalar stands for a vector of one. */
export function swizzle(value: Basic, components: readonly number[]): Basic {
  const { type: { scalar, rows }, constant } = value;
  if (rows === 1) return splat(value, components.length);
  if (components.length === rows && components.every((component, i) => component === i)) return value;
  const type = basicType(scalar, components.length);
  if (constant) return literal(type, components.map((i) => constant[i]));
  return member(value, components.map((i) => AXES[i]).join(""), type);
}

/** One component of a vector. */
export function component(value: Basic, index: number): Basic {
  return swizzle(value, [index]);
}

/** The first `count` components of a vector. */
export function leading(value: Basic, count: number): Basic {
  return swizzle(value, range(count));
}

/** A scalar repeated `rows` times; a vector as it is. */
export function splat(value: Basic, rows: number): Basic {
  if (value.type.kind !== "scalar" || rows === 1) return value;
  const type = basicType(value.type.scalar, rows);
  return value.constant ? filled(type, value.constant[0]) : compose(type, [value]);
}

/** Scalars and vectors of one kind, end to end. */
export function join(...parts: Basic[]): Basic {
  if (parts.length === 1) return parts[0];
  const type = basicType(parts[0].type.scalar, parts.reduce((sum, part) => sum + part.type.rows, 0));
  return parts.every((part) => part.constant)
    ? literal(type, parts.flatMap((part) => part.constant!))
    : compose(type, parts);
}

/** A scalar or vector as four components; the missing ones are those of (0, 0, 0, 1). */
export function widen(value: Basic): Basic {
  const scalar = basicType(value.type.scalar);
  return join(value, ...[0, 0, 0, 1].slice(value.type.rows).map((fill) => filled(scalar, fill)));
}

function convertNumber(value: number, from: ScalarKind, to: ScalarKind): number {
  if (to === "bool") return value === 0 ? 0 : 1;
  if (to === "float") return Math.fround(value);
  const [lowest, highest] = to === "int" ? [-(2 ** 31), 2 ** 31 - 1] : [0, 2 ** 32 - 1];
  const whole = from === "float" ? Math.min(Math.max(value, lowest), highest) : value;
  return to === "int" ? whole | 0 : whole >>> 0;
}

/** A scalar or vector as another kind of scalar. */
export function convert(value: Basic, scalar: ScalarKind): Basic {
  const { type: from, constant } = value;
  if (from.scalar === scalar) return value;
  const type = basicType(scalar, from.rows);
  if (constant) return literal(type, constant.map((number) => convertNumber(number, from.scalar, scalar)));
  return compose(type, [value]);
}
