/** Numbers the properties of the front and back materials, so that a set of them is a bit mask. */

/** A material's properties, by their names in GLSL. */
export const MATERIAL_PROPERTIES = ["emission", "ambient", "diffuse", "specular", "shininess"] as const;

/** One of {@linkcode MATERIAL_PROPERTIES}. */
export type MaterialProperty = typeof MATERIAL_PROPERTIES[number];

/** The number of material slots. */
export const MATERIAL_SLOTS = 2 * MATERIAL_PROPERTIES.length;

/** The slot of one property of the front (0) or back (1) material. */
export function materialSlot(side: number, property: MaterialProperty): number {
  return 2 * MATERIAL_PROPERTIES.indexOf(property) + side;
}

/**
 * By material slot, the attribute location that carries it where it changes from vertex to vertex: first those that no
 * built-in attribute has, then those of the last texture coordinate sets.
 */
export const MATERIAL_LOCATIONS: readonly number[] = [1, 13, 6, 12, 7, 11, 15, 10, 14, 9];
