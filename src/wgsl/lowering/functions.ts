/** Writes a stage's functions. One with sampler parameters is written once for each set of samplers that it gets. */
import { INT, type LinkedStage, type ShaderFunction, type Variable, VOID } from "../../glsl/mod.ts";
import { analyse, isOutput } from "../analysis.ts";
import { FunctionBuilder } from "../code/function_builder.ts";
import { dataType } from "../code/type_table.ts";
import { immutable, mutable, pointee } from "../code/value.ts";
import type { StageContext } from "../stage_context.ts";
import { isDynamic, type SamplerPath } from "../textures/sampler_paths.ts";
import { zero } from "./constants.ts";
import { ExpressionWriter } from "./expressions.ts";
import { StatementWriter } from "./statements.ts";

interface Instance {
  readonly name: string;
  readonly samplers: ReadonlyMap<Variable, SamplerPath>;
}

/** The WGSL functions that the shader's functions become. */
export class FunctionInstances {
  readonly #context: StageContext;
  readonly #shader: LinkedStage;
  readonly #names: ReadonlyMap<ShaderFunction, string>;
  readonly #instances = new Map<ShaderFunction, Map<string, Instance>>();

  constructor(context: StageContext, shader: LinkedStage) {
    this.#context = context;
    this.#shader = shader;
    this.#names = new Map(shader.functions.map((owner) => [owner, context.module.names.claim(owner.name)]));
  }

  /** The name to call `callee` by with these samplers. Asking for it makes the function part of the module. */
  nameOf(callee: ShaderFunction, samplers: ReadonlyMap<Variable, SamplerPath>): string {
    const paths = [...samplers.values()];
    const key = paths.map(({ owner, steps }) => [owner.name, ...steps.map((step) => isDynamic(step) ? "" : step)]).join(
      ";",
    );
    const instances = this.#instances.get(callee) ?? new Map<string, Instance>();
    if (!instances.has(key)) {
      const name = instances.size === 0
        ? this.#names.get(callee)!
        : this.#context.module.names.claim(`${callee.name}_${paths[0].owner.name}`);
      this.#instances.set(callee, instances.set(key, { name, samplers }));
    }
    return instances.get(key)!.name;
  }

  /** Writes `main` and all that it reaches, and returns its name. Callers go first, to make their callees known. */
  writeAll(): string {
    const main = this.nameOf(this.#shader.main, new Map());
    const texts = this.#shader.functions.toReversed().map((owner) =>
      [...this.#instances.get(owner)?.values() ?? []].map((instance) => this.#write(owner, instance))
    );
    for (const text of texts.reverse().flat()) this.#context.module.add("functions", text);
    return main;
  }

  #write(owner: ShaderFunction, { name, samplers }: Instance): string {
    const { module } = this.#context;
    const out = new FunctionBuilder(module);
    const expressions = new ExpressionWriter(this.#context, analyse(this.#shader), this, out);
    const parameters = owner.parameters.flatMap((parameter) => [
      ...samplers.has(parameter) ? declareSamplerIndices(expressions, parameter, samplers.get(parameter)!) : [],
      ...declareParameter(expressions, parameter),
    ]);
    if (owner === this.#shader.main) {
      for (const [global, initializer] of this.#context.lateInitializers) {
        out.assign(global, expressions.value(initializer));
      }
    }
    new StatementWriter(expressions, owner.returnType).functionBody(owner.body!);
    const result = owner.returnType === VOID ? "" : ` -> ${module.types.name(owner.returnType)}`;
    return out.text(`fn ${name}(${parameters.join(", ")})${result}`);
  }
}

/** The indices of a sampler's path that are known only at run time arrive as parameters. */
function declareSamplerIndices(writer: ExpressionWriter, parameter: Variable, { owner, steps }: SamplerPath): string[] {
  const renamed = steps.map((step) =>
    isDynamic(step) ? { ...step, index: immutable(writer.out.names.claim(`${parameter.name}_index`), INT) } : step
  );
  writer.samplerParameters.set(parameter, { owner, steps: renamed });
  return renamed.filter(isDynamic).map(({ index }) => `${index.code}: i32`);
}

function declareParameter({ out, locals, analysis }: ExpressionWriter, parameter: Variable): string[] {
  const type = dataType(parameter.type);
  if (!type) return [];
  const name = out.names.claim(parameter.name);
  const typeName = out.module.types.name(type);
  if (isOutput(parameter)) {
    locals.set(parameter, pointee(name, type));
    if (parameter.direction === "out") out.assign(pointee(name, type), zero(out.module, type));
    return [`${name}: ptr<function, ${typeName}>`];
  }
  if (!analysis.assigned.has(parameter)) {
    locals.set(parameter, immutable(name, type));
    return [`${name}: ${typeName}`];
  }
  const argument = out.names.claim(`${name}_in`);
  out.line(`var ${name} = ${argument};`);
  locals.set(parameter, mutable(name, type));
  return [`${argument}: ${typeName}`];
}
