/** The vertex stage's entry point: GL's clip space to WebGPU's, points to quads, clip distances and the varyings. */
import { basicType, FLOAT } from "../../glsl/mod.ts";
import { filled, float, literal } from "../code/literals.ts";
import { apply, type Basic, call, element, infix, prefix } from "../code/value.ts";
import { component, convert, join, leading, widen } from "../code/vectors.ts";
import { StageContext, type StageSource } from "../stage_context.ts";
import { EntryPoint, VERTEX_ENTRY_POINT } from "./entry_point.ts";
import { type Expansion, runPulled } from "./pulled_primitives.ts";
import { type Cargo, type Channel, clipPlanes, isColor, VaryingPlan, vectorAt, vectorCount } from "./varyings.ts";
import { receiveInputs } from "./vertex_inputs.ts";

const VEC4 = basicType("float", 4);
const OUT_OF_SIGHT = [2, 2, 0, 1];

/** The module of the vertex stage. */
export function writeVertexModule(source: StageSource): string {
  const context = new StageContext("vertex", source, VERTEX_ENTRY_POINT);
  const entry = new EntryPoint(context);
  const { out, output } = entry;
  const { pulling, nativeClipDistances } = source.variant;
  const { shift, pointCorner, culled } = pulling ? runPulled(entry, pulling) : runDirectly(entry);

  return entry.finish("@vertex", VERTEX_ENTRY_POINT, "Vertex", () => {
    const invariant = context.shader?.builtins.get("gl_Position")?.invariant ? " @invariant" : "";
    const position = output.member(`@builtin(position)${invariant}`, "clip_position", VEC4);
    out.assign(position, clipPosition(context, shift));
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
    plan.write(out, output.variable, (channel) => channelValue(context, channel, pointCorner));
  });
}

function runDirectly(entry: EntryPoint): Expansion {
  receiveInputs(entry);
  entry.callMain();
  return {};
}

function clipPosition(context: StageContext, shift: Basic | undefined): Basic {
  const { layout: { standalone }, defaultBlock } = context;
  const position = context.glPosition();
  const [x, y, z, w] = [0, 1, 2, 3].map((i) => component(position, i));
  if (standalone) {
    if (!standalone.flipY && !standalone.remapDepth) return position;
    const depth = standalone.remapDepth ? infix(infix(z, "+", w), "*", float(0.5)) : z;
    return join(standalone.flipY ? join(x, prefix("-", y)) : leading(position, 2), depth, w);
  }
  let offset = defaultBlock.driver("clipOffset");
  if (shift) offset = infix(offset, "+", infix(shift, "*", defaultBlock.driver("pixelSize")));
  const transform = (value: Basic, scale: Basic, bias: Basic) =>
    infix(infix(value, "*", scale), "+", infix(bias, "*", w));
  return join(
    transform(leading(position, 2), defaultBlock.driver("clipScale"), offset),
    transform(z, defaultBlock.driver("depthScale"), defaultBlock.driver("depthOffset")),
    w,
  );
}

function clipDistance(context: StageContext, plane: number): Basic {
  if (context.layout.clipPlaneOffset < 0) return vectorAt(context.builtin("gl_ClipDistance")!, plane);
  const vertex = context.writtenBuiltin<Basic>("gl_ClipVertex") ?? context.glPosition();
  return call("dot", FLOAT, [vertex, vectorAt(context.defaultBlock.clipPlanes(), plane)]);
}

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
