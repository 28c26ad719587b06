/**
 * GLSL's built-in uniforms, such as `gl_ModelViewMatrix` and `gl_LightSource`: where their values come from, and
 * copying them into an executable. Fixed function reads its state through them too.
 * @module
 */
import type { Executable } from "../programs/executable.ts";
import { UniformSlot } from "../programs/uniform_slot.ts";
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
const LIGHT_FIELDS = [...LIGHT_COLORS, "position", "spotDirection", "spotExponent", "spotCutoff", "constantAttenuation", "linearAttenuation", "quadraticAttenuation"] as const;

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
  ["gl_Front", "gl_Back"].forEach((prefix, side) => {
    const material = (gl: GLState, property: MaterialProperty): number[] => fixedOf(gl).lighting.materials[materialSlot(side, property)];
    for (const property of MATERIAL_PROPERTIES) sources[`${prefix}Material.${property}`] = (gl) => material(gl, property);
    for (const color of LIGHT_COLORS) {
      sources[`${prefix}LightProduct.${color}`] = (gl, i) => material(gl, color).map((value, c) => c < 3 ? value * light(gl, i)[color][c] : value);
    }
    sources[`${prefix}LightModelProduct.sceneColor`] = (gl) =>
      material(gl, "emission").map((emitted, c) => c < 3 ? emitted + material(gl, "ambient")[c] * fixedOf(gl).lighting.ambient[c] : material(gl, "diffuse")[c]);
  });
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
  for (const field of ["color", "density", "start", "end"] as const) sources[`gl_Fog.${field}`] = (gl) => fixedOf(gl).fog[field];
  ["Constant", "Linear", "Quadratic"].forEach((term, i) => {
    sources[`gl_Point.distance${term}Attenuation`] = (gl) => fixedOf(gl).point.attenuation[i];
  });
  [..."STRQ"].forEach((name, axis) => {
    sources[`gl_EyePlane${name}`] = (gl, unit) => fixedOf(gl).units[unit].generation[axis].eyePlane;
    sources[`gl_ObjectPlane${name}`] = (gl, unit) => fixedOf(gl).units[unit].generation[axis].objectPlane;
  });
  return sources;
}

let groups: readonly (readonly [stale: number, Sources])[] | undefined;

/** One element of one built-in uniform of a program. Offsets count words. */
interface Copy {
  /** The `STALE_*` bit that calls for it. */
  readonly stale: number;
  readonly read: Read;
  readonly index: number;
  readonly words: Float32Array | Int32Array;
  readonly slot: Pick<UniformSlot, "offset" | "rows" | "columns" | "columnStride">;
}

/** Keeps the built-in uniforms of one executable up to date. */
export class BuiltinUniforms {
  readonly #executable: Executable;
  readonly #copies: Copy[] = [];
  /** The `STALE_*` bits that concern the executable. */
  readonly reads: number;

  constructor(executable: Executable) {
    const { linked, layout, floats, ints } = this.#executable = executable;
    groups ??= [[STALE_MATRICES, matrixSources()], [STALE_LIGHTING, lightingSources()], [STALE_VALUES, otherSources()]];
    linked.uniforms.forEach((uniform, position) => {
      if (!uniform.builtin && !uniform.name.startsWith("fixed__")) return;
      const name = uniform.name.replace(/\[\d+\]/, "");
      const [stale, sources] = groups!.find(([, sources]) => name in sources) ?? [];
      for (let element = 0; sources && element < uniform.size; element++) {
        const slot = new UniformSlot(layout, uniform, position, element);
        const index = uniform.isArray ? element : uniform.path[0];
        this.#copies.push({ stale: stale!, read: sources[name], index, slot, words: uniform.type.scalar === "float" ? floats : ints });
      }
    });
    for (let index = 0; layout.clipPlaneOffset >= 0 && index < 8; index++) {
      const slot = { offset: layout.clipPlaneOffset / 4 + index * 4, rows: 4, columns: 1, columnStride: 0 };
      this.#copies.push({ stale: STALE_VALUES, read: groups[2][1].gl_ClipPlane, index, slot, words: floats });
    }
    this.reads = this.#copies.reduce((bits, copy) => bits | copy.stale, 0);
  }

  /** Copies the values that these `STALE_*` bits cover. */
  load(gl: GLState, stale: number): void {
    if ((stale & this.reads) === 0) return;
    for (const copy of this.#copies) {
      if ((copy.stale & stale) === 0) continue;
      const { words, slot: { offset, rows, columns, columnStride } } = copy;
      const value = copy.read(gl, copy.index);
      if (typeof value === "number") words[offset] = value;
      else {
        for (let column = 0; column < columns; column++) {
          for (let row = 0; row < rows; row++) words[offset + column * columnStride + row] = value[column * 4 + row];
        }
      }
    }
    this.#executable.uniformsChanged = true;
  }
}
