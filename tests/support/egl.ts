/** Makes a context of the system's real OpenGL, without a window. */
import type { GLOptions } from "./c_face.ts";

const EGL = {
  PLATFORM_SURFACELESS: 0x31dd,
  OPENGL_ES_API: 0x30a0,
  OPENGL_API: 0x30a2,
  NONE: 0x3038,
  WIDTH: 0x3057,
  HEIGHT: 0x3056,
  RED_SIZE: 0x3024,
  ALPHA_SIZE: 0x3021,
  DEPTH_SIZE: 0x3025,
  STENCIL_SIZE: 0x3026,
  SAMPLES: 0x3031,
  SURFACE_TYPE: 0x3033,
  PBUFFER_BIT: 1,
  RENDERABLE_TYPE: 0x3040,
  OPENGL_BIT: 8,
  CONTEXT_MAJOR_VERSION: 0x3098,
};

const open = () =>
  Deno.dlopen("libEGL.so.1", {
    eglGetPlatformDisplay: { parameters: ["u32", "pointer", "pointer"], result: "pointer" },
    eglInitialize: { parameters: ["pointer", "pointer", "pointer"], result: "u32" },
    eglBindAPI: { parameters: ["u32"], result: "u32" },
    eglChooseConfig: { parameters: ["pointer", "buffer", "buffer", "i32", "buffer"], result: "u32" },
    eglGetConfigAttrib: { parameters: ["pointer", "usize", "i32", "buffer"], result: "u32" },
    eglCreatePbufferSurface: { parameters: ["pointer", "usize", "buffer"], result: "pointer" },
    eglCreateContext: { parameters: ["pointer", "usize", "pointer", "buffer"], result: "pointer" },
    eglMakeCurrent: { parameters: ["pointer", "pointer", "pointer", "pointer"], result: "u32" },
    eglDestroyContext: { parameters: ["pointer", "pointer"], result: "u32" },
    eglDestroySurface: { parameters: ["pointer", "pointer"], result: "u32" },
  }).symbols;

let library: ReturnType<typeof open> | undefined;

const attributes = (...pairs: number[][]) => new Int32Array([...pairs.flat(), EGL.NONE]);

function chooseConfig(display: Deno.PointerValue, options: GLOptions): bigint {
  const { alpha = true, depth = true, stencil = true, samples = 0 } = options;
  const sizes = [
    [EGL.RED_SIZE, 8],
    [EGL.ALPHA_SIZE, alpha ? 8 : 0],
    [EGL.DEPTH_SIZE, depth || stencil ? 24 : 0],
    [EGL.STENCIL_SIZE, stencil ? 8 : 0],
    [EGL.SAMPLES, samples],
  ];
  const wanted = attributes(...sizes, [EGL.SURFACE_TYPE, EGL.PBUFFER_BIT], [EGL.RENDERABLE_TYPE, EGL.OPENGL_BIT]);
  const [configs, count, value] = [new BigUint64Array(256), new Int32Array(1), new Int32Array(1)];
  library!.eglChooseConfig(display, wanted, configs, configs.length, count);
  // EGL takes sizes as minimums, and lists deeper colour first.
  const isExact = (config: bigint) =>
    sizes.every(([name, size]) => library!.eglGetConfigAttrib(display, config, name, value) && value[0] === size);
  return configs.subarray(0, count[0]).find(isExact) ?? configs[0];
}

/** Makes a context and makes it current. */
export function createEglContext(options: GLOptions): { makeCurrent(): void; destroy(): void } {
  const egl = library ??= open();
  const es = options.api === "gles";
  const display = egl.eglGetPlatformDisplay(EGL.PLATFORM_SURFACELESS, null, null);
  egl.eglInitialize(display, null, null);
  egl.eglBindAPI(es ? EGL.OPENGL_ES_API : EGL.OPENGL_API);
  const config = chooseConfig(display, options);
  const size = attributes([EGL.WIDTH, options.width], [EGL.HEIGHT, options.height]);
  const surface = egl.eglCreatePbufferSurface(display, config, size);
  const context = egl.eglCreateContext(display, config, null, attributes(es ? [EGL.CONTEXT_MAJOR_VERSION, 3] : []));
  const makeCurrent = () => {
    if (!context || !egl.eglMakeCurrent(display, surface, surface, context)) throw new Error("Cannot start Mesa");
  };
  makeCurrent();
  return {
    makeCurrent,
    destroy() {
      egl.eglMakeCurrent(display, null, null, null);
      egl.eglDestroyContext(display, context);
      egl.eglDestroySurface(display, surface);
    },
  };
}
