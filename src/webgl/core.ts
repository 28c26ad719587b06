/**
 * All that the face calls in the state machine, under one name: most of its methods have a namesake there.
 * @module
 */
export {
  bindBuffer,
  bindBufferBase,
  bindBufferRange,
  bufferAt,
  deleteBuffers,
  genBuffers,
  isBuffer,
} from "../gl/buffers/bindings.ts";
export { bufferData, bufferSubData, copyBufferSubData, getBufferSubData } from "../gl/buffers/data.ts";
export { readBufferParameter } from "../gl/buffers/parameters.ts";
export {
  drawArrays,
  drawArraysInstanced,
  drawElements,
  drawElementsInstanced,
  drawRangeElements,
  multiDrawArrays,
  multiDrawElements,
} from "../gl/draw/draw_calls.ts";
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
export { programParameter } from "../gl/programs/program_queries.ts";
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
  uniform1f,
  uniform1fv,
  uniform1i,
  uniform1iv,
  uniform1ui,
  uniform1uiv,
  uniform2f,
  uniform2fv,
  uniform2i,
  uniform2iv,
  uniform2ui,
  uniform2uiv,
  uniform3f,
  uniform3fv,
  uniform3i,
  uniform3iv,
  uniform3ui,
  uniform3uiv,
  uniform4f,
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
