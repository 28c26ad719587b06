/** The lines of one WGSL function, and the temporaries that GLSL's expressions need there. */
import { INT, type Type, VOID } from "../../glsl/mod.ts";
import { BACKEND_LIMITS, UnsupportedProgramError } from "../limits.ts";
import type { ModuleBuilder } from "./module_builder.ts";
import { LocalNames } from "./names.ts";
import { type Basic, immutable, mutable, type Value } from "./value.ts";

/** A deeper expression is split at a `let`. WGSL compilers recurse over it, and an overflow ruins naga for good. */
const MAX_EXPRESSION_DEPTH = 32;

/** Lines that are not yet part of the function, and what writing them returned. */
export interface Captured<T> {
  readonly lines: readonly string[];
  readonly result: T;
}

/** One function under construction. */
export class FunctionBuilder {
  readonly module: ModuleBuilder;
  readonly names: LocalNames;
  #lines: string[] = [];
  #nesting = 0;

  constructor(module: ModuleBuilder) {
    this.module = module;
    this.names = new LocalNames(module.names);
  }

  line(text: string): void {
    this.#lines.push(text);
  }

  /** Adds captured lines at the current level. */
  append(lines: readonly string[]): void {
    for (const line of lines) this.#lines.push(line);
  }

  /** Adds captured lines one level further in. */
  indent(lines: readonly string[]): void {
    for (const line of lines) this.#lines.push(`  ${line}`);
  }

  /** Runs `write` with its lines kept aside. */
  capture<T>(write: () => T): Captured<T> {
    const outer = this.#lines;
    const lines: string[] = this.#lines = [];
    const result = write();
    this.#lines = outer;
    return { lines, result };
  }

  /** Captures what will be the inside of a pair of braces. */
  captureBlock<T>(write: () => T): Captured<T> {
    const { blockNesting } = BACKEND_LIMITS;
    if (++this.#nesting > blockNesting) {
      throw new UnsupportedProgramError(`blocks are nested more deeply than the limit of ${blockNesting}`);
    }
    const captured = this.capture(() => this.names.scope(write));
    this.#nesting--;
    return captured;
  }

  /** `header { ... }`. */
  block<T>(header: string, write: () => T): T {
    const { lines, result } = this.captureBlock(write);
    this.line(header ? `${header} {` : "{");
    this.indent(lines);
    this.line("}");
    return result;
  }

  /** `if condition { ... } else { ... }`, without an empty `else`. */
  branch(condition: Value, then: readonly string[], otherwise: readonly string[]): void {
    this.line(`if ${condition.code} {`);
    this.indent(then);
    if (otherwise.length > 0) this.line("} else {");
    this.indent(otherwise);
    this.line("}");
  }

  assign(target: Value, value: Value): void {
    this.line(`${target.code} = ${value.code};`);
  }

  /** A new `let`. */
  bind<T extends Type>(value: Value<T>, wanted = "tmp"): Value<T> {
    const name = this.names.claim(wanted);
    this.line(`let ${name} = ${value.code};`);
    return immutable(name, value.type);
  }

  /** A new `var` that holds `value`. It also hides a constant from WGSL's compile-time checks. */
  copy<T extends Type>(value: Value<T>, wanted = "tmp"): Value<T> {
    const name = this.names.claim(wanted);
    this.line(`var ${name} = ${value.code};`);
    return mutable(name, value.type);
  }

  /** A new `var` that the caller assigns. */
  variable<T extends Type>(type: T, wanted = "tmp"): Value<T> {
    const name = this.names.claim(wanted);
    this.line(`var ${name}: ${this.module.types.name(type)};`);
    return mutable(name, type);
  }

  /** The value in a form that may be written several times. */
  reusable<T extends Type>(value: Value<T>, wanted?: string): Value<T> {
    return value.simple ? value : this.bind(value, wanted);
  }

  /** The value as it is now, whatever later statements do. */
  snapshot<T extends Type>(value: Value<T>): Value<T> {
    return value.stable ? value : this.bind(value);
  }

  /** The value in a form that leaves room to build on it. */
  shallow<T extends Type>(value: Value<T>): Value<T> {
    return value.depth > MAX_EXPRESSION_DEPTH && value.type !== VOID ? this.bind(value) : value;
  }

  /** The finished function. */
  text(signature: string): string {
    return `${signature} {\n${this.#lines.map((line) => `  ${line}\n`).join("")}}`;
  }
}

/** Declares a support function through a builder, so that it can name the shader's own types. */
export function buildHelper(
  module: ModuleBuilder,
  wanted: string,
  parameters: Readonly<Record<string, Type>>,
  result: Type,
  write: (out: FunctionBuilder, ...parameters: Value[]) => Value,
): string {
  const types = Object.values(parameters).map((type) => module.types.name(type));
  const resultName = module.types.name(result);
  return module.declare("helpers", `${wanted}(${types}) ${resultName}`, wanted, (name) => {
    const out = new FunctionBuilder(module);
    const values = Object.entries(parameters).map(([name, type]) => immutable(out.names.claim(name), type));
    out.line(`return ${write(out, ...values).code};`);
    return out.text(`fn ${name}(${values.map(({ code }, i) => `${code}: ${types[i]}`).join(", ")}) -> ${resultName}`);
  });
}

/** Writes a loop over `0..count - 1`. */
export function countTo(out: FunctionBuilder, count: number, write: (index: Basic) => void): void {
  const name = out.names.claim("i");
  out.block(`for (var ${name} = 0; ${name} < ${count}; ${name}++)`, () => write(mutable(name, INT)));
}
