/**
 * Random expressions whose value GLSL ES 3.00 defines exactly. Every float is a small whole number, because `tame`
 * wraps what is multiplied or stored. Divisors, shifts and indices are masked into range.
 */
import type { Random } from "../../support/random.ts";
import { type Basic, basic, randomBasic, type Scalar, SCALARS, type Type, type Variable } from "./types.ts";

export interface Callee {
  name: string;
  result: Type;
  parameters: (Variable & { direction: "in" | "out" | "inout" })[];
}

/** A part of a variable, whose indices are generated only once it is chosen. */
interface Part {
  type: Type;
  text: () => string;
}

const INT = basic("int");
const BOOL = basic("bool");

export class Expressions {
  /** What may be read. */
  readable: Variable[] = [];
  /** Locals that the current expression may change once each, and does not read: no order of operands can matter. */
  victims: Variable[] = [];
  readonly callees: Callee[] = [];
  /** Calls that the current function may still make. Drivers inline them all. */
  callBudget = 0;

  constructor(readonly random: Random) {}

  /** An expression fit to be stored or multiplied. */
  tamed(type: Type, depth: number): string {
    const text = this.any(type, depth);
    return type.kind === "basic" && type.scalar === "float" ? `tame(${text})` : text;
  }

  any(type: Type, depth: number): string {
    const { random } = this;
    if (depth <= 0 || random.chance(0.1)) return this.#leaf(type, depth);
    const inner = depth - 1;
    const general = random.pick([
      () => type.kind === "basic" && `(${this.any(BOOL, inner)} ? ${this.any(type, inner)} : ${this.any(type, inner)})`,
      () => type.kind === "basic" && `(${this.effect(inner) ?? this.any(INT, 0)}, ${this.any(type, inner)})`,
      () => this.effect(inner, type),
      () => this.#callReturning(type, inner),
      () => this.#construct(type, inner),
    ]);
    return (random.chance(0.45) && general()) ||
      (type.kind === "basic" ? this.#operation(type, inner) : this.#leaf(type, depth));
  }

  /** An assignment or an increment of a victim, if there is one with a part of the wanted type. */
  effect(depth: number, wanted?: Type): string | undefined {
    for (const [i, victim] of this.victims.entries()) {
      const parts = this.parts(victim, depth).filter((part) => !wanted || part.type.name === wanted.name);
      if (parts.length === 0) continue;
      this.victims.splice(i, 1);
      return `(${this.change(this.random.pick(parts), depth)})`;
    }
  }

  change({ type, text }: Part, depth: number): string {
    const { random } = this;
    const target = text();
    if (type.kind !== "basic" || type.scalar === "bool" || random.chance(0.4)) {
      return `${target} = ${this.tamed(type, depth)}`;
    }
    if (random.chance(0.3)) return random.pick([`${target}++`, `${target}--`, `++${target}`, `--${target}`]);
    const operand = random.chance(0.3) ? basic(type.scalar) : type;
    if (type.scalar !== "float" && random.chance(0.2)) {
      return `${target} ${random.pick(["<<", ">>"])}= ${this.#shift(type, depth)}`;
    }
    const operator = random.pick(type.scalar === "float" ? ["+", "-"] : ["+", "-", "*", "&", "|", "^"]);
    return `${target} ${operator}= ${this.tamed(operand, depth)}`;
  }

  /** A call. Its output arguments are different victims; without enough of them there is no call. */
  call(callee: Callee, depth: number): string | undefined {
    const free = [...this.victims];
    const outputs = callee.parameters.map(({ direction, type }) => {
      if (direction === "in") return null;
      const fits = (part: Part) => part.type.name === type.name;
      const index = free.findIndex((victim) => this.parts(victim, 0).some(fits));
      return index < 0 ? undefined : this.random.pick(this.parts(free.splice(index, 1)[0], 0).filter(fits));
    });
    if (outputs.includes(undefined) || this.callBudget-- <= 0) return undefined;
    this.victims = free;
    return `${callee.name}(${
      callee.parameters.map(({ type }, i) => outputs[i]?.text() ?? this.tamed(type, depth)).join(", ")
    })`;
  }

  /** The variable and all its fields, elements, columns and components. */
  parts({ name, type }: Variable, depth: number): Part[] {
    const within = (type: Type, text: () => string): Part[] => {
      const indexed = (length: number) => () => `${text()}[${this.#index(length, depth - 1)}]`;
      if (type.kind === "struct") {
        return [{ type, text }, ...type.fields.flatMap((field) => within(field.type, () => `${text()}.${field.name}`))];
      }
      if (type.kind === "array") return [{ type, text }, ...within(type.element, indexed(type.length))];
      if (type.columns > 1) return [{ type, text }, ...within(basic("float", type.rows), indexed(type.columns))];
      if (type.rows === 1) return [{ type, text }];
      const swizzles = [1, 2, 3, 4].slice(0, type.rows).map((rows) => ({
        type: basic(type.scalar, rows),
        text: () => `${text()}.${this.#distinctLetters(type.rows, rows)}`,
      }));
      return [{ type, text }, { type: basic(type.scalar), text: indexed(type.rows) }, ...swizzles];
    };
    return within(type, () => name);
  }

  literal(type: Type): string {
    const { random } = this;
    if (type.kind !== "basic") {
      return `${type.name}(${this.#members(type).map((member) => this.literal(member)).join(", ")})`;
    }
    const count = type.rows * type.columns;
    if (count > 1) {
      return `${type.name}(${Array.from({ length: count }, () => this.literal(basic(type.scalar))).join(", ")})`;
    }
    if (type.scalar === "bool") return String(random.chance(0.5));
    if (type.scalar === "float") return `(${random.int(-8, 8)}.0)`;
    const bits = random.chance(0.2) ? random.pick([0x7fffffff, 0x80000000, 0xffffffff, 0x9e3779b9]) : random.int(0, 9);
    return `0x${bits.toString(16)}${type.scalar === "uint" ? "u" : ""}`;
  }

  #members(type: Exclude<Type, Basic>): Type[] {
    return type.kind === "array" ? Array(type.length).fill(type.element) : type.fields.map((field) => field.type);
  }

