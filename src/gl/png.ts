/** RGBA pixels, eight bits each, as a PNG file. The encoder is loaded on first use, so that drawing never pays for it. */
export async function encodePNG(width: number, height: number, topRowFirst: Uint8Array): Promise<Uint8Array> {
  const { encode } = await import("npm:fast-png@8.0.0");
  return encode({ width, height, data: topRowFirst, channels: 4, depth: 8 });
}
