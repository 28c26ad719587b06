/** `glPixelStore`: how pixels lie in the caller's memory. */
import { roundUp } from "../../../gpu/gpu_buffer.ts";
import { type Extent, isEmpty } from "../../../gpu/textures/geometry.ts";
import { invalidValue, requireNonNegative, unknownEnum } from "../../errors.ts";
import * as GL from "../../generated/constants.ts";
import type { GLState } from "../../state.ts";
import type { StateTable } from "../../state_table.ts";
import { isAtLeast } from "../targets.ts";

const UNPACK_FLIP_Y_WEBGL = 0x9240;
const UNPACK_PREMULTIPLY_ALPHA_WEBGL = 0x9241;
const UNPACK_COLORSPACE_CONVERSION_WEBGL = 0x9243;
const BROWSER_DEFAULT_WEBGL = 0x9244;

/** Where a box of pixels lies in the caller's memory. */
export interface Placement {
  readonly offset: number;
  readonly rowStride: number;
  readonly imageStride: number;
  /** The bytes that the memory must have. */
  readonly end: number;
}

/** The modes of one direction. */
export class PixelStore {
  alignment = 4;
  rowLength = 0;
  imageHeight = 0;
  skipPixels = 0;
  skipRows = 0;
  skipImages = 0;
  swapBytes = false;
  lsbFirst = false;

  /** Places a box for a call with so many dimensions. */
  place(size: Extent, pixelBytes: number, dimensions: number): Placement {
    const rowStride = roundUp((this.rowLength || size.width) * pixelBytes, this.alignment);
    const imageStride = ((dimensions === 3 && this.imageHeight) || size.height) * rowStride;
    const offset = this.skipPixels * pixelBytes + this.skipRows * rowStride +
      (dimensions === 3 ? this.skipImages * imageStride : 0);
    const extent = (size.depth - 1) * imageStride + (size.height - 1) * rowStride + size.width * pixelBytes;
    return { offset, rowStride, imageStride, end: isEmpty(size) ? 0 : offset + extent };
  }
}

/** The modes of uploads, with those that WebGL adds. */
export class UnpackStore extends PixelStore {
  flipY = false;
  premultiplyAlpha = false;
  colorspaceConversion: number = BROWSER_DEFAULT_WEBGL;
}

type Mode = readonly [
  "pack" | "unpack",
  Exclude<keyof UnpackStore, "place">,
  since: "webgl1" | "gles" | "gl" | "webgl",
];

const MODES: Readonly<Record<number, Mode>> = {
  [GL.GL_PACK_ALIGNMENT]: ["pack", "alignment", "webgl1"],
  [GL.GL_PACK_ROW_LENGTH]: ["pack", "rowLength", "gles"],
  [GL.GL_PACK_SKIP_PIXELS]: ["pack", "skipPixels", "gles"],
  [GL.GL_PACK_SKIP_ROWS]: ["pack", "skipRows", "gles"],
  [GL.GL_PACK_IMAGE_HEIGHT]: ["pack", "imageHeight", "gl"],
  [GL.GL_PACK_SKIP_IMAGES]: ["pack", "skipImages", "gl"],
  [GL.GL_PACK_SWAP_BYTES]: ["pack", "swapBytes", "gl"],
  [GL.GL_PACK_LSB_FIRST]: ["pack", "lsbFirst", "gl"],
  [GL.GL_UNPACK_ALIGNMENT]: ["unpack", "alignment", "webgl1"],
  [GL.GL_UNPACK_ROW_LENGTH]: ["unpack", "rowLength", "gles"],
  [GL.GL_UNPACK_SKIP_PIXELS]: ["unpack", "skipPixels", "gles"],
  [GL.GL_UNPACK_SKIP_ROWS]: ["unpack", "skipRows", "gles"],
  [GL.GL_UNPACK_IMAGE_HEIGHT]: ["unpack", "imageHeight", "gles"],
  [GL.GL_UNPACK_SKIP_IMAGES]: ["unpack", "skipImages", "gles"],
  [GL.GL_UNPACK_SWAP_BYTES]: ["unpack", "swapBytes", "gl"],
  [GL.GL_UNPACK_LSB_FIRST]: ["unpack", "lsbFirst", "gl"],
  [UNPACK_FLIP_Y_WEBGL]: ["unpack", "flipY", "webgl"],
  [UNPACK_PREMULTIPLY_ALPHA_WEBGL]: ["unpack", "premultiplyAlpha", "webgl"],
  [UNPACK_COLORSPACE_CONVERSION_WEBGL]: ["unpack", "colorspaceConversion", "webgl"],
};

function findMode(gl: GLState, pname: number): [Record<string, number | boolean>, Mode[1]] {
  const [direction, field, since] = MODES[pname] ?? [];
  if (!since || !(since === "webgl" ? gl.webgl : isAtLeast(gl, since))) throw unknownEnum("pixel store mode", pname);
  return [gl.textures[direction] as unknown as Record<string, number | boolean>, field];
}

/** `glPixelStorei`. */
export function pixelStorei(gl: GLState, pname: number, param: number): void {
  const [store, field] = findMode(gl, pname);
  if (typeof store[field] === "boolean") {
    store[field] = param !== 0;
    return;
  }
  if (field === "alignment" && ![1, 2, 4, 8].includes(param)) throw invalidValue("the alignment must be 1, 2, 4 or 8");
  if (field === "colorspaceConversion" && param !== GL.GL_NONE && param !== BROWSER_DEFAULT_WEBGL) {
    throw unknownEnum("colour space conversion", param);
  }
  requireNonNegative("param", param);
  store[field] = param;
}

/** `glPixelStoref`. */
export function pixelStoref(gl: GLState, pname: number, param: number): void {
  const [store, field] = findMode(gl, pname);
  pixelStorei(gl, pname, typeof store[field] === "boolean" ? param : Math.round(param) | 0);
}

/** The modes, for `glGet*`. */
export const PIXEL_STORE_VARIABLES: StateTable = Object.fromEntries(
  Object.keys(MODES).map((pname) => [pname, {
    read(gl: GLState): number | boolean {
      const [store, field] = findMode(gl, Number(pname));
      return store[field];
    },
  }]),
);
