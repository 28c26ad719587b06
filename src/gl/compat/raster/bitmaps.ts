/**
 * Images of one bit a pixel: `glBitmap` and the stipples.
 * @module
 */
import { roundUp } from "../../../gpu/gpu_buffer.ts";
import { BadArgument, type Numbers, type Pointer } from "../../arguments.ts";
import { DIRTY_BUFFERS } from "../../dirty.ts";
import { invalidValue, requireNonNegative } from "../../errors.ts";
import * as GL from "../../generated/constants.ts";
import type { GLState } from "../../state.ts";
import { findMemory, readMemory } from "../../textures/pixels/client_memory.ts";
import type { PixelStore } from "../../textures/pixels/pixel_store.ts";
import { changeFixed, fixedOf, STALE_VALUES } from "../access.ts";
import { drawWindowQuads, type WindowQuad } from "./window_quads.ts";

const STIPPLE_SIZE = 32;
/** Keeps a position that arithmetic has left just below a whole pixel from falling into the one before. */
const POSITION_SLACK = 1e-4;

/** Where the bits of a bitmap lie under the modes of `glPixelStore`. */
class BitLayout {
  /** The bytes that the memory must have. */
  readonly end: number;
  readonly #store: PixelStore;
  readonly #rowBytes: number;

  constructor(store: PixelStore, width: number, height: number) {
    this.#store = store;
    this.#rowBytes = roundUp(Math.ceil((store.rowLength || width) / 8), store.alignment);
    this.end = width > 0 && height > 0 ? this.byte(width - 1, height - 1) + 1 : 0;
  }

  byte(x: number, y: number): number {
    return (this.#store.skipRows + y) * this.#rowBytes + Math.floor((this.#store.skipPixels + x) / 8);
  }

  mask(x: number): number {
    const bit = (this.#store.skipPixels + x) % 8;
    return this.#store.lsbFirst ? 1 << bit : 0x80 >> bit;
  }
}

/** A function that says whether a pixel is set; null for a null pointer. */
function readBitmap(
  gl: GLState,
  source: Pointer | Numbers,
  width: number,
  height: number,
): ((x: number, y: number) => boolean) | null {
  const layout = new BitLayout(gl.textures.unpack, width, height);
  const pointer = Array.isArray(source) ? Uint8Array.from(source) : source as Pointer;
  const memory = findMemory(gl, GL.GL_PIXEL_UNPACK_BUFFER, pointer, layout.end);
  const bytes = memory && readMemory(memory);
  return bytes && ((x, y) => (bytes[layout.byte(x, y)] & layout.mask(x)) !== 0);
}

/** `glBitmap`. Each run of set pixels is a quad, so that text needs no texture and leaves the render pass open. */
export function bitmap(
  gl: GLState,
  width: number,
  height: number,
  xOrigin: number,
  yOrigin: number,
  xMove: number,
  yMove: number,
  source: Pointer | Numbers,
): void {
  requireNonNegative("the size", Math.min(width, height));
  if (Math.max(width, height) > gl.limits.maxTextureSize) {
    throw invalidValue("the bitmap is larger than a texture can be");
  }
  const { current } = fixedOf(gl), [x, y, z, w] = current.rasterPosition;
  if (!current.rasterValid) return;
  const isSet = width > 0 && height > 0 && readBitmap(gl, source, width, height);
  const left = Math.floor(x - xOrigin + POSITION_SLACK), bottom = Math.floor(y - yOrigin + POSITION_SLACK);
  const runs: WindowQuad[] = [];
  for (let row = 0; isSet && row < height; row++) {
    for (let column = 0; column < width; column++) {
      const start = column;
      while (column < width && isSet(column, row)) column++;
      if (column > start) runs.push([left + start, bottom + row, column - start, 1]);
    }
  }
  if (runs.length > 0) drawWindowQuads(gl, runs, "plain");
  current.rasterPosition = [x + xMove, y + yMove, z, w];
}

/** `glPolygonStipple`. */
export function polygonStipple(gl: GLState, mask: Pointer | Numbers): void {
  const isSet = readBitmap(gl, mask, STIPPLE_SIZE, STIPPLE_SIZE);
  if (!isSet) throw new BadArgument(TypeError, "mask must be an array of bytes");
  const fixed = changeFixed(gl, STALE_VALUES);
  fixed.polygonStipple = fixed.polygonStipple.map((_, y) => {
    let row = 0;
    for (let x = 0; x < STIPPLE_SIZE; x++) row = row << 1 | +isSet(x, y);
    return row;
  });
}

/** `glGetPolygonStipple`. */
export function getPolygonStipple(gl: GLState, mask: Pointer): void {
  const layout = new BitLayout(gl.textures.pack, STIPPLE_SIZE, STIPPLE_SIZE);
  const memory = findMemory(gl, GL.GL_PIXEL_PACK_BUFFER, mask, layout.end);
  if (!memory) throw new BadArgument(TypeError, "mask must be a Uint8Array");
  const bytes = memory.buffer
    ? memory.buffer.store.modify(memory.start, memory.end).subarray(memory.start)
    : memory.bytes;
  gl.dirty |= DIRTY_BUFFERS;
  fixedOf(gl).polygonStipple.forEach((row, y) => {
    for (let x = 0; x < STIPPLE_SIZE; x++) {
      if (row << x < 0) bytes[layout.byte(x, y)] |= layout.mask(x);
      else bytes[layout.byte(x, y)] &= ~layout.mask(x);
    }
  });
}

/** `glLineStipple`. */
export function lineStipple(gl: GLState, factor: number, pattern: number): void {
  changeFixed(gl, STALE_VALUES).lineStipple = { factor: Math.max(1, Math.min(factor, 256)), pattern };
}
