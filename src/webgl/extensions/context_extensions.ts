/**
 * The extensions about the context itself, its shaders and its queries.
 * @module
 */
import { Availability } from "../availability.ts";
import { GPU_DISJOINT_EXT, UNMASKED_RENDERER_WEBGL, UNMASKED_VENDOR_WEBGL } from "../constants.ts";
import * as core from "../core.ts";
import type { Face } from "../face.ts";
import type { WebGLQuery, WebGLShader } from "../interfaces.ts";
import { QUERY, SHADER } from "../kinds.ts";
import * as webgl2 from "../methods/webgl2/mod.ts";
import { type Extensions, suffixed } from "./extension.ts";

function getTranslatedShaderSource(face: Face, shader: WebGLShader): string {
  return core.shaderWGSL(face.gl, face.objects.existing(SHADER, shader));
}

function queryCounterEXT(face: Face, query: WebGLQuery, target: number): void {
  const handle = face.objects.usable(QUERY, query);
  core.queryCounter(face.gl, handle.name, target >>> 0);
  handle.availability = new Availability();
}

/** Their descriptions. */
export function contextExtensions(): Extensions {
  const timerConstants = { ...suffixed("_EXT", "QUERY_COUNTER_BITS TIME_ELAPSED TIMESTAMP"), GPU_DISJOINT_EXT };
  return {
    EXT_conservative_depth: { version: 2 },
    EXT_disjoint_timer_query: {
      version: 1,
      constants: { ...timerConstants, ...suffixed("_EXT", "CURRENT_QUERY QUERY_RESULT QUERY_RESULT_AVAILABLE") },
      methods: {
        createQueryEXT: webgl2.createQuery,
        deleteQueryEXT: webgl2.deleteQuery,
        isQueryEXT: webgl2.isQuery,
        beginQueryEXT: webgl2.beginQuery,
        endQueryEXT: webgl2.endQuery,
        getQueryEXT: webgl2.getQuery,
        getQueryObjectEXT: webgl2.getQueryParameter,
        queryCounterEXT,
      },
    },
    EXT_disjoint_timer_query_webgl2: {
      version: 2,
      constants: timerConstants,
      methods: { queryCounterEXT },
    },
    EXT_frag_depth: { version: 1 },
    EXT_shader_texture_lod: { version: 1 },
    KHR_parallel_shader_compile: { constants: { COMPLETION_STATUS_KHR: core.COMPLETION_STATUS } },
    NV_shader_noperspective_interpolation: { version: 2 },
    OES_standard_derivatives: { version: 1, constants: suffixed("_OES", "FRAGMENT_SHADER_DERIVATIVE_HINT") },
    WEBGL_debug_renderer_info: { constants: { UNMASKED_VENDOR_WEBGL, UNMASKED_RENDERER_WEBGL } },
    WEBGL_debug_shaders: { methods: { getTranslatedShaderSource } },
    WEBGL_lose_context: {
      methods: {
        loseContext: (face: Face) => face.context.simulateLoss(),
        restoreContext: (face: Face) => face.context.simulateRestoration(),
      },
    },
  };
}
