/** Resolves written types: keywords, structs, array sizes and precisions. */
import { builtinStruct } from "../builtins/variables.ts";
import { checkLimit, fail, type Position } from "../diagnostics.ts";
import { explainWord } from "../parse/keywords.ts";
import type { ArraySizes, DeclaratorSyntax, PrecisionSyntax, TypeSyntax, VariablesSyntax } from "../parse/syntax.ts";
import type { Token } from "../preprocess/lexer.ts";
import {
  arrayType,
  baseType,
  componentCount,
  type Field,
  FLOAT,
  INT,
  isBasic,
  keywordType,
  type Precision,
  type StructType,
  type Type,
  typeName,
  UNSIZED,
} from "../types.ts";
import type { Checker } from "./checker.ts";
import { checkIntegerConstant } from "./expressions.ts";
import { readQualifiers } from "./qualifiers.ts";
import { checkWebGLStruct } from "./webgl_rules.ts";

/** The type that a keyword or a name stands for here, if any. */
export function findType(checker: Checker, name: Token): Type | undefined {
  if (name.kind === "keyword") return keywordType(name.text);
  const item = checker.scope.find(name.text);
  if (item) return item.kind === "struct" ? item.type : undefined;
  return builtinStruct(name.text, checker.dialect);
}

/** The type that is written, after declaring the struct that it may define. */
export function resolveType(checker: Checker, { at, sizes, struct }: TypeSyntax): Type {
  const type = struct ? defineStruct(checker, at, struct.name, struct.members) : findType(checker, at) ??
    checker.undeclared(at, explainWord(at.text, checker.dialect) ?? `'${at.text}' is not a type`);
  if (sizes.length) checker.dialect.require("array sizes on the type", at);
  return withArraySizes(checker, type, sizes, at);
}

/** The type inside the given array dimensions. */
export function withArraySizes(checker: Checker, element: Type, sizes: ArraySizes, at: Position): Type {
  return sizes.reduceRight((inner: Type, size) => {
    if (inner.kind === "void") fail(at, "an array cannot hold 'void'");
    if (inner.kind === "array") checker.dialect.require("arrays of arrays", at);
    const length = size ? checkIntegerConstant(checker, size, "an array size") : UNSIZED;
    if (size && length <= 0) fail(size.at, `an array size must be positive, not ${length}`);
    checkLimit("typeNesting", nesting(inner) + 1, at);
    return arrayType(inner, length);
  }, element);
}

/** A written type with its missing array sizes taken from the type of a value. */
export function completeArrayType(written: Type, actual: Type): Type {
  if (written.kind !== "array" || actual.kind !== "array") return written;
  return arrayType(completeArrayType(written.element, actual.element), written.length || actual.length);
}

/** Whether an array dimension of the type has no size. */
export function lacksSize(type: Type): boolean {
  return type.kind === "array" && (type.length === UNSIZED || lacksSize(type.element));
}

/** The type of something whose outer array size, if missing, will follow from the indices that the shader uses. */
export function sizedByUse(checker: Checker, type: Type, name: Token): Type {
  if (type.kind !== "array" || !lacksSize(type)) return type;
  if (lacksSize(type.element)) fail(name, `the inner arrays of '${name.text}' need a size`);
  checker.dialect.require("arrays without a size", name);
  const own = arrayType(type.element, UNSIZED);
  checker.unsizedArrays.set(own, 0);
  return own;
}

/** Holds the type of one variable, member or temporary against the compiler's limits. */
export function checkTypeSize(checker: Checker, type: Type, at: Position): void {
  if (isBasic(type)) return;
  checkLimit("variableComponents", componentCount(type), at);
  checker.charge(componentCount(type), at);
}

const structNesting = new WeakMap<StructType, number>();

function nesting(type: Type): number {
  if (type.kind === "array") return nesting(type.element) + 1;
  return type.kind === "struct" ? structNesting.get(type) ?? 1 : 0;
}

