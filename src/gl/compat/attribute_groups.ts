/**
 * What each bit of the attribute stacks' masks saves.
 * @module
 */
import { nextId } from "../../gpu/bounded_cache.ts";
import type { Buffer } from "../buffers/buffer.ts";
import * as GL from "../generated/constants.ts";
import type { RenderState } from "../render_state/render_state.ts";
import type { GLState } from "../state.ts";
import { TARGETS } from "../textures/targets.ts";
import { compatOf, fixedOf } from "./access.ts";
import type { FixedState, Switches } from "./fixed_state.ts";

/** Puts back what was saved. */
export type Restore = () => void;
type Save = (gl: GLState) => Restore;
/** Parts of the state, each row after the bits that save it. */
export type Groups = readonly (readonly [bits: number, ...parts: Save[]])[];

/** A deep copy of plain data. */
function clone<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(clone) as T;
  const copy = { ...value };
  for (const key in copy) copy[key] = clone(copy[key]);
  return copy;
}

/** Saves these fields of an object, deeply. */
function saveFields<T extends object>(object: T, ...keys: (keyof T)[]): Restore {
  const values = keys.map((key) => clone(object[key]));
  return () => keys.forEach((key, i) => object[key] = values[i]);
}

/** Saves all the fields or elements of these objects, shallowly. */
function saveContents(...objects: readonly object[]): Restore {
  const copies = objects.map((object) => ({ ...object }));
  return () => objects.forEach((object, i) => Object.assign(object, copies[i]));
}

const render = (...keys: (keyof RenderState)[]): Save => (gl) => saveFields(gl.render, ...keys);
const fixed = (...keys: (keyof FixedState)[]): Save => (gl) => saveFields(fixedOf(gl), ...keys);
const switches = (...keys: (keyof Switches)[]): Save => (gl) => saveFields(fixedOf(gl).enabled, ...keys);
const clearValue = (key: "clearColor" | "clearDepth" | "clearStencil"): Save => (gl) =>
  saveFields(gl.framebuffers, key);

const currentValues: Save = ({ vertexArrays: { currentInts, currentKinds } }) => {
  const words = currentInts.slice(), restoreKinds = saveContents(currentKinds);
  return () => (currentInts.set(words), restoreKinds());
};

const blendSwitches: Save = ({ render }) => {
  const blends = render.drawBuffers.map(({ blend }) => blend);
  return () => render.drawBuffers.forEach((buffer, i) => buffer.blend = blends[i]);
};

const drawBuffers: Save = ({ framebuffers: { draw } }) => {
  const saved = draw.drawBuffers;
  return () => {
    if (draw.drawBuffers === saved) return;
    draw.drawBuffers = saved;
    draw.invalidate();
  };
};

/** The bindings of each unit, and the parameters of the textures that are bound. A deleted texture stays unbound. */
const textures: Save = ({ textures }) => {
  const bindings = TARGETS.map(({ name }) => textures.bindings(name));
  const units = bindings.map((binding) => [...binding.units]);
  const bound = [...new Set([...units.flat(), ...bindings.map(({ fallback }) => fallback)])].filter((texture) =>
    texture !== null
  );
  const parameters = bound.map((texture) => [{ ...texture.sampling }, { ...texture.parameters }] as const);
  const restoreUnits = saveContents(textures.lodBiases), { activeUnit } = textures;
  return () => {
    restoreUnits();
    textures.activeUnit = activeUnit;
    units.forEach((saved, target) =>
      saved.forEach((texture, unit) =>
        bindings[target].units[unit] = texture && textures.names.get(texture.name) === texture ? texture : null
      )
    );
    bound.forEach((texture, i) => {
      const [sampling, others] = parameters[i], keys = Object.keys(others) as (keyof typeof others)[];
      if (
        texture.sampling.version === sampling.version && keys.every((key) => texture.parameters[key] === others[key])
      ) return;
      Object.assign(texture.sampling, sampling, { version: nextId() });
      Object.assign(texture.parameters, others);
      texture.changed();
    });
  };
};

/** A switch belongs to its own group and to this one. */
const ENABLE = GL.GL_ENABLE_BIT;

