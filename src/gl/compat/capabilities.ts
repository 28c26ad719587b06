/**
 * The profile's part of `glEnable`.
 * @module
 */
import { invalidOperation } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import type { Capability, CapabilityTable } from "../state_table.ts";
import { activeFixedUnit, changeFixed, fixedOf, STALE_SHADERS } from "./access.ts";
import { MAX_LIGHTS, type Switches } from "./fixed_state.ts";
import { trackColorMaterial } from "./materials.ts";
import { FIXED_TARGETS } from "./texture_units.ts";
import { arrayCapabilities } from "./vertices/conventional_arrays.ts";

type Flag = { [K in keyof Switches]: Switches[K] extends boolean ? K : never }[keyof Switches];

/** A switch that the generated shaders depend on. Programs often set one to what it is already. */
function shaderSwitch(
  read: (switches: Switches, gl: GLState) => boolean,
  toggle: (switches: Switches, gl: GLState) => void,
): Capability {
  return {
    read: (gl) => read(fixedOf(gl).enabled, gl),
    write(gl, enabled) {
      if (read(fixedOf(gl).enabled, gl) === enabled) return;
      // Materials keep the last colour that they followed.
      trackColorMaterial(gl);
      toggle(changeFixed(gl, STALE_SHADERS).enabled, gl);
    },
  };
}

function flag(key: Flag): Capability {
  return shaderSwitch((switches) => switches[key], (switches) => switches[key] = !switches[key]);
}

function unitBit(key: "textureTargets" | "textureGeneration", bit: number): Capability {
  return shaderSwitch(
    (switches, gl) => (switches[key][activeFixedUnit(gl)] & 1 << bit) !== 0,
    (switches, gl) => switches[key][activeFixedUnit(gl)] ^= 1 << bit,
  );
}

/** A request for smooth edges. Many programs make it, and want their picture even without. */
function smoothing(key: Flag): Capability {
  return {
    read: (gl) => fixedOf(gl).enabled[key],
    write(gl, enabled) {
      if (enabled) gl.debug.reportUndefined("lines and polygons get smooth edges from multisampling alone");
      fixedOf(gl).enabled[key] = enabled;
    },
  };
}

/** A switch that is always off. */
function missing(feature: string): Capability {
  return {
    read: () => false,
    write(_gl, enabled) {
      if (enabled) throw invalidOperation(`Glissade does not implement ${feature}`);
    },
  };
}

function listCapabilities(): CapabilityTable {
  const table: Record<number, Capability> = {
    ...arrayCapabilities(),
    [GL.GL_LIGHTING]: flag("lighting"),
    [GL.GL_COLOR_MATERIAL]: flag("colorMaterial"),
    [GL.GL_NORMALIZE]: flag("normalize"),
    [GL.GL_RESCALE_NORMAL]: flag("rescaleNormal"),
    [GL.GL_VERTEX_PROGRAM_TWO_SIDE]: flag("vertexProgramTwoSide"),
    [GL.GL_FOG]: flag("fog"),
    [GL.GL_COLOR_SUM]: flag("colorSum"),
    [GL.GL_ALPHA_TEST]: flag("alphaTest"),
    [GL.GL_POINT_SPRITE]: flag("pointSprite"),
    [GL.GL_POINT_SMOOTH]: flag("pointSmooth"),
    [GL.GL_LINE_STIPPLE]: flag("lineStipple"),
    [GL.GL_POLYGON_STIPPLE]: flag("polygonStipple"),
    [GL.GL_LINE_SMOOTH]: smoothing("lineSmooth"),
    [GL.GL_POLYGON_SMOOTH]: smoothing("polygonSmooth"),
    [GL.GL_SAMPLE_ALPHA_TO_ONE]: missing("alpha-to-one"),
    [GL.GL_COLOR_LOGIC_OP]: missing("logical operations"),
    [GL.GL_INDEX_LOGIC_OP]: missing("logical operations"),
    [GL.GL_INDEX_ARRAY]: missing("colour-index mode"),
    [GL.GL_AUTO_NORMAL]: missing("evaluators"),
  };
  for (let i = 0; i < MAX_LIGHTS; i++) {
    table[GL.GL_LIGHT0 + i] = shaderSwitch(
      ({ lights }) => (lights & 1 << i) !== 0,
      (switches) => switches.lights ^= 1 << i,
    );
  }
  FIXED_TARGETS.forEach(({ target }, bit) => table[target] = unitBit("textureTargets", bit));
  for (let axis = 0; axis < 4; axis++) table[GL.GL_TEXTURE_GEN_S + axis] = unitBit("textureGeneration", axis);
  for (let i = 0; i <= GL.GL_MAP1_VERTEX_4 - GL.GL_MAP1_COLOR_4; i++) {
    table[GL.GL_MAP1_COLOR_4 + i] = table[GL.GL_MAP2_COLOR_4 + i] = table[GL.GL_AUTO_NORMAL];
  }
  return table;
}

/** By `cap`. */
export const COMPAT_CAPABILITIES: CapabilityTable = listCapabilities();
