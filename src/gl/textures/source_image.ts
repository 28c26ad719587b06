/** What WebGL uploads besides typed arrays. */

/** The pixels of an `ImageData`, `ImageBitmap` or canvas, in the form that the texture calls take them. */
export class SourceImage {
  /**
   * @param data RGBA bytes, tightly packed, top row first.
   * @param premultiplied Whether the colours are multiplied by alpha already.
   * @param verbatim Whether flip-y and premultiply are ignored, as they are for an `ImageBitmap`.
   */
  constructor(
    readonly width: number,
    readonly height: number,
    readonly data: Uint8Array | Uint8ClampedArray,
    readonly premultiplied: boolean,
    readonly verbatim: boolean = false,
  ) {}
}
