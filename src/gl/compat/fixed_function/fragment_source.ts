/** The fixed-function fragment stage as GLSL: texture environments, colour sum and fog. */
import {
  GL_ADD,
  GL_ADD_SIGNED,
  GL_ALPHA,
  GL_BLEND,
  GL_COMBINE,
  GL_CONSTANT,
  GL_DECAL,
  GL_DOT3_RGB,
  GL_DOT3_RGBA,
  GL_EXP,
  GL_EXP2,
  GL_INTENSITY,
  GL_INTERPOLATE,
  GL_LINEAR,
  GL_MODULATE,
  GL_ONE_MINUS_SRC_ALPHA,
  GL_ONE_MINUS_SRC_COLOR,
  GL_PREVIOUS,
  GL_PRIMARY_COLOR,
  GL_REPLACE,
  GL_RGB,
  GL_SRC_ALPHA,
  GL_SUBTRACT,
  GL_TEXTURE,
  GL_TEXTURE0,
} from "../../generated/constants.ts";
import { LINE_STIPPLE_UNIFORM, POLYGON_STIPPLE_UNIFORM } from "../builtin_values.ts";
import { lineStippleDeclarations } from "./vertex_source.ts";

/** The colour half or the alpha half of `GL_COMBINE`. */
export interface Combiner {
  function: number;
  sources: number[];
  operands: number[];
  scale: number;
}

/** An enabled texture unit whose texture is complete. */
export interface TextureStageKey {
  readonly unit: number;
  /** What follows `sampler` in the name of its type. */
  readonly dimension: "1D" | "2D" | "3D" | "Cube" | "2DRect";
  readonly shadow: boolean;
  /** Which channels the texture's base format has: `GL_ALPHA`, `GL_RGB`, `GL_RGBA` or `GL_INTENSITY`. */
  readonly channels: number;
  readonly mode: number;
  /** Colour, then alpha; only where the mode is `GL_COMBINE`. */
  readonly combiners: readonly Combiner[];
}

/** What decides a primitive's fragments or their colours, other than its shape and its vertices. */
export type Rasterization =
  | "plain"
  | "round-point"
  | "line-stipple"
  | "polygon-stipple"
  | "color-image"
  | "depth-image";

/** All the state that changes the text of the fragment stage. */
export interface FragmentKey {
  readonly stages: readonly TextureStageKey[];
  readonly rasterization: Rasterization;
  readonly colorSum: boolean;
  /** The fog mode, or 0. */
  readonly fog: number;
}

const COMBINE_FUNCTIONS: Record<number, (a: string, b: string, c: string) => string> = {
  [GL_REPLACE]: (a) => a,
  [GL_MODULATE]: (a, b) => `${a} * ${b}`,
  [GL_ADD]: (a, b) => `${a} + ${b}`,
  [GL_ADD_SIGNED]: (a, b) => `${a} + ${b} - 0.5`,
  [GL_INTERPOLATE]: (a, b, c) => `mix(${b}, ${a}, ${c})`,
  [GL_SUBTRACT]: (a, b) => `${a} - ${b}`,
  [GL_DOT3_RGB]: (a, b) => `vec3(4.0 * dot(${a} - 0.5, ${b} - 0.5))`,
  [GL_DOT3_RGBA]: (a, b) => `vec3(4.0 * dot(${a} - 0.5, ${b} - 0.5))`,
};

const FOG_FACTORS: Record<number, string> = {
  [GL_LINEAR]: "(gl_Fog.end - gl_FogFragCoord) * gl_Fog.scale",
  [GL_EXP]: "exp(-gl_Fog.density * gl_FogFragCoord)",
  [GL_EXP2]: "exp(-gl_Fog.density * gl_Fog.density * gl_FogFragCoord * gl_FogFragCoord)",
};

/** The sampler of a pixel rectangle's image. */
export const IMAGE_SAMPLER = "fixed__image";

interface Snippets {
  readonly declarations?: readonly string[];
  /** May change `primary`. */
  readonly first?: readonly string[];
  /** May change `color`. */
  readonly last?: readonly string[];
}

const IMAGE = [`uniform sampler2D ${IMAGE_SAMPLER};`, "in vec2 imagePosition;"];
const PIXEL = `texelFetch(${IMAGE_SAMPLER}, min(ivec2(imagePosition), textureSize(${IMAGE_SAMPLER}, 0) - 1), 0)`;

const RASTERIZATIONS: Record<Rasterization, Snippets> = {
  "plain": {},
  "color-image": { declarations: IMAGE, first: [`primary = ${PIXEL};`] },
  "depth-image": { declarations: IMAGE, first: [`gl_FragDepth = ${PIXEL}.r;`] },
  "round-point": {
    last: [
      "float coverage = (0.5 - length(gl_PointCoord - 0.5)) / fwidth(gl_PointCoord.x) + 0.5;",
      "if (coverage <= 0.0) discard;",
      "color.a *= min(coverage, 1.0);",
    ],
  },
  // A fragment does not know how much of its strip came before it, so the pattern is fixed to the window.
  "line-stipple": {
    declarations: lineStippleDeclarations("in"),
    last: [
      "vec2 ahead = lineEnd - linePoint, along = floor(gl_FragCoord.xy) * sign(ahead);",
      `int bit = int(floor((abs(ahead.x) >= abs(ahead.y) ? along.x : along.y) / ${LINE_STIPPLE_UNIFORM}.y)) & 15;`,
      `if ((int(${LINE_STIPPLE_UNIFORM}.x) >> bit & 1) == 0) discard;`,
    ],
  },
  "polygon-stipple": {
    declarations: [`uniform uvec4 ${POLYGON_STIPPLE_UNIFORM}[8];`],
    last: [
      "ivec2 cell = ivec2(gl_FragCoord.xy) & 31;",
      `if ((${POLYGON_STIPPLE_UNIFORM}[cell.y >> 2][cell.y & 3] >> (31 - cell.x) & 1u) == 0u) discard;`,
    ],
  },
};

