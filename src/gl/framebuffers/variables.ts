/** What `glGet*` says of framebuffers and clear values. */
import { invalidOperation } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import type { StateTable, StateVariable } from "../state_table.ts";
import { componentBits } from "../textures/formats/internal_formats.ts";
import { isComplete } from "./completeness.ts";
import type { AttachedImage, Framebuffer } from "./framebuffer.ts";
import { implementationPair } from "./read_pixels.ts";

function bits(component: string, find: (framebuffer: Framebuffer) => AttachedImage | null): StateVariable {
  return { read: (gl) => componentBits(find(gl.framebuffers.draw)?.image.format, component) };
}

const firstColor = (framebuffer: Framebuffer): AttachedImage | null =>
  framebuffer.color(framebuffer.name === 0 ? GL.GL_BACK : framebuffer.drawBuffers[0]);

function samples(gl: GLState): number {
  return isComplete(gl, gl.framebuffers.draw) ? gl.framebuffers.draw.samples : 0;
}

function readPair(gl: GLState): readonly [number, number] {
  const { read } = gl.framebuffers;
  const source = isComplete(gl, read) && read.color(read.readBuffer);
  if (!source) throw invalidOperation("the read framebuffer has no colour buffer to read");
  return implementationPair(gl, source.image.format);
}

const drawBuffer = (index: number): StateVariable => ({
  read: (gl) => gl.framebuffers.draw.drawBuffers[index] ?? GL.GL_NONE,
});
const sampleLimit: StateVariable = { read: (gl) => gl.limits.maxSamples, api: "gl" };

/** The state variables of this folder. */
export const FRAMEBUFFER_VARIABLES: StateTable = {
  ...Object.fromEntries(Array.from({ length: 8 }, (_, i) => [GL.GL_DRAW_BUFFER0 + i, drawBuffer(i)])),
  [GL.GL_DRAW_BUFFER]: { ...drawBuffer(0), api: "gl" },
  [GL.GL_READ_BUFFER]: { read: (gl) => gl.framebuffers.read.readBuffer },
  [GL.GL_DRAW_FRAMEBUFFER_BINDING]: { read: (gl) => gl.framebuffers.draw.name },
  [GL.GL_READ_FRAMEBUFFER_BINDING]: { read: (gl) => gl.framebuffers.read.name },
  [GL.GL_RENDERBUFFER_BINDING]: { read: (gl) => gl.framebuffers.renderbuffer?.name ?? 0 },
  [GL.GL_COLOR_CLEAR_VALUE]: { read: (gl) => gl.framebuffers.clearColor, normalized: true },
  [GL.GL_DEPTH_CLEAR_VALUE]: { read: (gl) => gl.framebuffers.clearDepth, normalized: true },
  [GL.GL_STENCIL_CLEAR_VALUE]: { read: (gl) => gl.framebuffers.clearStencil },
  [GL.GL_CLAMP_READ_COLOR]: { read: (gl) => gl.framebuffers.clampReadColor, api: "gl" },
  [GL.GL_RED_BITS]: bits("r", firstColor),
  [GL.GL_GREEN_BITS]: bits("g", firstColor),
  [GL.GL_BLUE_BITS]: bits("b", firstColor),
  [GL.GL_ALPHA_BITS]: bits("a", firstColor),
  [GL.GL_DEPTH_BITS]: bits("d", (framebuffer) => framebuffer.depth),
  [GL.GL_STENCIL_BITS]: bits("s", (framebuffer) => framebuffer.stencil),
  [GL.GL_SAMPLES]: { read: samples },
  [GL.GL_SAMPLE_BUFFERS]: { read: (gl) => Number(samples(gl) > 0) },
  [GL.GL_DOUBLEBUFFER]: { read: (gl) => gl.framebuffers.draw.name === 0, api: "gl" },
  [GL.GL_STEREO]: { read: () => false, api: "gl" },
  [GL.GL_IMPLEMENTATION_COLOR_READ_FORMAT]: { read: (gl) => readPair(gl)[0] },
  [GL.GL_IMPLEMENTATION_COLOR_READ_TYPE]: { read: (gl) => readPair(gl)[1] },
  [GL.GL_MAX_RENDERBUFFER_SIZE]: { read: (gl) => gl.limits.maxTextureSize },
  [GL.GL_MAX_COLOR_ATTACHMENTS]: { read: (gl) => gl.limits.maxDrawBuffers },
  [GL.GL_MAX_DRAW_BUFFERS]: { read: (gl) => gl.limits.maxDrawBuffers },
  [GL.GL_MAX_SAMPLES]: { read: (gl) => gl.limits.maxSamples },
  [GL.GL_MAX_COLOR_TEXTURE_SAMPLES]: sampleLimit,
  [GL.GL_MAX_DEPTH_TEXTURE_SAMPLES]: sampleLimit,
  [GL.GL_MAX_INTEGER_SAMPLES]: sampleLimit,
};
