/** Lookups that WGSL's sampling functions cannot do: integer textures, unfilterable formats and shadow mipmaps. */
import { basicType, INT } from "../../glsl/mod.ts";
import type { FunctionBuilder } from "../code/function_builder.ts";
import { filled, float, int, literal } from "../code/literals.ts";
import { apply, type Basic, call, column, infix, range } from "../code/value.ts";
import { component, convert, join, leading } from "../code/vectors.ts";
import { levelOfDetail, levelSize, loadTexel, type Lookup, nearestLevel, sampleNatively } from "./lookup.ts";
import type { BoundSampler } from "./sampler_paths.ts";

const WRAPS: Record<GPUAddressMode, readonly [name: string, text: string]> = {
  "clamp-to-edge": ["clamp_texel", "(i: i32, size: i32) -> i32 {\n  return clamp(i, 0, size - 1);\n}"],
  "repeat": [
    "repeat_texel",
    "(i: i32, size: i32) -> i32 {\n  return select(i % size, size - 1 - ~i % size, i < 0);\n}",
  ],
  "mirror-repeat": [
    "mirror_texel",
    `(i: i32, size: i32) -> i32 {
  let phase = max(i, ~i) % (2 * size);
  return min(phase, 2 * size - 1 - phase);
}`,
  ],
};

/** Gives the coordinates on the face that a direction meets, and that face's layer. */
const CUBE_FACE = `(d: vec3f) -> vec3f {
  let extent = abs(d);
  if extent.z >= extent.x && extent.z >= extent.y {
    return vec3f(vec2f(d.x / d.z, -d.y / extent.z) * 0.5 + 0.5, select(4.0, 5.0, d.z < 0.0));
  }
  if extent.y >= extent.x {
    return vec3f(vec2f(d.x / extent.y, d.z / d.y) * 0.5 + 0.5, select(2.0, 3.0, d.y < 0.0));
  }
  return vec3f(vec2f(-d.z / d.x, -d.y / extent.x) * 0.5 + 0.5, select(0.0, 1.0, d.x < 0.0));
}`;

/** Gives a step of one texel along each axis of the face that a direction meets, and the direction on the unit cube. */
const CUBE_FRAME = `(d: vec3f, size: f32) -> mat3x3f {
  let extent = abs(d);
  let major = max(extent.x, max(extent.y, extent.z));
  let s = select(vec3f(1.0, 0.0, 0.0), vec3f(0.0, 1.0, 0.0), extent.x == major);
  let t = select(vec3f(0.0, 1.0, 0.0), vec3f(0.0, 0.0, 1.0), extent.x == major || extent.y == major);
  return mat3x3f(s * 2.0 / size, t * 2.0 / size, d / major);
}`;

const OPERATORS: Record<Exclude<GPUCompareFunction, "never" | "always">, string> = {
  "less": "<",
  "less-equal": "<=",
  "equal": "==",
  "not-equal": "!=",
  "greater": ">",
  "greater-equal": ">=",
};

/** Whether `left` stands in this relation to `right`. */
export function compareWith(left: Basic, relation: GPUCompareFunction, right: Basic): Basic {
  if (relation === "never" || relation === "always") return filled(basicType("bool"), Number(relation === "always"));
  return infix(left, OPERATORS[relation], right);
}

/** The nearest texel of a level. */
function nearestTexel(out: FunctionBuilder, bound: BoundSampler, lookup: Lookup, level: Basic): Basic {
  let { coordinate, layer } = lookup;
  let wraps = bound.emulation.wrap;
  if (bound.type.dimension === "Cube") {
    const face = out.bind(apply(out.module.helper("cube_face", CUBE_FACE), coordinate), "face");
    [coordinate, layer, wraps] = [leading(face, 2), convert(component(face, 2), "int"), undefined];
  } else if (layer) {
    const layers = convert(call("textureNumLayers", basicType("uint"), [bound.texture]), "int");
    layer = apply("clamp", layer, int(0), infix(layers, "-", int(1)));
  }
  const size = out.bind(levelSize(bound, "int", level), "size");
  const unwrapped = convert(apply("floor", infix(coordinate, "*", convert(size, "float"))), "int");
  const texel = out.bind(lookup.offset ? infix(unwrapped, "+", lookup.offset) : unwrapped, "texel");
  const axes = range(size.type.rows).map((axis) => {
    const wrap = out.module.helper(...WRAPS[wraps?.[axis] ?? "clamp-to-edge"]);
    return call(wrap, INT, [component(texel, axis), component(size, axis)]);
  });
  return loadTexel(bound, join(...axes), layer, level);
}

