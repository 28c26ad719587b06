/**
 * WebGL 2's `srcOffset` and `length` arguments, which choose part of an array. They count its elements.
 * @module
 */
import { invalidValue, type Refusal } from "../gl/errors.ts";
import { type NumberList, toList, toUint64 } from "./idl.ts";

/** How many of `available` elements the range holds. A `length` of 0 takes all the rest. */
export function rangeLength(
  available: number,
  offset: number,
  length: number,
  refuse: (reason: string) => Refusal = invalidValue,
): number {
  if (offset + length > available) {
    throw refuse(`the array holds ${available} elements, but the call needs ${offset + length}`);
  }
  return length || available - offset;
}

/** Part of a view, as a view of the same type. */
export function subview(
  view: ArrayBufferView,
  srcOffset: number,
  srcLength: number,
  refuse?: (reason: string) => Refusal,
): ArrayBufferView {
  const [offset, length] = [toUint64(srcOffset), srcLength >>> 0];
  if (offset === 0 && length === 0) return view;
  const elements = view as Uint8Array;
  const count = rangeLength(elements.length ?? view.byteLength, offset, length, refuse);
  if (elements.subarray) return elements.subarray(offset, offset + count);
  return new DataView(view.buffer, view.byteOffset + offset, count);
}

/** A list that begins with `count` numbers from `srcOffset`. */
export function listElements(values: NumberList, srcOffset: number, count: number): ArrayLike<number> {
  const list = toList("values", values);
  const offset = toUint64(srcOffset);
  rangeLength(list.length, offset, count);
  return offset === 0 ? list : Array.prototype.slice.call(list, offset, offset + count);
}
