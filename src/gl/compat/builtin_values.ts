/**
 * Where GLSL's built-in uniforms, such as `gl_ModelViewMatrix` and `gl_LightSource`, get their values. Fixed function
 * reads its state through them too.
 * @module
 */
import type { GLState } from "../state.ts";
import { compatOf, fixedOf, STALE_LIGHTING, STALE_MATRICES, STALE_VALUES } from "./access.ts";
import type { Light } from "./fixed_state.ts";
import { MATERIAL_PROPERTIES, type MaterialProperty, materialSlot } from "./material_slots.ts";
import { identityMatrix, invert, type Matrix, multiply, transpose, unit3 } from "./matrix.ts";

/** The uniform through which generated code reads the polygon stipple, as `uvec4[8]`. */
export const POLYGON_STIPPLE_UNIFORM = "fixed__polygonStipple";
/** The uniform through which it reads the line stipple: pattern, factor, and half the viewport's size. */
export const LINE_STIPPLE_UNIFORM = "fixed__lineStipple";

/** Gives one element. Columns are 4 apart, so that a `mat3` can be read from a 4x4 matrix. */
type Read = (gl: GLState, index: number) => number | ArrayLike<number>;

/** The value of one built-in uniform. */
export interface BuiltinValue {
  /** The `STALE_*` bit that is set when it changes. */
  readonly stale: number;
  readonly read: Read;
}

/** Sources by name, without subscripts: `gl_LightSource.diffuse`. */
type Sources = Record<string, Read>;

const [product, derived] = [identityMatrix(), identityMatrix()];

/** The factor of `GL_RESCALE_NORMAL`. */
export function normalScale(inverseModelView: Matrix): number {
  return 1 / (Math.hypot(inverseModelView[2], inverseModelView[6], inverseModelView[10]) || 1);
}

function matrixSources(): Sources {
  const modelView = (gl: GLState): Matrix => compatOf(gl).matrices.modelView.top;
  const projection = (gl: GLState): Matrix => compatOf(gl).matrices.projection.top;
  const matrices: Record<string, (gl: GLState, index: number) => Matrix> = {
    gl_ModelViewMatrix: modelView,
    gl_ProjectionMatrix: projection,
    gl_ModelViewProjectionMatrix: (gl) => multiply(product, projection(gl), modelView(gl)),
    gl_TextureMatrix: (gl, unit) => compatOf(gl).matrices.texture[unit].top,
  };
  const sources: Sources = { ...matrices, gl_NormalScale: (gl) => normalScale(invert(derived, modelView(gl))) };
  for (const [name, read] of Object.entries(matrices)) {
    sources[`${name}Inverse`] = (gl, i) => invert(derived, read(gl, i));
    sources[`${name}Transpose`] = (gl, i) => transpose(derived, read(gl, i));
    sources[`${name}InverseTranspose`] = (gl, i) => transpose(derived, invert(derived, read(gl, i)));
  }
  return { ...sources, gl_NormalMatrix: sources.gl_ModelViewMatrixInverseTranspose };
}

const LIGHT_COLORS = ["ambient", "diffuse", "specular"] as const;
const LIGHT_FIELDS = [
  ...LIGHT_COLORS,
  "position",
  "spotDirection",
  "spotExponent",
  "spotCutoff",
  "constantAttenuation",
  "linearAttenuation",
  "quadraticAttenuation",
] as const;

