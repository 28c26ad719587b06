/** The fragment stage's entry point: GL's built-in inputs, the varyings, the alpha test and the outputs. */
import { basicType, BOOL, FLOAT, type FragmentOutput, INT, UINT } from "../../glsl/mod.ts";
import { analyse } from "../analysis.ts";
import { filled, float } from "../code/literals.ts";
import { apply, type Basic, infix, prefix } from "../code/value.ts";
import { component, convert, join, swizzle, widen } from "../code/vectors.ts";
import { StageContext, type StageSource } from "../stage_context.ts";
import { compareWith } from "../textures/manual_sampling.ts";
import { EntryPoint, FRAGMENT_ENTRY_POINT } from "./entry_point.ts";
import { smallFragmentUniforms, VaryingPlan, vectorAt, vectorCount } from "./varyings.ts";

const VEC4 = basicType("float", 4);
const DEPTH_OUTPUTS = ["gl_FragDepth", "gl_FragDepthEXT"];

/** The module of the fragment stage. */
export function writeFragmentModule(source: StageSource): string {
  const context = new StageContext("fragment", source, FRAGMENT_ENTRY_POINT);
  const copied = source.variant.merged ? smallFragmentUniforms(source.program) : [];
  for (const { variables } of copied) context.declareGlobal(variables.fragment!);
  const entry = new EntryPoint(context);
  const { out, input } = entry;

  // The channels come first: a merged variant finds its uniforms by one of them.
  const plan = new VaryingPlan(source, input.names);
  input.members.push(...plan.members());
  receiveChannels(entry, plan);
  entry.provide("gl_FragCoord", () => fragCoord(entry));
  entry.provide("gl_FrontFacing", () => frontFacing(entry));
  entry.provide("gl_PrimitiveID", () => primitiveId(entry));
  if (source.variant.pulling?.purpose !== "points") {
    entry.provide("gl_PointCoord", () => filled(basicType("float", 2), 0.5));
  }
  for (const name of DEPTH_OUTPUTS) entry.provide(name, () => component(input.builtin("position", VEC4), 2));
  for (const owner of copied) {
    if (plan.channels.some(({ cargo }) => cargo.kind === "uniform" && cargo.owner === owner)) continue;
    out.assign(
      context.globals.get(owner.variables.fragment!)!,
      context.memory.load(context.defaultBlock.uniform(owner)),
    );
  }
  entry.callMain();
  testAlpha(entry);
  return entry.finish("@fragment", FRAGMENT_ENTRY_POINT, "Fragment", () => writeOutputs(entry));
}

function fragCoord({ context, input }: EntryPoint): Basic {
  const position = input.builtin("position", VEC4);
  const shader = context.shader!;
  const mirrored = context.mirrorsWindowY !== shader.originUpperLeft && analyse(shader).readsWindowY;
  if (!mirrored && !shader.pixelCenterInteger) return position;
  const y = component(position, 1);
  const xy = join(component(position, 0), mirrored ? infix(context.defaultBlock.driver("targetHeight"), "-", y) : y);
  return join(shader.pixelCenterInteger ? infix(xy, "-", float(0.5)) : xy, swizzle(position, [2, 3]));
}

/** Points and lines face the front, however their quads are wound; outlines face as their polygons do. */
function frontFacing({ context, input }: EntryPoint): Basic {
  const { pulling } = context.variant;
  return pulling ? filled(BOOL, pulling.backFacing ? 0 : 1) : input.builtin("front_facing", BOOL);
}

function primitiveId({ context, input }: EntryPoint): Basic {
  const { piecesPerPrimitive = 1 } = context.variant;
  if (piecesPerPrimitive === 0) return filled(INT, 0);
  context.module.direct("enable primitive_index;");
  const piece = convert(input.builtin("primitive_index", UINT), "int");
  return piecesPerPrimitive === 1 ? piece : infix(piece, "/", filled(INT, piecesPerPrimitive));
}

function receiveChannels(entry: EntryPoint, plan: VaryingPlan): void {
  const { context, out, input } = entry;
  for (const channel of plan.channels) {
    const { cargo } = channel;
    const value = plan.read(input.variable, channel);
    switch (cargo.kind) {
      case "varying": {
        const target = vectorAt(context.part(cargo.varying.fragment!), cargo.vector);
        out.assign(target, cargo.back ? apply("select", value, target, frontFacing(entry)) : value);
        break;
      }
      case "uniform": {
        const target = vectorAt(context.globals.get(cargo.owner.variables.fragment!)!, cargo.vector);
        out.assign(target, convert(value, target.type.scalar));
        break;
      }
      case "clipDistance":
        out.branch(infix(value, "<", float(0)), ["discard;"], []);
        break;
      case "pointCoord":
        entry.provide("gl_PointCoord", () => value);
        break;
      case "drawIndex":
        out.assign(context.defaultBlock.drawIndex!, value);
    }
  }
}

/** The output that goes to a colour attachment as blend source `index`, with its name, where the shader has one. */
function colorOutput(
  context: StageContext,
  location: number,
  index: number,
): { name: string; value: Basic } | undefined {
  const covers = (output: FragmentOutput) =>
    output.index === index &&
    (output.name === "gl_FragColor" ||
      (location >= output.location && location < output.location + vectorCount(output.type)));
  const output = context.program.outputs.find(covers);
  if (!output) return undefined;
  const whole = context.part({ variable: output.variable, path: [] });
  return { name: output.name, value: vectorAt(whole, whole.type.kind === "array" ? location - output.location : 0) };
}

function testAlpha({ context, out }: EntryPoint): void {
  const relation = context.variant.compat?.alphaTest ?? "always";
  const color = colorOutput(context, 0, 0)?.value ?? filled(VEC4, 1);
  if (relation === "always" || color.type.scalar !== "float") return;
  const alpha = apply("saturate", component(widen(color), 3));
  out.branch(
    prefix("!", compareWith(alpha, relation, context.defaultBlock.driver("alphaReference"))),
    ["discard;"],
    [],
  );
}

function writeOutputs({ context, out, output }: EntryPoint): void {
  const { colorOutputs, depthOutput, dualSource } = context.variant;
  const send = (attributes: string, name: string, value: Basic) => {
    // A target may have more components than the output, so at run time each has four.
    const full = context.layout.standalone ? value : widen(value);
    out.assign(output.member(attributes, name, full.type), full);
  };
  if (dualSource) {
    context.module.direct("enable dual_source_blending;");
    for (const index of [0, 1]) {
      const { name, value } = colorOutput(context, 0, index) ?? { name: "unwritten", value: filled(VEC4, 0) };
      send(`@location(0) @blend_src(${index})`, name, widen(value));
    }
  } else {
    for (const [location, enabled] of colorOutputs.entries()) {
      const color = enabled && colorOutput(context, location, 0);
      if (color) send(`@location(${location})`, color.name, color.value);
    }
  }
  const depth = DEPTH_OUTPUTS.map((name) => context.writtenBuiltin<Basic>(name)).find(Boolean);
  if (depth && depthOutput) out.assign(output.builtin("frag_depth", FLOAT), apply("saturate", depth));
}