  #distinctLetters(rows: number, count: number): string {
    const letters = [..."xyzw".slice(0, rows)];
    const chosen = Array.from({ length: count }, () => letters.splice(this.random.int(0, letters.length - 1), 1)).join(
      "",
    );
    // Mesa 22 misreads `.yz` and `.yzx` of a block's `vec3`.
    return rows === 3 ? chosen.replace(/^yz/, "zy") : chosen;
  }

  #index(length: number, depth: number): string {
    return depth < -1 || this.random.chance(0.5)
      ? `${this.random.int(0, length - 1)}`
      : `(${this.any(INT, depth)} & 255) % ${length}`;
  }

  #shift({ rows }: Basic, depth: number): string {
    const type = basic(this.random.pick(["int", "uint"] as const), this.random.pick([1, rows]));
    return `(${this.any(type, depth)} & ${type.scalar}(31))`;
  }

  #leaf(type: Type, depth: number): string {
    const parts = this.readable.flatMap((variable) => this.parts(variable, depth)).filter((part) =>
      part.type.name === type.name
    );
    return parts.length > 0 && this.random.chance(0.8) ? this.random.pick(parts).text() : this.literal(type);
  }

  #callReturning(type: Type, depth: number): string | undefined {
    const callees = this.callees.filter(({ result }) => result.name === type.name);
    return callees.length > 0 ? this.call(this.random.pick(callees), depth) : undefined;
  }

  /** An operand of any kind of scalar that converts to `scalar` exactly. */
  #convertible(scalar: Scalar, rows: number, depth: number): string {
    const from = basic(this.random.pick(SCALARS), rows);
    const text = this.tamed(from, depth);
    if (scalar === "uint" && from.scalar === "float") return `abs(${text})`;
    return scalar === "float" && from.scalar.endsWith("int") ? `(${text} & ${from.scalar}(7))` : text;
  }

  #construct(type: Type, depth: number): string {
    const { random } = this;
    if (type.kind !== "basic") {
      return `${type.name}(${this.#members(type).map((member) => this.tamed(member, depth - 1)).join(", ")})`;
    }
    // Mesa 22 folds `mat4x2(1.0)` and `mat4x3(mat3x2(...))` wrongly, and `tame` keeps it from folding.
    if (random.chance(0.2)) {
      const scalar = this.#convertible(type.scalar, 1, depth);
      return `${type.name}(${type.columns > 1 ? `tame(float(${scalar}))` : scalar})`;
    }
    if (type.scalar === "float" && random.chance(0.2)) {
      return `${type.name}(${this.tamed(basic("float", random.int(2, 4), random.int(2, 4)), depth)})`;
    }
    const args = [];
    for (let left = type.rows * type.columns, rows; left > 0; left -= rows) {
      args.push(this.#convertible(type.scalar, rows = random.int(1, 4), type.columns > 1 ? 0 : depth));
    }
    return `${type.name}(${args.join(", ")})`;
  }

  #operation(type: Basic, depth: number): string {
    const { random } = this;
    const { scalar, rows, columns } = type;
    const same = () => this.any(type, depth);
    const tamed = (of: Type) => this.tamed(of, depth);
    const mixed = () => random.chance(0.3) ? basic(scalar) : type;
    const either = (operator: string, write: (of: Type) => string) =>
      random.chance(0.5)
        ? `(${write(type)} ${operator} ${write(mixed())})`
        : `(${write(mixed())} ${operator} ${write(type)})`;
    const inner = random.int(2, 4);
    if (scalar === "bool") return this.#condition(type, depth);

    const options = [
      () => either(random.pick(["+", "-"]), (of) => this.any(of, depth)),
      () => `(-${same()})`,
      () => `(${tamed(type)} * ${tamed(columns > 1 ? basic("float") : mixed())})`,
    ];
    if (columns > 1) {
      return random.pick([
        ...options,
        () => `(${tamed(basic("float", rows, inner))} * ${tamed(basic("float", inner, columns))})`,
        () => `matrixCompMult(${tamed(type)}, ${tamed(type)})`,
        () => `outerProduct(${tamed(basic("float", rows))}, ${tamed(basic("float", columns))})`,
        () => `transpose(${this.any(basic("float", columns, rows), depth)})`,
        () => `((${same()} * 4.0) / ${random.pick(["2.0", `(${type.name}(0.0) + 4.0)`])})`,
      ])();
    }
    options.push(
      () => `${random.pick(["min", "max"])}(${same()}, ${this.any(mixed(), depth)})`,
      () => `clamp(${same()}, ${scalar}(1), ${scalar}(6))`,
      () =>
        `${this.any(basic(scalar, 4), depth)}.${Array.from({ length: rows }, () => random.pick([..."xyzw"])).join("")}`,
    );
    if (scalar === "float") {
      return random.pick([
        ...options,
        () => `${random.pick(["abs", "sign"])}(${same()})`,
        () => `${random.pick(["floor", "ceil", "trunc", "roundEven"])}(${same()} * 0.25)`,
        () => `step(${this.any(mixed(), depth)}, ${same()})`,
        () => `mix(${same()}, ${same()}, ${this.any(basic("bool", rows), depth)})`,
        () => `${random.pick(["faceforward(" + same() + ", ", "reflect("])}${tamed(type)}, ${tamed(type)})`,
        () =>
          rows === 1
            ? `dot(${tamed(basic("float", inner))}, ${tamed(basic("float", inner))})`
            : `(${tamed(basic("float", rows, inner))} * ${tamed(basic("float", inner))})`,
        () =>
          rows === 1
            ? `determinant(${tamed(basic("float", inner, inner))})`
            : `(${tamed(basic("float", inner))} * ${tamed(basic("float", inner, rows))})`,
      ])();
    }
    return random.pick([
      ...options,
      () => either(random.pick(["&", "|", "^"]), tamed),
      () => `(~${same()})`,
      () => `(${same()} ${random.pick(["<<", ">>"])} ${this.#shift(type, depth)})`,
      () =>
        `((${same()} & ${scalar}(65535)) ${random.pick(["/", "%"])} ((${
          tamed(mixed())
        } & ${scalar}(7)) + ${scalar}(1)))`,
    ])();
  }

  #condition(type: Basic, depth: number): string {
    const { random } = this;
    const pair = (of: Type, between: string) => `${this.any(of, depth)}${between}${this.any(of, depth)}`;
    const numbers = basic(random.pick(["float", "int", "uint"] as const), type.rows);
    if (type.rows > 1) {
      const relation = random.pick(["lessThan", "greaterThanEqual", "equal", "notEqual"]);
      return random.chance(0.2) ? `not(${this.any(type, depth)})` : `${relation}(${pair(numbers, ", ")})`;
    }
    const compared = random.chance(0.5) ? random.pick(this.readable).type : randomBasic(random);
    return random.pick([
      () => `(${pair(numbers, random.pick([" < ", " > ", " <= ", " >= "]))})`,
      () => `(${pair(compared, random.pick([" == ", " != "]))})`,
      () => `(${pair(BOOL, random.pick([" && ", " || ", " ^^ "]))})`,
      () => `(${pair(BOOL, random.pick([" && ", " || "]))})`,
      () => `(!${this.any(BOOL, depth)})`,
      () => `${random.pick(["any", "all"])}(${this.any(basic("bool", random.int(2, 4)), depth)})`,
    ])();
  }
}
