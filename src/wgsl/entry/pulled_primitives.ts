/** Primitives that WebGPU lacks, built by the vertex stage: sized points, wide lines and culled outlines. */
import { arrayType, basicType, FLOAT, UINT } from "../../glsl/mod.ts";
import { countTo } from "../code/function_builder.ts";
import { float, uint } from "../code/literals.ts";
import { apply, type Basic, call, element, infix, range, type Value } from "../code/value.ts";
import { component, convert, swizzle } from "../code/vectors.ts";
import type { StageContext } from "../stage_context.ts";
import { MAX_POINT_SIZE, type VertexPulling } from "../variant.ts";
import type { EntryPoint } from "./entry_point.ts";
import { isFlat } from "./varyings.ts";
import { VertexPuller } from "./vertex_inputs.ts";

const VEC2 = basicType("float", 2);
const VEC3 = basicType("float", 3);

/** The corners of a unit square's two triangles, both of which start at (0, 0): a bit of each mask. */
const QUAD_CORNER = `(vertex: u32) -> vec2f {
  return vec2f((vec2u(0x16u, 0x34u) >> vec2u(vertex % 6u)) & vec2u(1u));
}`;

/** The axis along which a line is widened. Both ends order their operands alike, so that they round alike. */
const MINOR_AXIS = `(own: vec3f, other: vec3f, is_second: bool, scale: vec2f) -> vec2f {
  let first = select(own, other, is_second);
  let second = select(other, own, is_second);
  let extent = abs((second.xy * first.z - first.xy * second.z) * scale);
  return select(vec2f(1.0, 0.0), vec2f(0.0, 1.0), extent.x >= extent.y);
}`;

/** What becomes of a pulled vertex after the shader has run. */
export interface Expansion {
  /** Pixels to move it by, along WebGPU's clip x and y. */
  readonly shift?: Basic;
  /** Its corner of a point. The target is upside down, so a y of 0 is the top. */
  readonly pointCorner?: Basic;
  /** Whether its polygon is culled. */
  readonly culled?: Basic;
}

/** Runs the shader on the GL vertex that this WebGPU vertex stands for, and on the neighbours that it depends on. */
export function runPulled(entry: EntryPoint, pulling: VertexPulling): Expansion {
  const { context, out, input } = entry;
  const { purpose, keep } = pulling;
  const index = input.builtin("vertex_index", UINT);
  const quad = infix(index, "/", uint(6));
  const corner = purpose === "lines"
    ? undefined
    : out.bind(call(context.module.helper("quad_corner", QUAD_CORNER), VEC2, [index]), "corner");
  const ordinal = purpose === "wide-lines"
    ? out.bind(infix(infix(quad, "*", uint(2)), "+", convert(component(corner!, 0), "uint")), "ordinal")
    : corner
    ? quad
    : index;

  const placeOf = (vertex: Basic) => keep ? infix(vertex, "*", uint(4)) : vertex;
  const triangle = keep ? [1, 2, 3].map((word) => infix(placeOf(ordinal), "+", uint(word))) : [];
  const otherEnd = purpose === "wide-lines" ? [placeOf(infix(ordinal, "^", uint(1)))] : [];
  const positions = runOnEach(entry, pulling, [...triangle, ...otherEnd, placeOf(ordinal)]);

  const winding = call("determinant", FLOAT, [call("mat3x3f", basicType("float", 3, 3), positions.slice(0, 3))]);
  const culled = keep && infix(winding, keep === "ccw" ? "<=" : ">", float(0));
  if (purpose === "points") return { culled, pointCorner: corner, shift: pointShift(entry, corner!) };
  return { culled, shift: corner && lineShift(entry, corner, positions.at(-1)!, positions.at(-2)!) };
}

/**
 * Gives the clip x, y and w of each vertex. The last one's outputs remain, but for an outline's flat
 * ones, which are the first's. A loop keeps it to one copy of `main`.
 */
function runOnEach(entry: EntryPoint, pulling: VertexPulling, places: readonly Basic[]): Basic[] {
  const { context, out, input } = entry;
  const puller = new VertexPuller(entry, pulling);
  const run = (place: Basic) => {
    puller.pull(place, input.builtin("instance_index", UINT));
    entry.callMain();
    return swizzle(context.glPosition(), [0, 1, 3]);
  };
  if (places.length === 1) return [run(places[0])];
  const list = out.copy(call("array", arrayType(UINT, places.length), places), "places");
  const positions = out.variable(arrayType(VEC3, places.length), "positions");
  const flat = pulling.keep ? flatOutputs(context) : [];
  const provoked = flat.map(({ type }) => out.variable(type, "provoked"));
  countTo(out, places.length, (i) => {
    out.assign(element(positions, i, VEC3), run(element(list, i, UINT)));
    if (flat.length > 0) {
      out.block(`if ${i.code} == 0`, () => flat.forEach((value, n) => out.assign(provoked[n], value)));
    }
  });
  flat.forEach((value, n) => out.assign(value, provoked[n]));
  return range(places.length).map((i) => element(positions, i, VEC3));
}

function flatOutputs(context: StageContext): Value[] {
  return context.program.varyings.filter((varying) => varying.fragment && isFlat(varying, context.variant.compat))
    .flatMap(({ vertex, vertexBack }) => [vertex, vertexBack])
    .flatMap((part) => part && context.part(part) || []);
}

function pointShift({ context }: EntryPoint, corner: Basic): Basic {
  const size = (context.variant.programPointSize && context.writtenBuiltin<Basic>("gl_PointSize")) ||
    context.defaultBlock.driver("pointSize");
  return infix(infix(corner, "-", float(0.5)), "*", apply("clamp", size, float(1), float(MAX_POINT_SIZE)));
}

/** GL's aliased wide line is a parallelogram: its ends are parallel to an axis of the window. */
function lineShift({ context: { module, defaultBlock } }: EntryPoint, corner: Basic, own: Basic, other: Basic): Basic {
  const scale = infix(defaultBlock.driver("clipScale"), "/", defaultBlock.driver("pixelSize"));
  const isSecond = convert(component(corner, 0), "bool");
  const axis = call(module.helper("minor_axis", MINOR_AXIS), VEC2, [own, other, isSecond, scale]);
  return infix(infix(axis, "*", infix(component(corner, 1), "-", float(0.5))), "*", defaultBlock.driver("lineWidth"));
}
