/**
 * All that the face calls in the state machine, under one name: most of its methods have a namesake there.
 * @module
 */
export {
  bindBuffer,
  bindBufferBase,
  bindBufferRange,
  deleteBuffers,
  genBuffers,
  isBuffer,
} from "../gl/buffers/bindings.ts";
export { bufferData, bufferSubData, copyBufferSubData, getBufferSubData } from "../gl/buffers/data.ts";
export { gpuBufferOf } from "../gl/buffers/interop.ts";
export { readBufferParameter } from "../gl/buffers/parameters.ts";
export { pixelBuffer } from "../gl/buffers/pixel_buffers.ts";
export {
  drawArrays,
  drawArraysInstanced,
  drawElements,
  drawElementsInstanced,
  drawRangeElements,
  multiDrawArrays,
  multiDrawArraysInstanced,
  multiDrawElements,
  multiDrawElementsInstanced,
} from "../gl/draw/draw_calls.ts";
export { getFramebufferAttachmentParameteriv } from "../gl/framebuffers/attachment_queries.ts";
export {
  attachmentPoints,
  framebufferRenderbuffer,
  framebufferTexture2D,
  framebufferTextureLayer,
} from "../gl/framebuffers/attachments.ts";
export { blitFramebuffer } from "../gl/framebuffers/blits.ts";
export {
  drawBuffers,
  invalidateFramebuffer,
  invalidateSubFramebuffer,
  readBuffer,
} from "../gl/framebuffers/buffer_selection.ts";
export {
  clear,
  clearBufferfi,
  clearBufferfv,
  clearBufferiv,
  clearBufferuiv,
  clearColor,
  clearDepthf,
  clearStencil,
} from "../gl/framebuffers/clears.ts";
export { checkFramebufferStatus } from "../gl/framebuffers/completeness.ts";
export {
  clearDrawingBuffer,
  presentDrawingBuffer,
  readDrawingBuffer,
  readDrawingBufferAsync,
} from "../gl/framebuffers/drawing_buffer.ts";
export {
  bindFramebuffer,
  boundFramebuffer,
  deleteFramebuffers,
  genFramebuffers,
  isFramebuffer,
} from "../gl/framebuffers/objects.ts";
export { readPixels } from "../gl/framebuffers/read_pixels.ts";
export {
  bindRenderbuffer,
  deleteRenderbuffers,
  genRenderbuffers,
  getInternalformativ,
  getRenderbufferParameteriv,
  isRenderbuffer,
  renderbufferStorage,
  renderbufferStorageMultisample,
} from "../gl/framebuffers/renderbuffers.ts";
export { readIndexedState, readState } from "../gl/get.ts";
export { activeVariable, uniformIndices, uniformProperties } from "../gl/programs/active_variables.ts";
export {
  bindAttribLocation,
  getAttribLocation,
  getFragDataLocation,
  getUniformLocation,
  transformFeedbackVaryings,
} from "../gl/programs/locations.ts";
export { requireLinked, requireProgram, requireShader } from "../gl/programs/objects.ts";
export {
  attachShader,
  createProgram,
  deleteProgram,
  detachShader,
  isProgram,
  linkProgram,
  useProgram,
  validateProgram,
} from "../gl/programs/program_objects.ts";
export { programParameter, programWGSL } from "../gl/programs/program_queries.ts";
export {
  compileShader,
  COMPLETION_STATUS,
  createShader,
  deleteShader,
  isShader,
  precisionFormat,
  shaderParameter,
  shaderWGSL,
} from "../gl/programs/shader_objects.ts";
export {
  getUniformBlockIndex,
  uniformBlockBinding,
  uniformBlockName,
  uniformBlockParameter,
} from "../gl/programs/uniform_blocks.ts";
export { uniformValue } from "../gl/programs/uniform_reads.ts";
export {
  uniform1fv,
  uniform1i,
  uniform1iv,
  uniform1ui,
  uniform1uiv,
  uniform2fv,
  uniform2i,
  uniform2iv,
  uniform2ui,
  uniform2uiv,
  uniform3fv,
  uniform3i,
  uniform3iv,
  uniform3ui,
  uniform3uiv,
  uniform4fv,
  uniform4i,
  uniform4iv,
  uniform4ui,
  uniform4uiv,
  uniformMatrix2fv,
  uniformMatrix2x3fv,
  uniformMatrix2x4fv,
  uniformMatrix3fv,
  uniformMatrix3x2fv,
  uniformMatrix3x4fv,
  uniformMatrix4fv,
  uniformMatrix4x2fv,
  uniformMatrix4x3fv,
} from "../gl/programs/uniforms.ts";
export {
  beginQuery,
  deleteQueries,
  endQuery,
  genQueries,
  isQuery,
  queryCounter,
  readQueryObject,
  readQueryTarget,
} from "../gl/queries/query_calls.ts";
export { deleteSync, fenceSync, finish, flush, isSync, readSyncParameter } from "../gl/queries/sync.ts";
export {
  blendColor,
  blendEquation,
  blendEquationi,
  blendEquationSeparate,
  blendEquationSeparatei,
  blendFunc,
  blendFunci,
  blendFuncSeparate,
  blendFuncSeparatei,
  colorMask,
  colorMaski,
} from "../gl/render_state/blending.ts";
export { disable, disablei, enable, enablei, isEnabled } from "../gl/render_state/capabilities.ts";
export {
  depthFunc,
  depthMask,
  stencilFunc,
  stencilFuncSeparate,
  stencilMask,
  stencilMaskSeparate,
  stencilOp,
  stencilOpSeparate,
} from "../gl/render_state/depth_stencil.ts";
export { hint } from "../gl/render_state/hints.ts";
export {
  clipControl,
  cullFace,
  depthRangef,
  frontFace,
  lineWidth,
  polygonMode,
  polygonOffset,
  polygonOffsetClamp,
  provokingVertex,
  sampleCoverage,
  scissor,
  viewport,
} from "../gl/render_state/rasterization.ts";
export {
  compressedTexImage2D,
  compressedTexImage3D,
  compressedTexSubImage2D,
  compressedTexSubImage3D,
} from "../gl/textures/compressed_images.ts";
export { copyTexImage2D, copyTexSubImage2D, copyTexSubImage3D } from "../gl/textures/copy_tex_image.ts";
export { webglImageExtensions } from "../gl/textures/extensions.ts";
export { gpuTextureOf, wrapGpuTexture } from "../gl/textures/interop.ts";
export { generateMipmap } from "../gl/textures/mipmaps.ts";
export {
  activeTexture,
  bindSampler,
  bindTexture,
  deleteSamplers,
  deleteTextures,
  genSamplers,
  genTextures,
  isSampler,
  isTexture,
} from "../gl/textures/objects.ts";
export {
  getSamplerParameterfv,
  getSamplerParameteriv,
  getTexParameterfv,
  getTexParameteriv,
  samplerParameterf,
  samplerParameteri,
  texParameterf,
  texParameteri,
} from "../gl/textures/parameters.ts";
export { pixelStorei } from "../gl/textures/pixels/pixel_store.ts";
export { texImage2D, texImage3D, texSubImage2D, texSubImage3D } from "../gl/textures/tex_image.ts";
export { texStorage2D, texStorage3D } from "../gl/textures/tex_storage.ts";
export { Texture } from "../gl/textures/texture.ts";
export {
  beginTransformFeedback,
  bindTransformFeedback,
  deleteTransformFeedbacks,
  endTransformFeedback,
  genTransformFeedbacks,
  isTransformFeedback,
  pauseTransformFeedback,
  resumeTransformFeedback,
} from "../gl/transform_feedback/transform_feedback_calls.ts";
export {
  vertexAttrib1f,
  vertexAttrib1fv,
  vertexAttrib2f,
  vertexAttrib2fv,
  vertexAttrib3f,
  vertexAttrib3fv,
  vertexAttrib4f,
  vertexAttrib4fv,
  vertexAttribI4i,
  vertexAttribI4iv,
  vertexAttribI4ui,
  vertexAttribI4uiv,
} from "../gl/vertex_arrays/current_values.ts";
export { bindVertexArray, deleteVertexArrays, genVertexArrays, isVertexArray } from "../gl/vertex_arrays/objects.ts";
export { getVertexAttribPointerv, readAttributeParameter } from "../gl/vertex_arrays/parameters.ts";
export {
  disableVertexAttribArray,
  enableVertexAttribArray,
  genericArray,
  vertexAttribDivisor,
  vertexAttribIPointer,
  vertexAttribPointer,
} from "../gl/vertex_arrays/pointers.ts";
