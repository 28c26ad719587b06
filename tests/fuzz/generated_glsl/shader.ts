/** Random GLSL ES 3.00 programs that sum a hash of all that they compute, and draw it as one colour for each pixel. */
import type { Random } from "../../support/random.ts";
import { type Callee, Expressions } from "./expressions.ts";
import { basic, MATRICES, nameSource, randomType, type Type, type Variable } from "./types.ts";

const INT = basic("int");
const BOOL = basic("bool");
const HEAD = "#version 300 es\nprecision highp float;\nprecision highp int;\n";
const COLOR = "vec4((uvec4(checksum) >> uvec4(0, 8, 16, 24)) & 255u) / 255.0";

const TAME = [
  ...[1, 2, 3, 4].map((rows) => basic("float", rows).name).map((type) =>
    `${type} tame(${type} x) { return mod(x, 16.0) - 8.0; }`
  ),
  ...MATRICES.map(({ name, columns }) =>
    `${name} tame(${name} m) { return ${name}(${repeat(columns, (i) => `tame(m[${i}])`).join(", ")}); }`
  ),
].join("\n");

function repeat<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, i) => make(i));
}

/** Every scalar in a variable, as a `uint`. */
function scalarsOf(text: string, type: Type): string[] {
  if (type.kind === "struct") return type.fields.flatMap((field) => scalarsOf(`${text}.${field.name}`, field.type));
  if (type.kind === "array") return repeat(type.length, (i) => scalarsOf(`${text}[${i}]`, type.element)).flat();
  if (type.rows === 1) return [`uint(int(${text}))`];
  const part = basic(type.scalar, type.columns > 1 ? type.rows : 1);
  return repeat(type.columns > 1 ? type.columns : type.rows, (i) => scalarsOf(`${text}[${i}]`, part)).flat();
}

/** Where a statement stands. */
interface Surroundings {
  depth: number;
  inLoop?: boolean;
  canBreak?: boolean;
  result?: Type;
}

class ShaderGenerator {
  readonly #expressions: Expressions;
  readonly #name: () => string;
  readonly #structs: Type[] = [];
  #scope: Variable[] = [{ name: "seed", type: basic("int", 2) }];

  constructor(readonly random: Random) {
    this.#expressions = new Expressions(random);
    this.#name = nameSource(random);
  }

  /** The declarations, and `void run()`. */
  generate(): string {
    const { random } = this;
    const declare = ({ name, type }: Variable) => `${type.name} ${name}`;
    const lines = ["ivec2 seed;", "uint checksum = 0u;", TAME];
    for (let count = random.int(0, 2); count > 0; count--) {
      const struct = { kind: "struct" as const, name: this.#name(), fields: this.#variables(1, 3) };
      lines.push(`struct ${struct.name} { ${struct.fields.map(declare).join("; ")}; };`);
      this.#structs.push(struct);
    }
    const [uniforms, members, constants, globals] = [[1, 4], [1, 4], [0, 2], [0, 2]].map(([low, high]) =>
      this.#variables(low, high)
    );
    const order = () => random.pick(["", "layout(row_major) "]);
    lines.push(
      ...uniforms.map((uniform) => `uniform ${declare(uniform)};`),
      `layout(std140) uniform Block { ${members.map((member) => order() + declare(member)).join("; ")}; };`,
      ...constants.map((constant) => `const ${declare(constant)} = ${this.#expressions.literal(constant.type)};`),
      ...globals.map((global) => `${declare(global)} = ${this.#expressions.literal(global.type)};`),
    );
    this.#scope.push(...uniforms, ...members, ...constants, ...globals);
    lines.push(...repeat(random.int(0, 3), () => this.#function()));
    // Only `run` writes to globals, so no call in an expression changes what the rest of it reads.
    for (const global of globals) global.writable = true;
    this.#expressions.callBudget = 5;
    lines.push(`void run() {\n${this.#block({ depth: 2 }, random.int(4, 8))}\n${this.#hash(globals)}\n}`);
    return lines.join("\n");
  }

  #variables(low: number, high: number): Variable[] {
    return repeat(
      this.random.int(low, high),
      () => ({ name: this.#name(), type: randomType(this.random, this.#structs) }),
    );
  }

  /** Sums commute, so the order of calls does not matter; how often each runs does. */
  #hash(variables: Variable[]): string {
    const terms = variables.flatMap(({ name, type }) => scalarsOf(name, type));
    return `checksum += ${
      [...terms, "1u"].map((term) => `${term} * ${this.random.int(1, 2 ** 30) * 2 + 1}u`).join(" + ")
    };`;
  }

  #function(): string {
    const { random } = this;
    const outer = this.#scope;
    const result = random.chance(0.6)
      ? basic(random.pick(["int", "bool", "float"] as const))
      : randomType(random, this.#structs);
    const parameters = this.#variables(0, 3).map((variable): Callee["parameters"][number] => {
      const direction = random.pick(["in", "in", "out", "inout"] as const);
      const type = direction === "in" ? variable.type : basic(random.pick(["int", "float"] as const), random.int(1, 2));
      return { ...variable, type, direction, writable: true, local: true };
    });
    const outputs = parameters.filter(({ direction }) => direction === "out");
    const start = outputs.map(({ name, type }) => `${name} = ${this.#expressions.literal(type)};`);
    this.#scope = [...outer, ...parameters];
    this.#expressions.callBudget = 1;
    const body = [...start, this.#block({ depth: 1, result }, random.int(1, 3)), `return ${this.#expression(result)};`];
    this.#scope = outer;
    const name = this.#name();
    this.#expressions.callees.push({ name, result, parameters });
    const list = parameters.map(({ direction, type, name }) => `${direction} ${type.name} ${name}`);
    return `${result.name} ${name}(${list.join(", ")}) {\n${body.join("\n")}\n}`;
  }

  /** Starts a full expression, which does not read `hidden`. */
  #begin(hidden?: Variable, share = 0.25): Expressions {
    const others = this.#scope.filter((variable) => variable !== hidden);
    const victims = others.filter(({ local, writable }) => local && writable && this.random.chance(share));
    return Object.assign(this.#expressions, {
      victims,
      readable: others.filter((variable) => !victims.includes(variable)),
    });
  }

