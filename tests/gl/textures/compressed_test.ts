import { assertEquals } from "@std/assert";
import { loadGL } from "../../support/c_face.ts";
import { drawQuad, expectError, expectPixel, type GL, glTest, readPixels } from "../../support/gl.ts";
import { Random } from "../../support/random.ts";
import { assertClose, bytes, createTexture, drawExpression, textureFloats } from "./support.ts";

const SIZE = 30;

/** Draws random blocks, of which some take each mode of each format. */
function drawBlocks(gl: GL, formats: number[], blockBytes: (format: number) => number): Uint8Array[] {
  createTexture(gl);
  drawExpression(gl, "texture(image, uv) * 0.5 + 0.5");
  return formats.map((format) => {
    const blocks = new Random(format).bytes(64 * blockBytes(format));
    gl.glCompressedTexImage2D(gl.GL_TEXTURE_2D, 0, format, SIZE, SIZE, 0, blocks.length, blocks);
    drawQuad(gl);
    return readPixels(gl, 0, 0, SIZE, SIZE);
  });
}

const FAMILIES = [
  { name: "ETC2 and EAC", api: "gles", first: 0x9270, count: 10, wide: [0x9272, 0x9273, 0x9278, 0x9279], tolerance: 1 },
  { name: "RGTC", api: "gl", first: 0x8dbb, count: 4, wide: [0x8dbd, 0x8dbe], tolerance: 2 },
] as const;

for (const { name, api, first, count, wide, tolerance } of FAMILIES) {
  const options = { api, width: SIZE, height: SIZE };
  glTest(`random ${name} blocks decode as on Mesa`, { ...options, mesa: false }, async (gl) => {
    const formats = Array.from({ length: count }, (_, i) => first + i);
    const blockBytes = (format: number) => wide.some((id) => id === format) ? 16 : 8;
    const mesa = await loadGL("mesa");
    using _context = await mesa.createContext(options);
    const expected = drawBlocks(mesa, formats, blockBytes);
    drawBlocks(gl, formats, blockBytes).forEach((pixels, i) =>
      assertClose(pixels, expected[i], tolerance, `Format ${i}`)
    );
  });
}

const flatBlock = (value: number) => [value, value, 0, 0, 0, 0, 0, 0];

glTest("blocks are changed in part, and read back as they are and decoded", (gl) => {
  const [target, format] = [gl.GL_TEXTURE_2D, gl.GL_COMPRESSED_RED_RGTC1];
  createTexture(gl);
  gl.glCompressedTexImage2D(target, 0, format, 6, 1, 0, 16, bytes(flatBlock(0), flatBlock(0)));
  gl.glCompressedTexSubImage2D(target, 0, 4, 0, 2, 1, format, 8, bytes(flatBlock(255)));
  const blocks = new Uint8Array(16);
  gl.glGetCompressedTexImage(target, 0, blocks);
  assertEquals(blocks, bytes(flatBlock(0), flatBlock(255)));
  assertClose(textureFloats(gl, target, gl.GL_RED, 6), [0, 0, 0, 0, 1, 1], 0);
  expectError(
    gl,
    gl.GL_INVALID_OPERATION,
    () => gl.glCompressedTexSubImage2D(target, 0, 2, 0, 4, 1, format, 8, blocks),
  );
  expectError(gl, gl.GL_INVALID_VALUE, () => gl.glCompressedTexImage2D(target, 0, format, 4, 4, 0, 16, blocks));
});

glTest("compressed levels that are smaller than a block make a chain, in any order", (gl) => {
  createTexture(gl, gl.GL_TEXTURE_2D, gl.GL_NEAREST_MIPMAP_NEAREST);
  for (const level of [2, 1, 0]) {
    const [size, block] = [7 >> level, flatBlock(level * 100)];
    const blocks = level ? bytes(block) : bytes(block, block, block, block);
    gl.glCompressedTexImage2D(
      gl.GL_TEXTURE_2D,
      level,
      gl.GL_COMPRESSED_RED_RGTC1,
      size,
      size,
      0,
      blocks.length,
      blocks,
    );
  }
  drawExpression(gl, "textureLod(image, uv, 2.0).r, textureLod(image, uv, 1.0).r, textureLod(image, uv, 0.0).r, 1");
  expectPixel(gl, 0, 0, [200, 100, 0, 255]);
});
