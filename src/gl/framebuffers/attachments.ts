/** Attaching images to framebuffers. */
import { invalidOperation, invalidValue, requireBelow, unknownEnum } from "../errors.ts";
import * as GL from "../generated/constants.ts";
import type { GLState } from "../state.ts";
import { hasExtension } from "../textures/extensions.ts";
import { requireLevel } from "../textures/image_rules.ts";
import { findImageTarget, type TargetName } from "../textures/targets.ts";
import type { Texture } from "../textures/texture.ts";
import type { Attachment } from "./framebuffer.ts";
import { boundFramebuffer } from "./objects.ts";

const DEPTH_AND_STENCIL = [GL.GL_DEPTH_ATTACHMENT, GL.GL_STENCIL_ATTACHMENT];

/** Whether the enum is a `GL_COLOR_ATTACHMENTi`, within the limit or not. */
export function isColorPoint(point: number): boolean {
  return point >= GL.GL_COLOR_ATTACHMENT0 && point <= GL.GL_COLOR_ATTACHMENT31;
}

/** The colour attachments, and the draw buffers, that the context has. */
export function colorPointCount(gl: GLState): number {
  return gl.webgl !== 1 || hasExtension(gl, "WEBGL_draw_buffers") ? gl.limits.maxDrawBuffers : 1;
}

/** The points of a framebuffer object that an `attachment` argument names. */
export function attachmentPoints(gl: GLState, attachment: number): readonly number[] {
  if (attachment === GL.GL_DEPTH_STENCIL_ATTACHMENT) return gl.webgl === 1 ? [attachment] : DEPTH_AND_STENCIL;
  if (DEPTH_AND_STENCIL.includes(attachment)) return [attachment];
  if (isColorPoint(attachment)) {
    if (attachment - GL.GL_COLOR_ATTACHMENT0 < colorPointCount(gl)) return [attachment];
    if (!gl.webgl) throw invalidOperation(`there are only ${colorPointCount(gl)} colour attachments`);
  }
  throw unknownEnum("attachment", attachment);
}

/** Checks the common arguments, then attaches what `find` gives. */
function attach(gl: GLState, target: number, attachment: number, find: () => Attachment | null): void {
  const framebuffer = boundFramebuffer(gl, target);
  const points = attachmentPoints(gl, attachment);
  if (framebuffer.name === 0) throw invalidOperation("the default framebuffer is bound");
  const found = find();
  for (const point of points) framebuffer.attach(point, found);
}

function attachableTexture(
  gl: GLState,
  name: number,
  level: number,
  layer: number,
  kinds: readonly TargetName[],
): Texture {
  const texture = gl.textures.names.get(name);
  if (!texture) throw invalidOperation(`${name} is not the name of a texture`);
  const { target } = texture;
  if (!kinds.includes(target.name)) throw invalidOperation("the texture is of another kind than the call attaches");
  requireLevel(gl, target, level);
  if (gl.webgl === 1 && level !== 0 && !hasExtension(gl, "OES_fbo_render_mipmap")) {
    throw invalidValue("the level must be 0");
  }
  requireBelow("layer", layer, target.name === "3d" ? gl.limits.max3DTextureSize : gl.limits.maxArrayTextureLayers);
  return texture;
}

/** Attaches the image that `textarget` names, which must be of one of some kinds. */
function attachImage(
  gl: GLState,
  target: number,
  attachment: number,
  textarget: number,
  name: number,
  level: number,
  layer: number,
  kinds: readonly TargetName[],
): void {
  attach(gl, target, attachment, () => {
    const named = findImageTarget(gl, textarget);
    const valid = named && named.face >= 0 && !named.proxy && kinds.includes(named.target.name);
    if (name === 0 && (valid || !gl.webgl)) return null;
    if (!valid) {
      const mismatched = named && gl.api === "gl";
      throw mismatched
        ? invalidOperation("the call does not attach this target")
        : unknownEnum("texture target", textarget);
    }
    return { owner: attachableTexture(gl, name, level, layer, [named.target.name]), level, face: named.face, layer };
  });
}

/** `glFramebufferTexture1D`. */
export function framebufferTexture1D(
  gl: GLState,
  target: number,
  attachment: number,
  textarget: number,
  texture: number,
  level: number,
): void {
  attachImage(gl, target, attachment, textarget, texture, level, 0, ["1d"]);
}

/** `glFramebufferTexture2D`. */
export function framebufferTexture2D(
  gl: GLState,
  target: number,
  attachment: number,
  textarget: number,
  texture: number,
  level: number,
): void {
  attachImage(gl, target, attachment, textarget, texture, level, 0, ["2d", "cube", "rect", "2d-ms"]);
}

/** `glFramebufferTexture3D`. */
export function framebufferTexture3D(
  gl: GLState,
  target: number,
  attachment: number,
  textarget: number,
  texture: number,
  level: number,
  layer: number,
): void {
  attachImage(gl, target, attachment, textarget, texture, level, layer, ["3d"]);
}

/** `glFramebufferTextureLayer`. */
export function framebufferTextureLayer(
  gl: GLState,
  target: number,
  attachment: number,
  texture: number,
  level: number,
  layer: number,
): void {
  const kinds = ["3d", "2d-array", "1d-array", "2d-ms-array"] as const;
  attach(
    gl,
    target,
    attachment,
    () => texture ? { owner: attachableTexture(gl, texture, level, layer, kinds), level, face: 0, layer } : null,
  );
}

/** `glFramebufferTexture`. A layered attachment is refused: only a geometry shader could choose among its layers. */
export function framebufferTexture(
  gl: GLState,
  target: number,
  attachment: number,
  texture: number,
  level: number,
): void {
  const kinds = ["1d", "2d", "rect", "2d-ms"] as const;
  attach(
    gl,
    target,
    attachment,
    () => texture ? { owner: attachableTexture(gl, texture, level, 0, kinds), level, face: 0, layer: 0 } : null,
  );
}

/** `glFramebufferRenderbuffer`. */
export function framebufferRenderbuffer(
  gl: GLState,
  target: number,
  attachment: number,
  renderbufferTarget: number,
  name: number,
): void {
  if (renderbufferTarget !== GL.GL_RENDERBUFFER) throw unknownEnum("renderbuffer target", renderbufferTarget);
  attach(gl, target, attachment, () => {
    const owner = gl.framebuffers.renderbufferNames.get(name);
    if (name !== 0 && !owner) throw invalidOperation(`${name} is not the name of a renderbuffer`);
    return owner && { owner, level: 0, face: 0, layer: 0 };
  });
}
