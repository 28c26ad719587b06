import { assertEquals, assertThrows } from "@std/assert";
import { encode } from "npm:fast-png@8.0.0";
import { likeABrowsers } from "../../src/webgl/bitmap_factory.ts";
import { clearTo, createGL, expectError, type Loose, readPixels, readTexture, webglTest } from "./support.ts";

const TOP = [200, 100, 50, 51];
const BOTTOM = [1, 2, 3, 255];
const imageData = () => new ImageData(new Uint8ClampedArray([...TOP, ...BOTTOM]), 1, 2);

function upload(gl: Loose, source: Loose): number[] {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, source);
  return readTexture(gl, texture, source.width, source.height);
}

webglTest("ImageData is flipped and premultiplied on request; an ImageBitmap is not", {}, async (gl) => {
  assertEquals(upload(gl, imageData()), [...TOP, ...BOTTOM]);
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  assertEquals(upload(gl, imageData()), [...BOTTOM, 40, 20, 10, 51]);
  assertEquals(upload(gl, await createImageBitmap(imageData())), [...TOP, ...BOTTOM]);
});

webglTest("a bitmap of any PNG layout uploads as RGBA", { versions: [2] }, async (gl) => {
  const expected = [[10, 10, 10, 255], [10, 10, 10, 20], [10, 20, 30, 255], [10, 20, 30, 40]];
  for (const depth of [8, 16] as const) {
    for (const channels of [1, 2, 3, 4]) {
      const values = [10, 20, 30, 40].slice(0, channels);
      const data = depth === 8 ? new Uint8Array(values) : Uint16Array.from(values, (value) => value * 257);
      const file = new Blob([encode({ width: 1, height: 1, depth, channels, data }) as Loose], { type: "image/png" });
      const bitmap = await likeABrowsers(createImageBitmap as Loose)(file, { premultiplyAlpha: "none" });
      assertEquals(upload(gl, bitmap), expected[channels - 1], `${channels} channels of ${depth} bits`);
    }
  }
});

webglTest("another canvas uploads top row first, no longer premultiplied", {}, async (gl) => {
  const source = await createGL(2, { size: 2, attributes: { antialias: true } });
  using canvas = source.canvas;
  canvas.width = 1;
  clearTo(source, ...BOTTOM);
  source.enable(gl.SCISSOR_TEST);
  source.scissor(0, 1, 1, 1);
  clearTo(source, 40, 20, 10, 51);
  assertEquals(upload(gl, canvas), [...TOP, ...BOTTOM]);
  assertEquals(upload(gl, canvas.transferToImageBitmap()), [...TOP, ...BOTTOM]);
  assertEquals(readPixels(source), [0, 0, 0, 0]);
});

webglTest("what has no pixels is refused", {}, async (gl) => {
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  const send = (source: unknown) => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, source);
  const [bitmap, detached] = [await createImageBitmap(imageData()), imageData()];
  bitmap.close();
  detached.data.buffer.transfer();
  for (const source of [bitmap, detached]) expectError(gl, gl.INVALID_VALUE, () => send(source));
  for (const source of [null, {}, new Uint8Array(4)]) assertThrows(() => send(source), TypeError, "the source must be");
});
