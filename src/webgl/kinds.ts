/**
 * The kinds of `WebGLObject`.
 * @module
 */
import type { GLState } from "../gl/state.ts";
import * as classes from "./interfaces.ts";

/** One class of object, and its name space. */
export interface Kind {
  readonly Class: new () => classes.WebGLObject;
  /** What messages call it. */
  readonly noun: string;
  /** Finds GL's object, for the kinds that GL may hold on to after they are deleted. */
  readonly lookUp: ((gl: GLState, name: number) => object | null) | null;
}

function kind(Class: Kind["Class"], noun: string, lookUp: Kind["lookUp"] = null): Kind {
  return { Class, noun, lookUp };
}

export const BUFFER: Kind = kind(classes.WebGLBuffer, "buffer", (gl, name) => gl.buffers.names.get(name));
export const FRAMEBUFFER: Kind = kind(classes.WebGLFramebuffer, "framebuffer");
export const PROGRAM: Kind = kind(classes.WebGLProgram, "program", (gl, name) => gl.programs.names.get(name));
export const QUERY: Kind = kind(classes.WebGLQuery, "query");
export const RENDERBUFFER: Kind = kind(
  classes.WebGLRenderbuffer,
  "renderbuffer",
  (gl, name) => gl.framebuffers.renderbufferNames.get(name),
);
export const SAMPLER: Kind = kind(classes.WebGLSampler, "sampler");
export const SHADER: Kind = kind(classes.WebGLShader, "shader", (gl, name) => gl.programs.names.get(name));
export const SYNC: Kind = kind(classes.WebGLSync, "sync object");
export const TEXTURE: Kind = kind(classes.WebGLTexture, "texture", (gl, name) => gl.textures.names.get(name));
export const TRANSFORM_FEEDBACK: Kind = kind(classes.WebGLTransformFeedback, "transform feedback object");
export const VERTEX_ARRAY: Kind = kind(classes.WebGLVertexArrayObject, "vertex array");
