/**
 * Saving state, to put it back later.
 * @module
 */

/** Puts back what was saved. */
export type Restore = () => void;

/** A deep copy of plain data. */
function clone<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(clone) as T;
  const copy = { ...value };
  for (const key in copy) copy[key] = clone(copy[key]);
  return copy;
}

/** Saves these fields of an object, deeply. */
export function saveFields<T extends object>(object: T, ...keys: (keyof T)[]): Restore {
  const values = keys.map((key) => clone(object[key]));
  return () => keys.forEach((key, i) => object[key] = values[i]);
}

/** Saves all the fields of these objects, shallowly. */
export function saveContents(...objects: readonly object[]): Restore {
  const copies = objects.map((object) => ({ ...object }));
  return () => objects.forEach((object, i) => Object.assign(object, copies[i]));
}

/** Saves the elements of an array, shallowly. */
export function saveElements<T>(array: { [index: number]: T; slice(): ArrayLike<T> }): Restore {
  const copy = array.slice();
  return () => {
    for (let i = 0; i < copy.length; i++) array[i] = copy[i];
  };
}
