/**
 * The profile's part of `glGet*`.
 * @module
 */
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import type { StateTable, StateValue, StateVariable } from "../state_table.ts";
import { activeFixedUnit, compatOf, fixedOf } from "./access.ts";
import { MAX_ATTRIBUTE_DEPTH } from "./attribute_stacks.ts";
import { type FixedState, MAX_LIGHTS, MAX_TEXTURE_UNITS } from "./fixed_state.ts";
import { MAX_LIST_NESTING } from "./lists/list_calls.ts";
import { identityMatrix, transpose } from "./matrix.ts";
import { type MatrixStack, MAX_MATRIX_DEPTH } from "./matrix_stacks.ts";
import { PIXEL_TRANSFER } from "./raster/pixel_rectangles.ts";
import { arrayVariables } from "./vertices/conventional_arrays.ts";
import { currentVector } from "./vertices/current_value.ts";
import { COLOR, EDGE_FLAG, FIRST_TEX_COORD, FOG_COORD, NORMAL, SECONDARY_COLOR } from "./vertices/slots.ts";

const constant = (value: StateValue): StateVariable => ({ read: () => value });
const fixed = (read: (state: FixedState, gl: GLState) => StateValue): StateVariable => ({
  read: (gl) => read(fixedOf(gl), gl),
});
const normalized = (variable: StateVariable): StateVariable => ({ ...variable, normalized: true });

function stackVariables(
  pnames: { top: number; transposed: number; depth: number; limit: number },
  stack: (gl: GLState) => MatrixStack,
): StateTable {
  return {
    [pnames.top]: { read: (gl) => stack(gl).top },
    [pnames.transposed]: { read: (gl) => transpose(identityMatrix(), stack(gl).top) },
    [pnames.depth]: { read: (gl) => stack(gl).depth },
    [pnames.limit]: constant(MAX_MATRIX_DEPTH),
  };
}

