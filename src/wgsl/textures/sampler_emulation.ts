/** The parts of GL's sampler state that a `GPUSampler` lacks: borders, mirroring once, a bias and swizzles. */
import { basicType, FLOAT } from "../../glsl/mod.ts";
import type { FunctionBuilder } from "../code/function_builder.ts";
import { filled, float, literal } from "../code/literals.ts";
import { apply, type Basic, infix, range } from "../code/value.ts";
import { component, convert, join, splat, swizzle } from "../code/vectors.ts";
import { dimensions, type Level, levelSize, type Lookup, sampleNatively } from "./lookup.ts";
import { compareAtLevel, compareWith, filterLinearly, sampleIntegers } from "./manual_sampling.ts";
import type { BoundSampler } from "./sampler_paths.ts";

/** A lookup as GL defines it, before the swizzle. */
export function sample(out: FunctionBuilder, bound: BoundSampler, asked: Lookup): Basic {
  const { type, emulation: { border, mirrorOnce, lodBias, linear, compare } } = bound;
  const level = lodBias ? biased(asked.level, lodBias) : asked.level;
  const isCube = type.dimension === "Cube";
  const choosesLevel = level.kind !== "implicit" || level.bias !== undefined;
  const comparesAtLevel = type.shadow && compare !== undefined && choosesLevel && !isCube;
  const filters = linear && !type.shadow;
  if (type.scalar === "float" && !border && !mirrorOnce && !filters && !comparesAtLevel) {
    return sampleNatively(out, bound, { ...asked, level });
  }

  let coordinate = out.reusable(asked.coordinate, "coordinate");
  if (!isCube) coordinate = onAxes(out, onAxes(out, coordinate, mirrorOnce, "abs"), border?.clamped, "saturate");
  const [layer, reference] = [asked.layer, asked.reference].map((operand) => operand && out.reusable(operand));
  const lookup = { ...asked, coordinate, layer, reference, level };
  const texel = type.scalar !== "float"
    ? sampleIntegers(out, bound, lookup)
    : comparesAtLevel
    ? compareAtLevel(out, bound, lookup, compare)
    : (filters ? filterLinearly : sampleNatively)(out, bound, lookup);
  return border && !isCube ? withBorder(out, bound, lookup, texel) : texel;
}

function biased(level: Level, bias: number): Level {
  const plus = (lod?: Basic) =>
    lod?.constant || !lod ? float((lod?.constant?.[0] ?? 0) + bias) : infix(lod, "+", float(bias));
  if (level.kind === "implicit") return { kind: "implicit", bias: plus(level.bias) };
  if (level.kind === "explicit") return { kind: "explicit", lod: plus(level.lod) };
  const [dx, dy] = [level.dx, level.dy].map((slope) => infix(slope, "*", float(2 ** bias)));
  return { kind: "gradient", dx, dy };
}

/** Applies a function to the chosen axes of a coordinate. */
function onAxes(out: FunctionBuilder, coordinate: Basic, axes: readonly boolean[] | undefined, name: string): Basic {
  if (!axes?.includes(true)) return coordinate;
  const parts = range(coordinate.type.rows).map((i) => component(coordinate, i));
  return out.bind(join(...parts.map((part, i) => axes[i] ? apply(name, part) : part)), "coordinate");
}

/** Replaces what lies outside the texture by the border. The sampler has clamped it to the edge. */
function withBorder(out: FunctionBuilder, bound: BoundSampler, lookup: Lookup, texel: Basic): Basic {
  const { type, emulation: { border, compare = "less-equal" } } = bound;
  const axes = range(dimensions(type)).filter((axis) => border!.axes[axis]);
  if (axes.length === 0) return texel;
  const size = out.bind(swizzle(levelSize(bound, "float"), axes), "size");
  const scaled = infix(swizzle(lookup.coordinate, axes), "*", size);
  const at = out.bind(
    lookup.offset ? infix(scaled, "+", convert(swizzle(lookup.offset, axes), "float")) : scaled,
    "at",
  );
  const color = type.shadow
    ? convert(compareWith(lookup.reference!, compare, float(border!.color[0])), "float")
    : convert(literal(basicType("float", 4), border!.color), type.scalar);

  if (type.scalar !== "float" || !border!.blends) {
    const inside = infix(infix(at, ">=", filled(at.type, 0)), "&", infix(at, "<", size));
    return apply("select", color, texel, apply("all", inside));
  }
  const fromEdge = apply("min", at, infix(size, "-", at));
  const coverage = out.bind(apply("saturate", infix(fromEdge, "+", float(0.5))), "coverage");
  const weight = range(axes.length).map((i) => component(coverage, i)).reduce((a, b) => infix(a, "*", b, FLOAT));
  return apply("mix", color, texel, weight);
}

/** The `rows` components of a result. The scalar result of a comparison stands for each of r, g, b and a. */
export function applySwizzle(
  out: FunctionBuilder,
  { type, emulation }: BoundSampler,
  texel: Basic,
  rows: number,
): Basic {
  const pattern = (emulation.swizzle ?? (type.shadow ? "rrr1" : "rgba")).slice(0, rows);
  if (!/[01]/.test(pattern)) {
    return type.shadow ? splat(texel, rows) : swizzle(texel, [...pattern].map((letter) => "rgba".indexOf(letter)));
  }
  const source = out.reusable(texel, "texel");
  const scalar = basicType(type.scalar);
  const pick = (letter: string) =>
    "01".includes(letter) ? filled(scalar, +letter) : component(source, "rgba".indexOf(letter));
  return join(...[...pattern].map(pick));
}
