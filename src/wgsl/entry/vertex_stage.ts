/** The vertex stage's entry point: GL's clip space to WebGPU's, points to quads, clip distances and the varyings. */
import { basicType, FLOAT, UINT } from "../../glsl/mod.ts";
import { countTo } from "../code/function_builder.ts";
import { filled, float, int, literal, uint } from "../code/literals.ts";
import { apply, type Basic, call, element, infix, prefix } from "../code/value.ts";
import { component, convert, join, leading, swizzle, widen } from "../code/vectors.ts";
import { StageContext, type StageSource } from "../stage_context.ts";
import { MAX_POINT_SIZE, type VertexPulling } from "../variant.ts";
import { EntryPoint, VERTEX_ENTRY_POINT } from "./entry_point.ts";
import { type Cargo, type Channel, clipPlanes, isColor, VaryingPlan, vectorAt, vectorCount } from "./varyings.ts";
import { receiveInputs, VertexPuller } from "./vertex_inputs.ts";

const VEC2 = basicType("float", 2);
const VEC4 = basicType("float", 4);
const OUT_OF_SIGHT = [2, 2, 0, 1];

/** Each corner of a point's two triangles, from (0, 0) to (1, 1) in WebGPU's clip space: a bit of each mask. */
const POINT_CORNER = `(vertex: u32) -> vec2f {
  return vec2f((vec2u(0x1au, 0x34u) >> vec2u(vertex % 6u)) & vec2u(1u));
}`;

/** The module of the vertex stage. */
export function writeVertexModule(source: StageSource): string {
  const context = new StageContext("vertex", source, VERTEX_ENTRY_POINT);
  const entry = new EntryPoint(context);
  const { out, input, output } = entry;
  const { pulling, nativeClipDistances } = source.variant;
  const culled = pulling ? runPulled(entry, pulling) : runDirectly(entry);
  const corner = pulling?.purpose === "points"
    ? out.bind(
      call(context.module.helper("point_corner", POINT_CORNER), VEC2, [input.builtin("vertex_index", UINT)]),
      "corner",
    )
    : undefined;

  return entry.finish("@vertex", VERTEX_ENTRY_POINT, "Vertex", () => {
    const invariant = context.shader?.builtins.get("gl_Position")?.invariant ? " @invariant" : "";
    const position = output.member(`@builtin(position)${invariant}`, "clip_position", VEC4);
    out.assign(position, clipPosition(context, corner));
    if (culled) out.block(`if ${culled.code}`, () => out.assign(position, literal(VEC4, OUT_OF_SIGHT)));
    const planes = nativeClipDistances ? clipPlanes(source) : [];
    if (planes.length > 0) {
      context.module.direct("enable clip_distances;");
      const distances = output.member(
        "@builtin(clip_distances)",
        "clip_distances",
        FLOAT,
        `array<f32, ${planes.length}>`,
      );
      for (const [i, plane] of planes.entries()) out.assign(element(distances, i, FLOAT), clipDistance(context, plane));
    }
    const plan = new VaryingPlan(source, output.names);
    output.members.push(...plan.members());
    plan.write(out, output.variable, (channel) => channelValue(context, channel, corner));
  });
}

function runDirectly(entry: EntryPoint): undefined {
  receiveInputs(entry);
  entry.callMain();
}

/** Runs the shader on a pulled vertex. Where the variant culls, returns whether the vertex's polygon is culled. */
function runPulled(entry: EntryPoint, pulling: VertexPulling): Basic | undefined {
  const { context, out, input } = entry;
  const index = input.builtin("vertex_index", UINT);
  const ordinal = pulling.purpose === "points" ? infix(index, "/", uint(6)) : index;
  const puller = new VertexPuller(entry, pulling);
  const run = (place: Basic) => {
    puller.pull(place, input.builtin("instance_index", UINT));
    entry.callMain();
  };
  if (!pulling.keep) return void run(ordinal);

  // The vertex's own word comes first, but must run last to leave its outputs.
  const triangle = out.variable(basicType("float", 3, 3), "triangle");
  countTo(out, 4, (turn) => {
    run(infix(infix(ordinal, "*", uint(4)), "+", infix(convert(infix(turn, "+", int(1)), "uint"), "%", uint(4))));
    const corner = swizzle(glPosition(context), [0, 1, 3]);
    out.block(`if ${turn.code} < 3`, () => out.assign(element(triangle, turn, corner.type), corner));
  });
  return infix(call("determinant", FLOAT, [triangle]), pulling.keep === "ccw" ? "<=" : ">", float(0));
}

