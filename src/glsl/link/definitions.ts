/** Finds, among the shaders of a stage, the definition for each prototype. */
import { calleesOf, orderByCalls } from "../call_graph.ts";
import { typeConverts } from "../check/conversions.ts";
import type { ShaderUnit } from "../compiled_shader.ts";
import { NOWHERE } from "../diagnostics.ts";
import type { Dialect } from "../dialect.ts";
import { call, construct, reference } from "../nodes.ts";
import type { ShaderFunction, Statement } from "../tree.ts";
import { typeName, VOID } from "../types.ts";
import { refuse } from "./link_error.ts";
import { sameShape } from "./matching.ts";

/** A function as it is matched across shaders, such as `shade(vec3, Light)`. */
export function signatureOf({ name, parameters }: ShaderFunction): string {
  return `${name}(${parameters.map(({ type }) => typeName(type)).join(", ")})`;
}

/** Ends the link because a function that is called has only a prototype. */
export function refuseUndefined(prototype: ShaderFunction): never {
  refuse(`function '${signatureOf(prototype)}' is called, but never defined`);
}

/** The functions that the shaders of a stage define. */
export class Definitions {
  readonly #bySignature = new Map<string, ShaderFunction>();
  readonly #byName: Map<string, ShaderFunction[]>;
  readonly #resolved = new Map<ShaderFunction, ShaderFunction>();

  constructor(units: readonly ShaderUnit[], readonly dialect: Dialect) {
    for (const { functions } of units) {
      const own = functions.filter(({ body }) => body).map((defined) => [signatureOf(defined), defined] as const);
      for (const [signature] of own) {
        if (this.#bySignature.has(signature)) refuse(`function '${signature}' is defined in two shaders`);
      }
      for (const [signature, defined] of own) this.#bySignature.set(signature, defined);
    }
    this.#byName = Map.groupBy(this.#bySignature.values(), ({ name }) => name);
  }

  /** The entry point, if any shader has it. */
  get main(): ShaderFunction | undefined {
    return this.#bySignature.get("main()");
  }

  /** What a call of this function runs; the prototype itself where nothing defines it. */
  resolve(callee: ShaderFunction): ShaderFunction {
    if (callee.body) return callee;
    if (!this.#resolved.has(callee)) this.#resolved.set(callee, this.#exact(callee) ?? this.#adapted(callee) ?? callee);
    return this.#resolved.get(callee)!;
  }

  /** Checks the calls of all the shader's functions, used or not: drivers do that for the shader that has `main`. */
  requireCallees({ functions }: ShaderUnit): void {
    if (functions.every(({ body }) => body)) return;
    const definedCallees = (caller: ShaderFunction) =>
      Array.from(calleesOf(caller), (callee) => this.resolve(callee)).map((each) =>
        each.body ? each : refuseUndefined(each)
      );
    orderByCalls(functions, definedCallees, () => NOWHERE);
  }

  #exact(prototype: ShaderFunction): ShaderFunction | undefined {
    const defined = this.#bySignature.get(signatureOf(prototype));
    if (defined && !this.#fits(prototype, defined)) {
      refuse(`function '${signatureOf(prototype)}' is declared differently in two shaders`);
    }
    return defined;
  }

  /** Implicit conversions reach across shaders too: the prototype gets a body that converts and calls. */
  #adapted(prototype: ShaderFunction): ShaderFunction | undefined {
    const [defined, rival] = this.#byName.get(prototype.name)?.filter((each) => this.#fits(prototype, each)) ?? [];
    if (!defined || rival) return undefined;
    const value = call(
      defined,
      prototype.parameters.map((parameter, i) => {
        const { type } = defined.parameters[i];
        return sameShape(parameter.type, type) ? reference(parameter) : construct(type, [reference(parameter)]);
      }),
    );
    const statement: Statement = value.type === VOID
      ? { kind: "expression", expression: value }
      : { kind: "return", value };
    return { ...prototype, body: [statement] };
  }

  #fits({ returnType, parameters }: ShaderFunction, defined: ShaderFunction): boolean {
    return parameters.length === defined.parameters.length &&
      sameShape(returnType, defined.returnType) && parameters.every(({ type, direction }, i) => {
        const wanted = defined.parameters[i];
        return direction === wanted.direction &&
          (sameShape(type, wanted.type) || (direction === "in" && typeConverts(type, wanted.type, this.dialect)));
      });
  }
}
