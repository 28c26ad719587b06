/** Constants of any type. */
import {
  componentCount,
  type ConstantValue,
  FLOAT,
  isBasic,
  type StructType,
  type Type,
  type Variable,
} from "../../glsl/mod.ts";
import { float, literal, uint } from "../code/literals.ts";
import type { ModuleBuilder } from "../code/module_builder.ts";
import { call, compose, immutable, range, type Value } from "../code/value.ts";

/** A call hides the value from WGSL's constant evaluation, where infinity and NaN are errors. */
function nonFinite(module: ModuleBuilder, value: number): Value {
  const name = module.helper("float_from_bits", "(bits: u32) -> f32 {\n  return bitcast<f32>(bits);\n}");
  const bits = Number.isNaN(value) ? 0x7fc00000 : value > 0 ? 0x7f800000 : 0xff800000;
  return call(name, FLOAT, [{ ...uint(bits), code: `0x${bits.toString(16)}u` }]);
}

/** The zero of a type. */
export function zero(module: ModuleBuilder, type: Type): Value {
  return constantValue(module, type, new Array(componentCount(type)).fill(0));
}

/** A constant, written out. */
export function constantValue(module: ModuleBuilder, type: Type, constant: ConstantValue): Value {
  const finite = constant.every(Number.isFinite);
  if (constant.length > 4 && constant.every((value) => Object.is(value, 0))) {
    return { ...immutable(`${module.types.name(type)}()`, type), constant };
  }
  if (isBasic(type)) {
    if (finite) return literal(type, constant);
    const scalars = constant.map((value) => Number.isFinite(value) ? float(value) : nonFinite(module, value));
    return type.kind === "scalar" ? scalars[0] : compose(type, scalars);
  }
  const partTypes = type.kind === "array"
    ? range(type.length).map(() => type.element)
    : (type as StructType).fields.map((field) => field.type);
  let end = 0;
  const parts = partTypes.map((part) => constantValue(module, part, constant.slice(end, end += componentCount(part))));
  const value = call(module.types.name(type), type, parts);
  return finite ? { ...value, constant, stable: true } : value;
}

/** A `const` variable of the shader, under its own name. Those of functions move to module scope too. */
export function namedConstant(module: ModuleBuilder, variable: Variable, constant: ConstantValue): Value {
  const { type } = variable;
  if (variable.builtin || !constant.every(Number.isFinite)) return constantValue(module, type, constant);
  const name = module.declare("constants", variable, variable.name, (name) => {
    const annotation = type.kind === "scalar" ? `: ${module.types.name(type)}` : "";
    return `const ${name}${annotation} = ${constantValue(module, type, constant).code};`;
  });
  return { ...immutable(name, type), constant };
}
