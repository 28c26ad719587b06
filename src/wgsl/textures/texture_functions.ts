/** GLSL's texture functions: takes their arguments apart, by the function's name and the sampler's type. */
import { type BasicType, UINT } from "../../glsl/mod.ts";
import type { FunctionBuilder } from "../code/function_builder.ts";
import { filled, float, int } from "../code/literals.ts";
import { type Basic, call, infix } from "../code/value.ts";
import { component, convert, join, leading } from "../code/vectors.ts";
import type { StageContext } from "../stage_context.ts";
import { dimensions, type Level, levelSize, loadTexel, type Lookup } from "./lookup.ts";
import { applySwizzle, sample } from "./sampler_emulation.ts";
import type { BoundSampler } from "./sampler_paths.ts";

/** One call, with the arguments after the sampler. */
export interface TextureCall {
  readonly name: string;
  readonly type: BasicType;
  readonly bound: BoundSampler;
  readonly args: readonly Basic[];
}

/** A call of any function whose first parameter is a sampler. */
export function textureCall(context: StageContext, out: FunctionBuilder, request: TextureCall): Basic {
  const { name, type, bound } = request;
  if (name === "textureSize") return textureSize(context, request);
  if (name.startsWith("texelFetch")) return applySwizzle(out, bound, fetch(out, request), type.rows);
  return applySwizzle(out, bound, sample(out, bound, parseLookup(context, out, request)), type.rows);
}

/** A 1D texture is a 2D one of one row, so its operands need a y. */
function planar({ type }: BoundSampler, operand: Basic, y: number): Basic {
  return type.dimension === "1D" ? join(operand, filled(operand.type, y)) : operand;
}

function layerAt(position: Basic, index: number): Basic {
  const layer = component(position, index);
  return layer.constant
    ? int(Math.floor(Math.max(0, Math.min(layer.constant[0], 2 ** 30)) + 0.5))
    : convert(infix(layer, "+", float(0.5)), "int");
}

function normalised(bound: BoundSampler, coordinate: Basic): Basic {
  const isRectangle = bound.type.dimension === "2DRect";
  return isRectangle ? infix(coordinate, "/", levelSize(bound, "float")) : planar(bound, coordinate, 0.5);
}

/** WGSL takes offsets from -8 to 7. GLSL leaves larger ones undefined. */
function texelOffset(bound: BoundSampler, offset: Basic): Basic {
  return planar(bound, join(...offset.constant!.map((texels) => int(Math.max(-8, Math.min(texels, 7))))), 0);
}

function parseLookup(context: StageContext, out: FunctionBuilder, { name, bound, args }: TextureCall): Lookup {
  const { arrayed, shadow, dimension } = bound.type;
  const size = dimensions(bound.type);
  const projects = name.includes("Proj");
  const [first, ...rest] = args;
  let position = first;
  if (projects || arrayed || shadow) {
    // A constant w of 0 would be a compile-time division by zero.
    position = projects && first.constant ? out.copy(first, "position") : out.reusable(first, "position");
  }
  const projected = (value: Basic) => projects ? infix(value, "/", component(position, position.type.rows - 1)) : value;

  let level: Level | undefined;
  if (name.includes("Lod")) level = { kind: "explicit", lod: rest.shift()! };
  if (name.includes("Grad")) {
    const [dx, dy] = rest.splice(0, 2).map((slope) => planar(bound, slope, 0));
    level = { kind: "gradient", dx, dy };
  }
  const offset = name.includes("Offset") ? texelOffset(bound, rest.shift()!) : undefined;
  if (dimension === "2DRect" || (!level && context.stage === "vertex")) level = { kind: "explicit", lod: float(0) };
  return {
    coordinate: normalised(bound, projected(leading(position, size))),
    layer: arrayed ? layerAt(position, size) : undefined,
    reference: shadow ? projected(component(position, Math.max(2, size + Number(arrayed)))) : undefined,
    level: level ?? { kind: "implicit", bias: rest.shift() },
    offset,
  };
}

function fetch(out: FunctionBuilder, { name, bound, args }: TextureCall): Basic {
  const { dimension, arrayed } = bound.type;
  if (dimension === "Buffer") {
    const index = out.reusable(args[0], "index");
    const width = out.bind(component(levelSize(bound, "int"), 0), "width");
    return loadTexel(bound, join(infix(index, "%", width), infix(index, "/", width)), undefined, int(0));
  }
  const size = dimensions(bound.type);
  const position = arrayed ? out.reusable(args[0], "position") : args[0];
  let texel = leading(position, size);
  if (name === "texelFetchOffset") texel = infix(texel.constant ? out.copy(texel) : texel, "+", args.at(-1)!);
  // WebGPU has no multisampled arrays, so such a texture is never complete and has only a placeholder bound.
  const layer = arrayed && dimension !== "2DMS" ? component(position, size) : undefined;
  return loadTexel(bound, planar(bound, texel, 0), layer, dimension === "2DRect" ? int(0) : args[1]);
}

function textureSize({ layout }: StageContext, { bound, type, args: [lod] }: TextureCall): Basic {
  const { dimension, arrayed } = bound.type;
  const whole = levelSize(bound, "int", lod);
  if (dimension === "Buffer") {
    if (!layout.standalone) return int(bound.emulation.texelCount ?? 0);
    return infix(component(whole, 0), "*", component(whole, 1));
  }
  const size = leading(whole, type.rows - Number(arrayed));
  if (!arrayed) return size;
  return join(size, dimension === "2DMS" ? int(1) : convert(call("textureNumLayers", UINT, [bound.texture]), "int"));
}
