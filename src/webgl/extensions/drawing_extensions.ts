/**
 * The extensions about draws, vertices, rasterization and blending.
 * @module
 */
import { unknownEnum } from "../../gl/errors.ts";
import * as GL from "../../gl/generated/constants.ts";
import type { Implementations } from "../binding.ts";
import * as core from "../core.ts";
import type { Face } from "../face.ts";
import * as webgl2 from "../methods/webgl2/mod.ts";
import { type Extensions, hasFeature, numbered, suffixed } from "./extension.ts";
import * as multiDraw from "./multi_draw.ts";

const INDEXED_DRAW_BUFFERS: Implementations = {
  enableiOES: (face: Face, target: number, index: number) => core.enablei(face.gl, target >>> 0, index >>> 0),
  disableiOES: (face: Face, target: number, index: number) => core.disablei(face.gl, target >>> 0, index >>> 0),
  blendEquationiOES: (face: Face, buffer: number, mode: number) =>
    core.blendEquationi(face.gl, buffer >>> 0, mode >>> 0),
  blendEquationSeparateiOES: (face: Face, buffer: number, modeRGB: number, modeAlpha: number) =>
    core.blendEquationSeparatei(face.gl, buffer >>> 0, modeRGB >>> 0, modeAlpha >>> 0),
  blendFunciOES: (face: Face, buffer: number, src: number, dst: number) =>
    core.blendFunci(face.gl, buffer >>> 0, face.known("src", src), face.known("dst", dst)),
  blendFuncSeparateiOES(
    face: Face,
    buffer: number,
    srcRGB: number,
    dstRGB: number,
    srcAlpha: number,
    dstAlpha: number,
  ) {
    const [a, b, c, d] = [srcRGB, dstRGB, srcAlpha, dstAlpha].map((factor) => face.known("blend factor", factor));
    core.blendFuncSeparatei(face.gl, buffer >>> 0, a, b, c, d);
  },
  colorMaskiOES: (face: Face, buffer: number, red: boolean, green: boolean, blue: boolean, alpha: boolean) =>
    core.colorMaski(face.gl, buffer >>> 0, !!red, !!green, !!blue, !!alpha),
};

function clipControlEXT(face: Face, origin: number, depth: number): void {
  core.clipControl(face.gl, origin >>> 0, depth >>> 0);
}

function polygonOffsetClampEXT(face: Face, factor: number, units: number, clamp: number): void {
  core.polygonOffsetClamp(face.gl, +factor, +units, +clamp);
}

function polygonModeWEBGL(face: Face, side: number, mode: number): void {
  if (side >>> 0 !== GL.GL_FRONT_AND_BACK) throw unknownEnum("face", side);
  core.polygonMode(face.gl, GL.GL_FRONT_AND_BACK, face.known("mode", mode));
}

function provokingVertexWEBGL(face: Face, mode: number): void {
  core.provokingVertex(face.gl, mode >>> 0);
}

/** Their descriptions. */
export function drawingExtensions(): Extensions {
  return {
    ANGLE_instanced_arrays: {
      version: 1,
      constants: suffixed("_ANGLE", "VERTEX_ATTRIB_ARRAY_DIVISOR"),
      methods: {
        drawArraysInstancedANGLE: webgl2.drawArraysInstanced,
        drawElementsInstancedANGLE: webgl2.drawElementsInstanced,
        vertexAttribDivisorANGLE: webgl2.vertexAttribDivisor,
      },
    },
    EXT_blend_minmax: { version: 1, constants: suffixed("_EXT", "MIN MAX") },
    EXT_clip_control: {
      constants: suffixed("_EXT", "LOWER_LEFT UPPER_LEFT NEGATIVE_ONE_TO_ONE ZERO_TO_ONE CLIP_ORIGIN CLIP_DEPTH_MODE"),
      methods: { clipControlEXT },
    },
    EXT_depth_clamp: { supported: hasFeature("depth-clip-control"), constants: suffixed("_EXT", "DEPTH_CLAMP") },
    EXT_polygon_offset_clamp: {
      constants: suffixed("_EXT", "POLYGON_OFFSET_CLAMP"),
      methods: { polygonOffsetClampEXT },
    },
    OES_draw_buffers_indexed: { version: 2, methods: INDEXED_DRAW_BUFFERS },
    OES_element_index_uint: { version: 1 },
    OES_vertex_array_object: {
      version: 1,
      constants: suffixed("_OES", "VERTEX_ARRAY_BINDING"),
      methods: {
        createVertexArrayOES: webgl2.createVertexArray,
        deleteVertexArrayOES: webgl2.deleteVertexArray,
        isVertexArrayOES: webgl2.isVertexArray,
        bindVertexArrayOES: webgl2.bindVertexArray,
      },
    },
    WEBGL_blend_func_extended: {
      supported: (gl) => gl.limits.maxDualSourceDrawBuffers > 0,
      constants: suffixed(
        "_WEBGL",
        "SRC1_COLOR SRC1_ALPHA ONE_MINUS_SRC1_COLOR ONE_MINUS_SRC1_ALPHA MAX_DUAL_SOURCE_DRAW_BUFFERS",
      ),
    },
    WEBGL_clip_cull_distance: {
      version: 2,
      constants: {
        ...suffixed("_WEBGL", "MAX_CLIP_DISTANCES MAX_CULL_DISTANCES MAX_COMBINED_CLIP_AND_CULL_DISTANCES"),
        ...numbered("CLIP_DISTANCE", GL.GL_CLIP_DISTANCE0, 8),
      },
    },
    WEBGL_multi_draw: { implies: ["ANGLE_instanced_arrays"], methods: multiDraw },
    WEBGL_polygon_mode: {
      constants: suffixed("_WEBGL", "POLYGON_MODE POLYGON_OFFSET_LINE LINE FILL"),
      methods: { polygonModeWEBGL },
    },
    WEBGL_provoking_vertex: {
      version: 2,
      constants: suffixed("_WEBGL", "FIRST_VERTEX_CONVENTION LAST_VERTEX_CONVENTION PROVOKING_VERTEX"),
      methods: { provokingVertexWEBGL },
    },
  };
}