/** The struct of these fields, within the compiler's limits. */
export function structOf(name: string, fields: readonly Field[], at: Position): StructType {
  const type: StructType = { kind: "struct", name, fields };
  structNesting.set(type, 1 + Math.max(...fields.map((field) => nesting(field.type))));
  checkLimit("typeNesting", nesting(type), at);
  return type;
}

/** The fields of a struct or block. `complete` adds what one member's qualifiers and declarator say to its field. */
export function checkMembers(
  checker: Checker,
  members: readonly VariablesSyntax[],
  complete: (field: Field, member: VariablesSyntax, declarator: DeclaratorSyntax) => Field,
): Field[] {
  const fields = new Map<string, Field>();
  for (const member of members) {
    const shared = resolveType(checker, member.type);
    for (const declarator of member.declarators) {
      const { name, sizes } = declarator;
      const type = withArraySizes(checker, shared, sizes, name);
      if (type.kind === "void") fail(name, `member '${name.text}' cannot be 'void'`);
      if (fields.has(name.text)) fail(name, `there are two members called '${name.text}'`);
      checkTypeSize(checker, type, name);
      checkLimit("members", fields.size + 1, name);
      fields.set(name.text, complete({ name: name.text, type }, member, declarator));
    }
  }
  return [...fields.values()];
}

function defineStruct(checker: Checker, at: Token, name: Token | undefined, members: readonly VariablesSyntax[]): Type {
  const nested = members.find((member) => member.type.struct);
  if (nested && checker.dialect.version !== 110) fail(nested.type.at, "a struct cannot be defined inside another");
  const fields = checkMembers(checker, members, (field, member, declarator) => {
    const { precision } = readQualifiers(checker, member.qualifiers, "a struct's member", ["precision"]);
    checker.checkName(declarator.name);
    if (lacksSize(field.type)) fail(declarator.name, `array '${field.name}' needs a size`);
    return { ...field, precision: resolvePrecision(checker, field.type, precision, declarator.name) };
  });
  const type = structOf(name?.text ?? "", fields, at);
  checkLimit("variableComponents", componentCount(type), at);
  checkWebGLStruct(checker, at, type);
  if (name) checker.declare(name, { kind: "struct", type });
  return type;
}

/** The name under which a type's default precision is kept; nothing for a type that takes no precision. */
function precisionKey(type: Type): string | undefined {
  const base = baseType(type);
  if (base.kind === "sampler") return base.name;
  if (isBasic(base) && base.scalar !== "bool") return base.scalar === "float" ? "float" : "int";
}

/** The precision of a declaration in GLSL ES: the written one or the default. Desktop GLSL ignores precisions. */
export function resolvePrecision(
  checker: Checker,
  type: Type,
  written: Precision | undefined,
  at: Position,
): Precision | undefined {
  const key = precisionKey(type);
  if (written && !key) fail(at, `'${typeName(type)}' takes no precision qualifier`);
  if (!key || !checker.dialect.es) return undefined;
  return written ?? checker.scope.defaultPrecision(key) ??
    fail(at, `'${typeName(type)}' needs a precision here; declare one, as in 'precision mediump ${key};'`);
}

/** Sets the precisions that GLSL ES starts with. */
export function predeclarePrecisions({ dialect, globalScope }: Checker): void {
  if (dialect.stage === "vertex") globalScope.setDefaultPrecision("float", "highp");
  globalScope.setDefaultPrecision("int", dialect.stage === "vertex" ? "highp" : "mediump");
  globalScope.setDefaultPrecision("sampler2D", "lowp");
  globalScope.setDefaultPrecision("samplerCube", "lowp");
}

/** A `precision` statement. */
export function checkPrecisionStatement(checker: Checker, { at, type: written }: PrecisionSyntax): void {
  const type = resolveType(checker, written);
  if (type !== FLOAT && type !== INT && type.kind !== "sampler") {
    fail(written.at, `a default precision is for float, int or a sampler, not '${typeName(type)}'`);
  }
  checker.scope.setDefaultPrecision(type.name, at.text as Precision);
}
