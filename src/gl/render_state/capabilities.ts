/**
 * `glEnable` and its kin.
 * @module
 */
import { DIRTY_DYNAMIC, DIRTY_FRAMEBUFFER, DIRTY_PIPELINE, DIRTY_VARIANT } from "../dirty.ts";
import { invalidOperation, requireBelow, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { type Capability, type CapabilityTable, isAvailable } from "../state_table.ts";
import { drawBufferState } from "./blending.ts";
import type { RenderState } from "./render_state.ts";

type Switch = { [K in keyof RenderState]: RenderState[K] extends boolean ? K : never }[keyof RenderState];

function field(name: Switch, dirty: number, api?: "gl"): Capability {
  return {
    api,
    read: (gl) => gl.render[name],
    write(gl, enabled) {
      if (gl.render[name] !== enabled) gl.dirty |= dirty;
      gl.render[name] = enabled;
    },
  };
}

function clipDistance(index: number): [number, Capability] {
  return [GL.GL_CLIP_DISTANCE0 + index, {
    api: "gl",
    read: (gl) => (gl.render.clipDistances >> index & 1) === 1,
    write(gl, enabled) {
      gl.render.clipDistances = gl.render.clipDistances & ~(1 << index) | +enabled << index;
      gl.dirty |= DIRTY_VARIANT;
    },
  }];
}

function debugSwitch(name: "enabled" | "synchronous"): Capability {
  return { read: (gl) => gl.debug[name], write: (gl, enabled) => void (gl.debug[name] = enabled) };
}

const depthClamp = field("depthClamp", DIRTY_PIPELINE, "gl");

const CAPABILITIES: CapabilityTable = {
  [GL.GL_BLEND]: {
    read: (gl) => gl.render.drawBuffers[0].blend,
    write(gl, enabled) {
      const { drawBuffers } = gl.render;
      for (let i = 0; i < drawBuffers.length; i++) {
        if (drawBuffers[i].blend !== enabled) gl.dirty |= DIRTY_PIPELINE;
        drawBuffers[i].blend = enabled;
      }
    },
  },
  [GL.GL_CULL_FACE]: field("cullFace", 0),
  [GL.GL_DEPTH_TEST]: field("depthTest", DIRTY_PIPELINE),
  [GL.GL_DITHER]: field("dither", 0),
  [GL.GL_POLYGON_OFFSET_FILL]: field("polygonOffsetFill", DIRTY_PIPELINE),
  [GL.GL_PRIMITIVE_RESTART_FIXED_INDEX]: field("primitiveRestartFixedIndex", 0),
  [GL.GL_RASTERIZER_DISCARD]: field("rasterizerDiscard", DIRTY_DYNAMIC),
  [GL.GL_SAMPLE_ALPHA_TO_COVERAGE]: field("sampleAlphaToCoverage", DIRTY_PIPELINE),
  [GL.GL_SAMPLE_COVERAGE]: field("sampleCoverage", DIRTY_PIPELINE),
  [GL.GL_SCISSOR_TEST]: field("scissorTest", DIRTY_DYNAMIC),
  [GL.GL_STENCIL_TEST]: field("stencilTest", DIRTY_PIPELINE),
  [GL.GL_DEBUG_OUTPUT]: debugSwitch("enabled"),
  [GL.GL_DEBUG_OUTPUT_SYNCHRONOUS]: debugSwitch("synchronous"),

  [GL.GL_DEPTH_CLAMP]: {
    ...depthClamp,
    write(gl, enabled) {
      if (enabled && !gl.gpu.features.has("depth-clip-control")) {
        throw invalidOperation("depth clamping needs a device with the depth-clip-control feature");
      }
      depthClamp.write(gl, enabled);
    },
  },
  [GL.GL_FRAMEBUFFER_SRGB]: field("framebufferSrgb", DIRTY_FRAMEBUFFER, "gl"),
  [GL.GL_MULTISAMPLE]: field("multisample", DIRTY_PIPELINE, "gl"),
  [GL.GL_POLYGON_OFFSET_LINE]: field("polygonOffsetLine", DIRTY_DYNAMIC, "gl"),
  [GL.GL_POLYGON_OFFSET_POINT]: field("polygonOffsetPoint", DIRTY_DYNAMIC, "gl"),
  [GL.GL_PRIMITIVE_RESTART]: field("primitiveRestart", 0, "gl"),
  [GL.GL_PROGRAM_POINT_SIZE]: field("programPointSize", DIRTY_VARIANT, "gl"),
  [GL.GL_SAMPLE_MASK]: field("sampleMask", DIRTY_PIPELINE, "gl"),
  [GL.GL_TEXTURE_CUBE_MAP_SEAMLESS]: field("seamlessCubeMaps", 0, "gl"),
  ...Object.fromEntries([0, 1, 2, 3, 4, 5, 6, 7].map(clipDistance)),
};

/** A capability of this context, if it has it. */
export function findCapability(gl: GLState, cap: number): Capability | undefined {
  const capability = CAPABILITIES[cap] ?? gl.profile?.capabilities[cap];
  return capability && isAvailable(gl, capability) ? capability : undefined;
}

function requireCapability(gl: GLState, cap: number): Capability {
  const capability = findCapability(gl, cap);
  if (!capability) throw unknownEnum("capability", cap);
  return capability;
}

/** `glEnable`. */
export function enable(gl: GLState, cap: number): void {
  requireCapability(gl, cap).write(gl, true);
}

/** `glDisable`. */
export function disable(gl: GLState, cap: number): void {
  requireCapability(gl, cap).write(gl, false);
}

/** `glIsEnabled`. */
export function isEnabled(gl: GLState, cap: number): boolean {
  return requireCapability(gl, cap).read(gl);
}

function requireIndexed(gl: GLState, cap: number, index: number): void {
  if (cap !== GL.GL_BLEND) throw unknownEnum("indexed capability", cap);
  requireBelow("the draw buffer", index, gl.limits.maxDrawBuffers);
}

/** `glEnablei`. */
export function enablei(gl: GLState, cap: number, index: number): void {
  requireIndexed(gl, cap, index);
  drawBufferState(gl, index).blend = true;
}

/** `glDisablei`. */
export function disablei(gl: GLState, cap: number, index: number): void {
  requireIndexed(gl, cap, index);
  drawBufferState(gl, index).blend = false;
}

/** `glIsEnabledi`. */
export function isEnabledi(gl: GLState, cap: number, index: number): boolean {
  requireIndexed(gl, cap, index);
  return gl.render.drawBuffers[index].blend;
}
