import type { BasicType, SamplerDimension, SamplerType, ScalarKind } from "../../glsl/mod.ts";
import * as GL from "../generated/constants.ts";

const SCALARS: Record<ScalarKind, string> = { float: "FLOAT", int: "INT", uint: "UNSIGNED_INT", bool: "BOOL" };

const DIMENSIONS: Record<SamplerDimension, string> = {
  "1D": "1D",
  "2D": "2D",
  "3D": "3D",
  "Cube": "CUBE",
  "2DRect": "2D_RECT",
  "Buffer": "BUFFER",
  "2DMS": "2D_MULTISAMPLE",
};

function enumName(type: BasicType | SamplerType): string {
  const scalar = SCALARS[type.scalar];
  if (type.kind === "sampler") {
    const suffix = (type.arrayed ? "_ARRAY" : "") + (type.shadow ? "_SHADOW" : "");
    return `${type.scalar === "float" ? "" : `${scalar}_`}SAMPLER_${DIMENSIONS[type.dimension]}${suffix}`;
  }
  if (type.kind === "matrix") return `FLOAT_MAT${type.name.slice("mat".length)}`;
  return type.kind === "vector" ? `${scalar}_VEC${type.rows}` : scalar;
}

/** The enum by which GL reports a GLSL type, such as `GL_FLOAT_MAT2x3`. */
export function typeEnum(type: BasicType | SamplerType): number {
  return GL[`GL_${enumName(type)}` as keyof typeof GL] as number;
}
