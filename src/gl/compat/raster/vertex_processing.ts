/**
 * The fixed vertex stage for a single point, on the CPU: a raster position is state, so it cannot wait for the GPU.
 * @module
 */
import * as GL from "../../generated/constants.ts";
import type { GLState } from "../../state.ts";
import { compatOf, fixedOf } from "../access.ts";
import { normalScale } from "../builtin_values.ts";
import type { Light } from "../fixed_state.ts";
import { type MaterialProperty, materialSlot } from "../material_slots.ts";
import { trackColorMaterial } from "../materials.ts";
import { dot3, dot4, identityMatrix, invert, transformPlane, transformPoint, unit3 } from "../matrix.ts";
import { currentVector } from "../vertices/current_value.ts";
import { FIRST_TEX_COORD, NORMAL } from "../vertices/slots.ts";

/** The current normal, in eye coordinates. */
export function eyeNormal(gl: GLState): number[] {
  const { matrices, fixed: { enabled } } = compatOf(gl), inverse = invert(identityMatrix(), matrices.modelView.top);
  const normal = transformPlane(inverse, currentVector(gl, NORMAL).with(3, 0));
  if (enabled.normalize) return unit3(normal);
  return enabled.rescaleNormal ? normal.map((value) => value * normalScale(inverse)) : normal;
}

/** The direction of a light from a point, and how much of it arrives. */
function incidence(light: Light, position: readonly number[]): [toLight: number[], strength: number] {
  const [, , , w] = light.position;
  const offset = w === 0 ? light.position : position.map((value, i) => light.position[i] / w - value);
  const toLight = unit3(offset), range = Math.sqrt(dot3(offset, offset));
  const falloff = w === 0
    ? 1
    : light.constantAttenuation + range * (light.linearAttenuation + range * light.quadraticAttenuation);
  if (light.spotCutoff === 180) return [toLight, 1 / falloff];
  const aim = -dot3(toLight, unit3(light.spotDirection));
  return [toLight, aim >= Math.cos(light.spotCutoff * Math.PI / 180) ? aim ** light.spotExponent / falloff : 0];
}

/** The primary and secondary colours of the front side. */
export function litColors(gl: GLState, eye: readonly number[], normal: readonly number[]): [number[], number[]] {
  trackColorMaterial(gl);
  const { lighting, enabled } = fixedOf(gl), position = eye.slice(0, 3).map((value) => value / eye[3]);
  const material = (property: MaterialProperty): number[] => lighting.materials[materialSlot(0, property)];
  const primary = [0, 1, 2].map((c) => material("emission")[c] + material("ambient")[c] * lighting.ambient[c]);
  const secondary = [0, 0, 0], shiny = lighting.colorControl === GL.GL_SINGLE_COLOR ? primary : secondary;
  const toViewer = lighting.localViewer ? unit3(position.map((value) => -value)) : [0, 0, 1];
  for (const light of lighting.lights.filter((_, index) => enabled.lights & 1 << index)) {
    const [toLight, strength] = incidence(light, position), facing = Math.max(dot3(normal, toLight), 0);
    const halfway = unit3(toLight.map((value, i) => value + toViewer[i]));
    const shine = facing > 0 ? Math.max(dot3(normal, halfway), 0) ** material("shininess")[0] : 0;
    for (let c = 0; c < 3; c++) {
      primary[c] += strength *
        (light.ambient[c] * material("ambient")[c] + facing * light.diffuse[c] * material("diffuse")[c]);
      shiny[c] += strength * shine * light.specular[c] * material("specular")[c];
    }
  }
  return [[...primary, material("diffuse")[3]], [...secondary, 1]];
}

/** A texture coordinate set, after generation and its matrix. */
export function processedTexCoord(
  gl: GLState,
  set: number,
  object: readonly number[],
  eye: readonly number[],
  normal: readonly number[],
): number[] {
  const { fixed: { units, enabled }, matrices } = compatOf(gl), view = unit3(eye);
  const reflection = view.map((value, i) => value - 2 * dot3(normal, view) * normal[i]);
  const coordinates = currentVector(gl, FIRST_TEX_COORD + set).map((given, axis) => {
    const { mode, objectPlane, eyePlane } = units[set].generation[axis];
    if (!(enabled.textureGeneration[set] & 1 << axis)) return given;
    if (mode === GL.GL_OBJECT_LINEAR) return dot4(object, objectPlane);
    if (mode === GL.GL_EYE_LINEAR) return dot4(eye, eyePlane);
    if (mode === GL.GL_SPHERE_MAP) return unit3(reflection.with(2, reflection[2] + 1))[axis] / 2 + 0.5;
    return mode === GL.GL_NORMAL_MAP ? normal[axis] : reflection[axis];
  });
  return transformPoint(matrices.texture[set].top, coordinates);
}
