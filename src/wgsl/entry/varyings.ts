/**
 * What passes from the vertex stage to the fragment stage. Both work the same plan out from the program and the
 * variant. Each vector has a location of its own where there is room; otherwise those that are interpolated alike are
 * packed end to end.
 */
import {
  baseType,
  type BasicType,
  basicType,
  FLOAT,
  isBasic,
  type LinkedProgram,
  type Type,
  UINT,
  type UniformVariable,
  type Varying,
} from "../../glsl/mod.ts";
import type { FunctionBuilder } from "../code/function_builder.ts";
import type { MemberNames } from "../code/names.ts";
import { type Basic, basicTypeName, bitcast, column, element, member, range, type Value } from "../code/value.ts";
import { component, join } from "../code/vectors.ts";
import type { StageSource } from "../stage_context.ts";
import type { ShaderVariant } from "../variant.ts";

/** WebGPU's default limit is 16, and `front_facing` and two vectors of clip distances count against it. */
const ROOMY_LOCATIONS = 13;

/** What a channel carries. `vector` counts the columns of all elements, as {@linkcode vectorAt} does. */
export type Cargo =
  | { readonly kind: "varying"; readonly varying: Varying; readonly vector: number; readonly back: boolean }
  | { readonly kind: "uniform"; readonly owner: UniformVariable; readonly vector: number }
  | { readonly kind: "clipDistance"; readonly plane: number }
  | { readonly kind: "pointCoord" | "drawIndex" };

/** One scalar or vector that crosses the rasteriser. */
export interface Channel {
  readonly name: string;
  readonly type: BasicType;
  /** The arguments of `@interpolate`; empty for the default. */
  readonly interpolation: string;
  readonly cargo: Cargo;
}

/** One location, and the components of the channels that fill it. */
interface Slot {
  readonly name: string;
  readonly location: number;
  readonly type: BasicType;
  readonly interpolation: string;
  readonly parts: readonly { readonly channel: Channel; readonly component?: number }[];
}

/** The number of scalars, vectors or matrix columns in a basic type or an array of one. */
export function vectorCount(type: Type): number {
  return type.kind === "array" ? type.length * vectorCount(type.element) : (type as BasicType).columns;
}

/** One of the scalars, vectors or matrix columns of a value. */
export function vectorAt(value: Value, index: number): Basic {
  const { type } = value;
  if (type.kind !== "array") return type.kind === "matrix" ? column(value as Basic, index) : value as Basic;
  const perElement = vectorCount(type.element);
  return vectorAt(element(value, Math.floor(index / perElement), type.element), index % perElement);
}

/** Whether the varying is one of the two that the compatibility profile clamps, shades flat and picks by face. */
export function isColor({ builtin, name }: Varying): boolean {
  return builtin && (name === "gl_Color" || name === "gl_SecondaryColor");
}

/** Whether a primitive takes the varying from its provoking vertex. */
export function isFlat(varying: Varying, compat: ShaderVariant["compat"]): boolean {
  return varying.interpolation === "flat" || (baseType(varying.type) as BasicType).scalar !== "float" ||
    (isColor(varying) && compat?.flatShading === true);
}

/** The enabled clip planes that the vertex stage has distances for. */
export function clipPlanes({ program: { vertex }, layout, variant }: StageSource): number[] {
  const distances = vertex?.builtins.get("gl_ClipDistance");
  const written = distances && vertex!.writes.has(distances) ? vectorCount(distances.type) : 0;
  return range(layout.clipPlaneOffset >= 0 ? 8 : written).filter((plane) => (variant.clipDistances ?? 0) >> plane & 1);
}

/** The uniforms that a merged fragment stage copies once, and does not read from storage at each use. */
export function smallFragmentUniforms({ uniformVariables }: LinkedProgram): UniformVariable[] {
  return uniformVariables.filter(({ type, variables }) => variables.fragment && isBasic(type));
}

function channelsOf(name: string, type: Type, interpolation: string, cargo: (vector: number) => Cargo): Channel[] {
  const { scalar, rows } = baseType(type) as BasicType;
  const count = vectorCount(type);
  return range(count).map((vector) => ({
    name: count > 1 ? `${name}_${vector}` : name,
    type: basicType(scalar === "bool" ? "uint" : scalar, rows),
    interpolation,
    cargo: cargo(vector),
  }));
}

