import { DEFAULT_SHADER_LIMITS } from "../../glsl/mod.ts";
import * as GL from "../generated/constants.ts";
import type { StateTable } from "../state_table.ts";

/** What `glGet*` says of shaders and programs. */
export const PROGRAM_VARIABLES: StateTable = {
  [GL.GL_CURRENT_PROGRAM]: { read: (gl) => gl.programs.current?.name ?? 0 },
  [GL.GL_SHADER_COMPILER]: { read: () => true },
  [GL.GL_NUM_SHADER_BINARY_FORMATS]: { read: () => 0 },
  [GL.GL_SHADER_BINARY_FORMATS]: { read: () => [] },
  [GL.GL_NUM_PROGRAM_BINARY_FORMATS]: { read: () => 0 },
  [GL.GL_PROGRAM_BINARY_FORMATS]: { read: () => [] },
  [GL.GL_MAX_UNIFORM_LOCATIONS]: { read: () => DEFAULT_SHADER_LIMITS.maxUniformLocations, api: "gl" },
};
