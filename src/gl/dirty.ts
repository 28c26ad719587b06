/**
 * Bits of `GLState.dirty`: what the next draw must look at again.
 * @module
 */

/** The executable in use. */
export const DIRTY_PROGRAM = 1 << 0;
/** The vertex array, its arrays, or the current attribute values. */
export const DIRTY_VERTEX_ARRAY = 1 << 1;
/** What any sampler reads: units, bindings, images, parameters. */
export const DIRTY_TEXTURES = 1 << 2;
/** The size or contents of a buffer, or a uniform buffer binding. */
export const DIRTY_BUFFERS = 1 << 3;
/** The draw framebuffer, its attachments, or its draw buffers. */
export const DIRTY_FRAMEBUFFER = 1 << 4;
/** State that WebGPU keeps in a pipeline: blending, masks, depth, stencil, culling. */
export const DIRTY_PIPELINE = 1 << 5;
/** State that WebGPU sets on a pass or that the driver's uniforms hold: viewport, scissor, references. */
export const DIRTY_DYNAMIC = 1 << 6;
/** State that the WGSL depends on: clip distances, point switches, the compatibility variant. */
export const DIRTY_VARIANT = 1 << 7;
/** Everything. */
export const DIRTY_ALL = (1 << 8) - 1;