/** GLSL reserves names with two underscores, so a program's own cannot collide. */
const SAMPLER_PREFIX = "fixed__texture";

function samplerName(unit: number): string {
  return SAMPLER_PREFIX + unit;
}

/** The texture unit that a generated sampler reads; 0 for any other name. */
export function unitOfSampler(name: string): number {
  return name.startsWith(SAMPLER_PREFIX) ? +name.slice(SAMPLER_PREFIX.length) : 0;
}

function lookup({ unit, dimension, shadow }: TextureStageKey): string {
  const sampler = samplerName(unit), at = `gl_TexCoord[${unit}]`;
  const call = dimension === "Cube"
    ? `texture(${sampler}, ${at}${shadow ? "" : ".xyz"})`
    : `textureProj(${sampler}, ${at})`;
  return shadow ? `vec4(${call})` : call;
}

function combinerSource(key: FragmentKey, unit: number, combiner: Combiner, isAlpha: boolean): string {
  const [a, b, c] = combiner.sources.map((source, i) => {
    const operand = combiner.operands[i];
    const other = source === GL_TEXTURE ? unit : source - GL_TEXTURE0;
    let value = key.stages.some((stage) => stage.unit === other) ? `texel${other}` : "vec4(0.0)";
    if (source === GL_PREVIOUS) value = "color";
    else if (source === GL_PRIMARY_COLOR) value = "primary";
    else if (source === GL_CONSTANT) value = `gl_TextureEnvColor[${unit}]`;
    value += isAlpha ? ".a" : operand === GL_SRC_ALPHA || operand === GL_ONE_MINUS_SRC_ALPHA ? ".aaa" : ".rgb";
    return operand === GL_ONE_MINUS_SRC_COLOR || operand === GL_ONE_MINUS_SRC_ALPHA ? `(1.0 - ${value})` : value;
  });
  return COMBINE_FUNCTIONS[combiner.function](a, b, c);
}

/** The new colour and alpha of the texture functions that OpenGL 1.x began with. */
function classicFunction({ unit, mode, channels }: TextureStageKey): [string, string] {
  const texel = `texel${unit}`, constant = `gl_TextureEnvColor[${unit}]`;
  const apply = (part: string): string => {
    if (mode === GL_REPLACE) return `${texel}.${part}`;
    if (mode === GL_MODULATE || (part === "a" && channels !== GL_INTENSITY)) return `color.${part} * ${texel}.${part}`;
    if (mode === GL_BLEND) return `mix(color.${part}, ${constant}.${part}, ${texel}.${part})`;
    return `color.${part} + ${texel}.${part}`;
  };
  if (mode === GL_DECAL) {
    return [channels === GL_ALPHA ? "color.rgb" : `mix(color.rgb, ${texel}.rgb, ${texel}.a)`, "color.a"];
  }
  return [channels === GL_ALPHA ? "color.rgb" : apply("rgb"), channels === GL_RGB ? "color.a" : apply("a")];
}

function environment(key: FragmentKey, stage: TextureStageKey): string {
  if (stage.mode !== GL_COMBINE) return `vec4(${classicFunction(stage).join(", ")})`;
  const [rgb, alpha] = stage.combiners.map((combiner, i) => combinerSource(key, stage.unit, combiner, i === 1));
  const [{ function: rgbFunction, scale: rgbScale }, { scale: alphaScale }] = stage.combiners;
  const combined = rgbFunction === GL_DOT3_RGBA ? `${rgb}.xxxx` : `vec4(${rgb}, ${alpha})`;
  return `${combined} * vec4(vec3(${rgbScale}), ${alphaScale})`;
}

/** Writes the fragment shader for this state. The alpha test is a variant of any program, so it is not here. */
export function fragmentSource(key: FragmentKey): string {
  const { declarations = [], first = [], last = [] } = RASTERIZATIONS[key.rasterization];
  const body = [
    "vec4 primary = gl_Color;",
    ...first,
    ...key.stages.map((stage) => `vec4 texel${stage.unit} = ${lookup(stage)};`),
    "vec4 color = primary;",
    ...key.stages.map((stage) => `color = clamp(${environment(key, stage)}, 0.0, 1.0);`),
  ];
  if (key.colorSum) body.push("color.rgb = min(color.rgb + gl_SecondaryColor.rgb, 1.0);");
  if (key.fog) body.push(`color.rgb = mix(gl_Fog.color.rgb, color.rgb, clamp(${FOG_FACTORS[key.fog]}, 0.0, 1.0));`);
  return [
    "#version 440 compatibility",
    ...key.stages.map(({ unit, dimension, shadow }) =>
      `uniform sampler${dimension}${shadow ? "Shadow" : ""} ${samplerName(unit)};`
    ),
    ...declarations,
    "void main() {",
    ...[...body, ...last].map((line) => `  ${line}`),
    "  gl_FragColor = color;",
    "}\n",
  ].join("\n");
}