/** By `pname`. */
export const COMPAT_VARIABLES: StateTable = {
  ...arrayVariables(),
  [GL.GL_CLIENT_ACTIVE_TEXTURE]: { read: (gl) => GL.GL_TEXTURE0 + compatOf(gl).clientActiveUnit },

  [GL.GL_CURRENT_COLOR]: { read: (gl) => currentVector(gl, COLOR), normalized: true },
  [GL.GL_CURRENT_SECONDARY_COLOR]: { read: (gl) => currentVector(gl, SECONDARY_COLOR), normalized: true },
  [GL.GL_CURRENT_NORMAL]: { read: (gl) => currentVector(gl, NORMAL).slice(0, 3), normalized: true },
  [GL.GL_CURRENT_FOG_COORD]: { read: (gl) => currentVector(gl, FOG_COORD)[0] },
  [GL.GL_CURRENT_TEXTURE_COORDS]: { read: (gl) => currentVector(gl, FIRST_TEX_COORD + activeFixedUnit(gl)) },
  [GL.GL_EDGE_FLAG]: { read: (gl) => currentVector(gl, EDGE_FLAG)[0] !== 0 },
  [GL.GL_CURRENT_RASTER_POSITION]: fixed(({ current }) => current.rasterPosition),
  [GL.GL_CURRENT_RASTER_POSITION_VALID]: fixed(({ current }) => current.rasterValid),
  [GL.GL_CURRENT_RASTER_DISTANCE]: fixed(({ current }) => current.rasterDistance),
  [GL.GL_CURRENT_RASTER_COLOR]: normalized(fixed(({ current }) => current.rasterColor)),
  [GL.GL_CURRENT_RASTER_SECONDARY_COLOR]: normalized(fixed(({ current }) => current.rasterSecondaryColor)),
  [GL.GL_CURRENT_RASTER_TEXTURE_COORDS]: fixed(({ current }, gl) => current.rasterTexCoords[activeFixedUnit(gl)]),

  [GL.GL_MATRIX_MODE]: fixed(({ transform }) => transform.matrixMode),
  ...stackVariables({
    top: GL.GL_MODELVIEW_MATRIX,
    transposed: GL.GL_TRANSPOSE_MODELVIEW_MATRIX,
    depth: GL.GL_MODELVIEW_STACK_DEPTH,
    limit: GL.GL_MAX_MODELVIEW_STACK_DEPTH,
  }, (gl) => compatOf(gl).matrices.modelView),
  ...stackVariables({
    top: GL.GL_PROJECTION_MATRIX,
    transposed: GL.GL_TRANSPOSE_PROJECTION_MATRIX,
    depth: GL.GL_PROJECTION_STACK_DEPTH,
    limit: GL.GL_MAX_PROJECTION_STACK_DEPTH,
  }, (gl) => compatOf(gl).matrices.projection),
  ...stackVariables({
    top: GL.GL_TEXTURE_MATRIX,
    transposed: GL.GL_TRANSPOSE_TEXTURE_MATRIX,
    depth: GL.GL_TEXTURE_STACK_DEPTH,
    limit: GL.GL_MAX_TEXTURE_STACK_DEPTH,
  }, (gl) => compatOf(gl).matrices.texture[activeFixedUnit(gl)]),

  [GL.GL_SHADE_MODEL]: fixed(({ lighting }) => lighting.shadeModel),
  [GL.GL_COLOR_MATERIAL_FACE]: fixed(({ lighting }) => lighting.colorMaterialFace),
  [GL.GL_COLOR_MATERIAL_PARAMETER]: fixed(({ lighting }) => lighting.colorMaterialMode),
  [GL.GL_LIGHT_MODEL_AMBIENT]: normalized(fixed(({ lighting }) => lighting.ambient)),
  [GL.GL_LIGHT_MODEL_LOCAL_VIEWER]: fixed(({ lighting }) => lighting.localViewer),
  [GL.GL_LIGHT_MODEL_TWO_SIDE]: fixed(({ lighting }) => lighting.twoSided),
  [GL.GL_LIGHT_MODEL_COLOR_CONTROL]: fixed(({ lighting }) => lighting.colorControl),
  [GL.GL_CLAMP_VERTEX_COLOR]: fixed(({ lighting }) => lighting.clampVertexColor),

  [GL.GL_FOG_MODE]: fixed(({ fog }) => fog.mode),
  [GL.GL_FOG_COLOR]: normalized(fixed(({ fog }) => fog.color)),
  [GL.GL_FOG_DENSITY]: fixed(({ fog }) => fog.density),
  [GL.GL_FOG_START]: fixed(({ fog }) => fog.start),
  [GL.GL_FOG_END]: fixed(({ fog }) => fog.end),
  [GL.GL_FOG_INDEX]: fixed(({ fog }) => fog.index),
  [GL.GL_FOG_COORD_SRC]: fixed(({ fog }) => fog.source),

  [GL.GL_POINT_SIZE_MIN]: fixed(({ point }) => point.sizeMin),
  [GL.GL_POINT_SIZE_MAX]: fixed(({ point }) => point.sizeMax),
  [GL.GL_POINT_FADE_THRESHOLD_SIZE]: fixed(({ point }) => point.fadeThreshold),
  [GL.GL_POINT_DISTANCE_ATTENUATION]: fixed(({ point }) => point.attenuation),
  [GL.GL_LINE_STIPPLE_PATTERN]: fixed(({ lineStipple }) => lineStipple.pattern),
  [GL.GL_LINE_STIPPLE_REPEAT]: fixed(({ lineStipple }) => lineStipple.factor),
  [GL.GL_ALPHA_TEST_FUNC]: fixed(({ colorBuffer }) => colorBuffer.alphaFunc),
  [GL.GL_ALPHA_TEST_REF]: normalized(fixed(({ colorBuffer }) => colorBuffer.alphaReference)),
  [GL.GL_LOGIC_OP_MODE]: fixed(({ colorBuffer }) => colorBuffer.logicOp),
  [GL.GL_CLAMP_FRAGMENT_COLOR]: fixed(({ colorBuffer }) => colorBuffer.clampFragmentColor),
  ...Object.fromEntries(Object.entries(PIXEL_TRANSFER).map(([pname, value]) => [pname, constant(value)])),
  [GL.GL_ZOOM_X]: fixed(({ pixelZoom }) => pixelZoom[0]),
  [GL.GL_ZOOM_Y]: fixed(({ pixelZoom }) => pixelZoom[1]),

  [GL.GL_LIST_BASE]: fixed(({ listBase }) => listBase),
  [GL.GL_LIST_INDEX]: { read: (gl) => compatOf(gl).compiler?.name ?? 0 },
  [GL.GL_LIST_MODE]: {
    read(gl) {
      const { compiler } = compatOf(gl);
      return !compiler ? 0 : compiler.executes ? GL.GL_COMPILE_AND_EXECUTE : GL.GL_COMPILE;
    },
  },
  [GL.GL_ATTRIB_STACK_DEPTH]: { read: (gl) => compatOf(gl).attributeStack.length },
  [GL.GL_CLIENT_ATTRIB_STACK_DEPTH]: { read: (gl) => compatOf(gl).clientAttributeStack.length },

  [GL.GL_MAX_LIGHTS]: constant(MAX_LIGHTS),
  [GL.GL_MAX_TEXTURE_UNITS]: constant(MAX_TEXTURE_UNITS),
  [GL.GL_MAX_TEXTURE_COORDS]: constant(MAX_TEXTURE_UNITS),
  [GL.GL_MAX_LIST_NESTING]: constant(MAX_LIST_NESTING),
  [GL.GL_MAX_ATTRIB_STACK_DEPTH]: constant(MAX_ATTRIBUTE_DEPTH),
  [GL.GL_MAX_CLIENT_ATTRIB_STACK_DEPTH]: constant(MAX_ATTRIBUTE_DEPTH),
  [GL.GL_RENDER_MODE]: constant(GL.GL_RENDER),
  [GL.GL_RGBA_MODE]: constant(true),
  [GL.GL_INDEX_MODE]: constant(false),
  [GL.GL_INDEX_BITS]: constant(0),
  [GL.GL_AUX_BUFFERS]: constant(0),
  [GL.GL_ACCUM_RED_BITS]: constant(0),
  [GL.GL_ACCUM_GREEN_BITS]: constant(0),
  [GL.GL_ACCUM_BLUE_BITS]: constant(0),
  [GL.GL_ACCUM_ALPHA_BITS]: constant(0),
};
