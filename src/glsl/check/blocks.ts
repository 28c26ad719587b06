/** Uniform blocks, and `in` and `out` blocks. */
import { fail } from "../diagnostics.ts";
import type { DeclaratorSyntax, InterfaceSyntax, RequalifySyntax, VariablesSyntax } from "../parse/syntax.ts";
import type { Token } from "../preprocess/lexer.ts";
import type { Storage, Variable } from "../tree.ts";
import { containsSampler, type Field } from "../types.ts";
import type { Checker } from "./checker.ts";
import { checkVaryingType, globalStorage, roleOf } from "./interface_variables.ts";
import { forbidInterpolation, lastLayout, type Qualifiers, readQualifiers, restrictLayout } from "./qualifiers.ts";
import { redeclareBuiltinBlock } from "./redeclarations.ts";
import {
  checkMembers,
  checkTypeSize,
  lacksSize,
  resolvePrecision,
  sizedByUse,
  structOf,
  withArraySizes,
} from "./type_specifiers.ts";

const PACKINGS = ["std140", "shared", "packed"] as const;
const MATRIX_ORDERS = ["row_major", "column_major"] as const;

function isRowMajor(qualifiers: Qualifiers, otherwise: boolean): boolean {
  const order = lastLayout(qualifiers, MATRIX_ORDERS);
  return order ? order === "row_major" : otherwise;
}

/** The layout that these qualifiers give a uniform block, over the defaults. */
function blockLayout(checker: Checker, qualifiers: Qualifiers, at: Token): Checker["blockDefaults"] {
  checker.dialect.require("uniform blocks", at);
  const { layout, rowMajor } = checker.blockDefaults;
  const written = lastLayout(qualifiers, PACKINGS);
  if (checker.dialect.webgl && (qualifiers.layout.has("shared") || qualifiers.layout.has("packed"))) {
    fail(at, "WebGL has the std140 layout only");
  }
  return { layout: checker.dialect.webgl ? "std140" : written ?? layout, rowMajor: isRowMajor(qualifiers, rowMajor) };
}

/** `layout(...) uniform;`. */
export function checkBlockDefaults(checker: Checker, { qualifiers: list, at }: RequalifySyntax): void {
  const qualifiers = readQualifiers(checker, list, "a declaration without a name", ["layout", "storage"]);
  if (qualifiers.storage !== "uniform" || !checker.atGlobalScope) fail(at, "this declaration needs a type");
  restrictLayout(qualifiers, [...PACKINGS, ...MATRIX_ORDERS], "the default for blocks");
  checker.blockDefaults = blockLayout(checker, qualifiers, at);
}

/** Declares an interface block. */
export function checkBlock(checker: Checker, syntax: InterfaceSyntax): void {
  const { dialect } = checker;
  const { at, instance } = syntax;
  if (!checker.atGlobalScope) fail(at, "a block must be declared at global scope");
  const qualifiers = readQualifiers(checker, syntax.qualifiers, "a block", ["layout", "storage"]);
  const storage = globalStorage(dialect, qualifiers, at);
  const isUniform = storage === "uniform";
  if (!isUniform) {
    dialect.require("in and out blocks", at);
    if (roleOf(dialect, storage) !== "varying" || qualifiers.storage === "varying") {
      fail(at, "a block must be a uniform, a vertex shader's 'out' or a fragment shader's 'in'");
    }
  }
  restrictLayout(
    qualifiers,
    isUniform ? [...PACKINGS, ...MATRIX_ORDERS, "binding"] : ["location"],
    `block '${at.text}'`,
  );
  claimBlockName(checker, at, storage);
  if (at.text.startsWith("gl_")) return redeclareBuiltinBlock(checker, syntax, storage);
  if (instance) dialect.require("block instance names", instance.name);

  const { layout, rowMajor } = isUniform ? blockLayout(checker, qualifiers, at) : checker.blockDefaults;
  const fields = checkMembers(
    checker,
    syntax.members,
    (...member) => checkMember(checker, storage, rowMajor, ...member),
  );
  const name = instance?.name ?? at;
  const type = withArraySizes(checker, structOf(at.text, fields, at), instance?.sizes ?? [], name);
  if (type.kind === "array" && type.element.kind === "array") {
    fail(name, "arrays of arrays of blocks are not supported");
  }
  if (lacksSize(type)) fail(name, "an array of blocks needs a size");
  checkTypeSize(checker, type, name);
  const variable: Variable = {
    name: name.text,
    type,
    storage,
    builtin: false,
    readonly: false,
    location: qualifiers.layout.get("location")?.value,
    binding: qualifiers.layout.get("binding")?.value,
    block: { name: at.text, hasInstanceName: !!instance, layout },
  };
  checkBlockPlacement(checker, variable, at);
  if (instance) checker.declare(instance.name, { kind: "variable", variable });
  else {
    syntax.members.flatMap((member) => member.declarators)
      .forEach(({ name }, field) => checker.declare(name, { kind: "variable", variable, field }));
  }
  checker.addGlobal({ kind: "declare", variable });
}

/** A block's name may serve once for each interface, and for nothing else at global scope. */
function claimBlockName(checker: Checker, name: Token, storage: Storage): void {
  const key = `${storage} ${name.text}`;
  if (checker.blockNames.has(key)) fail(name, `block '${name.text}' is already declared`);
  checker.blockNames.add(key);
  if (!name.text.startsWith("gl_Per") && checker.scope.own(name.text)?.kind !== "block") {
    checker.declare(name, { kind: "block" });
  }
}

function checkBlockPlacement({ dialect }: Checker, { type, location, binding }: Variable, at: Token): void {
  if (location !== undefined) dialect.require("locations of varyings", at);
  if (binding === undefined) return;
  dialect.require("binding qualifiers", at);
  const points = dialect.limits.maxUniformBufferBindings;
  if (binding + (type.kind === "array" ? type.length : 1) > points) {
    fail(at, `the binding of block '${at.text}' is past the ${points} binding points`);
  }
}

function checkMember(
  checker: Checker,
  storage: Storage,
  rowMajor: boolean,
  field: Field,
  member: VariablesSyntax,
  { name }: DeclaratorSyntax,
): Field {
  const subject = `member '${name.text}'`;
  const qualifiers = readQualifiers(checker, member.qualifiers, subject);
  checker.checkName(name);
  if (member.type.struct) fail(member.type.at, "a struct cannot be defined inside a block");
  if (qualifiers.isConst || (qualifiers.storage ?? storage) !== storage) {
    fail(name, `${subject} must have the storage of its block`);
  }
  if (containsSampler(field.type)) fail(name, "a block cannot hold a sampler");
  const precision = resolvePrecision(checker, field.type, qualifiers.precision, name);
  restrictLayout(qualifiers, storage === "uniform" ? MATRIX_ORDERS : [], subject);
  const { interpolation, centroid, invariant } = qualifiers;
  if (storage !== "uniform") {
    checkVaryingType(checker.dialect, field.type, interpolation, name);
    return { name: field.name, type: sizedByUse(checker, field.type, name), interpolation, centroid, invariant };
  }
  forbidInterpolation(qualifiers, subject, name);
  if (invariant) fail(name, `${subject} cannot be invariant`);
  if (lacksSize(field.type)) fail(name, `array '${name.text}' needs a size`);
  return { ...field, precision, rowMajor: isRowMajor(qualifiers, rowMajor) };
}
