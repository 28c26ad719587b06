/**
 * From GL's state to the keys of the generated shaders. A key holds only what its shader depends on, so that states
 * which differ in nothing else share one.
 * @module
 */
import { type LinkedProgram, typeName } from "../../../glsl/mod.ts";
import type { CompatVariant } from "../../../wgsl/mod.ts";
import * as GL from "../../generated/constants.ts";
import type { GLState } from "../../state.ts";
import { fixedOf } from "../access.ts";
import { type FixedState, MAX_TEXTURE_UNITS } from "../fixed_state.ts";
import { colorMaterialSlots } from "../materials.ts";
import { describeUnitTexture } from "../texture_units.ts";
import type { FragmentKey, Rasterization, TextureStageKey } from "./fragment_source.ts";
import type { LightingKey } from "./lighting_source.ts";
import type { VertexKey } from "./vertex_source.ts";

/** What a fragment stage needs from the vertex stage. */
export interface FragmentNeeds {
  readonly secondaryColor: boolean;
  readonly texCoordSets: readonly number[];
  readonly fog: boolean;
  readonly lineStipple: boolean;
  readonly unwrittenOutputs: readonly string[];
}

/** The fixed fragment stage. Lighting turns the colour sum on only where the vertex stage is fixed too. */
export function fragmentKey(gl: GLState, rasterization: Rasterization, fixedVertexStage: boolean): FragmentKey {
  const { enabled, units, lighting, fog } = fixedOf(gl);
  const stages: TextureStageKey[] = [];
  units.forEach(({ mode, combiners }, unit) => {
    const texture = describeUnitTexture(gl, unit);
    if (texture) stages.push({ unit, ...texture, mode, combiners: mode === GL.GL_COMBINE ? combiners : [] });
  });
  const lit = fixedVertexStage && enabled.lighting;
  const colorSum = lit ? lighting.colorControl === GL.GL_SEPARATE_SPECULAR_COLOR : enabled.colorSum;
  return { stages, rasterization, colorSum, fog: enabled.fog ? fog.mode : 0 };
}

/** What the fixed fragment stage needs. */
export function needsOfKey({ stages, colorSum, fog, rasterization }: FragmentKey): FragmentNeeds {
  const texCoordSets = stages.map(({ unit }) => unit), lineStipple = rasterization === "line-stipple";
  return { secondaryColor: colorSum, texCoordSets, fog: fog !== 0, lineStipple, unwrittenOutputs: [] };
}

/** What a program's own fragment stage needs. */
export function needsOfProgram({ varyings }: LinkedProgram): FragmentNeeds {
  const reads = (name: string): boolean => varyings.some((varying) => varying.name === name);
  const texCoords = varyings.find(({ name }) => name === "gl_TexCoord")?.type;
  const setCount = texCoords?.kind === "array" ? Math.min(texCoords.length, MAX_TEXTURE_UNITS) : 0;
  return {
    secondaryColor: reads("gl_SecondaryColor"),
    texCoordSets: Array.from({ length: setCount }, (_, set) => set),
    fog: reads("gl_FogFragCoord"),
    lineStipple: false,
    unwrittenOutputs: varyings.filter(({ builtin }) => !builtin).map(({ interpolation, centroid, type, name }) =>
      `${interpolation} ${centroid ? "centroid " : ""}out ${typeName(type)} ${name};`
    ),
  };
}

function lightingKey(fixed: FixedState, vertexMaterials: number): LightingKey {
  const { lights, twoSided, localViewer, colorControl } = fixed.lighting;
  return {
    lights: lights
      .map(({ position, spotCutoff }, index) => ({ index, positional: position[3] !== 0, spot: spotCutoff !== 180 }))
      .filter(({ index }) => fixed.enabled.lights & 1 << index),
    twoSided,
    localViewer,
    separateSpecular: colorControl === GL.GL_SEPARATE_SPECULAR_COLOR,
    colorMaterials: colorMaterialSlots(fixed),
    vertexMaterials,
  };
}

/** Whether the size of a point depends on more than `glPointSize`. */
export function derivesPointSize(
  { point: { attenuation: [constant, linear, quadratic], sizeMin, sizeMax } }: FixedState,
  size: number,
): boolean {
  return constant !== 1 || linear !== 0 || quadratic !== 0 || size < sizeMin || size > sizeMax;
}

/** The fixed vertex stage. */
export function vertexKey(gl: GLState, needs: FragmentNeeds, vertexMaterials: number): VertexKey {
  const fixed = fixedOf(gl), { enabled } = fixed;
  return {
    lighting: enabled.lighting ? lightingKey(fixed, vertexMaterials) : null,
    normals: enabled.normalize ? "normalize" : enabled.rescaleNormal ? "rescale" : "as-is",
    secondaryColor: needs.secondaryColor,
    texCoords: needs.texCoordSets.map((set) => ({
      set,
      generation: fixed.units[set].generation.map(({ mode }, axis) =>
        enabled.textureGeneration[set] & 1 << axis ? mode : 0
      ),
    })),
    fog: !needs.fog ? null : fixed.fog.source === GL.GL_FOG_COORD ? "coordinate" : "depth",
    clipPlanes: gl.render.clipDistances !== 0,
    pointAttenuation: derivesPointSize(fixed, gl.render.pointSize),
    lineStipple: needs.lineStipple,
    unwrittenOutputs: needs.unwrittenOutputs,
  };
}

/** From `GL_NEVER` on. */
const COMPARISONS: readonly (GPUCompareFunction | undefined)[] = [
  "never",
  "less",
  "equal",
  "less-equal",
  "greater",
  "not-equal",
  "greater-equal",
];

/** The switches that act on any program; undefined where all are off. */
export function compatVariant(
  { enabled, lighting, colorBuffer, point }: FixedState,
  fixedVertexStage: boolean,
): CompatVariant | undefined {
  const variant = {
    alphaTest: enabled.alphaTest ? COMPARISONS[colorBuffer.alphaFunc - GL.GL_NEVER] : undefined,
    flatShading: lighting.shadeModel === GL.GL_FLAT,
    twoSided: fixedVertexStage ? enabled.lighting && lighting.twoSided : enabled.vertexProgramTwoSide,
    unclampedColors: lighting.clampVertexColor === GL.GL_FALSE,
    coordReplace: enabled.pointSprite ? point.coordReplace : 0,
  };
  return Object.values(variant).some(Boolean) ? variant : undefined;
}
