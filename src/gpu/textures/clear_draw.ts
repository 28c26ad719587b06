/** Clears that a load operation cannot do: those with a scissor or a mask. They are drawn in the open pass. */
import { BoundedCache } from "../bounded_cache.ts";
import type { Gpu } from "../gpu.ts";
import type { ClearValues, RenderTarget } from "../render_target.ts";
import { overwriting } from "./blit_pipelines.ts";
import { VIEWPORT_CORNER, WGSL_SCALARS } from "./blit_shader.ts";
import type { Rect } from "./geometry.ts";

/** The bits that a clear writes. */
export interface ClearMasks {
  /** By draw buffer, as `GPUColorWrite` bits. */
  readonly colors: number[];
  readonly stencil: number;
}

const ARRAYS = { float: Float32Array, sint: Int32Array, uint: Uint32Array };

/** Each colour reaches the fragment stage as four words, whatever its type. */
function writeClearShader({ colors }: RenderTarget, written: readonly number[]): string {
  const type = (index: number): string => `vec4<${WGSL_SCALARS[colors[index]!.sampleType]}>`;
  const list = (write: (index: number) => string): string => written.map(write).join("");
  const outputs = `
    struct Outputs { ${list((i) => `@location(${i}) color${i}: ${type(i)}, `)} }

    @fragment fn fill(in: Varyings) -> Outputs {
      return Outputs(${list((i) => `bitcast<${type(i)}>(in.color${i}), `)});
    }`;
  return `
    struct Varyings {
      @builtin(position) place: vec4f,
      ${list((i) => `@location(${i}) @interpolate(flat) color${i}: vec4u, `)}
    }

    @vertex fn cover(@builtin(vertex_index) vertex: u32, ${
    list((i) => `@location(${i}) color${i}: vec4u, `)
  }) -> Varyings {
      return Varyings(${VIEWPORT_CORNER}, ${list((i) => `color${i}, `)});
    }
    ${written.length ? outputs : "@fragment fn fill() {}"}`;
}

class ClearPipelines {
  readonly #device: GPUDevice;
  readonly #pipelines = new BoundedCache<string, GPURenderPipeline>(64);

  constructor(gpu: Gpu) {
    this.#device = gpu.device;
  }

  obtain(target: RenderTarget, written: number[], masks: ClearMasks, depth: boolean): GPURenderPipeline {
    const { colors, depthStencil, samples } = target;
    const key = [
      colors.map((color) => color?.format),
      depthStencil?.format,
      samples,
      masks.colors,
      masks.stencil,
      depth,
    ];
    return this.#pipelines.obtain(key.join(" "), () => {
      const module = this.#device.createShaderModule({ code: writeClearShader(target, written) });
      const attributes = written.map((i): GPUVertexAttribute => ({
        shaderLocation: i,
        offset: i * 16,
        format: "uint32x4",
      }));
      const targets = colors.map((color, i) => color && { format: color.format, writeMask: masks.colors[i] ?? 0 });
      return this.#device.createRenderPipeline({
        layout: "auto",
        vertex: { module, entryPoint: "cover", buffers: written.length ? [{ arrayStride: 0, attributes }] : [] },
        fragment: { module, entryPoint: "fill", targets },
        depthStencil: depthStencil ? overwriting(depthStencil.format, depth, masks.stencil) : undefined,
        primitive: { topology: "triangle-strip" },
        multisample: { count: samples },
      });
    });
  }
}

/** Clears a rectangle of the target. A colour is written where its mask is set, and likewise the stencil value. */
export function drawClear(gpu: Gpu, target: RenderTarget, rect: Rect, values: ClearValues, masks: ClearMasks): void {
  const written = target.colors.map((_, i) => i).filter((i) => masks.colors[i]);
  const pipeline = gpu.service(ClearPipelines).obtain(target, written, masks, values.depth !== undefined);
  const pass = gpu.stream.renderPass(target);
  if (written.length > 0) {
    const words = new Uint8Array(target.colors.length * 16);
    for (const i of written) new ARRAYS[target.colors[i]!.sampleType](words.buffer, i * 16, 4).set(values.colors[i]!);
    const { buffer, offset } = gpu.stream.stage(words, 4);
    pass.setVertexBuffer(0, buffer.handle, offset);
  }
  pass.setPipeline(pipeline);
  // The quad lies at z = 0, which the viewport maps to its nearest depth.
  pass.setViewport(rect.x, rect.y, rect.width, rect.height, values.depth ?? 0, 1);
  pass.setScissorRect(0, 0, target.width, target.height);
  pass.setStencilReference(values.stencil ?? 0);
  pass.draw(4);
}
