/** One texture lookup in WGSL's terms, whichever GLSL function asked for it, and WGSL's own ways to do it. */
import { basicType, FLOAT, type SamplerType, UINT } from "../../glsl/mod.ts";
import type { FunctionBuilder } from "../code/function_builder.ts";
import { filled, float } from "../code/literals.ts";
import { apply, type Basic, call, infix, type Value } from "../code/value.ts";
import { convert, splat } from "../code/vectors.ts";
import type { BoundSampler } from "./sampler_paths.ts";

/** How the level of detail is chosen. */
export type Level =
  | { readonly kind: "implicit"; readonly bias?: Basic }
  | { readonly kind: "explicit"; readonly lod: Basic }
  | { readonly kind: "gradient"; readonly dx: Basic; readonly dy: Basic };

/** The operands of a lookup. 1D and rectangle coordinates are already those of a 2D texture. */
export interface Lookup {
  /** Normalised, after any projection. */
  readonly coordinate: Basic;
  /** An `i32`, for arrays. */
  readonly layer?: Basic;
  /** The depth to compare with, for shadow samplers. */
  readonly reference?: Basic;
  readonly level: Level;
  /** In texels; a constant. */
  readonly offset?: Basic;
}

/** The operands that are present. */
export function present(...operands: (Value | undefined)[]): Value[] {
  return operands.filter((operand) => operand !== undefined);
}

/** The components of a coordinate in GLSL, without the layer. */
export function dimensions({ dimension }: SamplerType): number {
  return dimension === "1D" || dimension === "Buffer" ? 1 : dimension === "3D" || dimension === "Cube" ? 3 : 2;
}

/**
 * The size of one level in texels, as `scalar`s: two of them, or three for a 3D texture. It is worked out from the base
 * level's: the view may hold no other, and lavapipe answers for one level where neighbouring invocations ask for several.
 */
export function levelSize({ texture, type }: BoundSampler, scalar: "float" | "int", level?: Basic): Basic {
  const base = call("textureDimensions", basicType("uint", type.dimension === "3D" ? 3 : 2), [texture]);
  if (!level || level.constant?.[0] === 0) return convert(base, scalar);
  const shift = level.constant ? filled(UINT, level.constant[0] & 31) : convert(level, "uint");
  return convert(apply("max", infix(base, ">>", splat(shift, base.type.rows)), filled(base.type, 1)), scalar);
}

/** The texel at integer coordinates. */
export function loadTexel(
  { texture, type }: BoundSampler,
  texel: Basic,
  layer: Basic | undefined,
  level: Basic,
): Basic {
  return call("textureLoad", type.shadow ? FLOAT : basicType(type.scalar, 4), present(texture, texel, layer, level));
}

/** The lookup by WGSL's sampling functions. They compare depths at level 0 or at the implicit level, and at no other. */
export function sampleNatively(out: FunctionBuilder, bound: BoundSampler, lookup: Lookup): Basic {
  const { coordinate, layer, reference, level, offset } = lookup;
  if (level.kind === "implicit") out.module.allowDerivatives();
  const sample = (name: string, ...operands: Basic[]) => {
    const args = present(bound.texture, bound.sampler(), coordinate, layer, ...operands, offset);
    return call(name, reference ? FLOAT : basicType("float", 4), args);
  };
  if (reference) {
    return sample(level.kind === "implicit" ? "textureSampleCompare" : "textureSampleCompareLevel", reference);
  }
  if (level.kind === "explicit") return sample("textureSampleLevel", level.lod);
  if (level.kind === "gradient") return sample("textureSampleGrad", level.dx, level.dy);
  return level.bias ? sample("textureSampleBias", level.bias) : sample("textureSample");
}

/** The level of detail as a float, within the texture's levels. The coordinate must be reusable. */
export function levelOfDetail(out: FunctionBuilder, bound: BoundSampler, { coordinate, level }: Lookup): Basic {
  const levels = call("textureNumLevels", basicType("uint"), [bound.texture]);
  const last = convert(infix(levels, "-", filled(levels.type, 1)), "float");
  const { lodRange } = bound.emulation;
  const within = (lod: Basic) => {
    const allowed = lodRange ? apply("clamp", lod, float(lodRange[0]), float(lodRange[1])) : lod;
    return out.bind(apply("clamp", allowed, float(0), last), "lod");
  };
  if (level.kind === "explicit") return within(level.lod);

  if (level.kind === "implicit") out.module.allowDerivatives();
  const slopes = level.kind === "gradient" ? [level.dx, level.dy] : ["dpdx", "dpdy"].map((d) => apply(d, coordinate));
  const scale = out.bind(texelsPerUnit(out, bound, coordinate), "scale");
  const [dx, dy] = slopes.map((slope) => call("length", FLOAT, [infix(slope, "*", scale)]));
  const lod = apply("log2", apply("max", apply("max", dx, dy), float(1e-10)));
  return within(level.kind === "implicit" && level.bias ? infix(lod, "+", level.bias) : lod);
}

function texelsPerUnit(out: FunctionBuilder, bound: BoundSampler, coordinate: Basic): Basic {
  const size = levelSize(bound, "float");
  if (bound.type.dimension !== "Cube") return size;
  const text = `(size: vec2f, direction: vec3f) -> f32 {
  let extent = abs(direction);
  return 0.5 * size.x / max(extent.x, max(extent.y, extent.z));
}`;
  return call(out.module.helper("cube_texels_per_unit", text), FLOAT, [size, coordinate]);
}

/** The level that a nearest-mipmap filter takes for a level of detail. */
export function nearestLevel(out: FunctionBuilder, lod: Basic): Basic {
  return out.bind(convert(apply("ceil", infix(lod, "-", float(0.5))), "int"), "level");
}
