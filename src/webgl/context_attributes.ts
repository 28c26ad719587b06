/**
 * The second argument of `getContext`.
 * @module
 */

/** What a context's drawing buffer is like. */
export interface ContextAttributes {
  /** Whether it has an alpha channel. Default: true. */
  alpha?: boolean;
  /** Whether it has a depth buffer. Default: true. */
  depth?: boolean;
  /** Whether it has a stencil buffer. Default: false. */
  stencil?: boolean;
  /** Whether it has 4 samples for each pixel. Default: true. */
  antialias?: boolean;
  /** Whether its colours are taken as multiplied by alpha when it becomes an image. Default: true. */
  premultipliedAlpha?: boolean;
  /** Whether it keeps its contents when it is presented. Default: false. */
  preserveDrawingBuffer?: boolean;
  /** Only reported back: the device was chosen with the canvas. */
  powerPreference?: "default" | "low-power" | "high-performance";
  /** Only reported back: a software device is as welcome as any. */
  failIfMajorPerformanceCaveat?: boolean;
  /** Always reported as false. */
  desynchronized?: boolean;
}

const POWER_PREFERENCES = ["default", "low-power", "high-performance"];

/** Converts the dictionary, and fills in its defaults. */
export function toContextAttributes(value: unknown): Required<ContextAttributes> {
  const given: ContextAttributes = Object(value);
  const flag = (value: boolean | undefined, fallback: boolean): boolean => value === undefined ? fallback : !!value;
  const { powerPreference = "default" } = given;
  if (!POWER_PREFERENCES.includes(powerPreference)) {
    throw new TypeError(`getContext: powerPreference must be one of ${POWER_PREFERENCES.join(", ")}`);
  }
  return {
    alpha: flag(given.alpha, true),
    depth: flag(given.depth, true),
    stencil: flag(given.stencil, false),
    antialias: flag(given.antialias, true),
    premultipliedAlpha: flag(given.premultipliedAlpha, true),
    preserveDrawingBuffer: flag(given.preserveDrawingBuffer, false),
    powerPreference,
    failIfMajorPerformanceCaveat: flag(given.failIfMajorPerformanceCaveat, false),
    desynchronized: false,
  };
}
