/**
 * The methods that WebGL 2 adds. Each export is the method of that name, which binding.ts calls with its `Face`.
 * @module
 */
export * from "./buffers.ts";
export * from "./drawing.ts";
export * from "./framebuffers.ts";
export * from "./queries.ts";
export * from "./samplers.ts";
export * from "./syncs.ts";
export * from "./texture_images.ts";
export * from "./transform_feedback.ts";
export * from "./uniforms.ts";
export * from "./vertex_arrays.ts";