function varyingChannels({ varyings }: LinkedProgram, compat: ShaderVariant["compat"], lone: boolean): Channel[] {
  return varyings.filter((varying) => varying.fragment || lone).flatMap((varying) => {
    const { name, type, centroid } = varying;
    const kind = varying.interpolation === "noperspective" ? "linear" : centroid ? "perspective" : "";
    const interpolation = isFlat(varying, compat) ? "flat" : centroid ? `${kind}, centroid` : kind;
    return (isColor(varying) && compat?.twoSided ? [false, true] : [false]).flatMap((back) =>
      channelsOf(
        back ? `${name}_back` : name,
        type,
        interpolation,
        (vector) => ({ kind: "varying", varying, vector, back }),
      )
    );
  });
}

function allChannels(source: StageSource): Channel[] {
  const { program, layout, variant } = source;
  const channels = varyingChannels(program, variant.compat, layout.standalone !== undefined);
  if (variant.pulling?.purpose === "points" && program.fragment?.builtins.has("gl_PointCoord")) {
    channels.push({
      name: "point_coord",
      type: basicType("float", 2),
      interpolation: "",
      cargo: { kind: "pointCoord" },
    });
  }
  for (const plane of variant.nativeClipDistances ? [] : clipPlanes(source)) {
    channels.push({ name: `clip_${plane}`, type: FLOAT, interpolation: "", cargo: { kind: "clipDistance", plane } });
  }
  if (!variant.merged) return channels;

  channels.push({ name: "draw_index", type: UINT, interpolation: "flat", cargo: { kind: "drawIndex" } });
  for (const owner of smallFragmentUniforms(program)) {
    if (channels.length + vectorCount(owner.type) > ROOMY_LOCATIONS) continue;
    channels.push(...channelsOf(owner.name, owner.type, "flat", (vector) => ({ kind: "uniform", owner, vector })));
  }
  return channels;
}

function pack(channels: readonly Channel[]): Omit<Slot, "location">[] {
  if (channels.length <= ROOMY_LOCATIONS) return channels.map((channel) => ({ ...channel, parts: [{ channel }] }));
  return [...Map.groupBy(channels, (channel) => channel.interpolation)].flatMap(([interpolation, group]) => {
    const all = group.flatMap((channel) => range(channel.type.rows).map((component) => ({ channel, component })));
    return range(Math.ceil(all.length / 4)).map((i) => {
      const parts = all.slice(i * 4, i * 4 + 4);
      return {
        name: "packed",
        type: basicType(interpolation === "flat" ? "uint" : "float", parts.length),
        interpolation,
        parts,
      };
    });
  });
}

/** Stages that are translated one at a time can only agree through the locations that the GLSL gives. */
function explicitLocations(channels: readonly Channel[]): number[] | undefined {
  const locations = channels.map(({ cargo }) =>
    cargo.kind === "varying" ? cargo.varying.location! + cargo.vector : NaN
  );
  const usable = locations.every((location) => location < 16) && new Set(locations).size === channels.length;
  return usable ? locations : undefined;
}

/** The locations that a program takes before a variant adds to them. */
export function countVaryingLocations(program: LinkedProgram): number {
  return pack(varyingChannels(program, undefined, false)).length;
}

/** The members of the struct between the stages, and the way of each channel into and out of it. */
export class VaryingPlan {
  readonly channels: readonly Channel[];
  readonly #slots: readonly Slot[];

  /** `names` are those of the struct, which has built-in members too. */
  constructor(source: StageSource, names: MemberNames) {
    this.channels = allChannels(source);
    const explicit = source.layout.standalone && explicitLocations(this.channels);
    const slots = explicit ? this.channels.flatMap((channel) => pack([channel])) : pack(this.channels);
    this.#slots = slots.map((slot, i) => ({
      ...slot,
      name: names.claim(slot.name),
      location: explicit ? explicit[i] : i,
    }));
  }

  members(): string[] {
    return this.#slots.map(({ name, location, type, interpolation }) =>
      `@location(${location}) ${interpolation && `@interpolate(${interpolation}) `}${name}: ${basicTypeName(type)}`
    );
  }

  /** Fills the struct `output`. */
  write(out: FunctionBuilder, output: Value, valueOf: (channel: Channel) => Basic): void {
    for (const { name, type, parts } of this.#slots) {
      const values = parts.map((part) => {
        const value = valueOf(part.channel);
        return part.component === undefined ? value : bitcast(component(value, part.component), type.scalar);
      });
      out.assign(member(output, name, type), join(...values));
    }
  }

  /** A channel's value in the struct `input`. */
  read(input: Value, channel: Channel): Basic {
    const pieces = this.#slots.flatMap(({ name, type, parts }) =>
      parts.flatMap((part, i) => {
        if (part.channel !== channel) return [];
        const slot = member(input, name, type);
        return [part.component === undefined ? slot : component(slot, i)];
      })
    );
    return bitcast(join(...pieces), channel.type.scalar);
  }
}
