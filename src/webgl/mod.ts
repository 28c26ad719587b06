/**
 * WebGL 1 and 2, as a thin face over the GL state machine.
 * @module
 */
export type { Canvas, CanvasOptions } from "./canvas.ts";
export type { ContextAttributes } from "./context_attributes.ts";
export { createCanvas } from "./headless_canvas.ts";
export { type InstallOptions, installWebGL } from "./install.ts";
export type {
  WebGLActiveInfo,
  WebGLBuffer,
  WebGLContextEvent,
  WebGLFramebuffer,
  WebGLObject,
  WebGLProgram,
  WebGLQuery,
  WebGLRenderbuffer,
  WebGLSampler,
  WebGLShader,
  WebGLShaderPrecisionFormat,
  WebGLSync,
  WebGLTexture,
  WebGLTransformFeedback,
  WebGLUniformLocation,
  WebGLVertexArrayObject,
} from "./interfaces.ts";
export type { WebGL2RenderingContext, WebGLRenderingContext } from "./rendering_contexts.ts";
