/**
 * GL state that WebGPU has no switch for, and that therefore changes the WGSL of a linked program.
 * Variants are plain data, so `JSON.stringify` of one is a cache key.
 * @module
 */

/** What a sampler does beyond a `GPUSampler` and a `GPUTextureView`. An absent field means "nothing". */
export interface SamplerEmulation {
  /** Four of `r g b a 0 1`, applied to the fetched texel, or to the result of a depth comparison as `r`. */
  readonly swizzle?: string;
  /** The axes (s, t, r) that clamp to a border, whose sampler clamps to the edge, and the border's colour. */
  readonly border?: {
    readonly axes: readonly boolean[];
    readonly color: readonly number[];
    /** The filter is linear, so the border blends with the texels at the edge. */
    readonly blends?: boolean;
    /** The axes with the old `GL_CLAMP`, whose coordinate is clamped to 0..1 first. */
    readonly clamped?: readonly boolean[];
  };
  /** A shadow sampler's comparison, where it has a border or several levels: WGSL compares with neither. */
  readonly compare?: GPUCompareFunction;
  /** The axes whose coordinate is mirrored once, before the sampler clamps it to the edge. */
  readonly mirrorOnce?: readonly boolean[];
  /** Added to the level of detail. */
  readonly lodBias?: number;
  /** How (s, t, r) wrap where the shader loads texels: integers, and depths past level 0. Absent: clamp to the edge. */
  readonly wrap?: readonly GPUAddressMode[];
  /** The least and greatest level of detail, where the shader chooses the level. */
  readonly lodRange?: readonly number[];
  /** Filter by hand: the format is not filterable on this device (depth, or 32-bit float). */
  readonly linear?: boolean;
  /** A buffer texture's size in texels. It is stored as rows of a 2D texture, all but the last one full. */
  readonly texelCount?: number;
}

/**
 * The vertex stage reads its inputs from storage buffers of 32-bit words, because it runs as a compute pass or because
 * one GL vertex becomes a quad.
 */
export interface VertexPulling {
  /**
   * `points`: a triangle-list draw of 6 vertices for each GL vertex, with real instances.
   * `lines`: one WebGPU vertex for each GL vertex, with real instances.
   * `wide-lines`: a triangle-list draw of 3 vertices for each GL vertex of a line list, with real instances.
   * `capture`: a compute entry point that writes the transform feedback varyings.
   */
  readonly purpose: "points" | "lines" | "wide-lines" | "capture";
  /**
   * Culls the outlines and corners of polygons. The index source then has four words for each vertex: its own index
   * and those of its triangle, whose first gives the flat values. The vertex is dropped unless that triangle has this
   * winding in GL's clip space.
   */
  readonly keep?: GPUFrontFace;
  /** The polygons that are kept face the back. */
  readonly backFacing?: boolean;
  /** By attribute location, the source buffer that holds it. Entries of unused locations mean nothing. */
  readonly sources: readonly number[];
  /** The source buffer that holds 32-bit indices, or -1 where vertices come in order. */
  readonly indexSource: number;
  /** The number of source buffers that are bound. */
  readonly sourceCount: number;
}

/** One translation of a linked program. An absent field has GL's initial state. */
export interface ShaderVariant {
  /** By colour attachment, whether the fragment stage writes it. `gl_FragColor` goes to each that is true. */
  readonly colorOutputs: readonly boolean[];
  /** The target has a depth buffer; without one a shader may not write `frag_depth`. */
  readonly depthOutput: boolean;
  /** By sampler slot. */
  readonly samplers: readonly (SamplerEmulation | null)[];
  /** Each instance is one GL draw with its own copy of the default block, and `gl_InstanceID` is 0. */
  readonly merged?: boolean;
  readonly pulling?: VertexPulling;
  /** How many of WebGPU's primitives each of GL's becomes, for `gl_PrimitiveID`; 0 where the draw is one polygon. */
  readonly piecesPerPrimitive?: number;
  /** The size of a point is `gl_PointSize`, where the shader writes it, and not the driver's `pointSize`. */
  readonly programPointSize?: boolean;
  /** `gl_PointCoord.y` runs upwards (`GL_LOWER_LEFT`). */
  readonly pointCoordUp?: boolean;
  /** The blend factors read the output with index 1. */
  readonly dualSource?: boolean;
  /** A bit for each enabled clip distance. */
  readonly clipDistances?: number;
  /** The device has `clip-distances`; otherwise the fragment stage discards. */
  readonly nativeClipDistances?: boolean;
  /** The compatibility profile's switches. */
  readonly compat?: CompatVariant;
}

/** State of the compatibility profile that acts on any program. */
export interface CompatVariant {
  /** The fragment is kept where this comparison of its alpha with the driver's `alphaReference` holds. */
  readonly alphaTest?: GPUCompareFunction;
  /** The built-in colour varyings are flat. */
  readonly flatShading?: boolean;
  /** Back faces read `gl_BackColor` and `gl_BackSecondaryColor`. */
  readonly twoSided?: boolean;
  /** The built-in colour varyings leave the vertex stage as they are, not clamped to 0..1. */
  readonly unclampedColors?: boolean;
  /** A bit for each `gl_TexCoord` that points replace by `(gl_PointCoord, 0, 1)`. */
  readonly coordReplace?: number;
}

/** Indices of the floats that open every default uniform block. They are the driver's, not the program's. */
export const DRIVER_UNIFORMS = {
  /** Clip x and y become `xy * scale + offset * w`: the y flip, and viewports that leave the target. */
  clipScale: 0,
  clipOffset: 2,
  /** Clip z becomes `z * depthScale + w * depthOffset`. */
  depthScale: 4,
  depthOffset: 5,
  /** `gl_DepthRange`. */
  depthNear: 6,
  depthFar: 7,
  /** One pixel in WebGPU's normalised device coordinates, x and y, both positive. */
  pixelSize: 8,
  pointSize: 10,
  /** For `layout(origin_upper_left)`. */
  targetHeight: 11,
  alphaReference: 12,
  /** `gl_DrawID`, as a float. */
  drawId: 13,
  /** In pixels, already rounded. */
  lineWidth: 14,
} as const;

/** The name of one of the driver's uniforms. */
export type DriverUniform = keyof typeof DRIVER_UNIFORMS;

/** The floats that {@linkcode DRIVER_UNIFORMS} takes, with its padding. */
export const DRIVER_UNIFORM_FLOATS = 16;

/** The largest point, in pixels. */
export const MAX_POINT_SIZE = 1024;

/**
 * Bindings of group 1, which only a variant with {@linkcode VertexPulling} has.
 *
 * `table` is a uniform `array<vec4u, 17>`. Entry 0 is (first vertex or first index word, vertices in an instance,
 * instances, base vertex as `i32` bits). Entry `1 + location` is (first word, stride in words, divisor, components);
 * the words have the attribute's own scalar type, and missing components are (0, 0, 0, 1).
 *
 * `output` is an `array<u32>`: for each feedback buffer in turn, all its vertices, tightly packed, instance by
 * instance. The invocation for vertex `n` of those is `n = id.x + id.y * groups.x * CAPTURE_WORKGROUP_SIZE`.
 */
export const PULLING_BINDINGS = { table: 0, output: 1, firstSource: 2 } as const;

/** Invocations in a workgroup of the capture pass. */
export const CAPTURE_WORKGROUP_SIZE = 64;