function glPosition(context: StageContext): Basic {
  return context.builtin<Basic>("gl_Position") ?? literal(VEC4, [0, 0, 0, 1]);
}

function clipPosition(context: StageContext, corner: Basic | undefined): Basic {
  const { layout: { standalone }, defaultBlock } = context;
  const position = glPosition(context);
  const [x, y, z, w] = [0, 1, 2, 3].map((i) => component(position, i));
  if (standalone) {
    if (!standalone.flipY && !standalone.remapDepth) return position;
    const depth = standalone.remapDepth ? infix(infix(z, "+", w), "*", float(0.5)) : z;
    return join(standalone.flipY ? join(x, prefix("-", y)) : leading(position, 2), depth, w);
  }
  let offset = defaultBlock.driver("clipOffset");
  if (corner) {
    const size = (context.variant.programPointSize && context.writtenBuiltin<Basic>("gl_PointSize")) ||
      defaultBlock.driver("pointSize");
    const extent = infix(defaultBlock.driver("pixelSize"), "*", apply("clamp", size, float(1), float(MAX_POINT_SIZE)));
    offset = infix(offset, "+", infix(infix(corner, "-", float(0.5)), "*", extent));
  }
  const transform = (value: Basic, scale: Basic, shift: Basic) =>
    infix(infix(value, "*", scale), "+", infix(shift, "*", w));
  return join(
    transform(leading(position, 2), defaultBlock.driver("clipScale"), offset),
    transform(z, defaultBlock.driver("depthScale"), defaultBlock.driver("depthOffset")),
    w,
  );
}

function clipDistance(context: StageContext, plane: number): Basic {
  if (context.layout.clipPlaneOffset < 0) return vectorAt(context.builtin("gl_ClipDistance")!, plane);
  const vertex = context.writtenBuiltin<Basic>("gl_ClipVertex") ?? glPosition(context);
  return call("dot", FLOAT, [vertex, vectorAt(context.defaultBlock.clipPlanes(), plane)]);
}

/** The target is upside down, so a corner's y of 0 is the top of the point. */
function pointCoord({ variant }: StageContext, corner: Basic): Basic {
  return variant.pointCoordUp ? join(component(corner, 0), infix(float(1), "-", component(corner, 1))) : corner;
}

function channelValue(context: StageContext, { cargo, type }: Channel, corner: Basic | undefined): Basic {
  switch (cargo.kind) {
    case "varying":
      return varyingValue(context, cargo, corner) ?? filled(type, 0);
    case "uniform":
      return convert(
        vectorAt(context.memory.load(context.defaultBlock.uniform(cargo.owner)), cargo.vector),
        type.scalar,
      );
    case "clipDistance":
      return clipDistance(context, cargo.plane);
    case "pointCoord":
      return pointCoord(context, corner!);
    case "drawIndex":
      return context.defaultBlock.drawIndex!;
  }
}

function varyingValue(context: StageContext, cargo: Cargo & { kind: "varying" }, corner?: Basic): Basic | undefined {
  const { varying, vector, back } = cargo;
  const { compat } = context.variant;
  if (corner && varying.name === "gl_TexCoord" && (compat?.coordReplace ?? 0) >> vector & 1) {
    return widen(pointCoord(context, corner));
  }
  const part = (back && varying.vertexBack) || varying.vertex;
  const whole = part && context.part(part);
  if (!whole || vector >= vectorCount(whole.type)) return undefined;
  const value = vectorAt(whole, vector);
  return isColor(varying) && !compat?.unclampedColors ? apply("saturate", value) : value;
}