function lightingSources(): Sources {
  const light = (gl: GLState, index: number): Light => fixedOf(gl).lighting.lights[index];
  const sources: Sources = {
    "gl_LightModel.ambient": (gl) => fixedOf(gl).lighting.ambient,
    "gl_LightSource.spotCosCutoff": (gl, i) => Math.cos(light(gl, i).spotCutoff * Math.PI / 180),
    "gl_LightSource.halfVector": (gl, i) => {
      const [x, y, z] = unit3(light(gl, i).position);
      return [...unit3([x, y, z + 1]), 1];
    },
  };
  for (const field of LIGHT_FIELDS) sources[`gl_LightSource.${field}`] = (gl, i) => light(gl, i)[field];
  for (const [side, prefix] of ["gl_Front", "gl_Back"].entries()) {
    const material = (gl: GLState, property: MaterialProperty): number[] =>
      fixedOf(gl).lighting.materials[materialSlot(side, property)];
    for (const property of MATERIAL_PROPERTIES) {
      sources[`${prefix}Material.${property}`] = (gl) => material(gl, property);
    }
    for (const color of LIGHT_COLORS) {
      sources[`${prefix}LightProduct.${color}`] = (gl, i) =>
        material(gl, color).map((value, c) => c < 3 ? value * light(gl, i)[color][c] : value);
    }
    sources[`${prefix}LightModelProduct.sceneColor`] = (gl) => {
      const { ambient } = fixedOf(gl).lighting;
      const rgb = [0, 1, 2].map((c) => material(gl, "emission")[c] + material(gl, "ambient")[c] * ambient[c]);
      return [...rgb, material(gl, "diffuse")[3]];
    };
  }
  return sources;
}

function otherSources(): Sources {
  const sources: Sources = {
    "gl_ClipPlane": (gl, i) => fixedOf(gl).transform.clipPlanes[i],
    "gl_TextureEnvColor": (gl, unit) => fixedOf(gl).units[unit].color,
    "gl_Point.size": (gl) => gl.render.pointSize,
    "gl_Point.sizeMin": (gl) => fixedOf(gl).point.sizeMin,
    "gl_Point.sizeMax": (gl) => fixedOf(gl).point.sizeMax,
    "gl_Point.fadeThresholdSize": (gl) => fixedOf(gl).point.fadeThreshold,
    "gl_Fog.scale": (gl) => 1 / (fixedOf(gl).fog.end - fixedOf(gl).fog.start || 1),
    [POLYGON_STIPPLE_UNIFORM]: (gl, i) => fixedOf(gl).polygonStipple.slice(i * 4, i * 4 + 4),
    [LINE_STIPPLE_UNIFORM]: (gl) => {
      const { pattern, factor } = fixedOf(gl).lineStipple, { width, height } = gl.render.viewport;
      return [pattern, factor, width / 2, height / 2];
    },
  };
  for (const field of ["color", "density", "start", "end"] as const) {
    sources[`gl_Fog.${field}`] = (gl) => fixedOf(gl).fog[field];
  }
  ["Constant", "Linear", "Quadratic"].forEach((term, i) => {
    sources[`gl_Point.distance${term}Attenuation`] = (gl) => fixedOf(gl).point.attenuation[i];
  });
  [..."STRQ"].forEach((name, axis) => {
    sources[`gl_EyePlane${name}`] = (gl, unit) => fixedOf(gl).units[unit].generation[axis].eyePlane;
    sources[`gl_ObjectPlane${name}`] = (gl, unit) => fixedOf(gl).units[unit].generation[axis].objectPlane;
  });
  return sources;
}

let values: Map<string, BuiltinValue> | undefined;

function tagged(stale: number, sources: Sources): [string, BuiltinValue][] {
  return Object.entries(sources).map(([name, read]) => [name, { stale, read }]);
}

/** The value behind a uniform as GL names it; undefined for the user's own, and for `gl_DepthRange`, the core's. */
export function builtinValue(name: string): BuiltinValue | undefined {
  if (!name.startsWith("gl_") && !name.startsWith("fixed__")) return undefined;
  values ??= new Map([
    ...tagged(STALE_MATRICES, matrixSources()),
    ...tagged(STALE_LIGHTING, lightingSources()),
    ...tagged(STALE_VALUES, otherSources()),
  ]);
  return values.get(name.replace(/\[\d+\]/, ""));
}
