/**
 * The limits and versions that `glGet*` reports.
 * @module
 */
import { MAX_POINT_SIZE } from "../../wgsl/mod.ts";
import { DEBUG_LIMITS } from "../debug/debug_output.ts";
import * as GL from "../generated/constants.ts";
import type { Limits } from "../limits.ts";
import type { StateTable, StateValue, StateVariable } from "../state_table.ts";
import { extensionsOf } from "./strings.ts";

function limit(read: (limits: Limits) => StateValue, api?: "gl"): StateVariable {
  return { read: (gl) => read(gl.limits), api };
}

function constant(value: StateValue, api?: "gl"): StateVariable {
  return { read: () => value, api };
}

const uniformVectors = limit((l) => l.maxUniformVectors);
const uniformComponents = limit((l) => l.maxUniformVectors * 4);
const combinedComponents = limit((l) => l.maxUniformVectors * 4 + l.maxUniformBlocks * l.maxUniformBlockSize / 4);
/** With `gl_Position`, or `gl_FragCoord`. */
const stageComponents = limit((l) => (l.maxVaryingVectors + 1) * 4);

/** By `pname`. */
export const IMPLEMENTATION_VARIABLES: StateTable = {
  [GL.GL_MAJOR_VERSION]: constant(3),
  [GL.GL_MINOR_VERSION]: { read: ({ api }) => api === "gl" ? 3 : 0 },
  [GL.GL_NUM_EXTENSIONS]: { read: (gl) => extensionsOf(gl).length },
  [GL.GL_CONTEXT_FLAGS]: constant(0, "gl"),
  [GL.GL_CONTEXT_PROFILE_MASK]: constant(GL.GL_CONTEXT_COMPATIBILITY_PROFILE_BIT, "gl"),
  [GL.GL_RESET_NOTIFICATION_STRATEGY]: constant(GL.GL_LOSE_CONTEXT_ON_RESET),

  [GL.GL_SUBPIXEL_BITS]: constant(4),
  [GL.GL_MAX_ELEMENT_INDEX]: constant(2 ** 31 - 1),
  [GL.GL_MAX_ELEMENTS_INDICES]: constant(1 << 24),
  [GL.GL_MAX_ELEMENTS_VERTICES]: constant(1 << 24),
  [GL.GL_MAX_SERVER_WAIT_TIMEOUT]: constant(0),
  [GL.GL_ALIASED_POINT_SIZE_RANGE]: constant([1, MAX_POINT_SIZE]),
  [GL.GL_ALIASED_LINE_WIDTH_RANGE]: limit((l) => [1, l.maxLineWidth]),
  [GL.GL_POINT_SIZE_RANGE]: constant([1, MAX_POINT_SIZE], "gl"),
  [GL.GL_POINT_SIZE_GRANULARITY]: constant(1 / 8, "gl"),
  [GL.GL_LINE_WIDTH_RANGE]: limit((l) => [1, l.maxLineWidth], "gl"),
  [GL.GL_LINE_WIDTH_GRANULARITY]: constant(1, "gl"),
  [GL.GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION]: constant(true, "gl"),
  [GL.GL_MAX_SAMPLE_MASK_WORDS]: constant(1, "gl"),

  [GL.GL_MAX_VIEWPORT_DIMS]: limit((l) => [l.maxTextureSize, l.maxTextureSize]),
  [GL.GL_MAX_TEXTURE_IMAGE_UNITS]: limit((l) => l.maxTextureImageUnits),
  [GL.GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS]: limit((l) => l.maxTextureImageUnits),
  [GL.GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS]: limit((l) => l.maxCombinedTextureImageUnits),
  [GL.GL_MIN_PROGRAM_TEXEL_OFFSET]: limit((l) => l.minProgramTexelOffset),
  [GL.GL_MAX_PROGRAM_TEXEL_OFFSET]: limit((l) => l.maxProgramTexelOffset),
  [GL.GL_MAX_DUAL_SOURCE_DRAW_BUFFERS]: limit((l) => l.maxDualSourceDrawBuffers, "gl"),
  [GL.GL_MAX_CLIP_DISTANCES]: limit((l) => l.maxClipDistances, "gl"),
  [GL.GL_MAX_CULL_DISTANCES]: constant(0, "gl"),
  [GL.GL_MAX_COMBINED_CLIP_AND_CULL_DISTANCES]: constant(0, "gl"),

  [GL.GL_MAX_VERTEX_ATTRIBS]: limit((l) => l.maxVertexAttribs),
  [GL.GL_MAX_VARYING_VECTORS]: limit((l) => l.maxVaryingVectors),
  [GL.GL_MAX_VARYING_COMPONENTS]: limit((l) => l.maxVaryingVectors * 4),
  [GL.GL_MAX_VERTEX_OUTPUT_COMPONENTS]: stageComponents,
  [GL.GL_MAX_FRAGMENT_INPUT_COMPONENTS]: stageComponents,
  [GL.GL_MAX_VERTEX_UNIFORM_VECTORS]: uniformVectors,
  [GL.GL_MAX_FRAGMENT_UNIFORM_VECTORS]: uniformVectors,
  [GL.GL_MAX_VERTEX_UNIFORM_COMPONENTS]: uniformComponents,
  [GL.GL_MAX_FRAGMENT_UNIFORM_COMPONENTS]: uniformComponents,
  [GL.GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS]: combinedComponents,
  [GL.GL_MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS]: combinedComponents,
  [GL.GL_MAX_VERTEX_UNIFORM_BLOCKS]: limit((l) => l.maxUniformBlocks),
  [GL.GL_MAX_FRAGMENT_UNIFORM_BLOCKS]: limit((l) => l.maxUniformBlocks),
  [GL.GL_MAX_COMBINED_UNIFORM_BLOCKS]: limit((l) => l.maxUniformBlocks * 2),
  [GL.GL_MAX_UNIFORM_BUFFER_BINDINGS]: limit((l) => l.maxUniformBufferBindings),
  [GL.GL_MAX_UNIFORM_BLOCK_SIZE]: limit((l) => l.maxUniformBlockSize),
  [GL.GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT]: limit((l) => l.uniformBufferOffsetAlignment),
  [GL.GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS]: limit((l) => l.maxTransformFeedbackInterleavedComponents),
  [GL.GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS]: limit((l) => l.maxTransformFeedbackSeparateAttribs),
  [GL.GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS]: limit((l) => l.maxTransformFeedbackSeparateComponents),

  // There is no geometry stage.
  ...Object.fromEntries([
    GL.GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS,
    GL.GL_MAX_GEOMETRY_UNIFORM_COMPONENTS,
    GL.GL_MAX_GEOMETRY_UNIFORM_BLOCKS,
    GL.GL_MAX_GEOMETRY_INPUT_COMPONENTS,
    GL.GL_MAX_GEOMETRY_OUTPUT_COMPONENTS,
    GL.GL_MAX_GEOMETRY_OUTPUT_VERTICES,
    GL.GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS,
    GL.GL_MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS,
  ].map((pname) => [pname, constant(0, "gl")])),

  [GL.GL_MAX_DEBUG_MESSAGE_LENGTH]: constant(DEBUG_LIMITS.messageLength),
  [GL.GL_MAX_DEBUG_LOGGED_MESSAGES]: constant(DEBUG_LIMITS.loggedMessages),
  [GL.GL_MAX_DEBUG_GROUP_STACK_DEPTH]: constant(DEBUG_LIMITS.groupDepth),
  [GL.GL_MAX_LABEL_LENGTH]: constant(DEBUG_LIMITS.labelLength),
};
