/** Function calls: finds the overload, converts the arguments and builds the node. */
import { explainMissingFunction } from "../builtins/functions.ts";
import type { BuiltinSignature } from "../builtins/signature.ts";
import { fail } from "../diagnostics.ts";
import { type Dialect, versionName } from "../dialect.ts";
import { NEVER } from "../features.ts";
import * as nodes from "../nodes.ts";
import { explainWord } from "../parse/keywords.ts";
import type { Token } from "../preprocess/lexer.ts";
import type { Expression, ShaderFunction } from "../tree.ts";
import { componentCount, sameType, type Type, typeName } from "../types.ts";
import type { Checker } from "./checker.ts";
import { tryConvert, typeConverts } from "./conversions.ts";
import { checkWritable } from "./lvalues.ts";

/** What overloads of the shader and of the language have in common. */
interface Overload {
  readonly parameters: readonly { readonly type: Type; readonly direction?: "in" | "out" | "inout" }[];
}

/** A call of the function that `at` names. */
export function checkCall(checker: Checker, at: Token, args: readonly Expression[]): Expression {
  const { dialect } = checker;
  const item = checker.scope.find(checker.keyOf(at.text, "functions"));
  if (item && item.kind !== "functions") fail(at, `'${at.text}' is not a function`);
  const own = item?.overloads ?? [];
  // Up to GLSL 1.20 a shader's function hides every built-in one of its name; later it adds to them.
  const builtins = own.length && !dialect.since(130, 100) ? [] : checker.builtinFunction(at.text);
  if (!own.length && !builtins.length) checker.undeclared(at, explainMissing(at.text, dialect));
  const chosen: ShaderFunction | BuiltinSignature | undefined = exactOverload(own, args) ??
    exactOverload(builtins, args) ?? closestOverload(own, args, dialect, at, dialect.since(400, NEVER)) ??
    closestOverload(builtins, args, dialect, at, true);
  if (!chosen) checker.undeclared(at, `no overload of '${at.text}' takes (${spellTypes(args)})`);
  const converted = args.map((arg, i) => {
    const { type, direction = "in" } = chosen.parameters[i];
    if (direction === "in") return tryConvert(arg, type, dialect)!;
    checkWritable(checker, arg, at);
    return arg;
  });
  const callee = own.find((overload) => overload === chosen);
  if (!callee) return buildBuiltinCall(checker, at, chosen as BuiltinSignature, converted);
  if (checker.currentFunction) checker.calls.get(checker.currentFunction)!.add(callee);
  return nodes.call(callee, converted);
}

function explainMissing(name: string, dialect: Dialect): string {
  const explanation = explainMissingFunction(name, dialect) ?? explainWord(name, dialect);
  if (explanation) return explanation;
  const where = `a ${dialect.stage} shader of ${versionName(dialect.version, dialect.es)}`;
  return `function '${name}' is not declared${/^(tex|shadow\d)/.test(name) ? `, nor built into ${where}` : ""}`;
}

function spellTypes(values: readonly { type: Type }[]): string {
  return values.map(({ type }) => typeName(type)).join(", ");
}

/** The overload whose parameters have exactly the types of these values. */
export function exactOverload<T extends Overload>(
  overloads: readonly T[],
  args: readonly { type: Type }[],
): T | undefined {
  return overloads.find(({ parameters }) =>
    parameters.length === args.length && parameters.every(({ type }, i) => sameType(type, args[i].type))
  );
}

/** The overload that implicit conversions reach. Among several, `ranked` lets one win that converts no more. */
function closestOverload<T extends Overload>(
  overloads: readonly T[],
  args: readonly Expression[],
  dialect: Dialect,
  at: Token,
  ranked: boolean,
): T | undefined {
  const matches = overloads.filter(({ parameters }) =>
    parameters.length === args.length && parameters.every(({ type, direction = "in" }, i) => {
      const [from, to] = direction === "in" ? [args[i].type, type] : [type, args[i].type];
      return sameType(from, to) || (direction !== "inout" && typeConverts(from, to, dialect));
    })
  );
  if (matches.length <= 1) return matches[0];
  const exact = (overload: T, i: number) => +sameType(overload.parameters[i].type, args[i].type);
  const beats = (a: T, b: T) =>
    args.every((_, i) => exact(a, i) >= exact(b, i)) && args.some((_, i) => exact(a, i) > exact(b, i));
  const best = matches.reduce((a, b) => beats(b, a) ? b : a);
  if (ranked && matches.every((other) => other === best || beats(best, other))) return best;
  fail(at, `the call of '${at.text}' with (${spellTypes(args)}) is ambiguous`);
}

function buildBuiltinCall(checker: Checker, at: Token, signature: BuiltinSignature, args: Expression[]): Expression {
  const { name, returnType, offsetArgument } = signature;
  checker.builtinCalls++;
  if (offsetArgument) checkTexelOffset(checker.dialect, at, args[offsetArgument]);
  if (name === "fma") return nodes.binary(returnType, "+", nodes.binary(returnType, "*", args[0], args[1]), args[2]);
  if (name === "ftransform") {
    const [matrix, vertex] = ["gl_ModelViewProjectionMatrix", "gl_Vertex"].map((v) => checker.builtinVariable(v)!);
    checker.used.add(matrix).add(vertex);
    return nodes.binary(returnType, "*", nodes.reference(matrix), nodes.reference(vertex));
  }
  if (name.startsWith("noise")) {
    // GLSL 4.40 defines the noise functions as zero, and as never constant.
    return nodes.sequence(args[0], nodes.constant(returnType, new Array(componentCount(returnType)).fill(0)));
  }
  return nodes.builtinCall(returnType, name, args);
}

function checkTexelOffset({ limits }: Dialect, at: Token, offset: Expression): void {
  const [low, high] = [limits.minProgramTexelOffset, limits.maxProgramTexelOffset];
  if (offset.kind !== "constant") fail(at, `the offset of '${at.text}' must be a constant expression`);
  if (offset.value.some((x) => x < low || x > high)) {
    fail(at, `the offset of '${at.text}' must be in ${low} to ${high}`);
  }
}
