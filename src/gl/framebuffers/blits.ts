/** `glBlitFramebuffer`. */
import { type Blit, blit } from "../../gpu/textures/blit.ts";
import { intersect } from "../../gpu/textures/geometry.ts";
import type { Aspect } from "../../gpu/textures/texture_storage.ts";
import { invalidOperation, invalidValue, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { copySwizzle, type InternalFormat, isInteger, sampleTypeOf } from "../textures/formats/internal_formats.ts";
import { noteAttachmentWrite } from "../textures/sampling.ts";
import { BUFFER_BITS, scissored } from "./clears.ts";
import { requireComplete } from "./completeness.ts";
import { commonArea, convertsSrgb } from "./draw_target.ts";
import type { AttachedImage, Framebuffer } from "./framebuffer.ts";

/** The edges of both rectangles along one axis. */
interface Axis {
  readonly source: readonly [number, number];
  readonly target: readonly [number, number];
}

/** One image to another. */
interface Transfer {
  readonly from: AttachedImage;
  readonly to: AttachedImage;
  readonly aspects: Aspect[];
}

const length = ([start, end]: readonly [number, number]): number => end - start;

/** Maps target positions to source ones, and finds the target pixels whose centres land inside the source. */
function mapAxis(
  { source, target }: Axis,
  sourceSize: number,
): { scale: number; origin: number; start: number; end: number } {
  const scale = length(source) / length(target);
  const origin = source[0] - target[0] * scale;
  // The first pixel on the far side of a source edge. A centre on the edge belongs to the texel above it.
  const pixelAt = (edge: number): number => {
    const pixel = target[0] + (edge - source[0]) * length(target) / length(source) - 0.5;
    return scale > 0 ? Math.ceil(pixel) : Math.floor(pixel) + 1;
  };
  const edges = [pixelAt(0), pixelAt(sourceSize)];
  const start = Math.max(Math.min(...edges), Math.min(...target));
  return { scale, origin, start, end: Math.min(Math.max(...edges), Math.max(...target)) };
}

function requireSampleCounts(gl: GLState, read: Framebuffer, draw: Framebuffer, axes: readonly Axis[]): void {
  if (draw.samples && gl.api === "gles") throw invalidOperation("the draw framebuffer is multisampled");
  if (!read.samples && !draw.samples) return;
  const fits = ({ source, target }: Axis): boolean =>
    gl.api === "gl" ? Math.abs(length(source)) === Math.abs(length(target)) : source.join() === target.join();
  if (!axes.every(fits)) throw invalidOperation("the rectangles of a multisample blit must match");
}

function colorTransfers(gl: GLState, read: Framebuffer, draw: Framebuffer, linear: boolean): Transfer[] {
  const from = read.color(read.readBuffer);
  const targets = draw.drawBuffers.map((buffer) => draw.color(buffer)).filter((target) => target !== null);
  if (!from) return withoutSource(gl, targets.length > 0);
  const { format } = from.image;
  if (linear && isInteger(format) && targets.length > 0) throw invalidOperation("integers cannot be filtered");
  return targets.map((to) => {
    if (sampleTypeOf(format) !== sampleTypeOf(to.image.format)) {
      throw invalidOperation("the read and draw buffers have different kinds of component");
    }
    if (gl.api === "gles" && read.samples && format !== to.image.format) {
      throw invalidOperation("a multisample blit cannot change the format");
    }
    return { from, to, aspects: ["color"] };
  });
}

/** GL skips a buffer that either framebuffer lacks. WebGL refuses to write what it cannot read. */
function withoutSource(gl: GLState, hasTarget: boolean): Transfer[] {
  if (gl.webgl && hasTarget) throw invalidOperation("the read framebuffer lacks a buffer that the mask names");
  return [];
}

function depthStencilTransfers(
  gl: GLState,
  read: Framebuffer,
  draw: Framebuffer,
  aspect: "depth" | "stencil",
): Transfer[] {
  const [from, to] = [read[aspect], draw[aspect]];
  if (!from || !to) return withoutSource(gl, to !== null);
  const depthOf = ({ components, bits, kind }: InternalFormat): string => components[0] === "d" ? kind + bits[0] : "";
  const [a, b] = [from.image.format, to.image.format];
  const matches = gl.webgl ? a === b : depthOf(a) === depthOf(b) || !depthOf(a) || !depthOf(b);
  if (!matches) throw invalidOperation(`the two ${aspect} buffers have different formats`);
  return [{ from, to, aspects: [aspect] }];
}

function listTransfers(gl: GLState, read: Framebuffer, draw: Framebuffer, mask: number, linear: boolean): Transfer[] {
  const colors = mask & GL.GL_COLOR_BUFFER_BIT ? colorTransfers(gl, read, draw, linear) : [];
  const depth = mask & GL.GL_DEPTH_BUFFER_BIT ? depthStencilTransfers(gl, read, draw, "depth") : [];
  const stencil = mask & GL.GL_STENCIL_BUFFER_BIT ? depthStencilTransfers(gl, read, draw, "stencil") : [];
  // A framebuffer's depth and stencil are one image, which a single copy may move.
  if (depth.length && stencil.length) depth[0].aspects.push(...stencil.pop()!.aspects);
  const transfers = [...colors, ...depth, ...stencil];
  const inPlace = ({ from, to }: Transfer): boolean =>
    from.image === to.image && from.surface.layer === to.surface.layer;
  if (gl.api === "gles" && transfers.some(inPlace)) {
    throw invalidOperation("the blit would write the image that it reads");
  }
  return transfers;
}

function placeBlit(
  gl: GLState,
  read: Framebuffer,
  draw: Framebuffer,
  axes: readonly Axis[],
): Pick<Blit, "rect" | "scale" | "origin"> | null {
  if (axes.some(({ source, target }) => length(source) === 0 || length(target) === 0)) return null;
  const { width, height } = commonArea(read);
  const [x, y] = [mapAxis(axes[0], width), mapAxis(axes[1], height)];
  const written = intersect(
    { x: x.start, y: y.start, width: x.end - x.start, height: y.end - y.start },
    commonArea(draw),
  );
  const rect = written && scissored(gl, written);
  return rect && { rect, scale: [x.scale, y.scale], origin: [x.origin, y.origin] };
}

/** `glBlitFramebuffer`. */
export function blitFramebuffer(
  gl: GLState,
  srcX0: number,
  srcY0: number,
  srcX1: number,
  srcY1: number,
  dstX0: number,
  dstY0: number,
  dstX1: number,
  dstY1: number,
  mask: number,
  filter: number,
): void {
  const axes: Axis[] = [{ source: [srcX0, srcX1], target: [dstX0, dstX1] }, {
    source: [srcY0, srcY1],
    target: [dstY0, dstY1],
  }];
  const linear = filter === GL.GL_LINEAR;
  if (!linear && filter !== GL.GL_NEAREST) throw unknownEnum("filter", filter);
  if (mask & ~BUFFER_BITS) throw invalidValue("the mask has unknown bits");
  if (
    gl.webgl &&
    axes.some(({ source, target }) => Math.max(Math.abs(length(source)), Math.abs(length(target))) > 0x7fffffff)
  ) {
    throw invalidValue("a rectangle's size does not fit in 32 bits");
  }
  const [read, draw] = [requireComplete(gl, gl.framebuffers.read), requireComplete(gl, gl.framebuffers.draw)];
  if (linear && mask & ~GL.GL_COLOR_BUFFER_BIT) throw invalidOperation("depth and stencil cannot be filtered");
  requireSampleCounts(gl, read, draw, axes);
  const transfers = listTransfers(gl, read, draw, mask, linear);
  const placement = placeBlit(gl, read, draw, axes);
  if (!placement || gl.queries.suppressed) return;
  gl.gpu.stream.makeRoom();
  noteAttachmentWrite(gl);
  for (const { from, to, aspects } of transfers) {
    const swizzle = copySwizzle(from.image.format, to.image.format);
    blit(gl.gpu, {
      ...placement,
      source: from.surface,
      target: to.surface,
      aspects,
      linear,
      swizzle,
      srgb: convertsSrgb(gl),
    });
  }
}
