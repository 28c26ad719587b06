/** Sizes, rectangles and boxes of texels. */

/** A size in texels. `depth` counts layers or slices. */
export interface Extent {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
}

/** A rectangle of texels. */
export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A box of texels. */
export interface Box extends Rect, Extent {
  readonly z: number;
}

/** Where a box of texels, or of compressed blocks, lies in memory. */
export interface Texels {
  readonly bytes: Uint8Array;
  /** The index in `bytes` of the first texel. */
  readonly offset: number;
  readonly rowStride: number;
  readonly imageStride: number;
}

/** The box that covers a whole image. */
export function wholeBox({ width, height, depth }: Extent): Box {
  return { x: 0, y: 0, z: 0, width, height, depth };
}

/** Whether a size holds no texel. */
export function isEmpty({ width, height, depth }: Extent): boolean {
  return width === 0 || height === 0 || depth === 0;
}

/** Whether two sizes are equal. */
export function sameExtent(a: Extent, b: Extent): boolean {
  return a.width === b.width && a.height === b.height && a.depth === b.depth;
}

/** The part of `a` that is inside `b`, or null. */
export function intersect(a: Rect, b: Rect): Rect | null {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : null;
}

/** A size `levels` mipmap levels down. Layers stay as they are; the slices of a volume do not. */
export function minify({ width, height, depth }: Extent, levels: number, volume: boolean): Extent {
  const halve = (size: number): number => Math.max(1, size >> levels);
  return { width: halve(width), height: halve(height), depth: volume ? halve(depth) : depth };
}

/** The number of levels in a full mipmap chain. */
export function fullLevelCount({ width, height, depth }: Extent, volume: boolean): number {
  return 32 - Math.clz32(Math.max(width, height, volume ? depth : 1));
}
