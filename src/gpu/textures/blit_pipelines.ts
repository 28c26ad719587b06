/** The pipelines of blits, made when first needed. */
import { ShaderStage } from "../flags.ts";
import { BoundedCache } from "../bounded_cache.ts";
import type { Gpu } from "../gpu.ts";
import { type BlitShader, writeBlitShader } from "./blit_shader.ts";
import { storageFormat } from "./storage_formats.ts";

/** A shader, compiled, with the layout of its one binding. */
export interface BlitProgram {
  readonly shader: BlitShader;
  readonly module: GPUShaderModule;
  readonly layout: GPUBindGroupLayout;
  readonly pipelines: BoundedCache<string, GPURenderPipeline>;
}

/** The five floats of a blit, which every vertex reads: scale x and y, then origin x, y and z. */
const PARAMETERS: GPUVertexBufferLayout = {
  arrayStride: 0,
  attributes: [
    { shaderLocation: 0, offset: 0, format: "float32x2" },
    { shaderLocation: 1, offset: 8, format: "float32x3" },
  ],
};

/** Depth and stencil state that writes depth if `depth`, and the reference value to the bits of `stencilMask`. */
export function overwriting(format: GPUTextureFormat, depth: boolean, stencilMask: number): GPUDepthStencilState {
  const face: GPUStencilFaceState = { passOp: "replace" };
  return {
    format,
    ...storageFormat(format).depth && { depthWriteEnabled: depth, depthCompare: "always" },
    ...stencilMask && { stencilFront: face, stencilBack: face },
    stencilWriteMask: stencilMask,
  } as GPUDepthStencilState;
}

/** A service of the device. */
export class BlitPipelines {
  readonly #device: GPUDevice;
  readonly #programs = new BoundedCache<string, BlitProgram>(32);

  constructor(gpu: Gpu) {
    this.#device = gpu.device;
  }

  program(shader: BlitShader): BlitProgram {
    return this.#programs.obtain(Object.values(shader).join(), () => {
      const texture: GPUTextureBindingLayout = {
        sampleType: shader.scalar === "float" ? "unfilterable-float" : shader.scalar,
        viewDimension: shader.source === "3d" ? "3d" : "2d",
        multisampled: shader.source === "multisampled",
      };
      const entries = [{ binding: 0, visibility: ShaderStage.FRAGMENT, texture }];
      return {
        shader,
        module: this.#device.createShaderModule({ code: writeBlitShader(shader) }),
        layout: this.#device.createBindGroupLayout({ entries }),
        pipelines: new BoundedCache(32),
      };
    });
  }

  pipeline(program: BlitProgram, format: GPUTextureFormat, samples: number, stencilMask = 0): GPURenderPipeline {
    const { module, layout, pipelines, shader: { output } } = program;
    return pipelines.obtain(`${format} ${samples} ${stencilMask}`, () =>
      this.#device.createRenderPipeline({
        layout: this.#device.createPipelineLayout({ bindGroupLayouts: [layout] }),
        vertex: { module, entryPoint: "cover", buffers: [PARAMETERS] },
        fragment: { module, entryPoint: "blit", targets: output === "color" ? [{ format }] : [] },
        depthStencil: output === "color" ? undefined : overwriting(format, output === "depth", stencilMask),
        primitive: { topology: "triangle-strip" },
        multisample: { count: samples },
      }));
  }
}
