/**
 * The state of the fixed-function pipeline, with GL's initial values. It is plain data, grouped as `glPushAttrib`
 * groups it, so that saving a group is a clone.
 * @module
 */
import { DEFAULT_SHADER_LIMITS } from "../../glsl/mod.ts";
import { MAX_POINT_SIZE } from "../../wgsl/mod.ts";
import * as GL from "../generated/constants.ts";
import type { Combiner } from "./fixed_function/fragment_source.ts";

/** `GL_MAX_LIGHTS`. */
export const MAX_LIGHTS: number = DEFAULT_SHADER_LIMITS.maxLights;
/** `GL_MAX_TEXTURE_UNITS` and `GL_MAX_TEXTURE_COORDS`. */
export const MAX_TEXTURE_UNITS: number = DEFAULT_SHADER_LIMITS.maxTextureUnits;
/** `GL_MAX_CLIP_PLANES`. */
export const MAX_CLIP_PLANES: number = DEFAULT_SHADER_LIMITS.maxClipDistances;

function several<T>(length: number, make: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => make(index));
}

/** A light. Its position and direction are in eye coordinates. */
export class Light {
  ambient: number[] = [0, 0, 0, 1];
  diffuse: number[];
  specular: number[];
  position: number[] = [0, 0, 1, 0];
  spotDirection: number[] = [0, 0, -1];
  spotExponent = 0;
  spotCutoff = 180;
  constantAttenuation = 1;
  linearAttenuation = 0;
  quadraticAttenuation = 0;

  constructor(index: number) {
    const level = index === 0 ? 1 : 0;
    this.diffuse = [level, level, level, 1];
    this.specular = [level, level, level, 1];
  }
}

/** `GL_LIGHTING_BIT`. */
export class LightingState {
  lights: Light[] = several(MAX_LIGHTS, (index) => new Light(index));
  /** By material slot. Those that follow the current colour are out of date here: see `trackColorMaterial`. */
  materials: number[][] = [[0, 0, 0, 1], [0.2, 0.2, 0.2, 1], [0.8, 0.8, 0.8, 1], [0, 0, 0, 1], [0, 0, 0, 1]]
    .flatMap((value) => [value, [...value]]);
  colorIndexes: number[][] = [[0, 1, 1], [0, 1, 1]];
  ambient: number[] = [0.2, 0.2, 0.2, 1];
  localViewer = false;
  twoSided = false;
  colorControl: number = GL.GL_SINGLE_COLOR;
  colorMaterialFace: number = GL.GL_FRONT_AND_BACK;
  colorMaterialMode: number = GL.GL_AMBIENT_AND_DIFFUSE;
  shadeModel: number = GL.GL_SMOOTH;
  clampVertexColor: number = GL.GL_TRUE;
}

/** `GL_FOG_BIT`. */
export class FogState {
  mode: number = GL.GL_EXP;
  color: number[] = [0, 0, 0, 0];
  density = 1;
  start = 0;
  end = 1;
  index = 0;
  source: number = GL.GL_FRAGMENT_DEPTH;
}

/** `GL_POINT_BIT`, but for the core's part. */
export class PointState {
  sizeMin = 0;
  sizeMax: number = MAX_POINT_SIZE;
  fadeThreshold = 1;
  attenuation: number[] = [1, 0, 0];
  /** A bit for each texture unit. */
  coordReplace = 0;
}

/** `GL_TRANSFORM_BIT`, but for the core's part. */
export class TransformState {
  matrixMode: number = GL.GL_MODELVIEW;
  /** In eye coordinates. */
  clipPlanes: number[][] = several(MAX_CLIP_PLANES, () => [0, 0, 0, 0]);
}

/** How one of s, t, r and q is generated. */
export class TextureGeneration {
  mode: number = GL.GL_EYE_LINEAR;
  objectPlane: number[];
  eyePlane: number[];

  constructor(axis: number) {
    this.objectPlane = [axis === 0 ? 1 : 0, axis === 1 ? 1 : 0, 0, 0];
    this.eyePlane = [...this.objectPlane];
  }
}

function initialCombiner(operand: number): Combiner {
  const sources = [GL.GL_TEXTURE, GL.GL_PREVIOUS, GL.GL_CONSTANT];
  return { function: GL.GL_MODULATE, sources, operands: [operand, operand, GL.GL_SRC_ALPHA], scale: 1 };
}

/** The fixed-function part of one texture unit. */
export class TextureEnvironment {
  mode: number = GL.GL_MODULATE;
  color: number[] = [0, 0, 0, 0];
  /** Colour, then alpha. */
  combiners: Combiner[] = [initialCombiner(GL.GL_SRC_COLOR), initialCombiner(GL.GL_SRC_ALPHA)];
  generation: TextureGeneration[] = several(4, (axis) => new TextureGeneration(axis));
}

/** `GL_COLOR_BUFFER_BIT`, but for the core's part. */
export class ColorBufferState {
  alphaFunc: number = GL.GL_ALWAYS;
  alphaReference = 0;
  logicOp: number = GL.GL_COPY;
  clampFragmentColor: number = GL.GL_FIXED_ONLY;
}

/** `GL_CURRENT_BIT`, but for the current attributes, which are the core's. */
export class CurrentState {
  rasterValid = true;
  /** In window coordinates, with the clip w. */
  rasterPosition: number[] = [0, 0, 0, 1];
  rasterDistance = 0;
  rasterColor: number[] = [1, 1, 1, 1];
  rasterSecondaryColor: number[] = [0, 0, 0, 1];
  rasterTexCoords: number[][] = several(MAX_TEXTURE_UNITS, () => [0, 0, 0, 1]);
}

/** The profile's switches. `GL_ENABLE_BIT` saves them all, and each other group saves its own. */
export class Switches {
  lighting = false;
  /** A bit for each light. */
  lights = 0;
  colorMaterial = false;
  normalize = false;
  rescaleNormal = false;
  vertexProgramTwoSide = false;
  fog = false;
  colorSum = false;
  alphaTest = false;
  pointSprite = false;
  pointSmooth = false;
  lineSmooth = false;
  polygonSmooth = false;
  lineStipple = false;
  polygonStipple = false;
  /** By unit, a bit for each of `FIXED_TARGETS`. */
  textureTargets: number[] = several(MAX_TEXTURE_UNITS, () => 0);
  /** By unit, a bit for each of s, t, r and q. */
  textureGeneration: number[] = several(MAX_TEXTURE_UNITS, () => 0);
}

/** All of it. */
export class FixedState {
  readonly enabled: Switches = new Switches();
  lighting: LightingState = new LightingState();
  fog: FogState = new FogState();
  point: PointState = new PointState();
  transform: TransformState = new TransformState();
  units: TextureEnvironment[] = several(MAX_TEXTURE_UNITS, () => new TextureEnvironment());
  colorBuffer: ColorBufferState = new ColorBufferState();
  current: CurrentState = new CurrentState();
  pixelZoom: number[] = [1, 1];
  lineStipple: { factor: number; pattern: number } = { factor: 1, pattern: 0xffff };
  /** Rows from the bottom; the leftmost pixel is the highest bit. */
  polygonStipple: number[] = several(32, () => 0xffffffff);
  listBase = 0;
}
