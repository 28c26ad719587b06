/**
 * Attribute arrays as WebGPU's vertex formats: the ones that match, and conversion of the rest.
 * @module
 */
import * as GL from "../generated/constants.ts";
import { COMPONENT_TYPES, componentsOf, elementBytes, normalizeComponent } from "../vertex_arrays/attribute_types.ts";
import type { AttributeArray, ScalarKind } from "../vertex_arrays/vertex_array.ts";

/** A WebGPU vertex format. */
export interface VertexFormat {
  readonly id: number;
  readonly name: GPUVertexFormat;
  readonly bytes: number;
  readonly components: number;
  /** Its components are 32 bits wide, which is all that a pulling shader reads. */
  readonly words: boolean;
}

/** GL's type; the kind that the shader reads; whether the array is normalised; WebGPU's component. */
const MATCHES: readonly [number, ScalarKind, boolean, string][] = [
  [GL.GL_FLOAT, "float", false, "float32"],
  [GL.GL_FLOAT, "float", true, "float32"],
  [GL.GL_HALF_FLOAT, "float", false, "float16"],
  [GL.GL_HALF_FLOAT, "float", true, "float16"],
  [GL.GL_BYTE, "float", true, "snorm8"],
  [GL.GL_UNSIGNED_BYTE, "float", true, "unorm8"],
  [GL.GL_SHORT, "float", true, "snorm16"],
  [GL.GL_UNSIGNED_SHORT, "float", true, "unorm16"],
  [GL.GL_BYTE, "int", false, "sint8"],
  [GL.GL_SHORT, "int", false, "sint16"],
  [GL.GL_INT, "int", false, "sint32"],
  [GL.GL_UNSIGNED_BYTE, "uint", false, "uint8"],
  [GL.GL_UNSIGNED_SHORT, "uint", false, "uint16"],
  [GL.GL_UNSIGNED_INT, "uint", false, "uint32"],
];

const WORD_TYPES = { float: GL.GL_FLOAT, int: GL.GL_INT, uint: GL.GL_UNSIGNED_INT };

/** One number for the way that an array is read. */
export function formatKey(type: number, size: number, kind: ScalarKind, normalized: boolean): number {
  return type << 6 | (size > 4 ? 0 : size) << 3 | (kind === "float" ? 0 : kind === "int" ? 2 : 4) | +normalized;
}

const FORMATS = new Map(MATCHES.flatMap(([type, kind, normalized, component]) => {
  const { bytes } = COMPONENT_TYPES.get(type)!;
  return (bytes === 4 ? [1, 2, 3, 4] : [2, 4]).map((components): [number, VertexFormat] => {
    const id = formatKey(type, components, kind, normalized);
    const name = (components > 1 ? `${component}x${components}` : component) as GPUVertexFormat;
    return [id, { id, name, bytes: bytes * components, components, words: bytes === 4 }];
  });
}));

/** The format that reads an array as it is, if there is one. */
export function matchingFormat({ type, size, normalized }: AttributeArray, kind: ScalarKind): VertexFormat | undefined {
  return FORMATS.get(formatKey(type, size, kind, normalized));
}

/** The format of `components` 32-bit words. */
export function wordFormat(kind: ScalarKind, components: number): VertexFormat {
  return FORMATS.get(formatKey(WORD_TYPES[kind], components, kind, false))!;
}

/** The bytes from one element of an array to the next. */
export function strideOf(array: AttributeArray): number {
  return array.stride || elementBytes(array);
}

/** Where {@linkcode convertAttribute} writes: a word for each component, from word `offset`, `stride` words apart. */
export interface ConversionTarget {
  readonly buffer: ArrayBuffer;
  readonly offset: number;
  readonly stride: number;
}

/** Converts the values of vertices or instances `start` to `end`. A divisor repeats elements. */
export function convertAttribute(
  array: AttributeArray,
  kind: ScalarKind,
  start: number,
  end: number,
  target: ConversionTarget,
): void {
  const source = array.buffer?.store.read() ?? array.client!;
  const view = new DataView(source.buffer, source.byteOffset, source.byteLength);
  const words = kind === "float" ? new Float32Array(target.buffer) : new Int32Array(target.buffer);
  const type = COMPONENT_TYPES.get(array.type)!;
  const [stride, repeats, step] = [strideOf(array), array.divisor || 1, type.packed ? 0 : type.bytes];
  for (let component = 0; component < componentsOf(array); component++) {
    const stored = array.size === GL.GL_BGRA && component < 3 ? 2 - component : component;
    const offset = array.offset + stored * step;
    for (let i = start, to = target.offset + component; i < end; i++, to += target.stride) {
      const value = type.read(view, offset + Math.floor(i / repeats) * stride, stored);
      words[to] = array.normalized ? normalizeComponent(type, value, stored) : value;
    }
  }
}
