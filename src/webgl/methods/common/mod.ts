/**
 * The methods of both WebGL versions. Each export is the method of that name, which binding.ts calls with its `Face`.
 * @module
 */
export * from "./buffers.ts";
export * from "./context.ts";
export * from "./drawing.ts";
export * from "./framebuffers.ts";
export * from "./programs.ts";
export * from "./render_state.ts";
export * from "./shaders.ts";
export * from "./texture_images.ts";
export * from "./textures.ts";
export * from "./uniforms.ts";
export * from "./vertex_attributes.ts";
