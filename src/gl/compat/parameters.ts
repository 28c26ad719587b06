/**
 * What the `{f,i}` and `{f,i}v` families such as `glLight*` share: a table says what each `pname` is.
 * @module
 */
import { type NumberOutput, type Numbers, requireArray, writeNumbers } from "../arguments.ts";
import { invalidValue, unknownEnum } from "../errors.ts";
import type { GLState } from "../state.ts";

const LARGEST_INT = 2 ** 31 - 1;

/** One `pname` of an object of type `T`. */
export interface Parameter<T> {
  /** 1 where absent. */
  readonly count?: number;
  /** As integers, its components span -1..1. */
  readonly color?: boolean;
  get(object: T, gl: GLState): number | boolean | readonly number[];
  /** Refuses a bad value. It may keep `values`. */
  set(object: T, values: number[], gl: GLState): void;
}

/** The parameters of one family. */
export class Parameters<T> {
  readonly #what: string;
  readonly #table: Readonly<Record<number, Parameter<T>>>;

  constructor(what: string, table: Readonly<Record<number, Parameter<T>>>) {
    this.#what = what;
    this.#table = table;
  }

  #find(pname: number): Parameter<T> {
    if (!(pname in this.#table)) throw unknownEnum(this.#what, pname);
    return this.#table[pname];
  }

  /** The forms that take one value. */
  setScalar(gl: GLState, object: T, pname: number, value: number): void {
    const parameter = this.#find(pname);
    if ((parameter.count ?? 1) > 1) throw unknownEnum(`${this.#what} with one value`, pname);
    parameter.set(object, [value], gl);
  }

  /** The forms that take an array. */
  setVector(gl: GLState, object: T, pname: number, params: Numbers, type: "f" | "i"): void {
    const parameter = this.#find(pname);
    parameter.set(object, readValues(params, parameter.count ?? 1, type === "i" && parameter.color), gl);
  }

  /** The getters. */
  get(gl: GLState, object: T, pname: number, params: NumberOutput, type: "f" | "i"): void {
    const parameter = this.#find(pname);
    const value = parameter.get(object, gl);
    writeValues(params, typeof value === "object" ? value : [+value], type, parameter.color);
  }
}

/** Copies `count` values; `integerColor` maps the range of `GLint` to -1..1. */
export function readValues(params: Numbers, count: number, integerColor = false): number[] {
  requireArray("params", params, count);
  const values = [];
  for (let i = 0; i < count; i++) values.push(integerColor ? (params[i] | 0) / LARGEST_INT : +params[i]);
  return values;
}

/** Writes values as floats or as the nearest integers. */
export function writeValues(params: NumberOutput, values: readonly number[], type: "f" | "i", color = false): void {
  const toInteger = (value: number): number =>
    Math.max(-LARGEST_INT - 1, Math.min(Math.round(color ? value * LARGEST_INT : value), LARGEST_INT));
  writeNumbers("params", params, type === "i" ? values.map(toInteger) : values);
}

type KeyOf<T, V> = { [K in keyof T]: T[K] extends V ? K : never }[keyof T];

function field<T, V extends number | boolean | number[]>(
  key: KeyOf<T, V>,
  convert: (values: number[], gl: GLState) => V,
): Parameter<T> {
  return { get: (object) => object[key] as V, set: (object, values, gl) => (object[key] as V) = convert(values, gl) };
}

/** A number within a range. */
export function numberField<T>(key: KeyOf<T, number>, least = -Infinity, most = Infinity): Parameter<T> {
  return field<T, number>(key, ([value]) => {
    if (value < least || value > most) throw invalidValue(`${String(key)} cannot be ${value}`);
    return value;
  });
}

/** One of these enums. */
export function enumField<T>(key: KeyOf<T, number>, choices: readonly number[]): Parameter<T> {
  return field<T, number>(key, ([value]) => requireChoice(String(key), value, choices));
}

/** True or false. */
export function booleanField<T>(key: KeyOf<T, boolean>): Parameter<T> {
  return field<T, boolean>(key, ([value]) => value !== 0);
}

/** `count` numbers, which `convert` may change on their way in. */
export function vectorField<T>(
  key: KeyOf<T, number[]>,
  count: number,
  convert: (values: number[], gl: GLState) => number[] = (values) => values,
): Parameter<T> {
  return { ...field<T, number[]>(key, convert), count };
}

/** An RGBA colour. */
export function colorField<T>(key: KeyOf<T, number[]>, convert?: (values: number[]) => number[]): Parameter<T> {
  return { ...vectorField(key, 4, convert), color: true };
}

/** Gives back an enum that is one of the choices. */
export function requireChoice(what: string, value: number, choices: readonly number[]): number {
  if (!choices.includes(value)) throw unknownEnum(what, value);
  return value;
}
