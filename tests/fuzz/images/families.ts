/** Formats that may meet in one case, with the pixels that can go in and out of them. Enums go by their names. */
import type { Random } from "../../support/random.ts";

export type Api = "gl" | "gles";

/** An internal format, then the pixel format and type that ES takes for it. */
export type Format = readonly [internal: string, format: string, type: string];

export interface Family {
  kind: "unorm" | "float" | "int" | "uint" | "depth";
  formats: Format[];
  desktopFormats?: Format[];
  /** How far apart two results may be, where 1 is full intensity or one integer step. */
  tolerance: number;
}

const rows = (text: string) => text.split(",").map((row) => row.trim().split(" ") as unknown as Format);

export const FAMILIES: Family[] = [
  {
    kind: "unorm",
    formats: rows("RGBA8 RGBA UNSIGNED_BYTE, RGB8 RGB UNSIGNED_BYTE, RG8 RG UNSIGNED_BYTE, R8 RED UNSIGNED_BYTE"),
    desktopFormats: rows("RGBA16 RGBA UNSIGNED_SHORT, R16 RED UNSIGNED_SHORT, RGB10 RGB UNSIGNED_BYTE"),
    tolerance: 3 / 255,
  },
  {
    kind: "unorm",
    formats: rows("SRGB8_ALPHA8 RGBA UNSIGNED_BYTE"),
    tolerance: 4 / 255,
  },
  {
    kind: "unorm",
    formats: rows("RGB565 RGB UNSIGNED_SHORT_5_6_5, RGBA4 RGBA UNSIGNED_SHORT_4_4_4_4"),
    tolerance: 2 / 15,
  },
  {
    kind: "float",
    formats: rows("RGBA32F RGBA FLOAT, RG32F RG FLOAT, R32F RED FLOAT, RGBA16F RGBA HALF_FLOAT, R16F RED FLOAT"),
    desktopFormats: rows("RGB32F RGB FLOAT, RGB16F RGB HALF_FLOAT"),
    tolerance: 0.02,
  },
  {
    kind: "uint",
    formats: rows(`RGBA8UI RGBA_INTEGER UNSIGNED_BYTE, RG16UI RG_INTEGER UNSIGNED_SHORT, R32UI RED_INTEGER UNSIGNED_INT,
    RGBA32UI RGBA_INTEGER UNSIGNED_INT`),
    tolerance: 0,
  },
  {
    kind: "int",
    formats: rows("RGBA8I RGBA_INTEGER BYTE, R16I RED_INTEGER SHORT, RG32I RG_INTEGER INT, RGBA16I RGBA_INTEGER SHORT"),
    tolerance: 0,
  },
  ...[
    "DEPTH_COMPONENT16 DEPTH_COMPONENT UNSIGNED_SHORT",
    "DEPTH_COMPONENT32F DEPTH_COMPONENT FLOAT",
    "DEPTH24_STENCIL8 DEPTH_STENCIL UNSIGNED_INT_24_8",
  ].map((row): Family => ({ kind: "depth", formats: rows(row), tolerance: 1e-4 })),
];

const COMPONENTS: Record<string, number> = { RG: 2, RGB: 3, BGR: 3, RGBA: 4, BGRA: 4, LUMINANCE_ALPHA: 2 };

/** The array that holds a pixel type. */
export function arrayOf(type: string) {
  if (type.includes("FLOAT")) return type === "FLOAT" ? Float32Array : Float16Array;
  const [unsigned, signed] = type.includes("BYTE")
    ? [Uint8Array, Int8Array]
    : type.includes("SHORT")
    ? [Uint16Array, Int16Array]
    : [Uint32Array, Int32Array];
  return type.startsWith("UNSIGNED") ? unsigned : signed;
}

/** The elements of that array in one pixel. */
export function elementsPerPixel(format: string, type: string): number {
  return /\d/.test(type) ? 1 : COMPONENTS[format.replace("_INTEGER", "")] ?? 1;
}

/** A value that every format of the family holds. */
export function randomValue(random: Random, { kind }: Family): number {
  if (kind === "int" || kind === "uint") return random.int(kind === "int" ? -100 : 0, 100);
  return kind === "float" ? random.int(-32, 32) / 16 : random.int(0, 32) / 32;
}

export function randomElements(random: Random, family: Family, type: string, count: number) {
  const array = new (arrayOf(type))(count);
  const byValue = type.includes("FLOAT") || family.kind === "int" || family.kind === "uint";
  for (let i = 0; i < count; i++) array[i] = byValue ? randomValue(random, family) : random.int(0, 0xffffffff);
  return array;
}

const PACKED = rows(`RGB UNSIGNED_BYTE_3_3_2, RGB UNSIGNED_BYTE_2_3_3_REV, RGB UNSIGNED_SHORT_5_6_5_REV,
  BGRA UNSIGNED_SHORT_4_4_4_4_REV, RGBA UNSIGNED_SHORT_5_5_5_1, BGRA UNSIGNED_SHORT_1_5_5_5_REV,
  BGRA UNSIGNED_INT_8_8_8_8_REV, RGBA UNSIGNED_INT_8_8_8_8, RGBA UNSIGNED_INT_10_10_10_2,
  BGRA UNSIGNED_INT_2_10_10_10_REV`);

/** A pixel format and type to upload with: on the desktop, any that suits the family. */
export function uploadPair(random: Random, api: Api, { kind }: Family, [, format, type]: Format): readonly string[] {
  if (api === "gles" || kind === "depth" || random.chance(0.3)) return [format, type];
  if (kind === "int" || kind === "uint") {
    const size = random.pick(["BYTE", "SHORT", "INT"]);
    return [`${random.pick(["RED", "RG", "RGB", "BGRA", "RGBA"])}_INTEGER`, kind === "int" ? size : `UNSIGNED_${size}`];
  }
  if (random.chance(0.3)) return random.pick(PACKED);
  return [
    random.pick(["RED", "GREEN", "ALPHA", "RG", "RGB", "BGR", "RGBA", "BGRA", "LUMINANCE", "LUMINANCE_ALPHA"]),
    random.pick(["UNSIGNED_BYTE", "UNSIGNED_SHORT", "UNSIGNED_INT", "HALF_FLOAT", "FLOAT"]),
  ];
}

/** A pixel format and type to read with, and the element that stands for 1. */
export function readPair(random: Random, api: Api, { kind }: Family): [string, string, number] {
  if (kind === "depth") return ["DEPTH_COMPONENT", "FLOAT", 1];
  const format = api === "gl" ? random.pick(["RGBA", "BGRA", "RGB", "RED", "RG"]) : "RGBA";
  if (kind === "int" || kind === "uint") return [`${format}_INTEGER`, kind === "int" ? "INT" : "UNSIGNED_INT", 1];
  if (kind === "float" || (api === "gl" && random.chance(0.3))) return [format, "FLOAT", 1];
  return api === "gl" && random.chance(0.3) ? [format, "UNSIGNED_SHORT", 0xffff] : [format, "UNSIGNED_BYTE", 0xff];
}
