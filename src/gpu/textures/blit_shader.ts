/** The WGSL of blits. It loads texels and filters by hand, so that one shader serves every format. */
import type { ScalarKind } from "./storage_formats.ts";
import type { Aspect } from "./texture_storage.ts";

/** What a blit's shader depends on. */
export interface BlitShader {
  readonly source: "2d" | "3d" | "multisampled";
  readonly scalar: ScalarKind;
  /** `average` takes the mean of a texel's samples; `sample` copies each to its own. */
  readonly filter: "nearest" | "linear" | "average" | "sample";
  /** Four of `r g b a 0 1`. */
  readonly swizzle: string;
  readonly premultiply: boolean;
  /** A stencil value is written one bit at a time: instance `n` keeps the fragments that have bit `n`. */
  readonly output: Aspect;
}

/** The instance of a stencil blit that keeps every fragment. */
export const EVERY_FRAGMENT = 8;

/** WGSL's name for each kind of scalar. */
export const WGSL_SCALARS: Readonly<Record<ScalarKind, string>> = { float: "f32", sint: "i32", uint: "u32" };

/**
 * The corners of the viewport, as a strip of 4 vertices. One large triangle under a scissor would do, but llvmpipe's
 * scissor lets samples of the next row through.
 */
export const VIEWPORT_CORNER = "vec4f(f32(vertex & 1) * 2 - 1, f32(vertex >> 1) * 2 - 1, 0, 1)";

const SOURCE_TYPES = { "2d": "texture_2d", "3d": "texture_3d", multisampled: "texture_multisampled_2d" };

const FILTERS = {
  nearest: "load(floor(at), 0)",
  sample: "load(floor(at), sample)",
  average: "(load(floor(at), 0) + load(floor(at), 1) + load(floor(at), 2) + load(floor(at), 3)) / 4",
  linear: "filtered(at - 0.5)",
};

function linearFilter(volume: boolean): string {
  const slices = "mix(bilinear(corner, weight), bilinear(corner + vec3f(0, 0, 1), weight), weight.z)";
  return `
    fn bilinear(corner: vec3f, weight: vec3f) -> vec4f {
      let low = mix(load(corner, 0), load(corner + vec3f(1, 0, 0), 0), weight.x);
      let high = mix(load(corner + vec3f(0, 1, 0), 0), load(corner + vec3f(1, 1, 0), 0), weight.x);
      return mix(low, high, weight.y);
    }

    fn filtered(at: vec3f) -> vec4f {
      let corner = floor(at);
      let weight = at - corner;
      return ${volume ? slices : "bilinear(corner, weight)"};
    }`;
}

/** The source's position is `place.xy * scale + origin`, in the slice `origin.z`. */
export function writeBlitShader({ source, scalar, filter, swizzle, premultiply, output }: BlitShader): string {
  const texel = `vec4<${WGSL_SCALARS[scalar]}>`;
  const coordinate = source === "3d" ? "vec3i" : "vec2i";
  const components = [...swizzle].map((name) => "01".includes(name) ? name : `texel.${name}`);
  const [result, ending] = {
    color: [`-> @location(0) ${texel}`, `return ${texel}(${components.join(", ")});`],
    depth: ["-> @builtin(frag_depth) f32", "return saturate(texel.r);"],
    stencil: ["", `if in.bit < ${EVERY_FRAGMENT} && extractBits(texel.r, in.bit, 1) == 0 { discard; }`],
  }[output];
  return `
    @group(0) @binding(0) var source: ${SOURCE_TYPES[source]}<${WGSL_SCALARS[scalar]}>;

    struct Varyings {
      @builtin(position) place: vec4f,
      @location(0) @interpolate(flat) scale: vec2f,
      @location(1) @interpolate(flat) origin: vec3f,
      @location(2) @interpolate(flat) bit: u32,
    }

    @vertex fn cover(
      @builtin(vertex_index) vertex: u32,
      @builtin(instance_index) bit: u32,
      @location(0) scale: vec2f,
      @location(1) origin: vec3f,
    ) -> Varyings {
      return Varyings(${VIEWPORT_CORNER}, scale, origin, bit);
    }

    fn load(at: vec3f, sample: u32) -> ${texel} {
      let last = ${coordinate}(textureDimensions(source)) - 1;
      let texel = ${coordinate}(${source === "3d" ? "at" : "at.xy"});
      return textureLoad(source, clamp(texel, ${coordinate}(), last), i32(sample));
    }
    ${filter === "linear" ? linearFilter(source === "3d") : ""}

    @fragment fn blit(in: Varyings${filter === "sample" ? ", @builtin(sample_index) sample: u32" : ""}) ${result} {
      let at = vec3f(in.place.xy * in.scale, 0) + in.origin;
      var texel = ${FILTERS[filter]};
      ${premultiply ? "texel = vec4f(texel.rgb * texel.a, texel.a);" : ""}
      ${ending}
    }`;
}
