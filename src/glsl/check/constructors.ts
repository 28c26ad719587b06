/** Constructors of basic types, structs and arrays. */
import { fail, type Position } from "../diagnostics.ts";
import { construct } from "../nodes.ts";
import type { Expression } from "../tree.ts";
import {
  type ArrayType,
  arrayType,
  type BasicType,
  componentCount,
  containsSampler,
  isBasic,
  type StructType,
  type Type,
  typeName,
  UNSIZED,
} from "../types.ts";
import type { Checker } from "./checker.ts";
import { convert } from "./conversions.ts";
import { checkTypeSize, completeArrayType } from "./type_specifiers.ts";

/** `type(args)`. */
export function checkConstructor(checker: Checker, at: Position, type: Type, args: readonly Expression[]): Expression {
  if (!args.length) fail(at, `the constructor of '${typeName(type)}' needs arguments`);
  if (type.kind === "array" || type.kind === "struct") return constructComposite(checker, at, type, args);
  if (!isBasic(type)) fail(at, `'${type.name}' has no constructor`);
  checkComponents(checker, at, type, args);
  return construct(type, args);
}

function constructComposite(
  checker: Checker,
  at: Position,
  written: ArrayType | StructType,
  args: readonly Expression[],
): Expression {
  const type = written.kind === "struct" ? written : arrayType(
    completeArrayType(written.element, args[0].type),
    written.length === UNSIZED ? args.length : written.length,
  );
  const name = typeName(type);
  if (type.kind === "array") checker.dialect.require("arrays as values", at);
  if (containsSampler(type)) fail(at, `cannot construct '${name}': samplers have no value`);
  checkTypeSize(checker, type, at);
  const count = type.kind === "array" ? type.length : type.fields.length;
  if (args.length !== count) fail(at, `the constructor of '${name}' takes ${count} argument(s), not ${args.length}`);
  const role = `in the constructor of '${name}'`;
  const memberType = (i: number) => type.kind === "array" ? type.element : type.fields[i].type;
  return construct(type, args.map((arg, i) => convert(arg, memberType(i), checker.dialect, at, role)));
}

function checkComponents({ dialect }: Checker, at: Position, type: BasicType, args: readonly Expression[]): void {
  const needed = componentCount(type);
  let given = 0;
  for (const arg of args) {
    if (!isBasic(arg.type)) fail(at, `cannot construct '${type.name}' from '${typeName(arg.type)}'`);
    if (given >= needed) fail(at, `too many arguments to construct '${type.name}'`);
    if (type.kind === "matrix" && arg.type.kind === "matrix") {
      dialect.require("matrices built from matrices", at);
      if (args.length > 1) fail(at, "a matrix built from a matrix takes no other argument");
      return;
    }
    given += componentCount(arg.type);
  }
  if (given < needed && given > 1) fail(at, `'${type.name}' needs ${needed} components, and gets only ${given}`);
}