/** The groups of `glPushAttrib`. */
export const SERVER_GROUPS: Groups = [
  [GL.GL_CURRENT_BIT, currentValues, fixed("current")],
  [GL.GL_POINT_BIT, render("pointSize", "pointCoordOrigin"), fixed("point")],
  [GL.GL_POINT_BIT | ENABLE, switches("pointSprite", "pointSmooth")],
  [GL.GL_LINE_BIT, render("lineWidth"), fixed("lineStipple")],
  [GL.GL_LINE_BIT | ENABLE, switches("lineStipple", "lineSmooth")],
  [GL.GL_POLYGON_BIT, render("cullFaceMode", "frontFace", "polygonModeFront", "polygonModeBack")],
  [GL.GL_POLYGON_BIT, render("polygonOffsetFactor", "polygonOffsetUnits", "polygonOffsetClamp")],
  [GL.GL_POLYGON_BIT | ENABLE, render("cullFace", "polygonOffsetFill", "polygonOffsetLine", "polygonOffsetPoint")],
  [GL.GL_POLYGON_BIT | ENABLE, switches("polygonStipple", "polygonSmooth")],
  [GL.GL_POLYGON_STIPPLE_BIT, fixed("polygonStipple")],
  [GL.GL_PIXEL_MODE_BIT, fixed("pixelZoom"), (gl) => saveFields(gl.framebuffers.read, "readBuffer")],
  [GL.GL_LIGHTING_BIT, fixed("lighting"), render("provokingVertex")],
  [GL.GL_LIGHTING_BIT | ENABLE, switches("lighting", "lights", "colorMaterial")],
  [GL.GL_FOG_BIT, fixed("fog")],
  [GL.GL_FOG_BIT | ENABLE, switches("fog", "colorSum")],
  [GL.GL_DEPTH_BUFFER_BIT, render("depthFunc", "depthMask"), clearValue("clearDepth")],
  [GL.GL_DEPTH_BUFFER_BIT | ENABLE, render("depthTest")],
  [GL.GL_STENCIL_BUFFER_BIT, render("stencilFront", "stencilBack"), clearValue("clearStencil")],
  [GL.GL_STENCIL_BUFFER_BIT | ENABLE, render("stencilTest")],
  [GL.GL_VIEWPORT_BIT, render("viewport", "depthNear", "depthFar")],
  [GL.GL_TRANSFORM_BIT, fixed("transform"), render("clipOrigin", "clipDepthMode")],
  [GL.GL_TRANSFORM_BIT | ENABLE, switches("normalize", "rescaleNormal"), render("clipDistances", "depthClamp")],
  [ENABLE, switches("vertexProgramTwoSide"), render("programPointSize", "seamlessCubeMaps")],
  [
    GL.GL_COLOR_BUFFER_BIT,
    render("drawBuffers", "blendColor"),
    fixed("colorBuffer"),
    clearValue("clearColor"),
    drawBuffers,
  ],
  [GL.GL_COLOR_BUFFER_BIT | ENABLE, blendSwitches, render("dither", "framebufferSrgb"), switches("alphaTest")],
  [GL.GL_HINT_BIT, render("hints")],
  [GL.GL_LIST_BIT, fixed("listBase")],
  [GL.GL_TEXTURE_BIT, fixed("units"), textures],
  [GL.GL_TEXTURE_BIT | ENABLE, switches("textureTargets", "textureGeneration")],
  [GL.GL_SCISSOR_BIT, render("scissor")],
  [GL.GL_SCISSOR_BIT | ENABLE, render("scissorTest")],
  [GL.GL_MULTISAMPLE_BIT, render("sampleCoverageValue", "sampleCoverageInvert")],
  [GL.GL_MULTISAMPLE_BIT | ENABLE, render("multisample", "sampleAlphaToCoverage", "sampleCoverage")],
];

const unlessDeleted = (buffer: Buffer | null): Buffer | null => buffer?.deleted ? null : buffer;

function bufferBinding(key: "array" | "pixelPack" | "pixelUnpack"): Save {
  return ({ buffers }) => {
    const buffer = buffers[key];
    return () => buffers[key] = unlessDeleted(buffer);
  };
}

const vertexArray: Save = ({ vertexArrays }) => {
  const { bound } = vertexArrays, { elementBuffer } = bound, restoreArrays = saveContents(...bound.arrays);
  return () => {
    if (bound.name !== 0 && vertexArrays.names.get(bound.name) !== bound) return;
    vertexArrays.bound = bound;
    bound.elementBuffer = unlessDeleted(elementBuffer);
    restoreArrays();
  };
};

/** The groups of `glPushClientAttrib`. */
export const CLIENT_GROUPS: Groups = [
  [GL.GL_CLIENT_PIXEL_STORE_BIT, ({ textures }) => saveContents(textures.pack, textures.unpack)],
  [GL.GL_CLIENT_PIXEL_STORE_BIT, bufferBinding("pixelPack"), bufferBinding("pixelUnpack")],
  [
    GL.GL_CLIENT_VERTEX_ARRAY_BIT,
    vertexArray,
    bufferBinding("array"),
    (gl) => saveFields(compatOf(gl), "clientActiveUnit"),
  ],
  [GL.GL_CLIENT_VERTEX_ARRAY_BIT, render("primitiveRestart", "primitiveRestartIndex")],
];