/** Integer textures are never filtered. */
export function sampleIntegers(out: FunctionBuilder, bound: BoundSampler, lookup: Lookup): Basic {
  return nearestTexel(out, bound, lookup, nearestLevel(out, levelOfDetail(out, bound, lookup)));
}

/** A depth comparison at a chosen level: the sampler's at level 0, and with the nearest texel at any other. */
export function compareAtLevel(
  out: FunctionBuilder,
  bound: BoundSampler,
  lookup: Lookup,
  relation: GPUCompareFunction,
): Basic {
  const level = nearestLevel(out, levelOfDetail(out, bound, lookup));
  const passes = convert(compareWith(lookup.reference!, relation, nearestTexel(out, bound, lookup, level)), "float");
  const atBase = sampleNatively(out, bound, { ...lookup, level: { kind: "explicit", lod: float(0) } });
  return apply("select", passes, atBase, infix(level, "==", int(0)));
}

/** The first texel of a linear filter's footprint, and for each axis the step to the next one and its weight. */
interface Footprint {
  readonly corner: Basic;
  readonly axes: readonly { readonly step: Basic; readonly weight: Basic }[];
}

function footprint(out: FunctionBuilder, bound: BoundSampler, { coordinate }: Lookup, lod: Basic): Footprint {
  const size = out.bind(levelSize(bound, "float", convert(lod, "int")), "size");
  const weightsAt = (texels: Basic) => out.bind(apply("fract", infix(texels, "-", float(0.5))), "weights");
  if (bound.type.dimension !== "Cube") {
    const weights = weightsAt(infix(coordinate, "*", size));
    const axes = range(size.type.rows).map((axis) => ({
      step: infix(literal(size.type, range(size.type.rows).map((i) => Number(i === axis))), "/", size),
      weight: component(weights, axis),
    }));
    return { corner: infix(coordinate, "-", infix(weights, "/", size)), axes };
  }
  const width = component(size, 0);
  const frame = call(out.module.helper("cube_frame", CUBE_FRAME), basicType("float", 3, 3), [coordinate, width]);
  const vectors = out.bind(frame, "frame");
  const [s, t, onCube] = range(3).map((i) => column(vectors, i));
  const weights = weightsAt(infix(infix(infix(onCube, "*", float(0.5)), "+", float(0.5)), "*", width));
  const axes = [s, t].map((step) => ({ step, weight: call("dot", width.type, [weights, apply("sign", step)]) }));
  return {
    corner: axes.reduce((point, { step, weight }) => infix(point, "-", infix(step, "*", weight)), onCube),
    axes,
  };
}

/** Blends the texels around the coordinate. The sampler, whose filter is nearest, fetches and wraps each of them. */
function filterLevel(out: FunctionBuilder, bound: BoundSampler, lookup: Lookup, lod: Basic): Basic {
  const { corner, axes } = footprint(out, bound, lookup, lod);
  const blend = (coordinate: Basic, axis: number): Basic => {
    if (axis < 0) {
      return out.bind(sampleNatively(out, bound, { ...lookup, coordinate, level: { kind: "explicit", lod } }), "tap");
    }
    const { step, weight } = axes[axis];
    return apply("mix", blend(coordinate, axis - 1), blend(infix(coordinate, "+", step), axis - 1), weight);
  };
  return blend(out.bind(corner, "corner"), axes.length - 1);
}

/** A linear filter, within and between levels, for a format that the device cannot filter. */
export function filterLinearly(out: FunctionBuilder, bound: BoundSampler, lookup: Lookup): Basic {
  const lod = levelOfDetail(out, bound, lookup);
  const lower = out.bind(apply("floor", lod), "level");
  const texel = out.copy(filterLevel(out, bound, lookup, lower), "texel");
  out.block(`if ${infix(lod, ">", lower).code}`, () => {
    const upper = filterLevel(out, bound, lookup, infix(lower, "+", float(1)));
    out.assign(texel, apply("mix", texel, upper, infix(lod, "-", lower)));
  });
  return texel;
}
