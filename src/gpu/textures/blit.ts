/** Moves texels between surfaces: by a copy command or a resolve where WebGPU allows one, else by a draw. */
import { TextureUsage } from "../flags.ts";
import type { Gpu } from "../gpu.ts";
import { roundUp } from "../gpu_buffer.ts";
import { BlitPipelines } from "./blit_pipelines.ts";
import { type BlitShader, EVERY_FRAGMENT } from "./blit_shader.ts";
import type { Extent, Rect } from "./geometry.ts";
import type { StorageFormat } from "./storage_formats.ts";
import { describeSurfacePass } from "./surface_pass.ts";
import {
  type Aspect,
  copyLocation,
  offsetLayer,
  scratchSurface,
  type Surface,
  surfaceSize,
} from "./texture_storage.ts";

/** One layer to one layer. The target's position `p` reads the source at `p * scale + origin`. */
export interface Blit {
  readonly source: Surface;
  readonly target: Surface;
  /** What is written, inside the target. */
  readonly rect: Rect;
  /** A colour surface stands in for depth or stencil with its red channel. By default, all that the target has. */
  readonly aspects?: readonly Aspect[];
  readonly origin?: readonly [number, number];
  readonly scale?: readonly [number, number];
  /** Where in a volume to read, if not at the middle of the source's slice. */
  readonly slice?: number;
  readonly linear?: boolean;
  /** Decodes an sRGB source and encodes to an sRGB target. Without it, values move as they are stored. */
  readonly srgb?: boolean;
  /** Four of `r g b a 0 1`. */
  readonly swizzle?: string;
  readonly premultiply?: boolean;
}

function aspectsOf({ depth, stencil }: StorageFormat): Aspect[] {
  return depth && stencil ? ["depth", "stencil"] : [depth ? "depth" : stencil ? "stencil" : "color"];
}

/** Records a blit. It never submits, so its scratch surfaces, and the caller's, stay alive. */
export function blit(gpu: Gpu, request: Blit): void {
  const { source, target } = request;
  const { storage, level, layer } = source;
  if (storage === target.storage && level === target.level && (layer === target.layer || storage.volume)) {
    return blit(gpu, { ...request, source: snapshot(gpu, source) });
  }
  if (isVerbatim(request) && (tryCopy(gpu, request) || tryResolve(gpu, request))) return;
  for (const aspect of request.aspects ?? aspectsOf(target.storage.format)) draw(gpu, request, aspect);
}

/** A copy of one layer as it is now, which lasts until the next submit. */
export function snapshot(gpu: Gpu, source: Surface): Surface {
  const size = { ...surfaceSize(source), depth: 1 };
  const target = scratchSurface(gpu, source.storage.format, size, source.storage.samples);
  copyLayers(gpu, source, target, size);
  return target;
}

/** Copies whole layers between surfaces of one format and size. */
export function copyLayers(gpu: Gpu, source: Surface, target: Surface, { width, height, depth }: Extent): void {
  const { format, samples } = source.storage;
  if (samples === 1 && source.storage.allows(TextureUsage.COPY_SRC)) {
    const [from, to] = [copyLocation(source), copyLocation(target)];
    const size = [roundUp(width, format.blockWidth), roundUp(height, format.blockHeight), depth];
    return gpu.stream.encoder().copyTextureToTexture(from, to, size);
  }
  const rect = { x: 0, y: 0, width, height };
  for (let z = 0; z < depth; z++) blit(gpu, { source: offsetLayer(source, z), target: offsetLayer(target, z), rect });
}

/** Fills a level from the one above it, each texel from the 2 x 2, or 2 x 2 x 2, that it covers. */
export function downsample(gpu: Gpu, source: Surface, target: Surface, layers: number): void {
  const [from, to] = [surfaceSize(source), surfaceSize(target)];
  const { volume } = source.storage;
  for (let z = 0; z < layers; z++) {
    blit(gpu, {
      source: offsetLayer(source, z),
      target: offsetLayer(target, z),
      rect: { x: 0, y: 0, width: to.width, height: to.height },
      scale: [from.width / to.width, from.height / to.height],
      slice: volume ? (z + 0.5) * from.depth / to.depth : undefined,
      linear: true,
      srgb: true,
    });
  }
}

