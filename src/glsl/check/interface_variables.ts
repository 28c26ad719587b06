/** The rules for attributes, varyings, fragment outputs and uniforms. */
import { fail, type Position } from "../diagnostics.ts";
import type { Dialect } from "../dialect.ts";
import { NEVER } from "../features.ts";
import type { Token } from "../preprocess/lexer.ts";
import type { Storage, Variable } from "../tree.ts";
import {
  baseType,
  componentCount,
  containsSampler,
  containsType,
  type Interpolation,
  isBasic,
  locationCount,
  type Type,
  typeName,
} from "../types.ts";
import { isInteger } from "./operators.ts";
import { forbidInterpolation, type Qualifiers, restrictLayout } from "./qualifiers.ts";

/** What a global variable is to the pipeline. */
type Role = "attribute" | "varying" | "fragment output" | "uniform" | "global variable";

/** Where a global with these qualifiers lives. */
export function globalStorage(dialect: Dialect, { storage, isConst }: Qualifiers, at: Position): Storage {
  if (!storage) return "global";
  if (isConst) fail(at, `a variable cannot be both 'const' and '${storage}'`);
  if (storage === "inout") fail(at, "only a parameter can be 'inout'");
  if (storage === "varying") return dialect.stage === "vertex" ? "out" : "in";
  if (storage === "attribute") {
    return dialect.stage === "vertex" ? "in" : fail(at, "a fragment shader has no attributes");
  }
  if (storage !== "uniform") dialect.require("global in and out variables", at);
  return storage;
}

/** The role of a global in this stage. */
export function roleOf({ stage }: Dialect, storage: Storage): Role {
  if (storage === "in") return stage === "vertex" ? "attribute" : "varying";
  if (storage === "out") return stage === "vertex" ? "varying" : "fragment output";
  return storage === "uniform" ? storage : "global variable";
}

/** Fails where the variable cannot be `invariant`. */
export function checkInvariance(dialect: Dialect, { name, storage }: Variable, at: Position): void {
  const role = roleOf(dialect, storage);
  const allowed = storage === "in"
    ? role === "varying" && !dialect.since(NEVER, 300) && name !== "gl_FrontFacing"
    : role === "varying" || (role === "fragment output" && dialect.since(130, 100));
  if (!allowed) fail(at, `${role} '${name}' cannot be invariant`);
}

/** Checks a global against the rules of its role. */
export function checkGlobal(dialect: Dialect, variable: Variable, qualifiers: Qualifiers, name: Token): void {
  const role = roleOf(dialect, variable.storage);
  const subject = `${role} '${name.text}'`;
  if (role !== "varying") forbidInterpolation(qualifiers, subject, name);
  if (qualifiers.invariant) checkInvariance(dialect, variable, name);
  if (qualifiers.layout.size && (qualifiers.storage === "attribute" || qualifiers.storage === "varying")) {
    fail(name, `'layout' goes with 'in' or 'out', not with '${qualifiers.storage}'`);
  }
  const { type, location } = variable;
  const base = baseType(type);
  const refuseType = () => fail(name, `${subject} cannot have type '${typeName(type)}'`);
  switch (role) {
    case "attribute":
      restrictLayout(qualifiers, ["location"], subject);
      if (!isBasic(base) || base.scalar === "bool" || (isInteger(base) && !dialect.since(130, 300))) refuseType();
      if (type.kind === "array") dialect.require("vertex inputs that are arrays", name);
      if (type.kind === "array" && type.element !== base) refuseType();
      break;
    case "fragment output":
      restrictLayout(qualifiers, ["location", "index"], subject);
      if (!isBasic(base) || base.scalar === "bool" || base.kind === "matrix") refuseType();
      if (type.kind === "array" && type.element !== base) refuseType();
      checkOutputLayout(dialect, variable, name);
      break;
    case "varying":
      restrictLayout(qualifiers, ["location"], subject);
      if (qualifiers.storage === "varying" && qualifiers.interpolation) {
        fail(name, `'${qualifiers.interpolation}' goes with 'in' or 'out', not with 'varying'`);
      }
      checkVaryingType(dialect, type, qualifiers.interpolation, name);
      if (location !== undefined) dialect.require("locations of varyings", name);
      return;
    case "uniform":
      restrictLayout(qualifiers, base.kind === "sampler" ? ["location", "binding"] : ["location"], subject);
      return checkUniformLayout(dialect, variable, name);
    default:
      return restrictLayout(qualifiers, [], subject);
  }
  if (location !== undefined) dialect.require("locations of attributes and outputs", name);
}

/** Fails where a value of the type cannot pass from one stage to the next. */
export function checkVaryingType(
  dialect: Dialect,
  type: Type,
  interpolation: Interpolation | undefined,
  name: Token,
): void {
  const base = baseType(type);
  const holdsIntegers = containsType(type, isInteger);
  const tooDeepForEs = base.kind === "struct" && (type !== base || base.fields.some((field) => !isBasic(field.type)));
  if (base.kind === "struct") dialect.require("varyings that are structs", name);
  if (
    containsSampler(type) || containsType(type, (part) => isBasic(part) && part.scalar === "bool") ||
    (holdsIntegers && !dialect.since(130, 300)) || (dialect.es && tooDeepForEs)
  ) fail(name, `varying '${name.text}' cannot have type '${typeName(type)}'`);
  if (holdsIntegers && interpolation !== "flat" && (dialect.es || dialect.stage === "fragment")) {
    fail(name, `varying '${name.text}' holds integers, so it must be 'flat'`);
  }
}

function checkOutputLayout(dialect: Dialect, { type, location, index }: Variable, name: Token): void {
  if (index !== undefined) {
    dialect.require("index qualifiers", name);
    if (index > 1 || location === undefined) fail(name, "layout 'index' must be 0 or 1, and needs a location");
  }
  const { maxDrawBuffers } = dialect.limits;
  if (dialect.es && (location ?? 0) + locationCount(type) > maxDrawBuffers) {
    fail(name, `output '${name.text}' does not fit in the ${maxDrawBuffers} draw buffers`);
  }
}

function checkUniformLayout(dialect: Dialect, { type, location, binding }: Variable, name: Token): void {
  if (location !== undefined) dialect.require("locations of uniforms", name);
  if (binding === undefined) return;
  dialect.require("binding qualifiers", name);
  const units = dialect.limits.maxCombinedTextureImageUnits;
  if (binding + componentCount(type) > units) {
    fail(name, `the binding of '${name.text}' is past the ${units} texture units`);
  }
}
