/**
 * What fixed function sees of the core's texture units.
 * @module
 */
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { sampledFormat } from "../textures/completeness.ts";
import { fixedOf } from "./access.ts";
import type { TextureStageKey } from "./fixed_function/fragment_source.ts";

/** The targets that `glEnable` takes. Of those that are enabled on a unit, the first is sampled. */
export const FIXED_TARGETS = [
  { target: GL.GL_TEXTURE_CUBE_MAP, name: "cube", dimension: "Cube" },
  { target: GL.GL_TEXTURE_3D, name: "3d", dimension: "3D" },
  { target: GL.GL_TEXTURE_RECTANGLE, name: "rect", dimension: "2DRect" },
  { target: GL.GL_TEXTURE_2D, name: "2d", dimension: "2D" },
  { target: GL.GL_TEXTURE_1D, name: "1d", dimension: "1D" },
] as const;

/** What the fragment stage's text depends on, of one texture. */
export type UnitTexture = Pick<TextureStageKey, "dimension" | "shadow" | "channels">;

const CHANNELS: readonly number[] = [GL.GL_RGB, GL.GL_RGBA, GL.GL_ALPHA, GL.GL_INTENSITY];
const descriptions: UnitTexture[] = [];

function channelsOf(components: string, depthMode: number): number {
  if (components[0] === "d") return depthMode === GL.GL_ALPHA || depthMode === GL.GL_INTENSITY ? depthMode : GL.GL_RGB;
  if (components === "a") return GL.GL_ALPHA;
  if (components === "i") return GL.GL_INTENSITY;
  return components.endsWith("a") ? GL.GL_RGBA : GL.GL_RGB;
}

/** The texture that a unit applies, or null where it has no complete one. Equal descriptions are the same object. */
export function describeUnitTexture(gl: GLState, unit: number): UnitTexture | null {
  const enabled = fixedOf(gl).enabled.textureTargets[unit];
  if (enabled === 0) return null;
  const index = 31 - Math.clz32(enabled & -enabled), { name, dimension } = FIXED_TARGETS[index];
  const format = sampledFormat(gl, unit, name);
  if (!format) return null;
  const texture = gl.textures.bound(name, unit);
  const { compareMode } = gl.textures.samplers[unit]?.parameters ?? texture.sampling;
  const shadow = format.components[0] === "d" && compareMode !== GL.GL_NONE;
  const channels = channelsOf(format.components, texture.parameters.depthMode);
  return descriptions[index << 3 | CHANNELS.indexOf(channels) << 1 | +shadow] ??= { dimension, shadow, channels };
}

/** A unit that fixed function does not have, which a pixel rectangle borrows for its image. */
export function scratchUnit(gl: GLState): number {
  return gl.limits.maxCombinedTextureImageUnits - 1;
}
