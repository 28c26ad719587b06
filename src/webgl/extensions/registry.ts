/**
 * Which extensions a context offers, and what enabling one does.
 * @module
 */
import { DIRTY_ALL } from "../../gl/dirty.ts";
import { attachFace, defineConstants, defineMethods, defineTag } from "../binding.ts";
import type { Face } from "../face.ts";
import { contextExtensions } from "./context_extensions.ts";
import { drawingExtensions } from "./drawing_extensions.ts";
import type { Extensions } from "./extension.ts";
import { imageExtensions } from "./image_extensions.ts";

let extensions: Extensions | undefined;

function allExtensions(): Extensions {
  return extensions ??= { ...contextExtensions(), ...drawingExtensions(), ...imageExtensions() };
}

/** The names of the extensions that work in this version on this device. */
export function supportedExtensions(face: Face): readonly string[] {
  const { gl, version } = face;
  return face.offered ??= Object.entries(allExtensions())
    .filter(([, extension]) => (extension.version ?? version) === version && (extension.supported?.(gl) ?? true))
    .map(([name]) => name)
    .sort();
}

/** Enables a supported extension, and gives its object. */
export function enableExtension(face: Face, name: string): object {
  const enabled = face.extensions.get(name);
  if (enabled) return enabled;
  const { constants = {}, methods = {}, implies = [] } = allExtensions()[name];
  const prototype = {};
  defineTag(prototype, name);
  defineConstants(prototype, constants);
  defineMethods(prototype, methods);
  const extension: object = attachFace(Object.create(prototype), face);

  face.extensions.set(name, extension);
  face.expose(constants);
  face.gl.extensions.add(name);
  face.gl.dirty = DIRTY_ALL;
  for (const implied of implies) if (supportedExtensions(face).includes(implied)) enableExtension(face, implied);
  return extension;
}