  #expression(type: Type): string {
    return this.#begin().tamed(type, this.random.int(1, 3));
  }

  #block(around: Surroundings, count = this.random.int(1, 3), extra: Variable[] = []): string {
    const outer = this.#scope;
    this.#scope = [...outer, ...extra];
    const statements = repeat(count, () => this.#statement(around));
    statements.push(this.#hash(this.#scope.slice(outer.length)));
    this.#scope = outer;
    return statements.join("\n");
  }

  #statement(around: Surroundings): string {
    const { random } = this;
    const choice = random.int(0, around.depth > 0 ? 11 : 7);
    const inner = { ...around, depth: around.depth - 1 };
    const writable = this.#scope.filter((variable) => variable.writable);
    const { callees } = this.#expressions;
    if (choice >= 3 && choice <= 5 && writable.length > 0) {
      const target = random.pick(writable);
      const expressions = this.#begin(target);
      return `${expressions.change(random.pick(expressions.parts(target, 2)), 2)};`;
    }
    if (choice === 6 && callees.length > 0) {
      return `${this.#begin(undefined, 0.8).call(random.pick(callees), 1) ?? ""};`;
    }
    if (choice === 7 && (around.canBreak || around.result)) {
      return `if (${this.#expression(BOOL)}) ${this.#jump(around)}`;
    }
    if (choice === 8 || choice === 9) {
      const links = repeat(
        random.pick([1, 1, 2, 3]),
        () => `if (${this.#expression(BOOL)}) {\n${this.#block(inner)}\n}`,
      );
      return links.join(" else ") + (random.chance(0.5) ? ` else {\n${this.#block(inner)}\n}` : "");
    }
    if (choice === 10) return this.#loop({ ...inner, inLoop: true, canBreak: true });
    if (choice === 11) return this.#switch({ ...inner, canBreak: true });
    const [variable] = this.#variables(1, 1);
    const initializer = this.#expression(variable.type);
    this.#scope.push({ ...variable, writable: true, local: true });
    return `${variable.type.name} ${variable.name} = ${initializer};`;
  }

  #jump({ inLoop, canBreak, result }: Surroundings): string {
    const words = [...inLoop ? ["continue"] : [], ...canBreak ? ["break"] : [], ...result ? ["return"] : []];
    const word = this.random.pick(words);
    return word === "return" ? `return ${this.#expression(result!)};` : `${word};`;
  }

  #loop(around: Surroundings): string {
    const { random } = this;
    const [counter, turns] = [this.#name(), random.int(1, 4)];
    const also = random.chance(0.3) ? ` && ${this.#expression(BOOL)}` : "";
    const step = this.#begin().effect(1);
    const body = `{\n${this.#block(around, undefined, [{ name: counter, type: INT }])}\n}`;
    return random.pick([
      `for (int ${counter} = 0; ${counter} < ${turns}${also}; ${counter}++${step ? `, ${step}` : ""}) ${body}`,
      `{ int ${counter} = 0; while (${counter}++ < ${turns}${also}) ${body} }`,
      `{ int ${counter} = 0; do ${body} while (++${counter} < ${turns}${also}); }`,
    ]);
  }

  #switch(around: Surroundings): string {
    const { random } = this;
    const labels = ["case 0:", "case 1:", "case 2:", "case 3:", "default:"];
    const selector = this.#expression(INT);
    const clauses = repeat(random.int(1, 5), () => {
      const [label] = labels.splice(random.int(0, labels.length - 1), 1);
      return `${label} {\n${this.#block(around, random.int(0, 2))}\n} ${random.chance(0.5) ? "break;" : ""}`;
    });
    return `switch ((${selector} & 255) % 5) {\n${clauses.join("\n")}\n}`;
  }
}

/** A program whose work is in one of its stages. It has the attribute `position` and the uniform block `Block`. */
export function generateProgram(random: Random): { vertex: string; fragment: string } {
  const work = new ShaderGenerator(random).generate();
  const vertex = (rest: string, main: string) =>
    `${HEAD}in vec4 position;\n${rest}\nvoid main() { gl_Position = position; ${main} }`;
  const fragment = (rest: string, main: string) =>
    `${HEAD}out vec4 color;\n${rest}\nvoid main() { ${main} color = ${COLOR}; }`;
  if (random.chance(0.7)) {
    return { vertex: vertex("", ""), fragment: fragment(work, "seed = ivec2(gl_FragCoord.xy); run();") };
  }
  return {
    vertex: vertex(
      `flat out uint total;\n${work}`,
      "seed = ivec2(position.xy) + gl_VertexID; run(); total = checksum;",
    ),
    fragment: fragment("flat in uint total;", "uint checksum = total;"),
  };
}