function isVerbatim({ source, target, aspects, scale, slice, swizzle, premultiply }: Blit): boolean {
  const { format } = target.storage;
  return source.storage.format === format && (!scale || (scale[0] === 1 && scale[1] === 1)) && slice === undefined &&
    !swizzle && !premultiply && (!aspects || aspects.length === aspectsOf(format).length);
}

function coversBoth({ source, target, rect }: Blit): boolean {
  return [source, target].map(surfaceSize).every(({ width, height }) => width === rect.width && height === rect.height);
}

function tryCopy(gpu: Gpu, request: Blit): boolean {
  const { source, target, rect, origin: [x, y] = [0, 0] } = request;
  const { depth, stencil } = target.storage.format;
  if (source.storage.samples > 1 || target.storage.samples > 1) return false;
  if (!source.storage.allows(TextureUsage.COPY_SRC) || !target.storage.allows(TextureUsage.COPY_DST)) {
    return false;
  }
  if ((depth || stencil) && !coversBoth(request)) return false;
  const [from, to] = [copyLocation(source, rect.x + x, rect.y + y), copyLocation(target, rect.x, rect.y)];
  gpu.stream.encoder().copyTextureToTexture(from, to, [rect.width, rect.height, 1]);
  return true;
}

function tryResolve(gpu: Gpu, request: Blit): boolean {
  const { source, target: { storage, level, layer }, srgb } = request;
  const { channels, scalar, encoding } = storage.format;
  if (source.storage.samples === 1 || storage.samples > 1 || storage.volume || !coversBoth(request)) return false;
  if (!channels || scalar !== "float" || encoding === "32float") return false;
  if (source.storage.viewFormat(!srgb) !== storage.viewFormat(!srgb)) return false;
  const pass = describeSurfacePass(source, { raw: !srgb, resolveTarget: storage.layerView(level, layer, !srgb) });
  gpu.stream.encoder().beginRenderPass(pass).end();
  return true;
}

function chooseShader({ source: { storage }, target, linear, swizzle, premultiply }: Blit, aspect: Aspect): BlitShader {
  const scalar = aspect === "stencil" ? "uint" : storage.format.scalar;
  const resolve = aspect === "color" && scalar === "float" ? "average" : "nearest";
  const multisampled = storage.samples > 1;
  return {
    source: multisampled ? "multisampled" : storage.volume ? "3d" : "2d",
    scalar,
    filter: multisampled ? (target.storage.samples > 1 ? "sample" : resolve) : linear ? "linear" : "nearest",
    swizzle: swizzle ?? "rgba",
    premultiply: premultiply ?? false,
    output: target.storage.format.channels ? "color" : aspect,
  };
}

function draw(gpu: Gpu, request: Blit, aspect: Aspect): void {
  const { source, target, rect, srgb, scale = [1, 1], origin = [0, 0], slice = source.layer + 0.5 } = request;
  const pipelines = gpu.service(BlitPipelines);
  const program = pipelines.program(chooseShader(request, aspect));
  const resource = source.storage.layerView(source.level, source.layer, !srgb, aspect);
  const descriptor = describeSurfacePass(target, { raw: !srgb });
  const pass = gpu.stream.encoder().beginRenderPass(descriptor);
  const parameters = gpu.stream.stage(new Uint8Array(Float32Array.of(...scale, ...origin, slice).buffer), 4);
  pass.setVertexBuffer(0, parameters.buffer.handle, parameters.offset);
  pass.setBindGroup(0, gpu.device.createBindGroup({ layout: program.layout, entries: [{ binding: 0, resource }] }));
  pass.setViewport(rect.x, rect.y, rect.width, rect.height, 0, 1);
  const drawInstance = (instance: number, stencilMask: number): void => {
    pass.setPipeline(
      pipelines.pipeline(program, target.storage.viewFormat(!srgb), target.storage.samples, stencilMask),
    );
    pass.draw(4, 1, 0, instance);
  };
  if (program.shader.output === "stencil") {
    drawInstance(EVERY_FRAGMENT, 0xff);
    pass.setStencilReference(0xff);
    for (let bit = 0; bit < 8; bit++) drawInstance(bit, 1 << bit);
  } else drawInstance(0, 0);
  pass.end();
}
